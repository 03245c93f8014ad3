"""Tables of words and how to say them, as spreadsheets and text editors save them."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from engine.formats.dictionary_lines import is_comment, without_extras
from engine.formats.labels.content import check_lines
from engine.formats.tables import write_csv
from engine.speech.errors import Message, Notify, shorten

COLUMNS = ("word", "phones", "alias")
_HEADINGS = {
    **dict.fromkeys(("word", "words", "grapheme", "spelling", "written"), "word"),
    **dict.fromkeys(("phones", "phoneme", "phonemes", "pronunciation", "transcription"), "phones"),
    **dict.fromkeys(("ipa", "x-sampa", "xsampa", "sampa", "arpabet"), "phones"),
    **dict.fromkeys(("alias", "say as", "spoken"), "alias"),
}
_SEPARATORS = "\t;,"
_LINES_OF_TITLE = 10
_MOST_LINES = 1_000_000
# X-SAMPA's stress is a double quote, so a cell is quoted only if it ends as one too.
_CELL = r'{0}(?: *"((?:[^"]|"")*+)" *(?={0}|$)|([^{0}]*))'


class DictionaryRow(NamedTuple):
    """A word with its `phones` as they were typed, or an `alias`: other words to say for it.

    `place` is where it was read, for messages.
    """

    word: str
    phones: str = ""
    alias: str = ""
    place: str = ""
    probability: float = 1.0


def read_table(path: Path, text: str, notify: Notify) -> list[DictionaryRow]:
    """Read a dictionary table. Without headings, the columns are word, phones and alias.

    Such a table may also be an aligner's dictionary, with its numbers and comments.
    """
    check_lines(text, path, _MOST_LINES)
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip(' \t;,"')]
    plain = [each for each in lines if not is_comment(each[1])]
    first, separator, columns = _layout([line for _, line in plain[:_LINES_OF_TITLE]])
    lines = [each for each in lines if each[0] > plain[first - 1][0]] if first else plain
    table, chances = [_cells(line, separator) for _, line in lines], [1.0] * len(lines)
    if not first:
        entries = without_extras(table)
        table = [[each.word, *each.cells] for each in entries]
        chances = [each.probability for each in entries]
    rows, extra = [], []
    for (number, _), cells, probability in zip(lines, table, chances, strict=True):
        named = {name: cells[at] for at, name in columns.items() if at < len(cells)}
        extra += [(number, cell) for at, cell in enumerate(cells) if cell and at not in columns]
        if any(named.values()):
            place = Message("line {line}", line=number)
            word, phones, alias = (named.get(name, "") for name in COLUMNS)
            rows.append(DictionaryRow(word, phones, alias, place, probability))
    if extra:
        number, cell = extra[0]
        notify(
            Message(
                "{path}, line {number}: “{cell}” is in a column that is not kept; use only word, "
                "phones and alias.",
                path=path,
                number=number,
                cell=shorten(cell),
            )
        )
    return rows


def write_table(path: Path, rows: Iterable[DictionaryRow]) -> None:
    separator = "," if path.suffix.lower() == ".csv" else "\t"
    write_csv(path, [COLUMNS, *(row[: len(COLUMNS)] for row in rows)], separator)


def _layout(lines: list[str]) -> tuple[int, str, dict[int, str]]:
    """Return the index of the first line of words, the separator, and each column's name."""
    for index, line in enumerate(lines):
        for separator in _SEPARATORS:
            names = [_HEADINGS.get(cell.lower()) for cell in _cells(line, separator)]
            if "word" in names and ("phones" in names or "alias" in names):
                return index + 1, separator, {names.index(n): n for n in COLUMNS if n in names}
    common = (s for s in _SEPARATORS if 2 * sum(s in line for line in lines) >= len(lines))
    return 0, next(common, " "), dict(enumerate(COLUMNS))


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":  # as in the CMU dictionary
        return line.strip().split(maxsplit=1)
    found = re.findall(_CELL.format(separator), separator + line)
    cells = ((quoted.replace('""', '"') or plain).strip() for quoted, plain in found)
    return [re.sub(r"^'(?=[=+@-])", "", cell) for cell in cells]  # undoes the guard of formulas
