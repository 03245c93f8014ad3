"""A listening test: a folder of numbered sounds, and what is asked about them."""

import random
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, shorten

MANIFEST = "test.json"
MOST_TRIALS, MOST_CHOICES, MOST_CONDITIONS = 2000, 9, 100
EVEN_LOUDNESS = -23.0  # LUFS
Trial = tuple[int, ...]
"""The numbers of the sounds that one answer is about."""
Conditions = Mapping[str, Mapping[str, Mix]]
"""For each thing that is compared, its sound for each item, such as a sentence."""


class StoredTest(Struct):
    id: str
    kind: str
    title: str
    question: str
    choices: tuple[str, ...]
    repeats: int
    conditions: tuple[str, ...]
    stimuli: tuple[tuple[str, str], ...]


_FORMAT = JsonFormat("listening-test", 1, StoredTest)


class Kind(NamedTuple):
    """A kind of listening test, with its usual question and answers."""

    title: str
    question: str
    choices: tuple[str, ...]


KINDS = {
    "mos": Kind(
        "Mean opinion score",
        "How natural does it sound?",
        ("Bad", "Poor", "Fair", "Good", "Excellent"),
    ),
    "ab": Kind("A/B preference", "Which sounds better?", ("A", "B", "No preference")),
    "identify": Kind("Identification", "What did you hear?", ()),
}


class Design(NamedTuple):
    """What a listening test asks. Only an identification test sets its own `choices`."""

    kind: str
    title: str
    question: str = ""
    choices: tuple[str, ...] = ()
    repeats: int = 1

    def completed(self) -> "Design":
        if self.kind not in KINDS:
            raise EntonaError(
                "There is no test “{kind}”; use {kinds}.",
                kind=shorten(self.kind),
                kinds=", ".join(KINDS),
            )
        usual = KINDS[self.kind]
        choices = usual.choices or tuple(dict.fromkeys(filter(None, map(str.strip, self.choices))))
        if not 2 <= len(choices) <= MOST_CHOICES:
            raise EntonaError(
                "Give from 2 to {most_choices} answers, such as statement,question.",
                most_choices=MOST_CHOICES,
            )
        if self.repeats < 1:
            raise EntonaError("Each trial must be heard at least once.")
        return self._replace(question=self.question.strip() or usual.question, choices=choices)


class Stimulus(NamedTuple):
    """One sound of a test: an item, such as a sentence, in one condition."""

    condition: str
    item: str


@dataclass(frozen=True)
class ListeningTest:
    """A stored test. Its `stimuli` are shuffled, so that a sound's number gives nothing away."""

    folder: Path
    id: str
    design: Design
    conditions: tuple[str, ...]
    stimuli: tuple[Stimulus, ...]

    def __post_init__(self) -> None:
        if not 2 <= len(self.conditions) <= MOST_CONDITIONS:
            raise EntonaError(
                "A test compares from 2 to {most_conditions} versions.",
                most_conditions=MOST_CONDITIONS,
            )
        if len(self.stimuli) > MOST_TRIALS or len(self._once) * self.design.repeats > MOST_TRIALS:
            raise EntonaError(
                "A test may have {most_trials:,} trials; use fewer sounds.", most_trials=MOST_TRIALS
            )
        if not self._once:
            raise EntonaError("No two versions have a sound of the same name to compare.")

    def sound(self, number: int) -> Path:
        return self.folder / "sounds" / f"{number}.wav"

    @property
    def trials(self) -> list[Trial]:
        return self._once * self.design.repeats

    @cached_property
    def _once(self) -> list[Trial]:
        if self.design.kind != "ab":
            return [(number,) for number in range(len(self.stimuli))]
        items: dict[str, list[int]] = {}
        for number, stimulus in enumerate(self.stimuli):
            items.setdefault(stimulus.item, []).append(number)
        return [pair for numbers in items.values() for pair in combinations(numbers, 2)]


def create_test(
    folder: Path,
    design: Design,
    conditions: Conditions,
    notify: Notify,
    progress: Progress = ignore,
    *,
    even: bool = False,
) -> ListeningTest:
    """Write a new test. `even` equalises loudness, since listeners favour the louder sound."""
    if (folder / MANIFEST).exists():
        raise EntonaError(
            "{folder} already holds a test, and its results; choose a new folder.", folder=folder
        )
    stimuli = [Stimulus(name, item) for name, items in conditions.items() for item in items]
    random.shuffle(stimuli)
    design = design.completed()
    test = ListeningTest(folder, secrets.token_hex(8), design, tuple(conditions), tuple(stimuli))
    files = [(test.sound(i), conditions[name][item]) for i, (name, item) in enumerate(stimuli)]
    export_all(files, ExportSettings(loudness=EVEN_LOUDNESS if even else None), notify, progress)
    _FORMAT.write(folder / MANIFEST, StoredTest(test.id, *design, test.conditions, test.stimuli))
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
    design = Design(stored.kind, stored.title, stored.question, stored.choices, stored.repeats)
    stimuli = tuple(Stimulus(*row) for row in stored.stimuli)
    with explain_damage(path):
        if {each.condition for each in stimuli} != set(stored.conditions):
            raise ValueError(Message("its sounds are not those of its conditions"))
        return ListeningTest(folder, stored.id, design.completed(), stored.conditions, stimuli)
