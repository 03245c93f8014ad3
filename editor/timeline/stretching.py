"""Drags that change how long a phone, word or pause lasts."""

import numpy as np

from editor.timeline.gestures import DragResult, EditGesture, Pointer
from editor.timeline.lane import GRAB, Lane
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.pacing import SHORTEST, fit
from engine.speech.tiers import IntervalTier, Span

BOUNDARY_HINT = tr(
    "Drag to change how long the sound before lasts; with Ctrl, the next one gives way"
)


def boundary_at(lane: Lane, tier: IntervalTier, pointer: Pointer) -> int | None:
    """Return the index of the interval whose end is under the pointer, if there is one.

    The middle of a narrow interval does not count, so that it can still be clicked.
    """
    index = tier.index_at(pointer.time)
    left, right = lane.x_of(tier.edges[index : index + 2])
    reach = min(GRAB - 1, (right - left) / 4)
    if not lane.visible(tier.edges):
        return None
    if abs(right - pointer.x) <= reach:
        return index
    return index - 1 if index and abs(pointer.x - left) <= reach else None


def resized(edited: EditedSentence, span: Span, seconds: float, *, even: bool) -> DragResult:
    seconds = max(seconds, 2 * SHORTEST)
    changed = fit(edited, span, seconds, even=even)
    return DragResult(
        changed, Span(span.start, span.end + changed.span.end - edited.span.end), True
    )


def drag_boundary(
    lane: Lane, edited: EditedSentence, tier: IntervalTier, index: int, press: Pointer
) -> EditGesture:
    span, even = tier[index].span, lane.view.settings.even_stretch

    def drag(pointer: Pointer) -> DragResult:
        seconds = span.length + pointer.time - press.time
        if not pointer.control or index + 1 == len(tier):
            return resized(edited, span, seconds, even=even)
        both = span.length + tier[index + 1].span.length
        seconds = float(np.clip(seconds, 2 * SHORTEST, both - 2 * SHORTEST))
        shorter = resized(edited, tier[index + 1].span, both - seconds, even=even).edited
        return resized(shorter, span, seconds, even=even)

    name = stretch_name(tier, index)
    return EditGesture(lane.session, name, press, drag, lambda: lane.session.select(span))


def stretch_name(tier: IntervalTier, index: int) -> str:
    return (
        tr("Resize Pause")
        if tier.pauses[index]
        else tr("Stretch “{label}”", label=tier.labels[index][:20])
    )
