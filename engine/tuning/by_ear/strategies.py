"""Ways to choose what a listener compares next, and to conclude from the answers."""

from collections import deque
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from engine.tuning.breeding import offspring
from engine.tuning.by_ear.genes import FACTORS, UNCHANGED, Genes, genes_of
from engine.tuning.by_ear.graph import Answer, ranking
from engine.tuning.by_ear.surrogate import cpbil, surrogate

ENTRANTS = 8
_EXPLORATION = 0.3  # the spread of new candidates around the surrogate's best
Pair = tuple[Genes, Genes]


class Round(NamedTuple):
    """One round of tuning by ear: the weights that compete, and the listener's answers so far."""

    entrants: tuple[Genes, ...]
    answers: tuple[Answer, ...] = ()


Rounds = Sequence[Round]


class Strategy(NamedTuple):
    """A way to choose each round's `entrants`, the next `pair` and the `best` genes.

    `pair` returns None at the end of a round. `best` is given at least one answer.
    """

    pair: Callable[[Round], Pair | None]
    entrants: Callable[[Rounds, Generator], list[Genes]]
    best: Callable[[Rounds], Genes]


def first_entrants(chance: Generator) -> list[Genes]:
    return [UNCHANGED, *_at_random(ENTRANTS - 1, chance)]


def answers_in(rounds: Rounds) -> list[Answer]:
    return [answer for each in rounds for answer in each.answers]


def _knockout(now: Round) -> Pair | None:
    """Return the next pair of a knockout tournament: neighbours meet, and then their winners."""
    left = deque(now.entrants)
    for answer in now.answers:
        left.popleft(), left.popleft()
        left.append(answer.winner)
    return (left[0], left[1]) if len(left) > 1 else None


def _ring(now: Round) -> Pair | None:
    """Return the next pair of a ring, where each meets both neighbours: one winner per entrant."""
    done = len(now.answers)
    return (now.entrants[done - 1], now.entrants[done]) if done < len(now.entrants) else None


def _predicted_best(rounds: Rounds) -> Genes:
    return genes_of(cpbil(surrogate(answers_in(rounds)), np.random.default_rng(0)))


def _predicted_and_best(rounds: Rounds, chance: Generator) -> list[Genes]:
    """Choose pairs on opposite sides of the predicted best, and the two best so far.

    Opposites are easy to tell apart and show which way to go; the two best link the rounds.
    """
    order, centre = ranking(answers_in(rounds)), np.array(_predicted_best(rounds))
    steps = chance.normal(0, _EXPLORATION, (ENTRANTS // 2 - 1, len(centre)))
    new = [genes_of(centre + side * step) for step in steps for side in (1, -1)]
    return new + [order.candidates[i] for i in np.argsort(order.ranks, kind="stable")[:2]]


def _breed(rounds: Rounds, chance: Generator) -> list[Genes]:
    winners = np.array([answer.winner for answer in rounds[-1].answers])
    return [genes_of(child) for child in chance.permutation(offspring(winners, chance))]


def _mean_winner(rounds: Rounds) -> Genes:
    return genes_of(np.mean([answer.winner for answer in answers_in(rounds)[-ENTRANTS:]], 0))


def _champion(rounds: Rounds) -> Genes:
    finished = [each for each in rounds if each.answers and _knockout(each) is None]
    return answers_in(finished or rounds)[-1].winner


def _champion_and_others(rounds: Rounds, chance: Generator) -> list[Genes]:
    return [_champion(rounds), *_at_random(ENTRANTS - 1, chance)]


def _at_random(count: int, chance: Generator) -> list[Genes]:
    return [genes_of(values) for values in chance.random((count, len(FACTORS)))]


STRATEGIES = {
    "active": Strategy(_knockout, _predicted_and_best, _predicted_best),
    "plain": Strategy(_ring, _breed, _mean_winner),
    "random": Strategy(_knockout, _champion_and_others, _champion),
}
