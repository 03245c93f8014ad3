"""The spectrogram lane, on which the formants are edited."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainter

from editor.timeline.correcting import drag_in_row, row_affordance, sketch_across_sound
from editor.timeline.curves import CurveLane
from editor.timeline.gestures import Gesture, Pointer
from editor.timeline.lane import Cursor
from editor.timeline.scales import Scale, linear_scale
from editor.timeline.timbre_tracks import TIMBRE_TRACKS, described
from editor.timeline.track_curve import TrackCurve
from editor.timeline.view import WIDEST_CLOSEUP, View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.analysis.spectrogram import TOP
from engine.analysis.trace import FORMANTS, Trace, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.tracks import TRACKS

_LOWEST_LEVEL = -80.0  # dB; so that pure silence is drawn blank, not black
_RANGE = (-62.0, -10.0)  # dB relative to the level of the speech
_LOWEST_TOP = 1000  # Hz; how far the frequency axis can be zoomed in
_TOP_FOR_EDITING = TRACKS[Track.F3].limits[1]
_OPACITY_UNDER_CURVES = 0.62
_KILOHERTZ = linear_scale(tr("Freq. (kHz)"), 0.001)


class SpectrogramLane(CurveLane):
    """Shows the spectrogram of the edited sound, and optionally its formants.

    They are curves to edit in Prosody mode, and dots in Labels mode. Where a formant has been
    changed, its curve is shown in any case.
    """

    title = _KILOHERTZ.title
    heights = (44, 5)
    shows_boundaries = False
    has_axis_zoom = True
    tracks = FORMANTS
    widest = WIDEST_CLOSEUP
    too_wide = tr("Zoom in to {seconds:g} s to see the spectrogram")

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._tops = {False: float(TOP), True: _TOP_FOR_EDITING}  # by `is_editable`
        self.image = pg.ImageItem()
        self.image.setZValue(-1)
        self.formants = pg.ScatterPlotItem(size=3, pen=None)
        self.box.addItem(self.image)
        self.box.addItem(self.formants)
        self.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        self._drawn: tuple[object, object] = (None, None)

    @property
    def scale(self) -> Scale:
        return _KILOHERTZ

    def scale_of(self, track: Track) -> Scale:
        return linear_scale(self.title, 0.001, TRACKS[track].limits)

    @property
    def is_editable(self) -> bool:
        return self.view.edits_formants

    def read(self, edited: EditedSentence, curve: TrackCurve) -> None:
        if self.view.has_formant_curves:
            curve.read(edited)
            if not self.is_editable:
                curve.keep_changes()

    def fit_limits(self, edited: EditedSentence, traces: list[Trace]) -> None:
        self.limits = 0, self._tops[self.is_editable]
        self.axis.setTickDensity(1.5 if self.is_editable else 1)

    def plot(self, edited: EditedSentence) -> None:
        self.hint = (
            tr("Drag a formant to change it, or here to select. The wheel over the axis zooms it")
            if self.is_editable
            else tr("Drag to select. Turn on Formants in the toolbar to see and edit them")
        )
        super().plot(edited)
        closeup, theme = self.view.closeup, self.view.theme
        self.image.setVisible(closeup is not None and self.span.length <= WIDEST_CLOSEUP)
        self.image.setOpacity(_OPACITY_UNDER_CURVES if self.is_editable else 1)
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
        sketch_across_sound(self, painter)
        super().sketch(painter, edited)
        painter.setFont(self.small_font())
        for number, curve in enumerate(self.shown):
            corner = QPointF(self.gutter + 2 + 20 * number, 2)
            painter.fillRect(QRectF(*corner.toTuple(), 20, 13), faded(self.view.theme.surface, 0.8))
            painter.setPen(self.pen(curve.colour))
            painter.drawText(corner + QPointF(4, 10), TIMBRE_TRACKS[curve.track].name)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        return drag_in_row(self, pointer, self.view.row) or super().press(edited, pointer)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        return row_affordance(self, pointer, self.view.row) or super().affordance(edited, pointer)

    def double_click(self, edited: EditedSentence, pointer: Pointer) -> None:
        if self.curve_for(pointer):
            super().double_click(edited, pointer)
        else:
            self.session.select(edited.span)

    def describe(self, track: Track, value: float) -> str:
        return described(track, value)

    def readout(self, edited: EditedSentence, pointer: Pointer) -> str:
        if self.curve_for(pointer):
            return super().readout(edited, pointer)
        return f"{1000 * pointer.value:.0f} Hz"

    def zoom_axis(self, factor: float) -> None:
        self._tops[self.is_editable] = float(np.clip(self.limits[1] * factor, _LOWEST_TOP, TOP))
