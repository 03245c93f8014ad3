"""The base class of the timeline's lanes."""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QLineF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QMouseEvent,
    QPainter,
    QPen,
    QResizeEvent,
    QWheelEvent,
)

from editor.timeline.gestures import EditGesture, Gesture, Pointer, SelectGesture
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import item_at
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

GRAB = 6  # pixels within which the pointer can grab something
_NARROWEST_SEGMENT = 5  # pixels, on average, for boundaries to be worth drawing
Align = Qt.AlignmentFlag
Cursor = Qt.CursorShape


class Lane(pg.GraphicsView):  # type: ignore[misc]
    """One horizontal strip of the timeline. A subclass says what it draws and what drags do.

    The scene is in pixels. pyqtgraph's items go in `box`, and `sketch` paints over them.
    """

    title = ""
    heights = (28, 0)  # the minimum in pixels, and the lane's share of the spare height
    shows_boundaries = False
    shows_hover = False
    _gesture: Gesture | None = None
    box: Any = None

    def __init__(self, view: View) -> None:
        super().__init__(background=None)
        self.view, self.session = view, view.session
        self.pointer: Pointer | None = None
        self.levels = (0.0, 1.0)
        self.axis: Any = None
        self.box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self.box.disableAutoRange()
        self.scene().addItem(self.box)
        self.setMinimumHeight(self.heights[0])
        if not self.heights[1]:
            self.setMaximumHeight(self.heights[0])
        self.setAccessibleName(self.title)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # a click gives it to the timeline
        self.setAcceptDrops(False)
        self.setCacheMode(self.CacheModeFlag.CacheNone)  # the background's boundaries change
        # `refresh` asks for a repaint; left to itself, the scene would ask for a second one.
        self.setViewportUpdateMode(self.ViewportUpdateMode.NoViewportUpdate)

    # What a subclass provides

    def plot(self, edited: EditedSentence) -> None:
        """Update the items in `box`, and the vertical range in `levels`."""

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        """Paint over the plotted items, in pixel coordinates."""

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        return SelectGesture(
            self.session, pointer, lambda time: item_at(edited, self.view.level, time)
        )

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        self.session.select(edited.span)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        """Return the cursor shape and the hint for this pointer position."""
        return Cursor.IBeamCursor, tr("Drag to select; Shift extends. Ctrl and the wheel zoom")

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        return ""

    # Geometry

    @property
    def gutter(self) -> int:
        """The width in pixels of the margin that holds the title and the axis."""
        return self.view.gutter

    @property
    def area(self) -> QRectF:
        return QRectF(self.gutter, 0, max(self.width() - self.gutter, 1), max(self.height() - 1, 1))

    @property
    def span(self) -> Span:
        return self.view.span

    def x_of(self, times: ArrayLike) -> Floats:
        share = (np.asarray(times, float) - self.span.start) / self.span.length
        return np.asarray(np.clip(self.gutter + share * self.area.width(), -1e5, 1e5))

    def y_of(self, values: ArrayLike) -> Floats:
        low, high = self.levels
        return np.asarray((high - np.asarray(values, float)) / (high - low) * self.area.height())

    def add_axis(self) -> None:
        self.axis = pg.AxisItem("left", maxTickLength=3)
        self.axis.setStyle(
            tickFont=self.small_font(), maxTextLevel=0, maxTickLevel=0, tickTextOffset=3
        )
        self.axis.setStyle(hideOverlappingLabels=True, tickAlpha=255)
        self.scene().addItem(self.axis)

    def refresh(self) -> None:
        edited = self.session.edited
        if self.box.geometry().left() != self.gutter:
            self.lay_out()
        self.box.setVisible(edited is not None and bool(self.box.addedItems))
        if edited:
            self.plot(edited)
        if self.box.addedItems:
            self.box.setRange(xRange=self.span, yRange=self.levels, padding=0)
        if self.axis:
            self.axis.setVisible(edited is not None)
            if self.axis.textPen().color() != QColor(self.view.theme.muted):
                self.axis.setPen(self.view.theme.line)
                self.axis.setTextPen(self.view.theme.muted)
            if tuple(self.axis.range) != self.levels:
                self.axis.setRange(*self.levels)
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent | None) -> None:
        super().resizeEvent(event)
        if self.box is not None:
            self.lay_out()
            self.refresh()

    def lay_out(self) -> None:
        """Fit the plot and the axis to the lane's size and gutter."""
        self.box.setGeometry(self.area)
        if self.axis:
            self.axis.setWidth(self.gutter)
            self.axis.setGeometry(QRectF(0, 0, self.gutter, self.area.height()))

    # Painting

    def small_font(self) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(10)
        return font

    def pen(self, colour: str | QColor) -> QPen:
        return QPen(QColor(colour), 1)

    def draw_vertical_lines(self, painter: QPainter, xs: Floats, top: float, bottom: float) -> None:
        ys = np.tile(np.array([top, bottom], float), len(xs))
        painter.drawPath(
            pg.arrayToQPath(np.repeat(np.floor(xs), 2), ys, "pairs", finiteCheck=False)
        )

    def write_in_middle(self, painter: QPainter, text: str) -> None:
        painter.setPen(self.pen(self.view.theme.muted))
        painter.drawText(self.area, Align.AlignCenter, text)

    def visible(self, edges: Floats, narrowest: float = _NARROWEST_SEGMENT) -> Sequence[int]:
        """Return the indices of the intervals in view, or none if they are too many to see."""
        first, last = np.searchsorted(edges[1:-1], self.span)
        return range(first, last + 1) if (last - first) * narrowest < self.area.width() else ()

    def drawBackground(self, painter: QPainter, _: QRectF) -> None:  # noqa: N802
        theme, edited = self.view.theme, self.session.edited
        painter.fillRect(QRectF(self.rect()), theme.window)
        painter.fillRect(self.area, theme.surface)
        if edited and self.shows_boundaries and (shown := self.visible(edited.segments.edges, 9)):
            painter.setPen(self.pen(faded(theme.line, 0.55)))
            xs = self.x_of(edited.segments.edges[shown[0] + 1 : shown[-1] + 1])
            self.draw_vertical_lines(painter, xs, 0, self.height())

    def drawForeground(self, painter: QPainter, _: QRectF) -> None:  # noqa: N802
        painter.setPen(self.pen(self.view.theme.line))
        painter.drawLine(QLineF(0, self.height() - 1, self.width(), self.height() - 1))
        self.draw_title(painter)
        if edited := self.session.edited:
            painter.save()
            painter.setClipRect(self.area, Qt.ClipOperation.IntersectClip)
            try:
                self.sketch(painter, edited)
            except Exception:  # an exception that passed through Qt's painting would crash
                sys.excepthook(*sys.exc_info())
            if not self.view.for_print:
                self._draw_selection(painter)
            painter.restore()

    def draw_title(self, painter: QPainter) -> None:
        painter.save()
        painter.setPen(self.pen(self.view.theme.muted))
        painter.setFont(self.small_font())
        place = QRectF(4, 0, self.gutter - 10, self.height())
        if self.heights[1]:
            painter.translate(4, self.height())
            painter.rotate(-90)
            place = QRectF(0, 0, self.height(), 16)
        title = painter.fontMetrics().elidedText(
            self.title, Qt.TextElideMode.ElideRight, int(place.width())
        )
        painter.drawText(
            place,
            Align.AlignCenter if self.heights[1] else Align.AlignRight | Align.AlignVCenter,
            title,
        )
        painter.restore()

    def _draw_selection(self, painter: QPainter) -> None:
        xs, accent = np.floor(self.x_of(self.session.span)), self.view.theme.accent
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.fillRect(QRectF(xs[0], 0, xs[1] - xs[0], self.height()), faded(accent, 0.13))
        painter.setPen(self.pen(faded(accent, 0.7)))
        if self.session.span.end:
            self.draw_vertical_lines(painter, xs, 0, self.height())

    # The mouse

    def mousePressEvent(self, event: QMouseEvent) -> None:
        edited, pointer = self.session.edited, self._pointer(event)
        self.view.letters.release()
        if edited and event.button() == Qt.MouseButton.LeftButton and pointer.x >= self.gutter:
            self._gesture = self.press(edited, pointer)
            self.view.dragging = self._gesture is not None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.pointer = self._pointer(event)
        if self._gesture:
            self._gesture.move(self.pointer)
        if edited := self.session.edited:
            shape, hint = self.affordance(edited, self.pointer)
            if not self._gesture:
                self.viewport().setCursor(
                    shape if self.pointer.x >= self.gutter else Cursor.ArrowCursor
                )
            values = f"{max(self.pointer.time, 0):.3f} s", self.readout(edited, self.pointer)
            readout = self._gesture.readout if isinstance(self._gesture, EditGesture) else ""
            self.view.hovered.emit(readout or " · ".join(filter(None, values)), hint)
            self.view.pointed.emit(self.pointer.time)
        if self.shows_hover:
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (gesture := self._release_gesture()):
            gesture.finish()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.session.edited and event.button() == Qt.MouseButton.LeftButton:
            self.double_click(self.session.edited, self._pointer(event))

    def leaveEvent(self, event: QEvent) -> None:
        self.pointer = None
        self.view.hovered.emit("", "")
        self.view.pointed.emit(None)
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        notches = (event.angleDelta().y() or event.angleDelta().x()) / 120
        pointer = self._pointer(event)
        if pointer.control:
            self.view.zoom(0.8**notches, pointer.time)
        else:
            self.view.scroll(-notches * self.view.span.length / 8)

    def cancel_gesture(self) -> bool:
        if gesture := self._release_gesture():
            gesture.cancel()
        return gesture is not None

    def _release_gesture(self) -> Gesture | None:
        gesture, self._gesture, self.view.dragging = self._gesture, None, False
        return gesture

    def _pointer(self, event: QMouseEvent | QWheelEvent) -> Pointer:
        x, y, (low, high) = event.position().x(), event.position().y(), self.levels
        time = self.span.start + (x - self.gutter) / self.area.width() * self.span.length
        return Pointer(time, high - y / self.area.height() * (high - low), x, y, event.modifiers())
