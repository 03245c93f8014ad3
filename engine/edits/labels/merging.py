"""Merging a new alignment into a recording's labels, keeping what a person has corrected."""

from dataclasses import replace

import numpy as np

from engine.document.correspondence import matched
from engine.document.locks import Locks
from engine.document.model import RecordedSource
from engine.speech.tiers import Interval, IntervalTier, Labels, Span, Tier
from engine.speech.timemap import TimeMap


def without_placeholder(labels: Labels) -> tuple[Tier, ...]:
    """Return the tiers without the placeholder "speech" tier, unless the user has relabelled it."""
    return tuple(t for t in labels.tiers if t.name != "speech" or set(t.labels) - {"", "speech"})


def old_speakers(old: Labels, found: Labels) -> dict[str, str]:
    """Map each new speaker's name to the old one. A lone unnamed speaker is the old lone one."""
    names = list(old.word_tiers | old.phone_tiers)
    if len(names) == 1 and list(found.word_tiers) == [""]:
        return {"": names[0]}
    return {speaker: speaker for speaker in found.word_tiers}


def merge_alignment(
    source: RecordedSource, span: Span, found: Labels, offset: float, *, trusted: bool
) -> Labels:
    """Return the recording's labels with each speaker's new words and phones over `span`."""
    labels = source.speech.labels
    tiers = list(without_placeholder(labels))
    for speaker, old_name in old_speakers(labels, found).items():
        old = labels.word_tiers.get(old_name), labels.phone_tiers.get(old_name)
        words = found.word_tiers[speaker]
        phones = found.phone_tiers.get(speaker) or found.tiers[found.tiers.index(words) + 1]
        assert isinstance(phones, IntervalTier)
        kept = old if labels.word_tiers.get(old_name) is not old[1] else (old[0], None)
        new = _with_corrections(kept, (words, phones), source.locks, span, offset, trusted)
        for before, patch in zip(kept, new, strict=True):
            whole = (before or IntervalTier.of(patch.name, [], labels.span)).overlaid(patch)
            tiers = [whole if t is before else t for t in tiers] if before else [*tiers, whole]
    return Labels(labels.span, tuple(tiers))


def _with_corrections(
    old_tiers: tuple[IntervalTier | None, IntervalTier | None],
    new_tiers: tuple[IntervalTier, IntervalTier],
    locks: Locks,
    span: Span,
    offset: float,
    trusted: bool,
) -> tuple[IntervalTier, IntervalTier]:
    """Return the new words and phones over `span`, warped to meet unchanged words' locked edges.

    A word with a correction inside it keeps all its old phones.
    """
    (old_words, old_phones), (words, phones) = old_tiers, new_tiers
    old = [
        w
        for w in (old_words.spoken() if old_words else [])
        if span.start <= w.span.middle <= span.end
    ]
    new = words.spoken()
    pins, frozen = [], []
    pairs = matched(
        *([word.label.lower().strip(" .,;:!?") for word in each] for each in (old, new))
    )
    fences = [(-1, -1), *pairs, (len(old), len(new))]
    for number, (i, j) in enumerate(pairs):
        # A word beside a new one has to make room for it.
        steps = np.diff(fences[number : number + 3], axis=0)
        crowded = ((steps[:, 0] == 1) & (steps[:, 1] > 1)).any()
        whole = locks.holds_inside(old[i].span) or (trusted and not crowded)
        if whole and old_phones:
            frozen.append(Labels(old[i].span, (old_phones,)).within(old[i].span).segments)
        edges = zip(new[j].span, old[i].span, strict=True)
        pins += [(now, then) for now, then in edges if whole or locks.holds(then)]
    warp = _warp_through(words, pins, span, offset)
    words, phones = _warped(words, warp, span), _warped(phones, warp, span)
    for kept in frozen:
        phones = phones.overlaid(kept)
    return words, phones


def _warp_through(
    words: IntervalTier, pins: list[tuple[float, float]], span: Span, offset: float
) -> TimeMap:
    """Return a time map through the `pins`, which leaves other word edges alone if it can."""
    known = np.array([(0, span.start), *pins, (words.edges[-1], span.end)])
    free = words.edges[~np.isin(words.edges, known[:, 0])]
    after = np.searchsorted(known[:, 0], free)
    roomy = (free + offset > known[after - 1, 1] + 0.03) & (free + offset < known[after, 1] - 0.03)
    source, result = np.insert(
        known, after[roomy], np.column_stack([free, free + offset])[roomy], 0
    ).T
    return TimeMap(source, result)


def _warped(tier: IntervalTier, warp: TimeMap, span: Span) -> IntervalTier:
    starts, ends = warp.to_result(tier.edges[:-1]), warp.to_result(tier.edges[1:], "left")
    intervals = map(Interval, starts.tolist(), ends.tolist(), tier.labels)
    moved = IntervalTier.of(tier.name, (each for each in intervals if each.label), span)
    if tier.confidence is None:
        return moved
    middles = warp.to_source((moved.edges[1:] + moved.edges[:-1]) / 2)
    return replace(moved, confidence=tier.confidence[np.searchsorted(tier.edges[1:-1], middles)])
