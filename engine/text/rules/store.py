"""A language's files of rules. The user's copy of one is read in place of the bundled one."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import explain_os_errors, read_text, write_text
from engine.formats.resources import LANGUAGES
from engine.text.language import RULES, Language, user_languages
from engine.text.rules.reader import read_rules
from engine.text.rules.rule_set import RuleSet


class RuleFile(NamedTuple):
    """The paths of one language's bundled rules and of the user's own copy."""

    code: str
    bundled: Path
    own: Path

    @property
    def path(self) -> Path:
        """The file that is read: the user's copy, if there is one."""
        return self.own if self.own.is_file() else self.bundled

    def save(self, text: str) -> None:
        """Save the user's copy, or remove it if it equals the bundled file, to follow updates."""
        if self.bundled.is_file() and text == read_text(self.bundled):
            with explain_os_errors(self.own, "remove"):
                self.own.unlink(missing_ok=True)
        else:
            write_text(self.own, text)
        rules_of.cache_clear()


def rule_files(language: Language) -> list[RuleFile]:
    """Return a language's files of rules: its base's, and then a variety's own."""
    names = {folder.name.lower(): folder.name for folder in reversed(language.folders)}
    files = (
        RuleFile(code, LANGUAGES / code / RULES, user_languages() / name / RULES)
        for code, name in names.items()
    )
    return [file for file in files if file.path.is_file()]


@cache
def rules_of(language: Language) -> RuleSet | None:
    """Load a language's rules. They are cached apart from it, so open voices follow edits."""
    texts = {file.path: read_text(file.path) for file in rule_files(language)}
    return read_rules(texts, language.phones) if texts else None
