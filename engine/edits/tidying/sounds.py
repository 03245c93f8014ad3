"""Telling a sentence's pauses from its words and from the speech that has no labels."""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft
from scipy.ndimage import maximum_filter1d

from engine.document.edited_sentence import EditedSentence
from engine.speech.arrays import Bools, Floats, runs_of
from engine.speech.audio import Sound, mono
from engine.speech.tiers import Span

VOICED = 0.6  # the least periodicity of a voiced frame
_LOUD = 18.0  # dB under the level of the speech; a breath is quieter
_FAINT = 32.0  # dB under it, beyond which even a voice is background
_MARGIN = 0.02  # seconds beside a sound that a cross-fade may touch
_CLICK = 0.06  # seconds; a shorter sound is not speech
_DECAY = 0.15  # seconds by which a word's sound may outlast its label
_WINDOW, HOP = 0.04, 0.01  # seconds
_F0_LIMITS = (60, 450)
_LONGEST_BREATH = 2.0  # seconds


class Sounds(NamedTuple):
    """Rows of start and end, in a sentence's result seconds.

    `speech` has the labelled words and all other speech, and `audible` has the same rows widened
    by their onset and decay. `unlabelled` has the speech that no label covers.
    """

    speech: Floats
    audible: Floats
    unlabelled: Floats


def sounds_of(edited: EditedSentence) -> Sounds:
    """Find the speech in a sentence. Breaths and clicks count as part of a pause."""
    labels, envelope = edited.speech.labels, edited.speech.acoustics.envelope
    labelled = np.zeros(len(envelope.times), bool)
    for tier in (labels.segments, *labels.word_tiers.values()):
        labelled |= ~tier.pauses[np.searchsorted(tier.edges[1:-1], envelope.times, "right")]
    noise = np.percentile(envelope.energy if labelled.all() else envelope.energy[~labelled], 20)
    threshold = max(np.clip(noise + 6, envelope.level - 38, envelope.level - 8), -90)
    unlabelled, audible = np.zeros_like(labelled), labelled.copy()
    decay = round(_DECAY / envelope.step)
    for start, stop in runs_of((envelope.energy > threshold) & ~labelled).tolist():
        follows, leads = start and labelled[start - 1], labelled[stop : stop + 1].any()
        first, last = start + decay * bool(follows), stop - decay * bool(leads)
        audible[start : min(first, stop)] = audible[max(last, start) : stop] = True
        span = Span(first * envelope.step, last * envelope.step)
        if span.length > _CLICK and _is_speech(edited, span, envelope.energy[first:last].max()):
            unlabelled[start:stop] = audible[start:stop] = True
    audible = maximum_filter1d(audible, 2 * round(_MARGIN / envelope.step) + 1)
    speech, wide = _rows(edited, labelled | unlabelled), _rows(edited, audible)
    around = np.searchsorted(wide[:, 0], speech[:, 0], "right") - 1
    return Sounds(speech, wide[around], _rows(edited, unlabelled))


def _rows(edited: EditedSentence, steps: Bools) -> Floats:
    """Return where each run of the envelope's steps is heard. An added pause divides a run."""
    time_map, step = edited.time_map, edited.speech.acoustics.envelope.step
    times = np.minimum(runs_of(steps) * step, edited.speech.span.end).ravel()
    added = np.unique(time_map.source[1:][np.diff(time_map.source) == 0])
    inside = added[(np.searchsorted(times, added) % 2 == 1) & ~np.isin(added, times)]
    starts, ends = np.sort(np.r_[times, inside, inside]).reshape(-1, 2).T
    return np.column_stack([time_map.to_result(starts), time_map.to_result(ends, "left")])


def _is_speech(edited: EditedSentence, source: Span, peak: float) -> bool:
    below = edited.speech.acoustics.envelope.level - peak
    if below < _LOUD or below > _FAINT:
        return below < _LOUD
    if source.length > _LONGEST_BREATH:
        return True
    voicing = periodicity(frames_of(edited.speech.sound, source), edited.rate)
    return int(np.count_nonzero(voicing > VOICED)) * HOP > _CLICK


def frames_of(sound: Sound, span: Span) -> Floats:
    """Return a row of samples for every 10 ms of `span`."""
    width = round(_WINDOW * sound.rate)
    samples = mono(sound.read(*(round(time * sound.rate) for time in span))).astype(float)
    samples = np.pad(samples, (0, max(width - len(samples), 0)))
    frames = sliding_window_view(samples, width)[:: round(HOP * sound.rate)]
    return np.asarray((frames - frames.mean(1, keepdims=True)) * np.hanning(width))


def periodicity(frames: Floats, rate: int) -> Floats:
    """Return each frame's highest autocorrelation at a voice's period, as in Boersma (1993).

    It is far quicker than finding pitch marks, which a whole recording's pauses would need.
    """
    width = frames.shape[1]
    size = fft.next_fast_len(2 * width, real=True)
    power = np.abs(fft.rfft(np.vstack([frames, np.hanning(width)]), size)) ** 2
    power[:-1, : round(100 * size / rate)] = 0  # rumble and hum correlate at any lag
    lags = fft.irfft(power, size)
    lags = lags[:, rate // _F0_LIMITS[1] : rate // _F0_LIMITS[0]] / (lags[:, :1] + 1e-20)
    return np.asarray((lags[:-1] / lags[-1]).max(1))
