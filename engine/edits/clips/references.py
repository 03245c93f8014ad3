"""Keeping a reference reading with a recorded sentence whose clips or labels have changed."""

from collections.abc import Iterator, Mapping

import numpy as np

from engine.document.clips import Clip, clip_edges, clips_of
from engine.document.model import Document, Source
from engine.edits.prosody.transplant import Reference
from engine.speech.timemap import TimeMap

_SLIVER = 1e-4  # seconds; about two frames


def inherited_references(
    references: Mapping[Source, Reference], before: Document, after: Document
) -> dict[Source, Reference]:
    """Return a reference for each new source that plays sound of a source which had one."""
    if not references:
        return {}
    old, new = ({each.source for each in document.sentences} for document in (before, after))
    gone = [each for each in references if each in {*old, *before.recordings} - new]
    found = {}
    for source in gone:
        reference = references[source]
        heirs = new - old if source in old else set(after.recordings) - set(before.recordings)
        for heir in heirs:
            if heir not in references and (shared := _shared_times(heir, source)):
                found[heir] = Reference(heir.speech, reference.other, shared.then(reference.times))
    return found


def _shared_times(new: Source, old: Source) -> TimeMap | None:
    """Map the seconds of one source to those at which another plays the same sound, if it does."""
    corners = list[tuple[float, float]]()
    for clip, origin in _heard_clips(new):
        for other, other_origin in _heard_clips(old):
            spans = clip.recording_span, other.recording_span
            shared = max(span.start for span in spans), min(span.end for span in spans)
            if clip.recording.path != other.recording.path or shared[1] - shared[0] < _SLIVER:
                continue
            own = origin + clip.recording_map.to_result(shared)
            theirs = other_origin + other.recording_map.to_result(shared)
            if not corners or theirs[0] > corners[-1][1] - _SLIVER:  # moved words have no match
                corners += zip(own.tolist(), theirs.tolist(), strict=True)
    return TimeMap(*np.maximum.accumulate(corners).T) if corners else None


def _heard_clips(source: Source) -> Iterator[tuple[Clip, float]]:
    """Yield each clip that takes time, with the source time at which its `speech` would begin."""
    for clip, start in zip(clips_of(source), clip_edges(source).tolist(), strict=False):
        if not clip.is_cut:
            yield clip, start - clip.span.start
