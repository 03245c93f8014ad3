"""Phrase splicing (Alías, 2006, D.1): a sentence from its domain's words, with the fewest joins.

Every join costs about the same, so a unit either goes on from its neighbour or follows the best
path so far. That makes an exhaustive search as cheap as listing the candidates.
"""

from itertools import pairwise

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.synthesis.unit_selection.lattice import Constraints
from engine.synthesis.unit_selection.targets import Targets
from engine.synthesis.unit_selection.voice.domains import Domain

_IN_PAUSE, _IN_PHONE, _BETWEEN_PHONES = 0.01, 1.0, 1.2  # the costs of a join
_OTHER_NEIGHBOUR, _OTHER_ENDING = 0.3, 0.05  # for each half-phone
_PRUNED = 0.02  # an outlier does little harm between its own neighbours
_SEMITONE = 0.002  # from the predicted pitch, which settles ties so that both sides of a join agree
_MOST_FOR_WORD = 0.5  # cost per word; above it the phrases are single words, whose joins need care
_VARIETY = 0.01  # the most that chance adds to each unit of a recording


def spliced(targets: Targets, domain: Domain, limits: Constraints, seed: int) -> Ints | None:
    """Return a sentence's rows if its domain has it in long phrases. A `seed` varies the takes."""
    rows, counts = domain.in_same_words(targets.contexts)
    positions = np.repeat(np.arange(len(targets)), counts)
    if limits.fixed or len(limits.banned):
        rows, positions = _constrain(limits, rows, positions)
    bounds = positions.searchsorted(np.arange(len(targets) + 1))
    if not np.diff(bounds).all():
        return None
    size = len(targets.voice.units)
    keys = positions * size + rows
    before = keys.searchsorted(keys - size - 1)
    before[keys[before] != keys - size - 1] = -1
    totals = np.append(_target_costs(targets, rows, positions, seed), np.inf)
    halves = targets.contexts["half"] > 0
    joins = np.where(targets.kinds == 1, _IN_PAUSE, np.where(halves, _IN_PHONE, _BETWEEN_PHONES))
    path = _cheapest_path(totals, before, bounds.tolist(), joins.tolist())
    words = np.count_nonzero(targets.contexts["in_word"][::2] & 1)
    return rows[path] if totals[path[-1]] <= _MOST_FOR_WORD * words else None


def _cheapest_path(
    totals: Floats, before: Ints, bounds: list[int], joins: list[float]
) -> list[int]:
    """Find the cheapest path, adding to `totals`. `before` is each unit's predecessor, or −1."""
    bests, jumps = list[int](), [0.0]
    for (start, stop), join in zip(pairwise(bounds), [*joins[1:], 0], strict=True):
        column = totals[start:stop]
        column += np.minimum(totals[before[start:stop]], jumps[-1])
        bests.append(start + int(column.argmin()))
        jumps.append(totals[bests[-1]] + join)
    path = [bests[-1]]
    for best, jump in zip(bests[-2::-1], jumps[-2:0:-1], strict=True):
        path.append(before[path[-1]] if totals[before[path[-1]]] <= jump else best)
    return path[::-1]


def _target_costs(targets: Targets, rows: Ints, positions: Ints, seed: int) -> Floats:
    voice = targets.voice
    found, wanted = voice.contexts.take(rows), targets.contexts.take(positions)
    endings = [(each["to_end"] == 0) * each["ending"] for each in (found, wanted)]
    costs = _OTHER_NEIGHBOUR * voice.language.phones.distances[wanted["near"], found["near"]]
    costs += _OTHER_ENDING * (endings[0] != endings[1])
    costs += _PRUNED * voice.left_out[rows]
    costs += _SEMITONE * np.abs(voice.models.prosody[rows, 0] - targets.prosody[positions, 0])
    if seed:
        luck = np.random.default_rng(abs(seed)).random(len(voice.recordings + voice.retired))
        costs += _VARIETY * luck[voice.units["recording"][rows]]
    return np.asarray(costs * (wanted["phone"] > 0))


def _constrain(limits: Constraints, rows: Ints, positions: Ints) -> tuple[Ints, Ints]:
    free = ~np.isin(rows, limits.banned) & ~np.isin(positions, list(limits.fixed))
    rows = np.append(rows[free], np.array(list(limits.fixed.values()), int))
    positions = np.append(positions[free], np.array(list(limits.fixed), int))
    order = np.argsort(positions, kind="stable")
    return rows[order], positions[order]
