"""Dividing a recording into its sentences and speakers' turns."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from engine.alignment.word_turns import ends_sentence
from engine.analysis.envelope import QUIET
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.spelling import WrittenWord
from engine.edits.clips.dividing import assembled, divided
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.text.language import Language, load_language
from engine.text.sentences import split_sentences

_LONG_PAUSE = 1.5  # seconds that end a sentence, whatever its punctuation
_UNPUNCTUATED_PAUSE = 0.5  # the same, where the labels have no punctuation to go by
_LONGEST = 20.0  # seconds, beyond which a sentence is divided at its longest pause
_SHORTEST = 2.0  # seconds that such a division leaves on each side
_LEAD = 0.08  # a sentence begins from one to two times this many seconds before its first word
_ROUNDING = 0.001


def in_sentences(
    document: Document, recordings: Sequence[RecordedSource] | None = None
) -> Document:
    """Divide the sentences that use these recordings, or any. The sound stays the same."""
    sentences = [
        part
        for sentence in document.sentences
        for part in (
            sentences_of(sentence)
            if any(recordings is None or each in recordings for each in sentence.source.recordings)
            else [sentence]
        )
    ]
    return (
        document
        if len(sentences) == len(document.sentences)
        else document.with_sentences(sentences)
    )


def sentences_of(sentence: Sentence) -> list[Sentence]:
    """Divide a recorded sentence where a sentence ends, the speaker changes or a long pause is.

    Each pause stays with the sentence before it. Where people talk at once, nothing is divided.
    """
    words = [word for word in sentence.source.words if word.removed_in is None]
    if len(words) < 2 or sentence.slot:
        return [sentence]
    edited = EditedSentence(sentence)
    ends = list(accumulate((word.span.end for word in words), max))
    gaps = [Span(end, word.span.start) for end, word in zip(ends, words[1:], strict=False)]
    breaks = _breaks(words, gaps, language_of(sentence))
    times = edited.time_map.to_result([_start_in(edited, gaps[index]) for index in breaks])
    if not len(times):
        return [sentence]
    return [assembled(clips, sentence) for clips in divided(edited, times.tolist())]


def _breaks(words: Sequence[WrittenWord], gaps: Sequence[Span], language: Language) -> list[int]:
    """Return the index of each gap that is to end a sentence."""
    is_punctuated = any(ends_sentence(word.text) for word in words)
    long_pause = _LONG_PAUSE if is_punctuated else _UNPUNCTUATED_PAUSE
    breaks, latest = [], words[0]  # of the words so far, the one that ends last
    for index, (gap, word) in enumerate(zip(gaps, words[1:], strict=True)):
        is_over = latest.speaker != word.speaker or _ends(latest.text, word.text, language)
        if gap.length > long_pause or (is_over and gap.length > -_ROUNDING):
            breaks.append(index)
        latest = word if word.span.end >= latest.span.end else latest
    pending = list(pairwise([-1, *breaks, len(gaps)]))
    lengths, starts = np.array([gap.length for gap in gaps]), np.array([gap.start for gap in gaps])
    while pending:
        before, last = pending.pop()
        start, end = words[before + 1].span.start, words[last].span.end
        first, stop = np.searchsorted(starts, [start + _SHORTEST, end - _SHORTEST]).clip(
            before + 1, last
        )
        if end - start > _LONGEST and first < stop and lengths[first:stop].max() > -_ROUNDING:
            # Of equal pauses, the one nearest the middle.
            off_centre = np.abs(starts[first:stop] - (start + end) / 2) / (end - start)
            breaks.append(best := int(first + (lengths[first:stop] - 0.05 * off_centre).argmax()))
            pending += [(before, best), (best, last)]
    return sorted(breaks)


def _ends(word: str, following: str, language: Language) -> bool:
    """Return whether a word ends its sentence, which the stop of an abbreviation does not."""
    return ends_sentence(word) and len(split_sentences(f"{word} {following}", language)) > 1


def language_of(sentence: Sentence) -> Language:
    try:
        return load_language(sentence.source.language or "en")
    except EntonaError:  # it was aligned on a computer that has more languages
        return load_language("en")


def _start_in(edited: EditedSentence, gap: Span) -> float:
    """Return a quiet place shortly before the end of a gap between two words.

    Sound that has no label and runs up to the second word, such as a filler, stays with it.
    """
    envelope = edited.speech.acoustics.envelope
    latest = max(gap.end - _LEAD, min(gap.middle, gap.end))
    times = np.arange(latest, min(gap.start, latest) - _ROUNDING, -envelope.step)
    levels = np.interp(times, envelope.times, envelope.energy)
    quiet = np.flatnonzero(levels < envelope.level - QUIET)
    first = int(quiet[0] if len(quiet) else levels.argmin())
    reach = min(round(_LEAD / envelope.step), (len(times) - first + 1) // 2)
    time = float(times[first + levels[first : first + reach].argmin()])
    # On a step of the envelope, the sentence's levels are exactly the recording's.
    return round(time / envelope.step) * envelope.step
