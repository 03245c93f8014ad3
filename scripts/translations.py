"""Brings resources/translations up to date with the source, and compiles it.

python scripts/translations.py
"""

import ast
import builtins
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from editor.timeline.scales import PITCH_SCALES
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.theme import THEME_NAMES
from editor.ui.translation import FOLDER, LANGUAGES
from engine.corpus.checks.problems import Kind
from engine.corpus.checks.thresholds import SETTINGS
from engine.corpus.design import coverage, prompts, trimming
from engine.corpus.layouts.status import Status
from engine.corpus.pruning import EXTREMES
from engine.document.levels import Level
from engine.edits.prosody.pattern_files import built_in_patterns
from engine.speech.alphabets import OWN, TIER_ALPHABETS
from engine.speech.charts import OTHERS
from engine.speech.xsampa import CHART
from engine.synthesis.unit_selection.method import PARTS
from engine.synthesis.unit_selection.weights import NAMES
from engine.text import dictionary_files
from engine.text.language import list_languages
from engine.tuning.by_ear.genes import FACTORS
from engine.tuning.listening.procedure import KINDS

ROOT = Path(__file__).resolve().parent.parent
SOURCES = sorted((ROOT / "editor").rglob("*.py"))
CATALOGUES = {code: FOLDER / f"entona_{code}.ts" for code in LANGUAGES if code != "en"}
_STATISTICS = ("Recordings", "Length", "Phones", "Missing phones", "Diphones")
_SYSTEM_ERRORS = (
    "no such file or directory", "permission denied", "operation not permitted", "is a directory",
    "not a directory", "no space left on device", "read-only file system", "file name too long",
    "file exists", "input/output error",
)  # fmt: skip
# Which argument is the template, in calls other than those of errors and notices.
_TEMPLATE_ARGUMENT = {
    "Message": 0, "__init__": 0, "remark": 0, "refusal": 0, "lacks": 0, "fault": 1,
    "RuleError": 1, "explain_os_errors": 1,
}  # fmt: skip
_OUTSIDE_THE_WINDOW = (
    "editor/cli/",
    "editor/shell/launch.py",
    "engine/api",
    "engine/corpus/workers.py",
)

Message = tuple[str, str]  # a text, and its sense


def table_names() -> list[Message]:
    """What the window passes to `tr` from tables, where lupdate cannot see it."""
    names = [
        *THEME_NAMES, *PITCH_SCALES, *OPTIONAL_LANES, *PARTS, *NAMES, *FACTORS,
        *dictionary_files.KINDS, *_STATISTICS, *_SYSTEM_ERRORS,
        *(each.value for each in (*coverage.Kind, *prompts.Unfit, *trimming.Fault)),
        *(each.name for each in (*TIER_ALPHABETS, OWN)),
        *(each.value for each in Level),
        *(each.value for each in Status),
        *(pattern.name for pattern in built_in_patterns()),
        *(language.name for language in list_languages() if not language.is_basic),
        *(reason for pair in EXTREMES for reason in pair),
        *(text for setting in SETTINGS.values() for text in setting[:2]),
        *(text for kind in KINDS.values() for text in (kind.title, kind.question, *kind.choices)),
    ]  # fmt: skip
    return [
        *((name, "") for name in names if len(name) > 2),  # not the signs of units
        *((group, "symbols") for group in (*CHART, OTHERS)),
        *((kind.replace("-", " "), "problem") for kind in Kind),
    ]


def template_arguments() -> Iterator[tuple[str, ast.expr, ast.Call]]:
    """Each argument that gives an error or a notice its text, with its place and its call."""
    for path in (*sorted((ROOT / "engine").rglob("*.py")), *SOURCES):
        file = path.relative_to(ROOT).as_posix()
        if file.startswith(_OUTSIDE_THE_WINDOW):
            continue
        for call in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(call, ast.Call) and (index := _template_index(call)) is not None:
                for given in call.args[index : index + 1]:
                    either = (given.body, given.orelse) if isinstance(given, ast.IfExp) else [given]
                    yield from ((f"{file}:{call.lineno}", each, call) for each in either)


def _template_index(call: ast.Call) -> int | None:
    name = getattr(call.func, "id", getattr(call.func, "attr", ""))
    is_ours = name.endswith(("Error", "Notice", "notify")) and not hasattr(builtins, name)
    return _TEMPLATE_ARGUMENT.get(name, 0 if is_ours else None)


def templates() -> list[Message]:
    """The templates of errors and notices, but for those that have no words of their own."""
    texts = (each.value for _, each, _ in template_arguments() if isinstance(each, ast.Constant))
    return [
        (text, "")
        for text in texts
        if isinstance(text, str) and re.search(r"[a-z]{2}", re.sub(r"\{.*?\}", "", text))
    ]


def read_catalogue(path: Path) -> dict[Message, str]:
    """A translation that is not finished is empty."""
    return {
        (message.findtext("source", ""), message.findtext("comment", "")): (
            ""
            if message.find("translation[@type]") is not None
            else message.findtext("translation", "")
        )
        for message in ElementTree.parse(path).iter("message")
    }


def update_catalogues() -> None:
    with tempfile.TemporaryDirectory() as folder:
        names = Path(folder) / "names.py"
        listed = (json.dumps(each, ensure_ascii=False) for each in table_names() + templates())
        names.write_text("".join(f"tr({each[1:-1]})\n" for each in listed), "utf-8")
        # Without line numbers, a catalogue changes only when a text does.
        options = "-locations", "none", "-no-obsolete", "-source-language", "en"
        _run("lupdate", *SOURCES, names, *options, "-ts", *CATALOGUES.values())


def compile_catalogue(catalogue: Path, output: Path) -> None:
    _run("lrelease", "-nounfinished", catalogue, "-qm", output)


def _run(tool: str, *arguments: str | Path) -> None:
    program = Path(sys.executable).with_name(f"pyside6-{tool}")
    subprocess.run([program, "-silent", *arguments], check=True)


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    update_catalogues()
    for catalogue in CATALOGUES.values():
        compile_catalogue(catalogue, catalogue.with_suffix(".qm"))
        texts = list(read_catalogue(catalogue).values())
        print(f"{catalogue.name}: {len(texts)} texts, {texts.count('')} to translate")


if __name__ == "__main__":
    main()
