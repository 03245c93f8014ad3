"""Reshaping a track over a span. Amounts are in the unit that `TRACKS` gives for it."""

from collections.abc import Callable

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.contour import DETAIL, OFFSET, SHAPE, Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import mean_of
from engine.document.tracks import TRACKS
from engine.edits.prosody.melody import melody_of
from engine.signal.windows import smoothed
from engine.speech.arrays import Floats
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

FINE = {track: spec.finest for track, spec in TRACKS.items()}
_SMOOTHING = 0.15  # seconds
_STEP = 0.005


def shift(edited: EditedSentence, span: Span, track: Track, amount: float) -> EditedSentence:
    return transformed(edited, span, track, lambda terms: terms + np.array([0, 0, amount]))


def set_mean(edited: EditedSentence, span: Span, track: Track, value: float) -> EditedSentence:
    amount, shifted = 0.0, edited
    for _ in range(4):  # the ramps at the edges take a little of each shift
        amount += value - _mean(shifted, span, track)
        shifted = shift(edited, span, track, amount)
    return shifted


def set_change(edited: EditedSentence, span: Span, track: Track, amount: float) -> EditedSentence:
    """Shift `span` so that its mean differs from the original's by `amount`."""
    return set_mean(edited, span, track, mean_of(track, edited.traces(track, span)[0]) + amount)


def scale_range(edited: EditedSentence, span: Span, track: Track, factor: float) -> EditedSentence:
    """Widen or narrow the curve's shape about its mean. Its fine detail stays as it is."""
    mean = float(_trace(edited, span, track).shape.mean())
    scale, offset = np.array([factor, 1, factor]), np.array([0, 0, (1 - factor) * mean])
    return transformed(edited, span, track, lambda terms: terms * scale + offset)


def flatten(
    edited: EditedSentence, span: Span, track: Track, *, detail: bool = False
) -> EditedSentence:
    level = np.full(2, _trace(edited, span, track).shape.mean())
    return draw(edited, track, Curve(np.array(span), level), detail=detail)


def erase(edited: EditedSentence, span: Span, track: Track) -> EditedSentence:
    """Restore the original curve over `span`."""
    neutral = edited.sentence.edits.contour(track).neutral
    return transformed(edited, span, track, lambda terms: np.tile(neutral, (len(terms), 1)))


def set_microprosody(edited: EditedSentence, span: Span, *, keep: bool) -> EditedSentence:
    weights, terms_ = np.array([1, 0, 1]), np.array([0, float(keep), 0])
    return transformed(edited, span, Track.PITCH, lambda terms: terms * weights + terms_)


def smooth(
    edited: EditedSentence, span: Span, track: Track, *, detail: bool = False
) -> EditedSentence:
    """Smooth the curve over `span`. Each call smooths it further."""
    around = _trace(edited, Span(span.start - _SMOOTHING, span.end + _SMOOTHING), track)
    width = round(_SMOOTHING / _STEP) // 2 * 2 + 1
    times = np.arange(span.start - _SMOOTHING, span.end + _SMOOTHING, _STEP)
    even = Curve(times, smoothed(np.interp(times, around.times, around.shape), width))
    inside = np.r_[span.start, times[(times > span.start) & (times < span.end)], span.end]
    return draw(
        edited, track, Curve(inside, even.at(inside)).simplified(FINE[track] / 2), detail=detail
    )


def stylise(
    edited: EditedSentence, span: Span, track: Track, tolerance: float, *, detail: bool = False
) -> EditedSentence:
    """Replace the shape with a few straight lines that stay within `tolerance` of it.

    For F0, the spikes and dips that consonants cause are left out first.
    """
    trace = _trace(edited, span, track)
    shape = melody_of(edited, span) if track is Track.PITCH else Curve(trace.times, trace.shape)
    times = np.union1d(shape.times, trace.times[[0, -1]])  # it is level over disturbed ends
    points = Curve(times, shape.at(times)).simplified(tolerance)
    return draw(edited, track, points, detail=detail)


def draw(
    edited: EditedSentence, track: Track, curve: Curve, *, detail: bool = False
) -> EditedSentence:
    """Replace the shape with `curve`. Energy keeps its fine detail; F0 only with `detail`."""
    places, values = _in_source(edited, curve)
    terms = np.zeros((len(places), 3))
    terms[:, DETAIL] = detail or track is Track.ENERGY
    terms[:, OFFSET] = values
    return _patched(edited, track, Contour(places, terms), TRACKS[track].ramp * 2)


def bend(edited: EditedSentence, track: Track, change: Curve) -> EditedSentence:
    """Add the curve `change` to the track."""
    places, values = _in_source(edited, change)
    contour = edited.contour(track).with_points(places)
    inside = (contour.places >= places[0]) & (contour.places <= places[-1])
    terms = contour.terms[inside]
    terms[:, OFFSET] += np.interp(contour.places[inside], places, values)
    return _patched(edited, track, Contour(contour.places[inside], terms), TRACKS[track].ramp * 2)


def is_drawn(terms: Floats) -> bool:
    """Return whether these contour terms leave nothing of the original shape."""
    return bool(abs(terms[SHAPE]) < 1e-9)


def transformed(
    edited: EditedSentence, span: Span, track: Track, change: Callable[[Floats], Floats]
) -> EditedSentence:
    """Apply `change` to the rows of contour terms over `span`, with a ramp at each edge."""
    source, contour = edited.source_span(span), edited.contour(track)
    if source.length <= 0:
        return edited
    # The ramp is centred on the edge, so those of two neighbouring spans add up to a straight line.
    ramp = min(TRACKS[track].ramp, source.length / 4)
    start = source.start + ramp if span.start > 0 else 0
    end = source.end - ramp if span.end < edited.span.end else edited.speech.span.end
    places = np.r_[start, contour.places[(contour.places > start) & (contour.places < end)], end]
    return _patched(edited, track, Contour(places, change(contour.at(places))), 2 * ramp)


def _patched(edited: EditedSentence, track: Track, patch: Contour, ramp: float) -> EditedSentence:
    patch = patch.moved(lambda places: places.round(7))
    reach = np.clip([patch.places[0] - ramp, patch.places[-1] + ramp], *edited.speech.span).round(7)
    return edited.with_contour(track, edited.contour(track).patched(patch, Span(*reach)))


def _in_source(edited: EditedSentence, curve: Curve) -> tuple[Floats, Floats]:
    """Return the curve's source times and values, with extra points where the tempo changes."""
    corners = edited.time_map.result
    inner = corners[(corners > curve.times[0]) & (corners < curve.times[-1])]
    times = np.union1d(np.clip(curve.times, *edited.span), inner)
    both_sides = np.column_stack([edited.time_map.to_source(times, s) for s in ("left", "right")])
    places, first = np.unique(both_sides.round(7), return_index=True)
    return places, curve.at(times)[first // 2]


def _trace(edited: EditedSentence, span: Span, track: Track) -> Trace:
    trace = edited.trace(track, span)
    if not len(trace.times):
        raise NoPitchError
    return trace


def _mean(edited: EditedSentence, span: Span, track: Track) -> float:
    return mean_of(track, _trace(edited, span, track))


class NoPitchError(EntonaError):
    """Raised when an edit needs a curve to change, and the span has no voiced sound."""

    def __init__(self) -> None:
        super().__init__("There is no voice to change here; select a part with speech in it.")
