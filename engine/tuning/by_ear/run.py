"""One listener's tuning run: every question and answer so far, so that it can be resumed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated

import numpy as np
from msgspec import Meta, Struct

from engine.formats.cache import digest
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Share
from engine.speech.errors import EntonaError, Message, shorten
from engine.synthesis.unit_selection.voice.store import own_folder
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import StoredCluster, Weights
from engine.tuning.by_ear.genes import FACTORS, UNCHANGED, Genes, weights_for
from engine.tuning.by_ear.graph import Answer, Verdict, ranking
from engine.tuning.by_ear.strategies import (
    ENTRANTS,
    STRATEGIES,
    Pair,
    Round,
    answers_in,
    first_entrants,
)

_MOST_ROUNDS = 200


class StoredRound(Struct):
    entrants: Annotated[tuple[tuple[Share, ...], ...], Meta(min_length=2, max_length=ENTRANTS)]
    answers: list[tuple[int, int, str, bool]]  # two entrants, the verdict, and if it was asked


class StoredRun(Struct):
    listener: str
    base: list[StoredCluster]
    cluster: int | None
    sentences: Annotated[tuple[str, ...], Meta(min_length=1)]
    strategy: str
    seed: int
    rounds: Annotated[list[StoredRound], Meta(max_length=_MOST_ROUNDS)]


_FORMAT = JsonFormat("answers", 1, StoredRun)


@dataclass(frozen=True, eq=False)
class Run:
    """A listener's tuning of one `cluster` of the `base` weights, or of all if that is None.

    Runs with one `seed` open with the same candidates, which links them when they are merged.
    """

    listener: str
    base: Weights
    cluster: int | None
    sentences: tuple[str, ...]
    strategy: str = "active"
    seed: int = 0
    rounds: tuple[Round, ...] = ()

    @property
    def asked(self) -> int:
        return sum(answer.asked for answer in answers_in(self.rounds))

    @property
    def is_full(self) -> bool:
        return len(self.rounds) >= _MOST_ROUNDS

    def with_pair(self) -> tuple["Run", Pair]:
        """Return the run, with a new round if one is needed, and the next pair to compare."""
        strategy = STRATEGIES[self.strategy]
        if self.rounds and (pair := strategy.pair(self.rounds[-1])):
            return self, pair
        chance = np.random.default_rng([self.seed, len(self.rounds)])
        entrants = strategy.entrants(self.rounds, chance) if self.rounds else first_entrants(chance)
        return replace(self, rounds=(*self.rounds, Round(tuple(entrants)))).with_pair()

    def answered(self, answer: Answer) -> "Run":
        *earlier, (entrants, answers) = self.rounds
        return replace(self, rounds=(*earlier, Round(entrants, (*answers, answer))))

    def until(self, rounds: int) -> "Run":
        return replace(self, rounds=self.rounds[:rounds])

    def best(self) -> Genes:
        return STRATEGIES[self.strategy].best(self.rounds) if self.asked else UNCHANGED

    def consistency(self) -> float:
        return ranking(answers_in(self.rounds)).consistency if self.asked else 1.0

    def weights(self, genes: Genes) -> Weights:
        return weights_for(genes, self.base, self.cluster)

    @property
    def subject(self) -> str:
        """A digest that is the same for runs that tune the same weights."""
        return digest(repr((self.base.as_json(), self.cluster)))


def merged(runs: Sequence[Run]) -> Run:
    """Merge listeners' runs into one, where a preference that several share has more votes."""
    for run in runs:
        if run.subject != runs[0].subject:
            raise EntonaError(
                "“{listener}” and “{other}” tuned different weights or sounds, so their "
                "answers cannot be merged.",
                listener=shorten(run.listener),
                other=shorten(runs[0].listener),
            )
    longest = {run.listener: run for run in sorted(runs, key=lambda run: run.asked)}
    rounds = tuple(each for run in longest.values() for each in run.rounds)
    return replace(runs[0], listener=", ".join(sorted(longest)), strategy="active", rounds=rounds)


def runs_folder(voice: UnitVoice) -> Path:
    return own_folder(voice) / "listening"


def path_of(run: Run, voice: UnitVoice) -> Path:
    name = "-".join(re.findall(r"[a-z0-9]+", run.listener.lower()))[:30]
    key = digest(repr((run.listener, run.subject, run.strategy)))[:8]
    return runs_folder(voice) / f"by-{name}-{key}.json"


def save_run(run: Run, path: Path) -> None:
    rounds = [
        StoredRound(
            entrants,
            [
                (entrants.index(a.first), entrants.index(a.second), a.verdict.name.lower(), a.asked)
                for a in answers
            ],
        )
        for entrants, answers in run.rounds
    ]
    base = run.base.as_json()
    stored = StoredRun(
        run.listener, base, run.cluster, run.sentences, run.strategy, run.seed, rounds
    )
    _FORMAT.write(path, stored)


def load_run(path: Path) -> Run:
    stored = _FORMAT.read(path)
    with explain_damage(path):
        base, cluster, strategy = Weights.from_json(stored.base), stored.cluster, stored.strategy
        if cluster not in (None, *range(len(base.table))) or strategy not in STRATEGIES:
            raise ValueError(Message("its cluster or strategy is unknown"))
        rounds = tuple(_round(each, strategy) for each in stored.rounds)
    return Run(stored.listener, base, cluster, stored.sentences, strategy, abs(stored.seed), rounds)


def _round(stored: StoredRound, strategy: str) -> Round:
    if any(len(genes) != len(FACTORS) for genes in stored.entrants):
        raise ValueError(Message("a round has impossible candidates"))
    so_far = Round(entrants := stored.entrants)
    for first, second, verdict, asked in stored.answers:
        answer = Answer(entrants[first], entrants[second], Verdict[verdict.upper()], asked)
        if set(STRATEGIES[strategy].pair(so_far) or ()) != set(answer[:2]):
            raise ValueError(Message("it has an answer that was not asked for"))
        so_far = Round(entrants, (*so_far.answers, answer))
    return so_far
