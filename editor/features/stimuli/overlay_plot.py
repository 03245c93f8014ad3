"""A plot of the curves of a sentence's stimuli, one over another."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QColor

from editor.features.stimuli.factor_kinds import TRACK_TITLES
from editor.ui.plot import Plot
from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.tracks import TRACKS
from engine.export.stimuli.grid import Cell
from engine.export.stimuli.preview import Overlay
from engine.speech.curve import hertz


class OverlayPlot(Plot):
    """Draws every cell faintly, and the chosen one in a strong colour."""

    def __init__(self, theme: Theme) -> None:
        super().__init__("stimuli", tr("The contours of the stimuli"), theme)
        self.setTitle(None)
        self.setMinimumSize(380, 200)
        self.curves: dict[Cell, list[pg.PlotCurveItem]] = {}
        self.theme, self._faint = theme, QColor(theme.pitch)
        self._faint.setAlphaF(0.45)
        self.setLabel("bottom", tr("Time (s)"))
        self.showAxis("top")
        self.getAxis("top").setPen(theme.line)
        self.getAxis("top").setTextPen(theme.text)
        self.getAxis("top").setStyle(tickLength=0)
        self.getAxis("top").setHeight(2 * self.fontMetrics().height())
        self.show_overlay(Overlay({}, []), Track.PITCH)

    def show_overlay(self, overlay: Overlay, track: Track) -> None:
        self.clear()
        self.curves = {cell: [] for cell in overlay.traces}
        for cell, traces in overlay.traces.items():
            for trace in traces:
                values = hertz(trace.values) if track is Track.PITCH else trace.values
                joined = trace.joined.astype(np.int32)
                self.curves[cell].append(pg.PlotCurveItem(trace.times, values, connect=joined))
                self.addItem(self.curves[cell][-1])
        for each in overlay.labels[1:]:
            self.addItem(pg.InfiniteLine(each.start, pen=self.theme.line), ignoreBounds=True)
        self.getAxis("top").setTicks([[(each.span.middle, each.label) for each in overlay.labels]])
        unit = "Hz" if track is Track.PITCH else TRACKS[track].unit
        self.setLabel("left", unit or TRACK_TITLES[track])
        self.highlight(None)

    def highlight(self, chosen: Cell | None) -> None:
        for cell, curves in self.curves.items():
            is_chosen = cell == chosen
            for curve in curves:
                curve.setPen(self.theme.energy if is_chosen else self._faint, width=1 + is_chosen)
                curve.setZValue(1 + is_chosen)
