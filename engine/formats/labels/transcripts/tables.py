"""Timed text in tables: FAVE's, Whisper's and others with a header, and NIST's CTM."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from statistics import median
from typing import NamedTuple

from engine.formats.labels.content import LabelFile, Line, lines_of
from engine.formats.labels.transcripts.timed_text import TimedText, check_times
from engine.formats.labels.transcripts.timestamps import parse_time
from engine.speech.errors import shorten
from engine.speech.tiers import PAUSE_LABELS
from engine.speech.transcript import Turn

_TIME = re.compile(r"(?:\d{1,3}:){0,2}\d{1,10}(?:[.,]\d*+)?(?:[eE][-+]?\d\d?)?|[.,]\d++")
_HEADINGS = {
    "start": re.compile(r"(?:start|begin|beg|onset|from)(?:time)?(?:m?s|m?sec|seconds)?|tmin"),
    "end": re.compile(r"(?:end|stop|offset|to)(?:time)?(?:m?s|m?sec|seconds)?|tmax"),
    "text": re.compile(r"text|transcript(?:ion)?|utterance|sentence"),
    "speaker": re.compile(r"speaker(?:name|id)?|name|participant"),
}
_CTM_ROW = re.compile(
    r"\s*+(\S++)\s++(\w{1,8})\s++(\d*+[.,]?\d++)\s++(\d*+[.,]?\d++)\s++(\S++)(?:\s++\S++){0,3}\s*+"
)
_SEPARATORS = "\t,;|"
_LINES_JUDGED = 20
_LONGEST_IN_SECONDS = 60  # a typical row that lasts longer must count milliseconds


class _Layout(NamedTuple):
    """The first line of data, and the columns. Of `speakers`, the first that is filled counts."""

    separator: str
    first_line: int
    start: int
    end: int
    text: int
    speakers: tuple[int, ...]
    width: int
    is_in_milliseconds: bool = False


def is_table(text: str) -> bool:
    """Whether `text` begins as a table of utterances with their starts and ends."""
    return _layout(text) is not None


def read_table(file: LabelFile, text: str) -> TimedText:
    """Read a table of timed utterances.

    Times are seconds, or milliseconds if they are whole numbers too large for that.
    """
    if (layout := _layout(text)) is None:
        raise file.fault(1, "expected the columns start, end and text")
    turns = list(_rows(file, text, layout))
    spans = [(t.start, t.end) for t in turns if t.start is not None and t.end is not None]
    are_whole = bool(spans) and not any(start % 1 or end % 1 for start, end in spans)
    if layout.is_in_milliseconds or (
        are_whole and median(end - start for start, end in spans) > _LONGEST_IN_SECONDS
    ):
        turns = [
            t._replace(start=t.start and t.start / 1000, end=t.end and t.end / 1000) for t in turns
        ]
    return TimedText([check_times(file, turn) for turn in turns])


def _layout(text: str) -> _Layout | None:
    lines = [line for line in lines_of(text[:20_000]) if line[1].strip(f'" {_SEPARATORS}')]
    lines = lines[:_LINES_JUDGED]
    if lines and (separator := max(_SEPARATORS, key="".join(t for _, t in lines).count)):
        for each in dict.fromkeys(separator + _SEPARATORS):
            if layout := _fave_layout(lines, each) or _headed_layout(lines, each):
                return layout
    return None


def _headed_layout(lines: list[Line], separator: str) -> _Layout | None:
    for number, line in lines:
        names = [re.sub(r"[\W_]", "", cell).lower() for cell in _cells(line, separator)]
        start, end, text, speakers = (
            [place for place, name in enumerate(names) if heading.fullmatch(name)]
            for heading in _HEADINGS.values()
        )
        if start and end and text:
            is_ms = names[start[0]].endswith(("ms", "msec"))
            columns = start[0], end[0], text[0], tuple(speakers[::-1])
            return _Layout(separator, number + 1, *columns, len(names), is_ms)
    return None


def _fave_layout(lines: list[Line], separator: str) -> _Layout | None:
    """FAVE has a code, a name, a start, an end and the text. ELAN's export may add a duration."""
    rows = [(number, _cells(line, separator)) for number, line in lines]
    for start in (2, 1):
        fitting = [(number, cells) for number, cells in rows if _has_times_at(cells, start)]
        if not fitting or 2 * len(fitting) < len(rows) or _headed_layout(lines, separator):
            continue
        timed = [cells for _, cells in fitting]
        text = start + 2 + all(_has_times_at(cells, start + 1, 1) for cells in timed)
        if any(re.search(r"[^\W\d]", "".join(cells[text : text + 1])) for cells in timed):
            speakers = tuple(range(start))[::-1]
            # A row with one bad time is an error to report, and not a title to skip.
            first = next(n for n, cells in rows if any(map(_TIME.fullmatch, cells[start:text])))
            return _Layout(separator, first, start, start + 1, text, speakers, text + 1)
    return None


