"""Checking a transcript against its recording, its labels and the dictionary."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.alignment.aligned_text import word_spans
from engine.alignment.written_text import is_missing
from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.recording_analysis import RecordingAnalysis
from engine.speech.alphabets import Alphabet
from engine.speech.errors import EntonaError, Message, SkippedNotice, shorten
from engine.speech.mismatches import MismatchKind
from engine.speech.phones import Phones
from engine.speech.tiers import Span
from engine.speech.utterance import Word
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.language import Language
from engine.text.lexicon import is_listed
from engine.text.normalise import LeftOutNotice
from engine.text.user_dictionary import user_dictionary

_BRIEF_SOUND, _SHORTEST_WORD = 0.3, 0.15  # seconds
_LABELLED_WORD_SCORE = 0.5
_WORST_FIT = -12.0
_FEWEST_FOR_USUAL = 10  # recordings
_LEAST_DROP = 1.9  # of the mean fit, under the usual one


class Fit(NamedTuple):
    """The aligner's mean fit over a recording's speech, and the phone where it is `worst`."""

    mean: float
    worst: Span

    @classmethod
    def of(cls, heard: RecordingAnalysis) -> "Fit":
        spoken = [phone for phone in heard.phones if phone.word >= 0]
        lengths = np.array([phone.end - phone.start for phone in spoken])
        fits = lengths * np.maximum([phone.fit for phone in spoken], _WORST_FIT)
        worst = Span(*spoken[int(fits.argmin())][:2])
        return cls(float(fits.sum() / lengths.sum()), worst)


class UnknownWord(NamedTuple):
    """A word that no dictionary has. Its `phones` are a guess, unless a label file gave them."""

    span: Span
    text: str
    phones: Phones
    is_guess: bool


def usual_fit(fits: Sequence[Fit]) -> float | None:
    return float(np.median([fit.mean for fit in fits])) if len(fits) >= _FEWEST_FOR_USUAL else None


def refusal(error: EntonaError, duration: float) -> Finding:
    """Return the finding for a transcript that could not be aligned."""
    return Finding(Span(0, duration), Kind.MISMATCH, error.message, np.inf, Severity.ERROR)


def check_mismatches(found: RecordingAnalysis) -> Iterator[Finding]:
    """Report mismatches. A brief untranscribed sound only warns: it may be a breath or a click."""
    for each in found.mismatches:
        is_slight = each.kind is MismatchKind.UNWRITTEN and each.span.length < _BRIEF_SOUND
        severity = Severity.WARNING if is_slight else Severity.ERROR
        yield Finding(
            each.span, Kind.MISMATCH, each.message, each.span.length / _SHORTEST_WORD, severity
        )


def check_fit(fit: Fit, usual: float | None) -> Iterator[Finding]:
    """Report a fit far below the speaker's usual one, which is stricter than the aligner is."""
    if usual is not None and usual - fit.mean > _LEAST_DROP:
        message = Message(
            "The transcript fits its sound far worse than the others do; correct the text."
        )
        yield Finding(fit.worst, Kind.MISMATCH, message, usual - fit.mean, Severity.ERROR)


def check_notices(found: RecordingAnalysis) -> Iterator[Finding]:
    whole = Span(0, found.duration)
    if found.labels_fault:
        yield Finding(whole, Kind.LABELS, found.labels_fault, severity=Severity.ERROR)
    for notice in found.notices:
        if isinstance(notice, LeftOutNotice):
            yield Finding(whole, Kind.UNKNOWN_WORD, notice, 2)
        elif isinstance(notice, SkippedNotice):  # a file of labels or marks that cannot be read
            yield Finding(whole, Kind.UNUSABLE, notice, severity=Severity.ERROR)


def unknown_words(found: RecordingAnalysis, language: Language) -> Iterator[UnknownWord]:
    own = user_dictionary(language.plain)

    def is_unknown(word: Word) -> bool:
        if language.dictionary or language.base != "en":  # rules know every word
            return is_missing(word, language)
        forms = (word.text, word.text.removesuffix("'s"), word.text.removesuffix("."))
        return not any(is_listed(form) or own.variants(form) for form in forms)

    for word, span in zip(found.utterance.words, word_spans(found.phones), strict=True):
        if is_unknown(word):
            is_guess = not found.labels_given or word.phones == (SPOKEN_NOISE,)
            yield UnknownWord(span, word.text, word.phones, is_guess)


def check_unknown_words(words: list[UnknownWord], alphabet: Alphabet) -> Iterator[Finding]:
    for span, text, phones, is_guess in words:
        message = Message(
            "“{text}” is in no dictionary, and was taken as {guess}.",
            text=shorten(text),
            guess=" ".join(alphabet.from_ipa(phone.label) for phone in phones),
        )
        yield Finding(span, Kind.UNKNOWN_WORD, message, 1 if is_guess else _LABELLED_WORD_SCORE)
