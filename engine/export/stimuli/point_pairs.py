"""Finding which point of a track in one version of a sentence is which point in another."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import PROSODY, TIMBRE, Track
from engine.document.contour import SHAPE
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS
from engine.edits.prosody.shaping import is_drawn
from engine.speech.arrays import Floats, runs_of
from engine.speech.curve import Curve
from engine.speech.tiers import Span

_REACH = 0.3  # seconds; further apart, two points are the same only if there is no other to choose
_SAME = 1e-5  # seconds
_PROMINENCE = 1.0  # semitones by which a natural peak or valley stands out
_ALIKE = 2.0  # semitones within which a natural peak may be the one that was drawn


class _Landmark(NamedTuple):
    """A point of a contour, or a peak or valley of the natural F0, in source seconds.

    `slopes` are the signs of the edited curve's slope before and after it.
    """

    place: float
    value: float
    slopes: tuple[int, int]
    is_point: bool
    is_drawn: bool

    @property
    def turns(self) -> bool:
        return self.slopes[0] * self.slopes[1] < 0


class _Chain(NamedTuple):
    """Pairs of indices as a linked list, from the last back, with their total score."""

    score: float
    pair: tuple[int, int]
    before: "_Chain | None"


def paired_places(first: EditedSentence, last: EditedSentence, track: Track) -> Floats:
    """Return ordered rows of a place in `first` and the same place in `last`, in source seconds.

    Peaks pair with peaks and valleys with valleys. The rows reach from end to end of the sentence.
    """
    one, other, whole = first.contour(track), last.contour(track), first.speech.span
    if track not in (*PROSODY, *TIMBRE):  # a morph's spectra belong to their times
        return np.column_stack([whole, whole])
    places = np.unique(np.r_[whole, one.places, other.places])
    differs = np.abs(one.at(places) - other.at(places)).max(1) > 1e-6
    pairs = [(whole.start, whole.start)]
    for start, end in places[runs_of(differs[:-1] | differs[1:])].tolist():
        a, b = (_landmarks(each, track, Span(start, end)) for each in (first, last))
        indices = _with_lone_points(_best_pairs(a, b, TRACKS[track].finest), a, b)
        pairs += [(start, start), *((a[i].place, b[j].place) for i, j in indices), (end, end)]
    rows = np.array([*pairs, (whole.end, whole.end)])
    # Natural curve that is far from any moved point stays where it is.
    ends = np.column_stack([rows[:-1].max(1) + _REACH, rows[1:].min(1) - _REACH])
    held = ends[ends[:, 0] < ends[:, 1]].ravel()
    held = held[(one.at(held)[:, SHAPE] != 0) | (other.at(held)[:, SHAPE] != 0)]
    return np.unique(np.vstack([rows, np.column_stack([held, held])]), axis=0)


def natural_shape(edited: EditedSentence, track: Track, span: Span) -> Curve:
    """Return the shape that a track's edits apply to around source seconds, bridging its gaps."""
    around = np.clip([span.start - _REACH, span.end + _REACH], *edited.speech.span)
    trace = edited.base_trace(track, Span(*around.tolist()))
    return Curve(trace.times, trace.shape) if len(trace.times) else Curve(np.zeros(1), np.zeros(1))


def _landmarks(edited: EditedSentence, track: Track, span: Span) -> list[_Landmark]:
    from scipy.signal import find_peaks

    contour, natural = edited.contour(track), natural_shape(edited, track, span)

    def values_at(places: Floats) -> Floats:
        weight, _, offset = contour.at(places).T[:3]
        return np.asarray(weight * natural.at(places) + offset)

    places = contour.places
    if track is Track.PITCH:
        curve = values_at(natural.times)
        turns = np.hstack([find_peaks(s * curve, prominence=_PROMINENCE)[0] for s in (1, -1)])
        times = natural.times[turns]
        places = np.union1d(places, times[contour.at(times)[:, SHAPE] != 0])
    places = places[(places >= span.start) & (places <= span.end)]
    values = values_at(np.r_[span.start - 0.01, places, span.end + 0.01])
    rises = np.diff(values)
    signs = (np.sign(rises) * (np.abs(rises) > TRACKS[track].finest)).astype(int).tolist()
    return list(
        map(
            _Landmark,
            places.tolist(),
            values[1:-1].tolist(),
            pairwise(signs),
            np.isin(places, contour.places).tolist(),
            map(is_drawn, contour.at(places)),
        )
    )


def _likeness(a: _Landmark, b: _Landmark, finest: float) -> float:
    """Score how surely two landmarks are the same one; 0 means that they are not.

    An untouched point scores most, then a peak or valley that has moved, and then any other point.
    """
    apart, higher, same_kind = abs(a.place - b.place), abs(a.value - b.value), a.slopes == b.slopes
    if not (a.is_point and b.is_point):
        was_drawn = (a.is_drawn or b.is_drawn) and same_kind and a.turns and higher < _ALIKE
        return 1.2 * (1 - apart) * (1 - higher / _ALIKE / 4) * was_drawn
    if apart < _SAME:
        return 3.0 if higher < finest / 10 else 2.5 if same_kind and a.turns else 0.8
    if a.is_drawn != b.is_drawn or (a.turns and b.turns and not same_kind):
        return 0.0
    kind = 0.3 if not same_kind else 2.4 if a.turns else 0.7
    return kind * (1 - apart) / (1 + higher / (100 * finest))


def _best_pairs(
    a: Sequence[_Landmark], b: Sequence[_Landmark], finest: float
) -> list[tuple[int, int]]:
    """Return the pairs of indices, in order on both sides, whose likeness adds up to the most."""
    places = [each.place for each in b]
    best = [_Chain(0, (-1, -1), None)]  # entry j is the best chain that uses the first j of `b`
    for i, mark in enumerate(a):
        low, high = np.searchsorted(places, [mark.place - _REACH, mark.place + _REACH]).tolist()
        best += best[-1:] * (high + 1 - len(best))
        for j, before in enumerate(best[low:high], low):
            chain = _Chain(before.score + _likeness(mark, b[j], finest), (i, j), before)
            best[j + 1] = max(best[j + 1], best[j], chain, key=lambda each: each.score)
    pairs, last = [], best[-1]
    while last.before:
        pairs.append(last.pair)
        last = last.before
    return pairs[::-1]


def _with_lone_points(
    pairs: list[tuple[int, int]], a: Sequence[_Landmark], b: Sequence[_Landmark]
) -> list[tuple[int, int]]:
    """Also pair two points that are each the only one between the same two pairs."""
    found = list(pairs)
    for (i, j), (next_i, next_j) in pairwise([(-1, -1), *pairs, (len(a), len(b))]):
        ours = [k for k in range(i + 1, next_i) if a[k].is_point]
        theirs = [k for k in range(j + 1, next_j) if b[k].is_point]
        if len(ours) == len(theirs) == 1:
            found.append((ours[0], theirs[0]))
    return sorted(found)
