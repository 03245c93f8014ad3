"""Other units that a user may put in the place of some selected ones."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.formats.textgrid import read_textgrid
from engine.speech.errors import ignore
from engine.speech.tiers import IntervalTier
from engine.synthesis.costs import WEIGHTS, join_costs, target_costs
from engine.voice.contexts import Contexts
from engine.voice.voice import Unit, Voice, inside


class Alternative(NamedTuple):
    """Consecutive units of one recording, and what they would cost between their neighbours."""

    units: tuple[Unit, ...]
    target_cost: float
    join_cost: float


def alternatives(
    voice: Voice, targets: Contexts, units: tuple[Unit, ...], place: range, count: int
) -> list[Alternative]:
    """The cheapest runs of the corpus that say the half-phones at `place`."""
    firsts = voice.rows_of(int(targets[place[0]]["phone"]), place[0] % 2)
    firsts = firsts[firsts + len(place) <= len(voice.units)]
    for step, position in enumerate(place):
        firsts = firsts[voice.contexts["phone"][firsts + step] == targets[position]["phone"]]
    lasts = firsts + len(place) - 1
    firsts = firsts[voice.units["recording"][firsts] == voice.units["recording"][lasts]]
    if not len(firsts):
        return []
    target, join = np.zeros((2, len(firsts)))
    for step, position in enumerate(place):
        target += target_costs(voice, targets[position], firsts + step, WEIGHTS)
    if place.start > 0:
        before = np.array([voice.row_of(units[place.start - 1])])
        join += join_costs(voice, before, firsts, WEIGHTS)[0]
    if place.stop < len(units):
        after = np.array([voice.row_of(units[place.stop])])
        join += join_costs(voice, firsts + len(place) - 1, after, WEIGHTS)[:, 0]
    return [
        Alternative(
            tuple(voice.unit_at(firsts[i] + step) for step in range(len(place))),
            float(target[i]),
            float(join[i]),
        )
        for i in np.argsort(target + join, kind="stable")[:count]
    ]


def source_words(voice: Voice, first: Unit, last: Unit, context: int = 0) -> str:
    """The words that the units from `first` to `last` are cut from, and `context` on each side."""
    words = _words(voice, first.recording)
    if words is None:
        return ""
    start, end = (words.index_at(t / voice.rate) for t in (first.start + 1, last.end - 1))
    return " ".join(filter(None, words.labels[max(start - context, 0) : end + context + 1]))


@lru_cache(512)
def _words(voice: Voice, recording: str) -> IntervalTier | None:
    path = inside(voice.folder, f"{recording}.TextGrid")
    return read_textgrid(path, ignore).words if path.is_file() else None
