"""Measuring each phone of a recording, for pruning and statistics."""

from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.analysis.formants import formant_tracks
from engine.analysis.trace import pitch_trace
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, Excerpt, Sound
from engine.speech.curve import decibels
from engine.speech.phones import Phones

COLUMNS = ("duration", "pitch", "energy", "F1", "F2", "F3")
DURATION, PITCH, ENERGY = range(3)
_AT_ONCE = 400  # phones, so that an hour need not be in memory
_FORMANT_STEP = 0.01  # seconds
_FORMANT_PLACES = (0.3, 0.4, 0.5, 0.6, 0.7)  # shares of a phone, away from its transitions


class MeasuredPhones(NamedTuple):
    """A recording's phones and pauses, their edges in seconds, and their `measure_phones` rows."""

    phones: Phones
    edges: Floats
    measures: Floats


def measure_phones(audio: Sound, edges: Floats, marks: Floats) -> Floats:
    """Return a row of `COLUMNS` for each phone between `edges`, with NaN for a missing value.

    The units are seconds, semitones above 100 Hz, decibels from the recording's level, and hertz.
    """
    spans = np.column_stack([edges[:-1], edges[1:]])
    blocks = (edges[i : i + _AT_ONCE + 1] for i in range(0, len(spans), _AT_ONCE))
    formants = np.concatenate([_formants(audio, block) for block in blocks])
    return np.column_stack([measure_prosody(audio, spans, marks), formants])


def measure_prosody(audio: Sound, spans: Floats, marks: Floats) -> Floats:
    """Return the duration, pitch and energy of each (start, end) row of `spans`."""
    envelope, pitch = Envelope.of(audio), pitch_trace(marks)
    energy = decibels(_means(envelope.times, envelope.power, spans)) - envelope.level
    return np.column_stack([np.diff(spans), _means(pitch.times, pitch.values, spans), energy])


def _means(times: Floats, values: "np.ndarray", spans: Floats) -> Floats:
    first, stop = np.searchsorted(times, spans.T)
    sums = np.r_[0, np.cumsum(values, dtype=float)]
    return np.where(stop > first, (sums[stop] - sums[first]) / np.maximum(stop - first, 1), np.nan)


def _formants(sound: Sound, edges: Floats) -> Floats:
    audio = Audio.of(Excerpt(sound, round(edges[0] * sound.rate), round(edges[-1] * sound.rate)))
    edges = edges - edges[0]
    times, tracks = formant_tracks(audio, _FORMANT_STEP, 3)
    if not len(times):
        return np.full((len(edges) - 1, 3), np.nan)
    wanted = edges[:-1, None] + np.outer(np.diff(edges), _FORMANT_PLACES)
    frames = np.clip(np.rint((wanted - times[0]) / _FORMANT_STEP).astype(int), 0, len(times) - 1)
    found = np.median(tracks[:, frames], axis=2).T
    return np.where(found > 0, found, np.nan)
