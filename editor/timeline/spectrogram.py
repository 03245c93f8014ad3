"""The spectrogram lane."""

import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from editor.timeline.correcting import SoundLane
from editor.timeline.gestures import Pointer
from editor.timeline.view import WIDEST_CLOSEUP, View
from editor.ui.translation import tr
from engine.analysis.spectrogram import TOP
from engine.document.edited_sentence import EditedSentence

_LOWEST_LEVEL = -80.0  # dB; so that pure silence is drawn blank, not black
_RANGE = (-62.0, -10.0)  # dB relative to the level of the speech


class SpectrogramLane(SoundLane):
    """Shows the spectrogram of the edited sound, and optionally its formants."""

    title = tr("Freq. (kHz)")
    heights = (44, 5)

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.levels = (0.0, TOP / 1000)
        self.image = pg.ImageItem()
        self.formants = pg.ScatterPlotItem(size=3, pen=None)
        self.box.addItem(self.image)
        self.box.addItem(self.formants)
        self.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self.add_axis()
        self._drawn: tuple[object, object] = (None, None)

    def plot(self, edited: EditedSentence) -> None:
        closeup, theme = self.view.closeup, self.view.theme
        self.image.setVisible(closeup is not None and self.span.length <= WIDEST_CLOSEUP)
        if theme is not self._drawn[1]:
            self.image.setLookupTable(
                pg.ColorMap(None, [theme.surface, theme.text]).getLookupTable(nPts=256)
            )
        if closeup and closeup is not self._drawn[0]:
            level = max(edited.speech.acoustics.envelope.level, _LOWEST_LEVEL)
            self.image.setImage(closeup.spectrogram, levels=[level + each for each in _RANGE])
            self.image.setRect(QRectF(closeup.span.start, 0, closeup.span.length, TOP / 1000))
            self.formants.setData(pos=closeup.formants / [1, 1000], brush=theme.alert)
        self.formants.setVisible(self.image.isVisible())
        self._drawn = closeup, theme

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        super().sketch(painter, edited)
        if self.span.length > WIDEST_CLOSEUP:
            self.write_in_middle(
                painter,
                tr("Zoom in to {seconds:g} s to see the spectrogram", seconds=WIDEST_CLOSEUP),
            )

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        return f"{1000 * pointer.value:.0f} Hz"
