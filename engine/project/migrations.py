"""Converting the recorded sentences of projects of versions 1 and 2 to clips.

Each of them had a copy of its whole recording. A cut was a stretch to nothing, and so was
everything outside a part of a recording that had been split.
"""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from engine.analysis.speech import Speech
from engine.document.clips import Clip, ClipState, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.replacements import Replacement, replaced_labels
from engine.document.timing import Timing
from engine.edits.clips.cutting import with_state
from engine.edits.clips.dividing import assembled, detached, source_of
from engine.edits.clips.recordings import with_recordings
from engine.project.reading import SentenceReader, anchored, sentence_of
from engine.project.schema import StoredRecordedSentence, StoredRecording
from engine.speech.errors import Progress
from engine.speech.tiers import IntervalTier, Labels, Span

_SPLIT_GAP = 0.02  # seconds; a split in voiced sound left out a cycle


class OldSentenceReader:
    """Reads the recorded sentences of a project of this `version`, sharing their recordings."""

    def __init__(self, reader: SentenceReader, version: int) -> None:
        self._reader, self._version = reader, version
        self._recordings: list[tuple[list[object], RecordedSource]] = []

    def read(self, stored: StoredRecordedSentence, progress: Progress) -> Sentence:
        recording = self._recording(stored, progress)
        replacements = self._reader.replacements(stored.replacements or (), recording)
        speech = recording.speech if self._version > 2 else _with_old_segments(recording.speech)
        sentence = sentence_of(stored, source_of(_clips_with(recording, replacements)))
        if replacements or speech is not recording.speech:
            old = Speech(speech.acoustics, replaced_labels(speech, replacements))
            sentence = anchored(sentence.moved(old.times_at))
        return _with_cuts_as_clips(sentence)

    def finished(self, document: Document) -> Document:
        """Hold each recording once, and drop what a part had cut only because it was split."""
        versions: defaultdict[object, list[RecordedSource]] = defaultdict(list)
        for _, recording in self._recordings:
            versions[recording.speech.sound].append(recording)
        for copies in versions.values():
            # If several copies were corrected, they stay apart, so that no correction is lost.
            corrected = [each for each in copies if each.is_corrected]
            if len(corrected) == 1:
                document = with_recordings(document, dict.fromkeys(copies, corrected[0]))
        return _without_split_off(document) if self._recordings else document

    def _recording(self, stored: StoredRecordedSentence, progress: Progress) -> RecordedSource:
        fields = [getattr(stored, name) for name in StoredRecording.__struct_fields__]
        known = next((each for own, each in self._recordings if own == fields), None)
        if known is None:
            self._recordings.append((fields, known := self._reader.recording(stored, progress)))
        return known


def _with_old_segments(speech: Speech) -> Speech:
    """Return speech whose segments are those that anchors counted, up to version 2.

    They were the first tier whose name had one of these stems anywhere, so only one speaker's.
    """
    labels = speech.labels
    tiers = [tier for tier in labels.tiers if isinstance(tier, IntervalTier)]

    def first_named(*stems: str) -> IntervalTier | None:
        named = (t for stem in stems for t in tiers if stem in t.name.lower())
        return next((tier for tier in named if not tier.pauses.all()), None)

    words = first_named("word", "ort", "palabra", "paraula", "token")
    phones = first_named("phon", "segment", "fonema", "mau")
    segments = phones or max(tiers, key=lambda tier: np.count_nonzero(~tier.pauses))
    if segments is labels.segments:
        return speech
    name = "words" if segments is words else "phones" if phones else ""
    return Speech(speech.acoustics, Labels(labels.span, (replace(segments, name=name),)))


def _clips_with(recording: RecordedSource, replacements: list[Replacement]) -> list[Clip]:
    clips, reached = [], 0
    for new in replacements:
        clips.append(Clip(recording, reached, new.recipe.frames.start))
        clips.append(Clip(recording, new.frames.start, new.frames.stop, replacement=new))
        reached = new.recipe.frames.stop
    return [*clips, Clip(recording, reached, recording.speech.sound.frames)]


def _with_cuts_as_clips(sentence: Sentence) -> Sentence:
    """Turn stretches to nothing into cut clips. One that only shortens a pause stays as it is."""
    timing, speech = sentence.edits.timing, sentence.source.speech
    spans = [Span(*row) for row in speech.times_at(timing.stretches[:, :2]).tolist()]

    def is_in_pause(span: Span) -> bool:
        inside = speech.segments.indices_in(span)
        is_inner = span.start > 0 and span.end < speech.span.end
        return is_inner and len(inside) == 1 and bool(speech.segments.pauses[inside[0]])

    is_cut = (timing.stretches[:, 2] == 0) & np.array([not is_in_pause(s) for s in spans], bool)
    if not is_cut.any():
        return sentence
    rest = Timing(timing.stretches[~is_cut], timing.pauses)
    uncut = EditedSentence(sentence).with_edits(replace(sentence.edits, timing=rest))
    cuts: list[Span] = []
    for span in (uncut.result_span(spans[index]) for index in np.flatnonzero(is_cut)):
        goes_on = cuts and span.start - cuts[-1].end < 0.5 / uncut.rate
        cuts.append(Span(cuts.pop().start, span.end) if goes_on else span)
    return with_state(uncut, cuts, ClipState.CUT).sentence


def _without_split_off(document: Document) -> Document:
    """Of a recording's parts, let each keep as cut only what lies between it and the next part."""
    starts: defaultdict[object, list[float]] = defaultdict(list)
    for sentence in document.sentences:
        for clip in [c for c in clips_of(sentence.source) if not c.is_cut][:1]:
            starts[clip.recording.speech.sound].append(clip.recording_span.start)

    def trimmed(sentence: Sentence) -> Sentence:
        heard = [i for i, clip in enumerate(clips_of(sentence.source)) if not clip.is_cut]
        if len(heard) in (0, len(clips_of(sentence.source))):
            return sentence
        clips = detached(sentence)
        own, others = clips[heard[0]].recording_span.start, starts[clips[0].recording.speech.sound]
        following = min((start for start in others if start > own), default=np.inf)
        before = clips[: heard[0]] if own == min(others) else []
        after = [
            clip
            if clip.replacement
            else replace(clip, stop=round(min(clip.stop, following * clip.rate)))
            for clip in clips[heard[-1] + 1 :]
            if clip.recording_span.start < following - _SPLIT_GAP
        ]
        return assembled([*before, *clips[heard[0] : heard[-1] + 1], *after], sentence)

    return document.with_sentences(map(trimmed, document.sentences))
