"""Small changes of pitch, by setting cycles a little closer together or further apart.

Unlike PSOLA it drops and repeats no cycle, so the length changes too. That is of no account over a
few cycles at a join, and it takes a tenth of the time.
"""

import numpy as np

from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.timemap import TimeMap

_FADE = (np.sin(np.linspace(0, np.pi / 2, 1024)) ** 2).astype(np.float32)


def respace(samples: Samples, marks: Floats, ratios: Floats) -> tuple[Samples, TimeMap]:
    """Multiply the pitch of each period between `marks` by its ratio, in mono `samples`.

    Return the new samples and the map from old frames to new.
    """
    old = np.concatenate([[0], marks.clip(0, len(samples)), [len(samples)]]).astype(int)
    growth = _in_whole_frames(np.concatenate([[0], np.diff(marks) * (1 / ratios - 1), [0]]))
    shifts = np.append(0, np.cumsum(growth))
    new, changed = old + shifts, np.flatnonzero(growth)
    result, done = np.empty(new[-1], np.float32), 0
    for period in [*changed.tolist(), len(growth)]:
        result[new[done] : new[period]] = samples[old[done] : old[period]]
        done = period + 1
    # In a changed period, the cycle that began it fades into the one that ends it.
    sizes = np.diff(new)[changed]
    inside = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    places = inside + np.repeat(new[changed], sizes)
    leaving, coming = (
        samples.take(places - np.repeat(shifts[each], sizes), mode="clip")
        for each in (changed, changed + 1)
    )
    fade = _FADE.take(inside * len(_FADE) // np.repeat(sizes, sizes))
    result[places] = leaving + (coming - leaving) * fade
    return result, TimeMap(old.astype(float), new.astype(float))


def _in_whole_frames(growth: Floats) -> Ints:
    """Round each period's growth to frames, carrying the error only within a changed stretch."""
    total = np.cumsum(growth)
    last_unchanged = np.maximum.accumulate(np.arange(len(growth)) * (growth == 0))
    own = np.rint(total - total[last_unchanged]).astype(int)
    return np.asarray(np.diff(own, prepend=0) * (growth != 0))
