"""Finding the faults of a recording's signal: silence, clipping and dropouts."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.analysis.envelope import Envelope
from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.arrays import Floats, runs_of
from engine.speech.audio import Sound, blocks
from engine.speech.errors import Message
from engine.speech.tiers import Span

_LEAST_CONTRAST = 3.0  # dB between the loud and quiet parts; hiss and hum have less
_SHORTEST_JUDGED = 0.5  # seconds; a shorter sound may be one steady vowel
_SAME_HEIGHT = 3e-4  # of the peak
_NEAR_TOP = 0.8  # of the peak
_DITHER = 1.5 / 32768
_ROUND_TOP = 8e-5  # seconds that a natural peak stays at its height, at the most
_CLIPPED_APART = 0.2  # seconds
_SHORTEST_DROPOUT = 2  # steps of the envelope
_DROPOUT_SCORE = 2.0  # speech never does this
_DROPOUT_LEVEL = 15.0  # dB under the speech; a gate closes on quieter sound than this


class SoundFacts(NamedTuple):
    """Measurements of a signal, in seconds and dB. `top_peaks` has the spans at peak amplitude."""

    duration: float
    level: float
    is_steady: bool
    top_peaks: Floats
    dropouts: list[Span]


def sound_facts(sound: Sound) -> SoundFacts:
    envelope, duration = Envelope.of(sound), sound.frames / sound.rate
    quiet, loud = np.percentile(envelope.energy, [2, 99.5])
    is_steady = duration > _SHORTEST_JUDGED and loud - quiet < _LEAST_CONTRAST
    return SoundFacts(
        duration, envelope.level, is_steady, _find_top_peaks(sound), _dropouts(envelope)
    )


def check_silence(facts: SoundFacts, limits: Thresholds) -> Iterator[Finding]:
    whole = Span(0, facts.duration)
    if facts.level < limits.quietest:
        message = Message(
            "The recording is silent ({level:.0f} dB); record it again.", level=facts.level
        )
        yield Finding(whole, Kind.SILENCE, message, 2, Severity.ERROR)
    elif facts.is_steady:
        message = Message("The recording holds only a steady noise; record it again.")
        yield Finding(whole, Kind.SILENCE, message, 1, Severity.ERROR)


def check_dropouts_and_clipping(facts: SoundFacts, limits: Thresholds) -> Iterator[Finding]:
    for span in facts.dropouts:
        message = Message(
            "The sound drops out for {length:.0f} ms in the middle of speech.",
            length=1000 * span.length,
        )
        yield Finding(span, Kind.SILENCE, message, _DROPOUT_SCORE + span.length)
    peaks, most = facts.top_peaks, limits.clipped_peaks
    if len(peaks) > most or np.diff(peaks).sum() > most * _ROUND_TOP:
        message = Message(
            "A peak is clipped; record it again with less gain."
            if len(peaks) == 1
            else "{count:,} peaks are clipped; record it again with less gain.",
            count=len(peaks),
        )
        for group in np.split(peaks, np.flatnonzero(np.diff(peaks[:, 0]) > _CLIPPED_APART) + 1):
            span = Span(float(group[0, 0]), min(float(group[-1, 1]) + 0.01, facts.duration))
            yield Finding(span, Kind.CLIPPING, message, len(group), Severity.ERROR)


def _find_top_peaks(sound: Sound) -> Floats:
    """Return the (start, end) times of the highest peaks, in the channel and polarity with most.

    Clipping leaves many peaks of one height, even if the sound is turned down afterwards.
    """
    ends = np.array([(block.max(0), -block.min(0)) for block in blocks(sound)]).max(0)
    sides = (side for side in np.ndindex(ends.shape) if ends[side] > 0.25 * ends.max())
    found = (_plateaus(sound, channel, 1 - 2 * low, ends[low, channel]) for low, channel in sides)
    return max(found, key=lambda each: np.diff(each).sum(), default=np.empty((0, 2)))


def _plateaus(sound: Sound, channel: int, sign: int, height: float) -> Floats:
    """Return the spans that reach `height`, unless they are the chance ties of 8-bit audio."""
    top = height - min(max(_SAME_HEIGHT * height, _DITHER), 0.003 * height)
    runs, near, is_coarse, start = [], 0, True, 0
    for block in blocks(sound):
        samples = sign * block[:, channel]
        runs.append(start + runs_of(samples >= top))
        near += int(np.count_nonzero((samples < top) & (samples > _NEAR_TOP * height)))
        is_coarse = is_coarse and len(np.unique(samples)) <= 256
        start += len(block)
    peaks = np.concatenate(runs)
    by_chance = is_coarse and np.diff(peaks).sum() <= near
    return np.empty((0, 2)) if by_chance else np.asarray(peaks / sound.rate)


def _dropouts(envelope: Envelope) -> list[Span]:
    """Return the spans of digital silence that have speech right up to both ends."""
    loud = envelope.power > 10 ** ((envelope.level - _DROPOUT_LEVEL) / 10)
    return [
        Span(first * envelope.step, stop * envelope.step)
        for first, stop in runs_of((envelope.high == 0) & (envelope.low == 0)).tolist()
        if stop - first >= _SHORTEST_DROPOUT
        and loud[max(first - 2, 0) : first].any()
        and loud[stop : stop + 2].any()
    ]
