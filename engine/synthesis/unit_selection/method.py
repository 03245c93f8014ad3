"""The interchangeable parts of selection, by name, and the user's choice of them for a voice."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, shorten
from engine.synthesis.unit_selection.costs import Pricing
from engine.synthesis.unit_selection.domains import DOMAIN_USES
from engine.synthesis.unit_selection.lattice import ShortlistSettings
from engine.synthesis.unit_selection.preselect import PRESELECTIONS
from engine.synthesis.unit_selection.search import SEARCHES
from engine.synthesis.unit_selection.totals import NORMALISATIONS, TOTALS
from engine.synthesis.unit_selection.voice.own_files import SettingsFile
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.synthesis.unit_selection.weights import Weights

PARTS = {
    "preselection": tuple(PRESELECTIONS),
    "phrases": ("phrases", "no-phrases"),
    "domains": DOMAIN_USES,
    "normalisation": tuple(NORMALISATIONS),
    "total": tuple(TOTALS),
    "search": tuple(SEARCHES),
}


@dataclass(frozen=True)
class Method:
    """A choice of every interchangeable part of selection. The defaults measure best."""

    shortlist: ShortlistSettings = field(default_factory=ShortlistSettings)
    pricing: Pricing = field(default_factory=Pricing)
    search: str = "viterbi"
    seed: int = 0

    @property
    def names(self) -> dict[str, str]:
        """The choice for each of the `PARTS`."""
        return {
            "preselection": self.shortlist.preselection,
            "phrases": PARTS["phrases"][not self.shortlist.phrases],
            "domains": self.shortlist.domains,
            "normalisation": self.pricing.normalisation,
            "total": self.pricing.total,
            "search": self.search,
        }

    def weighted(self, weights: Weights) -> "Method":
        return replace(self, pricing=replace(self.pricing, weights=weights))

    def using(self, names: Iterable[str]) -> "Method":
        given: dict[str, str] = {}
        for name in names:
            if (other := given.setdefault(part := _part_named(name), name)) != name:
                raise EntonaError(
                    "“{other}” and “{name}” are both a {part}; choose one.",
                    other=other,
                    name=name,
                    part=part,
                )
        chosen = self.names | given
        phrases = chosen["phrases"] == "phrases"
        return Method(
            replace(
                self.shortlist,
                preselection=chosen["preselection"],
                phrases=phrases,
                domains=chosen["domains"],
            ),
            replace(self.pricing, normalisation=chosen["normalisation"], total=chosen["total"]),
            chosen["search"],
            self.seed,
        )


class StoredMethod(Struct):
    parts: list[str]


METHOD = Method()
_FILE = SettingsFile(
    JsonFormat("method", 1, StoredMethod), METHOD, lambda file: METHOD.using(file.parts)
)


def method_of(voice: UnitVoice) -> Method:
    sets, in_use = weight_sets(voice)
    return _FILE.read(voice).weighted(sets[in_use])


def save_method(voice: UnitVoice, method: Method) -> None:
    """Save only the parts that differ from the defaults, so that better defaults reach the user."""
    names = [name for name in method.names.values() if name not in METHOD.names.values()]
    _FILE.write(voice, StoredMethod(names))


def _part_named(name: str) -> str:
    for part, names in PARTS.items():
        if name in names:
            return part
    known = ", ".join(each for names in PARTS.values() for each in names)
    raise EntonaError(
        "There is no selection method “{name}”; choose from {known}.",
        name=shorten(name),
        known=known,
    )
