"""Decoding all the sections of a file into one run of samples, at one rate."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby
from pathlib import Path

import numpy as np

from engine.formats.audio import libsndfile
from engine.formats.audio.errors import UndecodableError
from engine.formats.audio.limits import check_limits
from engine.formats.audio.sections import Block, Contents, Section
from engine.formats.audio.selection import check_stream
from engine.formats.files import explain_os_errors
from engine.speech.arrays import Samples
from engine.speech.errors import Message, Progress


class SectionRejectedError(Exception):
    """libsndfile gave up partway through a section. Iterate again, and FFmpeg will get it."""


class Decoding:
    """Iterating gives a file's samples, at the rate and with the channels of its first section.

    `rate` is known after the first block. `warnings` are complete after the last; each continues a
    sentence that begins with the file's name. Without `strict`, libsndfile's reading is final.
    """

    def __init__(
        self,
        path: Path,
        contents: Contents,
        stream: int | None,
        progress: Progress,
        *,
        strict: bool = True,
    ) -> None:
        self._path, self._stream, self._progress, self._strict = path, stream, progress, strict
        self._contents = self._faults = contents
        self._rejected: set[Section] = set()
        self.rate = self._channels = 0
        self.warnings: list[Message] = []

    def __iter__(self) -> Iterator[Samples]:
        frames, self._faults = 0, self._contents
        self.warnings.clear()
        with explain_os_errors(self._path, "read"):
            for rate, blocks in groupby(self._blocks(), lambda block: block.rate):
                for samples in self._converted(blocks, rate):
                    frames += len(samples)
                    check_limits(self._path, self.rate, self._channels, frames)
                    yield samples
        if not frames:
            raise UndecodableError
        self.warnings += length_warnings(self._faults, frames / self.rate)

    def _blocks(self) -> Iterator[Block]:
        sections = self._contents.sections
        for section in sections:
            try:
                for block in self._section_blocks(section):
                    position = section.start + block.done * (section.stop - section.start)
                    self._progress(position / sections[-1].stop)
                    self.rate = self.rate or block.rate
                    self._channels = self._channels or block.samples.shape[1]
                    yield block
            except UndecodableError:
                self._faults = self._faults._replace(is_damaged=True)

    def _section_blocks(self, section: Section) -> Iterator[Block]:
        if section.use_libsndfile and section not in self._rejected:
            has_begun = False
            try:
                for block in libsndfile.decode(self._path, section, strict=self._strict):
                    check_stream(self._path, self._stream, 1)
                    has_begun = True
                    yield block
                return
            except UndecodableError as error:
                if not self._strict:
                    raise
                self._rejected.add(section)
                if has_begun:
                    raise SectionRejectedError from error
        yield from self._ffmpeg_blocks(section)

    def _ffmpeg_blocks(self, section: Section) -> Iterator[Block]:
        from engine.formats.audio import ffmpeg

        if section.use_libsndfile and not self.rate:
            # FFmpeg gives all Opus at 48 kHz, but `sample_rate` tells the rate in its header.
            with suppress(UndecodableError), libsndfile.opened(self._path, section) as sound:
                self.rate = sound.samplerate
        with ffmpeg.opened(self._path, section, self._stream) as decoder:
            yield from decoder.blocks()
        self._faults = self._faults._replace(
            is_damaged=self._faults.is_damaged or decoder.is_damaged,
            is_cut_short=self._faults.is_cut_short or decoder.is_cut_short,
        )
        notes = []
        if len(decoder.streams) > 1 and self._stream is None:
            notes.append(
                Message(
                    "has {count} audio streams; stream {number} ({description}) was read. Choose "
                    "another with File › Stream and Channel, or --stream.",
                    count=len(decoder.streams),
                    number=decoder.chosen.number,
                    description=decoder.chosen.description,
                )
            )
        if decoder.gap_seconds:
            notes.append(
                Message(
                    "has gaps; they were filled with {seconds:.2f} s of silence.",
                    seconds=decoder.gap_seconds,
                )
            )
        if decoder.has_closed_gap:
            notes.append(
                Message("has a jump in its timestamps that is too long to fill with silence.")
            )
        self.warnings += [note for note in notes if note not in self.warnings]

    def _converted(self, blocks: Iterable[Block], rate: int) -> Iterator[Samples]:
        mixed = (_with_channels(block.samples, self._channels) for block in blocks)
        if rate == self.rate:
            yield from mixed
            return
        import soxr

        resampler = soxr.ResampleStream(rate, self.rate, self._channels)
        yield from (resampler.resample_chunk(np.ascontiguousarray(samples)) for samples in mixed)
        yield resampler.resample_chunk(np.empty((0, self._channels), np.float32), last=True)


def length_warnings(faults: Contents, seconds: float) -> list[Message]:
    """What to tell of a file that gave `seconds` of sound; each follows the file's name."""
    warnings = {
        Message(
            "is cut short; its first {seconds:.2f} s were read.", seconds=seconds
        ): faults.is_cut_short,
        Message(
            "holds more sound than its header says; all {seconds:.2f} s were read.", seconds=seconds
        ): (faults.exceeds_header),
        Message(
            "is damaged in places, where sound is missing; {seconds:.2f} s were read.",
            seconds=seconds,
        ): (faults.is_damaged),
    }
    return [warning for warning, applies in warnings.items() if applies]


def _with_channels(samples: Samples, channels: int) -> Samples:
    if samples.shape[1] == channels:
        return samples
    return np.repeat(samples.mean(1, keepdims=True, dtype=np.float32), channels, 1)
