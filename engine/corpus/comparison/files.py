"""Comparing two label files, or two folders of them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from engine.corpus.comparison.agreement import Agreement
from engine.corpus.comparison.file_pairs import label_files_in, pair_names, read_labels
from engine.corpus.comparison.labels import Comparison, compare_labels
from engine.corpus.comparison.tier_comparison import TierComparison
from engine.corpus.comparison.tier_pairs import pair_tiers
from engine.formats.audio import audio_beside
from engine.formats.labels.annotations import rate_of
from engine.formats.labels.sidecars import ALL_TIERS_SUFFIXES
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    SkippedNotice,
    ignore,
    shorten,
    with_progress,
)
from engine.speech.tiers import Labels


class FileComparison(NamedTuple):
    """One recording's name, the files of its labels on each side, and their comparison."""

    name: str
    a: Sequence[Path]
    b: Sequence[Path]
    comparison: Comparison


@dataclass(frozen=True, eq=False)
class Report:
    """All that a comparison found. `files` has those that agree least first.

    `unpaired` has the recordings that only A has and that only B has, and `failures` says for each
    other recording why it could not be compared.
    """

    files: list[FileComparison]
    unpaired: tuple[list[str], list[str]] = field(default_factory=lambda: ([], []))
    failures: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def tiers(self) -> dict[str, list[TierComparison]]:
        """The comparisons of all the files' tiers, by their name."""
        found = defaultdict(list)
        for file in sorted(self.files, key=lambda each: each.name):
            for each in file.comparison.tiers:
                found[each.name].append(each)
        return dict(found)

    @cached_property
    def agreements(self) -> dict[str, Agreement]:
        """Each tier's agreement, with the counts of all the files pooled."""
        tiers = self.tiers.items()
        return {name: Agreement.pooled(t.agreement for t in found) for name, found in tiers}


def compare_paths(
    a: Path, b: Path, notify: Notify, progress: Progress = ignore, rate: int | None = None
) -> Report:
    """Compare two label files or two folders. A file is compared with its namesake in a folder.

    `rate` is the sample rate for .phn and .wrd files, in place of the recording's beside them.
    """
    for path in (a, b):
        if not path.exists():
            raise EntonaError("There is no file or folder {path}.", path=path)
    if not (a.is_dir() or b.is_dir()):
        return Report([_compare_files(a.stem, [a], [b], notify, rate)])
    left, right = _files_of(a, b), _files_of(b, a)
    report = compare_by_name(left, right, notify, progress, rate)
    if not (report.files or report.failures):
        raise EntonaError(
            "No label file in {a} has the same name as one in {b}; the first has “{first}” and "
            "the second “{second}”.",
            a=a,
            b=b,
            first=shorten(min(left)),
            second=shorten(min(right)),
        )
    if not report.files:
        error = next(iter(report.failures.values()))
        raise EntonaError("Nothing could be compared. {error}", error=error)
    for name, error in report.failures.items():
        notify(SkippedNotice("Skipped {name}. {error}", name=name, error=error))
    return report if a.is_dir() and b.is_dir() else Report(report.files)


def compare_by_name(
    a: Mapping[str, Sequence[Path]],
    b: Mapping[str, Sequence[Path]],
    notify: Notify,
    progress: Progress = ignore,
    rate: int | None = None,
) -> Report:
    """Compare the label files of the recordings that have the same name on both sides."""
    pairs, scored, failures = pair_names(a, b), [], {}
    for name in with_progress(sorted(pairs), progress):
        try:
            file = _compare_files(name, a[name], b[pairs[name]], notify, rate)
            scored.append((file.comparison.agreement.overall, file))
        except EntonaError as error:
            failures[name] = error.message
    unpaired = sorted(a.keys() - pairs.keys()), sorted(b.keys() - set(pairs.values()))
    return Report([file for _, file in sorted(scored, key=lambda x: x[0])], unpaired, failures)


def require_pairs(a: Labels, b: Labels, name_a: object, name_b: object) -> None:
    """Raise an error if no tier has a partner."""
    if not pair_tiers(a, b):
        raise EntonaError(
            "{a} has {first}, and {b} has {second}; give the tiers to compare the same name.",
            a=name_a,
            b=name_b,
            first=_tier_names(a),
            second=_tier_names(b),
        )


def _files_of(path: Path, other: Path) -> dict[str, list[Path]]:
    files = label_files_in(path, without=other) if path.is_dir() else {path.stem: [path]}
    if not files:
        raise EntonaError("{folder} has no label files.", folder=path)
    return files


def _compare_files(
    name: str, a: Sequence[Path], b: Sequence[Path], notify: Notify, rate: int | None
) -> FileComparison:
    comparison = compare_labels(
        read_labels(a, notify, rate or _rate_beside([*a, *b])),
        read_labels(b, notify, rate or _rate_beside([*b, *a])),
    )
    require_pairs(comparison.a, comparison.b, a[0], b[0])
    return FileComparison(name, a, b, comparison)


def _rate_beside(paths: Sequence[Path]) -> int | None:
    """Return the sample rate of the first recording that lies beside one of these files."""
    if paths[0].suffix.lower() in ALL_TIERS_SUFFIXES:  # which count no samples
        return None
    return next(filter(None, map(rate_of, filter(None, map(audio_beside, paths)))), None)


def _tier_names(labels: Labels) -> str:
    names = ", ".join(f"“{shorten(tier.name)}”" for tier in labels.tiers[:8])
    return names or Message("no tiers")
