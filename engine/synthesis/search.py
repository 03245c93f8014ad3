"""The cheapest path through a lattice."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.speech.arrays import Floats


def viterbi(costs: Sequence[Floats], join_costs: Callable[[int], Floats]) -> list[int]:
    """One index for each column of `costs`. `join_costs(i)` leads from column i − 1 to i."""
    best, pointers = costs[0], []
    for column in range(1, len(costs)):
        totals = best[:, None] + join_costs(column)
        pointers.append(totals.argmin(0))
        best = totals[pointers[-1], np.arange(totals.shape[1])] + costs[column]
    path = [int(best.argmin())]
    for pointer in reversed(pointers):
        path.append(int(pointer[path[-1]]))
    return path[::-1]
