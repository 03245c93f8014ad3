"""WAV, RF64, Wave64, AIFF, CAF and AU: comparing the stated size of the samples with the file.

A recorder writes that size last, so after a crash or through a pipe it is 0, a placeholder, or the
size at some earlier moment.
"""

import io
import re
from typing import BinaryIO, Literal, NamedTuple

import soundfile

from engine.formats.audio.containers import mp3
from engine.formats.audio.containers.tags import skip_tags
from engine.formats.audio.sections import Contents, RawFormat, Section, read_at

_PLACEHOLDERS = range(0x7F00_0000, 1 << 32)  # what programs write for a size they cannot know
_RAW_SUBTYPES = ("PCM", "FLOAT", "DOUBLE", "ULAW", "ALAW")
_METADATA = re.compile(rb"LIST|id3 |ID3 |cue |bext|iXML|smpl|JUNK|_PMX|MARK|ANNO|COMT|NAME")
_CHUNK_NAME = re.compile(rb"[ -~]{4}")
_MOST_CHUNKS = 10_000
_MOST_PADDING = 1 << 12  # bytes
_MOST_HEADER_BYTES = 1 << 24
_TAIL_BYTES = 1 << 16


class _Chunks(NamedTuple):
    """How a format lays out its chunks, in bytes. The samples follow `data_prefix` in `data`."""

    order: Literal["little", "big"]
    first: int = 12
    name_bytes: int = 4
    size_bytes: int = 4
    alignment: int = 2
    size_counts_header: bool = False
    data: bytes = b"data"
    data_prefix: int = 0

    def at(self, file: BinaryIO, position: int) -> tuple[bytes, int, int]:
        """The name of the chunk at `position`, where its body starts, and the body's size."""
        header = read_at(file, position, self.name_bytes + self.size_bytes)
        size = int.from_bytes(header[self.name_bytes :], self.order)
        size = max(size - len(header) * self.size_counts_header, 0)
        return header[:4], position + self.name_bytes + self.size_bytes, size


_WAV = _Chunks("little")
_LAYOUTS = {
    b"RIFF": _WAV,
    b"RF64": _WAV,
    b"BW64": _WAV,
    b"RIFX": _Chunks("big"),
    b"FORM": _Chunks("big", data=b"SSND", data_prefix=8),
    b"riff": _Chunks("little", 40, 16, 8, 8, size_counts_header=True),
    b"caff": _Chunks("big", 8, 4, 8, 1, data_prefix=4),
    b".snd": _Chunks("big"),  # AU has no chunks, but a fixed header
}


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    recordings = [_first_recording(file, start, stop)]
    while recordings[-1].sections and _is_header(file, start := recordings[-1].sections[-1].stop):
        recordings.append(_first_recording(file, start, stop))
    sections = [section for each in recordings for section in each.sections]
    # Into a pipe, libsndfile writes its header again before and after the samples.
    sections = [section for section in sections if section.seconds != 0] or sections[:1]
    return Contents(
        sections,
        is_cut_short=recordings[-1].is_cut_short,
        exceeds_header=len(recordings) > 1 or recordings[0].exceeds_header,
    )


def wav_chunk(file: BinaryIO, start: int, wanted: bytes) -> bytes:
    """The body of a chunk before or after the samples of a WAV or RF64 file; empty if none."""
    magic, stop = read_at(file, start, 4), file.seek(0, io.SEEK_END)
    extent = _stated_extent(file, start, stop, magic) if _LAYOUTS.get(magic) is _WAV else None
    position = start + _WAV.first
    for _ in range(_MOST_CHUNKS):
        if not extent or position >= stop:
            break
        name, body, size = _WAV.at(file, position)
        if name == wanted:
            return read_at(file, body, min(size, _TAIL_BYTES))
        size = extent[1] if name == _WAV.data else size
        position = body + size + size % 2
    return b""


def _is_header(file: BinaryIO, position: int) -> bool:
    return read_at(file, position, 4) in _LAYOUTS


def _first_recording(file: BinaryIO, start: int, stop: int) -> Contents:
    """The contents up to the header of a second file, if one was joined to this one."""
    magic = read_at(file, start, 4)
    layout = _LAYOUTS[magic]
    if not (extent := _stated_extent(file, start, stop, magic)):
        return Contents([Section(start, stop, use_libsndfile=True)])
    first, size = extent
    is_unknown = size >= 1 << 62 or (size in _PLACEHOLDERS and first + size != stop)
    end = None if first + size > stop else _end_of_metadata(file, first + size, stop, layout)
    is_cut_short = first + size > stop + 1 and not is_unknown
    if magic == b"RIFF" and _is_mp3(file, start, first):
        return mp3.contents(file, first, first + size if end else stop)
    if first >= stop or (end and not size):
        return Contents([Section(start, end or stop, use_libsndfile=True, seconds=0)])
    if end or is_cut_short:
        return Contents([Section(start, end or stop, use_libsndfile=True)], is_cut_short)
    if raw := _raw_format(file, start, first, layout):
        section = Section(first, _end_of_samples(file, start, first, stop), True, raw=raw)
    else:
        section = Section(start, stop, demuxer="wav" if layout is _WAV else None)
    return Contents([section], exceeds_header=not is_unknown and first + size < stop)


