"""Morphing speech part of the way towards another reading of its words."""

from dataclasses import astuple, dataclass

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import OFFSET, Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS
from engine.edits.prosody.shaping import NoPitchError
from engine.edits.prosody.transplant import Reference, transplant_curve, transplant_durations
from engine.signal.line_spectra import WINDOW, line_spectra
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, Sound
from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

_STEP = 0.01  # seconds between the stored spectral envelopes
_DECIMALS = 4  # of their radians: a fifth of a hertz
_AT_ONCE = 500  # envelopes


@dataclass(frozen=True)
class Shares:
    """How far each aspect moves: 0 leaves it as it is, and 1 makes it the other reading's."""

    pitch: float = 0.0
    timing: float = 0.0
    energy: float = 0.0
    spectrum: float = 0.0

    def __post_init__(self) -> None:
        if not all(0 <= share <= 1 for share in astuple(self)):
            raise EntonaError("Give each share of a morph from 0 to 1, such as 0.5.")


def morph(
    edited: EditedSentence, span: Span, reference: Reference, shares: Shares
) -> EditedSentence:
    """Move `span` towards the reference. The result holds all that it needs of the reference.

    Energy is taken relative to each reading's speech level, as a recording's gain is arbitrary.
    """
    if edited.source_span(span).length <= 0:
        return edited
    for track, share in ((Track.PITCH, shares.pitch), (Track.ENERGY, shares.energy)):
        edited = _with_curve(edited, span, reference, track, share) if share else edited
    if shares.spectrum:
        edited = _with_spectrum(edited, span, reference, shares.spectrum)
    if shares.timing:
        whole = transplant_durations(edited, span, reference)
        edited = edited.with_frame_map(_between(edited.frame_map, whole.frame_map, shares.timing))
    return edited


def _with_curve(
    edited: EditedSentence, span: Span, reference: Reference, track: Track, share: float
) -> EditedSentence:
    try:
        copied = transplant_curve(edited, span, reference, track, own_level=False)
    except NoPitchError:  # a fricative can still be morphed in every other way
        return edited
    first, last = edited.contour(track), copied.contour(track)
    places = np.union1d(first.places, last.places)
    theirs = last.at(places)
    if track is Track.ENERGY:
        own, other = (each.acoustics.envelope.level for each in (reference.own, reference.other))
        source = edited.source_span(span)
        inside = (places >= source.start - 1e-6) & (places <= source.end + 1e-6)
        theirs[inside, OFFSET] += own - other
    terms = (1 - share) * first.at(places) + share * theirs
    return edited.with_contour(track, Contour(places, terms))


def _between(one: TimeMap, other: TimeMap, share: float) -> TimeMap:
    """Return the frame map in which every part has a length between those in two maps."""
    corners = np.union1d(one.source, other.source)
    first, last = (
        np.column_stack([each.to_result(corners, "left"), each.to_result(corners)]).ravel()
        for each in (one, other)
    )
    return TimeMap(np.repeat(corners, 2), first + share * (last - first))


def _with_spectrum(
    edited: EditedSentence, span: Span, reference: Reference, share: float
) -> EditedSentence:
    source, contour, whole = (
        edited.source_span(span),
        edited.contour(Track.MORPH),
        edited.speech.span,
    )
    ramp = min(TRACKS[Track.MORPH].ramp, source.length / 4)
    start = source.start + ramp * (source.start > 0)
    end = source.end - ramp * (source.end < whole.end)
    places = np.linspace(start, end, round((end - start) / _STEP) + 2).round(7)
    lines = _envelopes(reference.other.sound, reference.times.to_result(places))
    theirs = np.column_stack([np.ones((len(places), 3)), lines])
    terms = ((1 - share) * contour.at(places) + share * theirs).round(_DECIMALS)
    reach = Span(*np.clip([start - 2 * ramp, end + 2 * ramp], *whole).round(7))
    return edited.with_contour(Track.MORPH, contour.patched(Contour(places, terms), reach))


def _envelopes(sound: Sound, times: Floats) -> Floats:
    """Return a sound's line spectra at these rising times, reading a little of it at a time."""
    rows, margin = [], round(WINDOW * sound.rate)
    for index in range(0, len(times), _AT_ONCE):
        check_cancelled()
        frames = times[index : index + _AT_ONCE] * sound.rate
        first, last = int(frames[0]) - margin, int(frames[-1]) + margin
        rows.append(line_spectra(Audio(sound.read(first, last), sound.rate), frames - first))
    return np.vstack(rows)
