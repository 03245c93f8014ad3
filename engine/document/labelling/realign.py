"""Aligning a recording again, in part or whole, without undoing what a person corrected."""

from dataclasses import replace

import numpy as np

from engine.alignment.labelling import label_from_transcript
from engine.document.correspondence import matched
from engine.document.model import Recorded
from engine.speech.audio import Excerpt
from engine.speech.errors import EntonaError, Notify
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.speech.timemap import TimeMap
from engine.text.language import Language

_PAUSE_REACH = 0.5  # seconds of a neighbouring pause into which the words may move


def realign(source: Recorded, span: Span, language: Language, notify: Notify) -> Recorded:
    """The words that `span` touches, as they are now labelled. A label may hold several words."""
    words = source.speech.labels.words
    spoken = [i for i in words.indices_in(span) if not words.pauses[i]] if words else []
    if not words or not spoken:
        raise EntonaError("There are no words here; type them in a words tier, or as a transcript.")
    start, end = words[spoken[0]].start, words[spoken[-1]].end
    if spoken[0] and words.pauses[spoken[0] - 1]:
        start = max(words[spoken[0] - 1].start, start - _PAUSE_REACH)
    if spoken[-1] + 1 < len(words) and words.pauses[spoken[-1] + 1]:
        end = min(words[spoken[-1] + 1].end, end + _PAUSE_REACH)
    text = " ".join(words.labels[index] for index in spoken)
    return _aligned(source, Span(start, end), text, language, notify)


def retranscribe(source: Recorded, text: str, language: Language, notify: Notify) -> Recorded:
    """Aligns a new transcript. Words that came from a label file and are unchanged stay whole."""
    trusted = source.speech.segments.confidence is None
    return replace(_aligned(source, source.speech.span, text, language, notify, trusted), text=text)


def _aligned(
    source: Recorded,
    span: Span,
    text: str,
    language: Language,
    notify: Notify,
    trusted: bool = False,
) -> Recorded:
    sound, labels = source.speech.sound, source.speech.labels
    first, stop = (round(time * sound.rate) for time in span)
    found = label_from_transcript(Excerpt(sound, first, stop), text, language, notify)
    words, phones = _with_corrections(source, span, found, first / sound.rate, trusted)
    old_phones = None if labels.segments is labels.words else labels.phones
    # The tier of speech and pauses stood in for labels, unless the user has worked on it.
    tiers = [t for t in labels.tiers if t.name != "speech" or set(t.labels) - {"", "speech"}]
    for old, new in ((labels.words, words), (old_phones, phones)):
        whole = (old or IntervalTier.of(new.name, [], source.speech.span)).overlaid(new)
        tiers = [whole if tier is old else tier for tier in tiers] if old else [*tiers, whole]
    return source.corrected(tiers=tiers)


def _with_corrections(
    source: Recorded, span: Span, found: Labels, offset: float, trusted: bool
) -> tuple[IntervalTier, IntervalTier]:
    """The new words and phones over `span`, bent to meet each locked edge of a word that stayed.

    A word with a correction inside it keeps all its old phones.
    """
    words, phones = found.words or found.segments, found.segments
    old_words, locks = source.speech.labels.words, source.locks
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
        if whole and source.speech.segments is not old_words:
            frozen.append(old[i].span)
        edges = zip(new[j].span, old[i].span, strict=True)
        pins += [(now, then) for now, then in edges if whole or locks.holds(then)]
    bend = _bend(words, pins, span, offset)
    words, phones = _bent(words, bend, span), _bent(phones, bend, span)
    for word in frozen:
        kept = Labels(word, (source.speech.segments,)).within(word).segments
        phones = phones.overlaid(kept)
    return words, phones


def _bend(
    words: IntervalTier, pins: list[tuple[float, float]], span: Span, offset: float
) -> TimeMap:
    """Through the pins; and through every other word edge where it is, if the pins leave room."""
    known = np.array([(0, span.start), *pins, (words.edges[-1], span.end)])
    free = words.edges[~np.isin(words.edges, known[:, 0])]
    after = np.searchsorted(known[:, 0], free)
    roomy = (free + offset > known[after - 1, 1] + 0.03) & (free + offset < known[after, 1] - 0.03)
    source, result = np.insert(
        known, after[roomy], np.column_stack([free, free + offset])[roomy], 0
    ).T
    return TimeMap(source, result)


def _bent(tier: IntervalTier, bend: TimeMap, span: Span) -> IntervalTier:
    starts, ends = bend.to_result(tier.edges[:-1]), bend.to_result(tier.edges[1:], "left")
    intervals = map(Interval, starts.tolist(), ends.tolist(), tier.labels)
    bent = IntervalTier.of(tier.name, (each for each in intervals if each.label), span)
    if tier.confidence is None:
        return bent
    middles = bend.to_source((bent.edges[1:] + bent.edges[:-1]) / 2)
    return replace(bent, confidence=tier.confidence[np.searchsorted(tier.edges[1:-1], middles)])
