"""Forced alignment: where each phone of a text lies, and which words and sounds have no match."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.boundaries import refined
from engine.alignment.acoustic_model.label_fit import frame_fits
from engine.alignment.acoustic_model.phone_features import (
    FRAME,
    Frames,
    analyse_frames,
    phone_features,
)
from engine.alignment.acoustic_model.phone_graph import IN_PAUSE, Slot
from engine.alignment.acoustic_model.trained_boundaries import placed
from engine.alignment.decoding import Boundary, ExpectedWord, decode
from engine.alignment.matching import (
    TranscriptMismatchError,
    check_match,
    unmatched_frames,
    without_chance_matches,
)
from engine.speech.arrays import Floats, runs_of
from engine.speech.audio import Excerpt, Sound
from engine.speech.errors import EntonaError, Message, Progress, ignore, part_of
from engine.speech.phones import PAUSE, Manner, Phone
from engine.speech.tiers import Span
from engine.speech.utterance import Segment
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.dictionary_phones import GUESSED
from engine.text.language import Language

_SHORTEST_PAUSE = 7  # frames; less is the closure of a stop
_LONGEST_CLOSURE = 12  # frames
_BRIEF = 20  # frames

# A fit is a log likelihood ratio for one frame: about 0 if the text is right, and −5 if not.
_EVEN_FIT, _FIT_SCALE = -4.0, 1.5  # where confidence is ½, and how slowly it changes there


class AlignedPhone(NamedTuple):
    """A phone with its time in seconds and the index of its word, which is −1 for a pause.

    `fit` is the mean log ratio, by frame, of the phone's likelihood to that of its best rival.
    """

    start: float
    end: float
    phone: Phone
    word: int
    fit: float

    @property
    def confidence(self) -> float:
        """How sure the aligner is of the phone, from 0 to 1."""
        return float(0.5 + 0.5 * np.tanh((self.fit - _EVEN_FIT) / (2 * _FIT_SCALE)))


class Alignment(NamedTuple):
    """The result of aligning some words.

    `phones` cover the sound, and lack the words that were not said.

    `unmatched` holds the stretches of sound that no word accounts for. Each lies within a pause.
    """

    phones: list[AlignedPhone]
    unmatched: list[Span]


def align(
    sound: Sound,
    words: Sequence[ExpectedWord],
    language: Language,
    progress: Progress = ignore,
) -> Alignment:
    """Find the time and the pronunciation of each word that was said.

    Raise if the text is another recording's.
    """
    if language.phones.needs_training:
        raise EntonaError(
            "Entona does not know how the dictionary's phones sound yet; train the aligner on the "
            "corpus."
        )
    heard = analyse_frames(sound, part_of(progress, 0, 0.05))
    if len(heard.features) > 100 and not heard.is_loud.any():
        raise TranscriptMismatchError(Message(", which holds no speech"))
    # A short word on its own may have fewer frames than its models have states.
    repeats = 2 if len(heard.features) < _BRIEF else 1
    if repeats > 1:
        heard = Frames._make(each.repeat(repeats, 0) for each in heard)
    decoded = decode(heard, words, language, part_of(progress, 0.05, 0.9))
    decoded = without_chance_matches(
        decoded, np.array([word.boundary is Boundary.SENTENCE for word in words])
    )
    is_unmatched = unmatched_frames(decoded, heard.is_loud)
    check_match(decoded, is_unmatched, len(words))
    slots, frames = _segments(decoded.slots)
    if isinstance(sound, Excerpt) and _opens_with_closure(slots, frames, language):
        del slots[0], frames[1]
    edges = np.append(np.array(frames[:-1]) * FRAME / repeats, sound.frames / sound.rate)
    times = _boundaries(sound, edges, slots, language, part_of(progress, 0.9, 1))
    phones, unmatched = [], []
    for slot, span, (first, stop) in zip(slots, pairwise(times), pairwise(frames), strict=True):
        fit = _fit(decoded.fits[first:stop], slot.word)
        phones.append(AlignedPhone(*span, slot.phone, slot.word, fit))
        if slot.word < 0:
            found = np.clip((first + runs_of(is_unmatched[first:stop])) * FRAME / repeats, *span)
            unmatched += [Span(*each) for each in found.round(3).tolist() if each[0] < each[1]]
    return Alignment(phones, unmatched)


def judged(
    sound: Sound, phones: Sequence[AlignedPhone], model_phones: Mapping[str, str]
) -> list[AlignedPhone]:
    """Return phones that someone else placed, each with how well it fits the sound there."""
    edges = np.array([phones[0].start, *(each.end for each in phones)])
    segments = [Segment(each.phone, each.word) for each in phones]
    fits = frame_fits(phone_features(sound), segments, edges, model_phones)
    frames = np.minimum(np.rint(edges / FRAME).astype(int), len(fits) - 1)
    return [
        each._replace(fit=_fit(fits[first : max(stop, first + 1)], each.word))
        for each, (first, stop) in zip(phones, pairwise(frames), strict=True)
    ]


def _boundaries(
    sound: Sound, edges: Floats, slots: list[Slot], language: Language, progress: Progress
) -> list[float]:
    """Move the edges of the search to changes in the sound, and then as people have moved such."""
    phones = [slot.phone for slot in slots]
    edges = refined(sound, edges, phones, progress, language.phones.manner)
    if language.models and language.models.boundaries:
        symbols = [phone.symbol for phone in phones]
        edges = placed(sound, edges, symbols, language.phones, language.models.boundaries)
    return list(edges.tolist())


def _labelled_as(slot: Slot) -> Slot:
    """Return one slot for all pauses and gaps, and one for all the guessed phones of a word."""
    if slot.word < 0:
        return Slot(PAUSE, IN_PAUSE, 0)
    return Slot(SPOKEN_NOISE, slot.word, 0) if slot.phone.symbol.startswith(GUESSED) else slot


def _segments(frames: list[Slot]) -> tuple[list[Slot], list[int]]:
    """Return the phones and their edges in frames. A very short pause joins the next phone."""
    slots, edges, end = [], [0], 0
    for slot, run in groupby(frames, _labelled_as):
        end += len(list(run))
        inner = edges[-1] > 0 and end < len(frames)
        if slot.word >= 0 or end - edges[-1] >= _SHORTEST_PAUSE or not inner:
            slots.append(slot)
            edges.append(end)
    return slots, edges


def _opens_with_closure(slots: list[Slot], edges: list[int], language: Language) -> bool:
    """Return whether an excerpt's opening silence is likelier part of a stop than a pause."""
    brief = slots[0].word < 0 and edges[1] <= _LONGEST_CLOSURE
    return brief and language.phones.manner(slots[1].phone.symbol) is Manner.STOP


def _fit(fits: Floats, word: int) -> float:
    """Return the mean fit of a phone's frames.

    A pause is judged by its worst part, where a word that the text lacks would be.
    """
    size = min(_BRIEF, len(fits)) if word < 0 else len(fits)
    return float(np.convolve(fits, np.full(size, 1 / size), "valid").min())
