"""Praat's PitchTier, DurationTier and IntensityTier: a value at each of some times."""

from pathlib import Path

import numpy as np

from engine.formats.files import write_text
from engine.formats.praat_text import Tokens, header, number
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Span


def read_curve(path: Path, object_class: str) -> tuple[Curve, Span]:
    """Reads the long, short, binary and spreadsheet forms."""
    tokens = Tokens(path)
    if tokens.at_number:
        points = _headerless(tokens)
        span = Span(min(0, min(points)[0]), max(points)[0])
    else:
        if (found := tokens.object_class()) != object_class:
            raise EntonaError(f"{path} holds a {shorten(found)}, not a {object_class}.")
        span = Span(tokens.number(), tokens.number())
        points = [(tokens.number(), tokens.number()) for _ in tokens.count()]
    times, values = np.array(points, float).reshape(-1, 2).T
    times, first = np.unique(times, return_index=True)
    return Curve(times, values[first]), span


def _headerless(tokens: Tokens) -> list[tuple[float, float]]:
    points = []
    while not tokens.exhausted:
        points.append((tokens.number(), tokens.number()))
    return points


def write_curve(path: Path, object_class: str, curve: Curve, span: Span) -> None:
    lines = [*header(object_class, *span), f"points: size = {len(curve)}"]
    for index, (time, value) in enumerate(zip(curve.times, curve.values, strict=True), 1):
        lines += [
            f"points [{index}]:",
            f"    number = {number(time)}",
            f"    value = {number(value)}",
        ]
    write_text(path, "\n".join([*lines, ""]))
