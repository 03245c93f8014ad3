"""The frequency responses that change timbre.

Each is a natural logarithm of amplitude, with a row for each frame and a column for each frequency.
"""

import numpy as np

CUTOFF_LIMITS = (250.0, 8000.0)  # Hz, for a low-pass amount of 1 and of nearly 0


def low_pass_amount(cutoff: float) -> float:
    """Return the amount, from 0 to 1, at which the low-pass filter has this cutoff in hertz."""
    lowest, highest = CUTOFF_LIMITS
    return float(np.log(cutoff / highest) / np.log(lowest / highest))
