"""The base of the lanes in which curves are edited."""

from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QPainter, QWheelEvent

from editor.timeline.curve_marks import sketch_target, sketch_versions
from editor.timeline.curve_tools import CurveDrags
from editor.timeline.gestures import EditGesture, Gesture, Pointer
from editor.timeline.lane import Cursor, Lane
from editor.timeline.scales import Scale
from editor.timeline.timbre_tracks import TIMBRE_TRACKS
from editor.timeline.track_curve import TrackCurve
from editor.timeline.view import WIDEST_CURVES, Tool, View
from editor.ui.translation import tr
from engine.analysis.trace import Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.points import remove_point
from engine.speech.tiers import Span


class CurveTexts(NamedTuple):
    """The names of a track's undo steps."""

    draw: str
    smooth: str
    erase: str
    shift: str
    drag: str
    remove_point: str


class CurveLane(Lane):
    """A lane that plots one or more `tracks`, and lets the tools edit them."""

    shows_boundaries = True
    shows_hover = True
    has_axis_zoom = False
    tracks: tuple[Track, ...]
    widest = WIDEST_CURVES  # the most seconds for which the curves are drawn
    too_wide: str  # what is written instead of them
    hint: str  # for the space between them

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.curves = {track: TrackCurve(self, track) for track in self.tracks}
        self.shown: list[TrackCurve] = []
        self.track = self.tracks[0]  # the one that the axis is for, or that was last edited
        self.limits = (0.0, 1.0)  # `levels`, in that track's own unit
        self.add_axis()

    # What a subclass provides

    @property
    def scale(self) -> Scale:
        """The scale of the lane's axis."""
        raise NotImplementedError

    def scale_of(self, track: Track) -> Scale:
        return self.scale

    @property
    def is_editable(self) -> bool:
        return self.view.source is None

    def read(self, edited: EditedSentence, curve: TrackCurve) -> None:
        """Have `curve` read as much of its track as is to be shown."""
        curve.read(edited)

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        """Set `limits` so that these traces can be seen. By default they are fixed."""

    def zoom_axis(self, factor: float) -> None:
        """Widen `limits` by this factor, in a lane that `has_axis_zoom`."""

    def texts(self, track: Track) -> CurveTexts:
        name = TIMBRE_TRACKS[track].name
        return CurveTexts(
            draw=tr("Draw {track}", track=name),
            smooth=tr("Smooth {track}", track=name),
            erase=tr("Erase {track}", track=name),
            shift=tr("Shift {track}", track=name),
            drag=tr("Drag {track}", track=name),
            remove_point=tr("Remove {track} Point", track=name),
        )

    def describe(self, track: Track, value: float) -> str:
        raise NotImplementedError

    # Drawing

    @property
    def trace(self) -> Trace:
        """The edited curve of `track`, as far as it is in view."""
        return self.curves[self.track].trace

    def plot(self, edited: EditedSentence) -> None:
        for curve in self.curves.values():
            curve.clear()
            if self.span.length <= self.widest:
                self.read(edited, curve)
        self.shown = [curve for curve in self.curves.values() if len(curve.trace.times)]
        if not self.view.dragging:
            curve = self.curves[self.track]
            self.fit_limits(edited, [curve.original, curve.trace, curve.reference])
        self.title = self.scale.title
        low, high = self.scale.shown(self.limits).tolist()
        self.levels = low, high
        for curve in self.shown:
            curve.plot(self.scale_of(curve.track))

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        super().sketch(painter, edited)
        if self.span.length > self.widest:
            self.write_in_middle(painter, self.too_wide.format(seconds=self.widest))
        for curve in self.shown:
            sketch_versions(curve, painter)
        if self.is_editable and not self.view.for_print:
            pointer = self.pointer if self.view.tool is Tool.SELECT else None
            pointed = self.curve_for(pointer) if pointer else None
            for curve in self.shown:
                curve.sketch_points(painter, pointer if curve is pointed else None)
                sketch_target(curve, painter)

    # The mouse

    def curve_for(self, pointer: Pointer) -> TrackCurve | None:
        """Return the curve that a drag from here edits, or None if the drag would select.

        The select tool must be on a curve or a point. The other tools take the nearest curve.
        """
        curves = self.shown if self.is_editable else []
        if self._gesture:
            return next((c for c in curves if c.track is self.track and self._is_editing), None)
        if self.view.tool is Tool.SELECT:
            with_point = [curve for curve in curves if curve.point_at(pointer) is not None]
            curves = with_point or [curve for curve in curves if curve.is_under(pointer)]
        return min(
            curves,
            key=lambda c: abs(float(c.y_of(c.value_at(pointer.time))) - pointer.y),
            default=None,
        )

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if (curve := self.curve_for(pointer)) is None:
            return super().press(edited, pointer)
        self.track, texts = curve.track, self.texts(curve.track)
        detail, tool = self.view.settings.draw_with_microprosody, self.view.tool
        drags = CurveDrags(edited, curve.track, curve.scale, pointer, detail=detail)
        index, selection = curve.point_at(pointer), self.session.span
        if tool is not Tool.SELECT:
            brushes = {Tool.SMOOTH: texts.smooth, Tool.ERASE: texts.erase}
            name = brushes.get(tool, texts.draw)
            return EditGesture(self.session, name, pointer, drags.of_tool(tool))
        select = partial(self.session.select_point, curve.track, drags.time_of(index))
        if index is None and selection.start < pointer.time < selection.end:
            shift = drags.selection(selection)
            return EditGesture(self.session, texts.shift, pointer, shift, select)
        select()
        return EditGesture(self.session, texts.drag, pointer, drags.point(index))

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        """Remove the point under the pointer."""
        curve = self.curve_for(pointer) if self.view.tool is Tool.SELECT else None
        if curve and (index := curve.point_at(pointer)) is not None:
            self.session.commit_sentence(
                self.texts(curve.track).remove_point,
                remove_point(edited, curve.track, index),
                self.session.span,
                Span(pointer.time, pointer.time),
            )

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        tool, selection = self.view.tool, self.session.span
        if (curve := self.curve_for(pointer)) is None:
            cursor, hint = super().affordance(edited, pointer)
            return cursor, hint if self.view.source else self.hint
        if tool is not Tool.SELECT:
            return Cursor.CrossCursor, tool.value
        if curve.point_at(pointer) is not None:
            return Cursor.SizeAllCursor, tool.value
        inside = selection.start < pointer.time < selection.end
        return (
            Cursor.SizeVerCursor,
            tr("Drag to shift the selection; Shift for fine steps") if inside else tool.value,
        )

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        curve = self.curve_for(pointer) or self.curves[self.track]
        if self.view.tool is Tool.SELECT and curve.is_measured(pointer.time):
            return self.describe(curve.track, curve.value_at(pointer.time))
        return self.describe(curve.track, float(self.scale_of(curve.track).value(pointer.value)))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.has_axis_zoom and event.position().x() < self.gutter:
            self.zoom_axis(0.85 ** (event.angleDelta().y() / 120))
            self.refresh()
        else:
            super().wheelEvent(event)

    @property
    def _is_editing(self) -> bool:
        return isinstance(self._gesture, EditGesture)
