"""The audio streams of a file, and the user's choice of a stream and a channel."""

from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.speech.errors import EntonaError, shorten


@dataclass(frozen=True)
class AudioSelection:
    """Which audio stream and channel of a file to read, each counted from 1.

    None stands for the file's default stream, and for all channels.
    """

    stream: int | None = None
    channel: int | None = None

    def __post_init__(self) -> None:
        for name, number in (("stream", self.stream), ("channel", self.channel)):
            if number is not None and (not hasattr(number, "__index__") or number < 1):
                raise EntonaError(
                    "There is no {name} {number!r}; {name}s are counted from 1.",
                    name=name,
                    number=number,
                )


DEFAULT_SELECTION = AudioSelection()


class AudioStream(NamedTuple):
    """One audio stream of a file. `number` counts only the audio streams, from 1."""

    number: int
    codec: str
    channels: int
    rate: int
    language: str = ""
    title: str = ""
    is_default: bool = True

    @property
    def description(self) -> str:
        """The facts that tell it from other streams, such as "Commentary, eng, aac, 48000 Hz"."""
        facts = shorten(self.title), shorten(self.language), self.codec, f"{self.rate} Hz"
        return ", ".join(filter(None, facts))


def check_choice(path: Path, noun: str, number: int | None, count: int) -> None:
    """Refuse the number of a stream or channel that the file does not have."""
    if number is not None and number > count:
        has = f"{count} {noun}s" if count > 1 else f"only one {noun}"
        raise EntonaError(
            "{path} has {has}, so there is no {noun} {number}.",
            path=path,
            has=has,
            noun=noun,
            number=number,
        )
