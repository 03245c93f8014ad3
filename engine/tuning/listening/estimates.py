"""What an analysis of listeners' answers gives."""

from collections.abc import Sequence
from typing import NamedTuple

from scipy import stats

from engine.tuning.listening.logistic import LogisticFit


class Estimate(NamedTuple):
    """A `value` with its 95% confidence interval, which is NaN where there is none."""

    condition: str
    measure: str
    answers: int
    value: float
    low: float
    high: float


class Comparison(NamedTuple):
    """A significance test between conditions. Among several, `p` has Holm's correction."""

    between: str
    test: str
    p: float


class ResponseCurve(NamedTuple):
    """The estimates to plot for one level of the second factor, by condition or pair."""

    series: str
    points: dict[str, Estimate]
    fit: LogisticFit | None = None


class Findings(NamedTuple):
    """The estimates and significance tests of an analysis, and the curves that show it."""

    estimates: list[Estimate]
    comparisons: list[Comparison]
    curves: Sequence[ResponseCurve] = ()


def proportion(condition: str, measure: str, hits: int, count: int) -> Estimate:
    low, high = stats.binomtest(hits, count).proportion_ci(method="wilson")
    return Estimate(condition, measure, count, hits / count, float(low), float(high))


def in_series(name: str, series: str) -> str:
    return f"{name}, {series}" if series else name
