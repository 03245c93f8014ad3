"""Training the aligner's models on recordings, of which a person may have corrected some.

The steps are: a flat start, if the phones are unknown; a Gaussian for each state, from the
corrected labels and an alignment of the rest; and a model that takes the new aligner's
boundaries to the corrected ones.
"""

import random
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import NamedTuple, TypeVar

import numpy as np
from msgspec.structs import replace

from engine.alignment.acoustic_model import flat_start
from engine.alignment.acoustic_model.trained_boundaries import learn_boundaries
from engine.alignment.acoustic_model.trained_states import Statistics
from engine.corpus.training import examples
from engine.corpus.training.examples import Heard, TrainingRecording, trained_symbols
from engine.corpus.workers import fewest_for_workers, run_each
from engine.formats.audio import seconds_in
from engine.formats.trained_models import TrainedModels
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, part_of
from engine.text.dictionary_phones import DictionaryPhones
from engine.text.language import Adaptation, Language

Job = TypeVar("Job")
Result = TypeVar("Result")

_MOST_RECORDINGS, _MOST_CORRECTED = 1500, 300  # more would add time, but little else
_MOST_BOUNDARIES = 20_000
_FLAT_START_SECONDS = 300
_LITTLE_SPEECH = 45  # seconds; with less, a flat start takes hints from the spelling
_LONGEST_TRIAL = 120  # seconds
_TRIALS, _FEWEST_TRIALS = 6, 3  # recordings that show whether the phones' names tell the truth
_CORRECTED_WEIGHT = 3.0  # of a frame in a corrected recording


class Training(NamedTuple):
    """New models, and how many recordings and corrected boundaries they were learned from."""

    models: TrainedModels
    recordings: int
    boundaries: int
    is_flat_start: bool


