"""A comparison's results as plain data for JSON, and as CSV files."""

from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from engine.corpus.comparison.agreement import TOLERANCES_MS, Agreement
from engine.corpus.comparison.files import FileComparison, Report
from engine.corpus.comparison.tier_comparison import DifferenceKind, TierComparison
from engine.formats.tables import Cell, write_csv

PAUSE, NOTHING = "(pause)", "(none)"


def as_data(report: Report) -> dict[str, Any]:
    """Return the report as dictionaries and lists. docs/guides/comparing.md lists the keys."""
    return {
        "tiers": [
            _figures(report.tiers[name][0], agreement)
            | {"files": len(report.tiers[name]), "confusion": _confusion(agreement)}
            for name, agreement in report.agreements.items()
        ],
        "files": [_file(each) for each in report.files],
        "unpaired_files": dict(zip("ab", report.unpaired, strict=True)),
        "failures": [{"name": name, "error": str(why)} for name, why in report.failures.items()],
    }


def shown_label(key: str | None) -> str:
    return NOTHING if key is None else key or PAUSE


def unpaired_tiers(report: Report) -> tuple[Counter[str], Counter[str]]:
    """Count the files in which each tier is only in A, and those in which it is only in B."""
    found = [file.comparison.unpaired for file in report.files]
    return Counter(n for a, _ in found for n in a), Counter(n for _, b in found for n in b)


def write_confusion(path: Path, report: Report) -> None:
    """Write a row for each cell of each tier's confusion table that is not empty."""
    rows: list[tuple[Cell, ...]] = [
        (name, shown_label(a), shown_label(b), count)
        for name, agreement in report.agreements.items()
        for (a, b), count in agreement.confusion.most_common()
    ]
    write_csv(path, [("tier", "a", "b", "count"), *rows])


def write_differences(path: Path, report: Report, tolerance: float) -> None:
    """Write a row for each difference, but for shifts of at most `tolerance` seconds."""
    rows = (
        (file.name, *row)
        for file in sorted(report.files, key=lambda each: each.name)
        for tier in file.comparison.tiers
        for row in _difference_rows(tier, tolerance)
    )
    write_csv(path, [("file", "tier", "kind", "start", "end", "a", "b", "shift_ms"), *rows])


def _difference_rows(tier: TierComparison, tolerance: float) -> Iterator[tuple[Cell, ...]]:
    for each in tier.differences(tolerance):
        start, end = (round(time, 6) for time in each.span)
        shift = round(1000 * each.shift, 3) if each.kind is DifferenceKind.TIME else ""
        yield tier.name, each.kind.value, start, end, *tier.texts_of(each, PAUSE), shift


def _file(file: FileComparison) -> dict[str, Any]:
    return {
        "name": file.name,
        "a": [str(path) for path in file.a],
        "b": [str(path) for path in file.b],
        "tiers": [_figures(each, each.agreement) for each in file.comparison.tiers],
        "unpaired_tiers": dict(zip("ab", file.comparison.unpaired, strict=True)),
    }


def _figures(tier: TierComparison, agreement: Agreement) -> dict[str, Any]:
    return {
        "name": tier.name,
        "name_in_b": tier.other.name,
        "kind": "points" if tier.has_points else "intervals",
        **{f"boundaries_within_{ms}_ms": agreement.boundaries_within(ms) for ms in TOLERANCES_MS},
        "mean_distance_ms": agreement.mean_distance_ms,
        "labels_equal": agreement.labels_equal,
        "kappa": agreement.kappa,
        "cases": agreement.confusion.total(),
        "boundaries": dict(zip("ab", agreement.boundaries, strict=True)),
        "unpaired": dict(zip("ab", agreement.unpaired, strict=True)),
    }


def _confusion(agreement: Agreement) -> list[dict[str, Any]]:
    return [{"a": a, "b": b, "count": n} for (a, b), n in agreement.confusion.most_common()]
