"""Finding the target that a factor moves."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.melody import melody_of
from engine.edits.prosody.shaping import is_drawn
from engine.edits.prosody.targets import Target, target_at, targets_of, value_of
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

# Seconds of voice on each side of a natural F0 peak. Nearer to a voiceless sound, a peak is often
# that consonant's doing, and would be lost in it when moved.
_ROOM = 0.06


def targets_in(edited: EditedSentence, track: Track, span: Span) -> list[Target]:
    targets = targets_of(edited, track)
    times = edited.time_map.to_result(edited.speech.times_at([each.anchor for each in targets]))
    return list(compress(targets, (times >= span.start - 1e-6) & (times <= span.end + 1e-6)))


def peak_in(edited: EditedSentence, track: Track, span: Span) -> Target | None:
    """Return the highest drawn target in `span`, or else the curve's own peak if it has a curve."""
    inside = targets_in(edited, track, span)
    terms = edited.contour(track).at(edited.speech.times_at([each.anchor for each in inside]))
    if drawn := list(compress(inside, map(is_drawn, terms))):
        return max(drawn, key=lambda each: value_of(edited, each))
    trace = edited.trace(track, span)
    if not len(trace.times):
        return None
    times, values = trace.times, trace.shape
    if track is Track.PITCH:
        times = _well_voiced(edited, span, times)
        values = melody_of(edited, span).at(times)
    return target_at(edited, track, float(times[_highest_peak(values.tolist())]))


def _well_voiced(edited: EditedSentence, span: Span, times: Floats) -> Floats:
    """Keep the times that have enough voice on both sides, or else the one that has most."""
    around = edited.trace(Track.PITCH, Span(span.start - 2 * _ROOM, span.end + 2 * _ROOM))
    ends = around.times[~around.joined | ~np.roll(around.joined, 1)]
    room = np.abs(np.subtract.outer(times, ends)).min(1, initial=_ROOM)
    return times[np.flatnonzero(room == room.max())]


def _highest_peak(values: Sequence[float]) -> int:
    from scipy.signal import find_peaks

    peaks = find_peaks(values)[0].tolist() or range(len(values))
    return int(max(peaks, key=values.__getitem__))
