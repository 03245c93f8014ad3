"""Editing boundaries, points, labels and whole tiers. `position` is a tier's index."""

from dataclasses import replace

import numpy as np

from engine.document.locks import SAME, Locks
from engine.document.model import RecordedSource
from engine.speech.alphabets import IPA, alphabet_of
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, shorten
from engine.speech.label_patterns import LabelPattern
from engine.speech.tier_names import kind_of, owner_of
from engine.speech.tiers import (
    IntervalTier,
    PointTier,
    Span,
    Tier,
    speaker_tier_name,
    split_tier_name,
)

NARROWEST = 0.001  # the shortest interval, in seconds


def times_of(tier: Tier) -> Floats:
    """Return the times that can be moved: a tier's points, or its inner boundaries."""
    return tier.times if isinstance(tier, PointTier) else tier.edges[1:-1]


def span_of(tier: Tier, index: int) -> Span:
    """Return the span of an interval, or the empty span at a point."""
    if isinstance(tier, PointTier):
        return Span(float(tier.times[index]), float(tier.times[index]))
    return tier[index].span


def index_near(tier: Tier, time: float) -> int:
    """Return the index of the interval at `time`, or of the nearest point. There must be one."""
    if isinstance(tier, PointTier):
        return int(np.abs(tier.times - time).argmin())
    return tier.index_at(time)


def index_beyond(tier: Tier, span: Span, direction: int) -> int:
    """Return the index of the label after or before `span`, or else of the last one that way."""
    time = (span.end if direction > 0 else span.start) + 2 * direction * SAME
    if isinstance(tier, IntervalTier):
        return tier.index_at(time)
    index = int(tier.times.searchsorted(time)) - (direction < 0)
    return min(max(index, 0), len(tier.times) - 1)


def index_of(tier: Tier, span: Span) -> int | None:
    """Return the index of the interval or point that is exactly `span`, if there is one."""
    if not tier.labels:
        return None
    index = index_near(tier, span.middle)
    start, end = span_of(tier, index)
    return index if max(abs(start - span.start), abs(end - span.end)) <= SAME else None


def holds_ipa(source: RecordedSource, tier: Tier) -> bool:
    """Return whether a tier is one of phones in IPA, or a blank one that is named for phones."""
    if not isinstance(tier, IntervalTier):
        return False
    if tier.pauses.all():
        return kind_of(tier.name).startswith(("phon", "fon"))
    return tier in source.speech.labels.phone_tiers.values() and alphabet_of(tier).name == IPA.name


def add(source: RecordedSource, position: int, time: float) -> RecordedSource:
    """Add a point or a boundary. A divided interval's label stays on the left."""
    tier = source.tiers[position]
    taken = tier.times if isinstance(tier, PointTier) else tier.edges
    if np.abs(taken - time).min(initial=1) < NARROWEST:
        raise EntonaError(
            "“{name}” already has a boundary or point at {time:.3f} s.",
            name=shorten(tier.name),
            time=time,
        )
    if isinstance(tier, PointTier):
        at = int(np.searchsorted(tier.times, time))
        labels = (*tier.labels[:at], "", *tier.labels[at:])
        return with_tier(
            source, position, PointTier(tier.name, np.insert(tier.times, at, time), labels)
        )
    at = tier.index_at(time)
    start, end, label = tier[at]
    divided = IntervalTier(tier.name, np.array([start, time, end]), (label, ""))
    return with_tier(source, position, tier.overlaid(divided), source.locks.with_boundaries(time))


def move(
    source: RecordedSource, position: int, old: float, new: float, *, alone: bool = False
) -> tuple[RecordedSource, float]:
    """Move a boundary or point, stopping short of its neighbours. Return the source and new
    time.

    Unless `alone`, the boundaries and points at a boundary's time in other tiers move with it.
    """
    tiers, own = list(source.tiers), source.tiers[position]
    together = isinstance(own, IntervalTier) and not alone
    moving = {
        number: int(found[0])
        for number, tier in enumerate(tiers)
        if number == position or together
        if len(found := np.flatnonzero(np.abs(times_of(tier) - old) <= SAME))
    }
    limits = [_room(tiers[number], index, source.speech.span) for number, index in moving.items()]
    low, high = max(room.start for room in limits), min(room.end for room in limits)
    new = float(np.clip(new, min(low, old), max(high, old)))
    for number, index in moving.items():
        tiers[number] = _moved(tiers[number], index, new)
    locks = (
        source.locks.with_boundaries(new, instead_of=old) if isinstance(own, IntervalTier) else None
    )
    return source.corrected(tiers=tiers, locks=locks, alone=alone), new


