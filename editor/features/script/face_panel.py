"""A talking head, whose mouth follows the playhead or the pointer."""

from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from editor.timeline.view import View
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.speech.arrays import Floats
from engine.speech.visemes import REST, visemes

# Half the width, the opening, the roundness, the upper and the lower teeth, and the tongue.
_MOUTHS = {
    "X": (17, 0, 0, 0, 0, 0),
    "A": (15, 0, 0.5, 0, 0, 0),
    "B": (19, 7, 0, 3, 3, 0),
    "C": (18, 14, 0.3, 3.5, 1, 0.3),
    "D": (17, 23, 0.6, 3.5, 0, 0.4),
    "E": (12, 15, 0.9, 2.5, 0, 0.2),
    "F": (7, 9, 1, 0, 0, 0),
    "G": (17, 4.5, 0, 4.5, 0, 0),
    "H": (17, 13, 0.3, 3.5, 0, 1),
}
_EASING = 0.025  # seconds on each side of a change of shape
_SKIN, _SHADE, _HAIR, _INK = "#e3b48c", "#c9956b", "#4a3a35", "#2b2224"
_LIPS, _INSIDE, _TONGUE = "#a8524f", "#4b1d24", "#dd7c83"


class FacePanel(QWidget):
    """Draws a face whose mouth shows the phone at the playhead or the pointer."""

    def __init__(self, view: View) -> None:
        super().__init__()
        self._view = view
        self.shape, self.mouth = REST, np.array(_MOUTHS[REST], float)
        self.setAccessibleName(tr("Face"))
        view.session.selected.connect(lambda: self.show_time(None))

    def show_time(self, time: float | None) -> None:
        """Show the mouth shape at `time`, or for None at the middle of the selection."""
        if not self.isVisible():
            return
        self.shape, self.mouth = REST, np.array(_MOUTHS[REST], float)
        if edited := self._view.session.edited:
            time = self._view.session.span.middle if time is None else time
            starts, shapes = _shapes(edited)
            near = starts[1:].searchsorted(time + np.linspace(-_EASING, _EASING, 9), "right")
            self.shape, self.mouth = shapes[near[4]], np.mean([_MOUTHS[shapes[i]] for i in near], 0)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self._view.theme
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.surface))
            painter.setPen(QColor(theme.muted))
            caption = self.rect().adjusted(10, 8, -10, 0)
            painter.drawText(
                caption, Qt.AlignmentFlag.AlignTop, tr("Shape {shape}", shape=self.shape)
            )
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            scale = min(self.width() / 170, self.height() / 205)
            painter.translate(self.width() / 2, self.height() - 112 * scale)
            painter.scale(scale, scale)
            _draw_head(painter, self.mouth[1] / 4, theme.accent)
            painter.translate(0, 31)
            _draw_mouth(painter, *self.mouth)


@lru_cache(2)
def _shapes(edited: EditedSentence) -> tuple[Floats, list[str]]:
    found = visemes(edited.labels.phones) if edited.labels.phones else []
    return np.array([0, *(each.start for each in found)]), [REST, *(each.label for each in found)]


def _draw_head(painter: QPainter, jaw: float, shirt: str) -> None:
    painter.setPen(Qt.PenStyle.NoPen)
    for colour, box in (
        (shirt, (-72, 78, 144, 100)),
        (_SHADE, (-21, 40, 42, 52)),
        (_HAIR, (-55, -76, 110, 104)),
        (_SHADE, (-57, -8, 16, 26)),
        (_SHADE, (41, -8, 16, 26)),
        (_SKIN, (-49, -56, 98, 122 + jaw)),
        (_HAIR, (-47, -70, 76, 38)),
        (_HAIR, (8, -64, 40, 32)),
        (_INK, (-24, -10, 9, 11)),
        (_INK, (15, -10, 9, 11)),
    ):
        painter.setBrush(QColor(colour))
        painter.drawEllipse(QRectF(*box))
    for colour, box, start in (
        (_HAIR, (-30, -21, 21, 12), 35),
        (_HAIR, (9, -21, 21, 12), 35),
        (_SHADE, (-8, 5, 16, 12), 215),
    ):
        painter.setPen(QPen(QColor(colour), 2.4, c=Qt.PenCapStyle.RoundCap))
        painter.drawArc(QRectF(*box), 16 * start, 16 * 110)


def _draw_mouth(
    painter: QPainter,
    half: float,
    gap: float,
    round_: float,
    upper: float,
    lower: float,
    tongue: float,
) -> None:
    """Draw the mouth, raising its corners a little as the lips spread."""
    corner, bulge = gap * 0.4 * round_ - 2 * (1 - round_), half * (0.45 + 0.55 * round_)
    path = QPainterPath(QPointF(-half, corner))
    for y, side in ((0, 1), (gap, -1)):
        pull = corner + (y - corner) * 4 / 3
        path.cubicTo(-side * bulge, pull, side * bulge, pull, side * half, corner)
    painter.save()
    painter.setClipPath(path)
    painter.fillPath(path, QColor(_INSIDE))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(_TONGUE))
    painter.drawEllipse(QRectF(-9, gap - tongue * (gap - upper), 18, 22))
    for top, height in ((-3, upper + 3 * bool(upper)), (gap - lower, lower)):
        painter.fillRect(QRectF(-half, top, 2 * half, height), QColor("white"))
    painter.restore()
    painter.strokePath(path, QPen(QColor(_LIPS), 2.4 + 1.4 * round_, j=Qt.PenJoinStyle.RoundJoin))
