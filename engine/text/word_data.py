"""The tables about words that ship with a language."""

from engine.formats.resources import LANGUAGES
from engine.text.language import Language


def rows_of(language: Language, name: str) -> list[list[str]]:
    """Return a table's rows without the header, a dash read as empty; [] if there is no table."""
    path = LANGUAGES / language.base / name
    lines = path.read_text("utf-8").splitlines() if path.is_file() else []
    rows = [line.split("\t") for line in lines if line and not line.startswith("# ")]
    return [["" if cell == "-" else cell for cell in row] for row in rows[1:]]
