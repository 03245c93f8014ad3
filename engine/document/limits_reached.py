"""Finding the edits that ask for more than a track's limits allow."""

from collections.abc import Iterator

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import PITCH_LIMITS, TRACKS, heard
from engine.speech.arrays import runs_of
from engine.speech.errors import Message
from engine.speech.tiers import Span

_NAMES = {
    Track.PITCH: Message("pitch"),
    Track.ENERGY: Message("gain"),
    Track.FORMANT_SCALE: Message("formant scale"),
    Track.TILT: Message("spectral tilt"),
    Track.BREATHINESS: Message("breathiness"),
    Track.CREAK: Message("creak"),
    Track.LOW_PASS: Message("low-pass filtering"),
    Track.HUM: Message("hum"),
    Track.MORPH: Message("the morph"),
}


def limits_reached(
    edited: EditedSentence, span: Span, before: EditedSentence | None = None
) -> list[Message]:
    """Return a warning for each limit at which a track is held somewhere in `span`.

    With `before`, an earlier version of the sentence, look only where the edits differ from its.
    """
    warnings, source = [], edited.source_span(span)
    for track in edited.sentence.edits.contours:
        contour, spec = edited.contour(track), TRACKS[track]
        earlier = before.contour(track) if before else Contour(terms=contour.terms[:0])
        for part in _differences(contour, earlier, source):
            original = edited.base_trace(track, part).within(part)
            excess = contour.applied(original).values - heard(track, contour, original).values
            low, high = PITCH_LIMITS if track is Track.PITCH else spec.limits
            below = excess < -spec.finest
            # A fade ends at the lowest gain, so turning it down takes its last instant past that.
            is_fade = track is Track.ENERGY and below.sum() < len(below) / 2
            reached = {low: below.any() and not is_fade, high: (excess > spec.finest).any()}
            warnings += [_warning(track, limit) for limit in reached if reached[limit]]
    return list(dict.fromkeys(warnings))


def _differences(new: Contour, old: Contour, within: Span) -> Iterator[Span]:
    """Yield the spans in which two contours differ, so that no other sound need be analysed."""
    places = np.unique(np.clip(np.r_[within, new.places, old.places], *within))
    differs = np.abs(new.at(places) - old.at(places)).max(1) > 1e-6
    for first, last in runs_of(differs[:-1] | differs[1:]):
        yield Span(places[first], places[last])


def _warning(track: Track, limit: float) -> Message:
    unit = "Hz" if track is Track.PITCH else TRACKS[track].unit
    return Message(
        "An edit takes {track} past its limit of {limit}, so it is held there.",
        track=_NAMES.get(track, track.name),
        limit=f"{limit:g} {unit}".strip(),
    )
