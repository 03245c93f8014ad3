"""Opening an audio file as a sound, and asking about one without decoding it."""

import stat
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import numpy as np

from engine.formats.audio import decoded_cache, libsndfile
from engine.formats.audio.containers import flac, mp3, mp4, ogg, pcm, wma
from engine.formats.audio.decoding import Decoding, SectionRejectedError, length_warnings
from engine.formats.audio.errors import UndecodableError
from engine.formats.audio.identify import identify, unreadable_error
from engine.formats.audio.libsndfile import AudioFile
from engine.formats.audio.limits import check_limits
from engine.formats.audio.metadata import BroadcastExtension, Metadata, kept_tags
from engine.formats.audio.sections import Contents, Section
from engine.formats.audio.selection import (
    DEFAULT_SELECTION,
    AudioSelection,
    AudioStream,
    check_channel,
    check_stream,
)
from engine.formats.files import explain_os_errors
from engine.formats.inputs import note_inputs
from engine.speech.arrays import Samples
from engine.speech.audio import Audio, Excerpt, Sound
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore

_MOST_IN_MEMORY = 16_000_000  # samples
_CONTAINERS = {
    **dict.fromkeys(("WAV", "AIFF", "CAF", "AU"), pcm.contents),
    "FLAC": flac.contents,
    "MP3": mp3.contents,
    "MP4": mp4.contents,
    "Ogg": ogg.contents,
    "WMA": wma.contents,
}
_MOST_PADDING = 0.05  # seconds by which versions of FFmpeg may differ on where a sound ends
_COMPARED_FRAMES = 1 << 16
_ALIKE = 1e-3  # of full scale; two decoders of one format differ by far less


def open_audio(
    path: Path,
    notify: Notify = ignore,
    progress: Progress = ignore,
    selection: AudioSelection = DEFAULT_SELECTION,
) -> Sound:
    """All the sound of an audio or video file, whose format is told from its content.

    A short sound is read into memory. A long one stays on disk, decoded into the cache if it is
    compressed; `progress` follows that decoding, and may raise to cancel it.
    """
    with _reading(path) as file:
        key = decoded_cache.cache_key(path, selection.stream)
        sound, warnings = decoded_cache.load(key, path) or _read(
            path, _contents(file, path), key, selection.stream, progress
        )
    check_channel(path, selection.channel, sound.channels)
    for warning in warnings:
        notify(Message("{path} {warning}", path=path, warning=warning))
    if selection.channel is None:
        return sound
    if isinstance(sound, AudioFile):
        return sound.channel(selection.channel - 1)
    return Audio(sound.samples[:, selection.channel - 1, None].copy(), sound.rate)


def reopen_audio(
    path: Path,
    rate: int,
    frames: int,
    progress: Progress = ignore,
    selection: AudioSelection = DEFAULT_SELECTION,
) -> Sound | None:
    """The sound that a project recorded as `frames` at `rate`, or None if the file has another.

    Entona 0.1 read a file only as far as its header said. For a length that was found that way,
    this gives the whole sound if it begins with that part, and otherwise the part as it was read.
    """
    sound = open_audio(path, ignore, progress, selection)
    if (sound.rate, sound.frames) == (rate, frames):
        return sound
    part = _read_by_header(path, progress) if selection == DEFAULT_SELECTION else None
    if part and (part.rate, part.frames) == (rate, frames):
        return sound if _begins_with(sound, part) else part
    is_near = sound.rate == rate and abs(sound.frames - frames) <= _MOST_PADDING * rate
    return Excerpt(sound, 0, frames) if is_near and _needs_ffmpeg(path) else None


def audio_streams(path: Path) -> list[AudioStream]:
    """The audio streams that `AudioSelection.stream` chooses from."""
    with _reading(path) as file:
        section = _contents(file, path).sections[0]
        if section.use_libsndfile:
            with suppress(UndecodableError), libsndfile.opened(path, section) as sound:
                return [AudioStream(1, sound.subtype.lower(), sound.channels, sound.samplerate)]
        from engine.formats.audio import ffmpeg

        with ffmpeg.opened(path, section, None) as decoder:
            return decoder.streams


