"""Trimming a raw microphone recording to its speech, and finding the faults of the take."""

from enum import StrEnum
from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.corpus.checks.sound_faults import sound_facts
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.arrays import runs_of
from engine.speech.audio import Audio
from engine.speech.curve import decibels

FULL_SCALE = 0.999
TOO_QUIET = -24.0  # dB, of the highest peak
FIRST_CLICK, LAST_CLICK = 0.3, 0.12  # seconds in which the key goes down and up, or only down
_MARGIN = 0.25  # seconds of room tone that are kept on each side of the speech
_SYLLABLE = 0.09  # seconds; a shorter sound, by itself, is a click or a knock
_CLOSURE = 0.2  # seconds; a short sound this near to speech is the burst of a stop
_EDGE = 0.06  # seconds; less quiet than this at either end may be a gap inside a word
_FAINTEST, _NOISY = 12.0, 25.0  # dB of the speech above the background noise
_MOST_LETTERS = 30  # per second; twice the usual pace


class Fault(StrEnum):
    """A fault of a take. Its value is the advice that the speaker is shown."""

    EMPTY = "No speech was heard; check the microphone and its level."
    CLIPPED = "It clipped; turn the microphone down, or move back."
    QUIET = "It is too quiet; turn the microphone up, or move closer."
    NOISY = "The room is loud beside your voice; move closer, or find a quieter place."
    EARLY = "The start is cut off; wait for “Speak”."
    LATE = "The end is cut off; leave a moment before you stop."
    SHORT = "It is too short to hold the whole sentence."
    DROPOUT = "The computer lost a piece of it; close other programs."


class Trimmed(NamedTuple):
    """A trimmed take and the faults that were found in it."""

    audio: Audio
    faults: list[Fault]


def trim(heard: Audio, prompt: str, *, has_gap: bool = False) -> Trimmed:
    """Trim a recording to its speech plus a margin. One with no speech is returned whole."""
    rate = heard.rate
    inner = Audio(heard.samples[round(FIRST_CLICK * rate) : -round(LAST_CLICK * rate)], rate)
    if inner.duration < _SYLLABLE:
        return Trimmed(heard, [Fault.EMPTY])
    envelope = Envelope.of(inner)
    room = float(np.percentile(envelope.energy, 2))
    if (speech := _speech_in(envelope, room)) is None:
        return Trimmed(heard, [Fault.EMPTY])
    start, end = speech
    samples = inner.samples[max(round((start - _MARGIN) * rate), 0) : round((end + _MARGIN) * rate)]
    take = Audio(samples, rate)
    peak, facts = float(np.abs(samples).max()), sound_facts(take)
    is_quiet = decibels(peak**2) < TOO_QUIET
    has_flat_peaks = len(facts.top_peaks) > Thresholds().clipped_peaks
    is_early, is_late = start < _EDGE, end > inner.duration - _EDGE
    found = {
        Fault.CLIPPED: peak >= FULL_SCALE or (has_flat_peaks and not is_quiet),
        Fault.QUIET: is_quiet,
        Fault.NOISY: envelope.level - room < _NOISY and not (is_early and is_late),
        Fault.EARLY: is_early,
        Fault.LATE: is_late,
        Fault.SHORT: sum(map(str.isalpha, prompt)) > _MOST_LETTERS * (end - start),
        Fault.DROPOUT: has_gap or bool(facts.dropouts),
    }
    return Trimmed(take, [fault for fault, holds in found.items() if holds])


def _speech_in(envelope: Envelope, room: float) -> tuple[float, float] | None:
    """Return the start and end of the speech in seconds, or None if there is no speech."""
    if envelope.level < room + _FAINTEST:
        return None
    sounds = runs_of(envelope.energy > max(room + 8, envelope.level - 30)) * envelope.step
    syllables = sounds[sounds[:, 1] - sounds[:, 0] >= _SYLLABLE]
    if not len(syllables):
        return None
    first, last = syllables[0, 0] - _CLOSURE, syllables[-1, 1] + _CLOSURE
    near = sounds[(sounds[:, 1] > first) & (sounds[:, 0] < last)]
    return float(near[0, 0]), float(near[-1, 1])
