"""The patterns that ship with Entona, and those that the user has saved."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs

from engine.edits.prosody.pacing import MOST_STRETCH
from engine.edits.prosody.patterns import Pattern
from engine.formats.files import explain_damage, read_versioned, write_versioned
from engine.formats.resources import PATTERNS
from engine.formats.stored_numbers import number, numbers
from engine.speech.curve import Curve
from engine.speech.errors import shorten

VERSION = 1
_SEMITONES, _DECIBELS, _FACTORS = (-120, 120), (-200, 200), (1 / MOST_STRETCH, MOST_STRETCH)
_CURVES = {
    "melody": _SEMITONES,
    "accent": _SEMITONES,
    "stress_gain": _DECIBELS,
    "stretch": _FACTORS,
}
_NUMBERS = {"pitch": _SEMITONES, "pitch_range": (-100, 100), "rate": _FACTORS, "gain": _DECIBELS}
_MOST_STRESSES = 100_000
_SHORTEST_CURVE = 0.05  # stresses; less may fall between the places where it is sampled


def user_patterns_file() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "patterns.json"


def built_in_patterns() -> list[Pattern]:
    return read_patterns(PATTERNS)


def user_patterns() -> list[Pattern]:
    return read_patterns(user_patterns_file()) if user_patterns_file().exists() else []


def save_pattern(pattern: Pattern) -> None:
    """Save a user's pattern, replacing any of the same name."""
    _write([*(each for each in user_patterns() if each.name != pattern.name), pattern])


def delete_pattern(name: str) -> None:
    _write(each for each in user_patterns() if each.name != name)


def read_patterns(path: Path) -> list[Pattern]:
    entries = read_versioned(path, "patterns", VERSION)
    with explain_damage(path):
        return [_pattern(entry) for entry in entries["patterns"]]


def _pattern(entry: dict[str, Any]) -> Pattern:
    name = str(entry["name"])
    try:
        stresses = int(number(entry.get("stresses", 1), 1, _MOST_STRESSES))
        fields: dict[str, Any] = {
            key: number(entry[key], *limits) for key, limits in _NUMBERS.items() if key in entry
        }
        for key in _CURVES.keys() & entry.keys():
            fields[key] = _curve(entry[key], stresses, _CURVES[key])
    except ValueError as error:
        raise ValueError(f"in “{shorten(name)}”, {error}") from error
    return Pattern(name, stresses, **fields)


def _curve(rows: list[Any], stresses: int, limits: tuple[float, float]) -> Curve:
    times, values = numbers(rows).reshape(-1, 2).T
    covered = np.diff(np.clip(times, 0, stresses + 1)).sum()
    if (np.diff(times) < 0).any() or (len(times) and covered < _SHORTEST_CURVE):
        raise ValueError(f"a curve needs points in order, from 0 to {stresses + 1} stresses")
    return Curve(times, numbers(values, *limits))


def _write(patterns: Iterable[Pattern]) -> None:
    entries = [
        {
            "name": pattern.name,
            "stresses": pattern.stresses,
            **{key: getattr(pattern, key) for key in _NUMBERS},
            **{
                key: np.column_stack([curve.times, curve.values]).tolist()
                for key in _CURVES
                if (curve := getattr(pattern, key))
            },
        }
        for pattern in patterns
    ]
    write_versioned(user_patterns_file(), "patterns", VERSION, {"patterns": entries})
