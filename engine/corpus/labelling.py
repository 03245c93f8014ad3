"""Labelling a recording from its transcript."""

from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np

from engine.analysis.align import AlignedPhone, align
from engine.speech.audio import Sound
from engine.speech.errors import Notify
from engine.speech.phones import PAUSE
from engine.speech.tiers import Labels
from engine.speech.utterance import Ending, Utterance
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.transcribe import transcribe


def label_from_transcript(sound: Sound, text: str, language: Language, notify: Notify) -> Labels:
    utterance, phones = align_transcript(sound, text, language, notify)
    return utterance.labels(np.array([0, *(phone.end for phone in phones)]))


def align_transcript(
    sound: Sound, text: str, language: Language, notify: Notify
) -> tuple[Utterance, list[AlignedPhone]]:
    """The utterance as it was really said, and where each of its segments lies.

    The pause at either end has no length if the speech reaches that end.
    """
    written = transcribe(text, language, {}, notify)
    variants = [pronunciations(word.text, language) for word in written.words]
    phones = align(sound, variants, language.phones.arpabet)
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
    return Utterance(text, tuple(words)), phones
