"""A speaker's own voice, built in memory from the labels and pitch marks of open recordings."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np
from cachetools import LRUCache, cached

from engine.alignment.align import AlignedPhone
from engine.corpus.design.prompt_selection import greedy
from engine.corpus.recording_analysis import RecordingAnalysis
from engine.corpus.splitting import Part
from engine.document.model import RecordedSource
from engine.edits.words.speakers import Speaker, speakers_of
from engine.edits.words.stretches import Stretch, stretches_of
from engine.formats.cache import cache_root
from engine.speech.arrays import Samples
from engine.speech.audio import Audio, mono
from engine.speech.errors import EntonaError, Progress, ignore, part_of, with_progress
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.indexing import UnitTable, VoiceDetails, indexed, learn
from engine.synthesis.unit_selection.voice.measure import Clip, measure_clip, samples_of
from engine.synthesis.unit_selection.voice.sounds import Sounds
from engine.synthesis.unit_selection.voice.voice import Recording, UnitVoice
from engine.text.language import Language

_MOST_SPEECH = 120.0  # seconds, which keeps a build to a few
_LEAST_PHONES = 8
_PHONE_WEIGHT = 20.0  # of a phone against a diphone, so that none that was said is left out
_OTHER_FILE_COST = 3.0  # another file may have another microphone or room


class HeldSounds(Sounds):
    """A voice's recordings, held in memory by their file names."""

    def __init__(self, held: Mapping[str, Audio]) -> None:
        self._held = held

    def read(self, file: str, start: int, stop: int, gain: float) -> Samples:
        return mono(self._held[file].read(start, stop)) * np.float32(gain)

    def prepare(self, files: Iterable[str]) -> None:
        """Do nothing, as there is nothing to decode."""


@dataclass(frozen=True, eq=False)
class OwnVoice(UnitVoice):
    """A voice that was built from the recordings at `paths`, and has no files of its own."""

    paths: tuple[Path, ...] = ()
    held: Mapping[str, Audio] = field(default_factory=dict)

    @cached_property
    def sounds(self) -> Sounds:
        return HeldSounds(self.held)


class _Measured(NamedTuple):
    audio: Audio
    clip: Clip


def own_voice(
    speaker: Speaker,
    recordings: Iterable[RecordedSource],
    language: Language,
    progress: Progress = ignore,
) -> OwnVoice:
    """Build a voice from what a speaker says in their recording and in others, cut or not.

    The latest voice is reused while the recordings are unchanged.
    """
    everyone = speakers_of([speaker.recording, *recordings])
    same = [s for s in with_progress(everyone, part_of(progress, 0, 0.1)) if s.is_same_as(speaker)]
    return _build(speaker, tuple(same), language, part_of(progress, 0.1, 1))


@cached(LRUCache(1), key=lambda speaker, same, language, _: (speaker, same, language.code))
def _build(
    speaker: Speaker, same: tuple[Speaker, ...], language: Language, progress: Progress
) -> OwnVoice:
    rate = speaker.recording.speech.sound.rate
    offered = [stretch for each in same for stretch in stretches_of(each, language)]
    if sum(np.count_nonzero(~each.is_doubtful[1:-1]) for each in offered) < _LEAST_PHONES:
        raise EntonaError(
            "{name} has too few labelled phones to build this speaker’s own voice from.",
            name=speaker.recording.path.name,
        )
    chosen = _covering(offered, speaker)
    measured = [
        _measure(s, rate, language) for s in with_progress(chosen, part_of(progress, 0, 0.9))
    ]
    clips = [each.clip for each in measured]
    listed = [
        Recording(f"{number}.flac", clip.part.utterance.text, "", clip.gain, len(clip.marks))
        for number, clip in enumerate(clips)
    ]
    name = speaker.name or speaker.recording.path.stem
    about = VoiceDetails(
        cache_root("own-voice"), name, "", language, rate
    )  # no such folder is made
    rows = UnitTable.of(listed, clips, rate)
    doubtful = np.flatnonzero(np.hstack([each.is_doubtful for each in chosen]).repeat(2))
    voice = indexed(about, rows, doubtful, learn(rows, clips, about), None)
    return OwnVoice(
        **{each.name: getattr(voice, each.name) for each in fields(voice)},
        paths=tuple(dict.fromkeys(each.speaker.recording.path for each in chosen)),
        held={row.file: each.audio for row, each in zip(listed, measured, strict=True)},
    )


def _covering(offered: Sequence[Stretch], speaker: Speaker) -> list[Stretch]:
    """Choose the stretches that cover most phones and diphones in the time allowed."""
    numbers, units = dict[tuple[str, ...], int](), []
    for each in offered:
        pairs = zip(each.utterance.segments, each.is_doubtful.tolist(), strict=True)
        phones = ["" if is_doubtful else phone.symbol for (phone, _), is_doubtful in pairs]
        own = [unit for unit in (*zip(phones), *pairwise(phones)) if all(unit)]
        units.append(np.unique([numbers.setdefault(unit, len(numbers)) for unit in own]))
    weights = np.array([_PHONE_WEIGHT if len(unit) == 1 else 1.0 for unit in numbers])
    costs = [s.span.length * (1 if s.speaker == speaker else _OTHER_FILE_COST) for s in offered]
    chosen, seconds = [], 0.0
    for index in greedy(units, costs, weights, np.zeros(len(numbers), int)):
        chosen.append(index)
        if (seconds := seconds + offered[index].span.length) >= _MOST_SPEECH:
            break
    return [offered[index] for index in sorted(chosen)]


def _measure(stretch: Stretch, rate: int, language: Language) -> _Measured:
    acoustics, span = stretch.speaker.recording.speech.acoustics, stretch.span
    utterance, edges = stretch.utterance, stretch.edges
    phones = tuple(
        AlignedPhone(*times, *segment, fit=0)
        for times, segment in zip(pairwise(edges.tolist()), utterance.segments, strict=True)
    )
    marks, level = acoustics.marks(span), acoustics.envelope.level
    analysis = RecordingAnalysis(utterance, phones, marks, level, rate, True, True, "", ())
    audio = samples_of(acoustics.sound, span, rate)
    part = Part(Span(*span), 0, utterance, edges - span.start)
    return _Measured(audio, measure_clip(part, audio, analysis, language, version=""))
