"""Putting a boundary at an exact time, while words and phones keep the boundaries they share."""

from dataclasses import replace

import numpy as np

from engine.document.locks import SAME
from engine.document.model import RecordedSource
from engine.speech.arrays import Floats
from engine.speech.tier_names import owner_of
from engine.speech.tiers import IntervalTier, Labels, Span


def push_boundary(
    source: RecordedSource, position: int, old: float, new: float, *, alone: bool = False
) -> RecordedSource:
    """Move a boundary from `old` to `new` and lock it. Those in its way are pushed ahead of it.

    Unless `alone`, the tiers that have a boundary at `old` move too, but not another speaker's.
    """
    if abs(new - old) <= SAME:
        return source.corrected(locks=source.locks.with_boundaries(old))
    labels = source.speech.labels
    linked = [t for t in _linked(labels, position, old) if not alone or t is labels.tiers[position]]
    moving = {labels.tiers.index(t): _with_pauses_joined(t, old, new) for t in linked}
    moves = _moves(np.unique(np.concatenate([tier.edges for tier in moving.values()])), old, new)
    tiers, locks = list(labels.tiers), source.locks
    for number, tier in moving.items():
        tiers[number] = tier.rearranged(_moved(tier.edges, moves), np.arange(len(tier)))
    if not alone:
        locks = replace(locks, boundaries=_moved(locks.boundaries, moves))
    return source.corrected(tiers=tiers, locks=locks.with_boundaries(new))


def _moves(edges: Floats, old: float, new: float) -> dict[float, float]:
    """Map `old` to `new`, and spread the edges between them evenly over the room beyond."""
    sign = 1 if new > old else -1  # a move to the left is mirrored
    ahead = np.sort(sign * edges)
    ahead = ahead[ahead > sign * old + SAME]
    count = min(int(ahead.searchsorted(sign * new + SAME)), len(ahead) - 1)
    after = sign * np.linspace(sign * new, ahead[count], count + 2)[:-1]
    return dict(zip([old, *(sign * ahead[:count])], after, strict=True))


def _moved(times: Floats, moves: dict[float, float]) -> Floats:
    result = times.copy()
    for old, new in moves.items():
        result[np.abs(times - old) <= SAME] = new
    return result


def _with_pauses_joined(tier: IntervalTier, old: float, new: float) -> IntervalTier:
    """Remove the boundaries between two pauses that are in the way from `old` to `new`."""
    inner, (low, high) = tier.edges[1:-1], sorted((old, new))
    is_passed = (inner > low - SAME) & (inner < high + SAME) & (np.abs(inner - old) > SAME)
    gone = np.flatnonzero(is_passed & tier.pauses[1:] & tier.pauses[:-1]) + 1
    if tier.pauses.all():  # a tier with no labels is all about boundaries
        return tier
    return tier.rearranged(np.delete(tier.edges, gone), np.delete(np.arange(len(tier)), gone))


def rejoin_words_and_phones(
    source: RecordedSource, before: Labels, position: int, span: Span
) -> RecordedSource:
    """Mend a speaker's word edges in `span` that a change to a tier has left inside a phone.

    The tier at `position` stays as it is, and the other gives way: the word's edge and the nearest
    phone boundary that no other word uses become one. If there is none, the phone is divided.
    """
    labels = source.speech.labels
    speaker = labels.speaker_of(labels.tiers[position])
    if speaker not in labels.word_tiers or speaker not in labels.phone_tiers:
        return source
    words, phones = labels.word_tiers[speaker], labels.phone_tiers[speaker]
    old_words, old_phones = (before.tiers[labels.tiers.index(tier)] for tier in (words, phones))
    assert isinstance(old_words, IntervalTier)
    assert isinstance(old_phones, IntervalTier)
    for index in words.indices_in(span)[1:]:
        edge = float(words.edges[index])
        was_apart = _has_boundary(old_words, edge) and not _has_boundary(old_phones, edge)
        if was_apart or _has_boundary(phones, edge):
            continue
        low, high = words.edges[index - 1] + SAME, words.edges[index + 1] - SAME
        free = phones.edges[(phones.edges > low) & (phones.edges < high)]
        nearest = float(free[np.abs(free - edge).argmin()]) if len(free) else None
        if nearest is None:
            start, end, label = phones[phones.index_at(edge)]
            halves = IntervalTier(phones.name, np.array([start, edge, end]), (label, label))
            phones = phones.overlaid(halves)
        elif words is labels.tiers[position]:
            phones = _with_edge(phones, nearest, edge)
        else:
            words = _with_edge(words, edge, nearest)
    mended = {labels.word_tiers[speaker]: words, labels.phone_tiers[speaker]: phones}
    return source.corrected(
        tiers=[mended.get(t, t) if isinstance(t, IntervalTier) else t for t in labels.tiers]
    )


def _with_edge(tier: IntervalTier, old: float, new: float) -> IntervalTier:
    return tier.rearranged(_moved(tier.edges, {old: new}), np.arange(len(tier)))


def _has_boundary(tier: IntervalTier, time: float) -> bool:
    first, stop = tier.edges.searchsorted([time - SAME, time + SAME])
    return bool(stop > first)


def _linked(labels: Labels, position: int, time: float) -> list[IntervalTier]:
    """Return a speaker's words and phones, and their other tiers that have this boundary."""
    owner = owner_of(labels.tiers[position].name)
    tiers = [
        tier
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and (not owner or owner_of(tier.name) in ("", owner))
    ]
    speakers = {labels.speaker_of(tier) for tier in tiers if _has_boundary(tier, time)} - {None}
    return [t for t in tiers if _has_boundary(t, time) or labels.speaker_of(t) in speakers]
