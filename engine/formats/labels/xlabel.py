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
    """Write an xlabel file, keeping the header and colours of the file that it replaces."""
    tier = rows.only_tier(file, labels.tiers)
    header, colours = _HEADER, {}
    with suppress(EntonaError):
        old_header, lines = _parts(read_text(file.path))
        if old_header:
            colours = {round(end, 6): colour for end, colour, _ in _entries(file, lines)}
            header = old_header
    usual = Counter(colours.values() or [_COLOUR]).most_common(1)[0][0]
    intervals = rows.on_one_line(file, (each for each in tier if each.end > 0))
    if tier.edges[0] > 0:
        intervals.insert(0, Interval(0, tier.edges[0], ""))
    ends = ((round(end, 6), label) for _, end, label in intervals)
    rows.write_lines(
        file, (f"{end:.6f} {colours.get(end, usual)} {label}" for end, label in ends), header
    )
