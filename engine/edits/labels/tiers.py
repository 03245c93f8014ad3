"""Editing boundaries, points, labels and whole tiers. `position` is a tier's index."""

import re
from dataclasses import replace

import numpy as np

from engine.document.locks import SAME, Locks
from engine.document.model import RecordedSource
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, shorten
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
        return _with_tier(
            source, position, PointTier(tier.name, np.insert(tier.times, at, time), labels)
        )
    at = tier.index_at(time)
    start, end, label = tier[at]
    divided = IntervalTier(tier.name, np.array([start, time, end]), (label, ""))
    return _with_tier(source, position, tier.overlaid(divided), source.locks.with_boundaries(time))


def move(
    source: RecordedSource, position: int, old: float, new: float, *, alone: bool = False
) -> tuple[RecordedSource, float]:
    """Move a boundary or point, stopping short of its neighbours. Return the source and new
    time.

    Unless `alone`, boundaries at the same time in other tiers move with it.
    """
    tiers, own = list(source.tiers), source.tiers[position]
    together = isinstance(own, IntervalTier) and not alone
    moving = {
        number: int(found[0])
        for number, tier in enumerate(tiers)
        if number == position or (together and isinstance(tier, IntervalTier))
        if len(found := np.flatnonzero(np.abs(times_of(tier) - old) <= SAME))
    }
    limits = [
        np.r_[0, times_of(tiers[n]), source.speech.span.end][[i, i + 2]] for n, i in moving.items()
    ]
    low, high = max(f[0] for f in limits) + NARROWEST, min(f[1] for f in limits) - NARROWEST
    new = float(np.clip(new, min(low, old), max(high, old)))
    for number, index in moving.items():
        tiers[number] = _moved(tiers[number], index, new)
    locks = (
        source.locks.with_boundaries(new, instead_of=old) if isinstance(own, IntervalTier) else None
    )
    return source.corrected(tiers=tiers, locks=locks), new


def remove(source: RecordedSource, position: int, span: Span) -> RecordedSource:
    """Remove the boundaries or points at a cursor or in a span. Merged intervals join labels."""
    tier, times = source.tiers[position], times_of(source.tiers[position])
    reach = -SAME if span.length and isinstance(tier, IntervalTier) else SAME
    first, stop = np.searchsorted(times, [span.start - reach, span.end + reach]).tolist()
    if stop <= first:
        raise EntonaError("Click a boundary or point to delete it, or select over several.")
    if isinstance(tier, PointTier):
        labels = tier.labels[:first] + tier.labels[stop:]
        return _with_tier(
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
    return _with_tier(source, position, tier.overlaid(merged), locks)


def relabel(source: RecordedSource, position: int, index: int, text: str) -> RecordedSource:
    """Set a label. This locks a phone, but unlocks the phones inside a relabelled word."""
    tier, labels, locks = source.tiers[position], source.speech.labels, source.locks
    if labels.is_words(tier):
        locks = locks.without_inside(tier[index].span)
    elif labels.is_segments(tier):
        locks = locks.with_label(tier[index].span.middle)
    texts = (*tier.labels[:index], text, *tier.labels[index + 1 :])
    return _with_tier(source, position, replace(tier, labels=texts), locks)


def search_pattern(text: str, *, whole: bool, match_case: bool) -> re.Pattern[str]:
    return re.compile(
        rf"\A{re.escape(text)}\Z" if whole else re.escape(text), 0 if match_case else re.IGNORECASE
    )


def find(tier: Tier, pattern: re.Pattern[str]) -> list[int]:
    return [index for index, label in enumerate(tier.labels) if pattern.search(label)]


def replace_all(
    source: RecordedSource, position: int, pattern: re.Pattern[str], text: str
) -> RecordedSource:
    tier = source.tiers[position]
    texts = tuple(pattern.sub(lambda _: text, label) for label in tier.labels)
    locks = source.locks
    if source.speech.labels.is_segments(tier) and not source.speech.labels.is_words(tier):
        middles = [tier[index].span.middle for index in find(tier, pattern)]
        locks = replace(locks, labels=np.union1d(locks.labels, middles))
    return _with_tier(source, position, replace(tier, labels=texts), locks)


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
    return _with_tier(source, position, replace(tier, name=name))


def rename_speaker(source: RecordedSource, old: str, new: str) -> RecordedSource:
    """Rename a speaker in the tiers of words and phones, and in the transcript."""
    labels = source.speech.labels
    if new != old and new in labels.word_tiers | labels.phone_tiers:
        raise EntonaError(
            "There is already a speaker “{new}”; choose another name.", new=shorten(new)
        )
    tiers = [
        replace(tier, name=speaker_tier_name(new, split_tier_name(tier.name)[1]))
        if labels.speaker_of(tier) == old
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


def _moved(tier: Tier, index: int, time: float) -> Tier:
    if isinstance(tier, PointTier):
        return replace(tier, times=np.r_[tier.times[:index], time, tier.times[index + 1 :]])
    edges = tier.edges.copy()
    edges[index + 1] = time
    return tier.rearranged(edges, np.arange(len(tier)))


def _with_tier(
    source: RecordedSource, position: int, tier: Tier, locks: Locks | None = None
) -> RecordedSource:
    tiers = [tier if number == position else old for number, old in enumerate(source.tiers)]
    return source.corrected(tiers=tiers, locks=locks)
