"""Keeping syllables and points with the words and phones that they belong to."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

import numpy as np

from engine.document.locks import SAME
from engine.speech.arrays import Floats
from engine.speech.tier_names import kind_of, owner_of
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span, Tier
from engine.text.language import load_language
from engine.text.syllabify import SYLLABLES, syllabify


class _Speaker(NamedTuple):
    """One speaker's words and phones, either of which may be missing."""

    words: IntervalTier | None
    phones: IntervalTier | None

    @classmethod
    def of(cls, labels: Labels, name: str) -> "_Speaker":
        return cls(labels.word_tiers.get(name), labels.phone_tiers.get(name))


def followed(old: Labels, new: Labels, language: str) -> Labels:
    """Return `new` with the tiers that an edit left alone fitted to its words and phones.

    A point on a boundary goes with that boundary. Syllables are divided again where the phones
    changed, except those that a person has changed: they keep their labels, and only move.
    """
    tiers = list(new.tiers)
    for position, tier in enumerate(tiers):
        if tier not in old.tiers or not (isinstance(tier, PointTier) or _is_syllables(tier)):
            continue
        speakers = list(new.word_tiers | new.phone_tiers)
        own = [name for name in speakers if name == owner_of(tier.name)]
        for name in own or (speakers if isinstance(tier, PointTier) else ()):
            before, after = _Speaker.of(old, name), _Speaker.of(new, name)
            tiers[position] = _following(tiers[position], before, after, language)
    return new if tuple(tiers) == new.tiers else Labels(new.span, tuple(tiers))


def _is_syllables(tier: Tier) -> bool:
    return kind_of(tier.name) == SYLLABLES


def _following(tier: Tier, old: _Speaker, new: _Speaker, language: str) -> Tier:
    pairs = [(was, now) for was, now in zip(old, new, strict=True) if was and now]
    changes = [time for pair in pairs for time in _difference(*pair)]
    if not changes or not tier.labels:
        return tier
    others = [tier] if isinstance(tier, IntervalTier) else []
    span = _widened(Span(min(changes), max(changes)), [*others, *(t for p in pairs for t in p)])
    before, after = _matched_boundaries(old, new, span)
    if isinstance(tier, PointTier):
        return _moved_points(tier, before, after)
    if old.phones is None or new.phones is None:
        return tier
    spoken = load_language(language or "en")
    made = (s for word in syllabify(old.phones, old.words, spoken, span) for s in word.syllables)
    automatic = set(IntervalTier.of("", made, span))
    present = [tier[index] for index in tier.indices_in(span)]
    # A boundary that has become a pause ends one syllable at its start, and begins one at its end.
    starts = _mapped(np.array([each.start for each in present]), before, after, side=1)
    ends = _mapped(np.array([each.end for each in present]), before, after, side=-1)
    is_own = np.array([each not in automatic for each in present])
    is_kept, fresh = is_own.copy(), []
    for word in syllabify(new.phones, new.words, spoken, span):
        under = slice(
            ends.searchsorted(word.span.start + SAME), starts.searchsorted(word.span.end - SAME)
        )
        if is_own[under].any():
            is_kept[under] = True
        else:
            fresh += word.syllables
    kept = [
        Interval(float(starts[index]), float(ends[index]), present[index].label)
        for index in np.flatnonzero(is_kept)
        if present[index].label
    ]
    patch = IntervalTier.of(tier.name, sorted([*kept, *fresh]), span)
    loses_none = len(patch.spoken()) >= sum(1 for each in (*kept, *fresh) if each.label)
    return tier.overlaid(patch) if loses_none else tier


def _difference(old: IntervalTier, new: IntervalTier) -> list[float]:
    """Return the start and the end of the part in which two tiers differ, or nothing."""
    if old is new:
        return []
    count = min(len(old), len(new))

    def first_difference(direction: int) -> int:
        was, now = old.edges[::direction], new.edges[::direction]
        differs = was[1 : count + 1] != now[1 : count + 1]
        if old.labels is not new.labels:  # during a drag they are the same
            texts = zip(old.labels[::direction], new.labels[::direction], strict=False)
            differs |= np.fromiter((first != second for first, second in texts), bool, count)
        return int(differs.argmax()) if differs.any() else count

    if (first := first_difference(1)) == count:
        return []
    return [float(old.edges[first]), float(old.edges[::-1][first_difference(-1)])]


def _widened(span: Span, tiers: list[IntervalTier]) -> Span:
    """Return the narrowest span around `span` that cuts no interval of any of the tiers."""
    while True:
        ranges = [(tier, tier.indices_in(span)) for tier in tiers]
        wider = Span(
            min(span.start, *(float(tier.edges[inside.start]) for tier, inside in ranges)),
            max(span.end, *(float(tier.edges[inside.stop]) for tier, inside in ranges)),
        )
        if wider == span:
            return span
        span = wider


def _matched_boundaries(old: _Speaker, new: _Speaker, span: Span) -> tuple[Floats, Floats]:
    """Return the old and the new times of the boundaries that both versions have, in order."""
    pairs = {(span.start, span.start), (span.end, span.end)}
    for was, now in _matched_words(old, new, span):
        pairs |= {(was.start, now.start), (was.end, now.end)}
        if old.phones and new.phones:
            first, second = old.phones.indices_in(was), new.phones.indices_in(now)
            if len(first) == len(second):
                inner = old.phones.edges[first[1:]].tolist(), new.phones.edges[second[1:]].tolist()
                pairs |= set(zip(*inner, strict=True))
    before, after = np.array(sorted(pairs)).T
    return before, np.maximum.accumulate(after)


def _matched_words(old: _Speaker, new: _Speaker, span: Span) -> Iterator[tuple[Span, Span]]:
    """Pair the spans of the same words. With no words, all the phones count as one."""
    if old.words is None or new.words is None:
        yield span, span
        return
    was, now = (
        [tier[index] for index in tier.indices_in(span) if not tier.pauses[index]]
        for tier in (old.words, new.words)
    )
    matcher = SequenceMatcher(None, [w.label for w in was], [w.label for w in now])
    for _, old_start, old_stop, new_start, new_stop in matcher.get_opcodes():
        if old_stop - old_start == new_stop - new_start:
            for first, second in zip(was[old_start:old_stop], now[new_start:new_stop], strict=True):
                yield first.span, second.span


def _mapped(times: Floats, before: Floats, after: Floats, *, side: int) -> Floats:
    """Map old times to new. Of two new times for one old, `side` takes the earlier or the later."""
    index = before.searchsorted(times + side * SAME) - (side > 0)
    index = index.clip(0, len(before) - 1)
    is_boundary = np.abs(before[index] - times) <= SAME
    return np.where(is_boundary, after[index], np.interp(times, before, after))


def _moved_points(tier: PointTier, before: Floats, after: Floats) -> PointTier:
    index = before.searchsorted(tier.times - SAME).clip(0, len(before) - 1)
    has_moved = (np.abs(before[index] - tier.times) <= SAME) & (before[index] != after[index])
    times = np.where(has_moved, after[index], tier.times)
    order = np.argsort(times, kind="stable")
    if not has_moved.any() or (np.diff(times[order]) <= SAME).any():  # Praat would drop one of two
        return tier
    return PointTier(tier.name, times[order], tuple(tier.labels[index] for index in order))
