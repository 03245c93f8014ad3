"""The selected units: a block for each run from one recording, named by its words there."""

from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QPainter

from editor.theme import faded
from editor.timeline.gestures import Gesture, Pointer, Selecting
from editor.timeline.lane import Cursor, Lane
from editor.timeline.tiers import write_in
from engine.document.edits.wording import unit_spans
from engine.document.model import Typed
from engine.document.take import Take
from engine.speech.tiers import Span
from engine.synthesis.join import runs
from engine.voice.sources import source_words


class UnitsLane(Lane):
    title = "Units"
    activated = Signal()

    def sketch(self, painter: QPainter, take: Take) -> None:
        source, theme = take.sentence.source, self.view.theme
        if not isinstance(source, Typed):
            return
        xs = self.x_of(unit_spans(take)).round()
        font = painter.font()
        font.setPixelSize(11)
        painter.setFont(font)
        for number, run in enumerate(runs(source.units, source.utterance)):
            box = QRectF(
                xs[run[0], 0], 3, xs[run[-1], 1] - xs[run[0], 0] - 1, self.area.height() - 6
            )
            if box.intersects(self.area):
                painter.fillRect(box, faded(theme.wave, 0.13 if number % 2 else 0.26))
                painter.setPen(self.pen(faded(theme.muted, 0.6)))
                self.upright_lines(painter, xs[run[1:], 0], box.bottom() - 3, box.bottom() - 1)
                painter.setPen(self.pen(theme.text))
                if box.width() > 18:
                    words = source_words(source.voice, source.units[run[0]], source.units[run[-1]])
                    write_in(painter, box.intersected(self.area), words)
        for unit, (left, right) in zip(source.units, xs, strict=True):
            if unit.pinned:
                painter.fillRect(QRectF(left, 1, right - left, 3), theme.accent)

    def press(self, take: Take, pointer: Pointer) -> Gesture | None:
        if not isinstance(take.sentence.source, Typed):
            return None
        self.activated.emit()
        spans = unit_spans(take)
        return Selecting(
            self.session,
            pointer,
            lambda time: Span(*spans[spans[:-1, 1].searchsorted(time)].tolist()),
        )

    def affordance(self, take: Take, pointer: Pointer) -> tuple[Cursor, str]:
        return (
            Cursor.PointingHandCursor,
            "Click a half-phone, or drag over several, to list other units",
        )

    def readout(self, take: Take, pointer: Pointer) -> str:
        source = take.sentence.source
        if not isinstance(source, Typed):
            return ""
        return source.units[unit_spans(take)[:-1, 1].searchsorted(pointer.time)].recording
