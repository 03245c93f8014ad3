"""IPA symbols that are typed into a label by a click."""

import html
import unicodedata

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QScrollArea, QToolButton, QWidget

from editor.ui.settings import Settings
from editor.ui.translation import tr
from editor.ui.widgets import check_box, plain_label
from engine.speech.xsampa import CHART, symbols

_COLUMNS = 10


class SymbolsPanel(QScrollArea):
    """A chart of IPA symbols, each of which is inserted into a label by a click."""

    chosen = Signal(str)

    def __init__(self, settings: Settings) -> None:
        super().__init__(widgetResizable=True)
        self._settings = settings
        self.buttons: dict[str, QToolButton] = {}
        self.setFrameShape(self.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the label being typed keeps it

    def showEvent(self, _: object) -> None:
        """Build the chart when it is first shown, to keep startup fast."""
        if not self.buttons:
            self.setWidget(self._chart())
        self.xsampa.setChecked(self._settings.xsampa)

    def _chart(self) -> QWidget:
        chart = QWidget()
        chart.setStyleSheet("QToolButton { font-size: 15px; padding: 0; }")
        grid = QGridLayout(chart)
        grid.setSpacing(1)
        self.xsampa = check_box(tr("Type phones in X-SAMPA"), self._settings.xsampa)
        self.xsampa.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.xsampa.toggled.connect(lambda on: setattr(self._settings, "xsampa", on))
        grid.addWidget(self.xsampa, 0, 0, 1, _COLUMNS)
        for group in CHART:
            top = grid.rowCount()
            grid.addWidget(plain_label(tr(group, "symbols"), "quiet"), top, 0, 1, _COLUMNS)
            for number, (typed, ipa) in enumerate(symbols(group).items()):
                grid.addWidget(
                    self._button(typed, ipa), top + 1 + number // _COLUMNS, number % _COLUMNS
                )
        grid.setRowStretch(grid.rowCount(), 1)
        return chart

    def _button(self, typed: str, ipa: str) -> QToolButton:
        button = self.buttons[ipa] = QToolButton()
        button.setText("◌" * bool(unicodedata.combining(ipa[0])) + ipa)
        button.setToolTip(f"<nobr>X-SAMPA: {html.escape(typed)}</nobr>")
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.setFixedSize(23, 23)
        button.clicked.connect(lambda: self.chosen.emit(ipa))
        return button
