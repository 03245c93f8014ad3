"""The values of SSML's attributes."""

import math
import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from engine.speech.errors import EntonaError, Message, shorten

_NUMBER = re.compile(r"([+-]?)(\d{1,9}(?:\.\d*)?|\.\d+) ?(%|[a-z]*)")
_TARGET = re.compile(r"\( ?([^(), ]+) ?, ?([^(),]+?) ?\)")
_HEIGHTS = ("x-low", "low", "medium", "high", "x-high")
_PITCHES = dict(zip(_HEIGHTS, (-5, -2.5, 0, 2.5, 5), strict=True))  # semitones
_RANGES = dict(zip(_HEIGHTS, (0.25, 0.6, 1, 1.4, 1.8), strict=True))
_RATES = {"x-slow": 0.6, "slow": 0.8, "medium": 1, "fast": 1.25, "x-fast": 1.6}
_VOLUMES = {"silent": -200, "x-soft": -12, "soft": -6, "medium": 0, "loud": 3, "x-loud": 6}
_VOLUMES |= {"low": -6, "high": 3}  # of SSML-M
STRENGTHS = {"none": 0, "x-weak": 0.05, "weak": 0.15, "medium": 0.3, "strong": 0.6, "x-strong": 1}
_LONGEST = 600  # seconds


class Amount(NamedTuple):
    """The value of an SSML attribute, in `unit`: hz, st, % or db, or "" for a named level.

    `is_change` tells a relative value, such as +2st, from an absolute one.
    """

    value: float
    unit: str = ""
    is_change: bool = False


def read_values(attributes: Mapping[str, str], place: str) -> dict[str, Any]:
    """Parse the attributes that have a syntax, and keep the others as text."""
    values: dict[str, Any] = dict(attributes)
    for name, text in attributes.items():
        if name in _READERS:
            read, example = _READERS[name]
            values[name] = read(" ".join(text.lower().split()))
            if values[name] is None:
                raise EntonaError(
                    "{place}: {name} cannot be “{text}”; give {example}.",
                    place=place,
                    name=name,
                    text=shorten(text),
                    example=example,
                )
    return values


def _amount(text: str, labels: Mapping[str, float], *units: str) -> Amount | None:
    if labels and (label := "medium" if text == "default" else text) in labels:
        return Amount(labels[label])
    found = _NUMBER.fullmatch(text)
    if not found or found[3] not in units:
        return None
    return Amount(float(found[1] + found[2]), found[3], bool(found[1]))


def _seconds(text: str, longest: float = _LONGEST) -> float | None:
    found = _amount(text, {}, "s", "ms")
    seconds = found.value / (1000 if found.unit == "ms" else 1) if found else -1
    return seconds if 0 <= seconds <= longest else None


def _pitch(text: str, labels: Mapping[str, float] = _PITCHES) -> Amount | None:
    found = _amount(text, labels, "hz", "st", "%")
    return found if not (found and found.unit == "%" and found.value < -100) else None


def _rate(text: str) -> float | None:
    """Parse a rate as a multiple of the usual one. SSML 1.0's +10% and 1.1 are accepted too."""
    if not (found := _amount(text, _RATES, "%", "")):
        return None
    rate = found.value / 100 + found.is_change if found.unit else found.value
    return rate if 0.1 <= rate <= 4 else None


def _volume(text: str) -> Amount | None:
    """Parse a volume as decibels, also from SSML 1.0's levels of 0 to 100 and their changes."""
    found = _amount(text, _VOLUMES, "db", "%", "")
    if found is None or found.unit == "db" or text in (*_VOLUMES, "default"):
        return found
    ratio = found.is_change + found.value / 100
    return Amount(20 * math.log10(max(ratio, 1e-10)), "db" if found.is_change else "")


def _contour(text: str) -> list[tuple[float, Amount]] | None:
    """Parse a contour's (fraction of time, pitch) targets, ignoring those outside 0 to 100%."""
    targets = []
    for when, pitch in _TARGET.findall(text):
        share, height = _amount(when, {}, "%"), _pitch(pitch)
        if share is None or height is None:
            return None
        targets.append((share.value / 100, height))
    if not targets or _TARGET.sub("", text).strip():
        return None
    return sorted(target for target in targets if 0 <= target[0] <= 1)


_TIME = _seconds, Message("a time of up to {limit} s, such as 700ms or 2s", limit=_LONGEST)
_PLACE = lambda text: _seconds(text, math.inf), Message("a time such as 700ms or 2s")
_RATE = _rate, Message("from 10% to 400%, or x-slow to x-fast")
_READERS: dict[str, tuple[Callable[[str], object], str]] = {
    "time": _TIME,
    "duration": _TIME,
    "clipBegin": _PLACE,
    "clipEnd": _PLACE,
    "strength": (STRENGTHS.get, ", ".join(STRENGTHS)),
    "pitch": (_pitch, Message("+2st, -10%, +20Hz, 120Hz, or x-low to x-high")),
    "range": (lambda text: _pitch(text, _RANGES), Message("+50%, +2st, 60Hz, or x-low to x-high")),
    "contour": (_contour, Message("targets such as (0%,+2st) (100%,-10%)")),
    "rate": _RATE,
    "speed": _RATE,
    "volume": (_volume, Message("+6dB, silent, or x-soft to x-loud")),
    "level": (
        {"strong": 1.6, "moderate": 1, "none": 0, "reduced": -0.8}.get,
        Message("strong, moderate, none or reduced"),
    ),
}
