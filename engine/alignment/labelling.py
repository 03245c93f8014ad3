"""Labelling a recording from its transcript."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from engine.alignment.align import AlignedPhone, align
from engine.alignment.phone_features import phone_features
from engine.alignment.speaker_models import SpeakerModels, train_speaker
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.phones import PAUSE, Phones
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from engine.speech.utterance import Ending, Utterance
from engine.text.habits import Habits
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.transcribe import transcribe

_TRAINING_SHARE = 0.1  # of the time
_WRITTEN_WORD = re.compile(r"(?:(?!--|\.\.|[,;][^\W\d])[^\s—…])+")


def label_from_transcript(sound: Sound, text: str, language: Language, notify: Notify) -> Labels:
    """Tiers of the words as they are written, and of the phones with their confidence."""
    return labels_of(*align_transcript(sound, text, language, notify))


def label_corpus(
    items: Sequence[tuple[Sound, str]],
    first_pass: Sequence[Labels],
    language: Language,
    progress: Progress = ignore,
) -> list[Labels]:
    """Trains on one speaker's sounds and their `first_pass` labels, and aligns the texts anew.

    A recording keeps its first labels if the new models cannot align it.
    """

    def examples() -> Iterator[tuple[Floats, IntervalTier]]:
        for done, ((sound, _), labels) in enumerate(zip(items, first_pass, strict=True), 1):
            yield phone_features(sound), labels.segments
            progress(_TRAINING_SHARE * done / len(items))

    if not items:
        return []
    speaker = train_speaker(examples(), language.phones.symbols)
    found = list(first_pass)
    for index, (sound, text) in enumerate(items):
        with suppress(EntonaError):
            found[index] = labels_of(*align_transcript(sound, text, language, ignore, speaker))
        progress(1 - (1 - _TRAINING_SHARE) * (1 - (index + 1) / len(items)))
    return found


def align_transcript(
    sound: Sound,
    text: str,
    language: Language,
    notify: Notify,
    speaker: SpeakerModels | None = None,
) -> tuple[Utterance, list[AlignedPhone]]:
    """The utterance as it was really said, and where each of its segments lies.

    The pause at either end has no length if the speech reaches that end.
    """
    written = transcribe(text, language, Habits(), notify)
    return aligned(sound, written, language, speaker)


def aligned(
    sound: Sound, written: Utterance, language: Language, speaker: SpeakerModels | None = None
) -> tuple[Utterance, list[AlignedPhone]]:
    variants = variants_of(written, language)
    return as_spoken(written, align(sound, variants, language.phones.arpabet, speaker))


def variants_of(written: Utterance, language: Language) -> list[tuple[Phones, ...]]:
    """The aligner cannot hear stress, so the form that the sentence calls for comes first."""
    return [
        tuple(dict.fromkeys([word.phones, *pronunciations(word.text, language)]))
        for word in written.words
    ]


def as_spoken(
    written: Utterance, phones: list[AlignedPhone]
) -> tuple[Utterance, list[AlignedPhone]]:
    """The words with these phones and pauses, and the phones with a pause at each end."""
    if phones[0].word >= 0:
        phones.insert(0, AlignedPhone(0, 0, PAUSE, -1, 0))
    if phones[-1].word >= 0:
        phones.append(AlignedPhone(phones[-1].end, phones[-1].end, PAUSE, -1, 0))
    groups = [(index, list(group)) for index, group in groupby(phones, lambda phone: phone.word)]
    words = []
    for (index, group), (following, _) in pairwise(groups):
        if index >= 0:
            word = written.words[index]
            ending = (word.ending or Ending.UNFINISHED) if following < 0 else Ending.NONE
            words.append(replace(word, phones=tuple(p.phone for p in group), ending=ending))
    return Utterance(written.text, tuple(words)), phones


def labels_of(utterance: Utterance, phones: Sequence[AlignedPhone]) -> Labels:
    phones = [phone for phone in phones if phone.end > phone.start]
    span = Span(0, phones[-1].end)
    starts = {phone.word: phone.start for phone in reversed(phones)}
    ends = {phone.word: phone.end for phone in phones}
    spoken = [Span(starts[index], ends[index]) for index in range(len(utterance.words))]
    words = _written_words(utterance, spoken)
    segments = IntervalTier(
        "phones",
        np.array([0, *(phone.end for phone in phones)]),
        tuple(phone.phone.label for phone in phones),
        np.array([phone.confidence for phone in phones]),
    )
    return Labels(span, (IntervalTier.of("words", words, span), segments))


def _written_words(utterance: Utterance, spoken: list[Span]) -> Iterator[Interval]:
    """An interval for each written word, given the time of each spoken one.

    Those that are said as one word, as “1 000” is in Spanish, share its time evenly.
    """
    text, words = utterance.text, utterance.words
    written = [match.span() for match in _WRITTEN_WORD.finditer(text)]

    def place(character: int) -> int:
        return max(bisect_right(written, (character, len(text))) - 1, 0)

    groups: list[list[int]] = []
    for index, word in enumerate(words):
        if index and place(word.span[0]) <= place(words[index - 1].span[1] - 1):
            groups[-1].append(index)
        else:
            groups.append([index])
    for group in groups:
        start, stop = words[group[0]].span[0], words[group[-1]].span[1]
        covered = written[place(start) : place(stop - 1) + 1]
        edges = np.linspace(spoken[group[0]].start, spoken[group[-1]].end, len(covered) + 1)
        for (first, last), (begin, end) in zip(covered, pairwise(edges.tolist()), strict=True):
            yield Interval(begin, end, text[max(first, start) : min(last, stop)])
