"""The plots of a corpus's statistics, for the window and as image files."""

from itertools import pairwise
from pathlib import Path

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor

from editor.ui.plot import Plot, write_image
from editor.ui.theme import PAPER, Theme, faded
from editor.ui.translation import tr
from engine.corpus.measures import DURATION, ENERGY, PITCH
from engine.corpus.stats import RARE, CorpusStats
from engine.formats import kinds
from engine.formats.outputs import check_outputs
from engine.speech.arrays import Floats

_BANDS = (1, RARE, 10, 30, 100)  # the fewest examples in each shade of the diphone plot


class DiphonePlot(Plot):
    """A grid of first against second phone, shaded by the number of examples of each diphone."""

    shape = 0.9

    def __init__(self, stats: CorpusStats, theme: Theme) -> None:
        super().__init__(tr("Diphones"), tr("Examples of each diphone"), theme)
        self._counts = stats.diphones
        self._signs = list(stats.names.values())
        size = len(self._signs)
        shades = [faded(theme.pitch, opacity) for opacity in (0.22, 0.45, 0.72, 1)]
        colours = [faded(theme.surface, 0), faded(theme.energy, 0.75), *shades]
        cells = np.array([colour.getRgb() for colour in colours], np.uint8)
        image = cells[np.digitize(self._counts, _BANDS)]
        self.addItem(pg.ImageItem(image, axisOrder="row-major", rect=(-0.5, -0.5, size, size)))
        self.addItem(_lattice(size, theme))
        self.invertY(True)
        self.setRange(QRectF(-0.5, -0.5, size, size), padding=0)
        small = self.font()
        small.setPixelSize(10)
        for side, label in (("left", tr("First phone")), ("bottom", tr("Second phone"))):
            self.name_ticks(side, self._signs)
            self.getAxis(side).setTickFont(small)
            self.setLabel(side, label)
        self._add_key(colours[1:], theme)

    def describe(self, x: int, y: int) -> str:
        if not (0 <= x < len(self._signs) and 0 <= y < len(self._signs)):
            return ""
        first, second, count = self._signs[y], self._signs[x], self._counts[y, x]
        return tr("{first} before {second}: {count:,}", first=first, second=second, count=count)

    def _add_key(self, colours: list[QColor], theme: Theme) -> None:
        key = pg.LegendItem(labelTextColor=theme.text, horSpacing=6)
        names = [tr("{low} to {high}", low=a, high=b - 1) for a, b in pairwise(_BANDS)]
        names.append(tr("{low} or more", low=_BANDS[-1]))
        for name, colour in zip(names, colours, strict=True):
            key.addItem(pg.BarGraphItem(x=[0], height=1, width=1, brush=colour, pen=None), name)
        key.setMaximumSize(110, 150)
        key.setEnabled(False)  # or a click would strike out an entry
        self.plotItem.layout.addItem(key, 2, 3)


class SpreadPlot(Plot):
    """A box plot for each phone, with a box between the quartiles and a line from 5% to 95%."""

    def __init__(
        self, name: str, unit: str, spreads: dict[str, Floats], colour: str, theme: Theme
    ) -> None:
        title = tr("{name} of each phone: the median, the middle half, and 5% to 95%", name=name)
        super().__init__(name, title, theme)
        self._unit, self._spreads = unit.split()[0], list(spreads.items())
        self.name_ticks("bottom", list(spreads))
        self.setLabel("left", unit)
        self.getAxis("left").setStyle(maxTickLevel=0)
        self.showGrid(y=True, alpha=0.6)
        self.getAxis("left").setZValue(-1000)
        if not spreads:
            return
        xs = np.arange(len(spreads))
        lowest, low, middle, high, highest = np.transpose(list(spreads.values()))
        for width, bottom, top in ((0.05, lowest, highest), (0.62, low, high)):
            self.addItem(
                pg.BarGraphItem(x=xs, width=width, y0=bottom, y1=top, brush=colour, pen=colour)
            )
        ends = np.add.outer(xs, [-0.36, 0.36]).ravel()
        pen = pg.mkPen(theme.text, width=3)
        self.addItem(pg.PlotCurveItem(ends, middle.repeat(2), connect="pairs", pen=pen))
        self.setXRange(-0.8, len(xs) - 0.2, padding=0)

    def describe(self, x: int, y: int) -> str:
        if not 0 <= x < len(self._spreads):
            return ""
        symbol, (_, low, middle, high, _) = self._spreads[x]
        return tr(
            "{symbol}: {middle:.0f} {unit}; half are from {low:.0f} to {high:.0f}",
            symbol=symbol,
            middle=middle,
            unit=self._unit,
            low=low,
            high=high,
        )


def plots_of(stats: CorpusStats, theme: Theme) -> list[Plot]:
    measures = (
        (tr("Duration"), "ms", DURATION, theme.duration),
        ("F0", "Hz", PITCH, theme.pitch),
        (tr("Energy"), tr("dB from the recording’s level"), ENERGY, theme.energy),
    )
    return [
        DiphonePlot(stats, theme),
        *(
            SpreadPlot(name, unit, stats.spreads(c), colour, theme)
            for name, unit, c, colour in measures
        ),
    ]


def report_files(folder: Path) -> dict[Path, kinds.Kind]:
    tables = {folder / f"{name}.csv": kinds.TABLE.of("file") for name in ("phones", "diphones")}
    plots = ("diphones", "duration", "f0", "energy")
    return tables | {folder / f"{name}.png": kinds.PICTURE for name in plots}


def write_report(stats: CorpusStats, folder: Path) -> None:
    """Write the tables and plots named by `report_files`. This needs a QApplication, no screen."""
    check_outputs(files := report_files(folder))
    phones, diphones, *images = files
    stats.write_phones(phones)
    stats.write_diphones(diphones)
    for plot, path in zip(plots_of(stats, PAPER), images, strict=True):
        try:
            write_image(plot, path)
        finally:
            plot.deleteLater()


def _lattice(size: int, theme: Theme) -> pg.PlotCurveItem:
    along, across = np.repeat(np.arange(size + 1) - 0.5, 2), np.tile([-0.5, size - 0.5], size + 1)
    pen = faded(theme.line, 0.6)
    return pg.PlotCurveItem(np.r_[along, across], np.r_[across, along], connect="pairs", pen=pen)
