"""The file that holds what the aligner has learned from a corpus."""

from pathlib import Path
from typing import Annotated

from msgspec import Meta, Struct

from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number

MODELS_FILE = "entona-models.json"

_State = Annotated[tuple[Number, ...], Meta(min_length=40, max_length=40)]


class TrainedPhone(Struct, frozen=True):
    """The model of a phone, or of the pause if `symbol` is empty, and the `frames` it came from.

    Each state's log likelihood is linear: a factor for each feature, and then a constant.
    """

    symbol: str
    frames: Annotated[int, Meta(ge=0, le=10**12)]
    states: tuple[_State, _State, _State]


class BoundaryTrait(Struct, frozen=True):
    """A trait of some boundaries, such as a stop before them, and its weight for each cue."""

    name: str
    weights: Annotated[tuple[Number, ...], Meta(min_length=18, max_length=18)]


class TrainedModels(Struct, frozen=True):
    """Models for the phones of a `language`, or for those of a dictionary if that is empty.

    `stand_ins` pairs a dictionary's phone with the English model's phones that sound most like it.
    `boundaries` holds what was learned from corrected ones.
    """

    language: str
    stand_ins: tuple[tuple[str, str], ...] = ()
    phones: tuple[TrainedPhone, ...] = ()
    boundaries: tuple[BoundaryTrait, ...] = ()


_FORMAT = JsonFormat("models", 1, TrainedModels)


def read_models(path: Path) -> TrainedModels:
    return _FORMAT.read(path)


def write_models(path: Path, models: TrainedModels) -> None:
    _FORMAT.write(path, models)
