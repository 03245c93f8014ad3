"""A corpus's summary and plots, which can be saved with its measurements."""

from pathlib import Path

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from editor.features.corpus.plots import plots_of, report_files, write_report
from editor.ui import ask
from editor.ui.theme import Theme
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label
from engine.corpus.stats import CorpusStats
from engine.speech.errors import EntonaError


class StatsDialog(QDialog):
    """A dialog that shows a corpus's statistics, and saves them as images and CSV."""

    def __init__(
        self, parent: QWidget | None, stats: CorpusStats, corpus: Path, theme: Theme
    ) -> None:
        super().__init__(parent)
        self._stats, self._corpus = stats, corpus
        self.setWindowTitle(tr("Statistics of {name}", name=corpus.resolve().name))
        self.resize(1200, 680)
        self.reading = plain_label(role="quiet", wrap=True)
        self.tabs = named(QTabWidget(), tr("Plots"))
        for plot in plots_of(stats, theme):
            self.tabs.addTab(plot, plot.name)
            plot.hovered.connect(self.reading.setText)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        self.save = buttons.addButton(tr("&Save…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.save.setToolTip(tr("Save the plots as images, and the measurements as CSV"))
        self.save.clicked.connect(self._save)
        side = QWidget()
        side.setFixedWidth(200)
        column = QVBoxLayout(side)
        column.setContentsMargins(4, 6, 4, 0)
        column.setSpacing(2)
        for label, value in stats.summary().items():
            column.addWidget(plain_label(tr(label), "heading"))
            column.addWidget(plain_label(translated(value), wrap=True))
            column.addSpacing(10)
        column.addStretch()
        column.addWidget(self.reading)
        column.addSpacing(10)
        column.addWidget(buttons)
        row = QHBoxLayout(self)
        row.addWidget(self.tabs, 1)
        row.addWidget(side)

    def _save(self) -> None:
        folder = ask.directory(
            self, tr("Save Plots and Measurements"), self._corpus.resolve().parent
        )
        try:
            if folder and ask.may_replace(self, report_files(folder)):
                write_report(self._stats, folder)
                self.reading.setText(
                    tr("Saved four plots and two tables in {name}.", name=folder.name)
                )
        except EntonaError as error:
            self.reading.setText(translated(error))
