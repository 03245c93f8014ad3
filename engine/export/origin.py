"""What an export takes over from its recordings: their depth, tags and time reference."""

from collections.abc import Hashable, Iterable
from threading import Lock
from typing import NamedTuple

import numpy as np
from cachetools import LRUCache, cached

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.model import RecordedSource
from engine.export.mix import Placed
from engine.formats.audio import DEPTHS, depth_of, metadata_of
from engine.formats.audio.metadata import NO_METADATA, Marker, Metadata
from engine.speech.errors import EntonaError

_UNKNOWN_DEPTH = "24"  # loses nothing of the usual recordings


def source_depth(recordings: Iterable[RecordedSource]) -> str:
    """Return the highest depth of the recordings, or 16 bits if there are none."""
    return max(map(_depth, recordings), key=DEPTHS.index, default=DEPTHS[0])


def _file_version(recording: RecordedSource) -> Hashable:
    try:
        status = recording.path.stat()
    except OSError:
        return None
    return (
        recording.path,
        recording.selection,
        status.st_size,
        status.st_ctime_ns,
        status.st_mtime_ns,
    )


# Finding either may mean searching a long file, and a file for each sentence asks many times.
@cached(LRUCache(64), _file_version, Lock())
def source_metadata(recording: RecordedSource) -> Metadata:
    """Return a recording's tags and time reference, or none if its file has gone."""
    try:
        return metadata_of(recording.path)
    except EntonaError:
        return NO_METADATA


@cached(LRUCache(64), _file_version, Lock())
def _depth(recording: RecordedSource) -> str:
    try:
        return depth_of(recording.path, recording.selection.stream)
    except EntonaError:  # its file has gone since it was opened
        return _UNKNOWN_DEPTH


class Origin(NamedTuple):
    """The depth and metadata for rendered sound, and whether it differs from its recording."""

    depth: str = DEPTHS[0]
    metadata: Metadata = NO_METADATA
    is_edited: bool = True


class OriginCollector:
    """Finds the `Origin` of a mix at `rate` as its parts are placed, with `markers` if wanted."""

    def __init__(self, rate: int, *, markers: bool = False) -> None:
        self._rate, self._has_markers = rate, markers
        self._recordings: dict[RecordedSource, None] = {}
        self._first: tuple[RecordedSource, float] | None = None  # and its time at the mix's start
        self._markers: list[Marker] = []
        self._last: Clip | None = None
        self._frames, self._is_edited = 0, False

    def note(self, placed: Placed) -> None:
        sentence = placed.edited.sentence
        clips = [clip for clip in clips_of(sentence.source) if not clip.is_cut]
        if self._has_markers:
            self._markers.append(Marker(placed.start, heard_text(placed)))
        self._frames = placed.stop
        self._is_edited |= bool(sentence.edits) or not clips
        for clip in clips:
            self._recordings[clip.recording] = None
            is_own = clip.state is ClipState.HEARD and not clip.replacement
            self._is_edited |= not is_own or bool(self._last and not clip.continues(self._last))
            self._last = clip
        if clips and not self._first:
            recording, lead = _recording_at_start(placed)
            self._first = recording, lead - placed.start / self._rate

    def origin(self) -> Origin:
        """Return the highest depth, with the metadata of the first recording that is heard.

        The time reference moves so that the first recorded sound keeps its time of day.
        """
        markers = tuple(self._markers)
        if not self._first:
            return Origin(metadata=Metadata(markers=markers))
        recording, start = self._first
        own, sound = source_metadata(recording), recording.speech.sound
        broadcast = own.broadcast and own.broadcast.moved(start, self._rate)
        is_whole = (self._frames, self._rate) == (sound.frames, sound.rate)
        return Origin(
            source_depth(self._recordings),
            Metadata(own.tags, broadcast, markers),
            self._is_edited or not is_whole or bool(recording.selection.channel),
        )


def _recording_at_start(placed: Placed) -> tuple[RecordedSource, float]:
    """Return the recording with which a part begins, and its time at the start of the part."""
    edited, source = placed.edited, placed.edited.sentence.source
    time = float(edited.time_map.to_source(placed.span.start))
    added_pause = float(edited.time_map.to_result(time)) - placed.span.start
    clips, edges = clips_of(source), clip_edges(source)
    index = int(np.searchsorted(edges[1:-1], time + 1e-7, "right"))
    clip = clips[index]
    own = clip.span.start + time - float(edges[index])
    own = float(clip.recording_map.to_source(own)) if clip.replacement else own
    return clip.recording, own - added_pause


def heard_text(placed: Placed) -> str:
    """Return the sentence's title, or those of its words that lie in the part."""
    edited, (start, end) = placed.edited, placed.span
    if end - start > edited.span.end - 1e-6:
        return edited.sentence.title
    words = (word for word in edited.sentence.source.words if word.removed_in is None)
    return " ".join(
        word.text
        for word in words
        if word.text and start <= edited.time_map.to_result(word.span.middle) < end
    )
