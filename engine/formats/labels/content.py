"""What a label file can hold, and what a reader or writer is told about its file."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.speech.arrays import Floats
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.tiers import Labels, Span


@dataclass(frozen=True, eq=False)
class CurveTier:
    """A Praat PitchTier, DurationTier or IntensityTier, as named by `object_class`."""

    object_class: str
    curve: Curve
    span: Span


@dataclass(frozen=True, eq=False)
class Marks:
    """Pitch marks, in seconds and in order."""

    times: Floats
    span: Span


Content = Labels | CurveTier | Marks | str
"""Anything that a label file can hold. A string is a plain transcript."""
_USE_TEXTGRID = Message("save it as a TextGrid")


def kind_of(content: Content) -> str:
    """Name the kind of content, in words that fit a message."""
    if isinstance(content, CurveTier):
        return Message("{object_class} points", object_class=content.object_class)
    if isinstance(content, str):
        return Message("a transcript without times")
    return Message("labels" if isinstance(content, Labels) else "pitch marks")


class LabelFile(NamedTuple):
    """A label file being read or written: its path, where notices go, and the audio's `rate`."""

    path: Path
    notify: Notify
    rate: int | None = None

    def remark(self, template: str, /, **values: object) -> None:
        message = Message(template, **values)
        self.notify(Message("{path}: {message}.", path=self.path, message=message))

    def fault(self, line: int, template: str, /, **values: object) -> EntonaError:
        fault = Message(template, **values)
        return EntonaError("{path}, line {line}: {fault}.", path=self.path, line=line, fault=fault)

    def refusal(
        self, template: str, /, cure: Message = _USE_TEXTGRID, **values: object
    ) -> EntonaError:
        reason = Message(template, **values)
        return EntonaError(
            "Cannot write {path}: {reason}; {cure}.", path=self.path, reason=reason, cure=cure
        )

    def number(self, text: str, line: int) -> float:
        """Parse a number. These formats never group thousands, so a comma is a decimal point."""
        try:
            value = float(text.replace(",", ".").replace("−", "-"))
        except ValueError:
            value = math.nan
        if not abs(value) < 1e15:
            raise self.fault(line, "expected a number, but found “{text}”", text=shorten(text))
        return value


Line = tuple[int, str]
MOST_ENTRIES = 10_000_000  # lines, or entries of a tier; twelve hours have fewer pitch marks


def check_lines(text: str, path: Path, most: int = MOST_ENTRIES) -> None:
    """Refuse text with too many lines, before splitting it takes many times its memory."""
    if text.count("\n") > most:
        raise EntonaError(
            "{path} is over the limit of {most:,} lines; divide it into files.",
            path=path,
            most=most,
        )


def lines_of(text: str) -> Iterator[Line]:
    """Yield the lines that are not blank, each with its number."""
    return ((number, line) for number, line in enumerate(text.split("\n"), 1) if line.strip())
