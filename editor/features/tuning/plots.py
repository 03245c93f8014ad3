"""Plots of weights, of how tuning by ear goes, and of a listening test's results."""

from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np
import pyqtgraph as pg

from editor.features.tuning.curve_plot import CurvePlot
from editor.ui.plot import Plot, write_image
from editor.ui.theme import PAPER, Theme
from editor.ui.translation import tr
from engine.formats import kinds
from engine.formats.outputs import check_outputs
from engine.speech.errors import shorten
from engine.tuning.listening.procedure import RATINGS
from engine.tuning.listening.statistics import Report
from engine.tuning.listening.tables import table_files, write_tables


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


class RatingPlot(Plot):
    """A plot of mean scores or shares preferred, with their intervals."""

    def __init__(self, report: Report, theme: Theme) -> None:
        super().__init__(tr("Results"), tr("Results, with 95% confidence intervals"), theme)
        is_score, names = report.test.design.kind == "mos", [e.condition for e in report.estimates]
        self.name_ticks("bottom", [shorten(name, 110 // len(names) + 3) for name in names])
        self.setLabel("left", tr("Mean score") if is_score else tr("Preferred"))
        self.setRange(xRange=(-0.5, len(names) - 0.5), yRange=(1, 5) if is_score else (0, 1))
        self.getAxis("left").setStyle(maxTickLevel=0)
        if not is_score:
            self.addLine(y=0.5, pen=theme.line)
        if names:
            x, (y, low, high) = np.arange(len(names)), np.array([e[3:] for e in report.estimates]).T
            reach = {"top": np.nan_to_num(high - y), "bottom": np.nan_to_num(y - low)}
            self.addItem(pg.ErrorBarItem(x=x, y=y, beam=0.06, pen=theme.pitch, **reach))
            self.plot(x, y, pen=None, symbol="o", symbolBrush=theme.pitch, symbolPen=None)


def result_plot(report: Report, theme: Theme) -> Plot:
    return (RatingPlot if report.test.design.kind in RATINGS else CurvePlot)(report, theme)


def report_files(folder: Path) -> dict[Path, kinds.Kind]:
    return {**table_files(folder), folder / "results.png": kinds.PICTURE}


def write_report(report: Report, folder: Path) -> None:
    check_outputs(files := report_files(folder))
    write_tables(report, folder)
    plot = result_plot(report, PAPER)
    try:
        write_image(plot, list(files)[-1])
    finally:
        plot.deleteLater()
