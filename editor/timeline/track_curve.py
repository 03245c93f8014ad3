"""One track as a lane draws it: the original, the edited curve with its points, and a reference."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from editor.timeline.gestures import Pointer
from editor.timeline.lane import GRAB, Lane
from editor.timeline.scales import Scale
from editor.ui.theme import faded
from engine.analysis.trace import FORMANTS, PROSODY, Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.points import Points, points_in
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

_MAX_POINTS = 400
_NO_POINTS = Points(np.empty(0, int), np.empty(0), np.empty(0))
_NO_TRACE = Trace.chained([])
_MARGIN = 0.03  # seconds that are read beyond the view, so that a curve reaches its edges


class TrackCurve:
    """Draws a track in a lane, and tells which part of it is under the pointer."""

    scale: Scale  # known once it has been plotted

    def __init__(self, lane: Lane, track: Track) -> None:
        self.lane, self.track = lane, track
        self.reference = self.original = self.trace = _NO_TRACE
        self.points = _NO_POINTS
        self.items = [pg.PlotCurveItem() for _ in range(3)]
        for item in self.items:
            item.setSegmentedLineMode("on")  # far quicker than a path, for a wide pen
            lane.box.addItem(item)

    @property
    def colour(self) -> str:
        theme = self.lane.view.theme
        return str(getattr(theme, self.track.value, theme.timbre))

    def clear(self) -> None:
        self.reference = self.original = self.trace = _NO_TRACE
        self.points = _NO_POINTS
        for item in self.items:
            item.hide()

    def read(self, edited: EditedSentence) -> None:
        """Read the part of the track that is in view, as far as it has been analysed."""
        span = self.lane.span
        wider = Span(span.start - _MARGIN, span.end + _MARGIN)
        self.original, self.trace = edited.traces(self.track, wider, wait=False)
        points = points_in(edited, self.track, span)
        self.points = points if len(points.times) <= _MAX_POINTS else _NO_POINTS
        if self.track in PROSODY and (reference := self.lane.session.reference):
            self.reference = reference.trace(edited, self.track, wider)

    def keep_changes(self) -> None:
        """Leave out all that is the same as the original."""
        changed = self.original.values != self.trace.values
        self.original, self.trace = self.original.where(changed), self.trace.where(changed)

    def plot(self, scale: Scale) -> None:
        """Show what was last read, on this vertical scale."""
        self.scale, theme = scale, self.lane.view.theme
        is_changed = (self.original.values != self.trace.values).any()
        # Grey would be lost on the spectrogram.
        faint = faded(self.colour, 0.75) if self.track in FORMANTS else faded(theme.muted, 0.85)
        reference, original, edited = self.items
        self._set(reference, self.reference, theme.reference, 1.5)
        self._set(original, self.original if is_changed else _NO_TRACE, faint, 1)
        self._set(edited, self.trace, self.colour, 1.8)

    def sketch_points(self, painter: QPainter, pointer: Pointer | None) -> None:
        """Paint the points, and mark what a press at `pointer` would grab."""
        view = self.lane.view
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(self.colour), 1.4))
        held = self.point_at(pointer) if pointer else None
        xs, ys = self.lane.x_of(self.points.times), self.y_of(self.points.values)
        for index, x, y in zip(self.points.indices, xs, ys, strict=True):
            painter.setBrush(QColor(self.colour if index == held else view.theme.surface))
            painter.drawEllipse(QPointF(x, y), *(4.5, 4.5) if index == held else (3, 3))
        if pointer and held is None and self.is_under(pointer) and not view.dragging:
            painter.setBrush(faded(self.colour, 0.35))
            y = self.y_of(self.value_at(pointer.time))
            painter.drawEllipse(QPointF(pointer.x, float(y)), 4, 4)

    def y_of(self, values: ArrayLike) -> Floats:
        """Return the heights in pixels of values in the track's own unit."""
        return self.lane.y_of(self.scale.shown(values))

    def value_at(self, time: float) -> float:
        return float(np.interp(time, self.trace.times, self.trace.values))

    def is_measured(self, time: float) -> bool:
        nearest = np.abs(self.trace.times - time).min(initial=np.inf)
        return bool(nearest < 0.02 + self.lane.span.length / 300)

    def is_under(self, pointer: Pointer) -> bool:
        """Return whether the pointer is near enough to the edited curve to grab it."""
        if not self.is_measured(pointer.time):
            return False
        times = pointer.time + self.lane.span.length / self.lane.area.width() * np.arange(-3, 4)
        heights = self.y_of(np.interp(times, self.trace.times, self.trace.values))
        return bool(heights.min() - GRAB - 2 <= pointer.y <= heights.max() + GRAB + 2)

    def point_at(self, pointer: Pointer) -> int | None:
        """Return the index in the contour of the point that the pointer can grab, if any."""
        xs, ys = self.lane.x_of(self.points.times), self.y_of(self.points.values)
        apart = np.hypot(xs - pointer.x, ys - pointer.y)
        if apart.min(initial=np.inf) > GRAB + 1:
            return None
        return int(self.points.indices[apart.argmin()])

    def _set(self, item: Any, trace: Trace, colour: str | QColor, width: float) -> None:
        lane = self.lane
        most = round(lane.area.width() * (3 if lane.view.for_print else 0.6) + 1)
        starts = np.arange(0, len(trace.times), len(trace.times) // most + 1)
        item.setVisible(bool(len(starts)))
        if len(starts):
            pen = pg.mkPen(colour, width=width * (lane.view.print_scale or lane.devicePixelRatio()))
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            joined = np.minimum.reduceat(trace.joined, starts)
            heights = self.scale.shown(trace.values[starts])
            item.setData(trace.times[starts], heights, connect=joined, pen=pen, antialias=True)
