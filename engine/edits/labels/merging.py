"""Putting newly aligned words and phones among a speaker's old ones, as a `MergePlan` says."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.edits.labels.merge_plan import MergePlan
from engine.speech.alphabets import OWN, in_alphabet_of, name_stating
from engine.speech.arrays import Floats
from engine.speech.tiers import Interval, IntervalTier, Span

_NARROWEST = 0.03  # seconds; the least room for a word
_TOUCHING = 0.1  # seconds of a gap that is closed, where the new alignment has none
_SURE = 0.999  # the highest confidence that is still the aligner's when it has been saved


class SpeakerTiers(NamedTuple):
    """The words and the phones of one speaker."""

    words: IntervalTier
    phones: IntervalTier

    def unconverted(self) -> "SpeakerTiers":
        """Mark new phones as a dictionary's own, which merging then leaves as they are written."""
        return self._replace(phones=replace(self.phones, name=name_stating(self.phones.name, OWN)))


class Merged(NamedTuple):
    """A speaker's merged tiers, the spans that changed, and new words that found no room."""

    tiers: SpeakerTiers
    changed: list[Span]
    left_out: list[Interval]


def merge(old: SpeakerTiers, new_phones: IntervalTier, plan: MergePlan, span: Span) -> Merged:
    """Carry out a plan inside `span`. Only the replaced words and the new words' places change."""
    wanted = [
        j
        for j in np.flatnonzero(plan.added).tolist()
        if j not in plan.partners or not plan.kept[plan.partners[j]]
    ]
    places = _places(plan, wanted, span)
    new_phones, words, phones = in_alphabet_of(old.phones, new_phones), [], []
    for j, place in sorted(places.items(), key=lambda item: item[1]):
        words.append((Interval(*place, plan.label_of(j)), 1.0))
        phones += _moved_phones(new_phones, plan.new[j].span, place)
    cleared = [word.span for word, kept in zip(plan.old, plan.kept, strict=True) if not kept]
    changed = sorted([*cleared, *places.values()])
    if changed:
        merged = replace(_patched(old.words, words, cleared), confidence=None)
        old = SpeakerTiers(merged, _patched(old.phones, phones, cleared))
    return Merged(old, changed, [plan.new[j] for j in wanted if j not in places])


def _places(plan: MergePlan, wanted: list[int], span: Span) -> dict[int, Span]:
    """Return the span that each wanted new word gets, in the gaps between the labels that stay."""
    kept = [word.span for word, stays in zip(plan.old, plan.kept, strict=True) if stays]
    starts, ends = np.reshape(sorted(kept + plan.fixed), (-1, 2)).T
    gaps = np.column_stack(
        [np.maximum.accumulate(np.r_[span.start, ends]), np.r_[starts, span.end]]
    )
    gaps = gaps[gaps[:, 1] - gaps[:, 0] > 1e-6]
    anchors = np.array([j for j, i in sorted(plan.partners.items()) if plan.kept[i]], int)
    limits = [Span(span.start, span.start), *(plan.old[plan.partners[j]].span for j in anchors)]
    limits.append(Span(span.end, span.end))
    by_gap = defaultdict(list)
    for j in wanted:
        # Words stay in order, so it must lie between the same kept words as it did when aligned.
        before = int(np.searchsorted(anchors, j))
        first = int(np.searchsorted(gaps[:, 1], limits[before].end, "right"))
        starts, ends = gaps[first : np.searchsorted(gaps[:, 0], limits[before + 1].start)].T
        has_partner = j in plan.partners
        own = plan.old[plan.partners[j]] if has_partner else plan.new[j]
        overlaps = np.minimum(ends, own.end) - np.maximum(starts, own.start)
        if (is_wide := has_partner | (ends - starts >= _NARROWEST)).any():
            by_gap[first + int(np.where(is_wide, overlaps, -np.inf).argmax())].append(j)
    return {
        j: place
        for gap, indices in by_gap.items()
        for j, place in zip(indices, _fitted(plan, indices, Span(*gaps[gap])), strict=True)
        if place.length > 0
    }


