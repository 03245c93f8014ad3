"""MBROLA's .pho: a phone, its milliseconds, then pairs of a percentage of it and a pitch in hertz.

The pitch targets are the point tier `pitch`, labelled with their hertz.
"""

import math
import re
from collections import defaultdict

import numpy as np

from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile, lines_of
from engine.speech.errors import shorten
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Tier

_PITCH = "pitch"
_SILENCE = "_"
_RATIO = re.compile(r"\s*;;\s*([TF])\s*=\s*(\S+)")
_FLUSH = re.compile(r"\s*;;\s*FLUSH\s+(\S+)", re.I)


def read(file: LabelFile, text: str) -> Labels:
    ratios = {"T": 1.0, "F": 1.0}
    phones: list[Interval] = []
    targets: list[tuple[float, str]] = []
    flush = "#"  # the command to play what has come so far, which a file may rename
    for number, line in lines_of(text):
        if renamed := _FLUSH.match(line):
            flush = renamed[1]
        if ratio := _RATIO.match(line):
            ratios[ratio[1]] = file.number(ratio[2], number)
        name, *rest = line.partition(";")[0].split(maxsplit=1) or ["#"]
        if name in ("#", flush) and not rest:  # a comment, or the command to flush
            continue
        # A comma separates the two numbers of a target, inside its brackets.
        fields = re.sub(r"\([^()]*\)", lambda m: re.sub("[(),]", " ", m[0]), "".join(rest)).split()
        values = [file.number(field, number) for field in fields]
        if len(values) % 2 == 0 or values[0] < 0:
            raise file.fault(number, "expected a phone, its duration, and pairs of place and pitch")
        start, length = phones[-1].end if phones else 0.0, values[0] * ratios["T"] / 1000
        phones.append(Interval(start, round(start + length, 9), name))
        for place, hertz in zip(values[1::2], values[2::2], strict=True):
            targets.append((start + length * place / 100, f"{hertz * ratios['F']:g}"))
    targets.sort()
    pitch = PointTier(_PITCH, np.array([t for t, _ in targets]), tuple(h for _, h in targets))
    return rows.labels_from(file, [("phones", phones)], *[pitch] * bool(targets))


def is_pitch(tier: Tier) -> bool:
    return isinstance(tier, PointTier) and tier.name == _PITCH


def write(file: LabelFile, labels: Labels) -> None:
    tier = rows.only_tier(file, (tier for tier in labels.tiers if not is_pitch(tier)))
    tier = IntervalTier.of(tier.name, tier, labels.span._replace(start=0))
    targets = _targets(file, labels, tier)
    lines = []
    for index, (start, end, label) in enumerate(rows.on_one_line(file, tier, "_")):
        if ";" in label:
            raise file.refusal(
                "the “;” in the label at {start:g} s would begin a comment", start=start
            )
        # Rounding the ends, and not the lengths, keeps the errors from adding up.
        length = _short(round(end * 1000, 3) - round(start * 1000, 3))
        lines.append(" ".join([label or _SILENCE, length, *targets[index]]))
    rows.write_lines(file, lines)


def _targets(file: LabelFile, labels: Labels, phones: IntervalTier) -> dict[int, list[str]]:
    targets = defaultdict(list)
    for tier in labels.tiers:
        if not isinstance(tier, PointTier):
            continue
        for time, label in zip(tier.times.tolist(), tier.labels, strict=True):
            hertz = float(label) if re.fullmatch(r"\s*\d+(\.\d*)?\s*", label) else math.nan
            if not hertz >= 0:
                raise file.refusal(
                    "the pitch “{label}” at {time:g} s is not a number",
                    label=shorten(label),
                    time=time,
                )
            phone = phones[index := phones.index_at(time)]
            place = 100 * (time - phone.start) / phone.span.length
            targets[index].append(f"{_short(place)} {_short(hertz)}")
    return targets


def _short(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".")