def remove(source: RecordedSource, position: int, span: Span) -> RecordedSource:
    """Remove the boundaries or points at a cursor or in a span. Merged intervals join labels."""
    tier, times = source.tiers[position], times_of(source.tiers[position])
    reach = -SAME if span.length and isinstance(tier, IntervalTier) else SAME
    first, stop = np.searchsorted(times, [span.start - reach, span.end + reach]).tolist()
    if stop <= first:
        raise EntonaError("Click a boundary or point to delete it, or select over several.")
    if isinstance(tier, PointTier):
        labels = tier.labels[:first] + tier.labels[stop:]
        return with_tier(
            source, position, PointTier(tier.name, np.delete(times, slice(first, stop)), labels)
        )
    phones = tier in source.speech.labels.phone_tiers.values()
    label = ("" if phones else " ").join(
        tier.labels[i] for i in range(first, stop + 1) if not tier.pauses[i]
    )
    merged = IntervalTier(tier.name, tier.edges[[first, stop + 1]], (label,))
    locks = (
        source.locks.without_inside(merged[0].span).with_label(merged[0].span.middle)
        if phones
        else None
    )
    return with_tier(source, position, tier.overlaid(merged), locks)


def relabel(source: RecordedSource, position: int, index: int, text: str) -> RecordedSource:
    """Set a label. This locks a phone, but unlocks the phones inside a relabelled word."""
    tier, labels, locks = source.tiers[position], source.speech.labels, source.locks
    if labels.is_words(tier):
        locks = locks.without_inside(tier[index].span)
    elif labels.is_segments(tier):
        locks = locks.with_label(tier[index].span.middle)
    texts = (*tier.labels[:index], text, *tier.labels[index + 1 :])
    return with_tier(source, position, replace(tier, labels=texts), locks)


def find(tier: Tier, pattern: LabelPattern) -> list[int]:
    return [index for index, label in enumerate(tier.labels) if pattern.matches(label)]


def replace_all(
    source: RecordedSource, position: int, pattern: LabelPattern, text: str
) -> RecordedSource:
    tier = source.tiers[position]
    texts = tuple(pattern.replaced(label, text) for label in tier.labels)
    locks = source.locks
    if source.speech.labels.is_segments(tier) and not source.speech.labels.is_words(tier):
        middles = [tier[index].span.middle for index in find(tier, pattern)]
        locks = replace(locks, labels=np.union1d(locks.labels, middles))
    return with_tier(source, position, replace(tier, labels=texts), locks)


def add_tier(source: RecordedSource, name: str, *, points: bool) -> RecordedSource:
    new = (
        PointTier(name, np.empty(0), ())
        if points
        else IntervalTier.of(name, [], source.speech.span)
    )
    return source.corrected(tiers=[*source.tiers, new])


def rename_tier(source: RecordedSource, position: int, name: str) -> RecordedSource:
    """Rename a tier. Changing the speaker in its name renames that speaker everywhere."""
    labels, tier = source.speech.labels, source.tiers[position]
    speaker, kind = split_tier_name(name)
    old = labels.speaker_of(tier)
    if old is not None and speaker and kind == split_tier_name(tier.name)[1]:
        return rename_speaker(source, old, speaker)
    return with_tier(source, position, replace(tier, name=name))


def rename_speaker(source: RecordedSource, old: str, new: str) -> RecordedSource:
    """Rename a speaker in the names of their tiers, and in the transcript."""
    labels = source.speech.labels
    if new != old and new in labels.word_tiers | labels.phone_tiers:
        raise EntonaError(
            "There is already a speaker “{new}”; choose another name.", new=shorten(new)
        )
    tiers = [
        replace(tier, name=speaker_tier_name(new, split_tier_name(tier.name)[1]))
        if labels.speaker_of(tier) == old
        else replace(tier, name=new + tier.name.removeprefix(old))
        if old and owner_of(tier.name) == old
        else tier
        for tier in source.tiers
    ]
    turns = tuple(
        t._replace(speaker=new) if t.speaker == old else t for t in source.transcript.turns
    )
    transcript = replace(source.transcript, turns=turns)
    return replace(source.corrected(tiers=tiers), text=source.text, transcript=transcript)


def reorder_tier(source: RecordedSource, position: int, new_position: int) -> RecordedSource:
    tiers = list(source.tiers)
    tiers.insert(new_position, tiers.pop(position))
    return source.corrected(tiers=tiers)


def remove_tier(source: RecordedSource, position: int) -> RecordedSource:
    tiers = [tier for number, tier in enumerate(source.tiers) if number != position]
    if not any(isinstance(tier, IntervalTier) for tier in tiers):
        raise EntonaError("A recording keeps one interval tier; add another before removing this.")
    return source.corrected(tiers=tiers)


def _room(tier: Tier, index: int, whole: Span) -> Span:
    """Return the span in which a boundary or point can move. A point can reach the sound's ends."""
    margin = NARROWEST if isinstance(tier, PointTier) else 0
    before, after = np.r_[-margin, times_of(tier), whole.end + margin][[index, index + 2]]
    return Span(before + NARROWEST, after - NARROWEST)


def _moved(tier: Tier, index: int, time: float) -> Tier:
    if isinstance(tier, PointTier):
        return replace(tier, times=np.r_[tier.times[:index], time, tier.times[index + 1 :]])
    edges = tier.edges.copy()
    edges[index + 1] = time
    return tier.rearranged(edges, np.arange(len(tier)))


def with_tier(
    source: RecordedSource, position: int, tier: Tier, locks: Locks | None = None
) -> RecordedSource:
    """Return the recording with another tier at `position`."""
    tiers = [tier if number == position else old for number, old in enumerate(source.tiers)]
    return source.corrected(tiers=tiers, locks=locks)
