"""Finding the target that a factor moves."""

from collections.abc import Sequence
from itertools import compress

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.shaping import is_drawn
from engine.edits.prosody.targets import Target, target_at, targets_of, value_of
from engine.speech.tiers import Span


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
    return target_at(edited, track, float(trace.times[_highest_peak(trace.shape.tolist())]))


def _highest_peak(values: Sequence[float]) -> int:
    from scipy.signal import find_peaks

    peaks = find_peaks(values)[0].tolist() or range(len(values))
    return int(max(peaks, key=values.__getitem__))
