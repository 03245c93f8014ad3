"""Helpers for the formats that list a tier as one line for each interval."""

import re
from collections.abc import Iterable
from pathlib import Path

from engine.formats.files import write_text
from engine.formats.labels.content import LabelFile, Line
from engine.formats.labels.intervals import checked_tiers
from engine.speech.errors import EntonaError, shorten
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier

UNNAMED = "labels"
_NAMES = {
    ".wrd": "words",
    ".words": "words",
    ".phn": "phones",
    ".phones": "phones",
    ".pho": "phones",
}
_FULL_CONTEXT = re.compile(r"[^\s^]+\^[^\s-]+-[^\s+]+\+[^\s=]+=")


def implied_name(path: Path, intervals: Iterable[Interval] = ()) -> str:
    """Name a tier from its file's suffix, or else “phones” if it has HTS's full-context labels."""
    hts = any(_FULL_CONTEXT.match(interval.label) for interval in intervals)
    return _NAMES.get(path.suffix.lower(), "phones" if hts else UNNAMED)


def read_row(file: LabelFile, line: Line, per_second: float) -> Interval:
    """Parse a line as a start, an end, and the rest as the label."""
    number, text = line
    start, *rest = text.split(maxsplit=2)
    if not rest:
        raise file.fault(
            number, "expected a start, an end and a label, not “{text}”", text=shorten(text)
        )
    times = file.number(start, number) / per_second, file.number(rest[0], number) / per_second
    return Interval(*times, "".join(rest[1:]).strip())


def labels_from(
    file: LabelFile,
    listed: Iterable[tuple[str, list[Interval]]],
    *points: PointTier,
    sparse: bool = False,
    divide: bool = True,
) -> Labels:
    """Build labels from named lists of intervals. The span runs from zero to the last label."""
    listed = list(listed)
    times = [time for _, intervals in listed for each in intervals for time in each[:2]]
    times += [time for tier in points for time in tier.times.tolist()]
    span = Span(min([0.0, *times]), max([0.0, *times]))
    if not span.length:
        raise EntonaError("{path} has no labels that last any time.", path=file.path)
    tiers = (
        tier
        for each in listed
        for tier in checked_tiers(*each, span, file.path, file.notify, sparse=sparse, divide=divide)
    )
    return Labels(span, (*tiers, *points))


def only_tier(file: LabelFile, tiers: Iterable[Tier]) -> IntervalTier:
    given = list(tiers)
    if len(given) != 1 or not isinstance(tier := given[0], IntervalTier):
        raise file.refusal("that format holds exactly one interval tier")
    require_positive(file, tier)
    report_names(file, [tier])
    return tier


def require_positive(file: LabelFile, tier: IntervalTier) -> None:
    if any(label and start < 0 for start, _, label in tier):
        raise file.refusal("tier “{name}” has a label before 0 s", name=shorten(tier.name))


def report_names(file: LabelFile, tiers: Iterable[Tier], implied: str = "") -> None:
    """Report the tier names that the format loses. `implied` matches those it gives back."""
    usual = re.compile(f"words|phones|{UNNAMED}|{implied}")
    if lost := [f"“{shorten(tier.name)}”" for tier in tiers if not usual.fullmatch(tier.name)]:
        file.remark(
            "that format keeps no tier names, so it does not have {names}", names=", ".join(lost)
        )


def listed(tier: IntervalTier) -> list[Interval]:
    """Return the intervals that a format with gaps must list to keep every boundary.

    Those are the labelled ones, and every other blank in a run of blanks.
    """
    kept: list[Interval] = []
    after_gap = False
    for each in tier:
        after_gap = not (each.label or after_gap)
        if not after_gap:
            kept.append(each)
    return kept


def on_one_line(file: LabelFile, intervals: Iterable[Interval], gap: str = " ") -> list[Interval]:
    """Replace with `gap` each run of white space in the labels that the format cannot keep."""
    space = re.compile(r"(?<!\s)[^\S\t\n\r]*+[\t\n\r]\s*+" if gap == " " else r"\s+")
    given = list(intervals)
    made = [each._replace(label=space.sub(gap, each.label.strip())) for each in given]
    if changed := [old.start for old, new in zip(given, made, strict=True) if old != new]:
        file.remark(
            "changed the spaces or line breaks in {count} of the labels, first at {time:g} s",
            count=len(changed),
            time=changed[0],
        )
    return made


def ticks(file: LabelFile, interval: Interval, per_second: int) -> tuple[int, int]:
    """Return the interval's start and end in the format's whole units."""
    start, end = round(interval.start * per_second), round(interval.end * per_second)
    if start == end:
        label = shorten(interval.label)
        raise file.refusal(
            "“{label}” at {start:g} s is too short for that format",
            label=label,
            start=interval.start,
        )
    return start, end


def write_lines(file: LabelFile, lines: Iterable[str], head: Iterable[str] = ()) -> None:
    if not (lines := list(lines)):
        raise file.refusal("there are no labels, and that format cannot hold an empty tier")
    write_text(file.path, "\n".join([*head, *lines, ""]))
