"""A voice's sets of weights, with a slider for each subcost."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QSlider, QWidget

from editor.playback.audition import Audition
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label, push_button, row_of
from engine.document.model import Sentence
from engine.speech.errors import EntonaError, shorten
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import (
    DEFAULT,
    add_weights,
    delete_weights,
    use_weights,
    weight_sets,
)
from engine.synthesis.unit_selection.weights import HEAVIEST, NAMES
from engine.tuning.by_ear.questions import rendition

_STEPS, _POWER = 200, 3  # a cubic scale gives finer control of small weights
_ROWS = 11
_NOTE = tr(
    "A heavier subcost counts for more when units are chosen. A changed set is kept as a new one."
)


class WeightsForm(ask.Form):
    """A form that edits a voice's cost weights. Its Listen button speaks `text`."""

    def __init__(self, parent: QWidget, voice: UnitVoice, text: str, settings: Settings) -> None:
        super().__init__(parent, tr("Weights of {name}", name=voice.name), tr("Use Them"), _NOTE)
        self.setMinimumWidth(760)
        self._voice, self._text = voice, text
        self.set, self.cluster = named(QComboBox(), tr("Set")), named(QComboBox(), tr("Sounds"))
        self.delete = push_button(tr("&Delete Set"), self._delete)
        self.rows.addRow(tr("Set"), row := row_of(self.set, self.delete))
        row.setStretch(0, 1)
        self.rows.addRow(tr("Sounds"), self.cluster)
        self.sliders = [named(QSlider(Qt.Orientation.Horizontal), tr(name)) for name in NAMES]
        self._values = [plain_label(role="quiet") for _ in NAMES]
        self.rows.addRow(self._grid())
        self.name = self.add_text(tr("Keep as"), tr("my weights"))
        self.problem = plain_label(role="alert", wrap=True)
        self.rows.addRow(self.problem)
        self.audition = Audition(self, settings)
        self.audition.failed.connect(self.problem.setText)
        self.finished.connect(self.audition.stop)
        self.buttons.addButton(
            push_button(tr("▶ &Listen"), self._play), self.buttons.ButtonRole.ResetRole
        )
        self.set.activated.connect(self._show_set)
        self.cluster.activated.connect(self._show_weights)
        self._list_sets()

    def apply(self) -> None:
        if self.name.isEnabled():
            add_weights(self._voice, self.name.text(), self.weights)
        else:
            use_weights(self._voice, self.set.currentText())

    def _grid(self) -> QGridLayout:
        grid = QGridLayout()
        for place, (name, slider, value) in enumerate(
            zip(NAMES, self.sliders, self._values, strict=True)
        ):
            slider.setRange(0, _STEPS)
            slider.valueChanged.connect(partial(self._change, place))
            value.setFixedWidth(54)
            for column, widget in enumerate((plain_label(tr(name).capitalize()), slider, value)):
                grid.addWidget(widget, place % _ROWS, 3 * (place // _ROWS) + column)
        return grid

    def _list_sets(self) -> None:
        sets, in_use = weight_sets(self._voice)
        self.set.clear()
        self.set.addItems(list(sets))
        self.set.setCurrentIndex(list(sets).index(in_use))
        self._show_set()

    def _show_set(self) -> None:
        self.weights = weight_sets(self._voice).named(self.set.currentText())
        self.delete.setEnabled(self.set.currentText() != DEFAULT)
        self.name.setEnabled(False)
        self.cluster.clear()
        self.cluster.addItems([shorten(title, 90) for title in self.weights.titles])
        self._show_weights()

    def _show_weights(self) -> None:
        row = self.weights.table[self.cluster.currentIndex()]
        for slider, value, weight in zip(self.sliders, self._values, row, strict=True):
            slider.blockSignals(True)
            slider.setValue(round(_STEPS * (weight / HEAVIEST) ** (1 / _POWER)))
            slider.blockSignals(False)
            value.setText(f"{weight:.2f}")

    def _change(self, place: int, step: int) -> None:
        table = self.weights.table.copy()
        table[self.cluster.currentIndex(), place] = weight = HEAVIEST * (step / _STEPS) ** _POWER
        self.weights = replace(self.weights, table=table)
        self._values[place].setText(f"{weight:.2f}")
        self.name.setEnabled(True)

    def _play(self) -> None:
        self.audition.play([Sentence(rendition(self._text, self._voice, self.weights))])

    def _delete(self) -> None:
        name = self.set.currentText()
        if ask.choice(
            self,
            tr("Delete the weights “{name}”?", name=name),
            tr("This cannot be undone."),
            tr("Delete"),
        ):
            try:
                delete_weights(self._voice, name)
            except EntonaError as error:
                self.problem.setText(translated(error))
            self._list_sets()
