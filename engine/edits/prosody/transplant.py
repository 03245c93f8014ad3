"""Giving a sentence the F0, durations or energy of another reading of its words."""

from dataclasses import dataclass

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import Trace, Track
from engine.analysis.warping import matching_times
from engine.document.correspondence import groups_of_speech
from engine.document.edited_sentence import EditedSentence
from engine.document.shared_boundaries import shared_boundaries
from engine.edits.prosody.pacing import SHORTEST, insert_pause, resize
from engine.edits.prosody.shaping import FINE, NoPitchError, draw
from engine.speech.audio import Audio
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

_LEAST_IN_COMMON = 0.5
_STRETCH_LIMITS = (0.2, 5.0)


@dataclass(frozen=True, eq=False)
class Reference:
    """Another reading of the same words. `times` maps seconds of `own` to seconds of `other`."""

    own: Speech
    other: Speech
    times: TimeMap

    @classmethod
    def between(cls, own: Speech, other: Speech) -> "Reference":
        """Match two readings by their words and phones if both have them, or else by sound."""
        if own.labels.words and other.labels.words:
            return cls(own, other, _by_labels(own, other))
        curve = matching_times(Audio.of(own.sound), Audio.of(other.sound))
        return cls(own, other, TimeMap(curve.times, curve.values))

    def trace(self, edited: EditedSentence, track: Track, span: Span) -> Trace:
        """Return the other reading's curve, moved to the edited sentence's times."""
        times = self.times
        theirs = Span(*times.to_result(edited.source_span(span)).tolist())
        trace = self.other.acoustics.trace(track, theirs).within(theirs)
        return trace._replace(times=edited.time_map.to_result(times.to_source(trace.times)))


def transplant_curve(
    edited: EditedSentence, span: Span, reference: Reference, track: Track, *, own_level: bool
) -> EditedSentence:
    """Copy the reference's curve over `span`. With `own_level`, keep the sentence's own mean."""
    theirs, ours = reference.trace(edited, track, span), edited.trace(track, span)
    if not len(theirs.times) or not len(ours.times):
        raise NoPitchError
    times = np.unique(np.r_[span, theirs.times])
    values = np.interp(times, theirs.times, theirs.shape)
    if own_level:
        values += np.mean(ours.shape - np.interp(ours.times, times, values))
    return draw(edited, track, Curve(times, values).simplified(FINE[track]))


def transplant_durations(
    edited: EditedSentence, span: Span, reference: Reference
) -> EditedSentence:
    source, match = edited.source_span(span), reference.times
    corners = np.union1d(match.source, edited.speech.segments.edges)
    inner = corners[(corners > source.start + SHORTEST) & (corners < source.end - SHORTEST)]
    places = np.r_[source.start, inner, source.end]
    edges = np.r_[span.start, edited.time_map.to_result(inner), span.end]
    heard = np.diff(edges) > 0
    theirs = match.to_result(places[1:], "left") - match.to_result(places[:-1])
    segments = edited.speech.segments
    pauses = segments.pauses[np.searchsorted(segments.edges[1:-1], places[:-1] + 1e-6)]
    bounded = np.clip(theirs, *np.outer(_STRETCH_LIMITS, np.diff(places)))
    lengths = np.where(pauses, np.maximum(theirs, SHORTEST), bounded)
    edited = resize(edited, np.r_[edges[:-1][heard], span.end], lengths[heard], pauses[heard])
    starts, ends = match.to_result(inner, "left"), match.to_result(inner)
    for index in np.flatnonzero(ends > starts):
        if seconds := _time_outside_speech(reference.other, Span(starts[index], ends[index])):
            edited = insert_pause(edited, float(edited.time_map.to_result(inner[index])), seconds)
    return edited


def _time_outside_speech(speech: Speech, span: Span) -> float:
    """Return the seconds of `span` that are pauses, or phones of no word such as a glottal stop."""
    segments, words = speech.segments, speech.labels.words or speech.segments
    return sum(
        min(segments[i].end, span.end) - max(segments[i].start, span.start)
        for i in segments.indices_in(span)
        if segments.pauses[i] or words.pauses[words.index_at(segments[i].span.middle)]
    )


def _by_labels(own: Speech, other: Speech) -> TimeMap:
    ours, theirs = groups_of_speech(own), groups_of_speech(other)
    words, other_words = ({text for text, _ in groups if text} for groups in (ours, theirs))
    if len(words & other_words) < _LEAST_IN_COMMON * len(words):
        raise EntonaError("That recording has other words; choose a reading of the same text.")
    corners = shared_boundaries(ours, theirs)
    return TimeMap(
        np.r_[0, own.times_at(corners[:, 0]), own.span.end],
        np.r_[0, other.times_at(corners[:, 1]), other.span.end],
    )
