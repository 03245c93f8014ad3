"""The labels of parts of several sounds in a row."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.speech.alphabets import in_one_alphabet
from engine.speech.arrays import Floats, Ints
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier

_SLIVER = 0.015  # seconds of an interval that a join, moved to a pitch mark, may leave behind
_ROUNDING = 1e-6


class LabelsPart(NamedTuple):
    """The labels of `span`. If it `continues` the part before, so may its first intervals."""

    labels: Labels
    span: Span
    continues: bool = False


class JoinedTier(NamedTuple):
    """A joined tier, with each interval's part and its index in that part's own tier."""

    tier: IntervalTier
    parts: Ints
    indices: Ints


def joined_labels(parts: Sequence[LabelsPart], edges: Floats) -> Labels:
    """Join the tiers that have the same name and kind. Part `i` begins at `edges[i]` seconds."""
    keyed = {part.labels: tiers_by_key(part.labels) for part in parts}
    tiers: list[Tier] = []
    for key in dict.fromkeys(key for each in keyed.values() for key in each):
        (kind, name, _), own = key, [keyed[part.labels].get(key) for part in parts]
        if kind is PointTier:
            tiers.append(_joined_points(name, own, parts, edges))
        else:
            is_words = any(
                key in each and labels.is_words(each[key]) for labels, each in keyed.items()
            )
            if any(key in each and labels.is_phones(each[key]) for labels, each in keyed.items()):
                converted = in_one_alphabet([tier for tier in own if tier])
                own = [tier and converted.get(tier, tier) for tier in own]
            tiers.append(joined_intervals(name, own, parts, edges, is_words=is_words).tier)
    return Labels(Span(0, float(edges[-1])), tuple(tiers))


def tiers_by_key(labels: Labels) -> dict[tuple[type, str, int], Tier]:
    """Return the tiers by kind, name and number, as a file may have two of one name."""
    seen: Counter[str] = Counter()
    keyed: dict[tuple[type, str, int], Tier] = {}
    for tier in labels.tiers:
        keyed[type(tier), tier.name, seen[tier.name]] = tier
        seen[tier.name] += 1
    return keyed


def _joined_points(
    name: str, tiers: Sequence[Tier | None], parts: Sequence[LabelsPart], edges: Floats
) -> PointTier:
    times, labels = [np.empty(0)], list[str]()
    for tier, (whole, span, _), edge in zip(tiers, parts, edges, strict=False):
        if isinstance(tier, PointTier):
            end = np.inf if span.end >= whole.span.end else span.end
            inside = slice(*np.searchsorted(tier.times, [span.start, end]))
            times.append(tier.times[inside] - span.start + edge)
            labels += tier.labels[inside]
    return PointTier(name, np.concatenate(times), tuple(labels))


def joined_intervals(
    name: str,
    tiers: Sequence[Tier | None],
    parts: Sequence[LabelsPart],
    edges: Floats,
    *,
    is_words: bool,
) -> JoinedTier:
    """Join one tier of each part, with a blank where a part has none.

    An interval whose middle is cut out stays one interval, and a sliver of one disappears. If the
    tier `is_words`, a word of which less than half is left loses its label.
    """
    rows = _Rows(name, tiers, parts, edges)
    kept = np.delete(np.arange(len(rows.starts)), rows.continued)
    lengths = np.diff(rows.starts[kept], append=edges[-1])
    is_sliver = lengths < np.minimum(_SLIVER, rows.full_lengths[kept] / 2)
    if not is_sliver.all():
        kept, lengths = kept[~is_sliver], lengths[~is_sliver]
    is_lost = is_words & (lengths < rows.full_lengths[kept] / 2)
    is_blank = rows.tier.pauses[kept] | is_lost
    is_new = np.r_[True, ~(is_blank[1:] & is_blank[:-1])]
    origins, kept = np.where(is_lost, -1, kept)[is_new], kept[is_new]
    tier = rows.tier.rearranged(np.r_[0, rows.starts[kept[1:]], edges[-1]], origins)
    return JoinedTier(tier, rows.parts[kept], rows.indices[kept])


class _Rows:
    """Every interval that a part overlaps. Those in `continued` are the rest of the one before."""

    def __init__(
        self, name: str, tiers: Sequence[Tier | None], parts: Sequence[LabelsPart], edges: Floats
    ) -> None:
        columns, labels = [], list[str]()
        self.continued: list[int] = []
        before: tuple[IntervalTier, int, float] | None = None  # the interval that was cut short
        for number, (given, (_, span, continues)) in enumerate(zip(tiers, parts, strict=True)):
            tier = given if isinstance(given, IntervalTier) else IntervalTier.of(name, (), span)
            first = tier.index_at(span.start + _ROUNDING)
            stop = max(tier.index_at(span.end - _ROUNDING), first) + 1
            own = tier.edges[first : stop + 1]
            is_open = own[0] < span.start - _ROUNDING and labels[-1:] == [tier.labels[first]]
            if (
                before
                and is_open
                and (continues or (before[:2] == (tier, first) and before[2] <= span.start))
            ):
                self.continued.append(len(labels))
            before = (tier, stop - 1, span.end) if own[-1] > span.end + _ROUNDING else None
            labels += tier.labels[first:stop]
            starts = own[:-1] + (edges[number] - span.start)
            starts[0] = edges[number]
            sure = np.ones(len(starts)) if tier.confidence is None else tier.confidence[first:stop]
            numbers, indices = np.full(len(starts), number), np.arange(first, stop)
            columns.append((starts, np.diff(own), numbers, indices, sure, tier.pauses[first:stop]))
        joined = map(np.concatenate, zip(*columns, strict=True))
        self.starts, self.full_lengths, self.parts, self.indices, sure, pauses = joined
        is_scored = any(isinstance(t, IntervalTier) and t.confidence is not None for t in tiers)
        self.tier = IntervalTier(
            name, np.append(self.starts, edges[-1]), tuple(labels), sure if is_scored else None
        )
        vars(self.tier)["pauses"] = pauses  # finding them again in an hour's labels is slow
