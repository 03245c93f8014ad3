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
                    "There is no stream {number!r}; streams are counted from 1."
                    if name == "stream"
                    else "There is no channel {number!r}; channels are counted from 1.",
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


def check_stream(path: Path, number: int | None, count: int) -> None:
    """Refuse the number of an audio stream that the file does not have."""
    if number is not None and number > count:
        raise EntonaError(
            "{path} has {count} audio streams, so there is no audio stream {number}."
            if count > 1
            else "{path} has only one audio stream, so there is no audio stream {number}.",
            path=path,
            count=count,
            number=number,
        )


def check_channel(path: Path, number: int | None, count: int) -> None:
    """Refuse the number of a channel that the file does not have."""
    if number is not None and number > count:
        raise EntonaError(
            "{path} has {count} channels, so there is no channel {number}."
            if count > 1
            else "{path} has only one channel, so there is no channel {number}.",
            path=path,
            count=count,
            number=number,
        )
