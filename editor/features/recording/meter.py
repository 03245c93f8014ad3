"""The microphone level meter."""

import time

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.corpus.design.trimming import FULL_SCALE, TOO_QUIET
from engine.speech.curve import decibels

_LOWEST, _LOUD = -60.0, -3.0  # dB
_BAR = 12  # pixels
_HOLD = 1.5  # seconds for which the highest peak stays on show


class LevelMeter(QWidget):
    """A bar of peak level, over a scale that marks where the peaks of speech should fall."""

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        self.setAccessibleName(tr("Level"))
        self.setFixedHeight(_BAR + 6 + self.fontMetrics().height())
        self.level = self._held = _LOWEST
        self._theme, self._held_at = theme, 0.0

    def show_peak(self, peak: float) -> None:
        self.level = min(max(float(decibels(peak**2)), _LOWEST), 0)
        if self.level >= self._held or time.monotonic() > self._held_at + _HOLD:
            self._held, self._held_at = self.level, time.monotonic()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, clipped = self._theme, self._held >= decibels(FULL_SCALE**2)
        colour = QColor(theme.alert if self._held > _LOUD else theme.duration)
        with QPainter(self) as painter:
            painter.fillRect(self._box(_LOWEST, 0, 0, _BAR), QColor(theme.line))
            painter.fillRect(self._box(_LOWEST, self.level, 0, _BAR), colour)
            painter.fillRect(self._box(self._held - 0.2, self._held, 0, _BAR), colour)
            painter.fillRect(self._box(TOO_QUIET, _LOUD, _BAR + 2, 2), QColor(theme.muted))
            scale = _BAR + 5, self.fontMetrics().height()
            painter.setPen(QColor(theme.muted))
            painter.drawText(self._box(_LOWEST, TOO_QUIET, *scale), f"−{-_LOWEST:.0f} dB")
            good = self._box(TOO_QUIET, _LOUD, *scale)
            painter.drawText(good, Qt.AlignmentFlag.AlignHCenter, tr("good peaks"))
            painter.setPen(QColor(theme.alert if clipped else theme.muted))
            top = tr("Clipping") if clipped else "0"
            painter.drawText(self._box(_LOWEST, 0, *scale), Qt.AlignmentFlag.AlignRight, top)

    def _box(self, low: float, high: float, top: int, height: int) -> QRectF:
        left, right = (self.width() * (1 - level / _LOWEST) for level in (low, high))
        return QRectF(left, top, right - left, height)
