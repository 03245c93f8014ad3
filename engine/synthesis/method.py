"""The interchangeable parts of selection, by name, and the user's choice of them for a voice."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from engine.formats.cache import stamp
from engine.formats.files import checked, read_versioned, write_versioned
from engine.speech.errors import EntonaError, shorten
from engine.synthesis.costs import Pricing
from engine.synthesis.lattice import Shortlist
from engine.synthesis.preselect import PRESELECTIONS
from engine.synthesis.search import SEARCHES
from engine.synthesis.totals import NORMALISATIONS, TOTALS
from engine.voice.store import own_folder
from engine.voice.voice import Voice

VERSION = 1
_FILE = "method.json"
PARTS = {
    "preselection": tuple(PRESELECTIONS),
    "phrases": ("phrases", "no-phrases"),
    "normalisation": tuple(NORMALISATIONS),
    "total": tuple(TOTALS),
    "search": tuple(SEARCHES),
}


@dataclass(frozen=True)
class Method:
    """The defaults are the parts that measure best."""

    shortlist: Shortlist = field(default_factory=Shortlist)
    pricing: Pricing = field(default_factory=Pricing)
    search: str = "viterbi"

    @property
    def names(self) -> dict[str, str]:
        """The choice for each of the `PARTS`."""
        return {
            "preselection": self.shortlist.preselection,
            "phrases": PARTS["phrases"][not self.shortlist.phrases],
            "normalisation": self.pricing.normalisation,
            "total": self.pricing.total,
            "search": self.search,
        }

    def using(self, names: Iterable[str]) -> "Method":
        given: dict[str, str] = {}
        for name in names:
            if (other := given.setdefault(part := _part_named(name), name)) != name:
                raise EntonaError(f"“{other}” and “{name}” are both a {part}; choose one.")
        chosen = self.names | given
        phrases = chosen["phrases"] == "phrases"
        return Method(
            replace(self.shortlist, preselection=chosen["preselection"], phrases=phrases),
            replace(self.pricing, normalisation=chosen["normalisation"], total=chosen["total"]),
            chosen["search"],
        )


METHOD = Method()


def method_of(voice: Voice) -> Method:
    path = own_folder(voice) / _FILE
    return _read(path, stamp(path)) if path.is_file() else METHOD


def save_method(voice: Voice, method: Method) -> None:
    """Only what differs from the defaults, so that better defaults reach the user."""
    names = [name for name in method.names.values() if name not in METHOD.names.values()]
    write_versioned(own_folder(voice) / _FILE, "method", VERSION, {"parts": names})
    _read.cache_clear()  # a disk's clock may be too coarse to tell two saves apart


@lru_cache(8)
def _read(path: Path, _stamp: str) -> Method:
    stored = read_versioned(path, "method", VERSION)
    with checked(path):
        names = [str(name) for name in stored["parts"]]
    try:
        return METHOD.using(names)
    except EntonaError as error:
        raise EntonaError(f"{path}: {error}") from error


def _part_named(name: str) -> str:
    for part, names in PARTS.items():
        if name in names:
            return part
    known = ", ".join(each for names in PARTS.values() for each in names)
    raise EntonaError(f"There is no selection method “{shorten(name)}”; choose from {known}.")