def _has_times_at(cells: list[str], place: int, names: int = 0) -> bool:
    """Whether two times stand at `place`, with text after them and a name in the first cell."""
    times = cells[place : place + 2]
    has_name = bool(names) or not all(_TIME.fullmatch(cell) for cell in cells[:place])
    return len(cells) > place + 2 and has_name and all(map(_TIME.fullmatch, times))


def _cells(line: str, separator: str) -> list[str]:
    """Quotation marks count only in a row that is strictly CSV; in others they are speech's own."""
    cells = line.split(separator)
    if '"' in line:
        with suppress(csv.Error):
            cells = next(csv.reader([line], delimiter=separator, strict=True))
    return [cell.strip() for cell in cells]


def _rows(file: LabelFile, text: str, layout: _Layout) -> Iterator[Turn]:
    for number, line in lines_of(text):
        cells = _cells(line, layout.separator)
        is_short = len(cells) <= max(layout.start, layout.end)
        if number < layout.first_line or not any(cells) or (is_short and line.startswith("#")):
            continue
        if is_short:
            raise file.fault(
                number, "expected a start, an end and text, not “{line}”", line=shorten(line)
            )
        cells += [""] * (layout.width - len(cells))
        said = cells[layout.text :] if layout.text == layout.width - 1 else [cells[layout.text]]
        joint = " " if layout.separator == "\t" else f"{layout.separator} "
        start, end = (_time(file, cells[place], number) for place in (layout.start, layout.end))
        speaker = next(filter(None, (cells[place] for place in layout.speakers)), "")
        yield Turn(joint.join(filter(None, said)), speaker, start, end, line=number)


def _time(file: LabelFile, cell: str, line: int) -> float | None:
    if ":" in cell and _TIME.fullmatch(cell):
        return parse_time(cell)
    return file.number(cell, line) if cell else None


def is_ctm(text: str) -> bool:
    """Whether most lines of `text` are a recording, a channel, a start, a duration and a word."""
    lines = [line for _, line in lines_of(text[:20_000]) if not line.startswith((";;", "#"))]
    rows = [row for row in map(_CTM_ROW.fullmatch, lines) if row and "." in row[3] + row[4]]
    rows = [row for row in rows if row[2] in "AB" or (row[2].isdecimal() and len(row[2]) == 1)]
    return 2 * sum(not _TIME.fullmatch(row[5]) for row in rows) > len(lines)


def read_ctm(file: LabelFile, text: str) -> TimedText:
    """Read a CTM file. Its recordings and channels stand for speakers, if there are several.

    A file that lists a recording of its own name gives only that one.
    """
    rows = []
    for number, line in lines_of(text):
        if row := _CTM_ROW.fullmatch(line):
            rows.append((number, row))
        elif not line.lstrip().startswith((";", "#")) and "<ALT" not in line:
            raise file.fault(
                number, "expected a recording, a channel, a start, a length and a word"
            )
    own = [(number, row) for number, row in rows if row[1] == file.path.stem]
    if 0 < len(own) < len(rows):
        file.remark(
            "left out the words of recordings other than “{stem}”", stem=shorten(file.path.stem)
        )
    rows = own or rows
    recordings, channels = (sorted({row[field] for _, row in rows}) for field in (1, 2))
    words = []
    for number, row in rows:
        start, length = (file.number(row[field], number) for field in (3, 4))
        parts = [row[1]] * (len(recordings) > 1) + [f"channel {row[2]}"] * (len(channels) > 1)
        word = re.sub(r"(?<=.)\(\d+\)$", "", row[5])  # the number of a pronunciation
        end = round(start + length, 6)
        if word.lower() not in PAUSE_LABELS | {"<s>", "</s>"}:
            words.append(check_times(file, Turn(word, " ".join(parts), start, end, number)))
    return TimedText(words=sorted(words, key=lambda word: word.start or 0))