def needs_flat_start(recordings: Sequence[TrainingRecording], language: Language) -> bool:
    """Tell whether a dictionary's phones are unknown, or do not sound as their names suggest."""
    if not language.dictionary:
        return False
    if language.phones.needs_training:
        return True
    spread = recordings[:: len(recordings) // (4 * _TRIALS) + 1]
    trials = list(islice(filter(_is_short, spread), _TRIALS))
    if len(trials) < _FEWEST_TRIALS:
        return False
    return 2 * sum(examples.can_align(each, language) for each in trials) < len(trials)


def _is_short(recording: TrainingRecording) -> bool:
    try:
        return seconds_in(recording.audio) <= _LONGEST_TRIAL
    except EntonaError:
        return False


def train(
    recordings: Sequence[TrainingRecording],
    language: Language,
    notify: Notify = ignore,
    progress: Progress = ignore,
    scheduler: str = "",
) -> Training:
    """Train new models for the language and its dictionary. Any earlier ones play no part."""
    language = language.adapted(Adaptation(language.dictionary))
    shuffled = random.Random(0).sample(list(recordings), len(recordings))
    chosen = sorted(shuffled, key=lambda each: not len(each.corrected))[:_MOST_RECORDINGS]
    trainer = _Trainer(chosen, language, scheduler)
    if is_flat_start := needs_flat_start(chosen, language):
        trainer.start_flat(shuffled, notify, part_of(progress, 0, 0.2))
    trainer.train_states(part_of(progress, 0.2 * is_flat_start, 0.9))
    boundaries = trainer.learn_boundaries(part_of(progress, 0.9, 1))
    return Training(trainer.models, trainer.heard, boundaries, is_flat_start)


class _Trainer:
    """The steps of training, each of which improves `models`."""

    def __init__(self, recordings: list[TrainingRecording], language: Language, scheduler: str):
        self._recordings, self._language, self._scheduler = recordings, language, scheduler
        self._symbols = trained_symbols(language)
        phones = language.phones
        self._unknown = set(phones.unknown if isinstance(phones, DictionaryPhones) else ())
        self._total: Statistics | None = None
        self._corrected: dict[TrainingRecording, Statistics] = {}
        self.models = TrainedModels("" if language.dictionary else language.base)
        self.heard = 0

    def start_flat(
        self, recordings: list[TrainingRecording], notify: Notify, progress: Progress
    ) -> None:
        """Find stand-ins for all the phones, from the first few minutes of these recordings."""
        pieces, seconds = list[flat_start.Example](), 0.0
        for recording in recordings:
            if seconds < _FLAT_START_SECONDS:
                pieces += (new := examples.pieces(recording, self._language))
                seconds += sum(each.seconds for each in new)
                progress(0.3 * min(seconds / _FLAT_START_SECONDS, 1))
        hints = list[tuple[str, str]]()
        if seconds < _LITTLE_SPEECH:
            hints += examples.hints((w for each in pieces for w in each.words), self._language)
            notify(
                Message(
                    "There are only {seconds:.0f} s of sound to learn the dictionary's phones "
                    "from, so expect mistakes; a few minutes are enough.",
                    seconds=seconds,
                )
            )
        counts = flat_start.flat_start(pieces, self._symbols, part_of(progress, 0.3, 1), hints)
        self._unknown = set(self._symbols)
        self._add_stand_ins(flat_start.stand_ins(counts, self._symbols))

    def train_states(self, progress: Progress) -> None:
        """Train the states on each recording's labels, or else on an alignment of it."""
        hear = partial(examples.hear, language=self._adapted(self.models))
        sounds = np.zeros((len(self._symbols), len(flat_start.codebook())))
        results = self._run(hear, self._recordings, progress)
        for recording, heard in zip(self._recordings, results, strict=True):
            if heard:
                self._count(recording, heard)
                sounds += heard.sounds
        if not self._total:
            raise EntonaError(
                "None of the recordings could be aligned, so there is nothing to train on; see "
                "that the transcripts, the language and any dictionary are theirs."
            )
        self._add_stand_ins(flat_start.stand_ins(sounds, self._symbols))
        self.models = replace(self.models, phones=self._total.trained(self._symbols))

    def learn_boundaries(self, progress: Progress) -> int:
        """Learn from the corrected boundaries, and return how many there were.

        Each recording is aligned by models that have not heard it, as the others will be.
        """
        jobs = [
            (recording, self._adapted(replace(self.models, phones=others.trained(self._symbols))))
            for recording, own in self._corrected.items()
            if self._total and (others := self._total.plus(own, -_CORRECTED_WEIGHT))
        ]
        found = [each for part in self._run(examples.corrections, jobs, progress) for each in part]
        learned = learn_boundaries(found[:_MOST_BOUNDARIES], self._adapted(self.models).phones)
        self.models = replace(self.models, boundaries=learned)
        return len(found)

    def _count(self, recording: TrainingRecording, heard: Heard) -> None:
        own, is_corrected = heard.statistics, len(recording.corrected) > 0
        total = self._total or own.plus(own, -1)
        self._total = total.plus(own, _CORRECTED_WEIGHT if is_corrected else 1)
        self.heard += 1
        if is_corrected and len(self._corrected) < _MOST_CORRECTED:
            self._corrected[recording] = own

    def _add_stand_ins(self, found: dict[str, str]) -> None:
        new = {symbol: name for symbol, name in found.items() if symbol in self._unknown}
        pairs = sorted((dict(self.models.stand_ins) | new).items())
        self.models = replace(self.models, stand_ins=tuple(pairs))

    def _adapted(self, models: TrainedModels) -> Language:
        return self._language.adapted(Adaptation(self._language.dictionary, models))

    def _run(
        self, job: Callable[[Job], Result], items: Sequence[Job], progress: Progress
    ) -> Iterator[Result]:
        few = fewest_for_workers([each.audio for each in self._recordings[: len(items)]])
        for done, result in enumerate(run_each(job, items, self._scheduler, few=few), 1):
            yield result
            progress(done / len(items))
