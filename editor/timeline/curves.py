"""The F0 and energy lanes: the original, the edited curve with its points, and a reference."""

from typing import Any, NamedTuple

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QWheelEvent

from editor.timeline.curve_tools import CurveDrags
from editor.timeline.gestures import EditGesture, Gesture, Pointer
from editor.timeline.lane import GRAB, Cursor, Lane
from editor.timeline.scales import DECIBELS, PITCH_SCALES, Scale
from editor.timeline.view import WIDEST_CURVES, Tool, View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.document.rendering import PITCH_LIMITS
from engine.edits.labels.marks import follow_curve
from engine.edits.prosody.points import Points, points_in, remove_point
from engine.speech.curve import Curve, hertz, semitones
from engine.speech.tiers import Span

_MAX_POINTS = 400
_NO_POINTS = Points(np.empty(0, int), np.empty(0), np.empty(0))


class CurveTexts(NamedTuple):
    """A curve lane's names for its undo steps, and its hints."""

    draw: str
    smooth: str
    erase: str
    shift: str
    drag: str
    remove_point: str
    too_wide: str
    hint: str


class CurveLane(Lane):
    """The base of the F0 and energy lanes, which plots one track and lets the tools edit it."""

    shows_boundaries = True
    shows_hover = True
    track: Track
    wording: CurveTexts

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.reference, self.original, self.edited = (pg.PlotCurveItem() for _ in range(3))
        for item in (self.reference, self.original, self.edited):
            item.setSegmentedLineMode("on")  # far quicker than a path, for a wide pen
            self.box.addItem(item)
        self.add_axis()
        self.trace, self.points = Trace.chained([]), _NO_POINTS
        self.limits = (0.0, 1.0)  # `levels`, in the track's own unit

    @property
    def scale(self) -> Scale:
        raise NotImplementedError

    @property
    def colour(self) -> str:
        return str(getattr(self.view.theme, self.track.value))

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        raise NotImplementedError

    def describe(self, value: float) -> str:
        raise NotImplementedError

    def plot(self, edited: EditedSentence) -> None:
        original = reference = self.trace = Trace.chained([])
        self.points = _NO_POINTS
        if self.span.length <= WIDEST_CURVES:
            wider = Span(self.span.start - 0.03, self.span.end + 0.03)
            original, self.trace = edited.traces(self.track, wider, wait=False)
            if len((points := points_in(edited, self.track, self.span)).times) <= _MAX_POINTS:
                self.points = points
            if self.session.reference:
                reference = self.session.reference.trace(edited, self.track, wider)
        if not self.view.dragging:
            self.fit_limits(edited, [original, self.trace, reference])
        self.title = self.scale.title
        low, high = self.scale.shown(self.limits).tolist()
        self.levels = low, high
        changed = (original.values != self.trace.values).any()
        theme = self.view.theme
        self._set(self.reference, reference, theme.reference, 1.5)
        self._set(
            self.original, original if changed else Trace.chained([]), faded(theme.muted, 0.85), 1
        )
        self._set(self.edited, self.trace, self.colour, 1.8)

    def _set(self, item: Any, trace: Trace, colour: str | QColor, width: float) -> None:
        every = (
            len(trace.times) // round(self.area.width() * (3 if self.view.for_print else 0.6) + 1)
            + 1
        )
        starts = np.arange(0, len(trace.times), every)
        joined = np.minimum.reduceat(trace.joined, starts) if len(starts) else trace.joined
        pen = pg.mkPen(colour, width=width * (self.view.print_scale or self.devicePixelRatio()))
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        heights = self.scale.shown(trace.values[starts])
        item.setData(trace.times[starts], heights, connect=joined, pen=pen, antialias=True)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        if self.span.length > WIDEST_CURVES:
            self.write_in_middle(painter, self.wording.too_wide.format(seconds=WIDEST_CURVES))
        if self.view.for_print:
            return
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(self.colour), 1.4))
        held = self._point_at(self.pointer) if self.pointer else None
        xs, ys = self.x_of(self.points.times), self.y_of(self.scale.shown(self.points.values))
        for index, x, y in zip(self.points.indices, xs, ys, strict=True):
            painter.setBrush(QColor(self.colour if index == held else self.view.theme.surface))
            painter.drawEllipse(QPointF(x, y), *(4.5, 4.5) if index == held else (3, 3))
        if (
            self.pointer
            and held is None
            and self._on_curve(self.pointer)
            and not self.view.dragging
        ):
            painter.setBrush(faded(self.colour, 0.35))
            y = self.y_of(self.scale.shown(self._value_at(self.pointer.time)))
            painter.drawEllipse(QPointF(self.pointer.x, float(y)), 4, 4)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if source := self.view.source:
            return self._press_for_marks(source, pointer)
        detail, tool = self.view.settings.draw_with_microprosody, self.view.tool
        drags = CurveDrags(edited, self.track, self.scale, pointer, detail=detail)
        index, selection = self._point_at(pointer), self.session.span
        if tool is not Tool.SELECT and len(self.trace.times):
            brushes = {Tool.SMOOTH: self.wording.smooth, Tool.ERASE: self.wording.erase}
            name, drag = brushes.get(tool, self.wording.draw), drags.of_tool(tool)
        elif index is None and not self._on_curve(pointer):
            return super().press(edited, pointer)
        elif index is None and selection.start < pointer.time < selection.end:
            name, drag = self.wording.shift, drags.selection(selection)
        else:
            name, drag = self.wording.drag, drags.point(index)
        return EditGesture(self.session, name, pointer, drag)

    def _press_for_marks(self, source: RecordedSource, pointer: Pointer) -> Gesture | None:
        """Start a Labels-mode drag, which moves the pitch marks to follow the drawn F0."""
        edited = EditedSentence(Sentence(source))
        if self.view.tool not in (Tool.PENCIL, Tool.LINE):
            return super().press(edited, pointer)

        def remark(curve: Curve) -> EditedSentence:
            return EditedSentence(
                Sentence(follow_curve(source, Curve(curve.times, hertz(curve.values))))
            )

        drags = CurveDrags(edited, self.track, self.scale, pointer, draw=remark)
        return EditGesture(
            self.session, tr("Re-mark Along Drawn F0"), pointer, drags.of_tool(self.view.tool)
        )

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        if (index := self._point_at(pointer)) is not None:
            removed, place = (
                remove_point(edited, self.track, index),
                Span(pointer.time, pointer.time),
            )
            self.session.commit_sentence(
                self.wording.remove_point, removed, self.session.span, place
            )

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        tool, selection = self.view.tool, self.session.span
        if self.view.source:
            drawing = tool in (Tool.PENCIL, Tool.LINE)
            return (Cursor.CrossCursor if drawing else Cursor.IBeamCursor), tr(
                "Draw the true F0 with the pencil or line, and the marks follow it"
            )
        if tool is not Tool.SELECT:
            return Cursor.CrossCursor, tool.value
        if self._point_at(pointer) is not None:
            return Cursor.SizeAllCursor, tool.value
        if not self._on_curve(pointer):
            return Cursor.IBeamCursor, self.wording.hint
        inside = selection.start < pointer.time < selection.end
        return (
            Cursor.SizeVerCursor,
            tr("Drag to shift the selection; Shift for fine steps") if inside else tool.value,
        )

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        if (
            self.view.tool is Tool.SELECT
            and len(self.trace.times)
            and self._is_measured(pointer.time)
        ):
            return self.describe(self._value_at(pointer.time))
        return self.describe(float(self.scale.value(pointer.value)))

    def _value_at(self, time: float) -> float:
        return float(np.interp(time, self.trace.times, self.trace.values))

    def _is_measured(self, time: float) -> bool:
        return bool(np.abs(self.trace.times - time).min() < 0.02 + self.span.length / 300)

    def _on_curve(self, pointer: Pointer) -> bool:
        if (
            self.view.tool is not Tool.SELECT
            or self.view.source
            or not len(self.trace.times)
            or not self._is_measured(pointer.time)
        ):
            return False
        pixel = self.span.length / self.area.width()
        near = np.interp(
            pointer.time + pixel * np.arange(-3, 4), self.trace.times, self.trace.values
        )
        heights = self.y_of(self.scale.shown(near))
        return bool(heights.min() - GRAB - 2 <= pointer.y <= heights.max() + GRAB + 2)

    def _point_at(self, pointer: Pointer) -> int | None:
        xs, ys = self.x_of(self.points.times), self.y_of(self.scale.shown(self.points.values))
        apart = np.hypot(xs - pointer.x, ys - pointer.y)
        if self.view.tool is not Tool.SELECT or apart.min(initial=np.inf) > GRAB + 1:
            return None
        return int(self.points.indices[apart.argmin()])


