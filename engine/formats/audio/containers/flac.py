"""FLAC: finding where files were joined, and whether a header's length is the true one."""

import re
from typing import BinaryIO

from engine.formats.audio.sections import Contents, Section, find_all, ranges, read_at

_STREAMINFO = (b"\0\0\0\x22", b"\x80\0\0\x22")  # the header of the block that comes first
_TAIL_BYTES = 1 << 17


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    later = find_all(file, b"fLaC", start + 4, stop)
    starts = [start, *(each for each in later if read_at(file, each + 4, 4) in _STREAMINFO)]
    return Contents(
        [
            Section(first, last, _ends_as_stated(file, first, last), "flac")
            for first, last in ranges(starts, stop)
        ]
    )


def _ends_as_stated(file: BinaryIO, start: int, stop: int) -> bool:
    """Whether the last frame has the number that the header's length implies.

    A wrong False costs only time, as FFmpeg then decodes the same samples.
    """
    info = read_at(file, start + 8, 18)
    block_size, length = int.from_bytes(info[2:4]), int.from_bytes(info[13:]) & (1 << 36) - 1
    if not length or not block_size or info[:2] != info[2:4]:
        return False
    tail_start = max(stop - _TAIL_BYTES, start)
    tail, last = read_at(file, tail_start, stop - tail_start), (length - 1) // block_size
    return _has_frame(tail, last) and not _has_frame(tail, last + 1)


def _has_frame(data: bytes, number: int) -> bool:
    if number > 0x10FFFF:
        return False
    coded = chr(number).encode(errors="surrogatepass")  # FLAC codes frame numbers as UTF-8 does
    return any(
        data.startswith(coded, sync.start() + 4) and _has_checksum(data, sync.start(), len(coded))
        for sync in re.finditer(b"\xff\xf8", data)
    )


def _has_checksum(data: bytes, start: int, number_bytes: int) -> bool:
    """Whether the bytes at `start` end in their CRC-8, as a frame's header does."""
    size_code, rate_code = divmod(data[start + 2], 16)
    optional = {6: 1, 7: 2}.get(size_code, 0) + {12: 1, 13: 2, 14: 2}.get(rate_code, 0)
    remainder = 0
    for byte in data[start : start + 5 + number_bytes + optional]:
        remainder ^= byte
        for _ in range(8):
            remainder = remainder << 1 ^ (0x107 if remainder & 0x80 else 0)
    return remainder == 0
