"""How the engine tells its caller about trouble and progress."""

import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")
LONGEST_MESSAGE = 1000


class Message(str):
    """English text for the user, which keeps its template and values so that it can be translated.

    `Message("{path} is empty.", path=path)` is a `str`. With no values, braces are plain text.
    """

    template: str
    values: dict[str, object]

    def __new__(cls, template: str, /, **values: object) -> "Message":
        if isinstance(template, Message) and not values:
            return template
        message = super().__new__(cls, template.format(**values) if values else template)
        message.template, message.values = template, values
        return message

    def __format__(self, spec: str) -> str:
        """As `{error:lower}`, a sentence continues another, and so loses its capital."""
        return self[:1].lower() + self[1:] if spec == "lower" else super().__format__(spec)


class SkippedNotice(Message):
    """A notice that a recording, or a file of labels that saving may replace, was not read."""


class EntonaError(Exception):
    """A fault in the input or the environment, with one sentence for the user as its `message`."""

    def __init__(self, template: str = "", /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(self.message)

    def __str__(self) -> str:
        return one_line(self.message)

    def __reduce__(self) -> tuple[object, ...]:
        """Unpickle without calling `__init__`, whose parameters differ between subclasses."""
        return Exception.__new__, (type(self), *self.args), vars(self)


def one_line(text: str) -> str:
    """The text as one line of bounded length, whatever a damaged file has put into it."""
    text, half = " ".join(text.splitlines()), LONGEST_MESSAGE // 2
    return text if len(text) <= LONGEST_MESSAGE else f"{text[: half - 1]}…{text[-half:]}"


def joined(parts: Iterable[object], separator: str = " ") -> Message:
    """Several messages as one, each of which can still be translated."""
    values = {f"part{index}": part for index, part in enumerate(parts)}
    return Message(separator.join(f"{{{name}}}" for name in values), **values)


def and_more(others: int) -> str:
    """The words that follow the first of several things, or "" if there are no `others`."""
    return Message(" and {count} more", count=others) if others > 0 else ""


class EntonaWarning(UserWarning):
    """Something that the user should know, though the work went on."""


Notify = Callable[[str], None]
"""Receives one sentence about something that was skipped or mended."""

Progress = Callable[[float], None]
"""Receives the share of the work that is done. It may raise, to cancel the work."""


def warn(message: str) -> None:
    """The `Notify` for callers that give none."""
    warnings.warn(message, EntonaWarning, stacklevel=3)


def ignore(_: object) -> None:
    """A `Notify` or `Progress` that does nothing."""


def step_progress(progress: Progress, index: int, count: int) -> Progress:
    """The progress of job `index`, of `count` equal ones."""
    return lambda done: progress((index + done) / count)


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The progress of a step that takes the whole from the share `start` to the share `end`."""
    return lambda done: progress(start + (end - start) * done)


def with_progress(items: Sequence[Item], progress: Progress) -> Iterator[Item]:
    """The items, telling `progress` before each how many have gone."""
    for done, item in enumerate(items):
        progress(done / len(items))
        yield item


def shorten(text: str, length: int = 40) -> str:
    """A user's text, cut to fit in a one-line message."""
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1] + "…"
