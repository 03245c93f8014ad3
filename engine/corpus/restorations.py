"""The outliers that the user wants in the voice after all, kept in a file in the corpus."""

from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import explain_damage, read_versioned, write_versioned
from engine.formats.stored_numbers import number
from engine.speech.tiers import Span

RESTORED_FILE = "entona-restored.json"
_KIND, _VERSION = "restorations", 1


class Place(NamedTuple):
    """A phone, identified by a time inside it so that moving its boundaries does not lose it."""

    file: str
    phone: str
    time: float


class Restorations:
    """The set of outliers that the user has restored to the voice."""

    def __init__(self, places: Iterable[Place] = ()) -> None:
        self._by_file: dict[str, set[Place]] = defaultdict(set)
        for place in places:
            self._by_file[place.file].add(place)

    @classmethod
    def read(cls, corpus: Path) -> "Restorations":
        path = corpus / RESTORED_FILE
        if not path.is_file():
            return cls()
        data = read_versioned(path, _KIND, _VERSION)
        with explain_damage(path):
            return cls(Place(str(f), str(p), number(t)) for f, p, t in data["restored"])

    def save(self, corpus: Path) -> None:
        places = sorted(place for each in self._by_file.values() for place in each)
        rows = [list(place) for place in places]
        write_versioned(corpus / RESTORED_FILE, _KIND, _VERSION, {"restored": rows})

    def holds(self, file: str, phone: str, span: Span) -> bool:
        return bool(self._inside(file, phone, span))

    def mark(self, file: str, phone: str, span: Span, *, restored: bool) -> None:
        self._by_file[file].difference_update(self._inside(file, phone, span))
        if restored:
            self._by_file[file].add(Place(file, phone, round(span.middle, 4)))

    def _inside(self, file: str, phone: str, span: Span) -> list[Place]:
        places = self._by_file.get(file, ())
        return [p for p in places if p.phone == phone and span.start <= p.time < span.end]
