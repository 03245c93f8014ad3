"""What a label file can hold, and what a reader or writer is told about its file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.speech.arrays import Floats
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError, Notify, shorten
from engine.speech.tiers import Labels, Span


@dataclass(frozen=True, eq=False)
class CurveTier:
    """`object_class` is PitchTier, DurationTier or IntensityTier."""

    object_class: str
    curve: Curve
    span: Span


@dataclass(frozen=True, eq=False)
class Marks:
    """Pitch marks, in seconds and in order."""

    times: Floats
    span: Span


Content = Labels | CurveTier | Marks | str
"""A string is a plain transcript."""


def kind_of(content: Content) -> str:
    """In words that fit a message."""
    if isinstance(content, CurveTier):
        return f"{content.object_class} points"
    if isinstance(content, str):
        return "a transcript without times"
    return "labels" if isinstance(content, Labels) else "pitch marks"


class LabelFile(NamedTuple):
    """`rate` is the audio's, where it is known."""

    path: Path
    notify: Notify
    rate: int | None = None

    def remark(self, message: str) -> None:
        self.notify(f"{self.path}: {message}.")

    def fault(self, line: int, message: str) -> EntonaError:
        return EntonaError(f"{self.path}, line {line}: {message}.")

    def refusal(self, reason: str, cure: str = "save it as a TextGrid") -> EntonaError:
        return EntonaError(f"Cannot write {self.path}: {reason}; {cure}.")

    def number(self, text: str, line: int) -> float:
        """These formats never group thousands, so a comma is a decimal one."""
        try:
            value = float(text.replace(",", ".").replace("−", "-"))
        except ValueError:
            value = math.nan
        if not abs(value) < 1e15:
            raise self.fault(line, f"expected a number, but found “{shorten(text)}”")
        return value


Line = tuple[int, str]
MOST_ENTRIES = 10_000_000  # lines, or entries of a tier; twelve hours have fewer pitch marks


def check_lines(text: str, path: Path, most: int = MOST_ENTRIES) -> None:
    """Before the lines are made, which takes many times the memory of their text."""
    if text.count("\n") > most:
        raise EntonaError(f"{path} is over the limit of {most:,} lines; divide it into files.")


def lines_of(text: str) -> Iterator[Line]:
    """The lines that are not blank, each with its number."""
    return ((number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip())
