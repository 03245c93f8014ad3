"""Finding the channels that each carry a speaker, and silencing the others' bleed in them.

Channels are only compared through the bleed that is measured between them, so their gains do not
matter.
"""

from dataclasses import dataclass
from itertools import permutations

import numpy as np

from engine.alignment.speakers.band_power import Powers, band_power_blocks
from engine.signal.windows import smoothed
from engine.speech.arrays import Bools, Floats, Ints, Samples, runs_of
from engine.speech.audio import Sound
from engine.speech.curve import decibels
from engine.speech.errors import EntonaError, Progress, ignore

_STEP = 0.02  # seconds in a frame
_BANDS = 12
_RANGE = 1e-5  # of a band's loud frames; the least noise that it is taken to have

# Finding who speaks alone, from levels that are smoothed over a syllable or two.
_SMOOTHING = 21  # frames
_ACTIVE = 8.0  # dB above a channel's noise
_LONGEST_DELAY = 6  # frames
_SEPARATION = 8.0  # dB above the bleed of the other channels
_LEAST_SPEECH = 30  # frames
_LEAST_SHARE = 0.005  # of the frames in which a channel is active

# Finding a speaker's own sound, frame by frame.
_REVERBERATION = 0.6  # of the power that is left after one frame
_REVERBERATION_FRAMES = 15
_MARGIN = 3.0  # dB from the usual error in the expected bleed up to what is surely the speaker
_USUAL_ERROR = (1.0, 5.0)  # dB, at the least and the most
_SHORTEST_SOUND = 3  # frames
_LONGEST_GAP = 15  # frames; a shorter break in a speaker's sound is not silenced
_EDGE = 3  # frames that are kept on each side of a speaker's sound
_FADE = 3  # frames


@dataclass(frozen=True, eq=False)
class GatedChannel:
    """One channel of a sound, multiplied by a gain that is given for each frame of analysis."""

    whole: Sound
    channel: int
    gains: Floats

    @property
    def rate(self) -> int:
        return self.whole.rate

    @property
    def channels(self) -> int:
        return 1

    @property
    def frames(self) -> int:
        return self.whole.frames

    def read(self, start: int, stop: int) -> Samples:
        places = np.arange(start, stop) / (self.rate * _STEP) - 0.5
        gains = np.interp(places, np.arange(len(self.gains)), self.gains).astype(np.float32)
        return self.whole.read(start, stop)[:, [self.channel]] * gains[:, None]


class SpeakerChannels:
    """The channels of a sound that each carry a speaker, found by reading the sound once.

    `numbers` lists those channels. It is empty if fewer than two carry a speaker of their own.
    """

    def __init__(self, sound: Sound, progress: Progress = ignore) -> None:
        self._sound = sound
        self._speaking: dict[int, Bools] = {}
        if sound.channels > 1:
            power, noise = _power_and_noise(sound, progress)
            solos = _solo_frames(power, noise)
            self._speaking = {each: _speaking_frames(power, noise, solos, each) for each in solos}

    @property
    def numbers(self) -> list[int]:
        return list(self._speaking)

    def isolated(self, channel: int) -> Sound:
        """Return a lazy mono view of a channel that is silent where only other speakers are heard.

        Overlapping speech is kept as it is. A channel that is not in `numbers` is returned whole.
        """
        sound, speaking = self._sound, dict(self._speaking)
        if not 0 <= channel < sound.channels:
            raise EntonaError(
                "The recording has no channel {channel}, only {channels}.",
                channel=channel + 1,
                channels=sound.channels,
            )
        if channel not in speaking:
            return GatedChannel(sound, channel, np.ones(1))
        own = _distances(speaking.pop(channel))
        others = _distances(np.any(list(speaking.values()), 0))
        # A quiet word edge may be too weak to detect, so all is kept up to halfway to another
        # speaker.
        kept = (own <= _EDGE) | (own < others)
        return GatedChannel(sound, channel, smoothed(kept.astype(float), _FADE))


def _power_and_noise(sound: Sound, progress: Progress) -> tuple[Powers, Powers]:
    """Return the power as (frames, channels, bands), and its background as (channels, bands)."""
    power = np.concatenate(list(band_power_blocks(sound, _BANDS, _STEP, progress)))
    noise = np.full(power.shape[1:], 1e-12, np.float32)
    # Digital silence in all channels is padding, and tells nothing of the room.
    recorded = np.flatnonzero(power.any((1, 2)))
    for channel in range(sound.channels if len(recorded) else 0):
        bands = power[recorded, channel]
        levels = np.log(bands + 1e-20).mean(1)
        quiet = bands[levels <= np.percentile(levels, 5)].mean(0)
        noise[channel] += quiet + _RANGE * np.percentile(bands, 99.5, 0)
    return power, noise


