"""Converting between the times of a recording and those at which a script plays it."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Edits, RecordedSource, Sentence
from engine.document.selection import Place, Selection
from engine.edits.clips.dividing import assembled, divided
from engine.speech.tiers import Span

_ROUNDING = 1e-7
_SLIVER = 1e-4  # seconds; about two frames


def recording_span(edited: EditedSentence, span: Span) -> tuple[RecordedSource, Span]:
    """Return the recording that is heard at the start of `span`, and the same span of it.

    If the span goes on into sound from elsewhere, it ends where that begins.
    """
    source = edited.sentence.source
    if source.is_cut:
        first = clips_of(source)[0]
        return first.recording, Span(first.recording_span.start, first.recording_span.start)
    start, end = edited.source_span(span)
    edges = clip_edges(source).tolist()
    heard = [(c, edges[i], edges[i + 1]) for i, c in enumerate(clips_of(source)) if not c.is_cut]
    heard = [each for each in heard if each[2] > start + _ROUNDING] or heard[-1:]
    recording, times = heard[0][0].recording, list[float]()
    for clip, first, last in heard:
        own = np.clip([start, end], first, last) - first + clip.span.start
        a, b = clip.recording_map.to_source(own).tolist()
        if times and (first >= end - _ROUNDING or clip.recording is not recording or b < times[-1]):
            break
        times += [a, b]
    return recording, Span(times[0], times[-1])


def heard_span(edited: EditedSentence, recording: RecordedSource, span: Span) -> Span:
    """Return where a sentence plays a span of a recording, or the nearest place to it."""
    source = edited.sentence.source
    own = [(i, clip) for i, clip in enumerate(clips_of(source)) if clip.recording is recording]
    times = []
    for time in (span.start + _ROUNDING, span.end - _ROUNDING):
        index, clip = min(own, key=lambda each: _distance(each[1], time))
        first, last = clip_edges(source)[index : index + 2]
        inside = float(clip.recording_map.to_result(time)) - clip.span.start
        times.append(round(float(np.clip(first + inside, first, last)), 6))
    return edited.result_span(Span(times[0], max(times)))


def place_of(document: Document, recording: RecordedSource, time: float, near: int = 0) -> Place:
    """Return where the script plays an instant of one of its recordings, or the nearest place.

    Of several such places, it is the one nearest the sentence at the index `near`.
    """
    *_, index = min(
        (_distance(clip, time + _ROUNDING), abs(index - near), index)
        for index, sentence in enumerate(document.sentences)
        for clip in clips_of(sentence.source)
        if clip.recording is recording
    )
    edited = EditedSentence(document.sentences[index])
    return Place(index, heard_span(edited, recording, Span(time, time)).start)


def selections_of(document: Document, recording: RecordedSource, span: Span) -> list[Selection]:
    """Return each unbroken stretch of the script that plays only sound from a recording's span."""
    runs, is_broken = list[list[tuple[int, Span]]](), True
    for index, sentence in enumerate(document.sentences):
        if recording not in sentence.source.recordings:
            is_broken = is_broken or not sentence.source.is_cut
            continue
        edges = clip_edges(sentence.source)
        for clip, (first, last) in zip(clips_of(sentence.source), pairwise(edges), strict=True):
            if clip.is_cut:
                continue
            start, end = clip.recording_span
            if (
                clip.recording is not recording
                or min(end, span.end) - max(start, span.start) < _SLIVER
            ):
                is_broken = True
                continue
            own = np.clip(clip.recording_map.to_result(span) - clip.span.start + first, first, last)
            if is_broken or span.start - start > _SLIVER:
                runs.append([])
            runs[-1].append((index, Span(*own.round(6).tolist())))
            is_broken = end - span.end > _SLIVER
    return [_selection_between(document, run[0], run[-1]) for run in runs]


def _selection_between(document: Document, *ends: tuple[int, Span]) -> Selection:
    """Select from the first of two source spans to the second. Each has its sentence's index."""
    (first, head), (last, tail) = (
        (index, EditedSentence(document.sentences[index]).result_span(span)) for index, span in ends
    )
    return Selection.between(document, Place(first, head.start), Place(last, tail.end))


def is_heard(document: Document, recording: RecordedSource, times: Sequence[float]) -> list[bool]:
    """Return whether the script plays each of these instants of a recording."""
    spans = [
        clip.recording_span
        for sentence in (document.sentences if times else ())
        for clip in clips_of(sentence.source)
        if clip.recording is recording and clip.state is ClipState.HEARD
    ]
    starts, ends = np.sort(np.reshape(spans, (-1, 2)), axis=0).T
    return list(np.searchsorted(starts, times, "right") > np.searchsorted(ends, times))


def _distance(clip: Clip, time: float) -> tuple[float, bool]:
    start, end = clip.recording_span
    return max(start - time, time - end, 0), clip.is_cut


def as_recorded(clip: Clip) -> Clip:
    """Return the clip of the recording's own sound that a clip plays or replaces."""
    if clip.replacement is None:
        return clip
    new, old = clip.replacement.frames, clip.replacement.recipe.frames
    start, stop = np.interp([clip.start, clip.stop], [new.start, new.stop], [old.start, old.stop])
    return Clip(clip.recording, round(start), round(stop), clip.state)


def unedited(edited: EditedSentence, span: Span) -> Sentence:
    """Return `span` of a recorded sentence with its cuts, but with no other edit."""
    clips = [
        replace(as_recorded(clip), state=ClipState.HEARD, edits=Edits())
        for clip in divided(edited, span)[1]
        if not clip.is_cut and clip.start < clip.stop
    ]
    return assembled(clips, edited.sentence) if clips else edited.sentence
