"""What a check of a corpus finds, and the order in which it is best worked through."""

from collections import defaultdict
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from engine.speech.errors import Message, joined
from engine.speech.tiers import Span


class Severity(StrEnum):
    """Whether a problem is a definite fault or only worth a look."""

    ERROR = "error"  # a fault, which would spoil a voice
    WARNING = "warning"  # worth a look, but natural speech has it too


class Kind(StrEnum):
    """The kinds of problem, in the order of review: those that spoil a whole file come first."""

    UNUSABLE = "unusable"
    MISSING = "missing"
    SILENCE = "silence"
    MISMATCH = "transcript-mismatch"
    LABELS = "label-mismatch"
    CLIPPING = "clipping"
    BOUNDARIES = "shifted-boundaries"
    DOUBLED = "doubled-marks"
    HALVED = "halved-marks"
    UNKNOWN_WORD = "unknown-word"
    POOR_FIT = "poor-fit"
    DURATION = "duration-outlier"
    UNMARKED = "missing-marks"
    F0_RANGE = "f0-range"
    SHORT = "short-segment"
    JUMP = "period-jump"

    @property
    def is_about_marks(self) -> bool:
        return self in (Kind.DOUBLED, Kind.HALVED, Kind.UNMARKED, Kind.F0_RANGE, Kind.JUMP)


class Finding(NamedTuple):
    """A fault that one rule found at one place. A greater `size` is worse.

    The sizes of warnings are scores on one scale for all kinds: natural speech that is well
    labelled seldom reaches 1. Those of errors compare only within a kind.
    """

    span: Span
    kind: Kind
    message: str
    size: float = 1.0
    severity: Severity = Severity.WARNING


class Problem(NamedTuple):
    """All the findings of one kind in a file. `time` is that of the worst, in seconds.

    `file` is the audio's path inside the corpus. `places` has every finding, the worst first.
    """

    file: str
    time: float
    kind: Kind
    severity: Severity
    message: str
    places: tuple[Span, ...] = ()
    size: float = 1.0

    def trusted(self) -> "Problem":
        """Return the problem for a file that a person checked: boundaries and marks only warn."""
        is_opinion = self.kind is Kind.BOUNDARIES or self.kind.is_about_marks
        return self._replace(severity=Severity.WARNING) if is_opinion else self

    def as_json(self) -> dict[str, object]:
        return dict(zip(self._fields[:5], self, strict=False))


def gathered(file: str, findings: Iterable[Finding]) -> list[Problem]:
    """Merge a file's findings into one problem per kind, so that no file floods the list."""
    kinds: dict[Kind, list[Finding]] = defaultdict(list)
    for finding in sorted(findings, key=lambda f: (f.severity is Severity.WARNING, -f.size)):
        kinds[finding.kind].append(finding)
    return worst_first(_problem(file, each) for each in kinds.values())


def worst_first(problems: Iterable[Problem]) -> list[Problem]:
    """Order the errors by their kind, and then the warnings by their score."""
    ranks = {kind: rank for rank, kind in enumerate(Kind)}

    def key(each: Problem) -> tuple[int, float, str]:
        rank = ranks[each.kind] if each.severity is Severity.ERROR else len(ranks)
        return rank, -each.size, each.file

    return sorted(problems, key=key)


def _problem(file: str, findings: list[Finding]) -> Problem:
    (span, kind, message, size, severity), *others = findings
    if others:
        times = [f"{time:.2f}" for time in sorted(other.span.start for other in others)]
        more = Message(" and {count} more places", count=len(times) - 3) if times[4:] else ""
        shown = ", ".join(times[: 3 if more else 4])
        message = joined([message, Message("Also at {times} s{more}.", times=shown, more=more)])
    places = tuple(finding.span for finding in findings)
    return Problem(file, round(float(span.start), 3), kind, severity, message, places, size)
