"""A script as a table, as spreadsheets save it: a line of speech in each row."""

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from engine.speech.errors import EntonaError

_SEPARATORS = "\t;,|"
_HEAD = 20  # rows among which the headings may be
_HEADINGS = {
    "id": "id lineid key name file filename cue",
    "text": "text line dialogue sentence prompt script texto",
    "voice": "voice voz veu",
    "domain": "domain corpus",
    "pause": "pause pauseafter pausa",
    "audio": "audio recording",
}


class ScriptRow(NamedTuple):
    """The cells of one row of a script, as text, with the `line` of the file where it starts."""

    line: int
    id: str = ""
    text: str = ""
    voice: str = ""
    domain: str = ""
    pause: str = ""
    audio: str = ""


Records = list[tuple[int, list[str]]]


def read_script_table(text: str, name: str) -> list[ScriptRow]:
    """Read a script, finding its columns by their headings. With none, they are id, text, voice."""
    text = re.sub(r"\Asep=.\n", "\n", text)
    heads = {
        each: list(table_records(text[:20_000], each, name, strict=False))[:_HEAD]
        for each in _SEPARATORS
    }
    separator = max(_SEPARATORS, key=lambda each: _score(heads[each]))
    first, columns = _headings(heads[separator]) or _default_columns(heads[separator], name)
    if len(columns) == 1:  # its commas are all part of the text
        separator = "\t"
    rows = []
    for line, cells in table_records(text, separator, name, strict=True):
        if line <= first:
            continue
        if any(cells[len(columns) :]):
            raise EntonaError(
                "{name}, line {line}: there are more cells than the {count} columns; put text "
                "that has “{separator}” in double quotes.",
                name=name,
                line=line,
                count=len(columns),
                separator=separator,
            )
        named = {column: cell for column, cell in zip(columns, cells, strict=False) if column}
        rows.append(ScriptRow(line, **named))
    return rows


def _default_columns(records: Records, name: str) -> tuple[int, list[str]]:
    """Return the default columns. Refuse headings that lack “text”, which would be spoken."""
    known = " ".join(_HEADINGS.values()).split()
    for line, cells in records[:1]:
        if cells[0].lower() == "id" or sum(cell.lower() in known for cell in cells) > 1:
            raise EntonaError(
                "{name}, line {line}: no column is headed “text”; rename one.", name=name, line=line
            )
    return 0, ["id", "text", "voice"]


def table_records(
    text: str, separator: str, name: str, *, strict: bool
) -> Iterator[tuple[int, list[str]]]:
    """Yield the cells of each non-empty row, with the line on which it starts."""
    padding = re.compile(rf'" ++(?={re.escape(separator)}|$)', re.M)
    lines = io.StringIO(padding.sub('"', text))
    reader, line = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict), 1
    try:
        for cells in reader:
            if any(cells := [" ".join(cell.split()) for cell in cells]):
                yield line, [re.sub(r"^'(?=[=+@-])", "", cell) for cell in cells]
            line = reader.line_num + 1
    except csv.Error as error:
        if "limit" in str(error):
            raise EntonaError(
                "{name}, line {line}: a cell is over the limit of {limit:,} "
                "characters, or its quotation mark is not closed.",
                name=name,
                line=line,
                limit=csv.field_size_limit(),
            ) from error
        raise EntonaError(
            "{name}, line {line}: a quotation mark is not closed; inside a cell, double it.",
            name=name,
            line=line,
        ) from error


def _score(records: Records) -> tuple[int, int]:
    headed = _headings(records)
    return sum(map(bool, headed[1])) if headed else 0, sum(len(c) > 1 for _, c in records)


def _headings(records: Records) -> tuple[int, list[str]] | None:
    """Find the line of headings, and each column's field name, or "" if it is not known."""
    for line, cells in records:
        names = [re.sub(r"\(.*\)|[\W_]", "", cell).lower() for cell in cells]
        places = {
            next((names.index(word) for word in words.split() if word in names), -1): field
            for field, words in _HEADINGS.items()
        }
        columns = [places.get(place, "") for place in range(len(cells))]
        # One such word alone may be a title, or a line to be said.
        if "text" in columns and (sum(map(bool, columns)) > 1 or "text" in names):
            return line, columns
    return None
