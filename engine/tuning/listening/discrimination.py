"""The proportion correct and d′ for each pair of an AX or ABX test."""

from collections import defaultdict
from math import hypot, nan

from scipy import stats

from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.estimates import (
    Comparison,
    Estimate,
    Findings,
    ResponseCurve,
    in_series,
    proportion,
)
from engine.tuning.listening.results import ListenerResponses
from engine.tuning.listening.sensitivity import abx_d_prime, ax_d_prime, corrected_rate


def pair_names(test: ListeningTest) -> dict[tuple[str, str], str]:
    return {(a, b): f"{a} / {b}" for a, b in test.pairs}


def discriminations(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Score each pair. In AX, a sound that is heard twice counts for each pair that it is in."""
    choices = defaultdict[tuple[str, frozenset[str], int | None], list[int]](list)
    for reply in (reply for responses in answered for reply in responses.replies):
        heard = [test.stimuli[sound] for sound in reply.sounds]
        conditions = frozenset(each.condition for each in heard)
        choices[heard[0].series, conditions, test.right_choice(reply.sounds)].append(reply.choice)
    is_ax = test.design.kind == "ax"
    estimates, comparisons, curves = [], [], []
    for series in test.layout.series:
        points = {}
        for pair, name in pair_names(test).items():
            # The second answer is a hit on a signal trial, and a false alarm on a noise trial.
            signal = choices[series, frozenset(pair), 1]
            parts = [{each} for each in pair] if is_ax else [set(pair)]
            noise = [choice for part in parts for choice in choices[series, frozenset(part), 0]]
            if not (signal and noise):
                continue
            label, rates = in_series(name, series), (signal, noise)
            points[name] = correct = _proportion_correct(label, signal, noise)
            model = ax_d_prime if is_ax else abx_d_prime
            d_prime = model(*(corrected_rate(sum(each), len(each)) for each in rates))
            estimates += [correct, Estimate(label, "d′", correct.answers, d_prime, nan, nan)]
            p = stats.fisher_exact([[each.count(1), each.count(0)] for each in rates]).pvalue
            comparisons.append(Comparison(label, "Fisher's exact test", float(p)))
        if points:
            curves.append(ResponseCurve(series, points))
    return Findings(estimates, comparisons, curves)


def _proportion_correct(name: str, signal: list[int], noise: list[int]) -> Estimate:
    """Weigh both kinds of trial equally, and combine their intervals by Newcombe's method."""
    rates = (
        proportion(name, "", signal.count(1), len(signal)),
        proportion(name, "", noise.count(0), len(noise)),
    )
    value = sum(rate.value for rate in rates) / 2
    low = value - hypot(*(rate.value - rate.low for rate in rates)) / 2
    high = value + hypot(*(rate.high - rate.value for rate in rates)) / 2
    return Estimate(name, "proportion correct", len(signal) + len(noise), value, low, high)
