"""How much each subcost counts, for each cluster of units."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated, NamedTuple, TypedDict

import numpy as np
from msgspec import Meta

from engine.speech.arrays import Floats, Ints
from engine.speech.errors import Message
from engine.synthesis.unit_selection.features import FEATURES, SHAPE
from engine.synthesis.unit_selection.subcosts import JOIN_SUBCOSTS, TARGET_SUBCOSTS

NAMES = (*TARGET_SUBCOSTS, *JOIN_SUBCOSTS, "join", "join between phones")
HEAVIEST = 40.0
_MOST_RULES = 200


class StoredCluster(TypedDict):
    """A cluster as files hold it: a dictionary, as a digest of its `repr` names tuning runs."""

    rules: list[dict[str, tuple[str, ...]]]
    weights: dict[str, Annotated[float, Meta(ge=0, le=HEAVIEST)]]


class Rule(NamedTuple):
    """A leaf of a decision tree: half-phones that have one of these values of each feature."""

    cluster: int
    values: Mapping[str, tuple[str, ...]]

    @property
    def title(self) -> str:
        return ", ".join(_either(name, values) for name, values in self.values.items()) or "others"


@dataclass(frozen=True, eq=False)
class Weights:
    """The weight of each subcost in `NAMES` (columns of `table`) for each cluster (rows).

    A half-phone is in the cluster of the first of the `rules` that it meets.
    """

    table: Floats
    rules: tuple[Rule, ...]

    def clusters(self, profiles: Ints) -> Ints:
        return self._clusters.take(profiles)

    @property
    def titles(self) -> list[str]:
        rules = [[r.title for r in self.rules if r.cluster == i] for i in range(len(self.table))]
        return ["; ".join(titles).capitalize() for titles in rules]

    def scaled(self, gains: Mapping[str, float], cluster: int | None = None) -> "Weights":
        """Return a copy with the named weights multiplied by `gains`, in one cluster or in all."""
        table = self.table.copy()
        table[slice(None) if cluster is None else cluster] *= [gains.get(n, 1) for n in NAMES]
        return replace(self, table=table.clip(0, HEAVIEST))

    def as_json(self) -> list[StoredCluster]:
        return [
            {
                "rules": [dict(rule.values) for rule in self.rules if rule.cluster == cluster],
                "weights": dict(zip(NAMES, row.round(4).tolist(), strict=True)),
            }
            for cluster, row in enumerate(self.table)
        ]

    @classmethod
    def from_json(cls, clusters: list[StoredCluster]) -> "Weights":
        """Parse stored weights. A subcost that is newer than the file gets its default weight."""
        usual = dict(zip(NAMES, WEIGHTS.table[0], strict=True))
        table = np.array([[c["weights"].get(n, usual[n]) for n in NAMES] for c in clusters], float)
        rules = tuple(
            Rule(number, rule)
            for number, cluster in enumerate(clusters)
            for rule in cluster["rules"]
        )
        if not (len(table) <= len(rules) <= _MOST_RULES and rules):
            raise ValueError(
                Message("it needs a rule for each cluster, and at most {most}", most=_MOST_RULES)
            )
        for name, values in (each for rule in rules for each in rule.values.items()):
            if not set(values) <= set(FEATURES.get(name, ())):
                raise ValueError(Message("a rule asks for an unknown “{name}”", name=name))
        return cls(table, rules)

    @cached_property
    def _clusters(self) -> Ints:
        clusters = np.zeros(SHAPE, int)
        for cluster, values in reversed(self.rules):
            met = [
                [v in values.get(name, known) for v in known] for name, known in FEATURES.items()
            ]
            clusters[np.ix_(*met)] = cluster
        return clusters.ravel()


def _either(feature: str, values: tuple[str, ...]) -> str:
    others = [value for value in FEATURES[feature] if value not in values]
    return f"not {' or '.join(others)}" if len(others) < len(values) else " or ".join(values)


# Chosen by a recogniser's word errors, in trials that varied them all at random. The touching phone
# mattered most by far: a unit carries the transition to its neighbour.
_BY_MANNER: dict[str, float | tuple[float, ...]] = {
    "pitch": (0.4, 0.3, 0.3, 0.1, 0.1, 0),
    "energy": (0.1, 0.1, 0.1, 0.1, 0.1, 0),
    "left duration": (0.7, 0.7, 0.7, 0.7, 0.7, 0),
    "right duration": (0.7, 0.7, 0.7, 0.7, 0.7, 0),
    "place in phrase": 0.8,
    "place in word": 0.5,
    "place in syllable": 0.6,
    "touching phone": 8.0,
    "other phone": 1.8,
    "part of speech": 0.1,
    "stress": 0.7,
    "intonation type": 8.0,
    "spectrum": (1.5, 1.5, 1.5, 1.5, 1.5, 0),
    "word": 0.5,
    "oddness": 0.45,
    "pitch jump": 0.6,
    "energy jump": 0.6,
    "spectral jump": 1.3,
    "voicing jump": 0.6,
    "join": 0.1,
    "join between phones": 0.5,
}
WEIGHTS = Weights(
    np.column_stack([np.broadcast_to(_BY_MANNER[name], SHAPE[0]) for name in NAMES]),
    tuple(Rule(i, {"manner": (manner,)}) for i, manner in enumerate(FEATURES["manner"])),
)
