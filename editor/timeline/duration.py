"""The duration lane."""

import numpy as np
from PySide6.QtCore import QLineF, QRectF
from PySide6.QtGui import QColor, QPainter

from editor.timeline.gestures import DragResult, EditGesture, Gesture, Pointer
from editor.timeline.lane import Cursor, Lane
from editor.timeline.stretching import (
    BOUNDARY_HINT,
    boundary_at,
    drag_boundary,
    resized,
    stretch_name,
)
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence


class DurationLane(Lane):
    """Shows each phone's duration as a bar to drag, with a line at its original duration."""

    title = tr("Dur. (ms)")
    heights = (44, 4)
    shows_hover = True

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.add_axis()

    def plot(self, edited: EditedSentence) -> None:
        segments, shown = edited.segments, self.visible(edited.segments.edges)
        if not self.view.dragging:
            longest = max(
                (segments[i].span.length for i in shown if not segments.pauses[i]), default=0
            )
            self.levels = (0.0, float(max(290, np.ceil(longest * 11) * 100 - 10)))

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        theme, (segments, origins) = self.view.theme, edited.tier(edited.speech.segments)
        shown = list(self.visible(segments.edges))
        if not shown:
            self.write_in_middle(painter, tr("Zoom in to see the durations"))
            return
        edges = segments.edges[shown[0] : shown[-1] + 2]
        before = np.r_[np.diff(edited.speech.segments.edges), 0][origins[shown]]
        xs, now, was = (
            np.floor(self.x_of(edges)),
            *np.maximum(self.y_of([np.diff(edges) * 1000, before * 1000]), 1),
        )
        hovered = segments.index_at(self.pointer.time) if self.pointer else None
        changed = np.abs(np.diff(edges) - before) > 0.001
        inks = [(QColor(c), faded(c, 0.28), faded(c, 0.5)) for c in (theme.duration, theme.muted)]
        painter.setPen(self.pen(theme.text))
        bars = zip(shown, xs.tolist(), np.diff(xs).tolist(), np.floor(now).tolist(), strict=False)
        for n, (index, x, width, top) in enumerate(bars):
            solid, pale, lit = inks[int(segments.pauses[index])]
            painter.fillRect(
                QRectF(x + 1, top, max(width - 1, 1), 999), lit if index == hovered else pale
            )
            painter.fillRect(QRectF(x + 1, top, max(width - 1, 1), 2), solid)
            if changed[n]:
                painter.drawLine(QLineF(x + 1, was[n], x + width - 1, was[n]))

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        segments = edited.segments
        if not self.visible(segments.edges):
            return super().press(edited, pointer)
        if (boundary := boundary_at(self, segments, pointer)) is not None:
            return drag_boundary(self, edited, segments, boundary, pointer)
        index = segments.index_at(pointer.time)
        span = segments[index].span

        def drag(now: Pointer) -> DragResult:
            change = (now.value - pointer.value) / 1000 * (0.2 if now.shift else 1)
            return resized(edited, span, span.length + change, even=False)

        name = stretch_name(segments, index)
        return EditGesture(self.session, name, pointer, drag, lambda: self.session.select(span))

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        if boundary_at(self, edited.segments, pointer) is not None:
            return Cursor.SplitHCursor, BOUNDARY_HINT
        return Cursor.SizeVerCursor, tr("Drag a bar up to lengthen its sound; Shift for fine steps")

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        segment = edited.segments[edited.segments.index_at(pointer.time)]
        label = segment.label or tr("pause")
        return f"{label} {1000 * segment.span.length:.0f} ms"
