"""Rebuilding sentences from their stored form, with the checks that a schema cannot make."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

import numpy as np
from msgspec.structs import astuple

from engine.analysis.acoustics import Correction
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.speech import Speech
from engine.analysis.trace import TIMBRE, Track
from engine.document.audio_source import extended_labels
from engine.document.clips import Clip, ClipState
from engine.document.contour import Contour
from engine.document.locks import Locks
from engine.document.model import (
    Edits,
    NamedMark,
    RecordedSource,
    Sentence,
    Source,
    SynthesizedSource,
)
from engine.document.replacements import Recipe, Replacement, TypedWords
from engine.document.sources import PendingSynthesis
from engine.document.timing import Timing
from engine.edits.clips.dividing import source_of
from engine.edits.words.inlaying import check_places, fitted_typed, inlaid
from engine.formats.audio import AudioSelection
from engine.formats.audio.embedded import extracted
from engine.formats.files import (
    explain_os_errors,
)
from engine.formats.labels.alignment_file import stored_transcript
from engine.project.finding_audio import (
    FoundAudio,
    WantedAudio,
    find_audio,
    find_or_stand_in,
    moved_frame,
)
from engine.project.schema import (
    MarkRow,
    StoredClip,
    StoredClips,
    StoredEdits,
    StoredRecordedSentence,
    StoredRecording,
    StoredReplacement,
    StoredTier,
    StoredTyped,
    StoredTypedReplacement,
    UnitRow,
)
from engine.signal.line_spectra import ORDER
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import Message, Progress, ignore
from engine.speech.phones import Phones
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier
from engine.speech.utterance import Ending, Utterance, Word
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice
from engine.text.phone_set import PhoneSet


class SentenceReader:
    """Reads the sentences of a project in `folder`. `locate` finds recordings that have moved.

    With `allow_missing`, silence stands in for a recording that has gone or changed.
    """

    def __init__(self, folder: Path, locate: Callable[[Path], Path], allow_missing: bool) -> None:
        self._allow_missing = allow_missing
        self._folder, self._locate, self._load_voice = folder, locate, cache(load_voice)
        self._replacements: dict[tuple[Sound, str], Replacement] = {}
        self._sounds: dict[WantedAudio, FoundAudio] = {}

    def typed(self, stored: StoredTyped) -> Sentence:
        sentence = sentence_of(stored, self._typed(stored))
        return replace(sentence, versions=_versions(stored.versions))

    def clips(self, stored: StoredClips, recordings: Sequence[RecordedSource]) -> Sentence:
        clips = [self._clip(each, recordings) for each in stored.clips]
        if not any(clip.start < clip.stop for clip in clips):
            raise ValueError(Message("a sentence has no sound"))
        sentence = sentence_of(stored, source_of(clips))
        return anchored(replace(sentence, versions=_versions(stored.versions)))

    def replacements(
        self, stored: Sequence[StoredTypedReplacement], recording: RecordedSource
    ) -> list[Replacement]:
        """Make the replacements of a version 2 sentence, which follow one another."""
        sound = recording.speech.sound
        check_places([(Span(*each.span), range(*each.frames)) for each in stored], sound)
        return [self._replacement(each, sound) for each in stored]

    def _replacement(
        self, stored: StoredReplacement | StoredTypedReplacement, sound: Sound
    ) -> Replacement:
        """Make a replacement. Clips of the same one get the same object."""
        if (key := (sound, repr(stored))) not in self._replacements:
            check_places([(Span(*stored.span), range(*stored.frames))], sound)
            recipe = (
                self._synthesized(stored, sound)
                if isinstance(stored, StoredTypedReplacement)
                else _recipe(stored, sound)
            )
            self._replacements[key] = inlaid(recipe, sound)
        return self._replacements[key]

    def _clip(self, stored: StoredClip, recordings: Sequence[RecordedSource]) -> Clip:
        if not 0 <= stored.recording < len(recordings):
            raise ValueError(Message("a clip has no recording"))
        recording, (start, stop) = recordings[stored.recording], stored.frames
        sound = recording.speech.sound
        given = stored.replacement or stored.typed_replacement
        new = self._replacement(given, sound) if given else None
        if new and isinstance(given, StoredTypedReplacement) and given.length:
            start, stop = (moved_frame(frame, given.length, new) for frame in (start, stop))
        if not 0 <= start <= stop <= (new.acoustics.sound if new else sound).frames:
            raise ValueError(Message("a clip reaches beyond its recording"))
        state = ClipState(stored.state or "heard")
        edits, marks = _edits(stored.edits), _marks(stored.named_marks)
        return Clip(recording, start, stop, state, new, edits, marks, _versions(stored.versions))

    def _typed(self, stored: StoredTyped) -> Source:
        if stored.voice is not None:
            voice = self._load_voice(stored.voice)
        elif stored.voice_folder is not None:
            voice = self._load_voice(self._folder / stored.voice_folder)
        else:
            raise ValueError(Message("a sentence has no voice"))
        domain = stored.domain or ""
        if stored.words is None and stored.units is None:
            return PendingSynthesis(stored.text, voice, ignore, domain)
        parse = partial(_phones, voice.language.phones)
        words = tuple(
            Word(text, (start, end), Ending[ending.upper()], parse(phones), retyped)
            for text, start, end, ending, phones, retyped in stored.words or ()
        )
        utterance = Utterance(stored.text, words)
        units = tuple(_unit(row, voice) for row in stored.units or ())
        if not words or len(units) != 2 * len(utterance.segments):
            raise ValueError(Message("a sentence does not have two units for each phone"))
        # Version 1 has none of these, and its joins were not smoothed.
        join_options = JoinOptions(
            stored.smooth or False, stored.predicted or 0.0, stored.smooth_spectrum or False
        )
        bans = frozenset(Unit(*row[:3]) for row in stored.bans or ())
        return SynthesizedSource(utterance, voice, units, join_options, bans, domain)

    def _found(self, stored: StoredRecording, progress: Progress) -> FoundAudio:
        """Return the recording's sound or a stand-in, which is opened once for each file."""
        with explain_os_errors(self._folder / stored.audio, "read"):
            named = (self._folder / stored.audio).resolve()
        selection, identity = AudioSelection(stored.stream, stored.channel), stored.fingerprint
        wanted = WantedAudio(
            named, selection, stored.rate, stored.channels or 1, stored.frames, identity or ""
        )
        if wanted not in self._sounds:
            find = find_or_stand_in if self._allow_missing else find_audio
            self._sounds[wanted] = find(wanted, self._locate(named), progress)
        return self._sounds[wanted]

    def recording(self, stored: StoredRecording, progress: Progress) -> RecordedSource:
        path, acoustics, fingerprint = self._found(stored, progress)
        acoustics = acoustics.with_ranges(PitchRanges.from_stored(stored.f0_ranges or []))
        acoustics.corrections = tuple(
            Correction(Span(start, end), _table(marks, 1)[:, 0])
            for start, end, marks in stored.marks
        )
        labels = Labels(Span(0, stored.frames / stored.rate), tuple(map(_tier, stored.tiers)))
        if labels.segments.edges[[0, -1]].tolist() != list(labels.span):
            raise ValueError(Message("its labels do not cover their recording"))
        return RecordedSource(
            path,
            stored.text,
            Speech(acoustics, extended_labels(labels, Span(0, acoustics.duration))),
            Locks.from_stored(stored.locks),
            stored.label_files,
            stored.corrected,
            selection=AudioSelection(stored.stream, stored.channel),
            transcript=stored_transcript(stored.turns or ()),
            language=stored.language or "",
            fingerprint=fingerprint,
            pending_transcript=stored_transcript(stored.pending_turns or ()),
            chosen_labels=self._folder / stored.chosen_labels if stored.chosen_labels else None,
        )

    def _synthesized(self, stored: StoredTypedReplacement, sound: Sound) -> Recipe:
        words, room = range(*stored.words), range(*stored.room)
        has_room = 0 <= room.start <= room.stop <= room.start + sound.rate
        if not (has_room and 0 <= words.start < words.stop):
            raise ValueError(Message("its replaced words do not fit their recording"))
        phrase = Sentence(self._typed(stored.phrase), _edits(stored.phrase.edits))
        typed = TypedWords(phrase, words, room)
        return fitted_typed(stored.text, typed, sound, Span(*stored.span), range(*stored.frames))