def _stated_extent(file: BinaryIO, start: int, stop: int, magic: bytes) -> tuple[int, int] | None:
    """Where the samples begin, and their size in bytes according to the header."""
    if magic == b".snd":
        header = read_at(file, start + 4, 8)
        return start + int.from_bytes(header[:4]), int.from_bytes(header[4:])
    layout, long_size = _LAYOUTS[magic], None
    position = start + layout.first
    for _ in range(_MOST_CHUNKS):
        if position >= stop:
            break
        name, body, size = layout.at(file, position)
        if name == b"ds64":
            long_size = int.from_bytes(read_at(file, body + 8, 8), "little")
        if name == layout.data:
            skipped = layout.data_prefix
            if name == b"SSND":
                skipped += int.from_bytes(read_at(file, body, 4))
            return body + skipped, max(size - skipped, 0) if long_size is None else long_size
        position = body + size + -size % layout.alignment
    return None


def _end_of_metadata(file: BinaryIO, position: int, stop: int, layout: _Chunks) -> int | None:
    """Where the file ends, or the next begins, if only metadata follows `position`; else None."""
    for padding in range(layout.alignment):  # some programs leave out the padding before a chunk
        if end := _end_of_chunks(file, position + padding, stop, layout):
            return end
    is_padding = stop - position <= _MOST_PADDING and not any(read_at(file, position, _TAIL_BYTES))
    return stop if is_padding else None


def _end_of_chunks(file: BinaryIO, position: int, stop: int, layout: _Chunks) -> int | None:
    for _ in range(_MOST_CHUNKS):
        if stop - skip_tags(file, position) in range(8):
            return stop
        if _is_header(file, position):
            return position
        name, body, size = layout.at(file, position)
        fits = body + size <= stop
        if not (fits and _CHUNK_NAME.fullmatch(name)):
            return stop if _METADATA.fullmatch(name) else None  # metadata that is cut short
        position = body + size
        if _METADATA.fullmatch(name) and stop - position <= _MOST_PADDING:
            return next(
                (p for p in range(position, min(position + 2, stop)) if _is_header(file, p)), stop
            )
        if not any(read_at(file, position, -size % layout.alignment)):
            position = min(position + -size % layout.alignment, stop)
    return None


def _end_of_samples(file: BinaryIO, start: int, first: int, stop: int) -> int:
    """Where samples of unknown size end: before a repeated header or closing chunks, if any."""
    signature, tail = read_at(file, start, 4), max(stop - _TAIL_BYTES, first)
    layout, repeated = _LAYOUTS[signature], stop - (first - start)
    if repeated >= first and read_at(file, repeated, 4) == signature:
        return repeated
    for name in _METADATA.finditer(read_at(file, tail, stop - tail)):
        _, body, size = layout.at(file, tail + name.start())
        if body + size <= stop and _end_of_metadata(file, body + size, stop, layout):
            return tail + name.start()
    return stop


def _is_mp3(file: BinaryIO, start: int, first: int) -> bool:
    header = read_at(file, start, min(first - start, _TAIL_BYTES))
    return re.search(rb"fmt .\0\0\0[\x50\x55]\0", header, re.DOTALL) is not None


def _raw_format(file: BinaryIO, start: int, first: int, layout: _Chunks) -> RawFormat | None:
    """The encoding that the header names, if its samples can be read without the header."""
    header = read_at(file, start, min(first - start + _MOST_PADDING, _MOST_HEADER_BYTES))
    if layout.size_counts_header:  # libsndfile refuses Wave64's placeholder for the size
        header = header[: first - start - layout.size_bytes] + (32).to_bytes(8, "little") + bytes(8)
    try:
        with soundfile.SoundFile(io.BytesIO(header)) as sound:
            endian = layout.order.upper() if sound.endian == "FILE" else sound.endian
            raw = RawFormat(sound.samplerate, sound.channels, sound.subtype, endian)
    except soundfile.LibsndfileError:
        return None
    return raw if raw.subtype.startswith(_RAW_SUBTYPES) else None
