"""A sentence with its edits applied."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.analysis.speech import Speech
from engine.analysis.trace import FORMANTS, Trace, Track
from engine.document.contour import Contour
from engine.document.model import Edits, Sentence, SynthesizedSource
from engine.document.rendering import Rendering
from engine.document.retime import retime_points, retime_tier
from engine.document.timing import Timing
from engine.document.tracks import heard, heard_formants, scaled_formant
from engine.signal.resynthesis import RESYNTHESES
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.timemap import TimeMap


@dataclass(frozen=True, eq=False)
class EditedSentence:
    """A sentence as it sounds after its edits, with labels, curves and samples made on demand.

    Source time is that of `speech`, and result time is what is heard, after the timing edits.
    Times are result seconds unless stated otherwise.
    """

    sentence: Sentence

    @cached_property
    def speech(self) -> Speech:
        return self.sentence.source.speech

    @property
    def rate(self) -> int:
        return self.speech.sound.rate

    @cached_property
    def frame_map(self) -> TimeMap:
        return self.sentence.edits.timing.frame_map(self.speech)

    @cached_property
    def time_map(self) -> TimeMap:
        return TimeMap(self.frame_map.source / self.rate, self.frame_map.result / self.rate)

    @property
    def span(self) -> Span:
        return Span(0, float(self.time_map.result[-1]))

    @cached_property
    def sound(self) -> Rendering:
        contours = {t: self.contour(t) for t in Track if self.sentence.edits.contour(t)}
        resynthesis = RESYNTHESES[self.sentence.resynthesis]
        return Rendering(self.speech.acoustics, self.frame_map, contours, resynthesis)

    @cached_property
    def labels(self) -> Labels:
        if not self.sentence.edits.timing:
            return self.speech.labels
        tiers = tuple(
            self.tier(tier)[0]
            if isinstance(tier, IntervalTier)
            else retime_points(tier, self.frame_map, self.rate)
            for tier in self.speech.labels.tiers
        )
        return Labels(self.span, tiers)

    @property
    def segments(self) -> IntervalTier:
        return self.tier(self.speech.segments)[0]

    def tier(self, original: IntervalTier) -> tuple[IntervalTier, Ints]:
        """Return a source tier retimed, and each interval's index in it (-1: an added pause)."""
        if original not in self._tiers:
            labels = self.speech.labels
            splits = original is labels.segments or labels.is_segments(original)
            self._tiers[original] = (
                retime_tier(original, self.frame_map, self.rate, splits=splits)
                if self.sentence.edits.timing
                else (original, np.arange(len(original)))
            )
        return self._tiers[original]

    @cached_property
    def _tiers(self) -> dict[IntervalTier, tuple[IntervalTier, Ints]]:
        return {}

    def silences(self, segments: range) -> Bools:
        """Return which segments are quiet pauses, as a blank label may be unlabelled speech."""
        edges = self.time_map.to_source(self.segments.edges[segments.start : segments.stop + 1])
        quiet = self.speech.acoustics.envelope.loud_shares(edges) < 0.35
        return self.segments.pauses[segments.start : segments.stop] & quiet

    def source_span(self, span: Span) -> Span:
        start = float(self.time_map.to_source(span.start))
        return Span(start, max(start, float(self.time_map.to_source(span.end, "left"))))

    def result_span(self, source: Span) -> Span:
        """Return where a span of source seconds is heard, without added pauses at its ends."""
        start = float(self.time_map.to_result(source.start))
        return Span(start, max(start, float(self.time_map.to_result(source.end, "left"))))

    def is_added_pause(self, time: float) -> bool:
        place = self.time_map.to_source(time)
        return bool(self.time_map.to_result(place, "left") < self.time_map.to_result(place))

    def span_of(self, segments: range) -> Span:
        """Return where the source segments with these indices are heard."""
        return self.result_span(Span(*self.speech.times_at([segments.start, segments.stop])))

    def contour(self, track: Track) -> Contour:
        """Return a track's edits in source seconds, rounded to survive conversion to anchors."""
        anchored = self.sentence.edits.contour(track)
        return anchored.moved(lambda anchors: self.speech.times_at(anchors).round(7))

    def traces(self, track: Track, span: Span, *, wait: bool = True) -> tuple[Trace, Trace]:
        """Return the original and the edited curve over `span`, sampled at the same times."""
        original, edited = self._source_traces(track, self.source_span(span), wait)
        part = np.searchsorted(self.time_map.source[1:-1], original.times, "right")
        sounding = np.diff(self.time_map.result)[part] > 0
        pauses_before = np.cumsum(np.diff(self.time_map.source) == 0)[part]
        joined = original.joined & (np.diff(pauses_before, append=pauses_before[-1:]) == 0)
        times = self.time_map.to_result(original.times)
        original, edited = (t._replace(times=times, joined=joined) for t in (original, edited))
        return original.where(sounding), edited.where(sounding)

    def _source_traces(self, track: Track, source: Span, wait: bool) -> tuple[Trace, Trace]:
        acoustics = self.speech.acoustics
        if track not in FORMANTS:
            original = acoustics.trace(track, source, wait=wait).within(source)
            return original, heard(track, self.contour(track).near(source), original)
        originals = [each.within(source) for each in acoustics.formant_traces(source, wait=wait)]
        contours = {t: self.contour(t).near(source) for t in (*FORMANTS, Track.FORMANT_SCALE)}
        index = FORMANTS.index(track)
        return originals[index], heard_formants(contours, originals)[index]

    def base_trace(self, track: Track, source: Span, *, wait: bool = True) -> Trace:
        """Return what a track's contour applies to around `source`, in source seconds.

        It is the measured trace, except that a formant is scaled first.
        """
        trace = self.speech.acoustics.trace(track, source, wait=wait)
        if track not in FORMANTS:
            return trace
        return scaled_formant({Track.FORMANT_SCALE: self.contour(Track.FORMANT_SCALE)}, trace)

    def trace(self, track: Track, span: Span) -> Trace:
        return self.traces(track, span)[1]

    def marks(self, span: Span) -> Floats:
        """Return the pitch marks of the edited sound, for the phrases analysed so far.

        Where nothing is edited, these are the source's pitch marks.
        """
        original, edited = self.traces(Track.PITCH, span, wait=False)
        middles, half = self.time_map.to_source(original.times), 0.5 / hertz(original.values)
        starts, ends = self.time_map.to_result([middles - half, middles + half])
        cycles = (ends - starts) * hertz(edited.values)
        marks = [np.empty(0)]
        for first, last in runs_of(original.joined).tolist():
            phase = np.cumsum(np.append(0, cycles[first : last + 1]))
            edges = np.append(starts[first], ends[first : last + 1])
            marks.append(np.interp(np.arange(int(phase[-1] + 1e-6) + 1), phase, edges))
        found = np.concatenate(marks)
        in_added_pause = self.time_map.to_source(found + 1e-5) == self.time_map.to_source(
            found - 1e-5
        )
        return np.asarray(found[~in_added_pause])

    def mark_times(self) -> list[tuple[str | int, float]]:
        marks = self.sentence.marks
        times = self.time_map.to_result(self.speech.times_at([m.anchor for m in marks]), "left")
        return [(m.name, time + m.delay) for m, time in zip(marks, times.tolist(), strict=True)]

    def with_edits(self, edits: Edits) -> "EditedSentence":
        return EditedSentence(replace(self.sentence, edits=edits))

    def with_contour(self, track: Track, contour: Contour) -> "EditedSentence":
        anchored, edits = contour.moved(self.speech.anchors_at), self.sentence.edits
        return self.with_edits(replace(edits, contours={**edits.contours, track: anchored}))

    def with_frame_map(self, frame_map: TimeMap) -> "EditedSentence":
        timing = Timing.of(frame_map, self.speech)
        return self.with_edits(replace(self.sentence.edits, timing=timing))


def synthesized_source(edited: EditedSentence) -> SynthesizedSource:
    """Return the sentence's words and units, or raise `EntonaError` if it has none."""
    source = edited.sentence.source.synthesized
    if source is None:
        raise EntonaError("This works on typed sentences only, and this one is a recording.")
    return source
