"""Validating the numbers in Entona's JSON files, which could be huge or text such as "nan".

A wrong one raises `ValueError`, which `checked` reports with the name of the file.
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
    """Return nested lists of numbers as an array of the same shape, checking their range."""
    array = np.array(values, float)
    for wrong in array[~((low <= array) & (array <= high))][:1].tolist():
        number(wrong, low, high)
    return array
