"""Short sounds that are kept inside a JSON file, as FLAC in Base64."""

import math
from base64 import b64decode, b64encode
from io import BytesIO

import numpy as np
import soundfile

from engine.speech.arrays import Samples
from engine.speech.errors import Message

_STEPS = 1 << 23  # of 24 bits
_MOST_SAMPLES = 1 << 27
_NOMINAL_RATE = 48_000  # FLAC allows only some rates, so the file that holds it says the real one


def storable(samples: Samples) -> Samples:
    """Round samples to 24 bits, so that they come back from `embedded` unchanged."""
    step = _full_scale(samples) / _STEPS
    return np.asarray(np.rint(samples / step).clip(1 - _STEPS, _STEPS - 1) * step, np.float32)


def embedded(samples: Samples) -> tuple[str, int]:
    """Return the text for some samples, one channel after another, and its full scale."""
    scale, file = _full_scale(samples), BytesIO()
    steps = np.rint(samples.T.ravel() * (_STEPS / scale)).astype(np.int32) << 8
    soundfile.write(file, steps, _NOMINAL_RATE, "PCM_24", format="FLAC")
    return b64encode(file.getvalue()).decode(), scale


def extracted(text: str, scale: int, channels: int) -> Samples:
    """Return the samples that `embedded` was given. Raise `ValueError` if the text is damaged."""
    try:
        with soundfile.SoundFile(BytesIO(b64decode(text))) as file:
            if not 0 < file.frames <= _MOST_SAMPLES:
                raise ValueError(file.frames)
            samples = file.read(dtype="float32").reshape(channels, -1).T
    except (soundfile.SoundFileError, ValueError) as error:
        raise ValueError(Message("the sound of its replaced words cannot be read")) from error
    return np.asarray(samples * scale, np.float32)


def _full_scale(samples: Samples) -> int:
    """Return the least power of two, from 1 up, that is above every sample."""
    return 1 << max(math.frexp(float(np.abs(samples).max(initial=0)))[1], 0)
