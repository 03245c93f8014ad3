"""Encoding MP3 and M4A through FFmpeg (PyAV). It is slow to import, so import it where used."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import IO

import av
import numpy as np

from engine.speech.arrays import Samples

# LAME's quality 4 with a variable bit rate. FFmpeg counts quality in steps of 118.
_VARIABLE = {"flags": "+qscale", "global_quality": str(4 * 118)}
_LAYOUTS = ("mono", "stereo", "3.0", "4.0", "5.0", "5.1", "6.1", "7.1")


def encode(
    file: IO[bytes],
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
