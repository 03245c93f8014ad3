"""Dividing a recording at its pauses, into parts of about a sentence that match their text."""

from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import NamedTuple

import numpy as np

from engine.corpus.recording_analysis import RecordingAnalysis
from engine.speech.arrays import Floats
from engine.speech.mismatches import MismatchKind
from engine.speech.tiers import Span
from engine.speech.utterance import Ending, Utterance

LONGEST = 30.0  # seconds
_SHORTEST = 1.5
_LEAST_SILENCE = 0.04  # seconds between a part's speech and sound that is left out
_MOST_SILENCE = 0.5  # seconds that a part keeps of the pause at each end


class Part(NamedTuple):
    """A part of a recording that lies at `span` and begins with the segment at index `first`.

    The `edges` of its segments are in seconds from the start of the part.
    """

    span: Span
    first: int
    utterance: Utterance
    edges: Floats


def parts_of(analysis: RecordingAnalysis, longest: float = LONGEST) -> list[Part]:
    """Split a recording in its pauses, unless it matches its text and is within `longest`.

    Sound that the words do not account for is left out, and so is a sentence that it interrupts.
    """
    phones, words, unmatched = analysis.phones, analysis.utterance.words, _unmatched(analysis)
    if analysis.duration <= longest and not unmatched:
        return [Part(Span(0, analysis.duration), 0, analysis.utterance, analysis.edges)]
    between_sentences = {
        index
        for index in unmatched
        if phones[index].word < 0
        and (not index or words[phones[index - 1].word].ending > Ending.UNFINISHED)
    }
    inside = np.array(sorted(unmatched.keys() - between_sentences))
    cuts = sorted({0, *_cuts(analysis), *between_sentences, len(phones) - 1})
    parts = (
        _part(analysis, first, last, unmatched)
        for first, last in pairwise(cuts)
        if not ((inside >= first) & (inside <= last)).any()
    )
    return list(filter(None, parts))


def _unmatched(analysis: RecordingAnalysis) -> dict[int, Span]:
    """Return the span of the mismatches and notes in each segment that has any, by index."""
    spans = [
        Span(each.span.middle, each.span.middle) if each.kind is MismatchKind.UNSAID else each.span
        for each in analysis.mismatches
    ]
    found: dict[int, Span] = {}
    inner_edges = analysis.edges[1:-1]
    for span in sorted([*spans, *analysis.notes]):
        index = int(inner_edges.searchsorted(span.middle))
        found[index] = Span(found.get(index, span).start, span.end)
    return found


def _cuts(analysis: RecordingAnalysis) -> Iterator[int]:
    """Yield the index of the pause after each sentence, and of the longest in an overlong one."""
    phones, words = analysis.phones, analysis.utterance.words
    since, waiting = 0.0, list[int]()
    for index in (i for i in range(1, len(phones)) if phones[i].word < 0):
        pause, before = phones[index], phones[index - 1].word
        while waiting and pause.start - since > LONGEST:
            cut = max(waiting, key=lambda i: phones[i].end - phones[i].start)
            yield cut
            since = phones[cut].end
            waiting = [i for i in waiting if phones[i].start - since >= _SHORTEST]
        between = index + 1 < len(phones) and words[before].span[1] < words[before + 1].span[0]
        if between and pause.start - since >= _SHORTEST:
            if words[before].ending == Ending.UNFINISHED:
                waiting.append(index)
            else:
                yield index
                since, waiting = pause.end, []


def _part(
    analysis: RecordingAnalysis, first: int, last: int, unmatched: dict[int, Span]
) -> Part | None:
    """Return the part between two pauses, or None if unmatched sound touches its speech."""
    phones, utterance = analysis.phones[first : last + 1], analysis.utterance
    opening, closing = Span(*phones[0][:2]), Span(*phones[-1][:2])
    if first in unmatched:
        opening = opening._replace(start=unmatched[first].end)
    if last in unmatched:
        closing = closing._replace(end=unmatched[last].start)
    if any(
        i in unmatched and p.length < _LEAST_SILENCE for i, p in ((first, opening), (last, closing))
    ):
        return None
    start = _rounded(max(opening.middle, opening.end - _MOST_SILENCE), opening)
    end = _rounded(min(closing.middle, closing.start + _MOST_SILENCE), closing)
    begin, stop = phones[1].word, phones[-2].word + 1
    text = utterance.text[_text_start(utterance, begin) : _text_start(utterance, stop)].strip()
    if first in unmatched or last in unmatched:  # without the notes and the unsaid words around it
        written = utterance.words[begin].span[0], utterance.words[stop - 1].span[1]
        text = utterance.text[slice(*written)] + "".join(
            takewhile(lambda mark: mark in ".,;:?!…", utterance.text[written[1] :][:3])
        )
    edges = np.array([start, *(phone.end for phone in phones[:-1]), end]) - start
    return Part(Span(start, end), first, Utterance(text, utterance.words[begin:stop]), edges)


def _rounded(time: float, pause: Span) -> float:
    """Round a time within its pause, so that a small correction to the pause seldom moves a cut."""
    return next((t for t in (round(time, 1), round(time, 2)) if pause.start < t < pause.end), time)


def _text_start(utterance: Utterance, word: int) -> int:
    """Return the offset in the text where a word begins, including any opening quotation mark."""
    if word in (0, len(utterance.words)):
        return len(utterance.text) if word else 0
    gap = utterance.words[word - 1].span[1], utterance.words[word].span[0]
    return utterance.text.rfind(" ", *gap) + 1 or gap[1]
