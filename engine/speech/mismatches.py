"""Places where a transcript and its recording differ, and the tier of labels that stores them.

As a tier they are saved with the other labels, and can be seen in Praat or ELAN too.
"""

import re
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from engine.speech.tiers import Interval, IntervalTier, Labels, Span, Tier

DOUBTS_TIER = "doubts"


class MismatchKind(StrEnum):
    """The way in which a transcript differs from its recording."""

    UNWRITTEN = "unwritten"  # sound that the transcript lacks
    UNSAID = "unsaid"  # text that the sound lacks
    DIFFERENT = "different"  # both, in the same place


_LABEL = re.compile(rf"\[({'|'.join(MismatchKind)}): (.*)\]", re.S)


class Mismatch(NamedTuple):
    """A span where a transcript and its recording differ.

    `place` quotes the transcript there, and gives its line if it came from a file.
    """

    span: Span
    kind: MismatchKind
    place: str

    @property
    def label(self) -> str:
        return f"[{self.kind}: {self.place}]"

    @property
    def message(self) -> str:
        if self.kind is MismatchKind.UNWRITTEN:
            return f"{self.span.length:.1f} s of sound is not in the transcript, {self.place}."
        if self.kind is MismatchKind.UNSAID:
            return f"Written but not heard: {self.place}."
        return f"The sound does not match {self.place}."


def mismatches_in(labels: Labels) -> list[Mismatch]:
    """Return the mismatches stored in the “doubts” tier, in order of time."""
    return [
        Mismatch(interval.span, MismatchKind(found[1]), found[2])
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and tier.name == DOUBTS_TIER
        for interval in tier
        if (found := _LABEL.fullmatch(interval.label))
    ]


def is_doubts_tier(tier: Tier) -> bool:
    """Tell whether a tier holds only mismatches, and nothing that a person has typed."""
    return tier.name == DOUBTS_TIER and all(map(_LABEL.fullmatch, filter(None, tier.labels)))


def with_mismatches(labels: Labels, mismatches: Iterable[Mismatch]) -> Labels:
    """Return the labels with their “doubts” tier replaced, or removed if there is no mismatch."""
    merged: list[Mismatch] = []
    for each in sorted(mismatches):
        if merged and each.span.end <= merged[-1].span.end:  # intervals of a tier cannot nest
            merged[-1] = merged[-1]._replace(place=f"{merged[-1].place}; {each.label[1:-1]}")
        else:
            merged.append(each)
    tiers = [tier for tier in labels.tiers if not is_doubts_tier(tier)]
    if merged:
        intervals = (Interval(*each.span, each.label) for each in merged)
        tiers.append(IntervalTier.of(DOUBTS_TIER, intervals, labels.span))
    return Labels(labels.span, tuple(tiers))
