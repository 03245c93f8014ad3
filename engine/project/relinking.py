"""Giving recordings their sound from another file, and noticing that a file has changed."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from engine.analysis.speech import Speech
from engine.document.audio_source import extended_labels
from engine.document.clips import Clip, ClipSource
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.replacements import Replacement
from engine.edits.words.inlaying import inlaid
from engine.formats.audio.fingerprint import samples_checksum
from engine.formats.audio.libsndfile import AudioFile
from engine.project.finding_audio import (
    FoundAudio,
    WantedAudio,
    find_audio,
    moved_frame,
)
from engine.speech.arrays import Floats
from engine.speech.audio import Sound, mono
from engine.speech.errors import EntonaError, Progress, step_progress
from engine.speech.tiers import Span


class Relinker:
    """Puts the `found` audio in place of old sounds. Labels, cuts and edits stay as they are.

    It remembers its results, so that the versions in an undo history go on sharing their parts.
    """

    def __init__(self, found: Mapping[Sound, FoundAudio]) -> None:
        self.found = found
        self.document, self.recording = cache(self._document), cache(self._recording)
        self._sentence, self._replacement = cache(self._new_sentence), cache(self._new_replacement)

    def _document(self, document: Document) -> Document:
        if not any(each.speech.sound in self.found for each in document.recordings):
            return document
        return replace(document, sentences=tuple(map(self._sentence, document.sentences)))

    def _recording(self, recording: RecordedSource) -> RecordedSource:
        if recording.speech.sound not in self.found:
            return recording
        path, acoustics, fingerprint = self.found[recording.speech.sound]
        old = recording.speech.acoustics
        acoustics = acoustics.with_ranges(old.ranges)
        acoustics.corrections = old.corrections
        if recording.fingerprint not in ("", fingerprint):
            acoustics = acoustics.without_corrections(_uncorrected(recording))
        labels = recording.speech.labels
        if acoustics.duration > labels.span.end:  # it had been cut short by a wrong header
            labels = extended_labels(labels, Span(0, acoustics.duration))
        speech = Speech(acoustics, labels)
        return replace(recording, path=path, speech=speech, fingerprint=fingerprint)

    def _new_sentence(self, sentence: Sentence) -> Sentence:
        source = sentence.source
        if not any(each.speech.sound in self.found for each in source.recordings):
            return sentence
        if isinstance(source, RecordedSource):
            return replace(sentence, source=self.recording(source))
        assert isinstance(source, ClipSource)
        return replace(sentence, source=ClipSource(tuple(map(self._clip, source.clips))))

    def _clip(self, clip: Clip) -> Clip:
        recording = self.recording(clip.recording)
        if clip.replacement is None or recording is clip.recording:
            return replace(clip, recording=recording)
        new = self._replacement(clip.replacement, self.found[clip.recording.speech.sound])
        length = len(clip.replacement.frames)
        start, stop = (moved_frame(frame, length, new) for frame in (clip.start, clip.stop))
        return replace(clip, recording=recording, replacement=new, start=start, stop=stop)

    def _new_replacement(self, old: Replacement, found: FoundAudio) -> Replacement:
        recipe, sound = old.recipe, found.acoustics.sound
        if recipe.samples.shape[1] != sound.channels:
            recipe = recipe._replace(
                samples=mono(recipe.samples)[:, None].repeat(sound.channels, 1)
            )
        return inlaid(recipe, sound)


def find_in_folder(
    recordings: Iterable[RecordedSource], folder: Path, progress: Progress
) -> dict[Sound, FoundAudio]:
    """Return the audio of those recordings that are in `folder` under their own names."""
    wanted, found = {each.speech.sound: WantedAudio.of(each) for each in recordings}, {}
    for index, (sound, each) in enumerate(wanted.items()):
        with suppress(EntonaError):
            step = step_progress(progress, index, len(wanted))
            found[sound] = find_audio(each, folder / each.path.name, step)
    return found


def is_intact(recording: RecordedSource, progress: Progress) -> bool:
    """Return whether a recording's open sound still has its samples, whatever its file now has.

    One that is read from its file as it plays loses them when the file is rewritten in place.
    """
    sound = recording.speech.sound
    if not (isinstance(sound, AudioFile) and recording.fingerprint.startswith("samples")):
        return not recording.is_missing
    try:
        return samples_checksum(sound, progress) == recording.fingerprint
    except EntonaError:
        return False


def _uncorrected(recording: RecordedSource) -> Floats:
    """Return rows of start and end for the spans in which the user has corrected no pitch mark."""
    spans = recording.locks.marks[np.argsort(recording.locks.marks[:, 0])]
    gaps = np.c_[np.r_[-1, np.maximum.accumulate(spans[:, 1])], np.r_[spans[:, 0], np.inf]]
    return np.asarray(gaps[gaps[:, 0] < gaps[:, 1]])
