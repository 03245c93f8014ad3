"""A listening test: a folder of numbered sounds, and what is asked about them."""

import random
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, permutations, product
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.tuning.listening.procedure import DISCRIMINATIONS, RATINGS, Design

MANIFEST = "test.json"
MOST_TRIALS = 2000
MOST_RATED = 100  # conditions, as every two of them are compared
_SHORTEST_BLOCK = 8  # trials; of fewer, a listener could tell which are still to come
EVEN_LOUDNESS = -23.0  # LUFS
Trial = tuple[int, ...]
"""The numbers of the sounds that one answer is about."""


class Stimulus(NamedTuple):
    """One sound of a test: an item, such as a sentence, in one condition.

    If it came with a table, `series` is its level of the second factor, and `cells` are its row.
    """

    condition: str
    item: str
    series: str = ""
    cells: tuple[str, ...] = ()


class Layout(NamedTuple):
    """The conditions' `factor`, the `series` in order, and the headings of the cells."""

    factor: str = ""
    series: tuple[str, ...] = ("",)
    columns: tuple[str, ...] = ()


class Material(NamedTuple):
    """The sounds from which a test is made, with its `conditions` in order."""

    conditions: tuple[str, ...]
    sounds: Mapping[Stimulus, Mix]
    layout: Layout = Layout()


class StoredTest(Struct):
    id: str
    kind: str
    title: str
    question: str
    choices: tuple[str, ...]
    repeats: int
    conditions: tuple[str, ...]
    stimuli: tuple[Stimulus, ...]
    keys: tuple[str, ...] = ()
    practice: int = 0
    replays: int | None = None
    interval: float = 0.5
    pause: float = 0.5
    early: bool = False
    apart: int = 1
    layout: Layout = Layout()


_FORMAT = JsonFormat("listening-test", 2, StoredTest)


@dataclass(frozen=True)
class ListeningTest:
    """A stored test. Its `stimuli` are shuffled, so that a sound's number gives nothing away."""

    folder: Path
    id: str
    design: Design
    conditions: tuple[str, ...]
    stimuli: tuple[Stimulus, ...]
    layout: Layout

    def __post_init__(self) -> None:
        most = MOST_RATED if self.design.kind in RATINGS else MOST_TRIALS
        if not 2 <= len(self.conditions) <= most:
            raise EntonaError(
                "A test compares from 2 to {most_conditions} versions.", most_conditions=most
            )
        if (
            len(self.stimuli) > MOST_TRIALS
            or len(self.repetition) * self.design.repeats > MOST_TRIALS
        ):
            raise EntonaError(
                "A test may have {most_trials:,} trials; use fewer sounds.", most_trials=MOST_TRIALS
            )
        if self.design.kind in DISCRIMINATIONS and not self.pairs:
            raise EntonaError(
                "With {count} steps, a pair can be {most} apart at most.",
                count=len(self.conditions),
                most=len(self.conditions) - 1,
            )
        if not self.repetition:
            raise EntonaError("No two versions have a sound of the same name to compare.")

    def sound(self, number: int) -> Path:
        return self.folder / "sounds" / f"{number}.wav"

    @property
    def trials(self) -> list[Trial]:
        return self.repetition * self.design.repeats

    @property
    def blocks(self) -> list[list[Trial]]:
        """The groups of trials that are shuffled apart: each repetition, unless that is short."""
        if len(self.repetition) < _SHORTEST_BLOCK:
            return [self.trials]
        return [self.repetition] * self.design.repeats

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """The conditions that a discrimination test compares."""
        return list(zip(self.conditions, self.conditions[self.design.apart :], strict=False))

    @cached_property
    def repetition(self) -> list[Trial]:
        """The trials of one repetition. A discrimination test has each pair in all four orders."""
        if self.design.kind in ("mos", "identify"):
            return [(number,) for number in range(len(self.stimuli))]
        items: dict[str, dict[str, int]] = {}
        for number, stimulus in enumerate(self.stimuli):
            items.setdefault(stimulus.item, {})[stimulus.condition] = number
        if self.design.kind == "ab":
            return [pair for own in items.values() for pair in combinations(own.values(), 2)]
        pairs = [
            (own[a], own[b])
            for a, b in self.pairs
            for own in items.values()
            if a in own and b in own
        ]
        if self.design.kind == "ax":
            return [trial for pair in pairs for trial in product(pair, repeat=2)]
        return [(*order, x) for pair in pairs for order in permutations(pair) for x in pair]

    def right_choice(self, trial: Trial) -> int | None:
        """Return the correct answer to a trial, if it has one."""
        if self.design.kind not in DISCRIMINATIONS:
            return None
        return int(trial[0] != trial[-1])


def plan_test(folder: Path, design: Design, material: Material) -> ListeningTest:
    """Return the test that `create_test` would write, or raise if it could not."""
    if (folder / MANIFEST).exists():
        raise EntonaError(
            "{folder} already holds a test, and its results; choose a new folder.", folder=folder
        )
    conditions, sounds, layout = material
    stimuli = tuple(random.sample(list(sounds), len(sounds)))
    return ListeningTest(
        folder, secrets.token_hex(8), design.completed(), conditions, stimuli, layout
    )


def create_test(
    folder: Path,
    design: Design,
    material: Material,
    notify: Notify,
    progress: Progress = ignore,
    *,
    even: bool = False,
) -> ListeningTest:
    """Write a new test. `even` equalises loudness, since listeners favour the louder sound."""
    test = plan_test(folder, design, material)
    files = [(test.sound(i), material.sounds[each]) for i, each in enumerate(test.stimuli)]
    export_all(files, ExportSettings(loudness=EVEN_LOUDNESS if even else None), notify, progress)
    stored = StoredTest(
        test.id,
        conditions=test.conditions,
        stimuli=test.stimuli,
        layout=test.layout,
        **test.design._asdict(),
    )
    _FORMAT.write(folder / MANIFEST, stored)
    return test


def load_test(folder: Path) -> ListeningTest:
    path = folder / MANIFEST
    if not path.is_file():
        raise EntonaError(
            "{folder} holds no listening test; give the folder with {manifest}.",
            folder=folder,
            manifest=MANIFEST,
        )
    stored = _FORMAT.read(path)
    design = Design(*(getattr(stored, name) for name in Design._fields))
    stimuli, layout = stored.stimuli, stored.layout
    with explain_damage(path):
        if sorted({each.condition for each in stimuli}) != sorted(stored.conditions) or any(
            each.series not in layout.series or len(each.cells) != len(layout.columns)
            for each in stimuli
        ):
            raise ValueError(Message("its sounds are not those of its conditions"))
        return ListeningTest(
            folder, stored.id, design.completed(), stored.conditions, stimuli, layout
        )
