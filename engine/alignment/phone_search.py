"""Viterbi search through a phone graph, in a band that moves with the best paths."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.alignment.phone_graph import PhoneGraph
from engine.speech.arrays import Floats, Ints

Scorer = Callable[[slice, slice], Floats]
"""Gives log likelihoods as rows for some frames and columns for some states."""

_BLOCK = 60  # frames that are scored at once
_BEAM = 400.0  # log likelihood
_WIDEST = 1500  # states on each side of the best
_SETTLE_EVERY = 20  # blocks


class _Block(NamedTuple):
    """For each frame and each state from `first` on: the state before it, and its own score."""

    first: int
    origins: NDArray[np.int16]
    scores: NDArray[np.float16]


def best_path(graph: PhoneGraph, frames: int, scorer: Scorer) -> tuple[Ints, Floats, bool]:
    """The state and the score of each frame, and whether the path reaches the graph's end."""
    reach = _reach(graph)
    live, totals = np.array(graph.firsts), -np.array([graph.costs[i] for i in graph.firsts], float)
    blocks: list[_Block] = []
    settled: list[tuple[Ints, Floats]] = []
    for count, start in enumerate(range(0, frames, _BLOCK), 1):
        band = slice(int(live[0]), int(reach[live[-1]]) + 1)
        known = np.full(band.stop - band.start, -np.inf)
        known[live - band.start] = totals
        scores = scorer(slice(start, min(start + _BLOCK, frames)), band)
        known, origins = _advance(graph, band, known, scores, start == 0)
        blocks.append(_Block(band.start, origins, scores.astype(np.float16)))
        near = np.abs(np.arange(len(known)) - known.argmax()) <= _WIDEST
        kept = np.flatnonzero(near & (known > known.max() - _BEAM))
        live, totals = kept + band.start, known[kept]
        if count % _SETTLE_EVERY == 0:
            shared, state = _shared_past(blocks, live)
            settled += _traced(blocks[:shared], state)
            del blocks[:shared]
    ended = np.isin(live, graph.lasts)
    best = np.where(ended, totals, -np.inf).argmax() if ended.any() else totals.argmax()
    states, fits = zip(*settled, *_traced(blocks, int(live[best])), strict=True)
    return np.concatenate(states), np.concatenate(fits), bool(ended.any())


def _reach(graph: PhoneGraph) -> Ints:
    """The furthest state that a path can come to in one block, from each state or one before it."""
    step = np.arange(len(graph.sources))
    for state, sources in enumerate(graph.sources):
        for source in sources:
            step[source] = state
    step = reach = np.maximum.accumulate(step)
    for _ in range(_BLOCK - 1):
        reach = step[reach]
    return reach


def _advance(
    graph: PhoneGraph, band: slice, known: Floats, scores: Floats, opening: bool
) -> tuple[Floats, NDArray[np.int16]]:
    """The totals after these frames, and where each state came from in each."""
    size = len(known)
    sources = graph.sources[band]
    # Most states are entered only from the one before; the rest are looked up in a table.
    joins = np.array([i for i, each in enumerate(sources) if each != [band.start + i - 1]], int)
    table = np.full((len(joins), max((len(sources[i]) for i in joins), default=0) + 1), -1)
    for row, state in zip(table, joins, strict=True):
        row[: len(sources[state])] = np.subtract(sources[state], band.start)
    table[table < 0] = size
    own, rows, costs = np.arange(size), np.arange(len(joins)), np.array(graph.costs[band])
    before = np.r_[size, own[:-1]]
    totals = np.append(known, -np.inf)
    origins = np.empty(scores.shape, np.int16)
    for frame, row in enumerate(scores):
        before[joins] = table[rows, totals[table].argmax(1)]
        moved = totals[before] - (np.inf if opening and frame == 0 else costs)
        origins[frame] = np.where(moved > totals[:-1], before, own)
        totals[:-1] = np.maximum(moved, totals[:-1]) + row
    return totals[:-1], origins


def _shared_past(blocks: list[_Block], live: Ints) -> tuple[int, int]:
    """How many blocks all the live paths agree on, and their state at the end of those."""
    for index in range(len(blocks), 0, -1):
        if live.min() == live.max():
            return index, int(live[0])
        first, origins, _ = blocks[index - 1]
        live = np.unique(live) - first
        for row in origins[::-1]:
            live = row[live]
        live = live.astype(int) + first
    return 0, 0


def _traced(blocks: list[_Block], state: int) -> list[tuple[Ints, Floats]]:
    pieces = []
    for first, origins, scores in reversed(blocks):
        path = np.empty(len(origins), int)
        for frame in reversed(range(len(origins))):
            path[frame] = state - first
            state = first + int(origins[frame, state - first])
        pieces.append((path + first, scores[np.arange(len(path)), path].astype(float)))
    return pieces[::-1]
