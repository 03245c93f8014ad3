"""The lanes that show the other version's tiers, each under its partner."""

from bisect import bisect_left

import numpy as np
from PySide6.QtCore import QObject, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPalette
from PySide6.QtWidgets import QWidget

from editor.features.comparing.controller import ComparisonController
from editor.features.comparing.places import Place
from editor.timeline.gestures import Gesture, Pointer
from editor.timeline.label_drawing import draw_fitted_text
from editor.timeline.lane import GRAB, Cursor, Lane
from editor.timeline.timeline import Timeline
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.corpus.comparison.tier_comparison import DifferenceKind, TierComparison
from engine.document.edited_sentence import EditedSentence
from engine.speech.tiers import Span

_MOST_MARKS = 1500
_SHIFT_BAR = 5  # pixels high


class OtherTierLane(Lane):
    """Shows a tier of the other version, and marks where it differs. It cannot be edited."""

    title = tr("Theirs")

    def __init__(self, view: View, controller: ComparisonController) -> None:
        super().__init__(view)
        self._controller = controller
        self.tier: TierComparison | None = None
        self.differences: list[Place] = []

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        if self.tier is None:
            return
        theme, height, kept = self.view.theme, self.area.height(), self._controller.kept()
        painter.fillRect(self.area, faded(theme.reference, 0.07))
        for place in self._in_view():
            left, right = self.x_of(_mark_span(place))
            is_shift = place.difference and place.difference.kind is DifferenceKind.TIME
            colour = theme.caution if is_shift else theme.alert
            fill = faded(
                theme.muted if place.identity in kept else colour, 0.9 if is_shift else 0.25
            )
            width, top = max(right - left, 5), height - _SHIFT_BAR if is_shift else 0
            painter.fillRect(QRectF((left + right - width) / 2, top, width, height), fill)
        self._sketch_labels(painter, self.tier)

    def _sketch_labels(self, painter: QPainter, tier: TierComparison) -> None:
        starts = tier.b.spans[:, 0]
        edges = np.r_[starts, np.inf]
        shown = self.visible(edges, 3) if len(starts) else ()
        if not shown:
            return
        font = painter.font()
        font.setPixelSize(14)
        painter.setFont(font)
        xs = self.x_of(edges[shown[0] : shown[-1] + 2])
        painter.setPen(self.pen(self.view.theme.reference))
        self.draw_vertical_lines(painter, xs[:-1], 0, self.height())
        painter.setPen(self.pen(self.view.theme.text))
        xs = xs if tier.has_points else xs.clip(self.area.left(), self.width())
        for index, left, right in zip(shown, xs, xs[1:], strict=False):
            label, width = tier.b.labels[index], right - left
            if tier.has_points:
                width = min(width, painter.fontMetrics().horizontalAdvance(label) + 8)
            draw_fitted_text(painter, QRectF(left, 0, width, self.area.height()), label)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        if (place := self._under(pointer)) is None:
            return super().press(edited, pointer)
        self.view.row = place.row
        self.session.select(place.span)
        return None

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        if self._under(pointer) is None:
            return super().affordance(edited, pointer)
        return Cursor.PointingHandCursor, tr("Click to select this difference")

    def _under(self, pointer: Pointer) -> Place | None:
        def is_near(place: Place) -> bool:
            left, right = self.x_of(_mark_span(place))
            return bool(left - GRAB / 2 <= pointer.x <= right + GRAB / 2)

        return min(filter(is_near, self._in_view()), key=lambda p: p.span.length, default=None)

    def _in_view(self) -> list[Place]:
        """Return the differences in view and just beside it, or a sample if they are very many."""
        first, stop = (bisect_left(self.differences, t, key=_start) for t in self.span)
        return self.differences[max(first - 2, 0) : stop + 2 : 1 + (stop - first) // _MOST_MARKS]


class OtherTierLanes(QObject):
    """Keeps an `OtherTierLane` under each shown tier that has a partner, in Labels mode."""

    def __init__(self, timeline: Timeline, controller: ComparisonController) -> None:
        super().__init__()
        self._timeline, self._controller = timeline, controller
        self.lanes: list[OtherTierLane] = []
        controller.changed.connect(self._arrange)
        # The timeline's own timer is started first, so its tiers are in place when this one fires.
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._arrange)
        timeline.view.changed.connect(self._timer.start)
        timeline.view.session.selected.connect(self._repaint)
        # Crosses the sound at the other version's time of the selected boundary or point.
        self.marker = QWidget(timeline, autoFillBackground=True)
        self.marker.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.marker.hide()

    def _arrange(self) -> None:
        view, column, places = self._timeline.view, self._timeline.column, self._controller.places
        pairs = [
            (own, places.differences[own.position], tier)
            for own in self._timeline.tiers
            if places and view.source and not own.isHidden() and own.position in places.differences
            if (tier := places.comparison.of_tier(places.comparison.a.tiers[own.position]))
        ]
        while len(self.lanes) < len(pairs):
            self.lanes.append(OtherTierLane(view, self._controller))
        for lane, (own, differences, tier) in zip(self.lanes, pairs, strict=False):
            lane.tier, lane.differences = tier, differences
            if column.indexOf(lane) != column.indexOf(own) + 1:
                column.removeWidget(lane)
                column.insertWidget(column.indexOf(own) + 1, lane)
            lane.show()
            lane.refresh()
        for lane in self.lanes[len(pairs) :]:
            lane.tier, lane.differences = None, []
            lane.hide()
        self._place_marker()

    def _repaint(self) -> None:
        for lane in self.lanes:
            lane.viewport().update()
        self._place_marker()

    def _place_marker(self) -> None:
        view, ruler, place = (
            self._timeline.view,
            self._timeline.lanes["Time"],
            self._controller.selected,
        )
        shift = place.difference.shift if place and place.difference else 0
        time = place.span.start + shift if place and shift else -1
        self.marker.setVisible(view.span.start <= time <= view.span.end)
        if not self.marker.isHidden():
            self.marker.setPalette(QPalette(QColor(view.theme.reference)))
            height = self._timeline.height() - ruler.y()
            self.marker.setGeometry(int(ruler.x_of(time)), ruler.y(), 2, height)
            self.marker.raise_()


def _start(place: Place) -> float:
    return place.span.start


def _mark_span(place: Place) -> Span:
    """Return where a difference is marked. Another label is marked on their own interval."""
    found = place.difference
    is_label = found and found.kind is DifferenceKind.LABEL
    return place.tier.b.span_of(found.b) if found and is_label else place.extent
