"""Cues by which to measure how far along a continuum or a morph a sound is."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS
from engine.export.continuum import Continuum
from engine.export.stimuli.making import level_window
from engine.export.stimuli.meter import CORRELATES, Meter
from engine.export.stimuli.point_pairs import natural_shape
from engine.export.stimuli.units import TIME_TOLERANCE, TOLERANCES
from engine.speech.arrays import Floats, runs_of
from engine.speech.tiers import Span

_MOST_SPECTRA = 200
_SEARCH = 0.05  # seconds on each side of where a moving peak should be
_FLANK = 0.02  # seconds from a point at which its neighbourhood is compared with it
_CORRELATE_TOLERANCE = 2.0  # decibels or percent


class Cue(NamedTuple):
    """Something that differs between the ends, with a `name` that ends in its unit.

    `measure` takes the meter of a sound, the whole sentence it was made from, and the asked share.
    """

    name: str
    tolerance: float
    measure: Callable[[Meter, EditedSentence, float], float]


LENGTH = Cue("total_ms", 1000 * TIME_TOLERANCE, lambda meter, *_: 1000 * meter.seconds)


def cues_between(ends: Continuum, first: Meter, last: Meter) -> Iterator[Cue]:
    """Yield the length, and each track where it differs most. The meters hold the ends' sounds."""
    yield LENGTH
    for track in ends.pairs:
        if place := _most_different(ends, track):
            is_spectrum = track is Track.MORPH
            yield (
                _spectrum_cue(ends, first, last, place) if is_spectrum else _level_cue(track, place)
            )


def _spectrum_cue(ends: Continuum, first: Meter, last: Meter, place: Span) -> Cue:
    """Return the distance from the first end's spectra, in the direction of the last end's."""
    voiced = ends.first.speech.acoustics.trace(Track.PITCH, place).within(place).times
    places = (
        voiced[:: len(voiced) // _MOST_SPECTRA + 1] if len(voiced) else np.array([place.middle])
    )

    def spectra(meter: Meter, whole: EditedSentence) -> Floats:
        return meter.envelopes(whole.time_map.to_result(places)).ravel()

    origin = spectra(first, ends.first)
    way = spectra(last, ends.last) - origin
    direction = way / (np.linalg.norm(way) * np.sqrt(len(places)) or 1)
    return Cue(
        "spectrum_db",
        TOLERANCES[Track.ENERGY],
        lambda meter, whole, _: float((spectra(meter, whole) - origin) @ direction),
    )


def _level_cue(track: Track, place: Span) -> Cue:
    """Return the level of a track in a span of source seconds, as a cue."""
    unit = TRACKS[track].unit.lower().replace("/", "_per_")
    return Cue(
        CORRELATES.get(track, f"{'f0' if track is Track.PITCH else track.value}_{unit}"),
        TOLERANCES.get(track, _CORRELATE_TOLERANCE),
        lambda meter, whole, _: meter.level(track, level_window(track, whole.result_span(place))),
    )


def moving_peak(ends: Continuum) -> Cue | None:
    """Return the time of the F0 peak or valley that moves furthest, if any moves."""
    pairs = ends.pairs.get(Track.PITCH, np.empty((0, 2)))
    moved = pairs[np.abs(pairs[:, 1] - pairs[:, 0]) > _FLANK].tolist()
    for start, end in sorted(moved, key=lambda pair: -abs(pair[1] - pair[0])):
        if (sign := _turn_at(ends.first, start)) and sign == _turn_at(ends.last, end):
            break
    else:
        return None

    def measure(meter: Meter, whole: EditedSentence, share: float) -> float:
        time = float(whole.time_map.to_result(start + share * (end - start)))
        found, _ = meter.extreme(Track.PITCH, Span(time - _SEARCH, time + _SEARCH), sign)
        return 1000 * (found - meter.start)

    return Cue("f0_peak_ms" if sign > 0 else "f0_valley_ms", 1000 * TIME_TOLERANCE, measure)


def _turn_at(edited: EditedSentence, place: float) -> int:
    """Return 1 if the edited F0 has a peak at a source second, −1 for a valley, and else 0."""
    places = place + np.array([-_FLANK, 0, _FLANK])
    weight, _, offset = edited.contour(Track.PITCH).at(places).T
    natural = natural_shape(edited, Track.PITCH, Span(place, place))
    before, after = np.sign(np.diff(weight * natural.at(places) + offset))
    return int(before) if before == -after else 0


def _most_different(ends: Continuum, track: Track) -> Span | None:
    """Return the source span in which a track differs between the ends by over half its most."""
    trace, last = (each.base_trace(track, each.speech.span) for each in (ends.first, ends.last))
    change = ends.last.contour(track).change(last) - ends.first.contour(track).change(trace)
    if not change.any():
        return None
    top = int(np.abs(change).argmax())
    runs = runs_of(change / change[top] > (0.8 if track in FORMANTS else 0.5))
    first, stop = runs[np.searchsorted(runs[:, 1], top, "right")]
    return Span(trace.times[first] - TIME_TOLERANCE, trace.times[stop - 1] + TIME_TOLERANCE)
