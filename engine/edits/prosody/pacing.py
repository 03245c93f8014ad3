"""Changing how long things last: stretches, pauses and cuts."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from engine.document.edited_sentence import EditedSentence
from engine.speech.alphabets import alphabet_of
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.phones import Manner
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

SHORTEST = 0.005  # the least seconds that a span or a sentence may shrink to
LONGEST_PAUSE = 600.0
MOST_STRETCH = 50.0
_SNAP = 0.0005  # seconds; nearer corners than this differ only by rounding

# How readily each kind of sound changes its length, as when a speaker changes pace.
_ELASTICITY = {
    Manner.PAUSE: 1.3,
    Manner.VOWEL: 1.0,
    Manner.UNKNOWN: 1.0,
    Manner.NASAL: 0.6,
    Manner.APPROXIMANT: 0.6,
    Manner.FRICATIVE: 0.55,
    Manner.STOP: 0.3,
}


def fit(
    edited: EditedSentence, span: Span, seconds: float, *, even: bool = False
) -> EditedSentence:
    """Make `span` last `seconds`. Pauses and vowels take most of the change, unless `even`."""
    if seconds < SHORTEST:
        raise EntonaError(
            "Give a length of at least {shortest:g} ms, or cut the part out.",
            shortest=SHORTEST * 1000,
        )
    if even or span.length < _SNAP:
        return warp(edited, span, [span.start, span.start + seconds])
    segments = edited.segments
    inside = segments.indices_in(span)
    edges = np.r_[span.start, segments.edges[inside.start + 1 : inside.stop], span.end]
    pauses = edited.silences(inside)
    alphabet = alphabet_of(edited.speech.segments)
    manners = [alphabet.manner(segments.labels[index]) for index in inside]
    lengths = distribute_duration(np.diff(edges), manners, seconds)
    return resize(edited, edges, lengths, pauses)


def set_rate(
    edited: EditedSentence, span: Span, rate: float, *, even: bool = False
) -> EditedSentence:
    """Multiply the speaking rate of `span` by `rate`; above 1 is faster."""
    return fit(edited, span, max(span.length / rate, SHORTEST), even=even)


def resize(
    edited: EditedSentence, edges: Floats, lengths: Floats, pauses: ArrayLike
) -> EditedSentence:
    """Give the parts between `edges` new `lengths`, in seconds.

    A pause is not stretched, which would smear a breath or the end of a word: room tone is added
    in its middle, or its middle is cut out.
    """
    old = np.diff(edges)
    kept = np.where(pauses, np.minimum(old, lengths) / 2, 0)
    before = np.column_stack([kept, old - 2 * kept, kept]).ravel()
    after = np.column_stack([kept, lengths - 2 * kept, kept]).ravel()
    return warp(edited, *(edges[0] + np.r_[0, np.cumsum(steps)] for steps in (before, after)))


def insert_pause(edited: EditedSentence, time: float, seconds: float) -> EditedSentence:
    return warp(edited, [time, time], [time, time + seconds])


def closing_pause(edited: EditedSentence) -> Span:
    """Return the span of the sentence's final pause, which is empty if it ends in sound."""
    last = len(edited.segments) - 1
    is_pause = edited.sentence.source.voice is not None and edited.segments.pauses[last]
    is_pause = is_pause or (last and edited.silences(range(last, last + 1))[0])
    return edited.segments[last].span if is_pause else Span(edited.span.end, edited.span.end)


def set_closing_pause(edited: EditedSentence, seconds: float) -> EditedSentence:
    return resize(edited, np.array(closing_pause(edited)), np.array([seconds]), [True])


