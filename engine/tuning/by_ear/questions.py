"""The questions that a listener is asked: one sentence, synthesised with two sets of weights."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.stats import entropy

from engine.document.model import SynthesizedSource
from engine.speech.errors import EntonaError, ignore
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.features import profiles
from engine.synthesis.unit_selection.lattice import Constraints
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.phrases import as_recorded
from engine.synthesis.unit_selection.select import select_rows
from engine.synthesis.unit_selection.targets import Targets, targets_for
from engine.synthesis.unit_selection.voice.bans import banned_rows
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import Weights
from engine.text.transcribe import transcribe
from engine.tuning.by_ear.graph import Answer, Verdict
from engine.tuning.by_ear.run import Run
from engine.tuning.by_ear.strategies import Pair

_SENTENCES = 4
_LONGEST = 64  # half-phones; more are hard to hold in mind
_SHORT_ONES = 40  # the fewest sentences to choose from, even if some are longer than that
_MOST_SKIPPED = 24  # pairs in a row that sound the same, after which there is no more to ask


class Question(NamedTuple):
    """A pair of candidates and their sounds, with the `run` that awaits the answer."""

    run: Run
    pair: Pair
    sounds: tuple[SynthesizedSource, SynthesizedSource]

    def swapped(self) -> "Question":
        return Question(self.run, self.pair[::-1], self.sounds[::-1])

    def answered(self, verdict: Verdict) -> Run:
        return self.run.answered(Answer(*self.pair, verdict))


def begin(voice: UnitVoice, listener: str, cluster: int | None, strategy: str = "active") -> Run:
    weights = method_of(voice).pricing.weights
    return Run(listener, weights, cluster, choose_sentences(voice, weights, cluster), strategy)


def choose_sentences(voice: UnitVoice, weights: Weights, cluster: int | None) -> tuple[str, ...]:
    """Choose the corpus's short sentences whose diphones in a cluster have the most entropy."""
    rows = [voice.rows_in(number) for number in range(len(voice.recordings))]
    shortest = sorted(range(len(rows)), key=lambda number: len(rows[number]))
    scores = {}
    for rank, number in enumerate(shortest):
        if rank >= _SHORT_ONES and len(rows[number]) > _LONGEST:
            break
        contexts = voice.contexts[rows[number]]
        if cluster is not None:
            clusters = weights.clusters(profiles(contexts, voice.language.phones))
            contexts = contexts[clusters == cluster]
        counts = np.unique(contexts[["phone", "half", "near"]], return_counts=True)[1]
        if len(counts) and (text := voice.recordings[number].text):
            scores[text] = entropy(counts)
    if not scores:
        raise EntonaError("The voice “{name}” has no sentence with those sounds.", name=voice.name)
    return tuple(sorted(scores, key=lambda text: -scores[text])[:_SENTENCES])


def next_question(run: Run, voice: UnitVoice) -> Question | None:
    """Return the next pair that sounds different, trying the round's own sentence first."""
    for _ in range(_MOST_SKIPPED):
        if run.is_full:
            break
        run, pair = run.with_pair()
        for step in range(len(run.sentences)):
            text = run.sentences[(len(run.rounds) - 1 + step) % len(run.sentences)]
            first, second = (rendition(text, voice, run.weights(genes)) for genes in pair)
            if first.units != second.units:
                return Question(run, pair, (first, second))
        run = run.answered(Answer(*pair, Verdict.TIE, asked=False))
    return None


def rendition(text: str, voice: UnitVoice, weights: Weights) -> SynthesizedSource:
    """Synthesise a sentence without the corpus's own recording of it, which would always win."""
    utterance, targets, limits = _prepared(text, voice)
    method = method_of(voice).weighted(weights)
    if method.shortlist.domains == "splicing":  # splicing ignores the weights
        method = method.using(["blending"])
    rows = select_rows(targets, limits, method)
    return SynthesizedSource(utterance, voice, voice.units_at(rows))


@lru_cache(64)
def _prepared(text: str, voice: UnitVoice) -> tuple[Utterance, Targets, Constraints]:
    utterance = as_recorded(transcribe(text, voice.language, voice.preferences, ignore), voice)
    own = [voice.rows_in(n) for n, each in enumerate(voice.recordings) if each.text == text]
    limits = Constraints(banned=np.concatenate([banned_rows(voice), *own]))
    return utterance, targets_for(utterance, voice, ignore), limits
