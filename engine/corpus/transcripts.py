"""Files that list a corpus's transcripts: Festvox prompts, and tables as people save them."""

import csv
import re
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from engine.formats.audio import SUFFIXES
from engine.formats.files import read_text
from engine.speech.errors import Notify, shorten

_SEPARATORS = "\t|;,"
_LINES_JUDGED = 60
_MOST_LINES_OF_ROW = 20
_DOMAIN = re.compile(r"\s*[^\W\d][\w-]*\s*")
_FESTVOX_LINE = re.compile(r'\s*+\(\s*+([^\s"]++)\s*+"(.*)"\s*+\)\s*+')
_HEADINGS = {  # for each, the likeliest first
    "file": "path filepath audiofilepath audiopath wavpath filename wavfilename audiofile wavfile "
    "file audio wav recording clip id fileid uttid utteranceid name",
    "text": "normalizedtext normalisedtext normalizedtranscription normalizedtranscript "
    "transcript transcription text sentence prompt utterance words texto",
    "domain": "domain category style topic",
}


class Row(NamedTuple):
    """`file` is as the table has it. It is empty if the line could not be read."""

    line: int
    file: str
    text: str
    domain: str = ""


class _Columns(NamedTuple):
    """Their places. Without headings, the text may run on into further cells."""

    file: int
    text: int
    domain: int | None
    count: int
    first_line: int


def read_transcripts(path: Path, is_audio: Callable[[str], bool], notify: Notify) -> list[Row]:
    """No rows if it is no such table. `is_audio` tells whether a cell names a recording."""
    numbered = enumerate(read_text(path, notify).split("\n"), 1)
    lines = [(number, line) for number, line in numbered if line.strip(f' "{_SEPARATORS}')]
    if any(_FESTVOX_LINE.fullmatch(line) for _, line in lines[:_LINES_JUDGED]):
        return list(_prompts(lines))

    def names_audio(cell: str) -> bool:
        return is_audio(cell) or cell.strip().lower().endswith(SUFFIXES)

    def score(separator: str) -> tuple[int, int]:
        rows = [
            cells for _, cells in _rows(lines[:_LINES_JUDGED], separator, names_audio) if cells[1:]
        ]
        return sum(any(map(names_audio, cells)) for cells in rows), -_SEPARATORS.find(separator)

    separator = max(_SEPARATORS, key=score)
    if not score(separator)[0]:
        return list(_spaced(lines)) if lines and is_audio(lines[0][1].split()[0]) else []
    rows = list(_rows(lines, separator, names_audio))
    head = rows[:_LINES_JUDGED]
    columns = _headed(head, names_audio) or _bare(head, separator, names_audio)
    return [_row(n, cells, columns, separator) for n, cells in rows if n >= columns.first_line]


def _prompts(lines: list[tuple[int, str]]) -> Iterator[Row]:
    for number, line in lines:
        if prompt := _FESTVOX_LINE.fullmatch(line):
            yield Row(number, prompt[1], re.sub(r'\\(["\\])', r"\1", prompt[2]))
        elif not line.lstrip().startswith(";"):
            yield Row(number, "", shorten(line))


def _spaced(lines: list[tuple[int, str]]) -> Iterator[Row]:
    """A name, a space and the text, as Kaldi and LibriSpeech have it."""
    for number, line in lines:
        name, _, text = line.strip().partition(" ")
        yield Row(number, name, text)


def _rows(
    lines: list[tuple[int, str]], separator: str, is_audio: Callable[[str], bool]
) -> Iterator[tuple[int, list[str]]]:
    """Many tables quote nothing, though their sentences open and close with quotation marks.

    So quotes count only in a row that is strictly CSV.
    """
    index = 0
    while index < len(lines):
        number, line = lines[index]
        cells, used = _quoted(lines, index, separator) if '"' in line else ([], 1)
        swallowed = (each.split(separator) for _, each in lines[index + 1 : index + used])
        if any(is_audio(cell.strip()) for each in swallowed for cell in each):
            cells, used = [], 1
        yield number, cells or line.split(separator)
        index += used


