"""Writing audio files: which formats there are, and what each can hold."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import chain
from pathlib import Path
from typing import IO, Any, NamedTuple

import numpy as np
import soundfile

from engine.formats.audio.limits import MAX_CHANNELS
from engine.formats.audio.metadata import NO_METADATA, Metadata
from engine.formats.audio.wav_writing import quantised, write_wav
from engine.formats.files import replacing
from engine.speech.arrays import Samples
from engine.speech.audio import Audio, Sound
from engine.speech.audio import blocks as blocks_of
from engine.speech.errors import EntonaError, Progress, ignore

DEPTHS = ("16", "24", "32", "float")
"""The depths of samples, from the lowest to the highest."""

_BLOCK = 1 << 16  # frames; libsndfile's Vorbis encoder overflows its stack on very long writes
_MPEG_RATES = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
_MP3_BIT_RATES = {  # kbit/s, from this sample rate up
    32000: (32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320),
    16000: (8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160),
    8000: (8, 16, 24, 32, 40, 48, 56, 64),
}
_AAC_BITS = (0.5, 2.0, 4.0)  # for each sample: the least, the default and the most
_TRIAL_PARTS, _TRIAL_SECONDS = 10, 2  # of a sound, on which Vorbis's qualities are tried
_LIBSNDFILE_TAGS = {"track": "tracknumber"} | {
    name: name for name in ("title", "artist", "album", "genre", "date", "comment", "copyright")
}


class Container(NamedTuple):
    """A kind of file, with its depths and sample rates. A lossy one has no depths."""

    format: str
    depths: tuple[str, ...] = ()
    rates: tuple[int, ...] = ()
    most_channels: int = MAX_CHANNELS

    def depth_for(self, source: str) -> str:
        """Return the depth that loses the least of a source's, or "" for a lossy format."""
        return source if source in self.depths else "".join(self.depths[-1:])

    def rate_for(self, source: int) -> int:
        """Return the lowest sample rate that loses nothing of a source's, or else the highest."""
        rates = self.rates or (source,)
        return next((rate for rate in rates if rate >= source), rates[-1])


CONTAINERS = {
    ".wav": Container("WAV", DEPTHS),
    ".flac": Container("FLAC", DEPTHS[:2], most_channels=8),
    ".ogg": Container("OGG"),
    ".mp3": Container("MP3", (), _MPEG_RATES, 2),
    ".m4a": Container("M4A", (), (*_MPEG_RATES, 64000, 88200, 96000), 8),
}


def container_for(path: Path, depth: str = "", bit_rate: int | None = None) -> Container:
    """Return the format that a file's suffix names, or refuse a depth or bit rate that it lacks."""
    container = CONTAINERS.get(path.suffix.lower())
    if container is None:
        raise EntonaError(
            "Cannot write {path}: end its name in {containers}.",
            path=path,
            containers=", ".join(CONTAINERS),
        )
    if depth and depth not in container.depths:
        raise EntonaError(
            "Cannot write {path} at depth {depth}: that format takes {depths}."
            if container.depths
            else "Cannot write {path} at depth {depth}: a lossy format has a bit rate instead.",
            path=path,
            depth=depth,
            depths=", ".join(container.depths),
        )
    if bit_rate is not None and container.depths:
        raise EntonaError(
            "Cannot write {path} at a bit rate: only Ogg, MP3 and M4A have one.", path=path
        )
    return container


def check_format(path: Path, rate: int, channels: int, bit_rate: int | None = None) -> None:
    """Refuse a sample rate, number of channels or bit rate that the file's format cannot have."""
    container = container_for(path, bit_rate=bit_rate)
    if channels > container.most_channels or container.rate_for(rate) != rate:
        raise _format_error(path, rate, channels)
    if bit_rate is not None and container.format == "MP3":
        allowed = next(each for lowest, each in _MP3_BIT_RATES.items() if rate >= lowest)
        if bit_rate not in allowed:
            raise EntonaError(
                "Cannot write {path} at {bit_rate} kbit/s: at {rate} Hz, MP3 takes {allowed}.",
                path=path,
                bit_rate=bit_rate,
                rate=rate,
                allowed=", ".join(map(str, allowed)),
            )
    if bit_rate is not None and container.format == "M4A":
        least, _, most = _aac_bit_rates(rate, channels)
        _check_bit_rate(path, bit_rate, rate, least, most)


def write_audio(
    path: Path, blocks: Sequence[Samples], rate: int, channels: int, depth: str = ""
) -> None:
    """Write blocks of samples that are in memory, as `write_sound` does."""
    samples = np.concatenate(blocks).reshape(-1, channels)
    write_sound(path, Audio(samples, rate), depth)


