"""The cheapest path through a lattice, by Viterbi's algorithm or by A*."""

import heapq
from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.voice.spectra import Singles

_BLOCK = 8  # nodes that are expanded between two looks at whether to stop


class Lattice(Protocol):
    """Columns of nodes, all as many. A node that is not to be used costs infinity."""

    @property
    def floors(self) -> Singles:
        """The least that a step to each node can cost; in the first column, what it does cost."""
        ...

    def steps(self, column: int, sources: Ints) -> Singles:
        """From each of `sources` in the column before, to each node of `column`."""
        ...

    def all_steps(self) -> Singles:
        """From every node, for every column but the first."""
        ...


class Path(NamedTuple):
    """`expanded` counts the nodes from which the steps were priced."""

    nodes: list[int]
    cost: float
    expanded: int


def viterbi(lattice: Lattice) -> Path:
    """Prices every step at once, which numpy does faster than it can skip some."""
    totals, steps = [lattice.floors[0]], lattice.all_steps()
    for table in steps:
        table += totals[-1][:, None]
        totals.append(table.min(0))
    nodes = [int(totals[-1].argmin())]
    for table in steps[::-1]:
        nodes.append(int(table[:, nodes[-1]].argmin()))
    return Path(nodes[::-1], float(totals[-1].min()), int(np.isfinite(totals[:-1]).sum()))


def viterbi_with_stopping(lattice: Lattice) -> Path:
    """Leaves a column once no dearer path can improve any node (Gonzalvo and others, 2016)."""
    totals, width = lattice.floors[0], lattice.floors.shape[1]
    pointers, expanded = np.zeros(lattice.floors.shape, int), 0
    for column, floors in enumerate(lattice.floors[1:], 1):
        best, order = np.full(width, np.inf, np.float32), np.argsort(totals, kind="stable")
        for sources in np.split(order, range(_BLOCK, width, _BLOCK)):
            if (totals[sources[0]] + floors >= best).all():
                break
            reached = totals[sources, None] + lattice.steps(column, sources)
            better = reached.min(0) < best
            pointers[column, better] = sources[reached.argmin(0)][better]
            best, expanded = np.minimum(best, reached.min(0)), expanded + len(sources)
        totals = best
    return Path(_traced(pointers, int(totals.argmin())), float(totals.min()), expanded)


Heuristic = Callable[[Lattice], Floats]
"""Gives what it expects the step into each column to cost."""


def least_possible(lattice: Lattice) -> Floats:
    """Admissible: the cheapest unit of each column, with free joins."""
    return np.asarray(lattice.floors.min(1), float)


def the_same_for_each(times: float, lattice: Lattice) -> Floats:
    """Formiga and Alías's: a constant for each unit left, here in `times` the least possible mean.

    It is not admissible, and the higher it is, the sooner A* finishes with a dearer path.
    """
    return np.full(len(lattice.floors), times * least_possible(lattice).mean())


def a_star(heuristic: Heuristic, lattice: Lattice) -> Path:
    """A node that a cheaper path reaches later is opened again, with its steps from a cache."""
    last = len(lattice.floors) - 1
    ahead = np.append(np.cumsum(heuristic(lattice)[:0:-1])[::-1], 0).tolist()
    totals, pointers = np.full(lattice.floors.shape, np.inf), np.zeros(lattice.floors.shape, int)
    totals[0] = lattice.floors[0]
    waiting = sorted((cost + ahead[0], 0, i, cost) for i, cost in enumerate(totals[0].tolist()))
    priced: dict[tuple[int, int], Singles] = {}
    while True:
        _, column, node, cost = heapq.heappop(waiting)
        if cost > totals[column, node]:
            continue
        if column == last:
            return Path(_traced(pointers, node), cost, len(priced))
        if (column, node) not in priced:
            priced[column, node] = lattice.steps(column + 1, np.array([node]))[0]
        reached = priced[column, node].astype(float) + cost
        better = np.flatnonzero(reached < totals[column + 1])
        totals[column + 1, better], pointers[column + 1, better] = reached[better], node
        for following, total in zip(better.tolist(), reached[better].tolist(), strict=True):
            heapq.heappush(waiting, (total + ahead[column + 1], column + 1, following, total))


def _traced(pointers: Ints, last: int) -> list[int]:
    nodes = [last]
    for column in pointers[:0:-1]:
        nodes.append(int(column[nodes[-1]]))
    return nodes[::-1]


Search = Callable[[Lattice], Path]
EXACT_SEARCHES: dict[str, Search] = {
    "viterbi": viterbi,
    "viterbi-stopping": viterbi_with_stopping,
    "a-star": partial(a_star, least_possible),
}
SEARCHES = EXACT_SEARCHES | {
    f"a-star-{times}": partial(a_star, partial(the_same_for_each, times))
    for times in (1.25, 1.5, 1.75, 2, 3)
}
