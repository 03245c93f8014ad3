"""The ID3 and APE tags that taggers put before and after the sound of any format."""

from typing import BinaryIO

from engine.formats.audio.sections import read_at

_ID3V1_BYTES = 128
_APE_HEADER_BYTES = 32


def skip_tags(file: BinaryIO, position: int) -> int:
    """The position after all the tags that begin at `position`."""
    while size := _tag_size(read_at(file, position, _APE_HEADER_BYTES)):
        position += size
    return position


def _tag_size(head: bytes) -> int:
    if len(head) < 10:
        return 0
    if head[:3] == b"ID3" and head[3] in (2, 3, 4) and max(head[6:10]) < 0x80:
        size = head[6] << 21 | head[7] << 14 | head[8] << 7 | head[9]
        return size + (20 if head[5] & 0x10 else 10)  # with or without a footer
    if head[:8] == b"APETAGEX" and len(head) == _APE_HEADER_BYTES:
        is_header = head[23] & 0x20
        return _APE_HEADER_BYTES + (int.from_bytes(head[12:16], "little") if is_header else 0)
    return _ID3V1_BYTES if head[:3] == b"TAG" else 0
