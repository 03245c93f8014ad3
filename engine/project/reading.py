"""Rebuilding sentences from their stored form, with the checks that a schema cannot make."""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from engine.analysis.acoustics import Acoustics, Correction
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.audio_source import extended_labels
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
from engine.document.replacements import Recipe, Replacements
from engine.document.sources import PendingSynthesis
from engine.document.timing import Timing
from engine.edits.words.inlaying import all_inlaid
from engine.formats.audio import AudioSelection, reopen_audio
from engine.formats.files import (
    explain_os_errors,
)
from engine.formats.labels.alignment_file import stored_transcript
from engine.project.schema import (
    StoredEdits,
    StoredRecorded,
    StoredReplacement,
    StoredTier,
    StoredTyped,
    UnitRow,
)
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Message, Progress, ignore
from engine.speech.phones import Phones
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span, Tier
from engine.speech.utterance import Ending, Utterance, Word
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice
from engine.text.phone_set import PhoneSet


class MissingAudioError(EntonaError):
    """Raised when a project's recording is not at `path`, or a different sound is there."""

    def __init__(self, path: Path, problem: Message) -> None:
        super().__init__(
            "The project's recording {path} {problem}; put the original back there.",
            path=path,
            problem=problem,
        )
        self.path = path
        self.problem = problem


class SentenceReader:
    """Reads the sentences of a project in `folder`. `locate` finds recordings that have moved."""

    def __init__(self, folder: Path, locate: Callable[[Path], Path]) -> None:
        self._folder, self._locate, self._load_voice = folder, locate, cache(load_voice)

    def read(self, stored: StoredTyped | StoredRecorded, progress: Progress) -> Sentence:
        source: Source
        replacements: Replacements = ()
        if isinstance(stored, StoredTyped):
            source = self._typed(stored)
        else:
            source = self._recorded(stored, progress)
            if recipes := [self._recipe(each) for each in stored.replacements or ()]:
                replacements = all_inlaid(recipes, source.speech.sound)
        slot = Span(*stored.slot) if stored.slot else None
        if slot and slot.length <= 0:
            raise ValueError(Message("a sentence has an impossible slot"))
        marks = tuple(NamedMark(str(name), *at) for name, *at in stored.named_marks or ())
        return Sentence(source, _edits(stored.edits, replacements), stored.id or "", slot, marks)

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
        finish = JoinOptions(stored.smooth or False, stored.predicted or 0.0)
        bans = frozenset(Unit(*row[:3]) for row in stored.bans or ())
        return SynthesizedSource(utterance, voice, units, finish, bans, domain)

    def _recorded(self, stored: StoredRecorded, progress: Progress) -> RecordedSource:
        with explain_os_errors(self._folder / stored.audio, "read"):
            named = (self._folder / stored.audio).resolve()
            path = self._locate(named)
            if not path.is_file():
                raise MissingAudioError(named, Message("is missing"))
        selection = AudioSelection(stored.stream, stored.channel)
        if not (sound := reopen_audio(path, stored.rate, stored.frames, progress, selection)):
            problem = Message("has another length or sample rate than when it was saved")
            raise MissingAudioError(named, problem)
        acoustics = Acoustics(sound).with_ranges(PitchRanges.from_stored(stored.f0_ranges or []))
        acoustics.corrections = tuple(
            Correction(Span(start, end), _table(marks, 1)[:, 0])
            for start, end, marks in stored.marks
        )
        labels = Labels(Span(0, stored.frames / stored.rate), tuple(map(_tier, stored.tiers)))
        if labels.segments.edges[[0, -1]].tolist() != list(labels.span):
            raise ValueError(Message("its labels do not cover their recording"))
        return RecordedSource(
            path.resolve(),
            stored.text,
            Speech(acoustics, extended_labels(labels, Span(0, acoustics.duration))),
            Locks.from_stored(stored.locks),
            stored.label_files,
            stored.corrected,
            selection=selection,
            transcript=stored_transcript(stored.turns or ()),
            language=stored.language or "",
        )

    def _recipe(self, stored: StoredReplacement) -> Recipe:
        phrase = Sentence(self._typed(stored.phrase), _edits(stored.phrase.edits))
        words, frames, room = range(*stored.words), range(*stored.frames), range(*stored.room)
        return Recipe(stored.text, phrase, words, Span(*stored.span), frames, room)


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


def _edits(stored: StoredEdits, replacements: Replacements = ()) -> Edits:
    if not (stored.pitch or stored.energy or stored.stretches or stored.pauses):
        return Edits(replacements=replacements)
    tables = {Track.PITCH: _table(stored.pitch, 4), Track.ENERGY: _table(stored.energy, 4)}
    return Edits(
        {track: Contour(rows[:, 0], rows[:, 1:]) for track, rows in tables.items()},
        Timing(_table(stored.stretches, 3), _table(stored.pauses, 2)),
        replacements,
    )


def _table(rows: list[Any], columns: int) -> Floats:
    table = np.array(rows, float).reshape(-1, columns)
    if (np.diff(table[:, 0]) < 0).any():
        raise ValueError(Message("its times are out of order"))
    return table
