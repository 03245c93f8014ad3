"""The plot of identification and discrimination curves."""

import html

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt

from editor.ui.plot import Plot
from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.speech.errors import shorten
from engine.tuning.listening.discrimination import pair_names
from engine.tuning.listening.estimates import ResponseCurve
from engine.tuning.listening.factors import positions_of
from engine.tuning.listening.statistics import Report

_MOST_TICKS, _MOST_IN_LEGEND = 15, 12


class CurvePlot(Plot):
    """Shares with their intervals, and any fitted curves with their boundaries."""

    shape = 0.55

    def __init__(self, report: Report, theme: Theme) -> None:
        super().__init__(tr("Results"), tr("Results, with 95% confidence intervals"), theme)
        test = report.test
        is_identification = test.design.kind == "identify"
        names = list(test.conditions if is_identification else pair_names(test).values())
        positions = positions_of(names) if is_identification else []
        self._places = dict(zip(names, positions or range(len(names)), strict=True))
        self._ends = min(self._places.values()), max(self._places.values())
        self._step = (self._ends[1] - self._ends[0]) / max(len(names) - 1, 1) or 1
        self._draw_axes(test.layout.factor, _measure(report))
        self.addLine(y=0.5, pen=theme.line)
        key = pg.LegendItem(labelTextColor=theme.text)
        colours = theme.pitch, theme.energy, theme.duration, theme.reference, theme.muted
        for number, curve in enumerate(report.curves):
            # The points are set a little apart, so that their intervals do not hide each other.
            offset = 0.12 * self._step * ((number + 0.5) / len(report.curves) - 0.5)
            points = self._draw(curve, colours[number % 5], "ostd"[number % 4], offset)
            if curve.series and number < _MOST_IN_LEGEND:
                key.addItem(points, html.escape(shorten(curve.series, 24)))
        if key.items:
            key.setEnabled(False)  # or a click would hide a line
            key.setMaximumSize(190, 26 * len(key.items))
            self.plotItem.layout.addItem(key, 2, 3)

    def _draw_axes(self, factor: str, measure: str) -> None:
        shown = list(self._places.items())[:: (len(self._places) - 1) // _MOST_TICKS + 1]
        ticks = [(place, shorten(name, 110 // len(shown) + 3)) for name, place in shown]
        self.getAxis("bottom").setTicks([ticks])
        self.getAxis("left").setTicks([[(n / 4, f"{n / 4:g}") for n in range(5)]])
        self.setLabel("bottom", html.escape(shorten(factor)))
        self.setLabel("left", html.escape(measure))
        margin = self._step / 3
        self.setRange(xRange=(self._ends[0] - margin, self._ends[1] + margin), yRange=(0, 1))

    def _draw(self, curve: ResponseCurve, colour: str, symbol: str, offset: float) -> object:
        x = np.array([self._places[name] for name in curve.points]) + offset
        y, low, high = np.array([(e.value, e.low, e.high) for e in curve.points.values()]).T
        self.addItem(pg.ErrorBarItem(x=x, y=y, top=high - y, bottom=y - low, pen=colour))
        if curve.fit:
            fine, boundary = np.linspace(*self._ends, 400), curve.fit.boundary
            self.plot(fine, curve.fit.at(fine), pen=pg.mkPen(colour, width=2), antialias=True)
            if self._ends[0] <= boundary <= self._ends[1]:
                self.plot(
                    [boundary] * 2, [0, 0.5], pen=pg.mkPen(colour, style=Qt.PenStyle.DashLine)
                )
        pen = None if curve.fit else colour
        return self.plot(
            x, y, pen=pen, symbol=symbol, symbolBrush=colour, symbolPen=None, antialias=True
        )


def _measure(report: Report) -> str:
    design = report.test.design
    if design.kind != "identify":
        return tr("Proportion correct")
    if len(design.choices) > 2:
        return tr("Share of answers")
    return tr("Share of “{answer}”", answer=shorten(design.choices[1], 24))
