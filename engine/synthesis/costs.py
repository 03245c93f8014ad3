"""What it costs to use a unit for a target, and to join two units (Hunt and Black, 1996)."""

from dataclasses import dataclass

import numpy as np

from engine.speech.arrays import Floats, Ints
from engine.speech.utterance import Ending
from engine.voice.contexts import FURTHEST
from engine.voice.voice import Voice


@dataclass(frozen=True)
class Weights:
    # Target costs
    near_phone: float = 3.0
    far_phone: float = 1.0
    phone_beyond: float = 0.3
    stress: float = 0.8
    place_in_syllable: float = 0.4
    place_in_word: float = 0.3
    phrase_start: float = 0.2
    phrase_end: float = 1.0
    question: float = 0.8
    other_word: float = 0.2
    oddness: float = 0.6
    # Join costs
    spectrum: float = 0.25  # for each dB
    level: float = 0.08  # for each dB
    pitch: float = 0.25  # for each semitone
    voicing: float = 0.4
    any_join: float = 0.2
    between_phones: float = 0.6  # the middle of a phone is steadier than its edge


WEIGHTS = Weights()
_STRESS = np.array([[0, 1, 0.6], [1, 0, 0.4], [0.6, 0.4, 0]])
_NEARNESS = np.array([1, 0.4, 0.15, 0])  # to the edge of a phrase, by syllables in between
assert len(_NEARNESS) == FURTHEST + 1


def target_costs(voice: Voice, target: np.void, rows: Ints, weights: Weights) -> Floats:
    found, unlike = voice.contexts.take(rows), voice.language.phones.distances
    final = _NEARNESS[target["to_end"]]
    asks = found["ending"] == Ending.QUESTION
    return np.asarray(
        weights.near_phone * unlike[target["near"]].take(found["near"])
        + weights.far_phone * unlike[target["far"]].take(found["far"])
        + weights.phone_beyond * unlike[target["beyond"]].take(found["beyond"])
        + weights.stress * _STRESS[target["stress"]].take(found["stress"], mode="clip")
        + weights.place_in_syllable * (found["in_syllable"] != target["in_syllable"])
        + weights.place_in_word * (found["in_word"] != target["in_word"])
        + weights.phrase_start
        * np.abs(_NEARNESS - _NEARNESS[target["from_start"]]).take(found["from_start"])
        + weights.phrase_end * np.abs(_NEARNESS - final).take(found["to_end"])
        + weights.question * final * (asks != (target["ending"] == Ending.QUESTION))
        + weights.other_word * (found["word"] != target["word"])
        + weights.oddness * voice.units["oddness"][rows].astype(float)
    )


def join_costs(voice: Voice, left: Ints, right: Ints, weights: Weights) -> Floats:
    """A row for each of `left` and a column for each of `right`. Neighbours join for nothing."""
    if voice.contexts["phone"][left[0]] == 0 == voice.contexts["phone"][right[0]]:
        return np.zeros((len(left), len(right)))
    after = np.minimum(left + 1, len(voice.units) - 1)
    ends, starts = voice.cepstra[after].astype(float), voice.cepstra[right].astype(float)
    shapes, others = ends[:, 1:], starts[:, 1:]
    squares = (shapes**2).sum(1)[:, None] + (others**2).sum(1) - 2 * shapes @ others.T
    pitch, other_pitch = (voice.units["pitch"][rows].astype(float) for rows in (after, right))
    costs = (
        weights.spectrum * np.sqrt(np.maximum(squares, 0))
        + weights.level * np.abs(ends[:, :1] - starts[:, 0])
        + weights.pitch * np.fmax(np.abs(pitch[:, None] - other_pitch), 0)
        + weights.voicing * (np.isnan(pitch)[:, None] != np.isnan(other_pitch))
        + weights.any_join
        + weights.between_phones * (voice.contexts["half"][right[0]] == 0)
    )
    return np.where(after[:, None] == right, 0, costs)
