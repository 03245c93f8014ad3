"""HTK and HTS label files, and master label files (Young and others, The HTK Book).

A line is `start end name [score] {name [score]}`, in units of 100 ns. Each further name on a line
begins an interval of a higher level, and `///` begins an alternative. Each level is a tier.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile, Line, lines_of
from engine.speech.errors import shorten
from engine.speech.tiers import Interval, IntervalTier, Labels

_PER_SECOND = 10_000_000
_FIELD = re.compile(r"""(?:"((?:[^"\\]|\\.)*+)"|'((?:[^'\\]|\\.){1,200}+)(?<!\s)')(?!\S)|(\S+)""")
_SCORE = re.compile(r"[-+]?\d+\.\d+(?:e[-+]?\d+)?|-\d+", re.I)
_ESCAPE = re.compile(rb"""\\([0-3][0-7][0-7])|\\(["'\\])""")
_PATTERN = r".*\.(?:lab|rec)"
_TIER_NAME = re.compile(r"(.*?)(, alternative \d+)?(, level \d+)?", re.S)
_MOST_LEVELS = 8
Listed = tuple[str, list[Interval]]


def read(file: LabelFile, text: str) -> Labels:
    lines = list(lines_of(text))
    name = rows.implied_name(file.path, [rows.read_row(file, lines[0], _PER_SECOND)])
    return _labels(file, [(name, lines)])


def read_master(file: LabelFile, text: str) -> Labels:
    """Read a master label file as a tier for each recording, named by its pattern."""
    entries: list[tuple[str, list[Line]]] = []
    inside = False
    for number, line in list(lines_of(text))[1:]:
        if inside:
            inside = line.strip() != "."
            entries[-1][1].extend([(number, line)] * inside)
        elif pattern := re.fullmatch(r'\s*"([^"]*)"\s*|\s*(\S+)\s*', line):
            entries.append((pattern[1] or pattern[2] or "", []))
            inside = True
        else:
            raise file.fault(number, 'expected a name such as "*/a.lab", alone on its line')
    return _labels(file, entries)


def _labels(file: LabelFile, entries: list[tuple[str, list[Line]]]) -> Labels:
    tiers: list[Listed] = []
    scores: list[str] = []
    for name, lines in entries:
        parts = groupby(lines, lambda line: line[1].strip() == "///")
        alternatives = [list(part) for divider, part in parts if not divider] or [[]]
        for index, part in enumerate(alternatives, 1):
            stem = name + f", alternative {index}" * (index > 1)
            for level, intervals in enumerate(_levels(file, part, scores), 1):
                tiers.append((stem + f", level {level}" * (level > 1), intervals))
    if scores:
        file.remark("left out the scores of its labels")
    return rows.labels_from(file, tiers)


def _levels(file: LabelFile, lines: list[Line], scores: list[str]) -> list[list[Interval]]:
    levels: list[list[Interval]] = [[]]
    for line in lines:
        start, end, rest = rows.read_row(file, line, _PER_SECOND)
        names: list[str] = []
        for double_quoted, single_quoted, bare in _FIELD.findall(rest):
            is_score = names and _SCORE.fullmatch(bare)
            (scores if is_score else names).append(
                _unescaped(double_quoted or single_quoted or bare)
            )
        if len(names) > _MOST_LEVELS:
            raise file.fault(line[0], "put double quotes round a label that has spaces")
        names = names or [""]
        levels += [[] for _ in range(len(names) - len(levels))]
        for level, name in zip(levels, names, strict=False):
            level.append(Interval(start, end, name))
        for level in levels[len(names) :]:
            level[-1] = level[-1]._replace(end=max(end, level[-1].end))
    return levels


def _unescaped(name: str) -> str:
    """Decode HTK's escapes, such as octal bytes beyond ASCII. Other backslashes are X-SAMPA's."""
    data = _ESCAPE.sub(lambda m: bytes([int(m[1], 8)]) if m[1] else m[2], name.encode())
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _escaped(name: str) -> str:
    if name and not re.search(r"""[\s\\]|^["']""", name) and not _SCORE.fullmatch(name):
        return name
    name = name.replace("\\", "\\\\").replace('"', '\\"')
    return '"' + re.sub(r"[\n\r\t]", lambda m: f"\\{ord(m[0]):03o}", name) + '"'


def write(file: LabelFile, labels: Labels) -> None:
    tiers = _interval_tiers(file, labels)
    rows.report_names(file, tiers, r".*, (level|alternative) \d+")
    rows.write_lines(file, _alternative_lines(file, tiers))


def write_master(file: LabelFile, labels: Labels) -> None:
    """Write a master label file. A tier not named by a pattern goes under the file's own name."""
    tiers = _interval_tiers(file, labels)
    rows.report_names(file, tiers, rf"{_PATTERN}|.*, (level|alternative) \d+")
    entries: dict[str, list[IntervalTier]] = {}
    for tier in tiers:
        stem = _name_part(tier, 1)
        pattern = stem if re.fullmatch(_PATTERN, stem) else f"*/{file.path.stem}.lab"
        entries.setdefault(pattern, []).append(tier)
    lines = []
    for pattern, group in entries.items():
        lines += [f'"{pattern}"', *_alternative_lines(file, group), "."]
    rows.write_lines(file, lines, ["#!MLF!#"])


def _interval_tiers(file: LabelFile, labels: Labels) -> list[IntervalTier]:
    tiers = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]
    if len(tiers) < len(labels.tiers):
        raise file.refusal("that format holds no point tiers")
    for tier in tiers:
        rows.require_positive(file, tier)
    return tiers


def _name_part(tier: IntervalTier, part: int) -> str:
    match = _TIER_NAME.fullmatch(tier.name)
    return (match and match[part]) or ""


def _alternative_lines(file: LabelFile, tiers: list[IntervalTier]) -> Iterator[str]:
    for index, (_, levels) in enumerate(groupby(tiers, lambda tier: _name_part(tier, 2))):
        yield from ["///"] * (index > 0)
        yield from _level_lines(file, sorted(levels, key=len, reverse=True))


def _level_lines(file: LabelFile, levels: list[IntervalTier]) -> Iterator[str]:
    """Yield the lines of `levels`, finest first. Only that has times, which the rest must share."""
    starts = [{round(each.start * _PER_SECOND): each.label for each in tier} for tier in levels]
    for finer, tier, below, above in zip(levels, levels[1:], starts, starts[1:], strict=False):
        if apart := above.keys() - below.keys():
            raise file.refusal(
                "the boundary of tier “{name}” at {time:g} s is not one of “{other}”, as that "
                "format needs",
                name=shorten(tier.name),
                time=min(apart) / _PER_SECOND,
                other=shorten(finer.name),
            )
    for interval in levels[0] if levels[1:] else rows.listed(levels[0]):
        start, end = rows.ticks(file, interval, _PER_SECOND)
        names = (_escaped(level[start]) for level in starts if start in level)
        yield " ".join([str(start), str(end), *names])


def read_seconds(file: LabelFile, text: str) -> Labels:
    """Read HTK's columns with times in seconds, as Julius and many scripts write them."""
    intervals = [rows.read_row(file, line, 1) for line in lines_of(text)]
    return rows.labels_from(file, [(rows.implied_name(file.path, intervals), intervals)])


def write_seconds(file: LabelFile, labels: Labels) -> None:
    intervals = rows.on_one_line(file, rows.listed(rows.only_tier(file, labels.tiers)))
    rows.write_lines(file, (f"{start:.7f} {end:.7f} {label}" for start, end, label in intervals))
