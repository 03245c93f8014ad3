"""The cheapest path through a lattice, by Viterbi's algorithm or by A*."""

import heapq
from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Protocol

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.voice.spectra import Singles

_BLOCK = 8  # nodes that are expanded between two tests of whether to stop


class Lattice(Protocol):
    """A search graph of equally long columns of nodes. An unusable node costs infinity."""

    @property
    def floors(self) -> Singles:
        """The least that a step to each node can cost; in the first column, what it does cost."""
        ...

    def steps(self, column: int, sources: Ints) -> Singles:
        """Return the cost from each of `sources` in the column before to each node of `column`."""
        ...

    def all_steps(self) -> Singles:
        """Return the costs of all steps, indexed by column after the first, source and node."""
        ...


class SearchResult(NamedTuple):
    """The path that a search found, its cost, and how many nodes the search `expanded`."""

    nodes: list[int]
    cost: float
    expanded: int


def viterbi(lattice: Lattice) -> SearchResult:
    """Find the cheapest path by pricing every step, which numpy does faster than skipping some."""
    totals, steps = [lattice.floors[0]], lattice.all_steps()
    for table in steps:
        table += totals[-1][:, None]
        totals.append(table.min(0))
    nodes = [int(totals[-1].argmin())]
    for table in steps[::-1]:
        nodes.append(int(table[:, nodes[-1]].argmin()))
    return SearchResult(nodes[::-1], float(totals[-1].min()), int(np.isfinite(totals[:-1]).sum()))


def viterbi_with_stopping(lattice: Lattice) -> SearchResult:
    """Run Viterbi, leaving a column once no path can improve it (Gonzalvo and others, 2016)."""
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
    return SearchResult(_backtrack(pointers, int(totals.argmin())), float(totals.min()), expanded)


Heuristic = Callable[[Lattice], Floats]
"""A function that estimates the cost of the step into each column."""


def least_possible(lattice: Lattice) -> Floats:
    """Estimate each column by its cheapest unit with a free join. This is admissible."""
    return np.asarray(lattice.floors.min(1), float)


def constant_estimate(times: float, lattice: Lattice) -> Floats:
    """Estimate every column as `times` the mean least cost, after Formiga and Alías.

    It is not admissible, and the higher it is, the sooner A* finishes with a dearer path.
    """
    return np.full(len(lattice.floors), times * least_possible(lattice).mean())


def a_star(heuristic: Heuristic, lattice: Lattice) -> SearchResult:
    """Find a path by A*. A node is reopened, with cached steps, if a cheaper path reaches it."""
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
            return SearchResult(_backtrack(pointers, node), cost, len(priced))
        if (column, node) not in priced:
            priced[column, node] = lattice.steps(column + 1, np.array([node]))[0]
        reached = priced[column, node].astype(float) + cost
        better = np.flatnonzero(reached < totals[column + 1])
        totals[column + 1, better], pointers[column + 1, better] = reached[better], node
        for following, total in zip(better.tolist(), reached[better].tolist(), strict=True):
            heapq.heappush(waiting, (total + ahead[column + 1], column + 1, following, total))


def _backtrack(pointers: Ints, last: int) -> list[int]:
    nodes = [last]
    for column in pointers[:0:-1]:
        nodes.append(int(column[nodes[-1]]))
    return nodes[::-1]


Search = Callable[[Lattice], SearchResult]
EXACT_SEARCHES: dict[str, Search] = {
    "viterbi": viterbi,
    "viterbi-stopping": viterbi_with_stopping,
    "a-star": partial(a_star, least_possible),
}
SEARCHES = EXACT_SEARCHES | {
    f"a-star-{times}": partial(a_star, partial(constant_estimate, times))
    for times in (1.25, 1.5, 1.75, 2, 3)
}
