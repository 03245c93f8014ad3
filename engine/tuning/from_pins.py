"""Learning weights from the user's pins, each of which says that a unit beat its rivals."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import softmax

from engine.document.model import SynthesizedSource
from engine.edits.units.units import choice_of
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Message, Progress, ignore, with_progress
from engine.synthesis.unit_selection.alternatives import Choice
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.weights import NAMES, Weights

_TERMS = NAMES[:-1]  # the last two weights make one term
_RIVALS = 8
_PENALTY = 1.0  # the L2 penalty on the change of each weight's natural logarithm


class LearnedWeights(NamedTuple):
    """Learned weights, and the shares of rivals that the `pins` beat `before` and `after`."""

    weights: Weights
    pins: int
    before: float
    after: float

    @property
    def summary(self) -> str:
        return Message(
            "Pins: {pins}. They are cheaper than {before:.0%} of their rivals now, and "
            "would be cheaper than {after:.0%}.",
            pins=self.pins,
            before=self.before,
            after=self.after,
        )


def learn_from_pins(
    sources: Sequence[SynthesizedSource], progress: Progress = ignore
) -> LearnedWeights:
    """Fit weights to one voice's pins, taking a unit's chance to fall exponentially with cost."""
    contests = [each for source in with_progress(sources, progress) for each in _contests(source)]
    if not contests:
        raise EntonaError("There are no pins to learn from; pin the units that you prefer first.")
    leads = np.vstack([terms[1:] - terms[0] for terms in contests])
    if (leads.sum(1) > 0).all():
        raise EntonaError("The present weights already choose all that is pinned.")
    fitted = minimize(_loss, np.zeros(len(_TERMS)), (contests,), "L-BFGS-B", jac=True).x
    gains = np.exp(fitted - fitted.mean())
    named = dict(zip(NAMES, [*gains, gains[-1]], strict=True))
    return LearnedWeights(
        method_of(sources[0].voice).pricing.weights.scaled(named),
        len(contests),
        float(np.mean(leads.sum(1) > 0)),
        float(np.mean(leads @ gains > 0)),
    )


def _contests(source: SynthesizedSource) -> Iterator[Floats]:
    """Yield the cost terms of each run of pins and then its rivals, in the unpinned sentence."""
    runs = groupby(range(len(source.units)), lambda position: source.units[position].pinned)
    places = [list(positions) for is_pinned, positions in runs if is_pinned]
    if not places:
        return
    targets = choice_of(source).targets
    choice = Choice(targets, select_units(targets, {}, source.bans), source.bans)
    for place in (range(each[0], each[-1] + 1) for each in places):
        pinned = choice.with_units(place, source.units[place.start : place.stop])
        rivals = [each for each in choice.candidates(place, _RIVALS) if each.units != pinned.units]
        if rivals:
            yield np.array([[each.terms[name] for name in _TERMS] for each in (pinned, *rivals)])


def _loss(changes: Floats, contests: list[Floats]) -> tuple[float, Floats]:
    """Return the pins' negative log likelihood plus the L2 penalty, and its gradient."""
    gains = np.exp(changes)
    loss, slope = _PENALTY * changes @ changes / 2, _PENALTY * changes
    for terms in contests:
        costs = terms @ gains
        loss += costs[0] + np.logaddexp.reduce(-costs)
        slope += gains * (terms[0] - softmax(-costs) @ terms)
    return float(loss), slope
