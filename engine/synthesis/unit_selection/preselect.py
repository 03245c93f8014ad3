"""Narrowing a voice to a few units for each target, before any is priced.

Each way gives a row of units for each target, and repeats one where there are too few.
"""

import heapq
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.voice import UnitVoice

Preselection = Callable[[Targets, int], Ints]


def every_unit(targets: Targets, _count: int) -> Ints:
    """Return all the units of each target's kind, as a baseline for the other preselections."""
    return _padded_table([targets.voice.rows_of(kind) for kind in targets.kinds])


def by_clusters(targets: Targets, count: int) -> Ints:
    return targets.voice.models.clusters.around(targets.contexts, count)


def by_hmms(targets: Targets, count: int) -> Ints:
    """Return the units whose HMMs diverge least from the target's (Gonzalvo and others, 2016)."""
    models = zip(targets.kinds.tolist(), map(tuple, targets.leaves.tolist()), strict=True)
    return _padded_table([_nearest(targets.voice, kind, leaves, count) for kind, leaves in models])


PRESELECTIONS: dict[str, Preselection] = {
    "clusters": by_clusters,
    "hmm": by_hmms,
    "every-unit": every_unit,
}


class _Node(NamedTuple):
    """A node of a computation order tree, in which signatures with one prefix share a sum.

    `children` go by the Gaussian of the next stream. Only a whole signature has `rows`.
    """

    children: list[tuple[int, "_Node"]]
    rows: list[int]


@lru_cache(4096)
def _nearest(voice: UnitVoice, kind: int, leaves: tuple[int, ...], count: int) -> Ints:
    """Find the `count` nearest units best first, which is exact as partial sums never fall."""
    divergences = [voice.models.hmms.from_leaf(leaf).tolist() for leaf in leaves]
    heap, rows, pushed = [(0, 0, 0, _order_tree(voice, kind))], list[int](), 0
    while heap and len(rows) < count:
        distance, _, stream, node = heapq.heappop(heap)
        rows += node.rows
        for gaussian, child in node.children:
            pushed += 1
            heapq.heappush(
                heap, (distance + divergences[stream][gaussian], pushed, stream + 1, child)
            )
    return np.array(rows[:count])


@lru_cache(512)
def _order_tree(voice: UnitVoice, kind: int) -> _Node:
    rows = voice.rows_of(kind)
    signatures = dict(zip(rows.tolist(), voice.models.hmms.signatures[rows].tolist(), strict=True))

    def branch(members: list[int], stream: int) -> _Node:
        if stream == len(signatures[members[0]]):
            return _Node([], members)
        groups = defaultdict(list)
        for row in members:
            groups[signatures[row][stream]].append(row)
        return _Node([(each, branch(group, stream + 1)) for each, group in groups.items()], [])

    return branch(list(signatures), 0)


def _padded_table(lists: list[Ints]) -> Ints:
    columns = np.arange(max(map(len, lists)))
    return np.array([rows.take(columns, mode="clip") for rows in lists])
