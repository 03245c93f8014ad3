"""The base class of the forms that make a listening test."""

from pathlib import Path

from PySide6.QtWidgets import QDoubleSpinBox, QWidget

from editor.ui.destination import DestinationForm
from editor.ui.translation import tr
from editor.ui.widgets import number_box
from engine.speech.errors import EntonaError
from engine.tuning.listening.design import MANIFEST, Material, plan_test
from engine.tuning.listening.procedure import (
    DISCRIMINATIONS,
    KINDS,
    LONGEST_SILENCE,
    MOST_PRACTICE,
    RATINGS,
    Design,
)


class DesignForm(DestinationForm):
    """A form for what a test asks, and how. A subclass chooses the sounds."""

    def __init__(self, parent: QWidget, folder: Path) -> None:
        super().__init__(parent, tr("New Listening Test"), folder)
        self.confirm.setText(tr("Create"))
        self.title = self.add_text(tr("Title"), tr("Listening test"))

    def material(self) -> Material:
        raise NotImplementedError

    def add_design(self, kind: str) -> None:
        """Add the remaining fields, below those of the subclass."""
        titles = [tr(each.title) for each in KINDS.values()]
        self.kind = self.add_menu(tr("Test"), titles, list(KINDS).index(kind))
        self.question = self.add_text(tr("Question"), "")
        self.choices = self.add_text(tr("Answers"), "")
        self.keys = self.add_text(tr("Keys"), "")
        self.keys.setPlaceholderText(tr("The digits, or your own, such as f, j"))
        self.apart = self._add_number(tr("Steps apart"), 1, 99, 1)
        self.repeats = self._add_number(tr("Repeats"), 1, 100, 1)
        self.practice = self._add_number(tr("Practice trials"), 0, MOST_PRACTICE, 0)
        self.replays = self._add_number(tr("Replays"), -1, 99, -1)
        self.replays.setSpecialValueText(tr("No limit"))
        self.pause = self._add_silence(tr("Before each trial"))
        self.interval = self._add_silence(tr("Between sounds"))
        self.early = self.add_check(tr("Accept answers during the last sound"), False)
        self.even = self.add_check(tr("Make all the sounds equally loud"), False)
        self.add_folder()
        self.kind.currentIndexChanged.connect(self._show_kind)
        self._show_kind()

    def design(self) -> Design:
        return Design(
            list(KINDS)[self.kind.currentIndex()],
            self.title.text(),
            self.question.text(),
            tuple(self.choices.text().split(",")),
            round(self.repeats.value()),
            keys=tuple(self.keys.text().split(",")),
            practice=round(self.practice.value()),
            replays=round(self.replays.value()) if self.replays.value() >= 0 else None,
            interval=self.interval.value() / 1000,
            pause=self.pause.value() / 1000,
            early=self.early.isChecked(),
            apart=round(self.apart.value()),
        )

    def files(self) -> list[Path]:
        if (self.destination / MANIFEST).exists():
            raise EntonaError(tr("That folder already holds a test; choose a new one."))
        plan_test(self.destination, self.design(), self.material())
        return []

    def _add_number(self, label: str, low: int, high: int, value: int) -> QDoubleSpinBox:
        box = number_box(low, high, "", 0)
        box.setValue(value)
        self.rows.addRow(label, box)
        return box

    def _add_silence(self, label: str) -> QDoubleSpinBox:
        box = number_box(0, 1000 * LONGEST_SILENCE, "ms", 0, 50)
        box.setValue(500)
        self.rows.addRow(label, box)
        return box

    def _show_kind(self) -> None:
        name, kind = list(KINDS.items())[self.kind.currentIndex()]
        self.question.setPlaceholderText(tr(kind.question))
        self.choices.setText("" if kind.choices else tr("statement, question"))
        self.choices.setPlaceholderText(", ".join(map(tr, kind.choices)))
        self.rows.setRowVisible(self.choices, name not in RATINGS)
        self.rows.setRowVisible(self.apart, name in DISCRIMINATIONS)
        self.rows.setRowVisible(self.interval, name in ("ab", *DISCRIMINATIONS))
