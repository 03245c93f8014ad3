"""Settling a difference between a recording's labels and another version of them.

The recording's labels are side A of the comparison. Whichever side is chosen, the result is
locked, as any correction by a person is.
"""

from collections import Counter
from dataclasses import replace

import numpy as np

from engine.corpus.comparison.labels import Comparison
from engine.corpus.comparison.tier_comparison import Difference, DifferenceKind, TierComparison
from engine.corpus.comparison.tier_pairs import PHONES
from engine.document.locks import SAME
from engine.document.model import RecordedSource
from engine.edits.labels.pushing import push_boundary, rejoin_words_and_phones
from engine.edits.labels.tiers import NARROWEST, with_tier
from engine.speech.alphabets import alphabet_of, convert_tier
from engine.speech.tiers import Interval, IntervalTier, PointTier, Span


def keep_mine(
    source: RecordedSource, tier: TierComparison, difference: Difference
) -> RecordedSource:
    """Lock what the recording has at a difference."""
    if tier.has_points:
        return source.corrected()
    if difference.kind is DifferenceKind.TIME:
        return source.corrected(locks=source.locks.with_boundaries(difference.span.start))
    return _locked(source, source.tiers.index(tier.tier), tier.a.span_of(difference.a))


def take_theirs(
    source: RecordedSource, comparison: Comparison, tier: TierComparison, difference: Difference
) -> RecordedSource:
    """Give the recording what the other version has at a difference.

    A word brings its phones, and a boundary takes along those that other tiers have at its time.
    """
    labels = source.speech.labels
    if isinstance(tier.tier, PointTier):
        points = _with_their_point(tier.tier, tier, difference)
        return with_tier(source, source.tiers.index(tier.tier), points)
    speaker = labels.speaker_of(tier.tier)
    words, phones = (
        None if speaker is None else comparison.of_tier(tiers.get(speaker))
        for tiers in (labels.word_tiers, labels.phone_tiers)
    )
    if difference.kind is DifferenceKind.TIME:
        return _take_boundary(source, tier, difference, phones if tier is words else None)
    if words and tier is phones and (whole := _word_difference_at(words, tier, difference)):
        tier, difference = words, whole
    return _take_intervals(source, tier, difference, phones if tier is words else None)


def _take_boundary(
    source: RecordedSource,
    tier: TierComparison,
    difference: Difference,
    phones: TierComparison | None,
) -> RecordedSource:
    """Move a boundary. A word's edge goes to another phone if the other version has it there."""
    position, index = source.tiers.index(tier.tier), difference.a.start
    old, new = difference.span.start, float(tier.b.spans[difference.b.start, 0])
    if phones:
        mine, theirs = phones.boundary_times.T
        room = tier.a.span_of(range(index - 1, index + 1))
        fits = (mine > room.start + SAME) & (mine < room.end - SAME) & (np.abs(mine - old) > SAME)
        for edge in mine[fits & (np.abs(theirs - new) <= SAME)].tolist():
            source, old = push_boundary(source, position, old, edge, alone=True), edge
    return push_boundary(source, position, old, new)


def _word_difference_at(
    words: TierComparison, phones: TierComparison, difference: Difference
) -> Difference | None:
    """Return the difference in the number of words or pauses that causes one in the phones."""
    if difference.kind is not DifferenceKind.COUNT and "" not in (
        phones.a.keys[difference.a.start],
        phones.b.keys[difference.b.start],
    ):
        return None
    mine, theirs = phones.a.span_of(difference.a), phones.b.span_of(difference.b)
    for each in words.differences(np.inf):
        adds_edge = any(
            span.start - SAME <= edge <= span.end + SAME
            for side, items, span in ((words.a, each.a, mine), (words.b, each.b, theirs))
            for edge in side.spans[items.start + 1 : items.stop, 0].tolist()
        )
        if adds_edge and _overlap(words.a.span_of(each.a), mine):
            return each
    return None