def _fitted(plan: MergePlan, indices: list[int], gap: Span) -> list[Span]:
    """Move some new words' edges to their pins and into a gap, and leave alone those that fit."""
    first, last = indices[0], indices[-1]
    before = plan.new[first - 1].end if first else -np.inf
    after = plan.new[last + 1].start if last + 1 < len(plan.new) else np.inf
    found = np.array([before, *(time for j in indices for time in plan.new[j].span), after])
    pins = {0: gap.start, len(found) - 1: gap.end}
    for number, j in enumerate(indices):
        if (i := plan.partners.get(j)) is not None:
            sides = np.flatnonzero(plan.pinned[i]).tolist()
            pins |= {
                1 + 2 * number + side: float(np.clip(plan.old[i][side], *gap)) for side in sides
            }
    times = found.copy()
    for (low, start), (high, end) in pairwise(sorted(pins.items())):
        free, source = found[low + 1 : high], found[[low, high]]
        # A pause beside a pin may shrink to nothing, but a word that touched the pin follows it.
        if len(free) and low % 2 == 0 and not source[0] == free[0] < start + _TOUCHING:
            source[0] = min(start, free[0])
        if len(free) and high % 2 == 1 and not source[1] == free[-1] > end - _TOUCHING:
            source[1] = max(end, free[-1])
        times[low : high + 1] = _warped(free, Span(*source), Span(start, end))
    return [Span(*each) for each in times[1:-1].reshape(-1, 2).tolist()]


def _warped(inner: Floats, source: Span, target: Span) -> Floats:
    """Return `target` with the `inner` times of `source`, which move only if they do not fit."""
    low = max(source.start, target.start + _NARROWEST)
    high = min(source.end, target.end - _NARROWEST)
    staying = np.unique(inner[(inner > low) & (inner < high)])
    before, after = (np.r_[span.start, staying, span.end] for span in (source, target))
    return np.array([target.start, *np.interp(inner, before, after), target.end])


def _moved_phones(phones: IntervalTier, word: Span, place: Span) -> list[tuple[Interval, float]]:
    """Return a new word's phones at its place, each with its confidence."""
    indices = phones.indices_in(word)
    found = phones.edges[indices.start + 1 : indices.stop]
    edges = _warped(found, word, place).tolist()
    sure = np.full(len(indices), _SURE) if phones.confidence is None else phones.confidence[indices]
    return [
        (Interval(start, end, phones.labels[index]), min(float(confidence), _SURE))
        for index, (start, end), confidence in zip(indices, pairwise(edges), sure, strict=True)
        if phones.labels[index]
    ]


def _patched(
    tier: IntervalTier, new: Sequence[tuple[Interval, float]], cleared: Sequence[Span]
) -> IntervalTier:
    """Return a tier with the spans `cleared` made pauses, and then the `new` intervals put in."""
    whole = Span(*tier.edges[[0, -1]].tolist())
    patch = IntervalTier.with_confidence(tier.name, new, whole)
    erased = IntervalTier.of(tier.name, (Interval(*each, "x") for each in cleared), whole)
    edges = np.union1d(np.union1d(tier.edges, patch.edges), erased.edges)
    old, own, gone = (
        np.searchsorted(t.edges, edges[:-1], "right") - 1 for t in (tier, patch, erased)
    )
    is_new = np.array(patch.labels, object)[own] != ""
    origins = np.where(is_new, len(tier) + own, np.where(erased.pauses[gone], old, -1))
    is_freed = origins < 0
    # What a word has left free joins the pause beside it, which so keeps its label.
    is_pause = np.r_[tier.pauses, np.zeros(len(patch) + 1, bool)]
    for order in (origins, origins[::-1]):
        for index in np.flatnonzero(order[1:] < 0).tolist():
            order[index + 1] = order[index] if is_pause[order[index]] else -1
    usual = in_alphabet_of(tier, IntervalTier(tier.name, edges, ("",) * len(origins))).labels
    labels = np.array([*tier.labels, *patch.labels, ""], object)[origins]
    labels = np.where(origins < 0, np.array(usual, object), labels)
    continues = (np.diff(origins) == 0) | (is_freed[:-1] & (labels[:-1] == "") & (labels[1:] == ""))
    starts = np.flatnonzero(np.r_[True, ~continues])
    sure = np.ones(len(tier)) if tier.confidence is None else tier.confidence
    confidence = np.r_[sure, patch.confidence, 1][origins[starts]]
    return IntervalTier(
        tier.name, np.r_[edges[starts], edges[-1]], tuple(labels[starts]), confidence
    )
