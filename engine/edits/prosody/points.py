"""The points of a track's contour, as handles that a user drags."""

from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.contour import OFFSET, Contour
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.rounded_tops import helping_points
from engine.edits.prosody.shaping import is_drawn
from engine.speech.arrays import Bools, Floats, Ints
from engine.speech.tiers import Span

REACH = 0.18
"""Seconds on each side over which a new point pulls the natural curve with it."""

_LEAST_GAP = 0.002


class Points(NamedTuple):
    """Contour points as drawn: their indices in the contour, result times and edited values."""

    indices: Ints
    times: Floats
    values: Floats


def points_in(edited: EditedSentence, track: Track, span: Span) -> Points:
    """Return the points in `span` as they lie on the edited curve, without waiting for analysis."""
    contour, source = edited.contour(track), edited.source_span(span)
    measured = edited.base_trace(track, source, wait=False)
    inside = (contour.places >= source.start) & (contour.places <= source.end)
    indices = np.flatnonzero(inside & ~helping_points(contour, track))
    if not len(measured.times):
        return Points(indices[:0], np.empty(0), np.empty(0))
    places = contour.places[indices]
    values, shape = (
        np.interp(places, measured.times, v) for v in (measured.values, measured.shape)
    )
    result = contour.applied(Trace(places, values, shape, np.ones(len(places), bool)))
    return Points(indices, edited.time_map.to_result(places), result.values)


def add_point(edited: EditedSentence, track: Track, time: float) -> tuple[EditedSentence, int]:
    """Add a point that changes nothing yet. Return the edited sentence and the point's index."""
    place = round(float(edited.time_map.to_source(time)), 7)
    return _localised(edited, track, edited.contour(track).with_points([place]), place)


def grab_point(edited: EditedSentence, track: Track, index: int) -> tuple[EditedSentence, int]:
    """Prepare a point for dragging. Return the edited sentence and the point's new index."""
    contour = edited.contour(track)
    place = float(contour.places[index])
    return _localised(
        edited, track, _without(contour, helping_points(contour, track, place)), place
    )


def move_point(
    edited: EditedSentence, track: Track, index: int, seconds: float, amount: float
) -> EditedSentence:
    """Move a point later by `seconds`, though not past a neighbour, and up by `amount`."""
    contour = edited.contour(track)
    places, terms = contour.places.copy(), contour.terms.copy()
    limits = np.r_[-_LEAST_GAP, places, edited.speech.span.end + _LEAST_GAP]
    low, high = limits[index] + _LEAST_GAP, limits[index + 2] - _LEAST_GAP
    if seconds and low < high:
        time = edited.time_map.to_result(places[index]) + seconds
        places[index] = np.clip(edited.time_map.to_source(time), low, high)
    terms[index, OFFSET] += amount
    return edited.with_contour(track, Contour(places, terms))


def remove_point(edited: EditedSentence, track: Track, index: int) -> EditedSentence:
    contour = edited.contour(track)
    gone = helping_points(contour, track, contour.places[index])
    gone[index] = True
    return edited.with_contour(track, _without(contour, gone).pruned(Span(-1, -1)))


def _without(contour: Contour, gone: Bools) -> Contour:
    return Contour(contour.places[~gone], contour.terms[~gone])


def _localised(
    edited: EditedSentence, track: Track, contour: Contour, place: float
) -> tuple[EditedSentence, int]:
    """Add points on each side of `place` on an undrawn curve, so that dragging it stays local.

    Return the edited sentence and the index of the point at `place`.
    """
    if not is_drawn(contour.at([place])[0]):
        apart = contour.places - place
        sides = [s for s in (-1, 1) if not ((s * apart > 0) & (s * apart < 1.5 * REACH)).any()]
        holds = np.clip([place + side * REACH for side in sides], *edited.speech.span)
        contour = contour.with_points(holds.round(7))
    return edited.with_contour(track, contour), int(np.searchsorted(contour.places, place))
