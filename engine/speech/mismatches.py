"""Places where a transcript and its recording differ, and the tier of labels that stores them.

As a tier they are saved with the other labels, and can be seen in Praat or ELAN too.
"""

import re
from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from engine.speech.errors import Message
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
        place = _translatable(self.place)
        if self.kind is MismatchKind.UNWRITTEN:
            return Message(
                "{length:.1f} s of sound is not in the transcript, {place}.",
                length=self.span.length,
                place=place,
            )
        if self.kind is MismatchKind.UNSAID:
            return Message("Written but not heard: {place}.", place=place)
        return Message("The sound does not match {place}.", place=place)


def _translatable(place: str) -> str:
    """A mismatch's place as a message. It is always in English in the label that stores it."""
    if found := re.fullmatch(r"(.*), line (\d+)", place, re.S):
        return Message("{place}, line {line}", place=_translatable(found[1]), line=found[2])
    if found := re.fullmatch(r"(“.*”) \(([\d,]+) words\)", place, re.S):
        return Message("{quote} ({count} words)", quote=found[1], count=found[2])
    side, _, quote = place.partition(" ")
    if side == "after":
        return Message("after {quote}", quote=quote)
    return Message("before {quote}", quote=quote) if side == "before" else place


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
        place = next((n for n, tier in enumerate(labels.tiers) if is_doubts_tier(tier)), len(tiers))
        tiers.insert(place, IntervalTier.of(DOUBTS_TIER, intervals, labels.span))
    return Labels(labels.span, tuple(tiers))
