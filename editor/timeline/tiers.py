"""The lanes for tiers of labels: words, phones, or any other tier of a TextGrid."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from editor.timeline.clip_marks import sketch_replaced
from editor.timeline.correcting import drag_in_row, row_affordance, sketch_row
from editor.timeline.gestures import Gesture, Pointer, SelectGesture
from editor.timeline.lane import GRAB, GUTTER, Align, Cursor, Lane
from editor.timeline.stretching import BOUNDARY_HINT, boundary_at, drag_boundary
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.speech.alphabets import alphabet_of
from engine.speech.errors import shorten
from engine.speech.mismatches import DOUBTS_TIER
from engine.speech.tiers import IntervalTier, PointTier, Tier

_ARROW, _ROOM = 16, 48  # pixels: the width of a word's button, and of the narrowest word with one


class TierLane(Lane):
    """Shows the tier at `position` of whichever sentence is in view."""

    shows_hover = True
    activated = Signal()

    def __init__(self, view: View, position: int) -> None:
        super().__init__(view)
        self.place = position
        self._holds_phones = False

    @property
    def position(self) -> int:
        """The tier's index, clamped because a lane may be painted after its tier is deleted."""
        edited = self.session.edited
        return min(self.place, len(edited.speech.labels.tiers) - 1) if edited else 0

    def tier(self, edited: EditedSentence) -> Tier:
        return edited.labels.tiers[self.position]

    def plot(self, edited: EditedSentence) -> None:
        name = self.tier(edited).name
        self._holds_phones = edited.speech.labels.is_segments(
            edited.speech.labels.tiers[self.position]
        )
        # Labels mode shows the file as it is, with the names that its tiers have there.
        usual = {} if self.view.source else {"words": tr("Words"), "phones": tr("Phones")}
        self.title = usual.get(name, name[:1].upper() + name[1:])
        self.setAccessibleName(self.title)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        font = painter.font()
        font.setPixelSize(14)
        painter.setFont(font)
        tier = self.tier(edited)
        if self.view.source and not self.view.for_print:
            sketch_row(self, painter, self.position)
        if edited.speech.labels.is_words(edited.speech.labels.tiers[self.position]):
            sketch_replaced(self, painter)
        if isinstance(tier, PointTier):
            self._sketch_points(painter, tier)
        elif shown := self.visible(tier.edges, 3):
            xs = self.x_of(tier.edges[shown[0] : shown[-1] + 2])
            self._sketch_intervals(painter, tier, shown, np.clip(xs, GUTTER, self.width()).tolist())
            painter.setPen(self.pen(faded(self.view.theme.muted, 0.7)))
            self.draw_vertical_lines(painter, xs[1:-1], 0, self.height())
            if self.pointer and (held := boundary_at(self, tier, self.pointer)) is not None:
                x = float(self.x_of(tier.edges[held + 1]))
                painter.fillRect(QRectF(x - 1.5, 0, 3, self.height()), self.view.theme.accent)
        else:
            painter.setFont(self.font())
            self.write_in_middle(painter, tr("Zoom in to see the labels"))

    def _sketch_intervals(
        self, painter: QPainter, tier: IntervalTier, shown: Sequence[int], xs: list[float]
    ) -> None:
        theme, height, arrow = self.view.theme, self.area.height(), self.arrow()
        painter.setPen(self.pen(theme.text))
        for index, left, right in zip(shown, xs, xs[1:], strict=False):
            box = QRectF(left, 0, right - left, height)
            if tier.pauses[index]:
                painter.fillRect(box, faded(theme.muted, 0.1))
            elif tier.name == DOUBTS_TIER:
                painter.fillRect(box, faded(theme.alert, 0.18))
            if self.pointer and left <= self.pointer.x < right:
                painter.fillRect(box, faded(theme.accent, 0.08))
            if arrow and box.contains(arrow):
                painter.fillRect(arrow, faded(theme.accent, 0.25))
                painter.drawText(arrow, Align.AlignCenter, "▾")
                box.setRight(arrow.left())
            draw_fitted_text(painter, box, self._shown(tier, tier.labels[index]))

    def _shown(self, tier: IntervalTier, label: str) -> str:
        preferred = self.view.settings.phone_alphabet
        return alphabet_of(tier).shown(label, preferred) if self._holds_phones else label

    def arrow(self) -> QRectF | None:
        """Return the rectangle of the pronunciation button on a selected typed word, if any."""
        edited, span = self.session.edited, self.session.span
        if not edited or self.view.for_print or edited.sentence.source.voice is None:
            return None
        words = edited.labels.words
        if not words or self.tier(edited) is not words:
            return None
        word = words[words.index_at(span.middle)]
        left, right = self.x_of(np.array(word.span))
        if not word.label or not np.allclose(word.span, span, atol=1e-3) or right - left < _ROOM:
            return None
        return QRectF(right - GRAB - _ARROW, 4, _ARROW, self.area.height() - 8)

    def _is_on_arrow(self, pointer: Pointer) -> bool:
        return (arrow := self.arrow()) is not None and arrow.contains(pointer.x, pointer.y)

    def _sketch_points(self, painter: QPainter, tier: PointTier) -> None:
        first, stop = tier.times.searchsorted(self.span)
        xs = self.x_of(tier.times[first:stop])
        if 0 < len(xs) < self.area.width() / 3:
            painter.setPen(self.pen(self.view.theme.text))
            self.draw_vertical_lines(painter, xs, 0, self.height())
            for x, end, label in zip(
                xs, [*xs[1:], self.width()], tier.labels[first:stop], strict=True
            ):
                width = min(end - x, painter.fontMetrics().horizontalAdvance(label) + 8)
                draw_fitted_text(painter, QRectF(x, 0, width, self.area.height()), label)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        tier = self.tier(edited)
        if self.view.source:
            self.view.row = self.position
            if gesture := drag_in_row(self, pointer, self.position):
                return gesture
        if isinstance(tier, PointTier):
            return super().press(edited, pointer)
        if self._is_on_arrow(pointer):
            self.activated.emit()
            return None
        if not self.view.source and (boundary := boundary_at(self, tier, pointer)) is not None:
            return drag_boundary(self, edited, tier, boundary, pointer)
        return SelectGesture(self.session, pointer, lambda time: tier[tier.index_at(time)].span)

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        self.activated.emit()

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        tier = self.tier(edited)
        if self.view.source:
            return row_affordance(self, pointer, self.position) or (
                Cursor.PointingHandCursor,
                tr("Click to select; double-click or Enter relabels; A adds a boundary"),
            )
        if isinstance(tier, IntervalTier) and boundary_at(self, tier, pointer) is not None:
            return Cursor.SplitHCursor, BOUNDARY_HINT
        if self._is_on_arrow(pointer):
            return Cursor.PointingHandCursor, tr("Click to choose how the word is said")
        if edited.sentence.source.voice:
            hint = tr("Click or drag to select; double-click to choose how the word is said")
            return Cursor.PointingHandCursor, hint
        return Cursor.PointingHandCursor, tr("Click or drag to select")

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        tier = self.tier(edited)
        if isinstance(tier, PointTier):
            return ""
        interval = tier[tier.index_at(pointer.time)]
        label = shorten(self._shown(tier, interval.label), 24) or tr("pause")
        return f"{label} {1000 * interval.span.length:.0f} ms"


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
