"""Finding which stretches of an edited sentence are still a recording's own samples."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource
from engine.signal.joined_sound import CROSSFADE, ConvertedSound

_SHORTEST = 0.1  # seconds between two changes that are worth keeping apart from them
_ALIKE = 1e-6  # of full scale
_BLOCK = 1 << 17


class SourceRun(NamedTuple):
    """The result frames `start` up to `stop`, which are `recording` from `offset` seconds."""

    start: int
    stop: int
    recording: RecordedSource
    offset: float


def source_runs(edited: EditedSentence) -> Iterator[SourceRun]:
    """Yield the runs in order. Samples are compared, so that every kind of edit is noticed."""
    source, rate = edited.sentence.source, edited.rate
    if not (clips := clips_of(source)):
        return
    edges = np.rint(clip_edges(source) * rate).astype(int).tolist()
    for clip, (first, last) in zip(clips, pairwise(edges), strict=True):
        if clip.state is ClipState.HEARD and not clip.replacement:
            for start, stop, delay in _at_own_speed(edited, first, last):
                lead = round(clip.start * rate / clip.rate) - first - delay
                is_edited = bool(edited.sentence.edits)
                alike = _alike(edited, clip, start, stop, lead) if is_edited else [(start, stop)]
                yield from (SourceRun(a, b, clip.recording, (a + lead) / rate) for a, b in alike)


def _at_own_speed(edited: EditedSentence, first: int, last: int) -> Iterator[tuple[int, int, int]]:
    """Yield the result frames, and the delay, of source frames that are not stretched or cut."""
    source, result = (
        each.astype(int) for each in (edited.frame_map.source, edited.frame_map.result)
    )
    delays = result - source
    near = range(
        max(int(np.searchsorted(source, first)) - 1, 0),
        min(int(np.searchsorted(source, last)), len(source) - 1),
    )
    for index in near:
        start, stop = max(int(source[index]), first), min(int(source[index + 1]), last)
        if start < stop and (delay := int(delays[index])) == delays[index + 1]:
            yield start + delay, stop + delay, delay


def _alike(
    edited: EditedSentence, clip: Clip, start: int, stop: int, lead: int
) -> Iterator[tuple[int, int]]:
    """Yield the spans of result frames that equal those of the recording `lead` frames later."""
    own = ConvertedSound(clip.recording.speech.sound, edited.rate, edited.sound.channels)
    seam, shortest = round(CROSSFADE * edited.rate), round(_SHORTEST * edited.rate)
    opening, is_changed = start, False
    # The ends are not compared, as the cut list has its own cross-fades there.
    for at in range(start + seam, stop - seam, _BLOCK):
        end = min(at + _BLOCK, stop - seam)
        difference = np.abs(edited.sound.read(at, end) - own.read(at + lead, end + lead))
        changed = at + np.flatnonzero(difference.max(1) > _ALIKE)
        if len(changed):
            openings, closings = np.append(opening, changed[:-1] + 1 + seam), changed - seam
            is_long = closings - openings >= shortest
            yield from zip(openings[is_long].tolist(), closings[is_long].tolist(), strict=True)
            opening, is_changed = int(changed[-1]) + 1 + seam, True
    if stop - opening >= shortest or not is_changed:
        yield opening, stop
