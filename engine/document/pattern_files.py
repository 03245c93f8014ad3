"""The patterns that ship with Entona, and those that the user has saved."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs

from engine.document.edits.patterns import Pattern
from engine.formats.files import checked, read_versioned, write_versioned
from engine.speech.curve import Curve
from resources import PATTERNS

VERSION = 1
_CURVES = ("melody", "accent", "stress_gain", "stretch")
_NUMBERS = ("pitch", "pitch_range", "rate", "gain")


def user_patterns_file() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "patterns.json"


def built_in_patterns() -> list[Pattern]:
    return read_patterns(PATTERNS)


def user_patterns() -> list[Pattern]:
    return read_patterns(user_patterns_file()) if user_patterns_file().exists() else []


def save_pattern(pattern: Pattern) -> None:
    """It replaces a saved one of the same name."""
    _write([*(each for each in user_patterns() if each.name != pattern.name), pattern])


def delete_pattern(name: str) -> None:
    _write(each for each in user_patterns() if each.name != name)


def read_patterns(path: Path) -> list[Pattern]:
    entries = read_versioned(path, "patterns", VERSION)
    with checked(path):
        return [_pattern(entry) for entry in entries["patterns"]]


def _pattern(entry: dict[str, Any]) -> Pattern:
    fields: dict[str, Any] = {key: float(entry[key]) for key in _NUMBERS if key in entry}
    for key in set(_CURVES) & set(entry):
        times, values = np.array(entry[key], float).reshape(-1, 2).T
        fields[key] = Curve(times, values)
    pattern = Pattern(str(entry["name"]), int(entry.get("stresses", 1)), **fields)
    if not (1 <= pattern.stresses <= 100_000 and pattern.rate > 0):
        raise ValueError(f"“{pattern.name}” needs a rate above 0 and at least one stress")
    return pattern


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
