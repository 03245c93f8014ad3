"""Audio files, through libsndfile."""

import io
import os
import re
import struct
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
import soundfile

from engine.formats.files import explained, replacing
from engine.speech.arrays import Samples
from engine.speech.audio import Audio, Sound, padded
from engine.speech.errors import EntonaError, Notify, ignore

SUFFIXES = (".wav", ".flac", ".ogg", ".opus", ".mp3", ".aif", ".aiff", ".sph", ".nist", ".au")
RATES = range(4000, 384_001)
MAX_HOURS = 12
MAX_CHANNELS = 16
_MOST_IN_MEMORY = 16_000_000  # samples
_BLOCK = 1 << 16
_ENDLESS = 0x7FFF_F000  # bytes; some readers take the size to be signed
_STREAMED = 0x7F00_0000  # bytes; the least that programs write for an unknown size
_SIZES = re.compile(r"^ *(?:data|SSND) : (\d+) \(should be (\d+)\)", re.M)
_LOUDEST = 2.0**24  # some programs keep integers' scale in floats; far more overflows a power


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


class AudioFile:
    """A sound that stays on disk, and is read as it is needed."""

    def __init__(self, file: Path | IO[bytes], path: Path) -> None:
        self._path = path
        self._sound = soundfile.SoundFile(file)
        self._lock = threading.Lock()
        self.rate: int = self._sound.samplerate
        self.channels: int = self._sound.channels
        self.frames: int = self._sound.frames

    def read(self, start: int, stop: int) -> Samples:
        first, last = np.clip([start, stop], 0, self.frames).tolist()
        with self._lock, _decoding(self._path):
            self._sound.seek(first)
            samples = _read(self._sound, last - first)
        return samples if len(samples) == stop - start else padded(samples, start, stop)


def open_audio(path: Path, notify: Notify = ignore) -> Sound:
    """A short file is read into memory; a long one stays on disk."""
    with _opened(path) as sound:
        if sound.frames * sound.channels <= _MOST_IN_MEMORY:
            samples = _read(sound, sound.frames)
            if not len(samples):
                raise EntonaError(f"{path} holds no sound.")
            opened: Sound = Audio(samples, sound.samplerate)
        elif sound.subtype.startswith(("PCM", "FLOAT", "DOUBLE")):
            opened = AudioFile(path, path)
        else:
            opened = AudioFile(_decoded_copy(sound), path)
        if _is_cut_short(sound, opened.frames):
            notify(f"{path} is cut short; its first {opened.frames / opened.rate:.2f} s were read.")
        return opened


def _is_cut_short(sound: soundfile.SoundFile, frames_read: int) -> bool:
    """libsndfile reads what is left of such a file, and tells only its log."""
    if sizes := _SIZES.search(sound.extra_info):
        # A stream's header is written before its length is known, and so has the greatest.
        return int(sizes[2]) + 1 < int(sizes[1]) < _STREAMED
    if sound.format == "MP3":  # only a file with a Xing header states its length
        return bool(frames_read < 0.9 * sound.frames)
    return "lacks an end-of-stream" in sound.extra_info


def sample_rate(path: Path) -> int:
    with _opened(path) as sound:
        return int(sound.samplerate)


def seconds_in(path: Path) -> float:
    with _opened(path) as sound:
        return float(sound.frames / sound.samplerate)


def container_for(path: Path, depth: str = "") -> Container:
    container = CONTAINERS.get(path.suffix.lower())
    if container is None:
        raise EntonaError(f"Cannot write {path}: end its name in {', '.join(CONTAINERS)}.")
    if depth and depth not in container.depths:
        depths = " or ".join(container.depths) or "none"
        raise EntonaError(f"Cannot write {path} at depth {depth}: that format takes {depths}.")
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
                f"Cannot write {path}: {container.format} cannot hold "
                f"{channels} channels at {rate} Hz."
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


@contextmanager
def _decoding(path: Path) -> Iterator[None]:
    try:
        with explained(path, "read"):
            yield
    except soundfile.LibsndfileError as error:
        raise EntonaError(
            f"{path} is damaged or is not audio; Entona reads WAV, FLAC, Ogg, MP3, AIFF and NIST."
        ) from error


@contextmanager
def _opened(path: Path) -> Iterator[soundfile.SoundFile]:
    with _decoding(path):
        with path.open("rb") as file:  # libsndfile would not say why a file cannot be opened
            if not file.read(1):
                raise EntonaError(f"{path} is empty.")
        with soundfile.SoundFile(path) as sound:
            if sound.samplerate not in RATES or sound.channels > MAX_CHANNELS:
                raise EntonaError(
                    f"{path} has {sound.channels} channels at {sound.samplerate} Hz; Entona reads "
                    f"up to {MAX_CHANNELS} channels at {RATES[0]} to {RATES[-1]} Hz."
                )
            if sound.frames > MAX_HOURS * 3600 * sound.samplerate:
                raise EntonaError(f"{path} is damaged, or over the limit of {MAX_HOURS} hours.")
            yield sound


def _read(sound: soundfile.SoundFile, frames: int) -> Samples:
    samples: Samples
    if sound.subtype == "PCM_16":  # numpy converts several times as fast as libsndfile
        samples = sound.read(frames, "int16", always_2d=True).astype(np.float32)
        samples *= 2.0**-15
        return samples
    samples = sound.read(frames, "float32", always_2d=True)
    if sound.subtype in ("FLOAT", "DOUBLE") and not _peak(samples) <= _LOUDEST:
        samples[~np.isfinite(samples)] = 0
        if _peak(samples) > _LOUDEST:
            raise EntonaError(f"{sound.name} is damaged: it has samples far beyond full scale.")
    return samples


def _peak(samples: Samples) -> float:
    """NaN if any sample is."""
    return float(np.maximum(samples.max(initial=0), -samples.min(initial=0)))


def _decoded_copy(sound: soundfile.SoundFile) -> IO[bytes]:
    """Seeking in compressed audio is slow and inexact, so a long file is decoded once."""
    file = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115 (lives as long as its AudioFile)
    with soundfile.SoundFile(
        file, "w", sound.samplerate, sound.channels, "FLOAT", format="W64"
    ) as copy:
        while len(block := _read(sound, _BLOCK)):
            copy.write(block)
    file.seek(0)
    return file
