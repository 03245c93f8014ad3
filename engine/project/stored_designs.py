"""The designs of stimulus sets in a project file, where paths are relative to its folder."""

from collections.abc import Callable, Sequence
from pathlib import Path

from msgspec import to_builtins
from msgspec.structs import replace

from engine.document.stimulus_design import StimulusDesign
from engine.formats.files import relative
from engine.formats.schemas import checked


def stored_design(design: StimulusDesign, folder: Path) -> object:
    return to_builtins(_with_paths(design, lambda path: relative(Path(path), folder)))


def read_designs(entries: Sequence[object], folder: Path) -> tuple[StimulusDesign, ...]:
    designs = (checked(each, StimulusDesign, f"designs[{i}]") for i, each in enumerate(entries))
    return tuple(_with_paths(design, lambda path: str(folder / path)) for design in designs)


def _with_paths(design: StimulusDesign, convert: Callable[[str], str]) -> StimulusDesign:
    factors = (
        replace(each, reference=convert(each.reference)) if each.reference else each
        for each in design.factors
    )
    return replace(design, factors=tuple(factors))
