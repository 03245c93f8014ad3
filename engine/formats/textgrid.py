"""Praat TextGrids."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from engine.formats.files import write_text
from engine.formats.intervals import checked_tier
from engine.formats.praat_text import Tokens, header, number, quoted
from engine.speech.errors import EntonaError, Notify, shorten, warn
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier


@dataclass
class _Draft:
    """A tier while it is being read. A point is kept as an interval of no length."""

    has_intervals: bool
    name: str
    span: Span
    entries: list[Interval] = field(default_factory=list)

    @classmethod
    def read(cls, tokens: Tokens) -> "_Draft":
        kind = tokens.string()
        if kind not in ("IntervalTier", "TextTier"):
            raise EntonaError(f"{tokens.path} has a tier of the unknown class “{shorten(kind)}”.")
        return cls(kind == "IntervalTier", tokens.string(), Span(tokens.number(), tokens.number()))

    def read_entry(self, tokens: Tokens) -> None:
        start = tokens.number()
        end = tokens.number() if self.has_intervals else start
        self.entries.append(Interval(start, end, tokens.string()))

    def finish(self, path: Path, notify: Notify) -> Tier:
        if self.has_intervals:
            return checked_tier(self.name, self.entries, self.span, path, notify)
        points = sorted(self.entries, key=lambda point: point.start)
        times = np.array([point.start for point in points], float)
        return PointTier(self.name, times, tuple(point.label for point in points))


def read_textgrid(path: Path, notify: Notify = warn) -> Labels:
    """Reads the long, short, chronological and binary forms."""
    tokens = Tokens(path)
    object_class = tokens.object_class()
    if object_class not in ("TextGrid", "chronological"):
        raise EntonaError(f"{path} holds a {shorten(object_class)}, not a TextGrid.")
    span = Span(tokens.number(), tokens.number())
    if span.length <= 0:
        raise EntonaError(f"{path} ends at {span.end:g} s, which is not after its start.")
    drafts = _by_time(tokens) if object_class == "chronological" else _by_tier(tokens)
    return Labels(span, tuple(draft.finish(path, notify) for draft in drafts))


def _by_tier(tokens: Tokens) -> list[_Draft]:
    drafts = []
    for _ in () if tokens.exhausted else tokens.count():
        drafts.append(_Draft.read(tokens))
        for _ in tokens.count():
            drafts[-1].read_entry(tokens)
    if not tokens.exhausted:
        raise EntonaError(f"{tokens.path} holds more than its sizes say; correct its size lines.")
    return drafts


def _by_time(tokens: Tokens) -> list[_Draft]:
    drafts = [_Draft.read(tokens) for _ in tokens.count()]
    while not tokens.exhausted:
        tier = tokens.number()
        if tier not in range(1, len(drafts) + 1):
            raise EntonaError(f"{tokens.path} refers to tier {tier:g}, which it does not have.")
        drafts[int(tier) - 1].read_entry(tokens)
    return drafts


def write_textgrid(path: Path, labels: Labels, *, short: bool = False) -> None:
    lines = header("TextGrid", *labels.span)
    body = [*lines[3:], "tiers? <exists>", f"size = {len(labels.tiers)}", "item []:"]
    for index, tier in enumerate(labels.tiers, 1):
        body.append(f"    item [{index}]:")
        body += [" " * 8 + line for line in _tier_lines(tier, labels.span)]
    if short:
        body = [re.split(r" = |\? ", line, maxsplit=1)[1] for line in body if line[-1] != ":"]
    write_text(path, "\n".join([*lines[:3], *body, ""]))


def _tier_lines(tier: Tier, span: Span) -> Iterator[str]:
    if isinstance(tier, IntervalTier):
        yield from _tier_head("IntervalTier", tier.name, Span(tier.edges[0], tier.edges[-1]))
        yield f"intervals: size = {len(tier)}"
        for index, (start, end, label) in enumerate(tier, 1):
            yield f"intervals [{index}]:"
            yield f"    xmin = {number(start)}"
            yield f"    xmax = {number(end)}"
            yield f"    text = {quoted(label)}"
    else:
        yield from _tier_head("TextTier", tier.name, span)
        yield f"points: size = {len(tier.times)}"
        for index, (time, label) in enumerate(zip(tier.times, tier.labels, strict=True), 1):
            yield f"points [{index}]:"
            yield f"    number = {number(time)}"
            yield f"    mark = {quoted(label)}"


def _tier_head(kind: str, name: str, span: Span) -> list[str]:
    return [
        f'class = "{kind}"',
        f"name = {quoted(name)}",
        f"xmin = {number(span.start)}",
        f"xmax = {number(span.end)}",
    ]
