"""The cells of a design: which sentences it uses, and each combination of its factors' steps."""

import math
from collections import Counter
from itertools import accumulate, product
from pathlib import Path
from typing import NamedTuple

from engine.analysis.trace import Track
from engine.document.model import Document
from engine.document.selection import duration_of
from engine.document.stimulus_design import STEPS, Factor, StimulusDesign
from engine.export.files import ExportSettings, safe_name
from engine.export.stimuli.units import MEASURED_TRACKS, units_for
from engine.speech.errors import EntonaError, shorten

MOST_STIMULI, MOST_FACTORS, MOST_HOURS = 5000, 8, 10
_LONGEST_NAME = 200  # bytes


class Cell(NamedTuple):
    """One stimulus: the index of its sentence, and each factor's step, from 0, and value."""

    sentence: int
    steps: tuple[int, ...]
    values: tuple[float, ...]


def cells_of(document: Document, design: StimulusDesign) -> list[Cell]:
    """List a design's cells, with the last factor changing fastest, or refuse the design."""
    _check(design)
    factors, indices = design.factors, sentence_indices(document, design)
    crossed = [factor.steps for factor in factors if not factor.linked]
    each = math.prod(crossed)
    if each * len(indices) > MOST_STIMULI:
        raise EntonaError(
            "That is {count:,} stimuli, and a set has {most:,} at most; use fewer steps or "
            "sentences.",
            count=each * len(indices),
            most=MOST_STIMULI,
        )
    seconds = each * sum(duration_of(document.sentences[index]) for index in indices)
    if seconds > 3600 * MOST_HOURS and not (design.only_part and design.part):
        raise EntonaError(
            "That is over {hours} hours of sound; export only a part of each sentence.",
            hours=MOST_HOURS,
        )
    axes = [count - 1 for count in accumulate(int(not factor.linked) for factor in factors)]
    grid = [tuple(at[axis] for axis in axes) for at in product(*map(range, crossed))]
    return [
        Cell(index, steps, tuple(map(Factor.value_at, factors, steps)))
        for index in indices
        for steps in grid
    ]


def sentence_indices(document: Document, design: StimulusDesign) -> list[int]:
    """Find a design's sentences: each is the nearest to its old index that has its title."""
    heard = [index for index, each in enumerate(document.sentences) if not each.source.is_cut]
    if not heard:
        raise EntonaError("There are no sentences; type some, or open a recording.")
    by_title: dict[str, list[int]] = {}
    for index in heard:
        by_title.setdefault(document.sentences[index].title, []).append(index)
    found = []
    for old, title in design.sentences:
        if not (same := by_title.get(title)):
            raise EntonaError(
                "“{title}” is no longer in the script; choose the set's sentences again.",
                title=shorten(title),
            )
        found.append(min((abs(index - old), index) for index in same)[1])
        same.remove(found[-1])
    return found or heard


def files_of_set(folder: Path, name: str, count: int) -> list[Path]:
    """Return the paths of a set's `count` sounds, followed by that of its table."""
    stem, width = safe_name(name), max(len(str(count)), 2)
    sounds = [folder / f"{stem}-{number:0{width}}.wav" for number in range(1, count + 1)]
    return [*sounds, folder / f"{stem}.csv"]


def factor_names(design: StimulusDesign) -> list[str]:
    """Return a different name for each factor, with which its columns in the table begin."""
    seen, names = Counter[str](), []
    for name in map(_name_of, design.factors):
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name}_{seen[name]}")
    return names


def _name_of(factor: Factor) -> str:
    is_pitch = factor.track is Track.PITCH
    match factor.kind:
        case "time" | "height" if not is_pitch:
            return f"{factor.track.value}_{factor.kind}"
        case "level":
            return "f0" if is_pitch else factor.track.value
        case "versions":
            return "continuum"
        case "morph" if factor.aspect != "all":
            return f"morph_{factor.aspect}"
    return factor.kind


def _check(design: StimulusDesign) -> None:
    factors = design.factors
    ExportSettings(loudness=design.loudness)
    if not 0 < len(design.name.strip().encode(errors="replace")) <= _LONGEST_NAME:
        raise EntonaError("Give the set a short name, with which its files will begin.")
    if not 0 < len(factors) <= MOST_FACTORS:
        raise EntonaError("Add from 1 to {most} factors.", most=MOST_FACTORS)
    if sum(factor.kind == "versions" for factor in factors) > 1:
        raise EntonaError("A set can have only one continuum between versions.")
    for before, factor in zip((None, *factors), factors, strict=False):
        _check_factor(factor)
        if factor.linked and not (before and before.steps == factor.steps):
            raise EntonaError("A linked factor needs one above it with as many steps.")


def _check_factor(factor: Factor) -> None:
    if not 1 <= factor.steps <= STEPS[-1]:
        raise EntonaError("A factor has from 1 to {most} steps.", most=STEPS[-1])
    if factor.unit not in (units := units_for(factor.kind, factor.track)):
        raise EntonaError(
            "Give that factor in one of these units: {units}.", units=", ".join(units)
        )
    if factor.unit == "share" and not (0 <= factor.first <= 1 and 0 <= factor.last <= 1):
        raise EntonaError("Give a share from 0 to 1.")
    if factor.kind in ("time", "height") and factor.track not in MEASURED_TRACKS:
        raise EntonaError("A target is a point of F0, energy or a formant.")
    if factor.kind == "level" and factor.track is Track.MORPH:
        raise EntonaError("Choose the recording to morph towards.")
    if factor.kind == "versions" and len(set(factor.versions)) < 2:
        raise EntonaError("Choose two different versions.")
    if factor.kind == "morph" and not factor.reference:
        raise EntonaError("Choose the recording to morph towards.")
