"""The shares of each answer in an identification test, and the curves through them."""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import stats

from engine.speech.arrays import Ints
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.estimates import (
    Comparison,
    Estimate,
    Findings,
    ResponseCurve,
    in_series,
    proportion,
)
from engine.tuning.listening.factors import positions_of
from engine.tuning.listening.logistic import fit_logistic
from engine.tuning.listening.results import ListenerResponses


def identifications(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Return each answer's share. With two answers, the curves are those of the second."""
    rows = {condition: row for row, condition in enumerate(test.conditions)}
    counts = {
        name: np.zeros((len(rows), len(test.design.choices)), int) for name in test.layout.series
    }
    for reply in (reply for responses in answered for reply in responses.replies):
        heard = test.stimuli[reply.sounds[0]]
        counts[heard.series][rows[heard.condition], reply.choice] += 1
    estimates = [
        proportion(in_series(condition, series), choice, count, sum(row))
        for series, table in counts.items()
        for condition, row in zip(test.conditions, table.tolist(), strict=True)
        for choice, count in zip(test.design.choices, row, strict=True)
        if sum(row)
    ]
    pooled = np.sum(list(counts.values()), 0)
    p = stats.chi2_contingency(pooled[pooled.any(1)][:, pooled.any(0)]).pvalue
    if len(test.design.choices) == 2:
        curves = [_curve(test, name, table, 1) for name, table in counts.items() if table.any()]
    else:
        curves = [_curve(test, name, pooled, i) for i, name in enumerate(test.design.choices)]
    return Findings(estimates, [Comparison("all versions", "chi-squared", float(p))], curves)


def fitted_estimates(curves: Sequence[ResponseCurve]) -> Iterator[Estimate]:
    """Yield the boundary and the slope of each curve that has a fit."""
    for series, points, fit in curves:
        count, name = sum(point.answers for point in points.values()), series or "all versions"
        if fit:
            for measure, value, reach in (
                ("boundary", fit.boundary, fit.boundary_reach),
                ("slope", fit.slope, fit.slope_reach),
            ):
                yield Estimate(name, measure, count, value, value - reach, value + reach)


def _curve(test: ListeningTest, name: str, table: Ints, choice: int) -> ResponseCurve:
    hits, counts, answer = table[:, choice], table.sum(1), test.design.choices[choice]
    points = {
        condition: proportion(condition, answer, int(hit), int(count))
        for condition, hit, count in zip(test.conditions, hits, counts, strict=True)
        if count
    }
    if len(test.design.choices) > 2 or not (positions := positions_of(test.conditions)):
        return ResponseCurve(name, points)
    return ResponseCurve(
        name, points, fit_logistic(*np.array([positions, hits, counts])[:, counts > 0])
    )
