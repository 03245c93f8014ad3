"""The designer's preview: the contours overlaid, and a list of cells to play and measure."""

import math
from itertools import groupby

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QHeaderView, QTreeWidgetItem, QWidget

from editor.features.stimuli.factor_kinds import TRACK_TITLES
from editor.features.stimuli.overlay_plot import OverlayPlot
from editor.playback.audition import Audition
from editor.ui.jobs import Job, JobQueue
from editor.ui.settings import Settings
from editor.ui.theme import Theme
from editor.ui.translation import tr, translated
from editor.ui.widgets import flat_tree, named, plain_label, push_button, row_of
from engine.analysis.trace import FORMANTS, Track
from engine.document.model import Document
from engine.document.stimulus_design import StimulusDesign
from engine.export.stimuli.grid import Cell, cells_of, factor_names
from engine.export.stimuli.making import StimulusMaker
from engine.export.stimuli.measuring import Reading, StimulusChecker
from engine.export.stimuli.preview import Overlay, overlay
from engine.export.stimuli.table import differences
from engine.speech.errors import EntonaError, Progress, joined
from engine.tuning.listening.factors import factor_title

_TYPING = 0.15  # seconds to wait for another change before drawing


class Preview(QWidget):
    """Shows a design. `problem` is sent with what is wrong with it, or with "" if nothing is."""

    problem = Signal(str)
    bases_found = Signal(object)  # with the value that each factor begins from, by its index
    _measured = Signal(object, int, object)  # a design, a cell's row and its readings

    def __init__(self, dialog: QWidget, theme: Theme, settings: Settings) -> None:
        super().__init__(dialog)
        self._document, self._design = Document(), StimulusDesign(name="", factors=())
        self._cells: list[Cell] = []
        self._drawn = -1  # the index of the sentence
        self._drawing, self._playing, self._measuring = self.queues = [
            JobQueue(dialog, latest_only=True) for _ in range(3)
        ]
        self.audition = Audition(self, settings)
        self.plot, self.list = OverlayPlot(theme), named(flat_tree(1, 0), tr("Stimuli"))
        self.track = named(QComboBox(), tr("Track"))
        self.track.addItems(list(TRACK_TITLES.values()))
        self.summary = plain_label(role="quiet")
        self._buttons = (
            push_button(tr("&Play"), self.play),
            push_button(tr("&Measure"), self.measure),
        )
        layout = QGridLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.plot, 0, 0)
        layout.addWidget(self.list, 0, 1)
        layout.addLayout(row_of(self.track, None), 1, 0)
        layout.addLayout(row_of(*self._buttons, self.summary, None), 1, 1)
        layout.setColumnStretch(0, 3)
        layout.setColumnStretch(1, 2)
        self.list.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.list.header().setStretchLastSection(True)
        self.list.setStyleSheet("QTreeView::item { padding-right: 12px; }")
        self.list.installEventFilter(self)
        self.list.currentItemChanged.connect(self._follow)
        self.list.itemDoubleClicked.connect(self.play)
        self.track.activated.connect(self._draw)
        self.audition.failed.connect(self.problem)
        self._measured.connect(self._show_readings)
        for queue in self.queues:
            queue.failed.connect(lambda error: self.problem.emit(translated(error)))

    def show_design(self, document: Document, design: StimulusDesign) -> None:
        tracks = [each.track for each in design.factors]
        if tracks and tracks != [each.track for each in self._design.factors]:
            self.track.setCurrentText(TRACK_TITLES.get(tracks[-1], ""))
        self._document, self._design, self._cells = document, design, []
        row = self.list.currentIndex().row()
        for queue in self.queues:
            queue.cancel()
        self.list.clear()
        self._drawn = -1
        try:
            self._cells = cells_of(document, design) if design.factors else []
            self.problem.emit("")
        except EntonaError as error:
            self.problem.emit(translated(error))
        self._list_cells(row)

    def play(self) -> None:
        if cell := self._current:
            checker = StimulusChecker(self._maker(cell.sentence))
            self._playing.add(
                Job(
                    tr("Playing"),
                    lambda _: checker.result(cell.values).stimulus.heard.sentence,
                    lambda sentence: self.audition.play([sentence]),
                )
            )

    def measure(self) -> None:
        """Render every cell, and list what it measures beside what was asked for."""
        document, design, cells = self._document, self._design, self._cells

        def work(progress: Progress) -> int:
            missed = 0
            for index, rows in groupby(enumerate(cells), lambda each: each[1].sentence):
                checker = StimulusChecker(StimulusMaker(design, document.sentences[index]))
                for row, cell in rows:
                    progress(row / len(cells))
                    readings = checker.result(cell.values).readings
                    missed += any(each.differs for each in readings)
                    self._measured.emit(design, row, readings)
            return missed

        def done(missed: int) -> None:
            count = len(cells)
            self.summary.setText(tr("{good} of {count} as asked", good=count - missed, count=count))

        self._measuring.cancel()
        self._measuring.add(Job(tr("Measuring"), work, done))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_space = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Space
        if is_space and event.type() == QEvent.Type.KeyPress:
            self.play()
            return True
        return False

    @property
    def _current(self) -> Cell | None:
        row = self.list.currentIndex().row()
        return self._cells[row] if 0 <= row < len(self._cells) else None

    def _maker(self, index: int) -> StimulusMaker:
        return StimulusMaker(self._design, self._document.sentences[index])

    def _list_cells(self, row: int) -> None:
        cells, names = self._cells, factor_names(self._design)
        self.list.setColumnCount(len(names) + 2)
        titles = map(factor_title, names, (each.unit for each in self._design.factors))
        self.list.setHeaderLabels(["#", tr("Sentence"), *titles])
        self.list.setColumnHidden(1, len({cell.sentence for cell in cells}) < 2)
        self.list.addTopLevelItems(
            [
                QTreeWidgetItem([str(number), str(cell.sentence + 1), *map(_figure, cell.values)])
                for number, cell in enumerate(cells, 1)
            ]
        )
        self.summary.setText(tr("Stimuli: {count}", count=len(cells)))
        for button in self._buttons:
            button.setEnabled(bool(cells))
        if item := self.list.topLevelItem(min(max(row, 0), len(cells) - 1)):
            self.list.setCurrentItem(item)
        else:
            self.plot.show_overlay(Overlay({}, []), Track.PITCH)

    def _follow(self) -> None:
        if (cell := self._current) and cell.sentence != self._drawn:
            self._draw()
        self.plot.highlight(cell)

    def _draw(self) -> None:
        if not (current := self._current):
            return
        self._drawn, track = current.sentence, list(TRACK_TITLES)[self.track.currentIndex()]
        maker = self._maker(current.sentence)
        cells = [cell for cell in self._cells if cell.sentence == current.sentence]

        def done(found: Overlay) -> None:
            self.plot.show_overlay(found, track)
            self.plot.highlight(self._current)

        def failed(error: EntonaError) -> None:
            self.plot.show_overlay(Overlay({}, []), track)
            self.problem.emit(translated(error))

        def work(progress: Progress) -> Overlay:
            self.bases_found.emit(maker.unchanged.bases)
            return overlay(maker, cells, FORMANTS if track in FORMANTS else [track], progress)

        self._drawing.cancel()
        self._drawing.add(Job(tr("Drawing"), work, done, failed, delay=_TYPING))

    def _show_readings(self, design: StimulusDesign, row: int, readings: list[Reading]) -> None:
        if design is not self._design or not (item := self.list.topLevelItem(row)):
            return
        cell = self._cells[row]
        for column, (asked, reading) in enumerate(zip(cell.values, readings, strict=True), 2):
            mark = " ⚠" * reading.differs
            item.setText(column, f"{_figure(asked)} → {_figure(reading.measured)}{mark}")
            if reading.differs:
                item.setForeground(column, QColor(self.plot.theme.alert))
                item.setToolTip(column, translated(joined(differences(design, cell, readings))))
        self.summary.setText(tr("Measuring {row} of {count}", row=row + 1, count=len(self._cells)))


def _figure(value: float) -> str:
    return "?" if math.isnan(value) else f"{round(value, 1 if abs(value) >= 20 else 2) + 0:g}"
