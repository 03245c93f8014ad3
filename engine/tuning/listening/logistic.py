"""Fitting a logistic identification curve by maximum likelihood."""

from typing import NamedTuple

import numpy as np
from scipy import special, stats

from engine.speech.arrays import Floats

_Z = float(stats.norm.ppf(0.975))


class LogisticFit(NamedTuple):
    """The curve `1 / (1 + exp(-slope × (x - boundary)))`, with the reach of each 95% interval.

    Where the two answers do not overlap, the slope is infinite and the reaches are NaN.
    """

    boundary: float
    slope: float
    boundary_reach: float = np.nan
    slope_reach: float = np.nan

    def at(self, x: Floats) -> Floats:
        return np.asarray(special.expit(np.clip(self.slope, -1e12, 1e12) * (x - self.boundary)))


def fit_logistic(x: Floats, hits: Floats, counts: Floats) -> LogisticFit | None:
    """Fit `hits` of `counts` answers at each `x`. Return None if they cannot show a curve.

    That takes three places, both answers, and more than one answer at some place.
    """
    with_hits, with_misses = x[hits > 0], x[hits < counts]
    if len(x) < 3 or counts.max() < 2 or not len(with_hits) or not len(with_misses):
        return None
    for sign, below, above in ((1, with_misses, with_hits), (-1, with_hits, with_misses)):
        if below.max() <= above.min():  # the likelihood then has no maximum
            return LogisticFit(float(below.max() + above.min()) / 2, sign * np.inf)
    centre, scale = x.mean(), x.std()
    predictors = np.column_stack([np.ones(len(x)), (x - centre) / scale])
    (intercept, slope), covariance = _maximum_likelihood(predictors, hits, counts)
    if abs(slope) < 1e-9:
        return None
    gradient = np.array([-1, intercept / slope]) / slope  # of the boundary, for the delta method
    return LogisticFit(
        float(centre - scale * intercept / slope),
        float(slope / scale),
        float(_Z * scale * np.sqrt(gradient @ covariance @ gradient)),
        float(_Z * np.sqrt(covariance[1, 1]) / scale),
    )


def _maximum_likelihood(predictors: Floats, hits: Floats, counts: Floats) -> tuple[Floats, Floats]:
    """Return the coefficients and their covariance, by Newton's method."""
    coefficients = np.zeros(2)
    for _ in range(200):
        shares = special.expit(predictors @ coefficients)
        covariance = np.linalg.pinv((predictors.T * counts * shares * (1 - shares)) @ predictors)
        step = covariance @ predictors.T @ (hits - counts * shares)
        coefficients += step
        if np.abs(step).max() < 1e-10:
            break
    return coefficients, covariance
