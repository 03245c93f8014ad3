"""Dynamic time warping: matching two readings of the same words by their sound alone."""

import numpy as np

from engine.analysis.cepstra import cepstra_at
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError

LONGEST = 60.0  # seconds; the cost grows with the product of the lengths
_STEP = 0.01
_ADVANCES = (1, 0, 2, 3)  # steps of the second sound for one of the first
_ADVANCE_COSTS = np.array([0, 0.5, 0.5, 1.5])


def matching_times(first: Audio, second: Audio) -> Curve:
    """Return a curve from each time in `first` to the time in `second` that sounds the same."""
    if max(first.duration, second.duration) > LONGEST:
        raise EntonaError(
            "Recordings over {longest:g} s can be matched only if both have words.", longest=LONGEST
        )
    if not 1 / 2.8 < second.duration / first.duration < 2.8:
        raise EntonaError("The two recordings differ too much in length to be the same words.")
    ours, theirs = _features(first), _features(second)
    best = np.r_[0, np.full(len(theirs) - 1, np.inf)]
    choices = np.zeros((len(ours), len(theirs)), np.int8)
    for step, frame in enumerate(ours[1:], 1):
        padded = np.r_[np.full(3, np.inf), best]
        options = np.stack([padded[3 - advance :][: len(best)] for advance in _ADVANCES])
        options += _ADVANCE_COSTS[:, None]
        choices[step] = options.argmin(0)
        best = options.min(0) + np.linalg.norm(theirs - frame, axis=1)
    path = [len(theirs) - 1]
    for row in choices[:0:-1]:
        path.append(max(path[-1] - _ADVANCES[row[path[-1]]], 0))
    times, found = np.linspace(0, first.duration, len(ours)), np.array(path[::-1])
    return Curve(times, found * second.duration / (len(theirs) - 1)).simplified(2 * _STEP)


def _features(audio: Audio) -> Floats:
    """Return cepstra without their mean, which mostly reflects the speaker and the microphone."""
    cepstra = cepstra_at(audio, np.linspace(0, audio.duration, int(audio.duration / _STEP) + 2))
    level = np.maximum(cepstra[:, :1] - cepstra[:, 0].max() + 40, 0)
    loud = np.minimum(level / 15, 1)
    shape = cepstra[:, 1:] - np.average(cepstra[:, 1:], 0, loud[:, 0])
    return np.column_stack([level / 6, loud * shape / ((loud * shape).std(0) + 1e-6)])
