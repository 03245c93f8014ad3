"""Finding the stressed syllables of a span, with whatever labels there are."""

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import words_of
from engine.signal.windows import smoothed
from engine.speech.alphabets import alphabet_of
from engine.speech.phones import Manner
from engine.speech.tiers import Interval, Span
from engine.text.language import load_language

_FOOT = 0.25  # seconds; without phones, a stress is the loudest place within this on each side
_VOWEL_LEAD = 0.04  # seconds from the start of a vowel to its peak


def stress_times(edited: EditedSentence, span: Span) -> list[float]:
    """Return when each stressed vowel begins. Function words count only if there are no others."""
    words, weak = words_of(edited), load_language("en").function_words
    inside = [words[i] for i in words.indices_in(span) if not words.pauses[i]]
    found = [(word, _stressed_vowel(edited, word, span)) for word in inside]
    stressed = [(word.label.lower() in weak, time) for word, time in found if time is not None]
    content = [time for is_weak, time in stressed if not is_weak]
    return content or [time for _, time in stressed] or _peaks(edited, span)


def _stressed_vowel(edited: EditedSentence, word: Interval, span: Span) -> float | None:
    """Return the start of the vowel labelled as stressed, or else of the one with most energy."""
    if edited.speech.labels.words in (
        None,
        edited.speech.segments,
    ) and not edited.speech.labels.named("phon"):
        return None
    alphabet = alphabet_of(edited.speech.segments)
    phones = map(edited.segments.__getitem__, edited.segments.indices_in(word.span))
    vowels = [
        p
        for p in phones
        if alphabet.manner(p.label) is Manner.VOWEL and span.start <= p.span.middle <= span.end
    ]

    def prominence(vowel: Interval) -> tuple[bool, float]:
        power = 10 ** (edited.trace(Track.ENERGY, vowel.span).values / 10)
        return alphabet.phone(vowel.label).stress == 1, float(power.sum())

    return max(vowels, key=prominence).start if vowels else None


def _peaks(edited: EditedSentence, span: Span) -> list[float]:
    energy = edited.trace(Track.ENERGY, span)
    if not len(energy.times):
        return []
    values = smoothed(energy.values, 21)
    peaks: list[float] = []
    tops = np.flatnonzero(np.diff(np.sign(np.diff(values, prepend=-200, append=-200))) < 0)
    for top in tops[values[tops] > values.max() - 12]:
        first, stop = np.searchsorted(energy.times, energy.times[top] + np.array([-_FOOT, _FOOT]))
        if values[top] >= values[first:stop].max():
            peaks.append(max(float(energy.times[top]) - _VOWEL_LEAD, span.start))
    return peaks
