"""A checksum of a file's sound, which its name, date and tags do not affect."""

import zlib
from collections.abc import Iterable
from pathlib import Path

from engine.formats.audio.decoded_cache import cached_analysis
from engine.formats.audio.reading import audio_streams, encoded_packets
from engine.formats.audio.selection import AudioSelection
from engine.speech.audio import Sound, blocks
from engine.speech.errors import EntonaError, Progress, ignore

# Every decoder gives the same samples for a codec whose name has one of these in it.
_EXACT = ("pcm", "float", "double", "law", "flac", "alac", "ape", "tta", "wavpack", "lossless")
_BLOCK_FRAMES = 1 << 16


def fingerprint(
    path: Path, sound: Sound, selection: AudioSelection, progress: Progress = ignore
) -> str:
    """Return the fingerprint of `sound`, which has just been opened from `path`.

    Decoders of lossy formats round differently from one computer to another, so for those it is a
    checksum of the encoded packets.
    """

    def measure() -> str:
        streams, number = audio_streams(path), selection.stream
        stream = streams[number - 1] if number else next(s for s in streams if s.is_default)
        if any(name in stream.codec for name in _EXACT):
            return samples_checksum(sound, progress)
        try:
            return f"packets-{_crc32(encoded_packets(path, number))}"
        except EntonaError:  # a rare format, which only libsndfile reads
            return samples_checksum(sound, progress)

    return cached_analysis(sound, f"fingerprint1-{sound.frames}", measure)


def samples_checksum(sound: Sound, progress: Progress = ignore) -> str:
    """Return a checksum of the samples that `sound` gives now."""

    def chunks() -> Iterable[memoryview]:
        for index, block in enumerate(blocks(sound, _BLOCK_FRAMES)):
            progress(index * _BLOCK_FRAMES / sound.frames)
            yield block.astype("<f4", order="C", copy=False).data

    return f"samples-{_crc32(chunks())}"


def _crc32(chunks: Iterable[bytes | memoryview]) -> str:
    value = 0
    for chunk in chunks:
        value = zlib.crc32(chunk, value)
    return f"{value:08x}"
