"""What Entona knows of a language, read from its folder in resources/languages."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from engine.speech.errors import EntonaError, shorten
from engine.text.phone_set import PhoneSet
from resources import LANGUAGES


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    phones: PhoneSet
    function_words: frozenset[str]
    folders: tuple[Path, ...]

    @property
    def base(self) -> str:
        """`es` for `es-419`."""
        return self.code.partition("-")[0]

    @property
    def is_basic(self) -> bool:
        """Whether only eSpeak NG knows it."""
        return not self.folders

    def file(self, name: str) -> Path | None:
        """From the first of its folders that has it: a variety's own comes before its base's."""
        return next((f / name for f in self.folders if (f / name).is_file()), None)


def language_codes() -> list[str]:
    return sorted(path.parent.name for path in LANGUAGES.glob("*/phones.tsv"))


@cache
def load_language(code: str) -> Language:
    known = language_codes()
    base = code.lower().replace("_", "-").split("-")[0]
    if base not in known:
        raise EntonaError(f"There is no language “{shorten(code)}”; choose {', '.join(known)}.")
    folder = LANGUAGES / base
    return Language(
        base,
        PhoneSet(_table(folder / "phones.tsv")),
        frozenset((folder / "function-words.txt").read_text("utf-8").split()),
        (folder,),
    )


def _table(path: Path) -> list[dict[str, str]]:
    lines = [line for line in path.read_text("utf-8").splitlines() if not line.startswith("# ")]
    names, *rows = (line.split("\t") for line in lines)
    return [dict(zip(names, row, strict=True)) for row in rows]
