"""Cutting or silencing parts of a sentence, and restoring them."""

from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from engine.document.clips import ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import duration_of
from engine.edits.clips.dividing import assembled, detached, divided
from engine.edits.clips.join_places import join_span
from engine.edits.prosody import pacing
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_NEAR = 0.03  # seconds from the selection within which a cut counts as selected


def cut(edited: EditedSentence, span: Span) -> EditedSentence:
    """Cut out `span`. A recording keeps it as a clip, which `restore` brings back."""
    if not edited.sentence.source.recordings:
        return pacing.cut(edited, span)
    return with_state(edited, [join_span(edited, span)], ClipState.CUT)


def silence(edited: EditedSentence, span: Span) -> EditedSentence:
    """Put room tone in place of `span` of a recording."""
    return with_state(edited, [join_span(edited, span)], ClipState.SILENCED)


def with_state(edited: EditedSentence, spans: Sequence[Span], state: ClipState) -> EditedSentence:
    """Cut or silence exactly these spans, which are in order. See `join_span` for their ends."""
    groups = divided(edited, np.maximum.accumulate(np.ravel(spans)).tolist())
    clips = [
        replace(clip, state=state) if number % 2 and not clip.is_cut else clip
        for number, group in enumerate(groups)
        for clip in group
    ]
    return EditedSentence(assembled(clips, edited.sentence))


def removed_spans(edited: EditedSentence) -> dict[int, Span]:
    """Return where each cut or silenced clip lies, by its index. A cut's span is empty."""
    source = edited.sentence.source
    removed = [i for i, clip in enumerate(clips_of(source)) if clip.state is not ClipState.HEARD]
    return {i: edited.result_span(Span(*clip_edges(source)[i : i + 2])) for i in removed}


def removed_in(edited: EditedSentence, span: Span) -> list[int]:
    """Return the indices of the cut and silenced clips that `span` touches."""
    spans = removed_spans(edited).items()
    return [
        i for i, own in spans if own.start - _NEAR <= span.end and span.start <= own.end + _NEAR
    ]


def restore(edited: EditedSentence, span: Span) -> EditedSentence:
    """Bring back whatever was cut or silenced in `span`, or next to it."""
    if not (indices := removed_in(edited, span)):
        raise EntonaError("Nothing was cut or silenced here.")
    return restore_clips(edited, indices)


def restore_clips(edited: EditedSentence, indices: Collection[int]) -> EditedSentence:
    """Bring back the clips with these indices, with the edits that they had."""
    clips = [
        replace(clip, state=ClipState.HEARD) if index in indices else clip
        for index, clip in enumerate(detached(edited.sentence))
    ]
    return EditedSentence(assembled(clips, edited.sentence))


def restore_clip(edited: EditedSentence, index: int) -> tuple[EditedSentence, Span]:
    """Bring back one clip, and return the span in which it is then heard."""
    restored, (start, end) = restore_clips(edited, [index]), removed_spans(edited)[index]
    return restored, Span(start, end + restored.span.end - duration_of(edited.sentence))