def _solo_frames(power: Powers, noise: Powers) -> dict[int, Bools]:
    """Map each speaker's channel to the frames in which it clearly exceeds the others' bleed.

    Channels that the others explain are dropped one at a time, so that of two copies one stays.
    """
    from scipy.ndimage import convolve1d, maximum_filter1d

    window = np.hanning(_SMOOTHING) / np.hanning(_SMOOTHING).sum()
    levels = 10 * np.log10(convolve1d(power, window, 0) / noise + 1)
    peaks = maximum_filter1d(levels, 2 * _LONGEST_DELAY + 1, 0)
    active = levels.mean(2) > _ACTIVE
    channels: list[int] = np.flatnonzero(active.sum(0) >= _LEAST_SPEECH).tolist()
    # In each band, the most by which one channel ever leads another is what its bleed loses.
    losses = {
        (source, target): _sustained_maximum(
            (levels[:, source] - peaks[:, target])[active[:, source]]
        )
        for source, target in permutations(channels, 2)
    }

    def excess_of(target: int) -> Powers:
        bleed = np.zeros_like(levels[:, target])
        for source in set(channels) - {target}:
            np.maximum(bleed, peaks[:, source] - losses[source, target], out=bleed)
        # Bands that hold only noise would hide the difference.
        heard = levels[:, target] > _ACTIVE
        total = np.sum(levels[:, target] - bleed, 1, where=heard) * active[:, target]
        return np.asarray(total / np.maximum(heard.sum(1), 1), np.float32)

    while len(channels) > 1:
        excess = {each: excess_of(each) for each in channels}
        separations = {each: _sustained_maximum(excess[each][active[:, each]]) for each in channels}
        weakest = min(reversed(channels), key=lambda each: float(separations[each]))
        if separations[weakest] >= _SEPARATION:
            return {each: excess[each] > separations[each] / 2 for each in channels}
        channels.remove(weakest)
    return {}


def _sustained_maximum(values: Powers) -> Powers:
    """Return the highest value along the first axis that lasts longer than a cough or a knock."""
    rank = max(_LEAST_SPEECH, round(_LEAST_SHARE * len(values)))
    return np.array(np.partition(values, -rank, 0)[-rank])


def _speaking_frames(power: Powers, noise: Powers, solos: dict[int, Bools], channel: int) -> Bools:
    """Mark the frames in which a channel holds more than noise and the other speakers' bleed."""
    own = power[:, channel]
    expected = noise[channel] + sum(
        _bleed(power[:, other], own, solo & ~solos[channel], noise[other], noise[channel])
        for other, solo in solos.items()
        if other != channel
    )
    excess = decibels(np.mean(own / expected, 1, dtype=float))
    listening = np.any([solo & ~solos[channel] for solo in solos.values()], 0)
    error = np.clip(np.percentile(excess[listening], 85) if listening.any() else 0, *_USUAL_ERROR)
    speaking = np.zeros(len(own), bool)
    last_stop = -_LONGEST_GAP
    for start, stop in runs_of(excess > error + _MARGIN / 3).tolist():
        if np.count_nonzero(excess[start:stop] > error + _MARGIN) >= _SHORTEST_SOUND:
            speaking[last_stop if start - last_stop < _LONGEST_GAP else start : stop] = True
            last_stop = stop
    return speaking


def _bleed(
    source: Powers, target: Powers, solo: Bools, source_noise: Powers, target_noise: Powers
) -> Powers:
    """Predict the power in `target` that comes from `source`, whose speaker is alone in `solo`."""
    frames = np.flatnonzero(solo)
    if not len(frames):
        return np.zeros_like(target)
    delayed = np.roll(source, _delay(source, target, frames), 0)
    spread = np.maximum(delayed, np.roll(delayed, -1, 0) * _REVERBERATION)
    for lag in range(1, _REVERBERATION_FRAMES + 1):
        np.maximum(spread[lag:], delayed[:-lag] * _REVERBERATION**lag, out=spread[lag:])
    gains = []
    for band in range(_BANDS):
        heard = delayed[frames, band] + source_noise[band]
        loud = heard >= np.median(heard)
        arrived = np.maximum(target[frames[loud], band] - target_noise[band], 0)
        gains.append(np.median(arrived / heard[loud]))
    return np.asarray(spread * np.array(gains, np.float32))


def _delay(source: Powers, target: Powers, frames: Ints) -> int:
    """Return the lag in frames at which the levels of two channels rise and fall together."""
    early, late = (np.gradient(np.log(each + 1e-12).mean(1)) for each in (source, target))
    lags = range(-_LONGEST_DELAY, _LONGEST_DELAY + 1)
    return max(lags, key=lambda lag: early[frames] @ late.take(frames + lag, mode="clip"))


def _distances(marked: Bools) -> Floats:
    """Return how many frames lie between each frame and the nearest marked one."""
    from scipy.ndimage import distance_transform_edt

    if not marked.any():
        return np.full(len(marked), np.inf)
    return np.asarray(distance_transform_edt(~marked))
