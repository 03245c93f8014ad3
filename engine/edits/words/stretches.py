"""A speaker's stretches of speech between pauses, with the phones that their labels give them."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.alignment.word_turns import ends_sentence
from engine.corpus.phone_names import read_phones
from engine.document.spelling import PUNCTUATION, closing_marks
from engine.edits.labels.doubts import places_to_check
from engine.edits.words.speakers import Speaker
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.arrays import Bools, Floats
from engine.speech.errors import EntonaError
from engine.speech.phones import PAUSE
from engine.speech.tiers import IntervalTier, Span
from engine.speech.utterance import Ending, Utterance, Word
from engine.text.language import Language

_SHORTEST_PAUSE = 0.04  # seconds
_KEPT_PAUSE = 0.15  # seconds at each end
_LONGEST_PHONE = 1.0  # seconds


class Stretch(NamedTuple):
    """Words between two pauses. The `edges` of their segments are in the recording's seconds.

    A segment `is_doubtful` if its word may be mislabelled, or another person talks over it.
    """

    speaker: Speaker
    utterance: Utterance
    edges: Floats
    is_doubtful: Bools

    @property
    def span(self) -> Span:
        return Span(*self.edges[[0, -1]].tolist())


def stretches_of(speaker: Speaker, language: Language) -> Iterator[Stretch]:
    """Yield the stretches whose labels are phones of the language, and mostly not in doubt."""
    recording, name = speaker
    labels = recording.speech.labels
    if name not in labels.phone_tiers:
        return
    words, is_doubtful = labels.word_tiers[name], _doubtful_words(speaker)
    is_break = words.pauses & (np.diff(words.edges) >= _SHORTEST_PAUSE)
    is_break |= [bool(NOTE.fullmatch(label)) for label in words.labels]
    for is_pause, run in groupby(range(len(words)), is_break.__getitem__):
        indices = [index for index in run if not words.pauses[index]]
        if indices and not is_pause and is_doubtful[indices].mean() < 0.5:
            # A label may be no phone, such as “spn” for a word that an aligner did not know.
            with suppress(EntonaError):
                if stretch := _stretch(speaker, indices, is_doubtful, language):
                    yield stretch


def _doubtful_words(speaker: Speaker) -> Bools:
    tiers = speaker.recording.speech.labels.word_tiers
    words = tiers[speaker.name]
    spans = [finding.span for finding in places_to_check(speaker.recording)]
    spans += [w.span for name, tier in tiers.items() if name != speaker.name for w in tier.spoken()]
    is_doubtful = np.zeros(len(words), bool)
    for span in spans:
        is_doubtful[words.indices_in(span)] = True
    return is_doubtful


def _stretch(
    speaker: Speaker, indices: list[int], is_doubtful: Bools, language: Language
) -> Stretch | None:
    labels = speaker.recording.speech.labels
    words, tier = labels.word_tiers[speaker.name], labels.phone_tiers[speaker.name]
    span = Span(words[indices[0]].start, words[indices[-1]].end)
    inside = IntervalTier.of(tier.name, (tier[i] for i in tier.indices_in(span)), span)
    phones = [each for each in read_phones(inside, language.phones) if each.phone != PAUSE]
    middles = [(each.start + each.end) / 2 for each in phones]
    owners = np.searchsorted(words.edges[indices[1:]], middles)
    if not phones or max(each.end - each.start for each in phones) > _LONGEST_PHONE:
        return None
    spoken, text = list[Word](), ""
    for owner, own in groupby(zip(owners.tolist(), phones, strict=True), lambda pair: pair[0]):
        label = words.labels[indices[owner]].strip(PUNCTUATION)
        place = len(text), len(text) + len(label)
        spoken.append(Word(label, place, phones=tuple(each.phone for _, each in own)))
        text += f"{label} "
    last, ending = spoken[-1], _ending(speaker.recording.spellings[speaker.name][indices[-1]])
    spoken[-1] = Word(last.text, last.span, ending, last.phones)
    edges = np.array([phones[0].start, *(each.end for each in phones)])
    outer = np.clip(edges[[0, -1]] + [-_KEPT_PAUSE, _KEPT_PAUSE], *labels.span)
    return Stretch(
        speaker,
        Utterance(text.strip(), tuple(spoken)),
        np.r_[outer[0], edges, outer[1]],
        np.r_[False, is_doubtful[indices][owners], False],
    )


def _ending(written: str) -> Ending:
    if "?" in closing_marks(written):
        return Ending.QUESTION
    return Ending.STATEMENT if ends_sentence(written) else Ending.UNFINISHED
