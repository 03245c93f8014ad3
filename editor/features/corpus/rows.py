"""A long list with columns, which keeps the user's place in it while its rows come and go."""

import html
import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

Row = TypeVar("Row")
Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole

_ROOT = QModelIndex()
_BEFORE_ALL = -0.5


class Column(NamedTuple, Generic[Row]):
    """A column of a `RowList`. It is as wide as `sample`, or else shares the spare width."""

    title: str
    text: Callable[[Row], str]
    sample: str = ""
    align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft
    colour: Callable[[Row], str] = lambda _: ""
    shows_end: bool = False  # of a text that is too long


class _Model(QAbstractTableModel, Generic[Row]):
    """The Qt table model behind a `RowList`."""

    def __init__(self, columns: Sequence[Column[Row]], tip: Callable[[Row], str]) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.arrows: dict[int, str] = {}
        self.unticked: set[int] | None = None  # the numbers of rows, if they have ticks
        self._columns, self._tip = columns, tip

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation is Qt.Orientation.Horizontal and role == Role.DisplayRole:
            return self._columns[section].title + self.arrows.get(section, "")
        if orientation is Qt.Orientation.Horizontal and role == Role.TextAlignmentRole:
            return self._columns[section].align | Qt.AlignmentFlag.AlignVCenter
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = self.rows[index.row()], self._columns[index.column()]
        if role == Role.DisplayRole:
            return column.text(row)
        if role == Role.TextAlignmentRole:
            return column.align | Qt.AlignmentFlag.AlignVCenter
        if role == Role.ForegroundRole and (colour := column.colour(row)):
            return QColor(colour)
        if role == Role.CheckStateRole and self.unticked is not None and not index.column():
            return (
                Qt.CheckState.Unchecked if index.row() in self.unticked else Qt.CheckState.Checked
            )
        if role == Role.ToolTipRole:
            return f"<qt>{'<br>'.join(map(html.escape, self._tip(row).splitlines()))}</qt>"
        return None


class _EndShown(QStyledItemDelegate):
    """Draws a cell whose end matters most, and so shortens it at its start."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:  # noqa: N802
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideLeft


class RowList(QTableView, Generic[Row]):
    """A table that reads only its visible rows. `identity` recognises a row across updates."""

    chosen = Signal(object)  # the row that the user has gone to

    def __init__(
        self,
        name: str,
        columns: Sequence[Column[Row]],
        identity: Callable[[Row], Hashable],
        tip: Callable[[Row], str],
    ) -> None:
        super().__init__()
        self._model, self._identity = _Model(columns, tip), identity
        self._place = _BEFORE_ALL  # between two rows, if the one that the user was at has gone
        self._marking = False
        self._awaited = ""
        self.chosen.connect(lambda: self.return_to(""))
        self.setModel(self._model)
        self.setAccessibleName(name)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        header = self.horizontalHeader()
        header.setHighlightSections(False)
        header.setMinimumSectionSize(16)
        for number, column in enumerate(columns):
            if column.shows_end:
                self.setItemDelegateForColumn(number, _EndShown(self))
            if column.sample:
                header.resizeSection(number, self.fontMetrics().size(0, column.sample).width() + 8)
            else:
                header.setSectionResizeMode(number, QHeaderView.ResizeMode.Stretch)
        self.selectionModel().selectionChanged.connect(self._follow_user)

    @property
    def rows(self) -> Sequence[Row]:
        return self._model.rows

    @property
    def current(self) -> Row | None:
        return None if self._place % 1 else self.rows[int(self._place)]

    def show_rows(self, rows: Sequence[Row], *, keep_place: bool = True) -> None:
        """Replace the rows. If the current one is gone, the next step goes to its successor."""
        place, scrolled = _BEFORE_ALL, self.verticalScrollBar().value()
        if keep_place and self._place >= 0:
            numbers = {self._identity(row): number for number, row in enumerate(rows)}
            onward = (
                numbers.get(self._identity(row)) for row in self.rows[math.ceil(self._place) :]
            )
            place = next((number for number in onward if number is not None), len(rows))
            if self.current is None or self._identity(self.current) not in numbers:
                place -= 0.5
        self._model.beginResetModel()
        self._model.rows, self._place = rows, _BEFORE_ALL
        self._model.endResetModel()
        self._mark(place)
        self.updateGeometries()
        self.verticalScrollBar().setValue(scrolled if keep_place else 0)
        for row in rows if self._awaited else ():
            if repr(self._identity(row)) == self._awaited:
                self._awaited = ""
                self.point_at(row)
                break

    def point_at(self, row: Row) -> None:
        """Make the row current, if it is listed, without emitting `chosen`."""
        if row != self.current and row in self.rows:
            self._mark(self.rows.index(row))
        self.scrollTo(self.currentIndex())

    @property
    def bookmark(self) -> str:
        """A text that recognises the current row in a later session, or ""."""
        return self._awaited if self.current is None else repr(self._identity(self.current))

    def return_to(self, bookmark: str) -> None:
        """Point at a row as soon as it is listed, unless the user goes to another first."""
        self._awaited = bookmark

    def enter(self) -> None:
        """Take the focus, and choose the first row if none is current."""
        self.setFocus()
        if self.current is None:
            self.step(1)

    def show_order(self, column: int, backwards: bool) -> None:
        """Mark the sorted column with a text arrow, as Qt's own takes room in every heading."""
        self._model.arrows = {column: "▾" if backwards else "▴"}
        self.horizontalHeader().viewport().update()

    def step(self, direction: int) -> bool:
        """Choose the next or previous row. Return False if there is none."""
        number = (math.floor if direction > 0 else math.ceil)(self._place) + direction
        if 0 <= number < len(self.rows):
            self._mark(number)
            self.scrollTo(self.currentIndex())
            self.chosen.emit(self.rows[number])
        return 0 <= number < len(self.rows)

    def _mark(self, place: float) -> None:
        self._place, self._marking = place, True
        if place % 1:
            self.selectionModel().clear()
        else:
            self.setCurrentIndex(self._model.index(int(place), 0))
        self._marking = False

    def _follow_user(self) -> None:
        if not self._marking and (selected := self.selectionModel().selectedRows()):
            self._place = selected[0].row()
            self.chosen.emit(self.current)


class TickList(RowList[Row]):
    """A `RowList` with a tick on each row. Space, or a click in the first column, changes it."""

    ticked = Signal()

    @property
    def ticked_rows(self) -> list[Row]:
        unticked = self._model.unticked or ()
        return [row for number, row in enumerate(self.rows) if number not in unticked]

    def show_rows(self, rows: Sequence[Row], *, keep_place: bool = True) -> None:
        super().show_rows(rows, keep_place=keep_place)
        self.tick_all(True)

    def tick_all(self, ticked: bool) -> None:
        self._untick(set() if ticked else set(range(len(self.rows))))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.current is not None:
            self._untick({self.currentIndex().row()} ^ (self._model.unticked or set()))
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        if (index := self.indexAt(event.position().toPoint())).column() == 0:
            self._untick({index.row()} ^ (self._model.unticked or set()))

    def _untick(self, numbers: set[int]) -> None:
        self._model.unticked = numbers
        self.viewport().update()
        self.ticked.emit()
