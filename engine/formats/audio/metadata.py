"""What an audio file holds besides its sound: its depth, tags, Broadcast WAV fields and markers."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

TAGS = (
    *("title", "artist", "album", "album_artist", "composer", "genre"),
    *("date", "track", "disc", "comment", "copyright"),
)
"""The tags that are kept, by FFmpeg's names for them."""

# Places in a `bext` chunk (EBU Tech 3285).
_TIME, _VERSION, _LOUDNESS, _HISTORY = slice(338, 346), slice(346, 348), slice(412, 422), 602
_NOT_MEASURED = b"\xff\x7f"
_DAY = 86_400  # seconds


class BroadcastExtension(NamedTuple):
    """The `bext` chunk of a Broadcast WAV file that has `rate` frames a second."""

    chunk: bytes
    rate: int

    @property
    def start(self) -> float:
        """The time reference: when the first sample was recorded, in seconds since midnight."""
        return int.from_bytes(self.chunk[_TIME], "little") / self.rate

    def moved(self, seconds: float, rate: int) -> "BroadcastExtension":
        """Return the chunk for a file at `rate` that starts so many seconds later."""
        frames = round((self.start + seconds) * rate)
        frames = frames % (_DAY * rate) if frames < 0 or frames >> 64 else frames
        chunk = bytearray(self.chunk.ljust(_HISTORY, b"\0"))
        chunk[_TIME] = frames.to_bytes(8, "little")
        return BroadcastExtension(bytes(chunk), rate)

    def edited(self) -> "BroadcastExtension":
        """Return the chunk without its loudness figures, and with a line more of coding history."""
        fixed = bytearray(self.chunk[:_HISTORY].ljust(_HISTORY, b"\0"))
        if int.from_bytes(fixed[_VERSION], "little") >= 2:
            fixed[_LOUDNESS] = 5 * _NOT_MEASURED
        lines = self.chunk[_HISTORY:].partition(b"\0")[0].splitlines()
        lines.append(f"A=PCM,F={self.rate},T=Entona".encode())
        return self._replace(chunk=bytes(fixed) + b"".join(line + b"\r\n" for line in lines))


class Marker(NamedTuple):
    """A labelled place in a sound."""

    frame: int
    label: str


@dataclass(frozen=True)
class Metadata:
    """What is written with a sound. Only WAV has a place for `broadcast` and `markers`."""

    tags: Mapping[str, str] = field(default_factory=dict)
    broadcast: BroadcastExtension | None = None
    markers: tuple[Marker, ...] = ()


NO_METADATA = Metadata()


def kept_tags(found: Mapping[str, str]) -> dict[str, str]:
    """Return those of FFmpeg's tags that are in `TAGS`. Bytes that are not UTF-8 are Western."""
    tags = {}
    for name, text in found.items():
        if name.lower() in TAGS and text.strip():
            data = text.encode("utf-8", "surrogateescape")
            tags[name.lower()] = data.decode("cp1252", "replace")
            with suppress(UnicodeDecodeError):
                tags[name.lower()] = data.decode()
    return tags
