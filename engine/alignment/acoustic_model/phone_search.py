"""Viterbi search through a phone graph, in which a path may skip words from gap to gap."""

from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.phone_graph import PhoneGraph
from engine.alignment.acoustic_model.phone_models import Scores
from engine.speech.arrays import Floats, Ints


class SkipCosts(NamedTuple):
    """Skipping from gap `a` to a later gap `b` costs `arriving[b] - leaving[a]`."""

    leaving: Floats
    arriving: Floats


def best_path(graph: PhoneGraph, scores: Scores, skips: SkipCosts, *, to_end: bool) -> Ints:
    """Return the likeliest state of each frame.

    `scores` are log likelihoods by frame and state, and are overwritten.

    With `to_end`, the path must have said or skipped all the words by the last frame.
    """
    totals = _forward(graph, scores, skips)
    final = totals[-1].astype(float)
    # The words after the last one said are skipped, even if no frame is left to do it in.
    rest = skips.arriving[-1] - skips.leaving
    if to_end:
        ends = np.full(len(final), -np.inf)
        ends[graph.gaps] = -rest
        ends[graph.lasts] = 0
        final += ends
    return _traced_back(graph, totals, skips, int(final.argmax()))


def _forward(graph: PhoneGraph, scores: Scores, skips: SkipCosts) -> Scores:
    """Turn each score into the total of the best path that is in that state at that frame."""
    size, gaps = len(graph.sources), np.array(graph.gaps)
    leaving, arriving = (each.astype(np.float32) for each in skips)
    costs = np.array(graph.costs, np.float32)
    # Most states are entered only from the one before; the rest are looked up in a table.
    joins = np.array([i for i, each in enumerate(graph.sources) if each != [i - 1] or costs[i]])
    table = np.full((max(map(len, graph.sources)), len(joins)), size)
    for column, state in enumerate(joins.tolist()):
        table[: len(graph.sources[state]), column] = graph.sources[state]
    join_costs = costs[joins]
    before = np.full(size + 1, -np.inf, np.float32)  # its last item stands for "no source"
    entering = before[:size].copy()
    entering[graph.firsts] = -costs[graph.firsts]
    entering[gaps[1:]] = entering[gaps[0]] + leaving[0] - arriving[1:]
    scores[0] += entering
    later_gaps, earlier_gaps, leaving, arriving = gaps[1:], gaps[:-1], leaving[:-1], arriving[1:]
    for frame in range(1, len(scores)):
        before[:size] = scores[frame - 1]
        entering[1:] = before[: size - 1]
        entering[joins] = before.take(table).max(0) - join_costs
        skipped = np.maximum.accumulate(before[earlier_gaps] + leaving) - arriving
        entering[later_gaps] = np.maximum(entering[later_gaps], skipped)
        scores[frame] += np.maximum(entering, before[:size], out=entering)
    return scores


def _traced_back(graph: PhoneGraph, totals: Scores, skips: SkipCosts, state: int) -> Ints:
    gaps = np.array(graph.gaps)
    gap_numbers = {gap: number for number, gap in enumerate(graph.gaps)}
    path = np.empty(len(totals), int)
    for frame in range(len(totals) - 1, 0, -1):
        path[frame], before = state, totals[frame - 1]
        choices = [(before[source] - graph.costs[state], source) for source in graph.sources[state]]
        if number := gap_numbers.get(state):
            skipped = before[gaps[:number]] + skips.leaving[:number] - skips.arriving[number]
            choices.append((skipped.max(), graph.gaps[skipped.argmax()]))
        state = max([(before[state], state), *choices])[1]
    path[0] = state
    return path
