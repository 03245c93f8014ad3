"""Prosody by case-based reasoning (Formiga and others, 2010).

Each phone recalls a duration and an energy, and each stress group a cubic for its F0. Half-phones
take their share by interpolation (Formiga and Alías, on heuristics for A*).
"""

from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import legvander

from engine.speech.arrays import Floats, Ints
from engine.speech.utterance import Ending
from engine.synthesis.unit_selection.voice.contexts import Contexts
from engine.synthesis.unit_selection.voice.models.cases import Attribute, Cases

PITCH, ENERGY, DURATION = range(3)
"""The columns of a table of prosody: semitones above 100 Hz, decibels, and log seconds."""

_DEGREE = 3
_STIFFNESS = np.diag([1e-6, 0.05, 0.1, 0.2])  # for groups with fewer phones than coefficients
_PHONE = (
    Attribute(8, 20),  # the phone
    Attribute(1, 3),  # in the phrase's last syllable
    Attribute(2, 2),  # stress
    Attribute(2, 1.5),  # place in the word
    Attribute(8, 2),  # the next phone
    Attribute(8, 2),  # the previous phone
    Attribute(2, 0.5),  # syllables left in the phrase
)
_GROUP = (
    Attribute(1, 6),  # ends its intonation group
    Attribute(3, 3),  # the type of that group
    Attribute(1, 4),  # begins its intonation group
    Attribute(2, 1),  # stress groups since the sentence began
    Attribute(2, 2),  # syllables after the stressed one
    Attribute(3, 1.5),  # syllables
)


class ProsodyCases(NamedTuple):
    """The prosody model: cases of phones for duration and energy, and of stress groups for F0."""

    phones: Cases
    groups: Cases

    @classmethod
    def train(cls, contexts: Contexts, by_phone: Floats) -> "ProsodyCases":
        groups = _Groups.of(contexts)
        basis = groups.basis(np.exp(by_phone[:, DURATION]))
        squares = np.add.reduceat(basis[:, :, None] * basis[:, None], groups.starts)
        sums = np.add.reduceat(basis * by_phone[:, PITCH, None], groups.starts)
        curves = np.linalg.solve(squares + _STIFFNESS, sums[..., None])[..., 0]
        return cls(
            Cases.of(_PHONE, _phone_problems(contexts), by_phone[:, ENERGY:]),
            Cases.of(_GROUP, groups.problems, curves),
        )

    def predict(self, contexts: Contexts) -> Floats:
        """Predict a row of pitch, energy and log duration for each half-phone of one sentence."""
        energy, duration = self.phones.solve(_PHONE, _phone_problems(contexts)).T
        groups = _Groups.of(contexts)
        curves = self.groups.solve(_GROUP, groups.problems)
        pitch = (groups.basis(np.exp(duration)) * curves[groups.numbers]).sum(1)
        return by_halves(np.column_stack([pitch, energy, duration]), contexts)

    def is_valid(self) -> bool:
        return self.phones.is_valid(2) and self.groups.is_valid(_DEGREE + 1)


def by_halves(by_phone: Floats, contexts: Contexts) -> Floats:
    """Convert phones' prosody to half-phones', interpolating pitch and energy between centres."""
    halves = np.repeat(np.exp(by_phone[:, DURATION]) / 2, 2)
    ends = np.cumsum(halves)
    spoken = contexts["phone"][::2] > 0
    pitch, energy = (
        np.interp(ends - halves / 2, ends[::2][spoken], by_phone[spoken, column])
        for column in (PITCH, ENERGY)
    )
    return np.column_stack([pitch, energy, np.log(halves)])


def _phone_problems(contexts: Contexts) -> Ints:
    phones = contexts[::2]
    columns = (phones[name] for name in ("stress", "in_word", "far", "near", "to_end"))
    return np.column_stack([phones["phone"], phones["to_end"] == 0, *columns]).astype(int)


class _Groups(NamedTuple):
    """Stress groups: their first phones, and each phone's group (a pause joins the previous)."""

    starts: Ints
    numbers: Ints
    spoken: Floats
    problems: Ints

    @classmethod
    def of(cls, contexts: Contexts) -> "_Groups":
        phones = contexts[::2]
        spoken, starts = phones["phone"] > 0, np.flatnonzero(phones["opens_group"])
        numbers = np.maximum(np.cumsum(phones["opens_group"], dtype=int) - 1, 0)
        nuclei = spoken & (phones["in_syllable"] == 1)
        so_far = np.cumsum(nuclei)
        tonic = np.maximum.reduceat(so_far * (nuclei & (phones["stress"] == 1)), starts)
        sentence_starts = ~spoken & (phones["ending"] == Ending.NONE)
        earlier = np.maximum.accumulate((numbers + (so_far > 0)) * sentence_starts)
        problems = (
            np.logical_or.reduceat(~spoken, starts),
            phones["ending"][starts],
            ~spoken[starts - 1],
            np.maximum(np.arange(len(starts)) - earlier[starts], 0),
            np.where(tonic > 0, np.maximum.reduceat(so_far, starts) - tonic, 0),
            np.add.reduceat(nuclei, starts),
        )
        return cls(starts, numbers, spoken.astype(float), np.column_stack(problems).astype(int))

    def basis(self, seconds: Floats) -> Floats:
        """Return Legendre polynomials at each phone's centre, as its group runs from −1 to 1."""
        seconds = seconds * self.spoken
        ends, lengths = np.cumsum(seconds), np.add.reduceat(seconds, self.starts)
        since = ends - seconds / 2 - (ends - seconds)[self.starts][self.numbers]
        return np.asarray(
            legvander(2 * since / lengths[self.numbers] - 1, _DEGREE) * self.spoken[:, None]
        )
