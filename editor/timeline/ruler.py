"""The time axis."""

import math

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from editor.timeline.lane import Align, Lane
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.speech.errors import shorten

_STEPS = (
    *(m * 10.0**e for e in range(-4, 1) for m in (1, 2, 5)),
    10,
    20,
    30,
    60,
    120,
    300,
    600,
    1200,
    3600,
    7200,
)
_SPACING = 64  # pixels between labels, at the least


def clock(seconds: float, decimals: int, *, minutes: bool) -> str:
    if not minutes:
        return f"{seconds:.{decimals}f}"
    whole, rest = divmod(round(seconds, decimals), 60)
    return f"{whole:.0f}:{rest:0{decimals + 2 + bool(decimals)}.{decimals}f}"


class RulerLane(Lane):
    """Shows the time axis, with a flag at each of the sentence's named marks."""

    title = tr("Time (s)")
    heights = (20, 0)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        least = _SPACING * self.span.length / self.area.width()
        step = next((step for step in _STEPS if step >= least), least)
        times = np.arange(math.ceil(self.span.start / step), self.span.end // step + 1) * step
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        painter.setFont(self.small_font())
        painter.setPen(self.pen(self.view.theme.muted))
        self.draw_vertical_lines(
            painter,
            self.x_of(times),
            0 if self.view.for_print else 5,
            14 if self.view.for_print else 20,
        )
        for time, x in zip(times, self.x_of(times), strict=True):
            if x + 30 < self.width():
                text = clock(time, decimals, minutes=self.span.end > 120)
                painter.drawText(QRectF(x + 4, 0, 80, 18), Align.AlignVCenter, text)
        self._sketch_marks(painter, edited)

    def _sketch_marks(self, painter: QPainter, edited: EditedSentence) -> None:
        for name, time in edited.mark_times():
            x, text = float(self.x_of(time)), f" {shorten(str(name), 20)} "
            flag = QRectF(x, 2, painter.fontMetrics().horizontalAdvance(text), 16)
            if self.span.start <= time <= self.span.end:
                painter.fillRect(flag, QColor(self.view.theme.accent))
                painter.setPen(QColor(self.view.theme.on_accent))
                painter.drawText(flag, Align.AlignVCenter, text)
