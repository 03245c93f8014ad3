"""Taking a recorded sentence apart into clips, and making a sentence of clips.

Every rearrangement of a recording is these two steps, with a change to the list between them.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from engine.document.clips import Clip, ClipSource, ClipState, clip_edges, clips_of
from engine.document.edit_parts import Corner, chained_edits, corners_at, edits_between
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Edits, NamedMark, Sentence, Source
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span


def detached(sentence: Sentence) -> list[Clip]:
    """Return the sentence's clips, each holding its own edits."""
    return divided(EditedSentence(sentence), ())[0]


def divided(edited: EditedSentence, times: Sequence[float]) -> list[list[Clip]]:
    """Return the clips before, between and after these ordered times, each with its own edits.

    A cut that lies at one of the times goes with what follows it.
    """
    source = edited.sentence.source
    clips = clips_of(source)
    if not clips:
        raise EntonaError("This works on recordings; change a typed sentence’s text instead.")
    groups: list[list[Clip]] = [[] for _ in range(len(times) + 1)]
    if source.is_cut:
        return [*groups[:-1], list(clips)]
    places = [_corner_at(edited, time) for time in times]
    edges = corners_at(edited, clip_edges(source))
    versions = {name: edited.with_edits(e) for name, e in edited.sentence.versions.items()}
    for clip, (first, last) in zip(clips, pairwise(edges), strict=True):
        inner = places[bisect_right(places, first) : bisect_left(places, last)]
        corners = [first, *dict.fromkeys(inner), last]
        for start, end in pairwise(corners):
            part = clip if clip.is_cut else _part(edited, versions, clip, first, last, start, end)
            groups[bisect_right(places, start)].append(part)
    return groups


def assembled(clips: Sequence[Clip], like: Sentence) -> Sentence:
    """Return a sentence of these clips and their edits, with the id and slot of `like`.

    It has the named versions of `like`. A clip that lacks one sounds in it as it does now.
    """
    if not any(clip.start < clip.stop for clip in clips):
        raise EntonaError("That would leave a sentence with no sound.")
    plain = replace(like, edits=Edits(), marks=(), versions=dict.fromkeys(like.versions, Edits()))
    if not takes_time(clips):
        cut = tuple(replace(clip, state=ClipState.CUT) for clip in clips)
        return replace(plain, source=ClipSource(cut))
    source, parts, marks = source_of(clips), [], list[NamedMark]()
    for clip, edges in zip(clips, pairwise(ClipSource(tuple(clips)).edges.tolist()), strict=True):
        if not clip.is_cut:
            moved = _shifted(clip, edges[0] - clip.span.start)
            parts.append((moved, Span(*edges)))
            marks += moved.marks
    if not (marks or like.versions or any(clip.edits for clip, _ in parts)):
        return replace(plain, source=source)
    edits = chained_edits([(clip.edits, span) for clip, span in parts])
    versions = {
        name: chained_edits([(clip.versions.get(name, clip.edits), span) for clip, span in parts])
        for name in like.versions
    }
    in_seconds = replace(like, source=source, edits=edits, marks=tuple(marks), versions=versions)
    return in_seconds.moved(source.speech.anchors_at)


def takes_time(clips: Sequence[Clip]) -> bool:
    """Return whether any of the clips has frames and is not cut."""
    return any(clip.start < clip.stop and not clip.is_cut for clip in clips)


def source_of(clips: Sequence[Clip]) -> Source:
    """Return the simplest source of these clips. Only those that are cut keep their edits."""
    merged: list[Clip] = []
    for clip in clips:
        if clip.is_cut:
            merged += [clip] * bool(clip.start < clip.stop or clip.edits)
        elif merged and _is_rest_of(clip, merged[-1]):
            merged[-1] = replace(merged[-1], stop=clip.stop)
        elif clip.start < clip.stop:
            merged.append(replace(clip, edits=Edits(), marks=(), versions={}))
    first = merged[0]
    is_whole = (first.start, first.stop) == (0, first.recording.speech.sound.frames)
    if len(merged) == 1 and is_whole and first.state is ClipState.HEARD and not first.replacement:
        return first.recording
    return ClipSource(tuple(merged))


def _is_rest_of(clip: Clip, before: Clip) -> bool:
    same = clip.recording is before.recording and clip.replacement is before.replacement
    return same and clip.state is before.state is ClipState.HEARD and clip.start == before.stop


def _corner_at(edited: EditedSentence, time: float) -> Corner:
    frame_map, frame = edited.frame_map, round(time * edited.rate)
    if frame <= 0:
        return Corner(0, 0)
    frame = min(frame, int(frame_map.result[-1]))
    return Corner(round(float(frame_map.to_source(frame))), frame)


def _part(
    edited: EditedSentence,
    versions: Mapping[str, EditedSentence],
    clip: Clip,
    first: Corner,
    last: Corner,
    start: Corner,
    end: Corner,
) -> Clip:
    """Return the part from `start` to `end` of a clip that lies from `first` to `last`."""
    frames = np.interp(
        [start.source, end.source], [first.source, last.source], [clip.start, clip.stop]
    )
    own_start, own_stop = np.rint(frames).astype(int).tolist()
    speech, marks = edited.speech, list[NamedMark]()
    for mark in edited.sentence.marks:
        frame = min(
            round(float(speech.times_at(mark.anchor)) * edited.rate), speech.sound.frames - 1
        )
        if start.source <= frame < end.source:
            marks.append(mark._replace(anchor=float(speech.times_at(mark.anchor))))
    edits = edits_between(edited, start, end) if edited.sentence.edits else Edits()
    ends = np.array([start.source, end.source]) / edited.rate
    others = {
        name: edits_between(each, *corners_at(each, ends)) if own_start < own_stop else Edits()
        for name, each in versions.items()
    }
    part = replace(
        clip, start=own_start, stop=own_stop, edits=edits, marks=tuple(marks), versions=others
    )
    return _shifted(part, part.span.start - start.source / edited.rate)


def _shifted(clip: Clip, seconds: float) -> Clip:
    """Return the clip with its edits, marks and versions placed so many seconds later."""
    marks = tuple(mark._replace(anchor=mark.anchor + seconds) for mark in clip.marks)
    later = partial(np.add, seconds)
    versions = {name: edits.moved(later) for name, edits in clip.versions.items()}
    return replace(clip, edits=clip.edits.moved(later), marks=marks, versions=versions)