def _quoted(lines: list[tuple[int, str]], index: int, separator: str) -> tuple[list[str], int]:
    """The cells of a row that is strictly CSV, if it is, and the number of its lines."""
    padding = re.compile(rf'" ++(?={re.escape(separator)}|$)')
    source = (
        padding.sub('"', line) + "\n" for _, line in lines[index : index + _MOST_LINES_OF_ROW]
    )
    reader = csv.reader(source, delimiter=separator, skipinitialspace=True, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        return [], 1
    return cells, reader.line_num


def _headed(rows: list[tuple[int, list[str]]], is_audio: Callable[[str], bool]) -> _Columns | None:
    for number, cells in rows:
        if any(is_audio(cell.strip()) for cell in cells):
            break
        names = [re.sub(r"[\W_]", "", cell).lower() for cell in cells]
        file, text, domain = (
            next((names.index(name) for name in known.split() if name in names), None)
            for known in _HEADINGS.values()
        )
        if text is not None and (file is not None or cells[1:]):
            below = [each for line, each in rows if line > number]
            found = _file_column(below, is_audio)
            file = file if found is None else found
            if file is not None and file != text:
                return _Columns(file, text, domain, len(cells), number + 1)
    return None


def _file_column(rows: list[list[str]], is_audio: Callable[[str], bool]) -> int | None:
    places = Counter(i for cells in rows for i, cell in enumerate(cells) if is_audio(cell.strip()))
    return max(places, key=lambda place: (places[place], -place), default=None)


def _bare(
    rows: list[tuple[int, list[str]]], separator: str, is_audio: Callable[[str], bool]
) -> _Columns:
    """The text is the wordiest column, and a domain is one word that follows it in every row."""
    file = _file_column([cells for _, cells in rows], is_audio) or 0
    rows = [(n, cells) for n, cells in rows if cells[file:] and is_audio(cells[file].strip())]
    count = min(len(cells) for _, cells in rows if cells[1:])
    columns = [[cells[i] for _, cells in rows if cells[1:]] for i in range(count)]
    words = [sum(len(re.findall(r"[^\W\d]+", cell)) for cell in column) for column in columns]
    text = max((i for i in range(count) if i != file), key=lambda i: (words[i], -i), default=1)
    if (separator, file, count) == ("|", 0, 3) and words[2] >= words[1] > 0:
        text = 2  # LJSpeech: as it was written, and as it was read
    # After a comma that is not quoted, the text goes on with a space.
    spaced = [all(cell[:1] == " " for cell in column) for column in columns]
    is_padded = spaced[1] if count > 1 else False
    while separator in ",;" and not is_padded and text > file + 1 and spaced[text]:
        text -= 1
    last = count - 1
    if separator in ",;" and not is_padded and text < last and spaced[last]:
        count = text + 1
    named = count - 1 > max(text, file) and all(map(_DOMAIN.fullmatch, columns[last]))
    return _Columns(file, text, last if named else None, count, rows[0][0])


def _row(number: int, cells: list[str], columns: _Columns, separator: str) -> Row:
    while len(cells) > columns.count and not cells[-1].strip():
        cells = cells[:-1]
    if (extra := len(cells) - columns.count) > 0 and separator in ",;":  # the text was not quoted
        start, stop = columns.text, columns.text + extra + 1
        cells = [*cells[:start], separator.join(cells[start:stop]), *cells[stop:]]
    if len(cells) < 2 and not cells[0].strip().lower().endswith(SUFFIXES):
        return Row(number, "", shorten(cells[0]))
    file, text, domain = (
        cells[place].strip() if place is not None and place < len(cells) else ""
        for place in columns[:3]
    )
    return Row(number, file, re.sub(r"^'(?=[=+@-])", "", text), domain)
