"""Moving the aligner's boundaries, which lie on its frames, to where the spectrum changes."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from engine.alignment.acoustic_model.phone_features import mel_power, spectral_shapes
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import Progress, ignore, with_progress
from engine.speech.phones import Manner, Phone, manner_of

_STEP, _WINDOW = 0.002, 0.01  # seconds
_SIDE = 10  # steps that are compared before and after an instant
_REACH = 15  # steps
_SPREAD = 0.02  # seconds: how far the models' boundaries usually lie from the true ones
_RANGE = 40  # dB below loud speech, where changes cease to count
_SHORTEST = 0.01
_BLOCK = 5000  # steps

# Seconds. The models give speech the frames that only touch it, and are as steadily off here.
_AFTER_PAUSE, _BEFORE_PAUSE = 0.02, -0.02
_SHIFTS = {
    (Manner.NASAL, Manner.VOWEL): -0.01,
    (Manner.APPROXIMANT, Manner.VOWEL): -0.01,
    (Manner.STOP, Manner.APPROXIMANT): 0.01,
    (Manner.FRICATIVE, Manner.APPROXIMANT): 0.01,
}


def refined(
    sound: Sound,
    edges: Floats,
    phones: Sequence[Phone],
    progress: Progress = ignore,
    manner: Callable[[str], Manner] = manner_of,
) -> Floats:
    """Return the edges of `phones` in seconds, each moved to a nearby spectral change, to 2 ms.

    The first and the last stay.
    """
    change = _change(sound, progress)
    manners = [manner(phone.symbol) for phone in phones]
    moved = edges.copy()
    for index, pair in enumerate(pairwise(manners), 1):
        expected = edges[index] + _shift(*pair)
        earliest = moved[index - 1] + _SHORTEST
        latest = max(edges[index + 1] - 2 * _SHORTEST, earliest)
        steps = round(expected / _STEP) + np.arange(-_REACH, _REACH + 1)
        # Beyond the middle of a phone, a change belongs to its other boundary.
        middles = (edges[index - 1 : index + 1] + edges[index : index + 2]) / 2
        low, high = np.rint(np.clip(middles, earliest, latest) / _STEP).astype(int)
        steps = np.clip(steps, low, high)
        merit = change[steps] - 0.5 * ((steps * _STEP - expected) / _SPREAD) ** 2
        moved[index] = round(steps[merit.argmax()] * _STEP, 3)
    return moved


def change_at(sound: Sound, times: Floats) -> Floats:
    """Return the logarithm of how sharply the spectrum changes at each of these times."""
    change = _change(sound)
    return np.asarray(change[np.clip(np.rint(times / _STEP).astype(int), 0, len(change) - 1)])


def _shift(before: Manner, after: Manner) -> float:
    if Manner.PAUSE in (before, after):
        return _AFTER_PAUSE if before is Manner.PAUSE else _BEFORE_PAUSE
    return _SHIFTS.get((before, after), 0)


def _change(sound: Sound, progress: Progress = ignore) -> Floats:
    """Return for each step the log distance between the mean spectra on its two sides."""
    count = int(sound.frames / sound.rate / _STEP) + 1
    parts = []
    for first in with_progress(range(0, count, _BLOCK), progress):
        size = min(_BLOCK, count - first)
        power = mel_power(sound, (first - _SIDE) * _STEP, size + 2 * _SIDE, _STEP, _WINDOW)
        sums = np.cumsum(np.pad(spectral_shapes(power, _RANGE), ((1, 0), (0, 0))), 0)
        means = (sums[_SIDE:] - sums[:-_SIDE]) / _SIDE
        parts.append(np.linalg.norm(means[_SIDE + 1 :] - means[:size], axis=1))
    return np.asarray(np.log(np.concatenate(parts) + 1e-3))
