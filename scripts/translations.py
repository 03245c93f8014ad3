"""Brings resources/translations up to date with the source, and compiles it.

python scripts/translations.py
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

from editor.timeline.scales import PITCH_SCALES
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.theme import THEME_NAMES
from editor.ui.translation import FOLDER, LANGUAGES
from engine.corpus.checks.problems import Kind
from engine.corpus.checks.thresholds import SETTINGS
from engine.corpus.layouts.status import Status
from engine.corpus.pruning import EXTREMES
from engine.document.levels import Level
from engine.edits.prosody.pattern_files import built_in_patterns
from engine.speech.alphabets import ALPHABETS
from engine.speech.xsampa import CHART
from engine.synthesis.unit_selection.method import PARTS
from engine.synthesis.unit_selection.weights import NAMES
from engine.text import dictionary_files
from engine.text.language import list_languages
from engine.tuning.by_ear.genes import FACTORS
from engine.tuning.listening.design import KINDS

SOURCES = sorted((Path(__file__).resolve().parent.parent / "editor").rglob("*.py"))
CATALOGUES = {code: FOLDER / f"entona_{code}.ts" for code in LANGUAGES if code != "en"}
_STATISTICS = ("Recordings", "Length", "Phones", "Missing phones", "Diphones")

Message = tuple[str, str]  # a text, and its sense


def table_names() -> list[Message]:
    """What the window passes to `tr` from tables, where lupdate cannot see it."""
    names = [
        *THEME_NAMES, *PITCH_SCALES, *OPTIONAL_LANES, *ALPHABETS, *PARTS, *NAMES, *FACTORS,
        *dictionary_files.KINDS, *_STATISTICS,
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
        *((group, "symbols") for group in CHART),
        *((kind.replace("-", " "), "problem") for kind in Kind),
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
        names.write_text("".join(f'tr("{a}", "{b}")\n' for a, b in table_names()), "utf-8")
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
