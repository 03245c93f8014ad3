"""A voice: recordings, and a table of the half-phones in them."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from engine.speech.arrays import Bools, Floats, Ints, Samples
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.contexts import Contexts, kinds_of
from engine.synthesis.unit_selection.voice.models.bundle import Models
from engine.synthesis.unit_selection.voice.phrases import PhraseTrie
from engine.synthesis.unit_selection.voice.sounds import Sounds
from engine.synthesis.unit_selection.voice.spectra import Cepstra
from engine.synthesis.voice import Capability
from engine.text.language import Language
from engine.text.preferences import PronunciationPreferences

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
    """A voice's recording, the `gain` in dB that levels it, and its number of pitch marks."""

    file: str
    text: str
    domain: str
    gain: float
    mark_count: int

    @property
    def name(self) -> str:
        return self.file.rpartition(".")[0]


class Unit(NamedTuple):
    """A half-phone as a project stores it: by recording and frames, which outlive the index."""

    recording: str
    start: int
    end: int
    pinned: bool = False


@dataclass(frozen=True, eq=False)
class UnitVoice:
    """A unit-selection voice: its recordings, its index of half-phones and its models.

    Row `i` of `units`, `contexts` and `cepstra` is one half-phone, in the corpus's order. The
    `retired` recordings have left the corpus, and stay for the projects that use them. Their
    numbers and rows come after those of the others.
    """

    folder: Path
    name: str
    description: str
    language: Language
    rate: int
    recordings: tuple[Recording, ...]
    preferences: PronunciationPreferences
    units: NDArray[np.void]
    contexts: Contexts
    cepstra: Cepstra
    marks: NDArray[np.float32]
    models: Models
    retired: tuple[Recording, ...] = ()

    capabilities = frozenset({Capability.UNITS, Capability.DOMAINS})

    @property
    def minutes(self) -> float:
        units = self.units[self._current]
        return float(np.sum(units["end"] - units["start"], dtype=float)) / self.rate / 60

    @cached_property
    def left_out(self) -> Bools:
        """For each unit, whether it is pruned or retired, and so is not to be selected."""
        left_out = np.ones(len(self.units), bool)
        left_out[self.models.clusters.order] = False
        return left_out

    @cached_property
    def phones(self) -> frozenset[int]:
        """The indices of the language's phones that the voice has units for."""
        return frozenset(np.flatnonzero(np.diff(self.models.clusters.kind_starts[::2])).tolist())

    @cached_property
    def kinds(self) -> Ints:
        return kinds_of(self.contexts)

    @cached_property
    def phrases(self) -> PhraseTrie:
        return PhraseTrie(self.contexts[self._current], self.units["recording"][self._current])

    @cached_property
    def sounds(self) -> Sounds:
        return Sounds(self.folder)

    def rows_of(self, kind: int) -> Ints:
        """Return the selectable units of one half of one phone, in no useful order."""
        clusters = self.models.clusters
        return clusters.order[slice(*clusters.kind_starts[kind : kind + 2])].astype(int)

    def rows_in(self, number: int) -> Ints:
        """Return all the units of the recording at this index in `recordings`."""
        return np.arange(*self._first_rows[number : number + 2])

    def units_at(self, rows: ArrayLike) -> tuple[Unit, ...]:
        found = self.units.take(np.asarray(rows, int))
        columns = (found[name].tolist() for name in ("recording", "start", "end"))
        return tuple(Unit(self._names[r], a, b) for r, a, b in zip(*columns, strict=True))

    def row_of(self, unit: Unit) -> int:
        """Return the row of a stored unit, or the nearest row if the labels have changed."""
        first, stop = self._first_rows[self._number(unit.recording) :][:2]
        rows = self.units[first:stop]
        apart = np.abs(rows["start"].astype(int) - unit.start)
        return int(first + np.argmin(apart + np.abs(rows["end"].astype(int) - unit.end)))

    def recording(self, name: str) -> Recording:
        return self._all[self._number(name)]

    def read(self, name: str, start: int, stop: int) -> tuple[Samples, Floats]:
        """Read mono samples at the voice's level, and their pitch marks in frames from `start`."""
        recording = self.recording(name)
        samples = self.sounds.read(recording.file, start, stop, 10 ** (recording.gain / 20))
        return samples, self.marks_in(name, start, stop)

    def marks_in(self, name: str, start: int, stop: int) -> Floats:
        number = self._number(name)
        marks = self.marks[self._first_marks[number] : self._first_marks[number + 1]]
        marks = marks.astype(float) - start
        return np.asarray(marks[marks.searchsorted(0) : marks.searchsorted(stop - start)])

    def has_recording(self, name: str) -> bool:
        return name in self._numbers

    def _number(self, name: str) -> int:
        if not self.has_recording(name):
            raise EntonaError(
                "The voice “{name}” has no recording “{recording}”.", name=self.name, recording=name
            )
        return self._numbers[name]

    @cached_property
    def _all(self) -> tuple[Recording, ...]:
        return self.recordings + self.retired

    @property
    def _current(self) -> slice:
        """The rows that are not retired."""
        return slice(self._first_rows[len(self.recordings)] if self.retired else None)

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self._names)}

    @cached_property
    def _names(self) -> list[str]:
        return [recording.name for recording in self._all]

    @cached_property
    def _first_rows(self) -> Ints:
        return np.searchsorted(self.units["recording"], np.arange(len(self._all) + 1))

    @cached_property
    def _first_marks(self) -> Ints:
        return np.cumsum([0, *(recording.mark_count for recording in self._all)])


def train_models(
    units: NDArray[np.void], contexts: Contexts, cepstra: Cepstra, rate: int, language: Language
) -> Models:
    seconds, pitch = (units["end"] - units["start"]) / rate, units["pitch"].astype(float)
    return Models.train(contexts, cepstra, seconds, pitch, language.phones.distances)
