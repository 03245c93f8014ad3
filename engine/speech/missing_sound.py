"""The silence that stands in for a recording whose sound is not available."""

from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

import numpy as np

from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, Message


class AudioProblem(Enum):
    """Why a file does not give the sound that a recording's labels and edits were made for."""

    MISSING = auto()
    UNREADABLE = auto()
    OTHER_LENGTH = auto()
    CHANGED = auto()  # it has the same length and rate, but other samples

    @property
    def message(self) -> Message:
        """Words that continue a sentence which begins with the recording's name."""
        return {
            AudioProblem.MISSING: Message("is missing"),
            AudioProblem.UNREADABLE: Message("cannot be read"),
            AudioProblem.OTHER_LENGTH: Message(
                "has another length or sample rate than when it was saved"
            ),
            AudioProblem.CHANGED: Message("has been changed by another program"),
        }[self]


class MissingAudioError(EntonaError):
    """Raised when a project's recording is not at `path`, or a different sound is there."""

    def __init__(self, path: Path, problem: Message) -> None:
        super().__init__(
            "The project's recording {path} {problem}; put the original back there.",
            path=path,
            problem=problem,
        )
        self.path = path
        self.problem = problem


@dataclass(frozen=True, eq=False)
class MissingSound:
    """Silence with the format and length of a recording that has this `problem`."""

    rate: int
    channels: int
    frames: int
    problem: AudioProblem

    def read(self, start: int, stop: int) -> Samples:
        return np.zeros((stop - start, self.channels), np.float32)
