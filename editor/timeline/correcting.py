"""Dragging boundaries, points and pitch marks in Labels mode.

A `row` is the index of a tier, or None for the pitch marks.
"""

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from editor.timeline.gestures import DragResult, EditGesture, Gesture, Pointer
from editor.timeline.lane import GRAB, Cursor, Lane
from editor.ui.names import row_step
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.corpus.checks.thresholds import DEFAULT_THRESHOLDS
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels import marks, points, rows
from engine.speech.arrays import Floats
from engine.speech.tiers import IntervalTier, PointTier, Span

_BOUNDARY_HINT = tr(
    "Drag to correct. Shift snaps to a zero crossing, Ctrl to a mark; Alt moves this tier alone"
)
_POINT_HINT = tr("Drag to move the point. It snaps to boundaries, unless you hold Alt")
_SNAP = 8  # pixels within which a point snaps to a boundary
_NARROWEST = 4  # the least mean distance in pixels at which neighbours can be told apart


def times_in_view(lane: Lane, row: int | None) -> Floats:
    source = lane.view.source
    times = rows.times_in(source, row, lane.span, wait=False) if source else np.empty(0)
    return times if len(times) * _NARROWEST < lane.area.width() else times[:0]


def time_under_pointer(lane: Lane, pointer: Pointer, row: int | None) -> float | None:
    times = times_in_view(lane, row)
    apart = np.abs(lane.x_of(times) - pointer.x)
    if not len(times) or apart.min() > min(
        GRAB - 1, np.sort(apart)[:2].sum() / 3 if len(times) > 1 else GRAB
    ):
        return None
    return float(times[apart.argmin()])


def row_affordance(lane: Lane, pointer: Pointer, row: int | None) -> tuple[Cursor, str] | None:
    if time_under_pointer(lane, pointer, row) is None:
        return None
    if row is None:
        return Cursor.SplitHCursor, tr("Drag to move the mark; Delete removes it")
    is_point = lane.view.source and isinstance(lane.view.source.tiers[row], PointTier)
    return Cursor.SplitHCursor, _POINT_HINT if is_point else _BOUNDARY_HINT


def snapped_point(lane: Lane, source: RecordedSource, time: float) -> float:
    """Return the boundary that looks close to `time` at the present zoom, or else `time`."""
    return points.snapped(source.speech.labels, time, _SNAP * lane.span.length / lane.area.width())


def movement(old: float, new: float, *, is_mark: bool) -> str:
    """Describe where something now is, and how far it has moved."""
    return tr(
        "{time} s · moved {distance} ms",
        time=f"{new:.{4 if is_mark else 3}f}",
        distance=f"{round(1000 * (new - old), 1) + 0:+g}".replace("-", "−"),
    )


def drag_in_row(lane: Lane, press: Pointer, row: int | None) -> Gesture | None:
    source, old = lane.view.source, time_under_pointer(lane, press, row)
    if source is None or old is None:
        return None

    def drag(pointer: Pointer) -> DragResult:
        time = old + pointer.time - press.time
        if row is not None and (pointer.shift or pointer.control):
            time = (marks.zero_crossing_near if pointer.shift else marks.mark_near)(source, time)
        elif row is not None and isinstance(source.tiers[row], PointTier) and not pointer.alt:
            time = snapped_point(lane, source, time)
        moved, time = rows.move(source, row, old, time, alone=pointer.alt)
        readout = movement(old, time, is_mark=row is None)
        return DragResult(EditedSentence(Sentence(moved)), Span(time, time), True, readout)

    name = row_step("move", rows.noun(source, row))
    return EditGesture(lane.session, name, press, drag, lambda: lane.session.select(Span(old, old)))


def sketch_row(lane: Lane, painter: QPainter, row: int | None) -> None:
    """Tint the active row, and mark its locked items and low-confidence intervals."""
    source, theme = lane.view.source, lane.view.theme
    if source is None:
        return
    if row == lane.view.row:
        painter.fillRect(lane.area, faded(theme.energy, 0.13))
    tier = None if row is None else source.tiers[row]
    if tier is None:
        for left, right in lane.x_of(source.locks.marks):
            painter.fillRect(QRectF(left - 2, 0, right - left + 4, 3), theme.duration)
    elif isinstance(tier, IntervalTier):
        times = times_in_view(lane, row)
        for x in np.floor(lane.x_of(times[source.locks.holds(times)])):
            painter.fillRect(QRectF(x - 3, 0, 7, 5), theme.duration)
        for index in lane.visible(tier.edges) if tier.confidence is not None else ():
            if (
                tier.confidence is not None
                and 100 * tier.confidence[index] < DEFAULT_THRESHOLDS.least_confidence
            ):
                left, right = lane.x_of(tier[index].span)
                painter.fillRect(
                    QRectF(left + 1, lane.height() - 4, right - left - 1, 3), theme.alert
                )


def sketch_across_sound(lane: Lane, painter: QPainter) -> None:
    """Draw the active tier's boundaries across a lane that shows the sound."""
    if lane.view.row is not None:
        painter.setPen(lane.pen(lane.view.theme.energy))
        xs = lane.x_of(times_in_view(lane, lane.view.row))
        lane.draw_vertical_lines(painter, xs, 0, lane.height())