def write_sound(
    path: Path,
    sound: Sound,
    depth: str = "",
    bit_rate: int | None = None,
    metadata: Metadata = NO_METADATA,
    progress: Progress = ignore,
) -> None:
    """Write the format that the suffix names, by default in 16 bits. `bit_rate` is in kbit/s.

    Integer depths round, and clip at full scale.
    """
    kind, rate, channels = container_for(path, depth).format, sound.rate, sound.channels
    check_format(path, rate, channels, bit_rate)

    def blocks() -> Iterator[Samples]:
        for index, block in enumerate(blocks_of(sound, _BLOCK)):
            progress(index * _BLOCK / sound.frames)
            yield block

    try:
        compression = _vorbis_level(path, sound, bit_rate) if kind == "OGG" and bit_rate else None
        with replacing(path) as temporary, _watched(temporary) as file:
            if kind == "WAV":
                write_wav(file, blocks(), sound.frames, rate, channels, depth or "16", metadata)
            elif kind == "FLAC":
                _write_flac(file, blocks(), sound, int(depth or "16"), metadata.tags)
            elif kind == "OGG":
                _write_vorbis(file, blocks(), sound, compression, metadata.tags)
            else:
                from engine.formats.audio.ffmpeg_writing import encode

                codec = "aac" if kind == "M4A" else "libmp3lame"
                usual = _aac_bit_rates(rate, channels)[1] if kind == "M4A" else None
                encode(file, blocks(), rate, channels, codec, bit_rate or usual, metadata.tags)
    except (soundfile.LibsndfileError, AssertionError) as error:
        raise _format_error(path, rate, channels) from error


def _format_error(path: Path, rate: int, channels: int) -> EntonaError:
    return EntonaError(
        "Cannot write {path}: {format} cannot hold {channels} channels at {rate} Hz.",
        path=path,
        format=container_for(path).format,
        channels=channels,
        rate=rate,
    )


def _check_bit_rate(path: Path, bit_rate: int, rate: int, least: int, most: int) -> None:
    if not least <= bit_rate <= most:
        raise EntonaError(
            "Cannot write {path} at {bit_rate} kbit/s: this sound at {rate} Hz can have from "
            "{least} to {most}.",
            path=path,
            bit_rate=bit_rate,
            rate=rate,
            least=least,
            most=most,
        )


def _aac_bit_rates(rate: int, channels: int) -> list[int]:
    return [round(bits * min(rate, 48_000) * channels / 1000) for bits in _AAC_BITS]


def _write_flac(
    file: IO[bytes], blocks: Iterable[Samples], like: Sound, bits: int, tags: Mapping[str, str]
) -> None:
    with soundfile.SoundFile(
        file, "w", like.rate, like.channels, f"PCM_{bits}", format="FLAC"
    ) as output:
        _write_tagged(output, (quantised(block, bits) for block in blocks), tags)


def _write_vorbis(
    file: IO[bytes],
    blocks: Iterable[Samples],
    like: Sound,
    level: float | None,
    tags: Mapping[str, str],
) -> None:
    with soundfile.SoundFile(
        file, "w", like.rate, like.channels, "VORBIS", format="OGG", compression_level=level
    ) as output:
        _write_tagged(output, blocks, tags)


def _write_tagged(
    output: soundfile.SoundFile, blocks: Iterable["np.ndarray"], tags: Mapping[str, str]
) -> None:
    for name, text in tags.items():
        if name in _LIBSNDFILE_TAGS:
            setattr(output, _LIBSNDFILE_TAGS[name], text)
    for block in blocks:
        output.write(block)


def _vorbis_level(path: Path, sound: Sound, bit_rate: int) -> float:
    """Find the compression level that gives a bit rate, as libsndfile can set only the level."""
    size = _TRIAL_SECONDS * sound.rate
    step = max(sound.frames // _TRIAL_PARTS, size)
    parts = [sound.read(at, min(at + size, sound.frames)) for at in range(0, sound.frames, step)]
    seconds = max(sum(map(len, parts)), 1) / sound.rate

    def bytes_of(trial: Sequence[Samples], level: float) -> int:
        blocks = chain.from_iterable(blocks_of(Audio(part, sound.rate), _BLOCK) for part in trial)
        _write_vorbis(file := io.BytesIO(), blocks, sound, level, {})
        return len(file.getvalue())

    def reached(level: float) -> float:
        headers = bytes_of([np.zeros((1, sound.channels), np.float32)], level)
        return (bytes_of(parts, level) - headers) / seconds / 125

    low, high = 0.0, 1.0
    _check_bit_rate(path, bit_rate, sound.rate, round(reached(high)), round(reached(low)))
    for _ in range(5):
        middle = (low + high) / 2
        low, high = (middle, high) if reached(middle) > bit_rate else (low, middle)
    return (low + high) / 2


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
    """libsndfile does not report that the last blocks of FLAC or Ogg were not written."""
    with _WatchedFile(path, "w+") as file:
        try:
            yield file
        finally:
            if file.error:
                raise file.error
