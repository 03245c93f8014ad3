"""Names for the kinds of array that the engine passes around."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Samples = NDArray[np.float32]
"""Sound as (frames, channels), or as (frames,) where it says mono. Full scale is 1."""


def runs_of(mask: Bools) -> Ints:
    """Return a row of start and stop index for each run of true values."""
    return np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)
