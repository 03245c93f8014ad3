"""The statistics of a listening test. Each answer is taken to be independent of the others."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from scipy import stats

from engine.speech.errors import EntonaError
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.discrimination import discriminations
from engine.tuning.listening.estimates import (
    Comparison,
    Estimate,
    Findings,
    ResponseCurve,
    proportion,
)
from engine.tuning.listening.identification import fitted_estimates, identifications
from engine.tuning.listening.results import ListenerResponses, all_responses


class Report(NamedTuple):
    """The responses to a listening test, and their statistics."""

    test: ListeningTest
    all_responses: list[ListenerResponses]
    estimates: list[Estimate]
    comparisons: list[Comparison]
    curves: Sequence[ResponseCurve] = ()

    @property
    def fits(self) -> list[Estimate]:
        """The boundary and the slope of each identification curve."""
        return list(fitted_estimates(self.curves))


def report_on(test: ListeningTest) -> Report:
    if not (answered := [each for each in all_responses(test) if each.replies]):
        raise EntonaError(
            "{folder} has no answers yet; take the test, or import results.", folder=test.folder
        )
    return analyse(test, answered)


def analyse(test: ListeningTest, answered: list[ListenerResponses]) -> Report:
    analysis = {
        "mos": _opinions,
        "ab": _preferences,
        "identify": identifications,
        "ax": discriminations,
        "abx": discriminations,
    }[test.design.kind]
    estimates, comparisons, curves = analysis(test, answered)
    return Report(test, answered, estimates, _holm_corrected(comparisons), curves)


def _opinions(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Return mean opinion scores, and Wilcoxon tests paired by set of responses and item."""
    scores = {name: defaultdict[tuple[str, str], list[int]](list) for name in test.conditions}
    for responses in answered:
        for (sound,), choice, _ in responses.replies:
            condition, item, *_ = test.stimuli[sound]
            scores[condition][responses.id, item].append(choice + 1)
    estimates = [
        _mean(name, [score for each in given.values() for score in each])
        for name, given in scores.items()
        if given
    ]
    comparisons = []
    for a, b in combinations(test.conditions, 2):
        if both := scores[a].keys() & scores[b].keys():
            leads = np.array([np.mean(scores[a][key]) - np.mean(scores[b][key]) for key in both])
            p = stats.wilcoxon(leads[leads != 0]).pvalue if leads.any() else 1.0
            comparisons.append(Comparison(f"{a} and {b}", "Wilcoxon signed-rank", float(p)))
    return Findings(estimates, comparisons)


def _preferences(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Return the shares preferred and their sign tests, leaving out answers of no preference."""
    wins = defaultdict[tuple[str, ...], int](int)
    for sounds, choice, _ in (reply for responses in answered for reply in responses.replies):
        if choice < len(sounds):
            wins[tuple(test.stimuli[sounds[side]].condition for side in (choice, 1 - choice))] += 1
    estimates, comparisons = [], []
    for a, b in combinations(test.conditions, 2):
        if count := wins[a, b] + wins[b, a]:
            estimates.append(proportion(f"{a} over {b}", "share preferred", wins[a, b], count))
            p = float(stats.binomtest(wins[a, b], count).pvalue)
            comparisons.append(Comparison(f"{a} and {b}", "exact sign test", p))
    return Findings(estimates, comparisons)


def _mean(condition: str, scores: list[int]) -> Estimate:
    count, mean = len(scores), float(np.mean(scores))
    reach = float(stats.t.ppf(0.975, count - 1) * stats.sem(scores)) if count > 1 else np.nan
    return Estimate(condition, "mean score", count, mean, mean - reach, mean + reach)


def _holm_corrected(comparisons: list[Comparison]) -> list[Comparison]:
    corrected, highest = list(comparisons), 0.0
    for rank, place in enumerate(np.argsort([each.p for each in comparisons])):
        highest = max(highest, min((len(comparisons) - rank) * comparisons[place].p, 1))
        corrected[place] = comparisons[place]._replace(p=highest)
    return corrected
