"""Finding the factors in a table of sounds, and arranging a test by them."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from engine.speech.errors import EntonaError, shorten
from engine.tuning.listening.sound_table import FILE, SoundTable

_NUMBER = re.compile(r"[-+]?(\d{1,15}\.?\d*|\.\d+)([eE][-+]?\d{1,2})?")
_SENTENCE = "sentence"
_SYMBOLS = {"hz": "Hz", "erb": "ERB", "db": "dB", "db_per_octave": "dB/oct", "percent": "%"}


class Factor(NamedTuple):
    """Something that varies between sounds, with its `unit` if known and each sound's level."""

    name: str
    levels: list[str]
    unit: str = ""

    @property
    def title(self) -> str:
        return factor_title(self.name, self.unit)


def factor_title(name: str, unit: str) -> str:
    """Write a factor's name for a heading or an axis, as in "F1 (Hz)"."""
    name = re.sub(r"^f(?=\d(_|$))", "F", name)
    return f"{name} ({unit})" if unit not in ("", "share") else name


def number_in(text: str) -> float | None:
    """Return the number that the whole text is, if it is one."""
    return float(text) if _NUMBER.fullmatch(text) else None


def in_order(levels: Sequence[str]) -> list[str]:
    """Return the distinct levels: rising if they are numbers, and else as they first come."""
    distinct = list(dict.fromkeys(levels))
    return distinct if None in map(number_in, distinct) else sorted(distinct, key=float)


def positions_of(conditions: Sequence[str]) -> list[float]:
    """Return where conditions such as "-20" or "step 3" lie on a continuum, or [] if on none."""
    places = [number_in(name) for name in conditions]
    if None in places:
        endings = [re.fullmatch(r"(.*?)(\d{1,9})", name) for name in conditions]
        if len({found and found[1] for found in endings}) > 1:
            return []
        places = [float(found[2]) if found else None for found in endings]
    known = [place for place in places if place is not None]
    return known if len(set(known)) == len(conditions) else []


def factors_of(table: SoundTable, first: Sequence[str] = ()) -> list[Factor]:
    """Return the factors that tell the table's sounds apart, starting with those named `first`."""
    designed = [name.removesuffix("_step") for name in table.columns if name.endswith("_step")]
    factors = [_factor(table, name) for name in first]
    others = [*designed, _SENTENCE] if designed else [c for c in table.columns if c != FILE]
    known = {*designed, *table.columns}
    candidates = [_factor(table, name) for name in others if name in known]
    # A column that differs in nearly every row is a measurement, unless there is nothing else.
    repeating = [each for each in candidates if len(set(each.levels)) <= len(table.files) / 2]
    for factor in candidates if designed else repeating or candidates:
        if _count_cells([*factors, factor]) > _count_cells(factors):
            factors.append(factor)
    return factors or [_factor(table, FILE)]


def series_factor(factors: Sequence[Factor], named: int) -> Factor | None:
    """Return the factor whose levels get a line each. Sentences do only if they were `named`."""
    rest = factors[1:] if named > 1 else [each for each in factors[1:] if each.name != _SENTENCE]
    return rest[0] if rest else None


def items_of(factors: Sequence[Factor]) -> list[str]:
    """Name each sound by all its levels but the first, and number any that are then alike."""
    seen, items = Counter[tuple[str, ...]](), []
    for levels in zip(*(factor.levels for factor in factors), strict=True):
        seen[levels] += 1
        parts = [f"{f.name} {level}" for f, level in zip(factors[1:], levels[1:], strict=True)]
        items.append(", ".join(parts + [f"token {seen[levels]}"] * (seen[levels] > 1)))
    return items


def _count_cells(factors: Sequence[Factor]) -> int:
    return len(set(zip(*(factor.levels for factor in factors), strict=True))) or 1


def _factor(table: SoundTable, name: str) -> Factor:
    columns = table.columns
    if steps := columns.get(f"{name}_step"):
        asked = next((c for c in columns if f"{c}_".startswith(f"{name}_asked_")), "")
        values = [value.removesuffix(".0") for value in columns.get(asked, [])]
        # Where a step has another value in each sentence, only its number is common to them.
        if len(set(values)) == len(set(steps)) == len(set(zip(steps, values, strict=False))):
            unit = asked.removeprefix(f"{name}_asked").lstrip("_")
            return Factor(name, values, _SYMBOLS.get(unit, unit))
        return Factor(name, steps)
    if name not in columns:
        raise EntonaError(
            "There is no factor “{name}”; use {names}.",
            name=shorten(name),
            names=", ".join(factor.name for factor in factors_of(table)),
        )
    return Factor(name, [Path(c).stem for c in columns[name]] if name == FILE else columns[name])
