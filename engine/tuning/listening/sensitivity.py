"""d′ for AX and ABX tasks, by the differencing models of signal detection theory.

These suit a test whose pair changes from trial to trial (Macmillan and Creelman 2005). Both give
the distance between the two sounds, in standard deviations of the listener's noise.
"""

from collections.abc import Callable
from math import sqrt

from scipy.optimize import brentq
from scipy.special import ndtr, ndtri


def corrected_rate(yes: int, count: int) -> float:
    """Return a rate by the log-linear rule (Hautus 1995), which keeps d′ finite."""
    return (yes + 0.5) / (count + 1)


def ax_d_prime(hits: float, false_alarms: float) -> float:
    """Return d′ from the rates of "different" for different and for identical sounds."""
    criterion = -ndtri(false_alarms / 2)
    return _solve(lambda d: ndtr(d / sqrt(2) - criterion) + ndtr(-d / sqrt(2) - criterion), hits)


def abx_d_prime(hits: float, false_alarms: float) -> float:
    """Return d′ from the rates of "second" where X is the second sound, and the first."""
    unbiased = ndtr((ndtri(hits) - ndtri(false_alarms)) / 2)
    return _solve(lambda d: sum(ndtr(s / sqrt(2)) * ndtr(s / sqrt(6)) for s in (d, -d)), unbiased)


def _solve(predicted: Callable[[float], float], observed: float) -> float:
    """Return the d′ that predicts the observed rate, or 0 for one at or below chance."""
    if observed <= predicted(0):
        return 0.0
    return float(brentq(lambda d: predicted(d) - observed, 0, 40))
