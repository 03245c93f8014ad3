"""What training learns from one recording. Each function here may run in a worker."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model import flat_start
from engine.alignment.acoustic_model.phone_features import phone_features
from engine.alignment.acoustic_model.trained_boundaries import Correction, corrections_of
from engine.alignment.acoustic_model.trained_states import Segmentation, Statistics
from engine.alignment.labelling import label_from_transcript
from engine.alignment.turns import sequence_and_overlaps
from engine.alignment.written_text import guesses, read_words
from engine.corpus.dictionary_labels import labelled_phones
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection, open_audio
from engine.speech.arrays import Floats
from engine.speech.audio import Excerpt, Sound
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.transcript import Transcript
from engine.speech.utterance import Word
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.language import Language

_LONGEST_PIECE = 90.0  # seconds that a flat start takes in one piece
_MOST_WORDS_A_SECOND = 5
_MOST_PIECES, _MOST_BOUNDARIES = 150, 5000  # of one recording
_COMPARED = 200  # labels that are matched at once, which keeps the time linear


@dataclass(frozen=True, eq=False)
class TrainingRecording:
    """A recording and its transcript. Any `labels` are learned from as they are.

    `corrected` has the times of the boundaries that a person has placed or accepted.
    """

    audio: Path
    transcript: Transcript
    labels: Labels | None = None
    corrected: Floats = field(default_factory=lambda: np.empty(0))
    selection: AudioSelection = DEFAULT_SELECTION

    def sound(self) -> Sound:
        return open_audio(self.audio, selection=self.selection)


class Heard(NamedTuple):
    """A recording's statistics, and with a dictionary the counts that give its stand-ins."""

    statistics: Statistics
    sounds: Floats | float


def trained_symbols(language: Language) -> tuple[str, ...]:
    """Return the symbols that get models, with the pause first."""
    return tuple(each for each in language.phones.symbols if each != SPOKEN_NOISE.symbol)


def hear(recording: TrainingRecording, language: Language) -> Heard | None:
    """Count the frames of each phone, aligning the recording if need be. None if that fails."""
    try:
        sound = recording.sound()
        given = recording.labels and _phones(recording.labels, language)
        phones = given or _phones(_aligned(sound, recording, language), language)
    except EntonaError:
        return None
    if not phones:
        return None
    features, symbols = phone_features(sound), trained_symbols(language)
    sounds: Floats | float = 0
    if language.dictionary:
        sounds = flat_start.counted(flat_start.likelihoods(features), phones, symbols)
    return Heard(Statistics.of(features, phones, symbols), sounds)


def can_align(recording: TrainingRecording, language: Language) -> bool:
    """Tell whether the aligner finds most of the transcript in the sound, and is fairly sure."""
    try:
        labels = _aligned(recording.sound(), recording, language)
    except EntonaError:
        return False
    phones = labels.segments
    return phones.confidence is not None and phones.confidence[~phones.pauses].mean() > 0.7


def corrections(job: tuple[TrainingRecording, Language]) -> list[Correction]:
    """Align a recording, and compare the result with its corrected boundaries.

    If its phones cannot be read as the language's, the edges of its words are compared.
    """
    recording, language = job
    try:
        labels = _aligned(sound := recording.sound(), recording, language)
    except EntonaError:
        return []
    if not (phones := _phones(labels, language)) or not recording.labels:
        return []
    if given := _phones(recording.labels, language):
        pairs = _paired_edges(phones, given)
    elif labels.words and recording.labels.words:
        pairs = _paired_edges(_words(labels.words), _words(recording.labels.words))
    else:
        return []
    pairs = pairs[np.isin(pairs[:, 1].round(4), recording.corrected.round(4))]
    places = np.searchsorted(phones.edges, pairs[:, 0] - 1e-6)
    inner = np.flatnonzero((places > 0) & (places < len(phones.symbols)))[:_MOST_BOUNDARIES]
    return corrections_of(sound, phones.edges, phones.symbols, places[inner], pairs[inner, 1])


