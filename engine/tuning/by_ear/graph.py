"""Ranking candidates from answers about pairs, by dominance in the graph of preferences."""

from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components, shortest_path
from scipy.stats import rankdata

from engine.speech.arrays import Ints
from engine.tuning.by_ear.genes import Genes

Edges = Sequence[tuple[int, int]]


class Verdict(IntEnum):
    """Which of two candidates the listener preferred."""

    FIRST = 0
    SECOND = 1
    TIE = 2


class Answer(NamedTuple):
    """A verdict on two candidates. Two that select the same units tie without being `asked`."""

    first: Genes
    second: Genes
    verdict: Verdict
    asked: bool = True

    @property
    def winner(self) -> Genes:
        return self.second if self.verdict is Verdict.SECOND else self.first

    @property
    def loser(self) -> Genes:
        return self.first if self.verdict is Verdict.SECOND else self.second


class Ranking(NamedTuple):
    """A ranking: how many others each candidate `dominates` (δ) and is `dominated` by (φ).

    `consistency` (κ) is the share of the candidates that were in no cycle of preferences.
    """

    candidates: list[Genes]
    dominates: Ints
    dominated: Ints
    consistency: float

    @property
    def fitness(self) -> Ints:
        return self.dominates - self.dominated

    @property
    def ranks(self) -> Ints:
        """Each candidate's rank, with 1 for the best."""
        return np.asarray(rankdata(-self.fitness, "dense"))


def ranking(answers: Sequence[Answer]) -> Ranking:
    """Rank the candidates. Those that tied share a vertex, and so their wins and losses."""
    candidates = list(dict.fromkeys(genes for answer in answers for genes in answer[:2]))
    number = {genes: place for place, genes in enumerate(candidates)}
    pairs = [(number[a.winner], number[a.loser], a.verdict is Verdict.TIE) for a in answers]
    ties = _graph([(a, b) for a, b, is_tie in pairs if is_tie], len(candidates))
    count, vertices = connected_components(ties, directed=False)
    votes = Counter((vertices[a], vertices[b]) for a, b, is_tie in pairs if not is_tie)
    # The sort is stable, so of equally weak edges the oldest comes first.
    edges = sorted(votes, key=votes.__getitem__)
    confused = [vertex for edge in _in_cycles(edges, count) for vertex in edge]
    while doubtful := _in_cycles(edges, count):
        edges.remove(doubtful[0])
    reaches = np.isfinite(shortest_path(_graph(edges, count))) & ~np.eye(count, dtype=bool)
    above = reaches[np.ix_(vertices, vertices)]
    consistency = 1 - float(np.isin(vertices, confused).mean())
    return Ranking(candidates, above.sum(1), above.sum(0), consistency)


def _in_cycles(edges: Edges, count: int) -> Edges:
    parts = connected_components(_graph(edges, count), connection="strong")[1]
    return [(a, b) for a, b in edges if parts[a] == parts[b]]


def _graph(edges: Edges, count: int) -> object:
    ends = np.array(edges, np.int32).reshape(-1, 2).T
    return coo_array((np.ones(len(edges)), tuple(ends)), (count, count)).tocsr()
