"""The pitch mark lane of Labels mode."""

import numpy as np
from PySide6.QtGui import QPainter

from editor.timeline.correcting import drag_in_row, row_affordance, sketch_row, times_in_view
from editor.timeline.gestures import Gesture, Pointer
from editor.timeline.lane import Cursor, Lane
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.labels import marks
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

_WIDEST = 5.0  # seconds in which single marks might be told apart


class MarksLane(Lane):
    """Shows the pitch marks, and lets the user move and add them."""

    title = tr("Marks")
    heights = (22, 0)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        if not self.view.for_print:
            sketch_row(self, painter, None)
        times = times_in_view(self, None) if self.span.length < _WIDEST else np.empty(0)
        if len(times):
            painter.setPen(self.pen(self.view.theme.pitch))
            self.draw_vertical_lines(painter, self.x_of(times), 4, self.height())
        elif self.span.length > 0.5:
            self.write_in_middle(painter, tr("Zoom in to move single marks"))

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        self.view.row = None
        return drag_in_row(self, pointer, None) or super().press(edited, pointer)

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        if source := self.view.source:
            place = Span(pointer.time, pointer.time)
            try:
                self.session.commit_sentence(
                    tr("Add Mark"),
                    EditedSentence(Sentence(marks.add(source, pointer.time))),
                    place,
                    place,
                )
            except EntonaError as error:
                self.session.notify(error)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        return row_affordance(self, pointer, None) or (
            Cursor.IBeamCursor,
            tr("Double-click to add a mark; drag to select some"),
        )
