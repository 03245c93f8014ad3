"""Placing points on the boundaries of other tiers."""

import numpy as np

from engine.document.model import RecordedSource
from engine.edits.labels.tiers import NARROWEST, with_tier
from engine.speech.alphabets import alphabet_of
from engine.speech.errors import EntonaError
from engine.speech.phones import Manner
from engine.speech.tier_names import kind_of, owner_of
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier

_PROMINENCE = 0, 2, 1  # of no stress, primary stress and secondary stress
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


def holds_tones(tier: Tier) -> bool:
    return isinstance(tier, PointTier) and kind_of(tier.name) in ("tones", "tone", "tonos", "tons")


def place_in(labels: Labels, tier: Tier, span: Span) -> float:
    """Return where a new point goes for a selection: at its end, or for a tone in its main vowel.

    That is the vowel with the most stress, and of equals the longest.
    """
    phones = labels.phone_tiers.get(owner_of(tier.name)) or labels.phones
    if not (span.length and holds_tones(tier)):
        return span.end
    if phones is None:
        return span.middle
    alphabet = alphabet_of(phones)
    vowels = [
        (_PROMINENCE[alphabet.phone(each.label).stress], each.span.length, each.span.middle)
        for each in map(phones.__getitem__, phones.indices_in(span))
        if alphabet.manner(each.label) is Manner.VOWEL and span.start < each.span.middle < span.end
    ]
    return max(vowels)[-1] if vowels else span.middle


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