def encoded_packets(path: Path, stream: int | None) -> Iterator[bytes]:
    """The packets of an audio stream as they are stored, without the file's headers and tags."""
    from engine.formats.audio import ffmpeg

    with _reading(path) as file:
        for section in _contents(file, path).sections:
            with ffmpeg.opened(path, section, stream) as decoder:
                yield from decoder.packets()


def depth_of(path: Path, stream: int | None = None) -> str:
    """The lowest of `DEPTHS` that holds a file's samples. For a lossy format it is "16"."""
    with _reading(path) as file:
        section = _contents(file, path).sections[0]
        if section.use_libsndfile:
            with suppress(UndecodableError), libsndfile.opened(path, section) as sound:
                return libsndfile.depth_of(sound)
        from engine.formats.audio import ffmpeg

        with ffmpeg.opened(path, section, stream) as decoder:
            return decoder.depth


def metadata_of(path: Path) -> Metadata:
    """A file's tags, and its Broadcast WAV fields if it has them."""
    from engine.formats.audio import ffmpeg

    with _reading(path) as file:
        name, start = identify(file)
        chunk = pcm.wav_chunk(file, start, b"bext") if name == "WAV" else b""
        broadcast = BroadcastExtension(chunk, sample_rate(path)) if chunk else None
        return Metadata(kept_tags(ffmpeg.tags_of(path)), broadcast)


def sample_rate(path: Path) -> int:
    """The rate of the default stream, from the file's header."""
    with _reading(path) as file:
        name, start = identify(file)
        if name in ("FLAC", "NIST"):  # spares the search for joined files
            section = Section(start, path.stat().st_size)
            with suppress(UndecodableError), libsndfile.opened(path, section) as sound:
                return int(sound.samplerate)
        stream = next(stream for stream in audio_streams(path) if stream.is_default)
        if not stream.rate:
            return open_audio(path).rate
    check_limits(path, stream.rate, stream.channels)
    return stream.rate


def seconds_in(path: Path) -> float:
    """The length of the default stream. It is decoded only if nothing else tells the length.

    For PCM and FLAC this is exact. For lossy formats it may count the encoder's padding, and for
    those that FFmpeg reads, an end that is missing.
    """
    with _reading(path) as file:
        lengths = [_seconds_in(path, section) for section in _contents(file, path).sections]
    if all(length and length > 0 for length in lengths):
        return sum(filter(None, lengths))
    sound = open_audio(path)
    return sound.frames / sound.rate


def _seconds_in(path: Path, section: Section) -> float | None:
    with suppress(UndecodableError):
        if section.use_libsndfile:
            with libsndfile.opened(path, section) as sound:
                return (libsndfile.stated_frames(sound) or 0) / int(sound.samplerate)
        if section.seconds or section.demuxer == "flac":  # whose header is known to be wrong
            return section.seconds
        from engine.formats.audio import ffmpeg

        with ffmpeg.opened(path, section, None) as decoder:
            return decoder.stated_seconds()
    return None


@contextmanager
def _reading(path: Path) -> Iterator[BinaryIO]:
    """The open file. Whatever prevents reading it becomes an error that names the cause."""
    note_inputs([path.absolute()])
    with explain_os_errors(path, "read"):
        mode = path.stat().st_mode
        if not stat.S_ISREG(mode):
            kind = Message("a directory") if stat.S_ISDIR(mode) else Message("a pipe or a device")
            raise EntonaError(
                "Cannot read {path}: it is {kind}; give an audio file.", path=path, kind=kind
            )
        with path.open("rb") as file:
            if not file.read(1):
                raise EntonaError("{path} is empty.", path=path)
            try:
                yield file
            except UndecodableError as error:
                raise unreadable_error(file, path) from error


