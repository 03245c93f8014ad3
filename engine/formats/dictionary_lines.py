"""The lines of speech tools' dictionaries: the Montreal Forced Aligner's, CMU's, Kaldi's, HTK's.

Each is a word and its phones. Between them may be HTK's output symbol and up to four numbers, of
which the first is the pronunciation's probability.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

_COMMENT = re.compile(r"\s*(;;;|#+ |#+$|// )")
_END_COMMENT = re.compile(r"\s# ++[^\W\d_]{4}.*")  # as in cmudict.dict; a lone # may be a phone
_VARIANT = re.compile(r"(?<=.)\(\d{1,2}\)$")
_OUTPUT_SYMBOL = re.compile(r"\[[^\s\[\]]*\]")
_DECIMAL = re.compile(r"-?(\d*[.,]\d+(e-?\d+)?|\d+e-\d+)", re.IGNORECASE)
_WHOLE = re.compile(r"\d+")
_SHORT_PAUSES = ("sp", "sil")  # HTK ends each word with one


class DictionaryLine(NamedTuple):
    """A word, the cells that follow its numbers, and the probability of that pronunciation."""

    word: str
    cells: list[str]
    probability: float


def is_comment(line: str) -> bool:
    return bool(_COMMENT.match(line))


def without_extras(rows: Sequence[list[str]]) -> list[DictionaryLine]:
    """Take the numbers, variant marks and comments out of a dictionary's rows of cells."""
    rows = [row if len(row) > 1 else row[0].split(maxsplit=1) or [""] for row in rows]
    # A whole number may be a phone, as SAMPA's 9 is, or as all are in a numbered set.
    ends = [" ".join(row[1:]).rpartition(" ")[2] for row in rows]
    has_numbered_phones = 2 * sum(map(str.isdecimal, ends)) > len(ends)
    starts = (" ".join(row[1:]).partition(" ")[0] for row in rows)
    all_have_numbers = all(each in ("0", "1") or _DECIMAL.fullmatch(each) for each in starts)
    return [_line(row, not has_numbered_phones, all_have_numbers) for row in rows]


def _line(row: list[str], may_be_whole: bool, has_number: bool) -> DictionaryLine:
    word, *cells = row
    while cells and not cells[-1]:
        cells.pop()
    numbers: list[str] = []
    while len(cells) > 1 and (
        _DECIMAL.fullmatch(cells[0])
        or _OUTPUT_SYMBOL.fullmatch(cells[0])
        or (may_be_whole and _WHOLE.fullmatch(cells[0]))
        or (not cells[0] and " " in cells[-1] and len(cells) > 2)
    ):
        numbers.append(cells.pop(0))
    if len(cells) > 1 and all(cell and " " not in cell for cell in cells):  # a phone in each cell
        cells = [" ".join(cells)]
    if cells and " " in cells[0]:
        tokens = _END_COMMENT.sub("", cells[0]).split()
        while len(tokens) > 1 and (
            _DECIMAL.fullmatch(tokens[0])
            or (_OUTPUT_SYMBOL.fullmatch(tokens[0]) and not tokens[-1].endswith("]"))
            or (may_be_whole and has_number and len(numbers) < 4 and tokens[0] in ("0", "1"))
        ):
            numbers.append(tokens.pop(0))
        cells[0] = " ".join(tokens[:-1] if tokens[1:] and tokens[-1] in _SHORT_PAUSES else tokens)
    figures = [each for each in numbers if _DECIMAL.fullmatch(each) or _WHOLE.fullmatch(each)]
    probability = float(figures[0].replace(",", ".")) if figures else 1.0
    return DictionaryLine(_VARIANT.sub("", word).removeprefix("\\") or word, cells, probability)
