"""Decoding through FFmpeg (PyAV). Importing it is slow, so import this module where it is used."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import av
import numpy as np
from av.container import InputContainer

from engine.formats.audio.errors import UndecodableError, drm_error
from engine.formats.audio.limits import check_limits, finite_samples
from engine.formats.audio.sections import Block, Section, SectionFile
from engine.formats.audio.selection import AudioStream, check_stream
from engine.speech.arrays import Samples
from engine.speech.errors import EntonaError, Message

# These formats store the time of each packet. In the others, FFmpeg only adds up lengths.
_TIMED_DEMUXERS = {"mov", "matroska", "ogg", "asf", "avi", "flv", "mpeg", "mpegts", "flac", "mxf"}
_DEMUXERS = _TIMED_DEMUXERS | {
    *("aac", "ac3", "aiff", "amr", "ape", "au", "caf", "dss", "dts", "eac3", "loas", "mp3"),
    *("nistsphere", "rm", "shn", "tta", "w64", "wav", "wv"),
}
# FFmpeg can follow playlists and references to other files and to URLs. It gets an open file, no
# demuxer for playlists, and no protocol with which to open anything else.
_OPTIONS = {"format_whitelist": ",".join(sorted(_DEMUXERS)), "protocol_whitelist": "none"}
_BLOCK_FRAMES = 1 << 16
_ROUNDING = 0.002  # seconds; Matroska keeps times in milliseconds
_JITTER = 0.05  # seconds by which timestamps may be off without there being a gap
_LONGEST_GAP = 600.0  # seconds; a longer one is taken for a clock that was reset
_MOST_SILENCE = 3600.0  # seconds in all gaps together
_MISSING_END = 0.5  # seconds under the stated length, from which a file counts as cut short


class Decoder:
    """Decodes one audio stream of a section, with silence for the gaps in its timestamps.

    After `blocks` has ended, the attributes tell what was wrong with the stream.
    """

    def __init__(
        self, container: InputContainer, file: SectionFile, path: Path, number: int | None
    ) -> None:
        self._container, self._file, self._path = container, file, path
        self._format = container.format.name.partition(",")[0]
        self.streams = _audio_streams(container)
        if not self.streams:
            video = Message(", only video") if container.streams.video else ""
            raise EntonaError("{path} has no audio stream{video}.", path=path, video=video)
        check_stream(path, number, len(self.streams))
        self.chosen = (
            self.streams[number - 1] if number else next(s for s in self.streams if s.is_default)
        )
        self._stream = container.streams.audio[self.chosen.number - 1]
        self.is_damaged = self.is_cut_short = self.has_closed_gap = False
        self.gap_seconds = 0.0
        # Time 0 is where the first stream starts, so sound that starts after the picture is late.
        self._origin = max((container.start_time or 0) / av.time_base, 0)
        self._seconds = self._silence = 0.0
        self._follows_error = False

    @property
    def depth(self) -> str:
        """The depth of its samples. Lossy codecs decode to floats, but count as 16 bits."""
        if self.chosen.codec.startswith("pcm_f"):
            return "float"
        if self.chosen.codec.startswith("pcm_s32"):
            return "32"
        samples = self._stream.format if _has_decoder(self._stream) else None
        return "24" if samples and samples.name.startswith("s32") else "16"

    def _check_decodable(self) -> None:
        if "enc_key_id" in self._stream.metadata:
            raise drm_error(self._path)
        if not _has_decoder(self._stream):
            raise EntonaError(
                "{path} has audio in a codec that Entona cannot decode; export it as WAV from a "
                "program that plays it.",
                path=self._path,
            )
        if self._format == "mov" and self.chosen.rate:  # whose index lists every packet
            frames = round((self.stated_seconds() or 0) * self.chosen.rate)
            check_limits(self._path, self.chosen.rate, self.chosen.channels, frames)

    def stated_seconds(self) -> float | None:
        """When the stream ends according to the header, if the header is one that knows."""
        stream, container = self._stream, self._container
        if self._format == "matroska":
            if tag := re.fullmatch(r"(\d+):(\d+):(\d+\.?\d*)", stream.metadata.get("DURATION", "")):
                return 3600 * int(tag[1]) + 60 * int(tag[2]) + float(tag[3]) - self._origin
            is_stated = len(container.streams) == 1 and not stream.duration and container.duration
            return (container.duration or 0) / av.time_base - self._origin if is_stated else None
        if self._format in ("mov", "flac", "asf") and stream.duration and stream.time_base:
            return (
                float(((stream.start_time or 0) + stream.duration) * stream.time_base)
                - self._origin
            )
        return None

    def blocks(self) -> Iterator[Block]:
        self._check_decodable()
        batch: list[Samples] = []
        batch_format, batch_frames = (0, 0), 0
        for frame in self._frames():
            samples, gap = _samples_of(frame), self._gap_before(frame)
            frame_format = frame.sample_rate, samples.shape[1]
            if batch and (gap or frame_format != batch_format or batch_frames >= _BLOCK_FRAMES):
                yield self._block(np.concatenate(batch), batch_format[0])
                batch, batch_frames = [], 0
            if not batch:
                batch_format = frame_format
                check_limits(self._path, *frame_format)
            for start in range(0, gap, _BLOCK_FRAMES):
                shape = min(gap - start, _BLOCK_FRAMES), samples.shape[1]
                yield self._block(np.zeros(shape, np.float32), frame.sample_rate)
            batch.append(samples)
            batch_frames += len(samples)
            self._seconds += (gap + len(samples)) / frame.sample_rate
        if not batch:
            raise UndecodableError
        excess = self._seconds - (self.stated_seconds() or 0)
        if self._format == "mov" and 0 < (padding := round(excess * batch_format[0])) < len(
            batch[-1]
        ):
            batch[-1] = batch[-1][:-padding]  # the encoder filled up its last frame
        yield self._block(np.concatenate(batch), batch_format[0])
        # The length of a WMA file that was streamed is only FFmpeg's guess.
        self.is_cut_short = excess < -_MISSING_END and self._format != "asf"

    def packets(self) -> Iterator[bytes]:
        """The stream's packets, not decoded, as far as they can be read."""
        with suppress(av.FFmpegError, IndexError):
            yield from map(bytes, self._container.demux(self._stream))

    def _block(self, samples: Samples, rate: int) -> Block:
        done = min(self._file.tell() / self._file.size, 1)
        return Block(finite_samples(samples, self._path), rate, done)

    def _frames(self) -> Iterator[av.AudioFrame]:
        """The decoded frames, without those of damaged packets."""
        if self.chosen.codec == "flac":  # whose checksums FFmpeg otherwise ignores
            self._stream.codec_context.options = {"err_detect": "crccheck+explode"}
        try:
            for packet in self._container.demux(self._stream):
                try:
                    frames = self._stream.decode(packet)
                except av.FFmpegError:
                    self._follows_error = True
                    continue
                yield from (frame for frame in frames if frame.samples and frame.sample_rate)
        except (av.FFmpegError, IndexError):  # PyAV's error for a stream that appears midway
            self.is_damaged |= self._file.tell() < self._file.size

    def _starts_late(self) -> bool:
        start = (self._stream.start_time or 0) * (self._stream.time_base or 0)
        return start > self._origin + _ROUNDING

    def _gap_before(self, frame: av.AudioFrame) -> int:
        """How many frames of silence put `frame` at its timestamp."""
        follows_error, self._follows_error = self._follows_error, False
        # Recorders often cut the first and last packets, so only errors between sound count.
        self.is_damaged |= follows_error and self._seconds > 0
        if frame.time is None or not (follows_error or self._format in _TIMED_DEMUXERS):
            return 0
        gap, is_first = frame.time - self._origin - self._seconds, not self._seconds
        if is_first and not (follows_error or self._starts_late()):
            self._origin = frame.time  # the difference is the decoder's delay
            return 0
        if abs(gap) < (_ROUNDING if follows_error or is_first else _JITTER):
            return 0
        if 0 < gap <= _LONGEST_GAP and self._silence + gap <= _MOST_SILENCE:
            self._silence += gap
            self.gap_seconds += 0 if is_first or follows_error else gap
            return round(gap * frame.sample_rate)
        if gap > 0 or gap < -1:  # the clock has jumped, so count on from here
            self.has_closed_gap |= gap > 0
            self._origin += gap
        return 0


