"""Files that list a corpus's transcripts: Festvox prompts, and tables as people save them."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from engine.formats.audio import SUFFIXES
from engine.formats.files import read_text
from engine.formats.labels.content import Line, check_lines
from engine.speech.errors import Notify

_SEPARATORS = "\t|;,"
_LINES_JUDGED = 60
_MOST_LINES_OF_ROW = 20
_IN_SENTENCES = ",;"
_ONE_WORD = re.compile(r"\s*+[^\W\d][^\s/]*+\s*+")
_FESTVOX_LINE = re.compile(r'\s*+\(\s*+([^\s"]++)\s*+"(.*)"\s*+\)\s*+')
_HEADINGS = (  # of the file, the text and the domain; for each, the likeliest first
    "path filepath audiofilepath audiopath wavpath filename wavfilename audiofile wavfile file "
    "audio wav recording clip id fileid uttid utteranceid name",
    "normalizedtext normalisedtext normalizedtranscription normalizedtranscript transcript "
    "transcription text sentence prompt utterance words texto",
    "domain category style topic",
)

IsAudio = Callable[[str], bool]


class TranscriptRow(NamedTuple):
    """A row of a transcript table. `file` is as written, or empty if the line is unreadable."""

    line: int
    file: str = ""
    text: str = ""
    domain: str = ""


class _Record(NamedTuple):
    """A row of a table, split into `cells` with regard to quotes and into `pieces` without."""

    line: int
    cells: list[str]
    pieces: list[str]


class _Columns(NamedTuple):
    """The indices of a table's columns. In a row longer than `width`, the text has separators."""

    file: int
    text: int
    domain: int | None
    width: int
    first_line: int


def read_transcripts(path: Path, is_audio: IsAudio, notify: Notify) -> list[TranscriptRow]:
    """Read a transcript table; other files give no rows. `is_audio` recognises recording names."""
    check_lines(text := read_text(path, notify), path)
    numbered = enumerate(text.split("\n"), 1)
    lines = [(number, line) for number, line in numbered if line.strip(f' "{_SEPARATORS}')]
    head = lines[:_LINES_JUDGED]
    if any(_FESTVOX_LINE.fullmatch(line) for _, line in head):
        return list(_festvox_rows(lines))

    def names_audio(cell: str) -> bool:
        return cell.strip().lower().endswith(SUFFIXES) or is_audio(cell)

    def score(separator: str) -> int:
        records = (each.cells for each in _records(head, separator, names_audio))
        return sum(any(map(names_audio, cells)) for cells in records if cells[1:])

    separator = max(_SEPARATORS, key=score)
    if not score(separator):
        is_spaced = any(is_audio(line.strip().partition(" ")[0]) for _, line in head[:1])
        return list(_space_separated_rows(lines)) if is_spaced else []
    records = list(_records(lines, separator, names_audio))
    columns = _columns(records[:_LINES_JUDGED], separator, names_audio)
    if columns is None:
        return []
    return [_row(each, columns, separator) for each in records if each.line >= columns.first_line]


def _festvox_rows(lines: list[Line]) -> Iterator[TranscriptRow]:
    for number, line in lines:
        if prompt := _FESTVOX_LINE.fullmatch(line):
            yield TranscriptRow(number, prompt[1], re.sub(r'\\(["\\])', r"\1", prompt[2]))
        elif not line.lstrip().startswith(";"):
            yield TranscriptRow(number)


def _space_separated_rows(lines: list[Line]) -> Iterator[TranscriptRow]:
    """Read lines of a name, a space and the text, as in Kaldi and LibriSpeech."""
    for number, line in lines:
        name, _, text = line.strip().partition(" ")
        yield TranscriptRow(number, name, text)


def _records(lines: list[Line], separator: str, is_audio: IsAudio) -> Iterator[_Record]:
    """Split lines into rows, honouring quotes only in strict CSV that swallows no other row.

    Many tables quote nothing, though their sentences open and close with quotation marks.
    """
    index = 0
    while index < len(lines):
        number, line = lines[index]
        some = (
            [each for _, each in lines[index : index + _MOST_LINES_OF_ROW]] if '"' in line else []
        )
        cells, used = _quoted(some, separator)
        if used > 1 and sum(any(map(is_audio, each.split(separator))) for each in some[:used]) > 1:
            cells, used = [], 1
        pieces = line.split(separator)
        yield _Record(number, cells or pieces, cells if used > 1 else pieces)
        index += used


