"""Places in a sentence, written so that the same text finds its place in any sentence.

A place is a list of steps with `>` between, each of which looks inside the last: `barrel > vowel`.
A step is a label of any tier, `vowel`, or nothing (any word, and inside a word any phone). It may
end in `#2` for the second of them, or `#-1` for the last. `0.4-0.6 s` is a span of the source.
"""

import re
from collections.abc import Iterator

import numpy as np

from engine.analysis.speech import Speech
from engine.speech.alphabets import alphabet_of
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import Manner
from engine.speech.tiers import IntervalTier, Span, Tier

_VOWEL = "vowel"
_SECONDS = re.compile(r"(\d+(?:[.,]\d+)?)\s*[-–]\s*(\d+(?:[.,]\d+)?)\s*s")
_NUMBERED = re.compile(r"(.*?)\s*(?:#\s*(-?\d{1,9}))?", re.DOTALL)
_NEAR = 0.002  # seconds within which a selection's edge is a label's


def find_place(speech: Speech, place: str, title: str) -> Span:
    """Return a place's span in source seconds. An empty place is the whole sentence."""
    span = _found(speech, place)
    if span is None:
        raise EntonaError(
            "There is no “{place}” in “{title}”; give another place, or leave that sentence out.",
            place=shorten(place),
            title=shorten(title),
        )
    return span


def place_of(speech: Speech, span: Span) -> str:
    """Write a span of source seconds as a place: by its labels if it is a word or a phone."""
    if span.length <= 0 or np.allclose(span, speech.span, rtol=0, atol=_NEAR):
        return ""
    middle = Span(span.middle, span.middle)
    named = (place for place, at in _places(speech, middle) if np.allclose(at, span, 0, _NEAR))
    return next(named, f"{span.start:.3f}-{span.end:.3f} s")


def places_in(speech: Speech, span: Span) -> list[str]:
    """List the places of the words in a span, each followed by those of its phones."""
    return [place for place, _ in _places(speech, span)]


def _places(speech: Speech, span: Span) -> Iterator[tuple[str, Span]]:
    words, phones = speech.labels.words, speech.labels.phones
    for outer, word in _named(speech, words or speech.segments, span, speech.span, 0):
        yield outer, word
        for inner, phone in _named(speech, phones, word, word, 1) if words and phones else ():
            yield f"{outer} > {inner}", phone


def _named(
    speech: Speech, tier: IntervalTier, span: Span, within: Span, depth: int
) -> Iterator[tuple[str, Span]]:
    """Yield a step, to be looked for `within` a span, for each interval of `tier` in `span`."""
    for each in (tier[index] for index in tier.indices_in(span) if not tier.pauses[index]):
        label = "" if set(each.label) & set("#>") else each.label.strip()
        if each.span in (alike := _matches(speech, within, label, depth)):
            number = alike.index(each.span) + 1
            yield (label if label and number == 1 else f"{label}#{number}"), each.span


def _found(speech: Speech, place: str) -> Span | None:
    span = speech.span
    for depth, step in enumerate(map(str.strip, re.split(r"(?:^|\s)>(?:\s|$)", place))):
        if seconds := _SECONDS.fullmatch(step):
            start, end = (span.start + float(each.replace(",", ".")) for each in seconds.groups())
            spans, number = [Span(start, min(end, span.end))] * (start < min(end, span.end)), 1
        elif step and (parts := _NUMBERED.fullmatch(step)):
            spans, number = _matches(speech, span, parts[1], depth), int(parts[2] or 1)
        else:
            continue
        if not 0 < abs(number) <= len(spans):
            return None
        span = spans[number - (number > 0)]
    return span


def _matches(speech: Speech, span: Span, label: str, depth: int) -> list[Span]:
    """Return the spans inside `span` with this label, from the first tier that has any."""
    labels, segments = speech.labels, speech.segments
    first = labels.words if labels.words and not depth else segments
    if not label:
        return [at for _, at in _labelled(speech, first, span)]
    tiers = dict.fromkeys([first, segments, *labels.tiers])
    for tier in tiers:
        # Case and punctuation tell phones and tones apart, but not words.
        key = _plain_word if tier is labels.words else str.strip
        if found := [at for text, at in _labelled(speech, tier, span) if key(text) == key(label)]:
            return found
    if label.lower() != _VOWEL:
        return []
    manner = alphabet_of(segments).manner
    return [at for text, at in _labelled(speech, segments, span) if manner(text) is Manner.VOWEL]


def _labelled(speech: Speech, tier: Tier, span: Span) -> list[tuple[str, Span]]:
    """List a tier's labels in a span. A point stands for the segment that it is in."""
    if isinstance(tier, IntervalTier):
        spoken = (tier[index] for index in tier.indices_in(span) if not tier.pauses[index])
        return [(each.label, each.span) for each in spoken if _holds(span, each.span.middle)]
    return [
        (label, speech.segments[speech.segments.index_at(time)].span)
        for time, label in zip(tier.times.tolist(), tier.labels, strict=True)
        if _holds(span, time)
    ]


def _holds(span: Span, time: float) -> bool:
    return span.start <= time <= span.end


def _plain_word(text: str) -> str:
    return text.strip().strip('.,;:!?¿¡"“”').casefold()
