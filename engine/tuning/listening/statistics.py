"""The statistics of a listening test. Each answer is taken to be independent of the others."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import stats

from engine.formats import kinds
from engine.formats.tables import Cell, write_csv
from engine.speech.errors import EntonaError
from engine.tuning.listening.design import ListeningTest
from engine.tuning.listening.results import ListenerResponses, all_responses


class Estimate(NamedTuple):
    """A `value` with its 95% confidence interval, which is NaN for the mean of a single score."""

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


class Report(NamedTuple):
    """The responses to a listening test, and their statistics."""

    test: ListeningTest
    all_responses: list[ListenerResponses]
    estimates: list[Estimate]
    comparisons: list[Comparison]


Findings = tuple[list[Estimate], list[Comparison]]


def report_on(test: ListeningTest) -> Report:
    if not (answered := [each for each in all_responses(test) if each.replies]):
        raise EntonaError(
            "{folder} has no answers yet; take the test, or import results.", folder=test.folder
        )
    analyse = {"mos": _opinions, "ab": _preferences, "identify": _identifications}[test.design.kind]
    estimates, comparisons = analyse(test, answered)
    return Report(test, answered, estimates, _holm_corrected(comparisons))


def table_files(folder: Path) -> dict[Path, kinds.Kind]:
    headings = {"summary": "condition", "significance": "between", "answers": "listener"}
    return {folder / f"{name}.csv": kinds.TABLE.of(first) for name, first in headings.items()}


def write_tables(report: Report, folder: Path) -> None:
    summary, significance, answers = table_files(folder)
    write_csv(summary, [Estimate._fields, *report.estimates])
    write_csv(significance, [Comparison._fields, *report.comparisons])
    rows: list[Sequence[Cell]] = [
        ("listener", "sitting", "trial", "item", "condition", "condition_b", "choice", "answer")
    ]
    for responses_id, listener, replies in report.all_responses:
        for trial, (sounds, choice) in enumerate(replies, 1):
            heard = [report.test.stimuli[number] for number in sounds]
            names = [*(each.condition for each in heard), ""][:2]
            answer = report.test.design.choices[choice]
            rows.append([listener, responses_id, trial, heard[0].item, *names, choice + 1, answer])
    write_csv(answers, rows)


def _opinions(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Return mean opinion scores, and Wilcoxon tests paired by set of responses and item."""
    scores = {name: defaultdict[tuple[str, str], list[int]](list) for name in test.conditions}
    for responses in answered:
        for (sound,), choice in responses.replies:
            condition, item = test.stimuli[sound]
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
    return estimates, comparisons


def _preferences(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    """Return the shares preferred and their sign tests, leaving out answers of no preference."""
    wins = defaultdict[tuple[str, ...], int](int)
    for sounds, choice in (reply for responses in answered for reply in responses.replies):
        if choice < len(sounds):
            wins[tuple(test.stimuli[sounds[side]].condition for side in (choice, 1 - choice))] += 1
    estimates, comparisons = [], []
    for a, b in combinations(test.conditions, 2):
        if count := wins[a, b] + wins[b, a]:
            estimates.append(_proportion(f"{a} over {b}", "share preferred", wins[a, b], count))
            p = float(stats.binomtest(wins[a, b], count).pvalue)
            comparisons.append(Comparison(f"{a} and {b}", "exact sign test", p))
    return estimates, comparisons


def _identifications(test: ListeningTest, answered: list[ListenerResponses]) -> Findings:
    counts = np.zeros((len(test.conditions), len(test.design.choices)), int)
    for (sound,), choice in (reply for responses in answered for reply in responses.replies):
        counts[test.conditions.index(test.stimuli[sound].condition), choice] += 1
    estimates = [
        _proportion(name, choice, count, sum(row))
        for name, row in zip(test.conditions, counts.tolist(), strict=True)
        for choice, count in zip(test.design.choices, row, strict=True)
        if sum(row)
    ]
    p = stats.chi2_contingency(counts[counts.any(1)][:, counts.any(0)]).pvalue
    return estimates, [Comparison("all versions", "chi-squared", float(p))]


def _mean(condition: str, scores: list[int]) -> Estimate:
    count, mean = len(scores), float(np.mean(scores))
    reach = float(stats.t.ppf(0.975, count - 1) * stats.sem(scores)) if count > 1 else np.nan
    return Estimate(condition, "mean score", count, mean, mean - reach, mean + reach)


def _proportion(condition: str, measure: str, hits: int, count: int) -> Estimate:
    low, high = stats.binomtest(hits, count).proportion_ci(method="wilson")
    return Estimate(condition, measure, count, hits / count, float(low), float(high))


def _holm_corrected(comparisons: list[Comparison]) -> list[Comparison]:
    corrected, highest = list(comparisons), 0.0
    for rank, place in enumerate(np.argsort([each.p for each in comparisons])):
        highest = max(highest, min((len(comparisons) - rank) * comparisons[place].p, 1))
        corrected[place] = comparisons[place]._replace(p=highest)
    return corrected
