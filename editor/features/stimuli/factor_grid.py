"""The list of a design's factors, with a menu that adds more."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from editor.features.stimuli.design_scope import DesignScope
from editor.features.stimuli.factor_kinds import OFFERED, OTHER_TARGETS, title_of
from editor.features.stimuli.factor_row import HEADINGS, FactorRow
from editor.ui.translation import tr
from editor.ui.widgets import plain_label, row_of
from engine.document.stimulus_design import Factor
from engine.export.stimuli.grid import MOST_FACTORS

_CHECK_BOXES = (5, 7)  # their columns


class FactorGrid(QWidget):
    """A row for each factor. A new one begins at the place that is selected in the window."""

    changed = Signal()

    def __init__(self, scope: DesignScope, folder: Path) -> None:
        super().__init__()
        self.rows: list[FactorRow] = []
        self._scope, self._folder, self._grid = scope, folder, QGridLayout()
        for column, heading in enumerate(HEADINGS):
            self._grid.addWidget(plain_label(heading, "quiet"), 0, column)
        self._grid.setColumnStretch(1, 1)
        self.add_button = QPushButton(tr("&Add Factor"), autoDefault=False)
        self.add_button.setMenu(self._menu())
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(self._grid)
        layout.addLayout(row_of(self.add_button, None))

    @property
    def factors(self) -> tuple[Factor, ...]:
        return tuple(row.factor for row in self.rows)

    def show_factors(self, factors: Sequence[Factor]) -> None:
        for row in self.rows.copy():
            self._remove(row)
        for factor in factors:
            self._add(factor)

    def _menu(self) -> QMenu:
        menu = QMenu(self)
        for group in OFFERED:
            for factor in group:
                menu.addAction(title_of(factor), partial(self._add_new, factor))
            menu.addSeparator()
        others = menu.addMenu(tr("Other Targets"))
        for factor in OTHER_TARGETS:
            others.addAction(title_of(factor), partial(self._add_new, factor))
        return menu

    def _add_new(self, factor: Factor) -> None:
        row = self._add(self._scope.placed(factor))
        row.first.setFocus()
        row.first.selectAll()

    def _add(self, factor: Factor) -> FactorRow:
        row = FactorRow(self, factor, self._scope.places, self._scope.version_titles, self._folder)
        line = self._grid.rowCount()
        for column, widget in enumerate(row.widgets):
            centred = (
                Qt.AlignmentFlag.AlignCenter if column in _CHECK_BOXES else Qt.AlignmentFlag(0)
            )
            self._grid.addWidget(widget, line, column, centred)
            widget.show()
        fields = [
            *row.widgets[1].findChildren(
                QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly
            ),
            *row.widgets[2:],
        ]
        previous = (
            self.rows[-1].widgets[-1] if self.rows else self.add_button.previousInFocusChain()
        )
        for before, after in zip([previous, *fields], fields, strict=False):
            if before:
                self.setTabOrder(before, after)
        row.changed.connect(self._update)
        row.removed.connect(partial(self._remove, row))
        self.rows.append(row)
        self._update()
        return row

    def _remove(self, row: FactorRow) -> None:
        self.rows.remove(row)
        for widget in row.widgets:
            widget.hide()
            widget.deleteLater()
        row.deleteLater()
        self._update()

    def _update(self) -> None:
        """Give each linked factor the steps of the one above it."""
        for above, row in zip([None, *self.rows], self.rows, strict=False):
            row.linked.setEnabled(above is not None)
            if above is None:
                row.linked.setChecked(False)
            elif row.linked.isChecked():
                row.steps.setValue(above.steps.value())
            row.steps.setEnabled(not row.linked.isChecked())
        self.add_button.setEnabled(len(self.rows) < MOST_FACTORS)
        self.changed.emit()