def _quoted(lines: list[str], separator: str) -> tuple[list[str], int]:
    """Return the first row's cells (none unless it is strict CSV) and how many lines it takes."""
    if not lines:
        return [], 1
    is_padded = lines[0].partition(separator)[2].startswith(" ") or lines[0].startswith(" ")
    padding = re.compile(rf'" ++(?={re.escape(separator)}|$)')
    source = (padding.sub('"', line) + "\n" for line in lines)
    reader = csv.reader(source, delimiter=separator, skipinitialspace=is_padded, strict=True)
    try:
        return next(reader), reader.line_num
    except csv.Error:
        return [], 1


def _columns(records: list[_Record], separator: str, is_audio: IsAudio) -> _Columns | None:
    """Identify the columns by their headings, or else by their contents."""
    listed = [each for each in records if each.cells[1:] and any(map(is_audio, each.cells))]
    places = Counter(i for each in listed for i, cell in enumerate(each.cells) if is_audio(cell))
    file = max(places, key=lambda place: (places[place], -place), default=0)
    is_headed = False
    for line, cells, _ in takewhile(lambda each: each not in listed[:1], records):
        names = [re.sub(r"[\W_]", "", cell).lower() for cell in cells]
        named, text, domain = (
            next((names.index(name) for name in known.split() if name in names), None)
            for known in _HEADINGS
        )
        # A column of row numbers may name recordings too, by chance.
        file = named if named is not None and 2 * places[named] > places[file] else file
        if text is not None and text != file and cells[1:]:
            return _Columns(file, text, domain, _width(cells), line + 1)
        is_headed |= named is not None and len(cells) > 1
    rows = [each.cells[: max(_width(each.cells), 2)] for each in listed]
    if not rows:
        return None
    guess = _guess_columns(rows, file, separator, listed[0].line)
    has_sentences = any(" " in "".join(cells[guess.text :][:1]).strip() for cells in rows)
    return guess if has_sentences or not is_headed else None


def _width(cells: list[str]) -> int:
    """Count the cells, without the empty ones at the end."""
    return max((place for place, cell in enumerate(cells, 1) if cell.strip()), default=0)


def _guess_columns(rows: list[list[str]], file: int, separator: str, first_line: int) -> _Columns:
    """Guess the columns: the text has the most words, and the domain has one word in each row."""
    columns = list(zip(*rows, strict=False))
    others = [place for place in range(len(columns)) if place != file]
    words = [sum(len(re.findall(r"[^\W\d]+", cell)) for cell in column) for column in columns]
    single = [all(map(_ONE_WORD.fullmatch, column)) for column in columns]
    text = max(others, key=lambda place: words[place])
    if (separator, file) == ("|", 0) and columns[2:] and words[2] and not single[2]:
        text = 2  # LJSpeech has it as it was written, and then as it was read
    count = len(columns)
    if separator in _IN_SENTENCES:  # after one that is not quoted, the text goes on with a space
        spaced = [all(cell.startswith(" ") for cell in column) for column in columns]
        is_padded = any(cell.startswith(" ") for cell in columns[1])
        goes_on = [is_spaced and not is_padded for is_spaced in spaced]
        while text > file + 1 and goes_on[text]:
            text -= 1
        if file < text < count - 1 and (goes_on[-1] or (spaced[-1] and words[-1] > len(rows))):
            count = text + 1
    domain = next((p for p in others[::-1] if p < count and p != text and single[p]), None)
    return _Columns(file, text, domain, count, first_line)


def _row(record: _Record, columns: _Columns, separator: str) -> TranscriptRow:
    number, cells, pieces = record
    if len(cells) < 2 and not cells[0].strip().lower().endswith(SUFFIXES):
        return TranscriptRow(number)
    overflow = cells[columns.text + 1 : _width(cells)] if _width(cells) > columns.width else []
    if overflow and separator in _IN_SENTENCES and not _is_quoted(pieces, cells, columns.text):
        start, stop = columns.text, columns.text + _width(pieces) - columns.width + 1
        cells = [*cells[:start], separator.join(pieces[start:stop]), *pieces[stop:]]
    file, text, domain = (
        cells[place].strip() if place is not None and place < len(cells) else ""
        for place in columns[:3]
    )
    if not text and (separator, columns.text) == ("|", 2):
        text = "".join(cells[1:2])
    return TranscriptRow(number, file, re.sub(r"^'(?=[=+@-])", "", text), domain)  # see `write_csv`


def _is_quoted(pieces: list[str], cells: list[str], text: int) -> bool:
    """Return whether the text's cell is closed by a quote, so that another column follows it."""
    return pieces[text].lstrip().startswith('"') and not cells[text + 1].startswith(" ")