def _take_intervals(
    source: RecordedSource,
    tier: TierComparison,
    difference: Difference,
    phones: TierComparison | None,
) -> RecordedSource:
    """Replace the intervals of a difference, and with words also the `phones` inside them."""
    mine, theirs = tier.a.span_of(difference.a), tier.b.span_of(difference.b)
    position = source.tiers.index(tier.tier)
    patches = {position: _their_intervals(tier, theirs)}
    if phones:
        patches[source.tiers.index(phones.tier)] = _their_intervals(phones, theirs)
    # The outer edges are differences of their own, and move only to make room.
    inner = [each.start for patch in patches.values() for each in patch[1:]]
    if inner and max(inner) > mine.end - NARROWEST:
        source = push_boundary(source, position, mine.end, theirs.end)
        mine = Span(mine.start, theirs.end)
    if inner and min(inner) < mine.start + NARROWEST:
        source = push_boundary(source, position, mine.start, theirs.start)
        mine = Span(theirs.start, mine.end)
    before, locks = source.speech.labels, source.locks.without_inside(mine)
    tiers = list(source.tiers)
    for number, patch in patches.items():
        old, edges = tiers[number], [mine.start, *(each.start for each in patch[1:]), mine.end]
        assert isinstance(old, IntervalTier)
        new = IntervalTier(old.name, np.array(edges), tuple(each.label for each in patch))
        tiers[number] = old.overlaid(new)
    source = source.corrected(tiers=tiers, locks=locks if tier.role else source.locks)
    source = rejoin_words_and_phones(source, before, position, mine)
    for number in patches:
        source = _locked(source, number, mine)
    return source


def _their_intervals(tier: TierComparison, span: Span) -> list[Interval]:
    """Return the other version's intervals in `span`, in this one's alphabet and pause label."""
    own, theirs = tier.tier, tier.b
    assert isinstance(own, IntervalTier)
    edges = np.r_[theirs.spans[:, 0], theirs.spans[-1, 1]]
    other = IntervalTier(own.name, edges, theirs.labels)
    if tier.role == PHONES:
        other = convert_tier(other, alphabet_of(own))
    pauses = Counter(own.labels[i + 1] for i in np.flatnonzero(own.pauses[1:-1]))
    pause = max(pauses, key=pauses.__getitem__, default="")
    outer = {i: own.labels[at] for i, at in ((0, 0), (len(other) - 1, -1)) if own.pauses[at]}
    return [
        other[i] if theirs.keys[i] else other[i]._replace(label=outer.get(i, pause))
        for i in other.indices_in(span)
    ]


def _with_their_point(own: PointTier, tier: TierComparison, difference: Difference) -> PointTier:
    points = list(zip(own.times.tolist(), own.labels, strict=True))
    mine = [points.pop(index) for index in difference.a]
    for index in difference.b:
        time, label = float(tier.b.spans[index, 0]), tier.b.labels[index]
        if difference.kind is DifferenceKind.TIME:
            label = mine[0][1]
        elif difference.kind is DifferenceKind.LABEL:
            time = mine[0][0]
        # A tier cannot hold two points at one time, so one that is in the way is replaced.
        points = sorted([*(each for each in points if abs(each[0] - time) > SAME), (time, label)])
    times = np.array([time for time, _ in points], float)
    return replace(own, times=times, labels=tuple(label for _, label in points))


def _locked(source: RecordedSource, position: int, span: Span) -> RecordedSource:
    """Lock the boundaries that a tier has inside `span`, and the labels of words and phones."""
    tier, locks = source.tiers[position], source.locks
    assert isinstance(tier, IntervalTier)
    inside = [tier[index] for index in tier.indices_in(span)]
    locks = locks.with_boundaries(*(each.start for each in inside[1:]))
    labels = source.speech.labels
    for each in inside if labels.is_segments(tier) or labels.is_words(tier) else ():
        locks = locks.with_label(each.span.middle)
    return source.corrected(locks=locks)


def _overlap(one: Span, other: Span) -> bool:
    return min(one.end, other.end) - max(one.start, other.start) > SAME
