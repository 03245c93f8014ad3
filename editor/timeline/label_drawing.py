"""Drawing the labels of intervals and points in a lane."""

import numpy as np
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPen

from editor.timeline.gestures import Pointer
from editor.timeline.lane import Align, Lane
from editor.ui.theme import faded
from engine.document.locks import SAME
from engine.edits.labels.closed_lists import is_allowed
from engine.edits.labels.tiers import span_of
from engine.speech.tiers import PointTier


def label_font(lane: Lane) -> QFont:
    font = QFont(lane.font())
    font.setPixelSize(14)
    return font


def draw_label(lane: Lane, painter: QPainter, box: QRectF, label: str, is_listed: bool) -> None:
    """Draw a label, in the alert colour and underlined if its tier's closed list lacks it."""
    theme, is_marked = lane.view.theme, not (is_listed or lane.view.for_print)
    if is_marked:
        painter.fillRect(box, faded(theme.alert, 0.15))
        painter.fillRect(box.adjusted(1, box.height() - 2, -1, 0), theme.alert)
    painter.setPen(lane.pen(theme.alert if is_marked else theme.text))
    draw_fitted_text(painter, box, label)


def outline_selected_label(lane: Lane, painter: QPainter) -> None:
    """Frame the label that typing would replace, in the lane of the active tier."""
    tier, index = lane.view.tier, lane.view.selected_label
    if tier is None or index is None:
        return
    left, right = np.floor(lane.x_of(span_of(tier, index))).tolist()
    if isinstance(tier, PointTier):
        box = _point_box(lane, tier, index)
        left, right = box.left(), box.right()
    painter.setPen(QPen(QColor(lane.view.theme.accent), 2))
    painter.drawRect(QRectF(left + 1, 1, right - left - 1, lane.area.height() - 2))


def sketch_points(lane: Lane, painter: QPainter, tier: PointTier) -> None:
    first, stop = tier.times.searchsorted([lane.span.start, lane.span.end + SAME]).tolist()
    if 0 < stop - first < lane.area.width() / 3:
        painter.setPen(lane.pen(lane.view.theme.text))
        lane.draw_vertical_lines(painter, lane.x_of(tier.times[first:stop]), 0, lane.height())
        allowed = lane.view.closed_list(tier)
        for index, label in enumerate(tier.labels[first:stop], first):
            box = _point_box(lane, tier, index)
            draw_label(lane, painter, box, label, is_allowed(label, allowed))


def point_labelled_at(lane: Lane, tier: PointTier, pointer: Pointer) -> float | None:
    """Return the time of the point whose label is under the pointer, if any."""
    after = int(tier.times.searchsorted(pointer.time))
    for index in range(max(after - 1, 0), min(after + 1, len(tier.times))):
        if _point_box(lane, tier, index).contains(pointer.x, 1):
            return float(tier.times[index])
    return None


def _point_box(lane: Lane, tier: PointTier, index: int) -> QRectF:
    """Return the room for a point's label: on its right, or on its left at the lane's end."""
    x, next_x = [*lane.x_of(tier.times[index : index + 2]).tolist(), lane.width()][:2]
    width = QFontMetrics(label_font(lane)).horizontalAdvance(tier.labels[index][:200] or "?") + 8
    if next_x >= lane.width() and x + width > lane.width():
        return QRectF(x - width, 0, width, lane.area.height())
    return QRectF(x, 0, min(next_x - x, width), lane.area.height())


def draw_fitted_text(painter: QPainter, box: QRectF, text: str) -> None:
    """Draw centred text. If it does not fit, shrink it, then elide it, then leave it out."""
    text = " ".join(text[:200].split())
    width = painter.fontMetrics().horizontalAdvance(text)
    if width <= box.width():
        painter.drawText(box, Align.AlignCenter, text)
    elif box.width() >= 5:
        font = painter.font()
        painter.save()
        font.setPixelSize(max(int(font.pixelSize() * box.width() / width), 10))
        painter.setFont(font)
        if len(text) > 3:
            text = painter.fontMetrics().elidedText(
                text, Qt.TextElideMode.ElideRight, int(box.width()) + 1
            )
        painter.drawText(box.adjusted(-2, 0, 2, 0), Align.AlignCenter, text.removeprefix("…"))
        painter.restore()
