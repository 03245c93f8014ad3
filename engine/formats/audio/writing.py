"""Writing audio files, through libsndfile."""

import io
import os
import struct
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
import soundfile

from engine.formats.files import replacing
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError

_BLOCK = 1 << 16
_ENDLESS = 0x7FFF_F000  # bytes; some readers take the size to be signed


class Container(NamedTuple):
    """A kind of file, and libsndfile's encoding for each depth; the first is the default."""

    format: str
    depths: dict[str, str]
    rates: tuple[int, ...] = ()


CONTAINERS = {
    ".wav": Container("WAV", {"16": "PCM_16", "24": "PCM_24", "float": "FLOAT"}),
    ".flac": Container("FLAC", {"16": "PCM_16", "24": "PCM_24"}),
    ".ogg": Container("OGG", {"": "VORBIS"}),
    ".mp3": Container(
        "MP3",
        {"": "MPEG_LAYER_III"},
        (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000),
    ),
}


def container_for(path: Path, depth: str = "") -> Container:
    container = CONTAINERS.get(path.suffix.lower())
    if container is None:
        raise EntonaError(
            "Cannot write {path}: end its name in {containers}.",
            path=path,
            containers=", ".join(CONTAINERS),
        )
    if depth and depth not in container.depths:
        depths = " or ".join(container.depths) or "none"
        raise EntonaError(
            "Cannot write {path} at depth {depth}: that format takes {depths}.",
            path=path,
            depth=depth,
            depths=depths,
        )
    return container


def write_audio(
    path: Path, blocks: Iterable[Samples], rate: int, channels: int, depth: str = ""
) -> None:
    """Writes the format that the suffix names. Integer depths round, and clip at full scale."""
    container = container_for(path, depth)
    encoding = container.depths[depth or next(iter(container.depths))]
    with replacing(path) as temporary, _watched(temporary) as file:
        try:
            with soundfile.SoundFile(
                file, "w", rate, channels, encoding, format=container.format
            ) as sound:
                for block in blocks:
                    # libsndfile's Vorbis encoder overflows its stack on very long writes.
                    for start in range(0, len(block), _BLOCK):
                        sound.write(_quantised(block[start : start + _BLOCK], encoding))
        except (soundfile.LibsndfileError, AssertionError) as error:
            raise EntonaError(
                "Cannot write {path}: {format} cannot hold {channels} channels at {rate} Hz.",
                path=path,
                format=container.format,
                channels=channels,
                rate=rate,
            ) from error


class _WatchedFile(io.FileIO):
    """Keeps the error of a failed write, as none can be raised through libsndfile."""

    error: OSError | None = None

    def write(self, data: Any) -> int:
        done = 0
        try:
            while done < len(data):
                done += super().write(data[done:])
        except OSError as error:
            self.error = error
        return done


@contextmanager
def _watched(path: Path) -> Iterator[_WatchedFile]:
    """libsndfile does not report that the last blocks of FLAC, Ogg or MP3 were not written."""
    with _WatchedFile(path, "w+") as file:
        try:
            yield file
        finally:
            if file.error:
                raise file.error


def stream_wav(file: IO[bytes], blocks: Iterable[Samples], rate: int, channels: int) -> None:
    """16-bit WAV, sent as it is made. Its length is unknown, so the header gives the greatest."""
    layout = struct.pack("<IHHIIHH", 16, 1, channels, rate, 2 * channels * rate, 2 * channels, 16)

    def header(size: int) -> bytes:
        sizes = struct.pack("<I", size + 36), struct.pack("<I", size)
        return b"RIFF" + sizes[0] + b"WAVEfmt " + layout + b"data" + sizes[1]

    can_mend = file.seekable() and not file.tell()
    file.write(header(_ENDLESS))
    for block in blocks:
        file.write((_quantised(block, "PCM_16") >> 16).astype("<i2").tobytes())
        file.flush()
    if can_mend:
        size = file.tell() - len(header(0))
        file.seek(0)
        file.write(header(min(size, _ENDLESS)))
        file.seek(0, os.SEEK_END)


def _quantised(samples: Samples, encoding: str) -> "np.ndarray":
    """Scales as reading does, so that untouched samples are written back as they were."""
    if not encoding.startswith("PCM"):
        return samples
    bits = int(encoding[-2:])
    full = 1 << bits - 1
    return np.clip(np.rint(samples * full), -full, full - 1).astype(np.int32) << 32 - bits
