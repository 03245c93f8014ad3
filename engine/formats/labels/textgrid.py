"""Praat TextGrids."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from engine.formats.files import write_text
from engine.formats.labels.intervals import checked_tiers, has_overlaps, with_original_times
from engine.formats.labels.praat_text import Tokens, header, number, quoted, write_object
from engine.speech.errors import EntonaError, Notify, shorten, warn
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier


@dataclass
class _RawTier:
    """A tier as a file lists it. A point is kept as an interval of no length."""

    has_intervals: bool
    name: str
    span: Span
    entries: list[Interval] = field(default_factory=list)

    @classmethod
    def read(cls, tokens: Tokens) -> "_RawTier":
        kind = tokens.string()
        if kind not in ("IntervalTier", "TextTier"):
            raise EntonaError(
                "{path} has a tier of the unknown class “{kind}”.",
                path=tokens.path,
                kind=shorten(kind),
            )
        return cls(kind == "IntervalTier", tokens.string(), Span(tokens.number(), tokens.number()))

    @classmethod
    def of(cls, tier: Tier, span: Span) -> "_RawTier":
        if isinstance(tier, IntervalTier):
            return cls(True, tier.name, Span(tier.edges[0], tier.edges[-1]), list(tier))
        times = tier.times.tolist()
        return cls(False, tier.name, span, list(map(Interval, times, times, tier.labels)))

    @property
    def kind(self) -> str:
        return "IntervalTier" if self.has_intervals else "TextTier"

    def read_entry(self, tokens: Tokens) -> None:
        start = tokens.number()
        end = tokens.number() if self.has_intervals else start
        self.entries.append(Interval(start, end, tokens.string()))

    def checked(self, path: Path, notify: Notify) -> Sequence[Tier]:
        if self.has_intervals:
            return checked_tiers(self.name, self.entries, self.span, path, notify)
        points = sorted(self.entries, key=lambda point: point.start)
        times = np.array([point.start for point in points], float)
        return [PointTier(self.name, times, tuple(point.label for point in points))]


def read_textgrid(path: Path, notify: Notify = warn) -> Labels:
    """Read a TextGrid in the long, short, chronological or binary form."""
    span, drafts = _read(path, notify)
    return Labels(span, tuple(tier for draft in drafts for tier in draft.checked(path, notify)))


def copy_textgrid(source: Path, target: Path, style: str, notify: Notify) -> None:
    """Change the form and mend real overlaps. Gaps and rounding are reported but stay."""
    span, drafts = _read(source, notify)
    copies = []
    for draft in drafts:
        if has_overlaps(draft.entries):
            copies += [_RawTier.of(tier, span) for tier in draft.checked(source, notify)]
            continue
        if draft.has_intervals:
            kept = with_original_times(draft.name, draft.entries, source, notify)
            draft.entries = kept or [Interval(*span, "")]
        copies.append(draft)
    _write(target, span, copies, style)


def _read(path: Path, notify: Notify) -> tuple[Span, list[_RawTier]]:
    tokens = Tokens(path)
    object_class = tokens.expect_class("TextGrid", "chronological")
    span = Span(tokens.number(), tokens.number())
    if span.length <= 0:
        raise EntonaError(
            "{path} ends at {end:g} s, which is not after its start.", path=path, end=span.end
        )
    drafts = _by_time(tokens) if object_class == "chronological" else _by_tier(tokens)
    tokens.finish(notify)
    return span, drafts


def _by_tier(tokens: Tokens) -> list[_RawTier]:
    drafts = []
    for _ in () if tokens.exhausted else tokens.count():
        drafts.append(_RawTier.read(tokens))
        for _ in tokens.count():
            drafts[-1].read_entry(tokens)
    return drafts


def _by_time(tokens: Tokens) -> list[_RawTier]:
    drafts = [_RawTier.read(tokens) for _ in tokens.count()]
    while not tokens.exhausted:
        tier = tokens.number()
        if tier % 1 or not 1 <= tier <= len(drafts):
            raise EntonaError(
                "{path} refers to tier {tier:g}, which it does not have.",
                path=tokens.path,
                tier=tier,
            )
        drafts[int(tier) - 1].read_entry(tokens)
    return drafts


def write_textgrid(path: Path, labels: Labels, *, style: str = "") -> None:
    """Write a TextGrid in the long form, or in the `style` short, chronological or binary."""
    drafts = [_RawTier.of(tier, labels.span) for tier in labels.tiers]
    _write(path, labels.span, drafts, style)


def _write(path: Path, span: Span, drafts: list[_RawTier], style: str) -> None:
    if style == "chronological":
        write_text(path, "\n".join([*_chronological_lines(span, drafts), ""]))
        return
    lines = [*header("TextGrid", *span), "tiers? <exists>", f"size = {len(drafts)}", "item []:"]
    for index, draft in enumerate(drafts, 1):
        lines.append(f"    item [{index}]:")
        lines += [" " * 8 + line for line in _tier_lines(draft)]
    write_object(path, lines, style)


def _tier_lines(draft: _RawTier) -> Iterator[str]:
    entries = "intervals" if draft.has_intervals else "points"
    yield f'class = "{draft.kind}"'
    yield f"name = {quoted(draft.name)}"
    yield f"xmin = {number(draft.span.start)}"
    yield f"xmax = {number(draft.span.end)}"
    yield f"{entries}: size = {len(draft.entries)}"
    for index, (start, end, label) in enumerate(draft.entries, 1):
        yield f"{entries} [{index}]:"
        if draft.has_intervals:
            yield f"    xmin = {number(start)}"
            yield f"    xmax = {number(end)}"
            yield f"    text = {quoted(label)}"
        else:
            yield f"    number = {number(start)}"
            yield f"    mark = {quoted(label)}"


def _chronological_lines(span: Span, drafts: list[_RawTier]) -> Iterator[str]:
    yield '"Praat chronological TextGrid text file"'
    yield f"{number(span.start)} {number(span.end)}   ! Time domain."
    yield f"{len(drafts)}   ! Number of tiers."
    for draft in drafts:
        yield " ".join([quoted(draft.kind), quoted(draft.name), *map(number, draft.span)])
    entries = [(entry, tier) for tier, draft in enumerate(drafts) for entry in draft.entries]
    for (start, end, label), tier in sorted(entries, key=lambda pair: pair[0].start):
        times = (start, end) if drafts[tier].has_intervals else (start,)
        yield " ".join([str(tier + 1), *map(number, times), quoted(label)])
