"""Correcting the pitch contour of joined units, as semitones to add to each period."""

from functools import cache

import numpy as np

from engine.formats.files import read_text
from engine.speech.arrays import Bools, Floats, Ints
from engine.speech.phones import Manner, manner_of
from engine.speech.utterance import Ending, Utterance
from engine.text.groups import intonation_groups
from engine.text.language import Language

UNITS_SMOOTHED = 3  # on each side of a join
_JUMPS = (0.8, 6.0)  # semitones: less is within a voice's own jitter, and more is creak
RISE = 4.5  # semitones: a factor of 1.3, as in Alías (2006)
_ENOUGH_RISE = 2.5


def across_joins(times: Floats, voiced: Bools, jumps: Floats, bounds: Floats) -> Floats:
    """Smooth pitch jumps: each side bends halfway to the other at the join (Alías, 2006, D.1).

    A row of `bounds` is where the change begins, the join, and where the change ends. Alías
    iterates until the slopes on both sides agree; straight lines get there in one step.
    """
    heard = (np.abs(jumps) > _JUMPS[0]) & (np.abs(jumps) < _JUMPS[1])
    changes, stretches = np.zeros(len(times)), np.cumsum(~voiced)
    for jump, (start, join, end) in zip(jumps[heard], bounds[heard].tolist(), strict=True):
        first, middle, stop = times.searchsorted((start, join, end)).tolist()
        near = times[first:stop]
        shares = np.where(near < join, (near - start) / (join - start), (near - end) / (end - join))
        together = stretches[first:stop] == stretches[min(middle, len(times) - 1)]
        changes[first:stop] += jump / 2 * shares * together
    return changes * voiced


def questions(utterance: Utterance, language: Language) -> Ints:
    """Return the segment indices of each yes-or-no question's last stressed vowel and its pause."""
    spans, position = [], 1
    asks = any(word.ending == Ending.QUESTION for word in utterance.words)
    for group in intonation_groups(utterance.words) if asks else ():
        phones = [(phone, word) for word in group for phone in word.phones]
        ranks = [
            (phone.stress == 1 and word.text.lower() not in language.function_words, position + i)
            for i, (phone, word) in enumerate(phones)
            if manner_of(phone.symbol) is Manner.VOWEL
        ]
        position += len(phones) + 1
        is_open = group[0].text.lower().partition("'")[0] in _question_words(language)
        if ranks and group[-1].ending == Ending.QUESTION and not is_open:
            spans.append((max(ranks)[1], position - 1))
    return np.array(spans, int).reshape(-1, 2)


def into_rises(times: Floats, pitch: Floats, spans: Floats) -> Floats:
    """Add a rise from the last stressed vowel to questions that lack one (Alías, 2006, D.4)."""
    changes = np.zeros(len(times))
    for start, end in spans.tolist():
        first, stop = times.searchsorted((start, end)).tolist()
        if stop - first < 6:
            continue
        tail, level = times[first:stop], np.median(pitch[first : first + 3])
        if np.median(pitch[stop - 3 : stop]) < level + _ENOUGH_RISE:
            onset = tail[0] + (tail[-1] - tail[0]) / 5
            changes[first:stop] = np.interp(tail, (onset, tail[-1]), (level, level + RISE))
            changes[first:stop] -= pitch[first:stop]
    return changes


@cache
def _question_words(language: Language) -> frozenset[str]:
    """Return the words that begin open questions, whose pitch may fall."""
    path = language.file("question-words.txt")
    return frozenset(read_text(path).split() if path else ())
