"""The words of a source as they are written, with their capitals and punctuation."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.alignment.word_turns import ends_sentence, punctuated
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.transcript import Transcript
from engine.speech.utterance import Utterance

PUNCTUATION = ".,;:!?…"
_OPENING, _CLOSING = '"“«(¿¡', PUNCTUATION + '"”»)'

Spellings = Mapping[str, Sequence[str]]
"""For each speaker, the written form of each interval of their word tier; "" for a pause."""


class WrittenWord(NamedTuple):
    """A word as it is written, and its `span` in source seconds.

    `interval` is its index in its speaker's word tier. A word that was cut or silenced has none,
    and has the index of the clip that holds it as `removed_in`. The span of a cut word is empty.
    """

    text: str
    span: Span
    speaker: str = ""
    interval: int | None = None
    removed_in: int | None = None


def written_words(labels: Labels, spellings: Spellings) -> tuple[WrittenWord, ...]:
    """Return the words of all speakers, in the order in which they begin."""
    words = [
        WrittenWord(spellings[speaker][index], word.span, speaker, index)
        for speaker, tier in labels.word_tiers.items()
        for index, word in enumerate(tier)
        if not tier.pauses[index]
    ]
    return tuple(sorted(words, key=lambda word: word.span))


def typed_spellings(labels: Labels, utterance: Utterance) -> Spellings:
    """The words of one written token, such as $20, all start where it does: the first shows it."""
    text = utterance.text
    starts = [0, *(text.rfind(" ", 0, word.span[0]) + 1 for word in utterance.words[1:])]
    following = dict(zip(starts, [*starts[1:], len(text)], strict=True))
    written = [text[start : following.pop(start, start)].strip() for start in starts]
    return {speaker: _by_interval(tier, written) for speaker, tier in labels.word_tiers.items()}


def recorded_spellings(labels: Labels, text: str, transcript: Transcript) -> Spellings:
    """Spell each speaker's words as in their turns of the transcript, or else as in `text`."""
    spellings = {}
    for speaker, tier in labels.word_tiers.items():
        own = " ".join(turn.text for turn in transcript.turns if turn.speaker == speaker)
        spoken = tuple(tier.labels[index] for index in np.flatnonzero(~tier.pauses).tolist())
        spellings[speaker] = _by_interval(tier, _spelled(spoken, own or text, bool(own)))
    return spellings


@lru_cache(16)  # so that moving a boundary does not search an hour's transcript again
def _spelled(words: tuple[str, ...], text: str, may_have_unsaid: bool) -> list[str]:
    tokens = text.split()
    is_paired = len(tokens) == len(words) and not (
        may_have_unsaid
        and any(w.lower() not in t.lower() for w, t in zip(words, tokens, strict=True))
    )
    return tokens if is_paired else list(punctuated(words, text))


def _by_interval(tier: IntervalTier, written: Sequence[str]) -> list[str]:
    spoken = np.flatnonzero(~tier.pauses).tolist()
    spellings = [""] * len(tier)
    for number, index in enumerate(spoken):
        spellings[index] = written[number] if len(written) == len(spoken) else tier.labels[index]
    return spellings


def as_a_sentence(words: Sequence[WrittenWord]) -> list[WrittenWord]:
    """Return the words that are heard, with the capital and the stop of any cut from the ends."""
    heard = [word for word in words if word.removed_in is None]
    if heard and heard[0] is not words[0] and words[0].text.lstrip(_OPENING)[:1].isupper():
        opening, text = opening_marks(heard[0].text), heard[0].text.lstrip(_OPENING)
        heard[0] = heard[0]._replace(text=opening + text[:1].upper() + text[1:])
    if heard and words[-1].removed_in is not None and ends_sentence(words[-1].text):
        text = heard[-1].text.rstrip(PUNCTUATION) + closing_marks(words[-1].text)
        heard[-1] = heard[-1]._replace(text=text)
    return heard


def closing_marks(written: str) -> str:
    return written.removeprefix(written.rstrip(_CLOSING))


def opening_marks(written: str) -> str:
    return written.removesuffix(written.lstrip(_OPENING))


def with_marks_of(old: str, new: str) -> str:
    """Return `new` with the punctuation that opens and closes `old`, unless it has its own."""
    opening = opening_marks(new) or opening_marks(old)
    closing = closing_marks(new) or closing_marks(old)
    return opening + new.lstrip(_OPENING).rstrip(_CLOSING) + closing