@contextmanager
def opened(path: Path, section: Section, stream: int | None) -> Iterator[Decoder]:
    """A decoder for the audio stream with the number `stream`, or for the default one."""
    options = _OPTIONS | ({"ignore_length": "1"} if section.demuxer == "wav" else {})
    with SectionFile(path, section) as file:
        try:
            with av.open(
                file, "r", section.demuxer, container_options=options, metadata_errors="replace"
            ) as container:
                yield Decoder(container, file, path, stream)
        except av.FFmpegError as error:
            raise UndecodableError from error
        finally:
            file.check()


def tags_of(path: Path) -> dict[str, str]:
    """The tags that FFmpeg finds in a file, with surrogates for bytes that are not UTF-8."""
    with (
        SectionFile(path, Section(0, path.stat().st_size)) as file,
        suppress(av.FFmpegError),
        av.open(file, "r", container_options=_OPTIONS, metadata_errors="surrogateescape") as found,
    ):
        # In other formats, a stream's title names the track and not the work.
        streams = found.streams.audio[:1] if found.format.name == "ogg" else ()
        return {
            key: text for each in streams for key, text in each.metadata.items()
        } | found.metadata
    return {}


def _audio_streams(container: InputContainer) -> list[AudioStream]:
    streams = container.streams.audio
    default = max(
        streams,
        key=lambda s: (_has_decoder(s), bool(s.disposition & av.stream.Disposition.default)),
        default=None,
    )
    return [
        AudioStream(
            number,
            stream.codec_context.codec.canonical_name if _has_decoder(stream) else "unknown codec",
            stream.codec_context.channels if _has_decoder(stream) else 0,
            stream.codec_context.sample_rate if _has_decoder(stream) else 0,
            "" if stream.language == "und" else stream.language or "",
            stream.metadata.get("title") or stream.metadata.get("name", ""),
            stream is default,
        )
        for number, stream in enumerate(streams, 1)
    ]


def _has_decoder(stream: av.AudioStream) -> bool:
    return stream.codec_context is not None


def _samples_of(frame: av.AudioFrame) -> Samples:
    """The frame as float32 (frames, channels), with full scale at 1."""
    array = frame.to_ndarray()
    array = array.T if frame.format.is_planar else array.reshape(frame.samples, -1)
    if array.dtype.kind == "f":
        return array.astype(np.float32, copy=False)
    scaled: Samples = array.astype(np.float32)
    scaled /= 1 << 8 * array.itemsize - 1
    return scaled - 1 if array.dtype.kind == "u" else scaled
