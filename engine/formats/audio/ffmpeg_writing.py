"""Encoding MP3 and M4A through FFmpeg (PyAV). It is slow to import, so import it where used."""

import re
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import BinaryIO

import av
import numpy as np

from engine.formats.audio.containers.tags import skip_tags
from engine.formats.audio.sections import read_at
from engine.speech.arrays import Samples

# LAME's quality 4 with a variable bit rate. FFmpeg counts quality in steps of 118.
_VARIABLE = {"flags": "+qscale", "global_quality": str(4 * 118)}
_TAG_BYTES = 192  # of the first MP3 frame, which holds the Xing header and the LAME tag
_PADDING_AT, _CHECKSUM_AT = 141, 154  # bytes from the start of the Xing header
_LAYOUTS = ("mono", "stereo", "3.0", "4.0", "5.0", "5.1", "6.1", "7.1")


def encode(
    file: BinaryIO,
    blocks: Iterable[Samples],
    rate: int,
    channels: int,
    codec: str,
    bit_rate: int | None,
    tags: Mapping[str, str],
) -> None:
    """Write "aac" in MP4 or "libmp3lame" in MP3, at `bit_rate` kbit/s.

    Both files state the encoder's delay and padding, so they decode to the same frames.
    """
    # MP4 states its length in the movie's time scale, which is otherwise milliseconds.
    muxer, options = ("ipod", {"movie_timescale": str(rate)}) if codec == "aac" else ("mp3", {})
    layout, done = _LAYOUTS[channels - 1], 0
    with av.open(file, "w", muxer, container_options=options) as container:
        container.metadata.update(tags)
        stream = container.add_stream(codec, rate, {} if bit_rate else _VARIABLE, layout=layout)
        assert isinstance(stream, av.AudioStream)
        stream.bit_rate = 1000 * (bit_rate or 0)
        for block in blocks:
            planes = np.ascontiguousarray(block.T, np.float32)
            frame = av.AudioFrame.from_ndarray(planes, "fltp", layout)
            frame.sample_rate, frame.time_base, frame.pts = rate, Fraction(1, rate), done
            container.mux(stream.encode(frame))
            done += len(block)
        container.mux(stream.encode(None))
    if codec != "aac":
        _mend_padding(file, done, rate)


def _mend_padding(file: BinaryIO, frames: int, rate: int) -> None:
    """State an MP3's padding in its LAME tag. FFmpeg counts only that of the last packet."""
    start = skip_tags(file, 0)
    head = bytearray(read_at(file, start, _TAG_BYTES))
    if xing := re.search(rb"Xing|Info", head):
        packets = int.from_bytes(head[xing.end() + 4 : xing.end() + 8])
        at, checksum_at = xing.start() + _PADDING_AT, xing.start() + _CHECKSUM_AT
        delay = int.from_bytes(head[at : at + 3]) >> 12
        padding = packets * (1152 if rate >= 32_000 else 576) - delay - frames
        head[at : at + 3] = (delay << 12 | padding & 0xFFF).to_bytes(3)
        head[checksum_at : checksum_at + 2] = _crc16(head[:checksum_at]).to_bytes(2)
        file.seek(start)
        file.write(head)


def _crc16(data: bytearray) -> int:
    value = 0
    for byte in data:
        value ^= byte
        for _ in range(8):
            value = value >> 1 ^ 0xA001 * (value & 1)
    return value
