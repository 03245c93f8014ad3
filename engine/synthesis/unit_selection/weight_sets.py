"""A voice's named sets of weights. None is overwritten, so the user can go back to any."""

from collections.abc import Mapping
from itertools import count
from typing import NamedTuple

from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, shorten
from engine.synthesis.unit_selection.voice.own_files import SettingsFile
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weights import WEIGHTS, StoredCluster, Weights

DEFAULT = "default"
_LONGEST_NAME = 60


class StoredWeightSets(Struct):
    in_use: str
    sets: dict[str, list[StoredCluster]]


class WeightSets(NamedTuple):
    """A voice's sets of weights by name, and the name of the one in use."""

    sets: Mapping[str, Weights]
    in_use: str

    def named(self, name: str) -> Weights:
        if name not in self.sets:
            known = ", ".join(self.sets)
            raise EntonaError(
                "There are no weights “{name}”; choose from {known}.",
                name=shorten(name),
                known=known,
            )
        return self.sets[name]

    def free_name(self, wanted: str) -> str:
        wanted = shorten(wanted, _LONGEST_NAME) or "weights"
        names = (f"{wanted} {number}" if number > 1 else wanted for number in count(1))
        return next(name for name in names if name not in self.sets)


def weight_sets(voice: UnitVoice) -> WeightSets:
    return _FILE.read(voice)


def add_weights(voice: UnitVoice, name: str, weights: Weights, *, use: bool = True) -> str:
    """Save a set of weights and return its name, which gets a number if `name` was taken."""
    sets, in_use = known = weight_sets(voice)
    name = known.free_name(name)
    _save(voice, {**sets, name: weights}, name if use else in_use)
    return name


def use_weights(voice: UnitVoice, name: str) -> None:
    known = weight_sets(voice)
    known.named(name)
    _save(voice, known.sets, name)


def delete_weights(voice: UnitVoice, name: str) -> None:
    sets, in_use = known = weight_sets(voice)
    if known.named(name) is WEIGHTS:
        raise EntonaError("The default weights cannot be deleted.")
    others = {other: weights for other, weights in sets.items() if other != name}
    _save(voice, others, in_use if in_use in others else DEFAULT)


def _save(voice: UnitVoice, sets: Mapping[str, Weights], in_use: str) -> None:
    own = {name: weights.as_json() for name, weights in sets.items() if name != DEFAULT}
    _FILE.write(voice, StoredWeightSets(in_use, own))


def _parse(stored: StoredWeightSets) -> WeightSets:
    own = {name: Weights.from_json(each) for name, each in stored.sets.items()}
    known = WeightSets({DEFAULT: WEIGHTS} | own | {DEFAULT: WEIGHTS}, stored.in_use)
    known.named(known.in_use)
    return known


_FILE = SettingsFile(
    JsonFormat("weights", 1, StoredWeightSets), WeightSets({DEFAULT: WEIGHTS}, DEFAULT), _parse
)
