"""Placing points on the boundaries of other tiers."""

import numpy as np

from engine.document.model import RecordedSource
from engine.edits.labels.tiers import NARROWEST, with_tier
from engine.speech.errors import EntonaError
from engine.speech.tier_names import owner_of
from engine.speech.tiers import IntervalTier, Labels, PointTier, Tier

_FARTHEST = 0.03  # seconds; no snap moves a point further, however far the view is zoomed out


def snapped(labels: Labels, time: float, reach: float) -> float:
    """Return the boundary within `reach` seconds of `time`, or else `time`.

    A word's boundary comes before any other. The middle half of each interval never snaps, so
    that an accent can be put inside a short vowel.
    """
    tiers = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]
    for group in (labels.word_tiers.values(), tiers):
        near = [
            edge
            for start, end, _ in (tier[tier.index_at(time)] for tier in group)
            for edge in (start, end)
            if abs(edge - time) <= min(reach, _FARTHEST, (end - start) / 4)
        ]
        if near:
            return min(near, key=lambda edge: abs(edge - time))
    return time


def words_for(labels: Labels, tier: Tier) -> list[IntervalTier]:
    """Return the words of the speaker that a tier is named after, or else those of everyone."""
    own = labels.word_tiers.get(owner_of(tier.name))
    return [own] if own else list(labels.word_tiers.values())


def at_word_ends(labels: Labels, tier: PointTier) -> PointTier:
    """Return the tier with a blank point at the end of each word that has none.

    A label in brackets, such as [laugh] or <breath>, is not a word.
    """
    points = dict(zip(tier.times.tolist(), tier.labels, strict=True))
    taken = np.r_[-np.inf, tier.times, np.inf]
    for words in words_for(labels, tier):
        ends = np.array([end for _, end, label in words.spoken() if label[0] not in "[<({"])
        after = taken.searchsorted(ends)
        is_free = np.minimum(taken[after] - ends, ends - taken[after - 1]) >= NARROWEST
        points |= dict.fromkeys(ends[is_free].tolist(), "")
        taken = np.union1d(taken, ends[is_free])
    times = sorted(points)
    return PointTier(tier.name, np.array(times, float), tuple(points[time] for time in times))


def add_at_word_ends(source: RecordedSource, position: int) -> RecordedSource:
    """Add the points of `at_word_ends` to the point tier at `position`."""
    labels, tier = source.speech.labels, source.tiers[position]
    assert isinstance(tier, PointTier)
    if not labels.word_tiers:
        raise EntonaError("This recording has no tier of words; align its transcript first.")
    filled = at_word_ends(labels, tier)
    if len(filled.times) == len(tier.times):
        raise EntonaError("Every word already has a point at its end.")
    return with_tier(source, position, filled)
