"""Praat's PitchTier, DurationTier and IntensityTier (timed values) and PointProcess (times)."""

from pathlib import Path

import numpy as np

from engine.formats.files import write_text
from engine.formats.labels.content import Marks
from engine.formats.labels.praat_text import Tokens, header, number, quoted, write_object
from engine.speech.curve import Curve
from engine.speech.errors import Message, Notify, ignore
from engine.speech.tiers import Span


def read_curve(path: Path, object_class: str, notify: Notify = ignore) -> tuple[Curve, Span]:
    """Read a tier of timed values in the long, short, binary or spreadsheet form."""
    tokens = Tokens(path)
    if tokens.at_number:
        points = _headerless(tokens)
        span = Span(min(0, min(points)[0]), max(points)[0])
    else:
        tokens.expect_class(object_class)
        span = Span(tokens.number(), tokens.number())
        points = [(tokens.number(), tokens.number()) for _ in tokens.count()]
        tokens.finish(notify)
    times, values = np.array(points, float).reshape(-1, 2).T
    times, first = np.unique(times, return_index=True)
    if len(times) < len(points):
        notify(
            Message(
                "{path}: left out {count} of its points, which repeat a time.",
                path=path,
                count=len(points) - len(times),
            )
        )
    return Curve(times, values[first]), span


def _headerless(tokens: Tokens) -> list[tuple[float, float]]:
    points = []
    while not tokens.exhausted:
        points.append((tokens.number(), tokens.number()))
    return points


def write_curve(path: Path, object_class: str, curve: Curve, span: Span, style: str = "") -> None:
    """Write a tier in the long form, or in the `style` short, binary, spreadsheet or headerless."""
    points = list(zip(map(number, curve.times), map(number, curve.values), strict=True))
    if style in ("spreadsheet", "headerless"):
        sizes = f"{number(span.start)} {number(span.end)} {len(curve)}"
        head = ['"ooTextFile"', quoted(object_class), sizes] if style == "spreadsheet" else []
        write_text(path, "\n".join([*head, *map("\t".join, points), ""]))
        return
    lines = [*header(object_class, *span), f"points: size = {len(curve)}"]
    for index, (time, value) in enumerate(points, 1):
        lines += [f"points [{index}]:", f"    number = {time}", f"    value = {value}"]
    write_object(path, lines, style)


def read_point_process(path: Path, notify: Notify) -> Marks:
    tokens = Tokens(path)
    tokens.expect_class("PointProcess")
    span = Span(tokens.number(), tokens.number())
    times = [tokens.number() for _ in tokens.count()]
    tokens.finish(notify)
    return Marks(np.sort(np.array(times, float)), span)


def write_point_process(path: Path, marks: Marks, style: str = "") -> None:
    lines = [*header("PointProcess", *marks.span), f"nt = {len(marks.times)}", "t []:"]
    lines += [f"    t [{index}] = {number(time)}" for index, time in enumerate(marks.times, 1)]
    write_object(path, lines, style)
