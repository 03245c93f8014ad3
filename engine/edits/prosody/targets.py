"""Targets: points of a track whose time and value are given as numbers.

A dragged point adds to the natural curve, whose own peak may lie elsewhere. A target is joined to
its neighbours by straight lines instead, so that it can be measured where it was put.
"""

from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS
from engine.edits.prosody.points import REACH, remove_point
from engine.edits.prosody.rounded_tops import helping_points, with_rounded_top
from engine.edits.prosody.shaping import NoPitchError, is_drawn
from engine.speech.arrays import Bools, Floats
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_SAME = 1e-5  # seconds; nearer places are one
_NEAREST = 0.002  # seconds between a target and its neighbour
_RAMP = 2 * TRACKS[Track.PITCH].ramp  # seconds in which lines give way to the natural curve
_CONTEXT = 1.0  # seconds searched for measured values on each side of a place


class Target(NamedTuple):
    """A place on a track of one sentence, whether or not the contour has a point there yet.

    It is an anchor (see `Speech.anchors_at`), so it follows its segment when durations change.
    """

    track: Track
    anchor: float


def target_at(edited: EditedSentence, track: Track, time: float) -> Target:
    """Return the place on `track` that is heard at `time`, or a point that is within 1 ms of it."""
    places = edited.contour(track).places
    apart = np.abs(edited.time_map.to_result(places) - time)
    is_point = apart.min(initial=np.inf) < _NEAREST / 2
    place = places[apart.argmin()] if is_point else edited.time_map.to_source(time)
    return Target(track, float(edited.speech.anchors_at(place)))


def targets_of(edited: EditedSentence, track: Track) -> list[Target]:
    """List a track's points in order, without those that only join an edit to what is around it."""
    if track is Track.MORPH:  # its points hold spectra, which cannot be typed or moved
        return []
    contour = edited.contour(track)
    drawn = np.array([is_drawn(terms) for terms in contour.terms], bool)
    close = np.diff(contour.places) < _RAMP + _SAME
    is_ramp = np.zeros(len(contour), bool)
    is_ramp[:-1] |= close & drawn[1:] & ~drawn[:-1]
    is_ramp[1:] |= close & drawn[:-1] & ~drawn[1:]
    places = contour.places[
        ~(is_ramp | helping_points(contour, track) | _at_tempo_change(edited, contour))
    ]
    return [Target(track, anchor) for anchor in edited.speech.anchors_at(places).tolist()]


def time_of(edited: EditedSentence, target: Target) -> float:
    """Return the second at which a target is heard."""
    return float(edited.time_map.to_result(_place_of(edited, target)))


def value_of(edited: EditedSentence, target: Target, *, wait: bool = True) -> float:
    """Return the edited curve's value at a target in the track's unit, or NaN if it has none."""
    place, contour = _place_of(edited, target), edited.contour(target.track)
    return float(contour.applied(_measured(edited, target.track, place, wait=wait)).values[0])


def set_target(
    edited: EditedSentence, target: Target, time: float | None = None, value: float | None = None
) -> tuple[EditedSentence, Target]:
    """Give a target a `time` in seconds and a `value` in its track's unit (F0: semitones).

    What is not given stays. Points that the target passes are removed. Return the edited sentence
    and the target's new place.
    """
    track, old = target.track, _place_of(edited, target)
    value = value_of(edited, target) if value is None else value
    if time is not None and not -_SAME <= time <= edited.span.end + _SAME:
        raise EntonaError(
            "A target cannot be at {time:.3f} s, as the sentence lasts {length:.3f} s.",
            time=time,
            length=edited.span.end,
        )
    if time is not None and edited.is_added_pause(time):
        raise EntonaError("A target cannot be at {time:.3f} s, in an added pause.", time=time)
    new = old if time is None else round(float(edited.time_map.to_source(time)), 7)
    contour = edited.contour(track)
    others = contour.places[
        ~(helping_points(contour, track, old) | _at_tempo_change(edited, contour))
    ]
    before, after = (_neighbour(edited, contour, others, old, new, side) for side in (-1, 1))
    corners = {each: _drawn_terms(edited, track, each) for each in (before, after)}
    corners[new] = _drawn_terms(edited, track, new, value)
    places = np.array(sorted(corners))
    heard = Contour(edited.time_map.to_result(places), np.array([corners[p] for p in places]))
    if track is Track.PITCH:
        heard = with_rounded_top(heard, float(edited.time_map.to_result(new)))
    lines = _in_source(edited, heard)
    moved = Target(track, float(edited.speech.anchors_at(new)))
    return edited.with_contour(track, _spliced(contour, lines, edited.speech.span)), moved


def remove_target(edited: EditedSentence, target: Target) -> EditedSentence:
    """Remove the point at a target's place, if there is one."""
    found = np.abs(edited.contour(target.track).places - _place_of(edited, target)) < _SAME
    return remove_point(edited, target.track, int(found.argmax())) if found.any() else edited


