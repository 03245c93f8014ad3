"""The binary form of Praat's objects: the values of the text form, big-endian and unnamed.

Praat's own reader is not used, as it trusts the sizes in a file and can crash on a damaged one.
"""

import math
import struct
from collections.abc import Iterator
from pathlib import Path

from engine.speech.errors import EntonaError

MAGIC = b"ooBinaryFile"
_WIDE = 0xFFFF  # in place of a string's length: another follows, and then UTF-16
_HIGH_SURROGATES = range(0xD8, 0xDC)  # their first byte
_NUMBERS_IN_POINT = {"PointProcess": 1, "PitchTier": 2, "DurationTier": 2, "IntensityTier": 2}

Value = str | float


def binary_values(data: bytes, path: Path) -> Iterator[Value]:
    """Yield the object's class, and then its values if it is a class that Entona reads."""
    try:
        yield from _object(_Stream(data))
    except (struct.error, IndexError, ValueError) as error:
        raise EntonaError("{path} is a damaged binary Praat file.", path=path) from error


class _Stream:
    def __init__(self, data: bytes) -> None:
        self._data, self._place = data, len(MAGIC)

    def _bytes(self, size: int) -> bytes:
        data: bytes = struct.unpack_from(f"{size}s", self._data, self._place)[0]
        self._place += size
        return data

    def numbers(self, count: int) -> tuple[float, ...]:
        values = struct.unpack(f">{count}d", self._bytes(8 * count))
        if not all(map(math.isfinite, values)):
            raise ValueError("a number is undefined")
        return values

    def whole(self, size: int) -> int:
        return int.from_bytes(self._bytes(size))

    def class_name(self) -> str:
        return self._bytes(self.whole(1)).decode("latin-1")

    def string(self) -> str:
        if "\0" in (text := self._characters()):
            raise ValueError("a text has a null")
        return text.replace("\r\n", "\n").replace("\r", "\n")

    def _characters(self) -> str:
        if (length := self.whole(2)) != _WIDE:
            return self._bytes(length).decode("latin-1")
        length, end = self.whole(2), self._place
        for _ in range(length):  # it counts characters, and some take two units
            end += 4 if self._data[end] in _HIGH_SURROGATES else 2
        return self._bytes(end - self._place).decode("utf-16-be")


def _object(stream: _Stream) -> Iterator[Value]:
    yield (name := stream.class_name())
    if name == "TextGrid":
        yield from stream.numbers(2)
        yield (tiers := stream.whole(4) if stream.whole(1) else 0)
        for _ in range(tiers):
            yield from _tier(stream)
    elif name in _NUMBERS_IN_POINT:
        yield from stream.numbers(2)
        yield (points := stream.whole(4))
        yield from stream.numbers(points * _NUMBERS_IN_POINT[name])


def _tier(stream: _Stream) -> Iterator[Value]:
    yield (name := stream.class_name())
    yield stream.string()
    yield from stream.numbers(2)
    yield (entries := stream.whole(4))
    for _ in range(entries):
        yield from stream.numbers(2 if name == "IntervalTier" else 1)
        yield stream.string()
