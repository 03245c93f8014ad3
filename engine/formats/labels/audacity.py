"""Audacity's labels: a start, an end and a text, between tabs. A point ends where it starts."""

from dataclasses import replace

import numpy as np

from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile, lines_of
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Tier

_POINTS = "points"


def read(file: LabelFile, text: str) -> Labels:
    """Read labels. Audacity exports track after track, so a step back in time begins a tier."""
    lines = list(lines_of(text))
    listed = [rows.read_row(file, line, 1) for line in lines if not line[1].startswith("\\")]
    if len(listed) < len(lines):
        file.remark("left out the frequency ranges of its labels")
    regions = _tracks([each for each in listed if each.start != each.end])
    points = _tracks([each for each in listed if each.start == each.end])
    name = rows.implied_name(file.path)
    labels = rows.labels_from(
        file,
        ((_numbered(name, index), track) for index, track in enumerate(regions)),
        *(_point_tier(_numbered(_POINTS, index), track) for index, track in enumerate(points)),
        sparse=True,
        divide=False,  # Audacity lets labels overlap, so that is no mistake
    )
    tiers = (
        replace(tier, name=_numbered(name, index)) if isinstance(tier, IntervalTier) else tier
        for index, tier in enumerate(labels.tiers)
    )
    return Labels(labels.span, tuple(tiers))


def _tracks(listed: list[Interval]) -> list[list[Interval]]:
    tracks: list[list[Interval]] = []
    for each in listed:
        if not tracks or each.start <= tracks[-1][-1].start:
            tracks.append([])
        tracks[-1].append(each)
    return tracks


def _numbered(name: str, index: int) -> str:
    return f"{name} {index + 1}" if index else name


def _point_tier(name: str, points: list[Interval]) -> PointTier:
    times, _, labels = zip(*points, strict=True)
    return PointTier(name, np.array(times), labels)


def write(file: LabelFile, labels: Labels) -> None:
    rows.report_names(file, labels.tiers, rf"({rows.UNNAMED}|{_POINTS})( \d+)?")
    if len(labels.tiers) > 1:
        file.remark("its tiers follow each other, and Audacity imports them as one track")
    listed = rows.on_one_line(file, (each for tier in labels.tiers for each in _entries(tier)))
    rows.write_lines(file, (f"{start:.6f}\t{end:.6f}\t{label}" for start, end, label in listed))


def _entries(tier: Tier) -> list[Interval]:
    if isinstance(tier, PointTier):
        times = tier.times.tolist()
        return list(map(Interval, times, times, tier.labels))
    return rows.listed(tier)
