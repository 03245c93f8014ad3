"""MPEG audio: counting its frames, to find where files were joined and whether a header is right.

The first frame of a file may be a Xing header, which holds no sound but the number of frames and
the encoder's delay. Without one, only counting gives the length.
"""

import re
from functools import lru_cache
from typing import BinaryIO, NamedTuple

from engine.formats.audio.containers.tags import skip_tags
from engine.formats.audio.sections import Contents, Section, read_at

_RATES = {3: (44100, 48000, 32000), 2: (22050, 24000, 16000), 0: (11025, 12000, 8000)}
_MPEG1_KILOBITS = {
    1: (32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448),
    2: (32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384),
    3: (32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320),
}
_MPEG2_LAYER1_KILOBITS = (32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256)
_MPEG2_KILOBITS = (8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160)
_HEAD_BYTES = 48  # enough for a frame's header and a Xing header's count
_FRAMES_FOR_SYNC = 4  # in a row; fewer turn up by chance in pictures
_SYNC = re.compile(rb"\xff(?=[\xe2-\xe7\xf2-\xf7\xfa-\xff][\x10-\xeb])")
_SEARCH_BYTES = 1 << 14


class _Header(NamedTuple):
    """`format` is the sample rate, the layer and whether it is mono. `size` is in bytes."""

    format: tuple[int, int, bool]
    size: int
    seconds: float
    xing_offset: int


class _Run(NamedTuple):
    """Adjacent frames of one format. `stated` is their number according to a Xing header."""

    section: Section
    frames: int
    stated: int | None


def has_frames_at(file: BinaryIO, position: int) -> bool:
    """Whether several frames of one format follow each other from `position`."""
    formats = set()
    for _ in range(_FRAMES_FOR_SYNC):
        if not (header := _header(read_at(file, position, 4))):
            return False
        formats.add(header.format[:2])
        position += header.size
    return len(formats) == 1


def contents(file: BinaryIO, start: int, stop: int) -> Contents:
    runs: list[_Run] = []
    position, is_damaged = start, False
    while (position := _next_frame(file, skip_tags(file, position), stop)) < stop:
        if runs:
            is_damaged |= _is_incomplete(runs[-1])
        runs.append(_run_at(file, position, stop))
        position = runs[-1].section.stop
    is_cut_short = bool(runs) and _is_incomplete(runs[-1])
    return Contents([run.section for run in runs], is_cut_short, is_damaged=is_damaged)


def _is_incomplete(run: _Run) -> bool:
    # Encoders differ in whether they count the Xing header's own frame.
    return run.stated is not None and run.frames < run.stated - 1


def _run_at(file: BinaryIO, start: int, stop: int) -> _Run:
    head = read_at(file, start, _HEAD_BYTES)
    first = _header(head[:4])
    assert first
    stated = _stated_frames(head, first)
    position, frames = start + first.size, int(stated is None)
    while position < stop:
        later = read_at(file, position, _HEAD_BYTES)
        header = _header(later[:4])
        if not header or header.format != first.format or _stated_frames(later, header) is not None:
            break
        position += header.size
        frames += 1
    section = Section(
        start,
        min(position, stop),
        use_libsndfile=bool(stated) and frames == stated,
        demuxer="mp3",
        seconds=frames * first.seconds,
    )
    return _Run(section, frames, stated)


def _stated_frames(head: bytes, header: _Header) -> int | None:
    """The count in a Xing header, 0 if it has none, or None if the frame is an ordinary one."""
    tag = head[header.xing_offset : header.xing_offset + 12]
    if tag[:4] not in (b"Xing", b"Info") or len(tag) < 12:
        return None
    return int.from_bytes(tag[8:]) if tag[7] & 1 else 0


def _next_frame(file: BinaryIO, position: int, stop: int) -> int:
    """The position of the next run of frames, or `stop` if there is none."""
    for start in range(position, stop, _SEARCH_BYTES):
        for sync in _SYNC.finditer(read_at(file, start, _SEARCH_BYTES + 2)):
            if has_frames_at(file, start + sync.start()):
                return start + sync.start()
    return stop


@lru_cache(1024)
def _header(data: bytes) -> _Header | None:
    if len(data) < 4 or data[0] != 0xFF or data[1] < 0xE0:
        return None
    version, layer = data[1] >> 3 & 3, 4 - (data[1] >> 1 & 3)
    bitrate_index, rate_index, padding = data[2] >> 4, data[2] >> 2 & 3, data[2] >> 1 & 1
    if version == 1 or layer == 4 or bitrate_index in (0, 15) or rate_index == 3:
        return None
    is_mpeg1, is_mono, rate = version == 3, data[3] >> 6 == 3, _RATES[version][rate_index]
    mpeg2_kilobits = _MPEG2_LAYER1_KILOBITS if layer == 1 else _MPEG2_KILOBITS
    bitrate = 1000 * (_MPEG1_KILOBITS[layer] if is_mpeg1 else mpeg2_kilobits)[bitrate_index - 1]
    samples = 384 if layer == 1 else 1152 if is_mpeg1 or layer == 2 else 576
    slot = 4 if layer == 1 else 1  # bytes
    size = (samples * bitrate // (8 * slot * rate) + padding) * slot
    side_information = (17 if is_mono else 32) if is_mpeg1 else (9 if is_mono else 17)
    return _Header((rate, layer, is_mono), size, samples / rate, 4 + side_information)
