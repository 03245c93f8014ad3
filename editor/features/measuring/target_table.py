"""A table of the sentence's targets, whose times and values can be typed over."""

import math

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QShowEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView

from editor.features.measuring.compact_table import CompactTable
from editor.features.measuring.target_commands import change_target, current_sentence, select_target
from editor.features.measuring.target_units import TRACK_NAMES, units_of
from editor.state.session import Session
from editor.timeline.view import View
from editor.ui.relative_numbers import range_advice, typed_number
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.target_table import TargetRow, all_targets, target_row
from engine.edits.prosody.targets import Target, value_of
from engine.formats.tables import csv_text

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
TRACK, WORD, TIME, VALUE, UNIT = range(5)
_TITLES = (tr("Track"), tr("Word"), "s", tr("Value"), "")
_ROOT = QModelIndex()


class _Targets(QAbstractTableModel):
    """The target table's model, which describes a row only when it is shown."""

    def __init__(self, session: Session, parent: QTableView) -> None:
        super().__init__(parent)
        self._session = session
        self.edited: EditedSentence | None = None
        self.targets: list[Target] = []
        self._rows: dict[int, TargetRow] = {}

    def show(self, edited: EditedSentence | None) -> None:
        targets, self._rows = all_targets(edited) if edited else [], {}
        if targets and len(targets) == len(self.targets):
            self.edited, self.targets = edited, targets
            self.dataChanged.emit(self.index(0, 0), self.index(len(targets) - 1, UNIT))
        else:
            self.beginResetModel()
            self.edited, self.targets = edited, targets
            self.endResetModel()

    def row(self, number: int) -> TargetRow:
        assert self.edited
        if number not in self._rows:
            self._rows[number] = target_row(self.edited, self.targets[number], wait=False)
        return self._rows[number]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.targets)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(_TITLES)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        shown = {Role.DisplayRole: _TITLES[section], Role.TextAlignmentRole: _alignment(section)}
        return shown.get(Role(role))

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role == Role.TextAlignmentRole:
            return _alignment(index.column())
        if role not in (Role.DisplayRole, Role.EditRole):
            return None
        row, track = self.row(index.row()), self.targets[index.row()].track
        unit, value = units_of(track)[0], self._value(index.row())
        number = f"{value:.{unit.decimals}f}".replace("-", "−") * math.isfinite(value)
        return (TRACK_NAMES[track], row.word, f"{row.time:.3f}", number, unit.name)[index.column()]

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() in (TIME, VALUE) else flags

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if value == self.data(index) or self.edited is None:
            return False
        target, is_time = self.targets[index.row()], index.column() == TIME
        unit = units_of(target.track)[0]
        now, name, (low, high) = (
            (self.row(index.row()).time, "s", self.edited.span)
            if is_time
            else (self._value(index.row()), unit.name, unit.limits(target.track))
        )
        if not low <= (number := typed_number(str(value), now, name)) <= high:
            self._session.notify(range_advice(low, round(high, 3), name))
            return False
        self._session.select_target(target)
        if is_time:
            change_target(self._session, time=number)
        else:
            change_target(self._session, value=float(unit.scale.value(number)))
        return True

    def _value(self, number: int) -> float:
        assert self.edited
        target = self.targets[number]
        return float(
            units_of(target.track)[0].scale.shown(value_of(self.edited, target, wait=False))
        )


def _alignment(column: int) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignRight if column in (TIME, VALUE) else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter


class TargetTable(CompactTable):
    """A table of the current sentence's targets. Its current row is the selected target."""

    def __init__(self, view: View) -> None:
        super().__init__(tr("Targets"))
        self._view, self._session = view, view.session
        self._syncing = False
        self.rows = _Targets(self._session, self)
        self.setModel(self.rows)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.horizontalHeader().setSectionResizeMode(WORD, QHeaderView.ResizeMode.Stretch)
        self.setColumnWidth(UNIT, 30)
        self.selectionModel().currentRowChanged.connect(self._select)
        self._session.selected.connect(self.refresh)

    def refresh(self) -> None:
        if not self.isVisible() or self._syncing:
            return
        self._syncing = True
        self.rows.show(current_sentence(self._session))
        if chosen := self._session.state.target:
            for row, (track, anchor) in enumerate(self.rows.targets):
                is_chosen = track is chosen.track and abs(anchor - chosen.anchor) < 1e-4
                if is_chosen and row != self.currentIndex().row():
                    column = max(self.currentIndex().column(), TIME)
                    self.setCurrentIndex(self.rows.index(row, column))
        self._syncing = False

    def copy(self) -> None:
        """Copy the selected rows for a spreadsheet, or all rows if at most one is selected."""
        self.refresh()
        chosen = sorted(index.row() for index in self.selectionModel().selectedRows())
        numbers = chosen if len(chosen) > 1 else range(self.rows.rowCount())
        text = csv_text([TargetRow._fields, *map(self.rows.row, numbers)], "\t")
        QApplication.clipboard().setText(text.replace("\r\n", "\n"))

    def event(self, event: QEvent) -> bool:
        """Keep the keys that type a number or copy from the window's shortcuts."""
        if event.type() == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            is_number = bool(event.text()) and event.text() in "0123456789+-=.,"
            if is_number or event.matches(QKeySequence.StandardKey.Copy):
                event.accept()
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._syncing = True  # Qt moves to the first row, which is no choice of the user's
        super().focusInEvent(event)
        self._syncing = False

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def _select(self, index: QModelIndex) -> None:
        if index.isValid() and not self._syncing:
            self._syncing = True
            select_target(self._view, self.rows.targets[index.row()])
            self._syncing = False
