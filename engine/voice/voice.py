"""A voice: recordings, and a table of the half-phones in them."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.formats.audio import read_excerpt
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.curve import amplitude
from engine.speech.errors import EntonaError
from engine.text.habits import Habits
from engine.text.language import Language
from engine.voice.contexts import Contexts

UNIT = np.dtype(
    [
        ("recording", "<u4"),
        ("start", "<u4"),  # frames
        ("end", "<u4"),
        ("pitch", "<f2"),  # semitones above 100 Hz at the start; NaN if unvoiced
        ("oddness", "<f2"),  # how unlike others of its kind it is; about 1 for a usual one
    ]
)


class Recording(NamedTuple):
    """`gain` (dB) brings it to the voice's level. Its marks are `mark_count` rows of the table."""

    file: str
    text: str
    domain: str
    gain: float
    mark_count: int

    @property
    def name(self) -> str:
        return self.file.rpartition(".")[0]


class Unit(NamedTuple):
    """A half-phone as a project stores it: by where it is, so that it outlives the index."""

    recording: str
    start: int
    end: int
    pinned: bool = False


@dataclass(frozen=True, eq=False)
class Voice:
    """Row `i` of `units`, `contexts` and `cepstra` is one half-phone, in the order of the corpus.

    `cepstra` is measured at each unit's start, so the next row is its end.
    """

    folder: Path
    name: str
    description: str
    language: Language
    rate: int
    recordings: tuple[Recording, ...]
    habits: Habits
    units: NDArray[np.void]
    contexts: Contexts
    cepstra: NDArray[np.float16]
    marks: NDArray[np.float32]

    @property
    def minutes(self) -> float:
        return float(np.sum(self.units["end"] - self.units["start"], dtype=float)) / self.rate / 60

    def rows_of(self, phone: int, half: int) -> Ints:
        order, bounds = self._by_kind
        return order[bounds[2 * phone + half] : bounds[2 * phone + half + 1]]

    def unit_at(self, row: int) -> Unit:
        recording, start, end = self.units[row].item()[:3]
        return Unit(self.recordings[recording].name, start, end)

    def row_of(self, unit: Unit) -> int:
        """The row of the half-phone at this place; the nearest, if the labels have changed."""
        first, stop = self._first_rows[self._number(unit.recording) :][:2]
        rows = self.units[first:stop]
        apart = np.abs(rows["start"].astype(int) - unit.start)
        return int(first + np.argmin(apart + np.abs(rows["end"].astype(int) - unit.end)))

    def recording(self, name: str) -> Recording:
        return self.recordings[self._number(name)]

    def read(self, name: str, start: int, stop: int) -> tuple[Samples, Floats]:
        """Mono samples at the voice's level, and their pitch marks in frames from `start`."""
        number = self._number(name)
        recording = self.recordings[number]
        samples = read_excerpt(inside(self.folder, recording.file), start, stop).samples[:, 0]
        marks = self.marks[slice(*self._first_marks[number : number + 2])].astype(float) - start
        inner = marks[(marks >= 0) & (marks < stop - start)]
        return samples * np.float32(amplitude(recording.gain)), inner

    def _number(self, name: str) -> int:
        if name not in self._numbers:
            raise EntonaError(f"The voice “{self.name}” has no recording “{name}”.")
        return self._numbers[name]

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {recording.name: number for number, recording in enumerate(self.recordings)}

    @cached_property
    def _first_rows(self) -> Ints:
        return np.searchsorted(self.units["recording"], np.arange(len(self.recordings) + 1))

    @cached_property
    def _first_marks(self) -> Ints:
        return np.cumsum([0, *(recording.mark_count for recording in self.recordings)])

    @cached_property
    def _by_kind(self) -> tuple[Ints, Ints]:
        kinds = self.contexts["phone"].astype(np.uint16) * 2 + self.contexts["half"]
        order = np.argsort(kinds, kind="stable")
        count = 2 * len(self.language.phones.symbols)
        return order, np.searchsorted(kinds[order], np.arange(count + 1))


def inside(folder: Path, name: str) -> Path:
    """People swap voices, so no name or link in one may lead out of its folder."""
    path = (folder / name).resolve()
    if not path.is_relative_to(folder.resolve()):
        raise EntonaError(f"The voice in {folder} refers to {name}, which is outside it.")
    return path
