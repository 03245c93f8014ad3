"""Phone symbols that are typed into a label by a click."""

import html
import unicodedata

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QScrollArea, QToolButton, QWidget

from editor.timeline.view import View
from editor.ui.translation import tr
from editor.ui.widgets import check_box, plain_label
from engine.speech.alphabets import IPA, OWN, Alphabet, alphabet_of
from engine.speech.charts import chart_of
from engine.speech.xsampa import from_ipa

_WIDTH = 230  # pixels of a row of buttons


class SymbolsPanel(QScrollArea):
    """A chart of the active tier's alphabet, or of IPA. A click inserts a symbol into a label."""

    chosen = Signal(str)

    def __init__(self, view: View) -> None:
        super().__init__(widgetResizable=True)
        self._view, self._settings = view, view.settings
        self._shown: tuple[Alphabet, frozenset[str]] | None = None
        self.buttons: dict[str, QToolButton] = {}
        self.setFrameShape(self.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the label being typed keeps it
        view.changed.connect(self._refresh)

    def showEvent(self, _: object) -> None:
        self._refresh()

    def _refresh(self) -> None:
        """Build the chart only when it can be seen, to keep startup fast."""
        if not self.isVisible():
            return
        if (wanted := self._wanted()) != self._shown:
            self._shown = wanted
            self.setWidget(self._chart(*wanted))
        self.xsampa.setChecked(self._settings.xsampa)

    def _wanted(self) -> tuple[Alphabet, frozenset[str]]:
        """Return the alphabet of the active tier, or else of the phones, and any names it has."""
        source, tier = self._view.source, self._view.tier
        if source is None:
            return IPA, frozenset()
        labels = source.speech.labels
        phones = tier if tier and labels.is_phones(tier) else labels.segments
        alphabet = alphabet_of(phones)
        if alphabet.name == IPA.name or (alphabet == OWN and not labels.phone_tiers):
            return IPA, frozenset()
        return alphabet, phones.label_set if alphabet.is_arpabet or alphabet == OWN else frozenset()

    def _chart(self, alphabet: Alphabet, labels: frozenset[str]) -> QWidget:
        chart, self.buttons = QWidget(), {}
        columns, size = (10, 15) if alphabet == IPA else (6, 12)
        chart.setStyleSheet(f"QToolButton {{ font-size: {size}px; padding: 0; }}")
        grid = QGridLayout(chart)
        grid.setSpacing(1)
        self.xsampa = check_box(tr("Type phones in X-SAMPA"), self._settings.xsampa)
        self.xsampa.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.xsampa.toggled.connect(lambda on: setattr(self._settings, "xsampa", on))
        grid.addWidget(self.xsampa, 0, 0, 1, columns)
        if alphabet != IPA:
            self.xsampa.hide()
            grid.addWidget(plain_label(tr(alphabet.name), "heading"), 1, 0, 1, columns)
        groups = chart_of(alphabet, labels)
        for group, symbols in groups.items():
            top = grid.rowCount()
            if len(groups) > 1:  # unfamiliar phones are all in the group of pauses and others
                grid.addWidget(plain_label(tr(group, "symbols"), "quiet"), top, 0, 1, columns)
            for number, symbol in enumerate(symbols):
                button = self._button(symbol, alphabet)
                button.setFixedSize(_WIDTH // columns, 23)
                grid.addWidget(button, top + 1 + number // columns, number % columns)
        grid.setRowStretch(grid.rowCount(), 1)
        return chart

    def _button(self, symbol: str, alphabet: Alphabet) -> QToolButton:
        button = self.buttons[symbol] = QToolButton()
        button.setText("◌" * bool(unicodedata.combining(symbol[0])) + symbol.replace("&", "&&"))
        hint = f"X-SAMPA: {from_ipa(symbol)}" if alphabet == IPA else symbol
        button.setToolTip(f"<nobr>{html.escape(hint)}</nobr>")
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(lambda: self.chosen.emit(symbol))
        return button
