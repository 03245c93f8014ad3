"""Labels of ESPS's xlabel, as Festival uses them: a header, then an end, a colour and a label."""

import re
from collections import Counter
from contextlib import suppress

from engine.formats.files import read_text
from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile, Line, lines_of
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval, Labels

_HEADER = ["separator ;", "nfields 1", "#"]
_COLOUR = "125"
_DECIMALS = 6
_ROW = re.compile(r"\s*(\S+)(?:\s+(-?\d+)(?!\S))?(.*)")


def read(file: LabelFile, text: str) -> Labels:
    """Read an xlabel file. Further fields, after the separator, stay in the label."""
    intervals: list[Interval] = []
    start = 0.0
    for end, _, label in _entries(file, _parts(text)[1]):
        intervals.append(Interval(start if intervals else min(start, end), end, label))
        start = end
    return rows.labels_from(file, [(rows.implied_name(file.path, intervals), intervals)])


def _parts(text: str) -> tuple[list[str], list[Line]]:
    lines = list(lines_of(text))
    stop = next((index for index, (_, line) in enumerate(lines, 1) if line.strip() == "#"), 0)
    return [line for _, line in lines[:stop]], lines[stop:]


def _entries(file: LabelFile, lines: list[Line]) -> list[tuple[float, str, str]]:
    found = ((number, row) for number, line in lines if (row := _ROW.match(line)))
    return [(file.number(row[1], n), row[2] or _COLOUR, row[3].strip()) for n, row in found]


def write(file: LabelFile, labels: Labels) -> None:
    """Write an xlabel file, keeping the header, colours and decimals of the file that it replaces.

    A blank at the end is left out, unless that file had one: Festival takes it for a phone.
    """
    tier = rows.only_tier(file, labels.tiers)
    header, colours, decimals, keeps_blank = _HEADER, {}, _DECIMALS, True
    with suppress(EntonaError):
        old_header, lines = _parts(read_text(file.path))
        if old_header:
            old = _entries(file, lines)
            colours = {round(end, _DECIMALS): colour for end, colour, _ in old}
            header, decimals = old_header, _decimals_in(lines)
            keeps_blank = not all(label for *_, label in old[-1:])
    usual = Counter(colours.values() or [_COLOUR]).most_common(1)[0][0]
    intervals = rows.on_one_line(file, (each for each in tier if each.end > 0))
    if tier.edges[0] > 0:
        intervals.insert(0, Interval(0, tier.edges[0], ""))
    if len(intervals) > 1 and not (keeps_blank or intervals[-1].label):
        intervals.pop()
    ends = ((round(end, _DECIMALS), label) for _, end, label in intervals)
    written = (f"{_time(end, decimals)} {colours.get(end, usual)} {label}" for end, label in ends)
    rows.write_lines(file, written, header)


def _decimals_in(lines: list[Line]) -> int:
    """Return the commonest number of decimals in the rows' times."""
    times = (row[1] for _, line in lines if (row := _ROW.match(line)))
    counts = Counter([len(time.partition(".")[2]) for time in times] or [_DECIMALS])
    return counts.most_common(1)[0][0]


def _time(seconds: float, decimals: int) -> str:
    """Write a time with so many decimals, or with more if it needs them."""
    return f"{seconds:.{decimals if round(seconds, decimals) == seconds else _DECIMALS}f}"
