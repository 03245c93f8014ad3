"""Finding where a recording has speech, with Silero's voice activity detector."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.signal.resample import resample
from engine.speech.arrays import Samples
from engine.speech.audio import Sound, mono

RATE = 16_000
"""The sample rate of both the detector and Whisper."""

_FRAME = 512  # samples for which the detector gives one probability
_FRAME_SECONDS = _FRAME / RATE

# In frames.
_BLOCK = 1000
_CONTEXT = 50  # read on either side of a block, as the detector and the gain need context
_SHORTEST_PAUSE, _SHORTEST_CERTAIN, _SHORTEST_UNCERTAIN, _LONGEST_SPAN = 8, 3, 12, 250
_LEVEL_REACH, _HINT_REACH, _BACKGROUND_REACH = 20, 30, 100
_PIECE, _SETTLING = 64, 4

# The detector's probabilities. It gives whispers and falsetto little more than a hint.
_CERTAIN, _POSSIBLE, _HINT = 0.7, 0.3, 0.25

_TARGET_LEVEL, _QUIETEST_LEVEL = 0.15, 1e-4  # RMS of the loudest frame nearby
_ABOVE_BACKGROUND = 3.0  # ratio of RMS, about 10 dB


class SpeechSpan(NamedTuple):
    """A stretch of speech, in seconds. One that is not `certain` may be some other sound."""

    start: float
    end: float
    certain: bool

    @property
    def duration(self) -> float:
        return self.end - self.start


def certain_or_all(spans: list[SpeechSpan]) -> list[SpeechSpan]:
    """Return the certain spans, or all of them if none is."""
    return [span for span in spans if span.certain] or spans


def read_mono(sound: Sound, start: float, end: float) -> Samples:
    """Read a stretch as one channel at `RATE`."""
    samples = mono(sound.read(round(start * sound.rate), round(end * sound.rate)))
    samples = resample(np.nan_to_num(samples, posinf=0, neginf=0), sound.rate, RATE)
    length = round((end - start) * RATE)
    return np.pad(samples[:length], (0, max(0, length - len(samples))))


def even_out_level(samples: Samples, tolerance: float = 1.0) -> Samples:
    """Bring quiet and loud speakers to one level, as both models neglect the quieter one.

    A passage may stay quieter than the loud ones by the factor `tolerance`.
    """
    loudest = _nearby(_frame_levels(samples), _LEVEL_REACH).max(axis=1)
    level = np.maximum(_nearby(loudest, _LEVEL_REACH // 4).mean(axis=1), _QUIETEST_LEVEL)
    level = np.minimum(tolerance * level, np.maximum(level, np.percentile(level, 90)))
    centres = (np.arange(len(level)) + 0.5) * _FRAME
    gain = np.interp(np.arange(len(samples)), centres, _TARGET_LEVEL / level)
    return np.asarray((samples - samples.mean()) * gain, np.float32)


def speech_probabilities(samples: Samples) -> Samples:
    """Return the probability of speech in each frame, given a whole number of frames."""
    from faster_whisper.vad import get_vad_model

    detector, levelled = get_vad_model(), even_out_level(samples)
    probabilities = np.ravel(detector(levelled))
    # The detector adapts to the voices that it has heard, and may then ignore a very different
    # one. So it also hears short pieces afresh, though it is unreliable at the start of each.
    pieces = np.split(levelled, range(_PIECE * _FRAME, len(levelled), _PIECE * _FRAME))
    afresh = np.concatenate([np.ravel(detector(piece)) for piece in pieces])
    afresh[np.arange(len(afresh)) % _PIECE < _SETTLING] = 0
    levels = _frame_levels(samples)
    background = np.percentile(_nearby(levels, _BACKGROUND_REACH), 5, axis=1)
    audible = levels > _ABOVE_BACKGROUND * np.maximum(background, _QUIETEST_LEVEL / 10)
    hints = audible & (np.maximum(probabilities, afresh) >= _HINT)
    hinted = audible & _nearby(hints, _HINT_REACH).any(axis=1)
    near_speech = _nearby(probabilities >= _CERTAIN, _HINT_REACH).any(axis=1)
    # Away from clear speech, a hint extends over the sound around it, and the rest is background.
    return np.where(
        near_speech, probabilities, hinted * np.maximum(probabilities, _POSSIBLE + 0.01)
    )


def find_speech(
    sound: Sound,
    detect: Callable[[Samples], Samples] = speech_probabilities,
    on_read: Callable[[float], None] = lambda _: None,
) -> Iterator[SpeechSpan]:
    """Yield the stretches of speech between pauses, reading no further ahead than is needed.

    Speech that goes on for 8 s is divided where the detector is least sure of it.
    `on_read` receives the time at which each block of sound begins.
    """
    duration = sound.frames / sound.rate
    count = int(np.ceil(duration / _FRAME_SECONDS))

    def probabilities() -> Iterator[float]:
        for first in range(0, count, _BLOCK):
            on_read(first * _FRAME_SECONDS)
            last = min(first + _BLOCK, count)
            start, end = max(0, first - _CONTEXT), min(count, last + _CONTEXT)
            samples = read_mono(sound, start * _FRAME_SECONDS, end * _FRAME_SECONDS)
            yield from detect(samples)[first - start : last - start].tolist()

    for first, run in _runs_of_speech(probabilities()):
        certain = sum(probability >= _CERTAIN for probability in run) >= _SHORTEST_CERTAIN
        if certain or len(run) >= _SHORTEST_UNCERTAIN:
            end = min((first + len(run)) * _FRAME_SECONDS, duration)
            yield SpeechSpan(first * _FRAME_SECONDS, end, certain)


def _runs_of_speech(probabilities: Iterable[float]) -> Iterator[tuple[int, list[float]]]:
    """Yield the first frame of each run that may be speech, and the run's probabilities."""
    first, pause = 0, 0
    run: list[float] = []
    for frame, probability in enumerate(probabilities):
        pause = pause + 1 if probability < _POSSIBLE else 0
        if not run:
            if pause:
                continue
            first = frame
        run.append(probability)
        if pause >= _SHORTEST_PAUSE:
            yield first, run[:-pause]
            run = []
        elif len(run) >= _LONGEST_SPAN:
            earliest = len(run) // 4
            cut = earliest + int(np.argmin(run[earliest:-_SHORTEST_UNCERTAIN]))
            yield first, run[:cut]
            first, run = first + cut, run[cut:]
    if run:
        yield first, run[: len(run) - pause]


def _frame_levels(samples: Samples) -> Samples:
    frames = np.pad(samples, (0, -len(samples) % _FRAME), "edge").reshape(-1, _FRAME)
    return np.asarray(frames.std(axis=1))


def _nearby(values: NDArray[Any], reach: int) -> NDArray[Any]:
    """Return a row for each value, which holds the values within `reach` of it."""
    return np.lib.stride_tricks.sliding_window_view(np.pad(values, reach, "edge"), 2 * reach + 1)
