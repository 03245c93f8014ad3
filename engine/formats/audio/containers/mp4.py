"""MP4, M4A and MOV: finding where files were joined, and the faults that FFmpeg does not name."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from engine.formats.audio.errors import drm_error
from engine.formats.audio.sections import Contents, Section, find_all, ranges, read_at
from engine.speech.errors import EntonaError

_BOX_NAME = re.compile(rb"[ -~]{4}")
_ENCRYPTED_AUDIO = (b"drms", b"enca", b"aavd")  # FairPlay, Common Encryption and Audible


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    starts, has_index = [start], False
    for name, first, _ in _boxes(file, start, stop):
        if name == b"ftyp" and has_index:
            starts.append(first)
        has_index |= name == b"moov"
    return Contents([Section(first, last, demuxer="mov") for first, last in ranges(starts, stop)])


def check_playable(file: BinaryIO, start: int, stop: int, path: Path) -> None:
    """Refuse a file that has no index, or whose audio is encrypted."""
    index = next((box for box in _boxes(file, start, stop) if box[0] == b"moov"), None)
    if index is None:
        raise EntonaError(
            "{path} is unfinished: it has no index (moov atom), as when a recording or a download "
            "is interrupted. Copy it again, or repair it with a tool such as untrunc.",
            path=path,
        )
    descriptions = find_all(file, b"stsd", index[1], min(index[2], stop))
    if any(read_at(file, position + 16, 4) in _ENCRYPTED_AUDIO for position in descriptions):
        raise drm_error(path)


def _boxes(file: BinaryIO, position: int, stop: int) -> Iterator[tuple[bytes, int, int]]:
    """The name, start and end of each box at the top level."""
    while position < stop:
        header = read_at(file, position, 16)
        size = int.from_bytes(header[:4])
        size = {0: stop - position, 1: int.from_bytes(header[8:])}.get(size, size)
        if size < 8 or not _BOX_NAME.fullmatch(header[4:8]):
            return
        yield header[4:8], position, position + size
        position += size
