"""The outliers that the user wants in the voice after all, kept in a file in the corpus."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Number
from engine.speech.tiers import Span

RESTORED_FILE = "entona-restored.json"


class StoredRestorations(Struct):
    restored: Sequence[tuple[str, str, Number]]


_FORMAT = JsonFormat("restorations", 1, StoredRestorations)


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
        return cls(Place(*row) for row in _FORMAT.read(path).restored) if path.is_file() else cls()

    def save(self, corpus: Path) -> None:
        places = sorted(place for each in self._by_file.values() for place in each)
        _FORMAT.write(corpus / RESTORED_FILE, StoredRestorations(places))

    def holds(self, file: str, phone: str, span: Span) -> bool:
        return bool(self._inside(file, phone, span))

    def mark(self, file: str, phone: str, span: Span, *, restored: bool) -> None:
        self._by_file[file].difference_update(self._inside(file, phone, span))
        if restored:
            self._by_file[file].add(Place(file, phone, round(span.middle, 4)))

    def _inside(self, file: str, phone: str, span: Span) -> list[Place]:
        places = self._by_file.get(file, ())
        return [p for p in places if p.phone == phone and span.start <= p.time < span.end]