def cut(edited: EditedSentence, span: Span) -> EditedSentence:
    """Cut out `span`. In voiced sound it widens to whole cycles, so its sides meet in phase."""
    source = edited.source_span(span)
    acoustics = edited.speech.acoustics
    before, after = (acoustics.marks(Span(time, time)) for time in source)
    before, after = before[before <= source.start][-1:], after[after >= source.end][:1]
    widened = np.r_[before, after]
    if (
        source.length
        and len(widened) == 2
        and np.abs(widened - source).max() < LONGEST_PERIOD * 0.75
    ):
        in_result = edited.time_map.to_result(widened)
        if np.abs(in_result - span).max() < 5 * LONGEST_PERIOD:  # not across an added pause
            span = Span(*in_result)
    return warp(edited, span, [span.start, span.start])


def reset_timing(edited: EditedSentence, span: Span) -> EditedSentence:
    """Restore the original timing of `span`, removing added pauses and undoing adjacent cuts."""
    old = edited.frame_map
    start, end = _snapped(np.rint(np.array(span) * edited.rate), edited)
    first, last = np.rint([old.to_source(start, "left"), old.to_source(end)])
    before, after = old.result < start, old.result > end
    source = np.r_[old.source[before], first, last, old.source[after]]
    result = np.r_[
        old.result[before], start, np.r_[end, old.result[after]] + last - first - end + start
    ]
    return edited.with_frame_map(TimeMap(source, result))


def warp(edited: EditedSentence, old: ArrayLike, new: ArrayLike) -> EditedSentence:
    """Move each `old` time to its `new` one. The first stays fixed, and later sound follows."""
    before, after = (np.rint(np.asarray(times, float) * edited.rate) for times in (old, new))
    end = edited.frame_map.result[-1]
    snapped = np.clip(_snapped(before, edited), 0, end)
    after = np.maximum.accumulate(_adjust_for_snap(before, snapped, after))
    later = TimeMap(np.r_[0, snapped, end], np.r_[0, after, after[-1] + end - snapped[-1]])
    return edited.with_frame_map(_checked(edited.frame_map.then(later), edited.rate))


def _adjust_for_snap(before: Floats, snapped: Floats, after: Floats) -> Floats:
    """Correct `after` for the snapping, so that unchanged parts stay so and cuts stay cuts."""
    old, new = np.diff(before), np.diff(after)
    lengths = np.where(np.abs(new - old) <= 1, np.diff(snapped), new)
    return np.cumsum(np.append(snapped[0], lengths))


def _snapped(frames: Floats, edited: EditedSentence) -> Floats:
    corners = edited.frame_map.result
    following = np.clip(np.searchsorted(corners, frames), 1, len(corners) - 1)
    nearer = np.where(frames - corners[following - 1] < corners[following] - frames, -1, 0)
    nearest = corners[following + nearer]
    return np.where(np.abs(nearest - frames) <= _SNAP * edited.rate, nearest, frames)


def _checked(frame_map: TimeMap, rate: int) -> TimeMap:
    taken, given = np.diff(frame_map.source), np.diff(frame_map.result)
    if frame_map.result[-1] < min(SHORTEST * rate - 1, frame_map.source[-1]):
        raise EntonaError("That would leave nothing; delete the sentence from the script instead.")
    if (given[taken == 0] > LONGEST_PAUSE * rate).any():
        raise EntonaError(
            "A pause may last up to {longest_pause:g} s.", longest_pause=LONGEST_PAUSE
        )
    if (given > MOST_STRETCH * (taken + 1))[taken > 0].any():
        raise EntonaError(
            "A sound may be stretched to {most_stretch:g} times its length at most.",
            most_stretch=MOST_STRETCH,
        )
    return frame_map


def distribute_duration(lengths: Floats, manners: Sequence[Manner], total: float) -> Floats:
    """Scale each length by exp(k × its elasticity), with k such that they add up to `total`."""
    k, elasticity = 0.0, np.array([_ELASTICITY[manner] for manner in manners])
    for _ in range(20):  # Newton's method on the logarithm of the sum, which is nearly straight
        grown = lengths * np.exp(k * elasticity)
        k -= np.log(grown.sum() / total) * grown.sum() / (grown @ elasticity)
    return np.asarray(grown * total / grown.sum())
