"""Pitch marks: one instant in each cycle of the voice."""

import numpy as np

from engine.speech.arrays import Bools, Floats

LONGEST_PERIOD = 0.02
"""The longest voiced period, in seconds. Marks further apart enclose unvoiced sound."""


def voiced_periods(marks: Floats) -> Bools:
    """Tell for each pair of neighbouring marks (in seconds) whether they enclose a voiced cycle."""
    periods = np.diff(marks)
    voiced = periods <= LONGEST_PERIOD
    # In a high voice, a short break is within the limit but far longer than the cycles beside it.
    beside = np.pad(np.where(voiced, periods, 0), 1)
    longer = np.maximum(beside[:-2], beside[2:])
    return np.asarray(voiced & (periods < 1.8 * longer))
