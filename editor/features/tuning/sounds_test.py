"""The form that makes a listening test from a stimulus set, or any folder of sounds."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.features.tuning.design_form import DesignForm
from editor.ui.translation import tr
from editor.ui.widgets import plain_label
from engine.tuning.listening.conditions import OpenedSounds, of_sounds
from engine.tuning.listening.design import Material
from engine.tuning.listening.factors import factors_of, series_factor


class SoundsTestForm(DesignForm):
    """Offers the factors of the sounds' table, or else the files in their order."""

    def __init__(self, parent: QWidget, sounds: OpenedSounds, folder: Path) -> None:
        super().__init__(parent, folder)
        self._sounds, self._factors = sounds, factors_of(sounds.table)
        names = [factor.name for factor in self._factors]
        self.rows.addRow(tr("Sounds"), plain_label(str(len(sounds.mixes))))
        self.factor = self.add_menu(tr("Test along"), names)
        self.series = self.add_menu(tr("A line for each"), [])
        self.rows.setRowVisible(self.series, len(names) > 1)
        self.factor.currentIndexChanged.connect(self._list_series)
        self._list_series()
        self.add_design("identify")

    def material(self) -> Material:
        named = [self.factor.currentText(), self.series.currentData()]
        return of_sounds(self._sounds, named)

    def _list_series(self) -> None:
        first = self._factors[self.factor.currentIndex()]
        others = [each for each in self._factors if each is not first]
        self.series.clear()
        self.series.addItem(tr("None"), "")
        for factor in others:
            self.series.addItem(factor.name, factor.name)
        if usual := series_factor([first, *others], 1):
            self.series.setCurrentIndex(others.index(usual) + 1)
