"""The thresholds of a corpus's check."""

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from editor.ui.ask import Form
from editor.ui.translation import tr, translated
from editor.ui.widgets import number_box, plain_label
from engine.corpus.checks.thresholds import SETTINGS, Thresholds
from engine.speech.errors import EntonaError


class ThresholdsForm(Form):
    """A form that edits the thresholds beyond which the corpus check reports a problem."""

    def __init__(self, parent: QWidget, thresholds: Thresholds) -> None:
        note = tr("What goes beyond these is a problem. They are kept with the corpus.")
        super().__init__(parent, tr("Thresholds of the Check"), tr("Check Again"), note)
        self.thresholds = thresholds
        self.boxes = {}
        for name, (label, unit, low, high) in SETTINGS.items():
            self.boxes[name] = number_box(low, high, tr(unit), decimals=int(bool(unit)))
            self.rows.addRow(tr(label), self.boxes[name])
        self.problem = plain_label(role="alert", wrap=True)
        self.rows.addRow(self.problem)
        usual = self.buttons.addButton(QDialogButtonBox.StandardButton.RestoreDefaults)
        usual.setAutoDefault(False)
        self.confirm.setDefault(True)
        usual.clicked.connect(lambda: self._show(Thresholds()))
        self._show(thresholds)
        next(iter(self.boxes.values())).selectAll()

    def accept(self) -> None:
        try:
            values = {name: box.value() for name, box in self.boxes.items()}
            self.thresholds = self.thresholds.with_values(values)
            super().accept()
        except EntonaError as error:
            self.problem.setText(translated(error))

    def _show(self, thresholds: Thresholds) -> None:
        for name, box in self.boxes.items():
            box.setValue(getattr(thresholds, name))
