"""The overview lane."""

from dataclasses import dataclass

import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from editor.timeline.gestures import Gesture, Pointer
from editor.timeline.lane import Cursor, Lane
from editor.timeline.view import View
from editor.timeline.waveform import source_outline
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.speech.tiers import Span


@dataclass
class _Panning:
    """A gesture that scrolls the view by dragging its frame in the overview."""

    view: View
    grip: float  # seconds from the start of the view to the pointer

    def move(self, pointer: Pointer) -> None:
        self.view.scroll(pointer.time - self.grip - self.view.span.start)

    def finish(self) -> None:
        pass

    cancel = finish


class OverviewLane(Lane):
    """Shows the whole sentence's waveform, with a frame around the part that is in view."""

    title = tr("Overview")

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.curve = pg.PlotCurveItem(skipFiniteCheck=True)
        self.box.addItem(self.curve)
        self._drawn: object = None

    @property
    def span(self) -> Span:
        return self.session.edited.span if self.session.edited else self.view.span

    def plot(self, edited: EditedSentence) -> None:
        drawn = (
            edited.speech.sound,
            edited.sentence.edits.timing or None,
            self.width(),
            self.view.theme,
        )
        if drawn != self._drawn:
            self._drawn = drawn
            outline = source_outline(edited, edited.span, round(self.area.width()))
            self.curve.setData(*outline, pen=self.view.theme.muted)
            height = 1.3 * max(edited.speech.acoustics.peak, 1e-3)
            self.levels = (-height, height)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        left, right = self.x_of(self.view.span)
        frame = QRectF(left, 0, max(right - left - 1, 2), self.area.height() - 1)
        shade = faded(self.view.theme.window, 0.7)
        painter.fillRect(QRectF(0, 0, left, self.height()), shade)
        painter.fillRect(QRectF(frame.right(), 0, self.width(), self.height()), shade)
        if self.view.span.length < edited.span.length:
            painter.setPen(self.pen(self.view.theme.accent))
            painter.drawRect(frame)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture:
        shown = self.view.span
        inside = shown.start <= pointer.time <= shown.end
        gesture = _Panning(self.view, pointer.time - shown.start if inside else shown.length / 2)
        gesture.move(pointer)
        return gesture

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        self.view.show(edited.span)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        return Cursor.OpenHandCursor, tr("Drag to move the view; double-click to show everything")