def pieces(recording: TrainingRecording, language: Language) -> list[flat_start.Example]:
    """Return the recording as a flat start takes it: whole, by timed turns, or its opening."""
    found = []
    with suppress(EntonaError):
        sound = recording.sound()
        for span, text, is_whole in _spans(recording.transcript, sound.frames / sound.rate):
            with suppress(EntonaError):  # a turn may be only a note
                words = read_words(text, language, ignore).words
                words = words if is_whole else words[: int(_MOST_WORDS_A_SECOND * span.length)]
                excerpt = Excerpt(sound, *(round(time * sound.rate) for time in span))
                heard = flat_start.likelihoods(phone_features(excerpt))
                found.append(flat_start.Example(heard, words, is_whole))
    return found


def hints(words: Iterable[Word], language: Language) -> Iterator[tuple[str, str]]:
    """Pair the phones of a dictionary's words with the English ones that the spelling gives."""
    for word in words:
        for guess in guesses(word.text, language.plain):
            places = np.linspace(0, len(guess) - 1, len(word.phones)).round().astype(int)
            for phone, place in zip(word.phones, places.tolist(), strict=True):
                yield (
                    phone.symbol,
                    re.split("[ |]", language.phones.arpabet[guess[place].symbol])[0],
                )


def _spans(transcript: Transcript, seconds: float) -> Iterator[tuple[Span, str, bool]]:
    turns = sequence_and_overlaps(transcript.turns)[0] if seconds > _LONGEST_PIECE else []
    timed = [
        (Span(max(turn.start, 0), min(turn.end, seconds)), turn.text, True)
        for turn in turns
        if turn.start is not None and turn.end is not None
    ]
    timed = [each for each in timed if 0 < each[0].length <= _LONGEST_PIECE][:_MOST_PIECES]
    opening = Span(0, min(seconds, _LONGEST_PIECE))
    yield from timed or [(opening, transcript.text, opening.end == seconds)]


def _aligned(sound: Sound, recording: TrainingRecording, language: Language) -> Labels:
    return label_from_transcript(sound, recording.transcript, language, ignore)


def _phones(labels: Labels, language: Language) -> Segmentation | None:
    """Return the labels' phones as the language's, or None if they have none that can be read."""
    if not (tier := labels.phones):
        return None
    try:
        heard = labelled_phones(tier, language.phones)
    except EntonaError:
        return None
    edges = np.array([heard[0].start, *(each.end for each in heard)])
    trust = np.ones(len(tier)) if tier.confidence is None else tier.confidence
    middles = np.searchsorted(tier.edges[1:-1], (edges[1:] + edges[:-1]) / 2)
    return Segmentation(edges, [each.phone.symbol for each in heard], trust[middles])


def _paired_edges(ours: Segmentation, theirs: Segmentation) -> Floats:
    """Return a row of both times for each edge of a label that corresponds to one of the other."""
    pairs: dict[int, int] = {}
    for first in range(0, len(ours.symbols), _COMPARED):
        stop = min(first + _COMPARED, len(ours.symbols))
        low, high = np.searchsorted(theirs.edges[1:-1], ours.edges[[first, stop]]).tolist()
        labels = ours.symbols[first:stop], theirs.symbols[low : high + 1]
        for _, start, end, other, other_end in SequenceMatcher(None, *labels, False).get_opcodes():
            if end - start == other_end - other:  # the same labels, or as many others
                pairs |= {first + start + i: low + other + i for i in range(end - start + 1)}
    return np.asarray(np.c_[ours.edges[list(pairs)], theirs.edges[list(pairs.values())]])


def _words(tier: IntervalTier) -> Segmentation:
    labels = zip(tier.labels, tier.pauses, strict=True)
    words = ["" if is_pause else label.lower() for label, is_pause in labels]
    return Segmentation(tier.edges, words, np.ones(len(tier)))
