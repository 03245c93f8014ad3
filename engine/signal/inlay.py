"""Replacing part of a recording with new sound, leaving the samples around it unchanged."""

import numpy as np

from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Samples
from engine.speech.audio import Sound, mono

FADE = 0.008  # seconds at each end, inside the part that is replaced
_LAG = 0.007  # seconds by which an end may move: half a cycle of a low voice
_COMPARED = 0.015  # seconds on each side of a join
_SURROUNDINGS = 0.5  # seconds on each side that show where the speaker is among the channels
_CEILING = 0.98


def inlay(old: Sound, gone: range, new: Sound, part: range, tone: Samples) -> Samples:
    """Return samples to replace the frames `gone` of `old`: `part` of `new`, over room `tone`.

    `new` is mono at the same rate, and says the same as `old` beyond each end of its part. Each end
    moves slightly, to where the two are in phase. `tone` is at least as long as `new`.
    """
    reach = min(round(_LAG * old.rate), len(part) // 4)
    joins = (gone.start, part.start), (gone.stop, part.stop)
    correlations = np.array([_correlations(old, here, new, there, reach) for here, there in joins])
    # Two microphones may differ in polarity.
    sign = 1 if correlations.max(1).sum() >= -correlations.min(1).sum() else -1
    early, late = ((sign * correlations).argmax(1) - reach).tolist()
    voice = new.read(part.start + early, part.stop + late) * (sign * _panning(old, gone))
    tone = tone[: len(voice)]
    # A single clipped sample would make an export turn the whole recording down.
    room = max(_CEILING - float(np.abs(tone).max()), 0)
    samples: Samples = voice * min(room / max(float(np.abs(voice).max()), 1e-9), 1) + tone
    width = min(round(FADE * old.rate), len(samples) // 2, len(gone) // 2)
    rise, fall, end = fade_in(width), fade_out(width), len(samples) - width
    samples[:width] = old.read(gone.start, gone.start + width) * fall + samples[:width] * rise
    samples[end:] = samples[end:] * fall + old.read(gone.stop - width, gone.stop) * rise
    return samples


def _correlations(old: Sound, here: int, new: Sound, there: int, reach: int) -> Samples:
    """Return the correlation of the sounds at a join, for each lag of `new` within ±`reach`."""
    half = round(_COMPARED * old.rate)
    model = mono(old.read(here - half, here + half))
    model = (model - model.mean()) * np.hanning(2 * half)
    samples = new.read(there - half - reach, there + half + reach)[:, 0]
    powers = np.correlate(samples**2, np.hanning(2 * half)) * (model @ model)
    return np.asarray(np.correlate(samples, model) / np.sqrt(powers + 1e-12))


def _panning(old: Sound, gone: range) -> Samples:
    """Return the speaker's gain in each channel around the frames `gone`."""
    reach = round(_SURROUNDINGS * old.rate)
    samples = old.read(max(gone.start - reach, 0), min(gone.stop + reach, old.frames))
    samples -= samples.mean(0)
    middle = mono(samples)
    power = middle @ middle
    return middle @ samples / power if power else np.ones(old.channels, np.float32)