def _recipe(stored: StoredReplacement, sound: Sound) -> Recipe:
    span, frames = Span(*stored.span), range(*stored.frames)
    samples = extracted(stored.sound, stored.scale, sound.channels)
    words, phones = _tier(stored.words), _tier(stored.phones)
    has_time = span.length + (len(samples) - len(frames)) / sound.rate > 0
    if not (isinstance(words, IntervalTier) and isinstance(phones, IntervalTier) and has_time):
        raise ValueError(Message("its replaced words do not fit their recording"))
    return Recipe(stored.text, span, frames, samples, words, phones, bool(stored.take))


def sentence_of(
    stored: StoredTyped | StoredClips | StoredRecordedSentence, source: Source
) -> Sentence:
    """Return a sentence of `source`, with its edits and marks placed as they are stored."""
    slot = Span(*stored.slot) if stored.slot else None
    if slot and slot.length <= 0:
        raise ValueError(Message("a sentence has an impossible slot"))
    marks = _marks(stored.named_marks)
    method = None if isinstance(stored, StoredRecordedSentence) else stored.resynthesis
    edits = _edits(stored.edits)
    return Sentence(source, edits, stored.id or "", slot, marks, resynthesis=method or "psola")


def anchored(sentence: Sentence) -> Sentence:
    """Place by anchors the edits and marks of a sentence that has them in seconds."""
    return sentence.moved(sentence.source.speech.anchors_at) if sentence.has_anchors else sentence


