"""Small changes of pitch, by setting cycles a little closer together or further apart.

Unlike PSOLA it drops and repeats no cycle, so the length changes too. That is of no account over a
few cycles at a join, and it takes a twentieth of the time.
"""

import numpy as np

from engine.speech.arrays import Floats, Samples
from engine.speech.timemap import TimeMap

_FADE = (np.sin(np.linspace(0, np.pi / 2, 1024)) ** 2).astype(np.float32)


def respace(samples: Samples, marks: Floats, ratios: Floats) -> tuple[Samples, TimeMap]:
    """Mono `samples` with the pitch between each two `marks` times its ratio, and the map."""
    old = np.concatenate([[0], np.rint(marks).clip(0, len(samples)), [len(samples)]]).astype(int)
    growth = np.concatenate([[0, 0], np.diff(marks) * (1 / ratios - 1), [0]])[: len(old)]
    new = old + np.rint(np.cumsum(growth)).astype(int)
    shifts, lengths = new - old, np.diff(new)
    changed = np.flatnonzero(np.diff(shifts))
    result, done = np.empty(new[-1], np.float32), 0
    for period in [*changed.tolist(), len(old) - 1]:
        result[new[done] : new[period]] = samples[old[done] : old[period]]
        done = period + 1
    # In a changed period, the cycle that began it fades into the one that ends it.
    sizes = lengths[changed]
    inside = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    places = inside + np.repeat(new[changed], sizes)
    leaving, coming = (
        samples.take(places - np.repeat(shifts[each], sizes), mode="clip")
        for each in (changed, changed + 1)
    )
    fade = _FADE.take(inside * len(_FADE) // np.repeat(sizes, sizes))
    result[places] = leaving + (coming - leaving) * fade
    return result, TimeMap(old.astype(float), new.astype(float))
