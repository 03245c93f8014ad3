"""WMA and WMV (ASF): finding where files were joined, and whether they are encrypted."""

from pathlib import Path
from typing import BinaryIO

from engine.formats.audio.errors import drm_error
from engine.formats.audio.sections import Contents, Section, find_all, ranges, read_at

_HEADER = bytes.fromhex("3026b2758e66cf11a6d900aa0062ce6c")
_ENCRYPTION = (
    bytes.fromhex("fbb3112223bdd211b4b700a0c955fc6e"),  # Content Encryption Object
    bytes.fromhex("14e68a292226174cb935dae07ee9289c"),  # Extended Content Encryption Object
)


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    starts = [start, *find_all(file, _HEADER, start + 1, stop)]
    return Contents([Section(first, last, demuxer="asf") for first, last in ranges(starts, stop)])


def check_playable(file: BinaryIO, start: int, stop: int, path: Path) -> None:
    """Refuse a file that is encrypted."""
    end = min(start + int.from_bytes(read_at(file, start + len(_HEADER), 8), "little"), stop)
    if any(any(find_all(file, guid, start, end)) for guid in _ENCRYPTION):
        raise drm_error(path)
