"""Plots of weights, of how tuning by ear goes, and of a listening test's results."""

import html
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import pyqtgraph as pg

from editor.ui.plot import Plot, write_image
from editor.ui.theme import PAPER, Theme
from editor.ui.translation import tr
from engine.formats import kinds
from engine.formats.outputs import check_outputs
from engine.speech.errors import shorten
from engine.tuning.listening.statistics import Report, table_files, write_tables


class GainPlot(Plot):
    """A plot of the ratio of each proposed weight to its present value."""

    def __init__(self, theme: Theme) -> None:
        super().__init__(tr("Weights"), tr("Weights, against the present ones"), theme)
        self._colour = theme.pitch
        self.invertY(True)
        self.getAxis("bottom").setTicks(
            [list(zip(range(-2, 3), ["÷4", "÷2", tr("same"), "×2", "×4"], strict=True))]
        )
        self.setXRange(-2.5, 2.5, padding=0)

    def show_gains(self, gains: Mapping[str, float]) -> None:
        doublings = np.log2(np.clip(list(gains.values()), 0.17, 5.7))
        self.clear()
        self.addLine(x=0, pen=self.getAxis("left").pen())
        rows = np.arange(len(gains))
        self.addItem(
            pg.BarGraphItem(y=rows, height=0.6, x0=0, width=doublings, brush=self._colour, pen=None)
        )
        self.name_ticks("left", list(gains))
        self.setYRange(-0.6, len(gains) - 0.4, padding=0)


class RoundPlot(Plot):
    """A plot of one value, from 0 to `top`, for each round of tuning."""

    def __init__(self, title: str, top: float, colour: str, theme: Theme) -> None:
        super().__init__(title, title, theme)
        self.setYRange(0, top)
        self.setLabel("bottom", tr("Round"))
        self.getAxis("left").setStyle(maxTickLevel=0)
        self.line = self.plot(
            pen=pg.mkPen(colour, width=2),
            symbolBrush=colour,
            symbolSize=7,
            symbolPen=None,
            symbol="o",
        )
        self.show_values([])

    def show_values(self, values: Sequence[float]) -> None:
        rounds = max(len(values), 6)
        self.line.setData(np.arange(1, len(values) + 1), values)
        self.getAxis("bottom").setTickSpacing(rounds // 8 + 1, rounds // 8 + 1)
        self.setXRange(0.5, rounds + 0.5, padding=0)


class ResultPlot(Plot):
    """A plot of estimates with their intervals. An identification test has a line per answer."""

    def __init__(self, report: Report, theme: Theme) -> None:
        super().__init__(tr("Results"), tr("Results, with 95% confidence intervals"), theme)
        kind, estimates = report.test.design.kind, report.estimates
        names = list(dict.fromkeys(each.condition for each in estimates))
        measures = list(dict.fromkeys(each.measure for each in estimates))
        self.name_ticks("bottom", [shorten(name, 110 // max(len(names), 1) + 3) for name in names])
        self.setLabel(
            "left",
            {"mos": tr("Mean score"), "ab": tr("Preferred")}.get(kind, tr("Share of answers")),
        )
        self.setRange(xRange=(-0.5, len(names) - 0.5), yRange=(1, 5) if kind == "mos" else (0, 1))
        self.getAxis("left").setStyle(maxTickLevel=0)
        if kind == "ab":
            self.addLine(y=0.5, pen=theme.line)
        key = pg.LegendItem(labelTextColor=theme.text)
        colours = theme.pitch, theme.energy, theme.duration, theme.reference, theme.muted
        for number, measure in enumerate(measures):
            own, colour = [e for e in estimates if e.measure == measure], colours[number % 5]
            x = np.array([names.index(e.condition) for e in own]) + 0.04 * number
            y, low, high = np.array([each[3:] for each in own]).T
            reach = {"top": np.nan_to_num(high - y), "bottom": np.nan_to_num(y - low)}
            self.addItem(pg.ErrorBarItem(x=x, y=y, beam=0.06, pen=colour, **reach))
            pen, symbol = colour if kind == "identify" else None, "ostd"[number % 4]
            points = self.plot(x, y, pen=pen, symbol=symbol, symbolBrush=colour, symbolPen=None)
            key.addItem(points, html.escape(shorten(measure, 20)))
        if kind == "identify":
            key.setEnabled(False)  # or a click would hide a line
            key.setMaximumSize(170, 26 * len(measures))
            self.plotItem.layout.addItem(key, 2, 3)


def report_files(folder: Path) -> dict[Path, kinds.Kind]:
    return {**table_files(folder), folder / "results.png": kinds.PICTURE}


def write_report(report: Report, folder: Path) -> None:
    check_outputs(files := report_files(folder))
    write_tables(report, folder)
    plot = ResultPlot(report, PAPER)
    try:
        write_image(plot, list(files)[-1])
    finally:
        plot.deleteLater()
