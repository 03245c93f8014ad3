"""The lanes for tiers of labels: words, phones, or any other tier of a TextGrid."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QMouseEvent, QPainter

from editor.timeline.clip_marks import sketch_replaced
from editor.timeline.correcting import drag_in_row, row_affordance, sketch_row
from editor.timeline.gestures import Gesture, Pointer, SelectGesture
from editor.timeline.label_drawing import (
    draw_label,
    label_font,
    outline_selected_label,
    point_labelled_at,
    sketch_points,
)
from editor.timeline.lane import GRAB, Align, Cursor, Lane
from editor.timeline.stretching import BOUNDARY_HINT, boundary_at, drag_boundary
from editor.timeline.tier_names import draw_name
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.labels.closed_lists import is_allowed
from engine.speech.alphabets import alphabet_of
from engine.speech.errors import shorten
from engine.speech.mismatches import DOUBTS_TIER
from engine.speech.tiers import IntervalTier, PointTier, Span, Tier

_ARROW, _ROOM = 16, 48  # pixels: the width of a word's button, and of the narrowest word with one


class TierLane(Lane):
    """Shows the tier at `position` of whichever sentence is in view."""

    shows_hover = True
    activated = Signal()
    point_wanted = Signal(float, bool)  # with its time, and whether it is to snap

    def __init__(self, view: View, position: int) -> None:
        super().__init__(view)
        self.place = position
        self._holds_phones = False
        self.out_of_view = 0, 0  # the tiers with no lane that lie just above and below this one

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
        self.title = usual.get(name, name if self.view.source else name[:1].upper() + name[1:])
        self.setAccessibleName(self.title)

    def draw_title(self, painter: QPainter) -> None:
        is_active = self.view.row == self.position and not self.view.for_print
        draw_name(self, painter, self.out_of_view, is_active=is_active)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        painter.setFont(label_font(self))
        tier = self.tier(edited)
        if self.view.source and not self.view.for_print:
            sketch_row(self, painter, self.position)
        if edited.speech.labels.is_words(edited.speech.labels.tiers[self.position]):
            sketch_replaced(self, painter)
        if isinstance(tier, PointTier):
            sketch_points(self, painter, tier)
        elif shown := self.visible(tier.edges, 3):
            xs = self.x_of(tier.edges[shown[0] : shown[-1] + 2])
            self._sketch_intervals(
                painter, tier, shown, np.clip(xs, self.gutter, self.width()).tolist()
            )
            painter.setPen(self.pen(faded(self.view.theme.muted, 0.7)))
            self.draw_vertical_lines(painter, xs[1:-1], 0, self.height())
            if self.pointer and (held := boundary_at(self, tier, self.pointer)) is not None:
                x = float(self.x_of(tier.edges[held + 1]))
                painter.fillRect(QRectF(x - 1.5, 0, 3, self.height()), self.view.theme.accent)
        else:
            painter.setFont(self.font())
            self.write_in_middle(painter, tr("Zoom in to see the labels"))
        if self.view.row == self.position and not self.view.for_print:
            outline_selected_label(self, painter)

    def _sketch_intervals(
        self, painter: QPainter, tier: IntervalTier, shown: Sequence[int], xs: list[float]
    ) -> None:
        theme, height, arrow = self.view.theme, self.area.height(), self.arrow()
        allowed = self.view.closed_list(tier)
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
            label = tier.labels[index]
            draw_label(self, painter, box, self._shown(tier, label), is_allowed(label, allowed))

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

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        tier = self.tier(edited)
        if self.view.source:
            self.view.row = self.position
            if gesture := drag_in_row(self, pointer, self.position):
                return gesture
        if isinstance(tier, PointTier):
            if self.view.source and (time := point_labelled_at(self, tier, pointer)) is not None:
                self.session.select(Span(time, time))
                return None
            return super().press(edited, pointer)
        if self._is_on_arrow(pointer):
            self.activated.emit()
            return None
        if not self.view.source and (boundary := boundary_at(self, tier, pointer)) is not None:
            return drag_boundary(self, edited, tier, boundary, pointer)
        return SelectGesture(self.session, pointer, lambda time: tier[tier.index_at(time)].span)

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        if pointer.x < self.gutter:
            return
        if isinstance(self.view.tier, PointTier) and self.view.selected_label is None:
            self.point_wanted.emit(pointer.time, not pointer.alt)
        else:
            self.activated.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.view.source and event.position().x() < self.gutter:
            self.view.row = self.position
        super().mousePressEvent(event)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        tier = self.tier(edited)
        if self.view.source:
            hint = (
                tr("Double-click or A adds a point; with Alt or Shift+A it does not snap")
                if isinstance(tier, PointTier)
                else tr("Click a label and type to replace it; Enter edits it")
            )
            return row_affordance(self, pointer, self.position) or (Cursor.PointingHandCursor, hint)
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
        if pointer.x < self.gutter:
            return shorten(tier.name, 80)
        if isinstance(tier, PointTier):
            return ""
        interval = tier[tier.index_at(pointer.time)]
        label = shorten(self._shown(tier, interval.label), 24) or tr("pause")
        return f"{label} {1000 * interval.span.length:.0f} ms"