class PitchLane(CurveLane):
    """The lane in which F0 is shown and edited, in hertz, semitones or ERB."""

    heights = (80, 11)
    track = Track.PITCH
    wording = CurveTexts(
        draw=tr("Draw Pitch"),
        smooth=tr("Smooth Pitch"),
        erase=tr("Erase Pitch"),
        shift=tr("Shift Pitch"),
        drag=tr("Drag Pitch"),
        remove_point=tr("Remove Pitch Point"),
        too_wide=tr("Zoom in to {seconds:g} s to see the pitch"),
        hint=tr("Drag the curve to change the pitch, or here to select"),
    )
    _fitted_to: object = None
    _zoomed_by_user = False

    @property
    def scale(self) -> Scale:
        return PITCH_SCALES.get(self.view.settings.pitch_scale, PITCH_SCALES["Hertz"])

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        """Fit the axis to the traces, with room to drag. It only widens, so nothing jumps."""
        values = np.concatenate([trace.shape for trace in traces])
        if self._fitted_to is not edited.speech.sound:
            middle = float(np.median(values)) if len(values) else 6.0
            self.limits, self._zoomed_by_user = (middle - 8, middle + 10), False
            self._fitted_to = edited.speech.sound if len(values) else None
        if len(values) and not self._zoomed_by_user:
            self._set_limits(
                min(self.limits[0], values.min() - 1.5), max(self.limits[1], values.max() + 1.5)
            )

    def describe(self, value: float) -> str:
        return f"{float(hertz(value)):.1f} Hz"

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom the pitch axis when the wheel turns over it."""
        if event.position().x() >= self.gutter:
            super().wheelEvent(event)
            return
        low, high = self.limits
        half = max((high - low) / 2 * 0.85 ** (event.angleDelta().y() / 120), 1)
        self._set_limits((low + high) / 2 - half, (low + high) / 2 + half)
        self._zoomed_by_user = True
        self.refresh()

    def _set_limits(self, low: float, high: float) -> None:
        lowest, highest = semitones(PITCH_LIMITS).tolist()
        self.limits = max(float(low), lowest - 1), min(float(high), highest + 1)


class EnergyLane(CurveLane):
    """The lane in which energy is shown and edited, in decibels."""

    heights = (56, 6)
    track = Track.ENERGY
    wording = CurveTexts(
        draw=tr("Draw Energy"),
        smooth=tr("Smooth Energy"),
        erase=tr("Erase Energy"),
        shift=tr("Shift Energy"),
        drag=tr("Drag Energy"),
        remove_point=tr("Remove Energy Point"),
        too_wide=tr("Zoom in to {seconds:g} s to see the energy"),
        hint=tr("Drag the curve to change the energy, or here to select"),
    )

    @property
    def scale(self) -> Scale:
        return DECIBELS

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        level = edited.speech.acoustics.envelope.level
        loudest = max(trace.values.max(initial=-100) for trace in traces)
        self.limits = level - 42, max(level + 16, 5 * np.ceil(loudest / 5) + 3)

    def describe(self, value: float) -> str:
        return f"{value:.1f} dB".replace("-", "−")