def _contents(file: BinaryIO, path: Path) -> Contents:
    (name, start), stop = identify(file), path.stat().st_size
    if name == "MP4":
        mp4.check_playable(file, start, stop, path)
    if name == "WMA":
        wma.check_playable(file, start, stop, path)
    if name in _CONTAINERS and (found := _CONTAINERS[name](file, start, stop)).sections:
        return found
    # libsndfile knows some rare formats that have no signature here, such as VOC and IRCAM.
    return Contents([Section(start, stop, use_libsndfile=name in ("", "MP3", "NIST"))])


def _read(
    path: Path, contents: Contents, key: str, stream: int | None, progress: Progress
) -> tuple[Audio | AudioFile, list[Message]]:
    """The sound, and warnings that continue a sentence which begins with the file's name."""
    first = contents.sections[0]
    if contents.sections == [first] and (sound := _read_seekable(path, first, key)):
        check_stream(path, stream, 1)
        return sound, length_warnings(contents, sound.frames / sound.rate)
    decoding = Decoding(path, contents, stream, progress)
    while True:
        with suppress(SectionRejectedError):
            return _decoded(path, decoding, key), decoding.warnings


def _read_seekable(path: Path, section: Section, key: str) -> Audio | AudioFile | None:
    """The section's sound, if it is PCM or FLAC with a right header and so needs no cache."""
    if not section.use_libsndfile:
        return None
    with suppress(UndecodableError), libsndfile.opened(path, section) as sound:
        if not libsndfile.is_seekable(sound) or libsndfile.stated_frames(sound) is None:
            return None
        if not sound.frames:
            raise EntonaError("{path} holds no sound.", path=path)
        check_limits(path, sound.samplerate, sound.channels, sound.frames)
        if sound.frames * sound.channels > _MOST_IN_MEMORY:
            return AudioFile.of_section(path, section, key)
        if len(samples := libsndfile.read_frames(sound, sound.frames, path)) == sound.frames:
            return Audio(samples, sound.samplerate)
    return None


def _decoded(path: Path, decoding: Decoding, key: str) -> Audio | AudioFile:
    blocks, head, size = iter(decoding), deque[Samples](), 0
    for block in blocks:
        head.append(block)
        if (size := size + block.size) > _MOST_IN_MEMORY:
            break
    else:
        return Audio(np.ascontiguousarray(np.concatenate(head)), decoding.rate)
    emptying = (head.popleft() for _ in range(len(head)))
    try:
        return decoded_cache.store(
            key, path, chain(emptying, blocks), decoding.rate, decoding.warnings
        )
    except OSError:
        return decoded_cache.store_temporarily(key, path, decoding, decoding.rate)


def _read_by_header(path: Path, progress: Progress) -> Sound | None:
    """What libsndfile reads of the whole file, which ends where the first header says."""
    with explain_os_errors(path, "read"), suppress(UndecodableError):
        key = decoded_cache.cache_key(path, "by header")
        if cached := decoded_cache.load(key, path):
            return cached[0]
        contents = Contents([Section(0, path.stat().st_size, use_libsndfile=True)])
        return _decoded(path, Decoding(path, contents, None, progress, strict=False), key)
    return None


def _needs_ffmpeg(path: Path) -> bool:
    with _reading(path) as file:
        return not all(section.use_libsndfile for section in _contents(file, path).sections)


def _begins_with(sound: Sound, part: Sound) -> bool:
    """Judged by the end of `part`, where any shift between the two has built up."""
    if (sound.rate, sound.channels) != (part.rate, part.channels) or sound.frames < part.frames:
        return False
    span = max(part.frames - _COMPARED_FRAMES, 0), part.frames
    # The last frames of a decoder that stopped early may differ, so a few are let off.
    return bool(np.mean(np.abs(sound.read(*span) - part.read(*span)) > _ALIKE) < 0.05)