def _marks(rows: Sequence[MarkRow] | None) -> tuple[NamedMark, ...]:
    return tuple(NamedMark(str(name), *at) for name, *at in rows or ())


@lru_cache(1 << 14)
def _phones(phone_set: PhoneSet, text: str) -> Phones:
    return phone_set.parse(text)


def _unit(row: UnitRow, voice: UnitVoice) -> Unit:
    recording, start, end, pinned = row
    unit = Unit(voice.recording(recording).name, start, end, pinned)
    if start < 0 or not 0 <= end - start < 60 * voice.rate:
        raise ValueError(Message("a unit of {name} has an impossible length", name=recording))
    return unit


def _tier(stored: StoredTier) -> Tier:
    name, labels, has_edges = stored.name, stored.labels, stored.edges is not None
    times = _table(stored.edges or stored.times or [], 1)[:, 0]
    if len(times) != len(labels) + has_edges:
        raise ValueError(Message("the tier “{name}” has the wrong number of labels", name=name))
    if not has_edges:
        return PointTier(name, times, labels)
    sure = None if stored.confidence is None else np.reshape(stored.confidence, len(labels))
    return IntervalTier(name, times, labels, sure)


def _versions(stored: dict[str, StoredEdits] | None) -> dict[str, Edits]:
    return {name: _edits(edits) for name, edits in (stored or {}).items()}


def _edits(stored: StoredEdits | None) -> Edits:
    if not (stored and any(astuple(stored))):
        return Edits()
    if not set(TIMBRE).issuperset(stored.timbre or ()):
        raise ValueError(Message("its edits of timbre name a track of another kind"))
    tracks = {Track.PITCH: stored.pitch, Track.ENERGY: stored.energy, **(stored.timbre or {})}
    tables = {track: _table(rows, 4) for track, rows in tracks.items()}
    tables[Track.MORPH] = _table(stored.morph or [], 4 + ORDER)
    return Edits(
        {track: Contour(rows[:, 0], rows[:, 1:]) for track, rows in tables.items()},
        Timing(_table(stored.stretches, 3), _table(stored.pauses, 2)),
    )


def _table(rows: list[Any], columns: int) -> Floats:
    table = np.array(rows, float).reshape(-1, columns)
    if (np.diff(table[:, 0]) < 0).any():
        raise ValueError(Message("its times are out of order"))
    return table
