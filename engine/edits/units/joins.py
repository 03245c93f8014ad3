"""The joins of a typed sentence, and how costly each is."""

from bisect import bisect
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.model import SynthesizedSource
from engine.edits.units.units import choice_of, unit_spans

_GRADE_LIMITS = (0.45, 0.65)  # about half of all joins are low, and one in ten is high


class Grade(Enum):
    """How costly a join is, compared with a join of random units."""

    LOW = "low"
    MIDDLING = "middling"
    HIGH = "high"


class Join(NamedTuple):
    """The join before the unit at `position`. `share` is its cost over that of a random join."""

    position: int
    cost: float
    share: float

    @property
    def place(self) -> range:
        return range(self.position - 1, self.position + 1)

    @property
    def grade(self) -> Grade:
        return list(Grade)[bisect(_GRADE_LIMITS, self.share)]

    @property
    def summary(self) -> str:
        return f"cost {self.cost:.1f} ({self.grade.value})"


def heard_joins(edited: EditedSentence) -> list[Join]:
    """Return the sentence's joins, costliest first, except those that a cut has removed."""
    joins = _joins_of(synthesized_source(edited))
    spans = unit_spans(edited)
    heard = spans[:, 1] > spans[:, 0]
    return [join for join in joins if heard[join.place].all()]


@lru_cache(16)
def _joins_of(source: SynthesizedSource) -> list[Join]:
    choice = choice_of(source)
    costs, chance = choice.join_costs(), choice.chance_join_cost()
    order = np.argsort(-costs, kind="stable")[: np.count_nonzero(costs)].tolist()
    return [Join(i, float(costs[i]), float(costs[i] / (chance or costs[i]))) for i in order]
