"""The patterns that ship with Entona, and those that the user has saved."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import platformdirs
from msgspec import Meta, Struct
from msgspec.structs import asdict

from engine.edits.prosody.pacing import MOST_STRETCH
from engine.edits.prosody.patterns import Pattern
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.formats.resources import PATTERNS
from engine.formats.schemas import Number, SchemaError, checked
from engine.speech.curve import Curve
from engine.speech.errors import Message, shorten

_SHORTEST_CURVE = 0.05  # stresses; less may fall between the places where it is sampled

Semitones = Annotated[float, Meta(ge=-120, le=120)]
Decibels = Annotated[float, Meta(ge=-200, le=200)]
Factor = Annotated[float, Meta(ge=1 / MOST_STRETCH, le=MOST_STRETCH)]
_CURVES = "melody", "accent", "stress_gain", "stretch"


class StoredPattern(Struct, omit_defaults=True):
    """A `Pattern`, with each curve as rows of a place in stresses and a value."""

    name: str
    stresses: Annotated[int, Meta(ge=1, le=100_000)] = 1
    pitch: Semitones = 0.0
    pitch_range: Annotated[float, Meta(ge=-100, le=100)] = 1.0
    rate: Factor = 1.0
    gain: Decibels = 0.0
    melody: list[tuple[Number, Semitones]] | None = None
    accent: list[tuple[Number, Semitones]] | None = None
    stress_gain: list[tuple[Number, Decibels]] | None = None
    stretch: list[tuple[Number, Factor]] | None = None


class StoredPatterns(Struct):
    patterns: list[Any]  # each a `StoredPattern`, checked alone so that an error can name it


_FORMAT = JsonFormat("patterns", 1, StoredPatterns)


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
    with explain_damage(path):
        return [_pattern(entry) for entry in _FORMAT.read(path).patterns]


def _pattern(entry: Any) -> Pattern:
    name = shorten(str(entry["name"]))
    try:
        fields = asdict(checked(entry, StoredPattern))
        for key in _CURVES:
            if fields[key] is not None:
                fields[key] = _curve(fields[key], fields["stresses"])
    except ValueError as error:
        problem = Message("in “{name}”, {problem}", name=name, problem=error.args[0])
        raise SchemaError(problem, getattr(error, "place", "")) from error
    return Pattern(**fields)


def _curve(rows: list[tuple[float, float]], stresses: int) -> Curve:
    times, values = np.reshape(rows, (-1, 2)).T
    covered = np.diff(np.clip(times, 0, stresses + 1)).sum()
    if (np.diff(times) < 0).any() or (len(times) and covered < _SHORTEST_CURVE):
        raise ValueError(
            Message("a curve needs points in order, from 0 to {last} stresses", last=stresses + 1)
        )
    return Curve(times, values)


def _write(patterns: Iterable[Pattern]) -> None:
    _FORMAT.write(user_patterns_file(), StoredPatterns([_stored(each) for each in patterns]))


def _stored(pattern: Pattern) -> StoredPattern:
    fields = dict(vars(pattern))
    for key in _CURVES:
        curve = fields[key]
        fields[key] = np.column_stack([curve.times, curve.values]).tolist() if curve else None
    return StoredPattern(**fields)