def followed_target(before: EditedSentence, after: EditedSentence, target: Target) -> Target:
    """Return where a target is after a change that may have moved it or renumbered segments."""
    old, new = (each.sentence.edits.contour(target.track).places for each in (before, after))
    if before.sentence.source is after.sentence.source:
        return target
    if len(old) == len(new) and len(same := np.flatnonzero(np.abs(old - target.anchor) < 1e-4)):
        return target._replace(anchor=float(new[same[0]]))
    return target_at(after, target.track, time_of(before, target))


def _place_of(edited: EditedSentence, target: Target) -> float:
    return round(float(edited.speech.times_at(target.anchor)), 7)


def _measured(edited: EditedSentence, track: Track, place: float, *, wait: bool = True) -> Trace:
    """Return the source's value at one place, interpolated across voiceless sounds."""
    whole = edited.speech.span
    around = Span(max(place - _CONTEXT, 0), min(place + _CONTEXT, whole.end))
    trace, places = edited.base_trace(track, around, wait=wait), np.array([place])
    values, shape = (
        np.interp(places, trace.times, each) if len(trace.times) else np.full(1, np.nan)
        for each in (trace.values, trace.shape)
    )
    return Trace(places, values, shape, np.ones(1, bool))


def _drawn_terms(
    edited: EditedSentence, track: Track, place: float, value: float | None = None
) -> Floats:
    """Return terms that put the curve at `value` whatever its natural shape, or leave it as is."""
    contour, measured = edited.contour(track), _measured(edited, track, place)
    terms, keeps_detail = contour.at([place])[0], track is Track.ENERGY
    if value is None and is_drawn(terms):
        return np.asarray(terms)
    if value is None:
        offset = contour.applied(measured).shape[0]
    else:
        offset = value - (measured.values[0] - measured.shape[0] if keeps_detail else 0)
    if np.isnan(offset):
        raise NoPitchError
    return np.array([0, keeps_detail, offset], float)


def _neighbour(
    edited: EditedSentence, contour: Contour, places: Floats, old: float, new: float, side: int
) -> float:
    """Return the place where the line on one `side` (−1 or 1) of a moved target ends.

    It is the nearest of `places` that the target has not passed, or a new one.
    """
    outer = max(side * old, side * new)
    ahead = side * places
    ahead = ahead[(ahead > side * old + _SAME) & (ahead > side * new + _NEAREST - _SAME)]
    nearest = ahead.min(initial=np.inf)
    is_line = np.isfinite(nearest) and all(map(is_drawn, contour.at([old, side * nearest])))
    if is_line or nearest < outer + 1.5 * REACH:
        return float(side * nearest)
    # The foot stays where it is while it can, so that moving a peak changes nothing else.
    foot = side * old + REACH if side * (new - old) < REACH - _RAMP else outer + REACH
    return round(float(np.clip(side * foot, *edited.speech.span)), 7)


def _at_tempo_change(edited: EditedSentence, contour: Contour) -> Bools:
    """Return which points only keep a line straight where the tempo changes."""
    found = np.zeros(len(contour), bool)
    if len(contour) > 2 and edited.sentence.edits.timing:
        times = edited.time_map.to_result(contour.places)
        share = (times[1:-1] - times[:-2]) / np.maximum(times[2:] - times[:-2], _SAME)
        line = contour.terms[:-2] + share[:, None] * (contour.terms[2:] - contour.terms[:-2])
        corners, places = edited.time_map.source, contour.places
        is_corner = corners.searchsorted(places - _SAME) < corners.searchsorted(places + _SAME)
        found[1:-1] = is_corner[1:-1] & (np.abs(line - contour.terms[1:-1]).max(1) < 1e-2)
    return found


def _in_source(edited: EditedSentence, heard: Contour) -> Contour:
    """Convert lines in result time to source time, with a point at each change of tempo."""
    time_map = edited.time_map
    own, corners = time_map.to_source(heard.places).round(7), time_map.source.round(7)
    inner = corners[(corners > own[0]) & (corners < own[-1])]
    places, first = np.unique(np.r_[own, inner], return_index=True)
    return Contour(places, np.r_[heard.terms, heard.at(time_map.to_result(inner))][first])


def _spliced(contour: Contour, lines: Contour, whole: Span) -> Contour:
    """Put `lines` into a contour, with a ramp at each end that meets the natural curve."""
    start, end = lines.places[[0, -1]]
    for edge, side in ((start, -1), (end, 1)):
        beyond = side * (contour.places - edge)
        has_point = ((beyond > _SAME) & (beyond < _RAMP + _SAME)).any()
        if not (has_point or is_drawn(contour.at([edge])[0])):
            contour = contour.with_points([round(float(np.clip(edge + side * _RAMP, *whole)), 7)])
    early, late = contour.places < start - _SAME, contour.places > end + _SAME
    return Contour(
        np.r_[contour.places[early], lines.places, contour.places[late]],
        np.r_[contour.terms[early], lines.terms, contour.terms[late]],
    )
