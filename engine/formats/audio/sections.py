"""Byte ranges of an audio file that can each be decoded as a file of their own."""

import io
import os
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from engine.speech.arrays import Samples

_SEARCH_BYTES = 1 << 20


class RawFormat(NamedTuple):
    """How samples without a header are encoded, in the terms of `soundfile.SoundFile`."""

    samplerate: int
    channels: int
    subtype: str
    endian: str


class Section(NamedTuple):
    """The bytes from `start` up to `stop`. A file has several if it was joined from several.

    libsndfile stops at the length in a header, so it gets only sections whose header is known to
    be right, and `raw` samples. FFmpeg gets the others, as the format `demuxer` if that is known.
    `seconds` is the length, where finding the section has measured it.
    """

    start: int
    stop: int
    use_libsndfile: bool = False
    demuxer: str | None = None
    raw: RawFormat | None = None
    seconds: float | None = None


class Contents(NamedTuple):
    """The sections of a file, and what a check of its headers against them has found."""

    sections: list[Section]
    is_cut_short: bool = False
    exceeds_header: bool = False
    is_damaged: bool = False


class Block(NamedTuple):
    """Decoded samples as (frames, channels), and the share of their section that is done."""

    samples: Samples
    rate: int
    done: float


class SectionFile(io.RawIOBase):
    """A section as a read-only file. It has no name, so no decoder can go by a suffix.

    An error cannot be raised through a decoder's C code, so a failed read looks like the end of
    the file, and `check` raises the error afterwards.
    """

    def __init__(self, path: Path, section: Section) -> None:
        super().__init__()
        self._start, self._position = section.start, 0
        self.size = section.stop - section.start
        self._error: OSError | None = None
        self._file: io.BufferedReader | None = None  # `close` is called even if opening fails
        self._file = path.open("rb")

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        origin = {os.SEEK_CUR: self._position, os.SEEK_END: self.size}.get(whence, 0)
        self._position = min(max(origin + offset, 0), 1 << 62)
        return self._position

    def readinto(self, buffer: Any) -> int:
        wanted = min(len(buffer), self.size - self._position)
        if wanted <= 0 or not self._file:
            return 0
        try:
            self._file.seek(self._start + self._position)
            count = self._file.readinto(memoryview(buffer)[:wanted])
        except OSError as error:
            self._error, count = error, 0
        self._position += count
        return count

    def check(self) -> None:
        error, self._error = self._error, None
        if error:
            raise error

    def close(self) -> None:
        if self._file:
            self._file.close()
        super().close()


def read_at(file: BinaryIO, position: int, count: int) -> bytes:
    file.seek(position)
    return file.read(count)


def find_all(file: BinaryIO, pattern: bytes, start: int, stop: int) -> Iterator[int]:
    """Each position of `pattern` from `start` up to `stop`. The caller may move in the file."""
    for position in range(start, stop, _SEARCH_BYTES):
        data = read_at(file, position, min(_SEARCH_BYTES + len(pattern) - 1, stop - position))
        found = -1
        while (found := data.find(pattern, found + 1)) >= 0:
            yield position + found


def ranges(starts: list[int], stop: int) -> list[tuple[int, int]]:
    """The byte ranges that begin at `starts`, the last of which ends at `stop`."""
    return list(pairwise([*starts, stop]))
