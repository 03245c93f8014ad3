"""Writing WAV and RF64 (EBU Tech 3306). libsndfile writes no marker labels or given `bext`."""

import os
import struct
from collections.abc import Iterable, Sequence
from typing import IO

import numpy as np

from engine.formats.audio.metadata import Marker, Metadata
from engine.speech.arrays import Samples

RIFF_LIMIT = 0xFFFF_FFFF  # bytes
_ENDLESS = 0x7FFF_F000  # bytes; some readers take the size to be signed
_IN_DS64 = 0xFFFF_FFFF  # stands for a size that is in the `ds64` chunk
_BYTES = {"16": 2, "24": 3, "32": 4, "float": 4}
_INFO = {
    "title": b"INAM", "artist": b"IART", "album": b"IPRD", "genre": b"IGNR", "date": b"ICRD",
    "track": b"ITRK", "comment": b"ICMT", "copyright": b"ICOP",
}  # fmt: skip


def write_wav(
    file: IO[bytes],
    blocks: Iterable[Samples],
    frames: int,
    rate: int,
    channels: int,
    depth: str,
    metadata: Metadata,
) -> None:
    """Write `frames` frames as WAV, or as RF64 if the file would be over 4 GB."""
    size = frames * channels * _BYTES[depth]
    before = _format_chunk(rate, channels, depth)
    if depth == "float":
        before += _chunk(b"fact", struct.pack("<I", min(frames, _IN_DS64)))
    if metadata.broadcast:
        before += _chunk(b"bext", metadata.broadcast.chunk)
    info = [_chunk(_INFO[key], _text(text)) for key, text in metadata.tags.items() if key in _INFO]
    before += _chunk(b"LIST", b"INFO" + b"".join(info)) if info else b""
    after = bytes(size % 2) + _marker_chunks(metadata.markers)
    total = len(b"WAVE") + len(before) + 8 + size + len(after)
    if total < RIFF_LIMIT:
        file.write(_header(b"RIFF", total, before, size))
    else:
        sizes = _chunk(b"ds64", struct.pack("<QQQI", total + 36, size, frames, 0))
        file.write(_header(b"RF64", _IN_DS64, sizes + before, _IN_DS64))
    for block in blocks:
        file.write(_encoded(block, depth))
    file.write(after)


def stream_wav(file: IO[bytes], blocks: Iterable[Samples], rate: int, channels: int) -> None:
    """16-bit WAV, sent as it is made. Its length is unknown, so the header gives the greatest."""

    def header(size: int) -> bytes:
        return _header(b"RIFF", size + 36, _format_chunk(rate, channels, "16"), size)

    can_mend = file.seekable() and not file.tell()
    file.write(header(_ENDLESS))
    for block in blocks:
        file.write(_encoded(block, "16"))
        file.flush()
    if can_mend:
        size = file.tell() - len(header(0))
        file.seek(0)
        file.write(header(min(size, _ENDLESS)))
        file.seek(0, os.SEEK_END)


def quantised(samples: Samples, bits: int) -> "np.ndarray":
    """Round to the top `bits` of int32. Scales as reading does, so untouched samples stay."""
    full = 1 << bits - 1
    exact = samples.astype(np.float64) if bits > 24 else samples
    return np.clip(np.rint(exact * full), -full, full - 1).astype(np.int32) << 32 - bits


def _encoded(samples: Samples, depth: str) -> bytes:
    if depth == "float":
        return samples.astype("<f4").tobytes()
    whole = np.ascontiguousarray(quantised(samples, int(depth)), "<i4")
    if depth == "16":
        return bytes((whole >> 16).astype("<i2").data)
    return whole.view(np.uint8).reshape(-1, 4)[:, -_BYTES[depth] :].tobytes()


def _header(kind: bytes, total: int, chunks: bytes, size: int) -> bytes:
    return kind + struct.pack("<I", total) + b"WAVE" + chunks + b"data" + struct.pack("<I", size)


def _format_chunk(rate: int, channels: int, depth: str) -> bytes:
    code, step = 3 if depth == "float" else 1, channels * _BYTES[depth]
    fields = struct.pack("<HHIIHH", code, channels, rate, rate * step, step, 8 * _BYTES[depth])
    return _chunk(b"fmt ", fields)


def _marker_chunks(markers: Sequence[Marker]) -> bytes:
    """Return a `cue ` chunk and its labels. Even in RF64, a cue's frame has only 32 bits."""
    numbered = [(n, *marker) for n, marker in enumerate(markers, 1) if marker.frame < 1 << 32]
    if not numbered:
        return b""
    cues = (struct.pack("<II4sIII", n, frame, b"data", 0, 0, frame) for n, frame, _ in numbered)
    labels = (_chunk(b"labl", struct.pack("<I", n) + _text(label)) for n, _, label in numbered)
    cue_chunk = _chunk(b"cue ", struct.pack("<I", len(numbered)) + b"".join(cues))
    return cue_chunk + _chunk(b"LIST", b"adtl" + b"".join(labels))


def _chunk(name: bytes, body: bytes) -> bytes:
    return name + struct.pack("<I", len(body)) + body + bytes(len(body) % 2)


def _text(text: str) -> bytes:
    return text.replace("\0", "").encode("utf-8", "replace") + b"\0"
