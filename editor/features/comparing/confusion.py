"""The confusion table, as a model for a Qt view."""

from collections import Counter

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt

from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.corpus.comparison.agreement import Cell
from engine.speech.errors import shorten

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_MOST_LABELS = 300  # on each side


class ConfusionModel(QAbstractTableModel):
    """Has a row for each of my labels and a column for each of theirs, the most confused first."""

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self._view = view
        self._counts = Counter[Cell]()
        self._rows: list[str | None] = []
        self._columns: list[str | None] = []

    def show(self, counts: Counter[Cell]) -> None:
        if counts == self._counts:
            return
        self.beginResetModel()
        self._counts = counts
        ranked = sorted(counts, key=lambda cell: (cell[0] == cell[1], -counts[cell]))
        self._rows = list(dict.fromkeys(mine for mine, _ in ranked))[:_MOST_LABELS]
        self._columns = list(dict.fromkeys(theirs for _, theirs in ranked))[:_MOST_LABELS]
        self.endResetModel()

    def cell_at(self, index: Index) -> Cell:
        return self._rows[index.row()], self._columns[index.column()]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        mine, theirs = cell = self.cell_at(index)
        if not self._counts[cell]:
            return None
        theme = self._view.theme
        by_role: dict[int, object] = {
            Qt.ItemDataRole.DisplayRole: self._counts[cell],
            Qt.ItemDataRole.TextAlignmentRole: Qt.AlignmentFlag.AlignCenter,
            Qt.ItemDataRole.BackgroundRole: faded(
                theme.duration if mine == theirs else theme.alert, 0.2
            ),
        }
        return by_role.get(role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        keys = self._columns if orientation is Qt.Orientation.Horizontal else self._rows
        is_asked = role == Qt.ItemDataRole.DisplayRole and section < len(keys)
        return label_name(keys[section]) if is_asked else None


def label_name(key: str | None) -> str:
    return tr("(none)") if key is None else shorten(key, 12) or tr("(pause)")
