"""Numbers from our JSON files. JSON holds any size, and `float` takes text such as "nan".

A wrong one is a `ValueError`, which `checked` reports with the name of the file.
"""

from typing import Any

import numpy as np

from engine.speech.arrays import Floats
from engine.speech.errors import shorten

_LARGEST = 1e12  # beyond any count of frames, and far from overflowing in a product


def number(value: Any, low: float = -_LARGEST, high: float = _LARGEST) -> float:
    if not (isinstance(value, int | float) and low <= value <= high):
        limits = f" from {low:g} to {high:g}" if high < _LARGEST else " that it can have"
        raise ValueError(f"“{shorten(str(value))}” is not a number{limits}")
    return float(value)


def whole(value: Any) -> int:
    return int(number(value))


def numbers(values: Any, low: float = -_LARGEST, high: float = _LARGEST) -> Floats:
    """In the shape that the lists have."""
    array = np.array(values, float)
    for wrong in array[~((low <= array) & (array <= high))][:1].tolist():
        number(wrong, low, high)
    return array
