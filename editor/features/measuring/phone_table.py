"""A table of the sentence's phones, whose duration, F0 and energy can be typed over."""

import math

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFocusEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from editor.features.measuring.compact_table import CompactTable
from editor.state.session import Edit, Session
from editor.timeline.view import View
from editor.ui.relative_numbers import range_advice, typed_number
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import PhoneMeasures, row_at
from engine.document.tracks import PITCH_LIMITS
from engine.edits.prosody.pacing import fit
from engine.edits.prosody.shaping import set_mean
from engine.speech.alphabets import alphabet_of
from engine.speech.curve import semitones

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
WORD, PHONE, DURATION, PITCH, ENERGY = range(5)
_TITLES = (tr("Word"), tr("Phone"), "ms", "Hz", "dB")
_LIMITS = {DURATION: (5, 600_000), PITCH: PITCH_LIMITS, ENERGY: (-100, 20)}
_ROOT = QModelIndex()


class _Phones(QAbstractTableModel):
    """The phone table's model. It measures a row only when shown, so long recordings are fast."""

    def __init__(self, session: Session, settings: Settings, parent: QTableView) -> None:
        super().__init__(parent)
        self._session, self._settings = session, settings
        self._take: EditedSentence | None = None
        self._rows: dict[int, PhoneMeasures] = {}

    def show(self, edited: EditedSentence | None) -> None:
        self._rows = {}
        if edited and len(edited.segments) == self.rowCount():
            self._take = edited
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, ENERGY))
        else:
            self.beginResetModel()
            self._take = edited
            self.endResetModel()

    def row(self, number: int) -> PhoneMeasures:
        assert self._take
        if number not in self._rows:
            self._rows[number] = row_at(self._take, number, wait=False)
        return self._rows[number]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return len(self._take.segments) if self._take and not parent.isValid() else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(_TITLES)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        return {
            Role.DisplayRole: _TITLES[section],
            Role.TextAlignmentRole: _alignment(section),
        }.get(Role(role))

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if role == Role.TextAlignmentRole:
            return _alignment(index.column())
        if role not in (Role.DisplayRole, Role.EditRole):
            return None
        _, label, word, (seconds, pitch, energy) = self.row(index.row())
        numbers = (
            f"{n:.{d}f}" * math.isfinite(n)
            for n, d in ((1000 * seconds, 0), (pitch, 1), (energy, 1))
        )
        assert self._take
        label = alphabet_of(self._take.segments).shown(label, self._settings.phone_alphabet)
        text = (word, label or tr("pause"), *numbers)[index.column()]
        return text.replace("-", "−") if role == Role.EditRole else text  # or it would mean less

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = (
            index.column() in _LIMITS and not self._session.state.labelling and self.data(index)
        )
        return super().flags(index) | (
            Qt.ItemFlag.ItemIsEditable if editable else Qt.ItemFlag.NoItemFlags
        )

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if value == self.data(index, Role.EditRole):
            return False
        column, (low, high) = index.column(), _LIMITS[index.column()]
        now = float(str(self.data(index)))
        if not low <= (number := typed_number(str(value), now, _TITLES[column])) <= high:
            self._session.notify(range_advice(low, high, _TITLES[column]))
            return False
        edits: dict[int, tuple[str, Edit]] = {
            DURATION: (tr("Set Duration"), lambda edited, span: fit(edited, span, number / 1000)),
            PITCH: (
                tr("Set Pitch"),
                lambda edited, span: set_mean(edited, span, Track.PITCH, float(semitones(number))),
            ),
            ENERGY: (
                tr("Set Energy"),
                lambda edited, span: set_mean(edited, span, Track.ENERGY, number),
            ),
        }
        self._session.edit(*edits[column], self.row(index.row()).span)
        return True


def _alignment(column: int) -> Qt.AlignmentFlag:
    side = Qt.AlignmentFlag.AlignRight if column in _LIMITS else Qt.AlignmentFlag.AlignLeft
    return side | Qt.AlignmentFlag.AlignVCenter


class PhoneTable(CompactTable):
    """A table of the sentence's phones, with editable duration, F0 and energy."""

    def __init__(self, view: View) -> None:
        super().__init__(tr("Phones"))
        self._view, self._session = view, view.session
        self._syncing = False
        self.phones = _Phones(self._session, view.settings, self)
        self.setModel(self.phones)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.horizontalHeader().setSectionResizeMode(WORD, QHeaderView.ResizeMode.Stretch)
        self.selectionModel().currentRowChanged.connect(self._select)
        self._session.selected.connect(self.refresh)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._syncing = True  # Qt moves to the first row, which is no choice of the user's
        super().focusInEvent(event)
        self._syncing = False

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def refresh(self) -> None:
        if not self.isVisible():
            return
        edited, span = self._session.edited, self._session.span
        self._syncing = True
        self.phones.show(edited)
        if (
            edited
            and span.length
            and (row := edited.segments.indices_in(span).start) != self.currentIndex().row()
        ):
            self.setCurrentIndex(
                self.phones.index(row, max(self.currentIndex().column(), DURATION))
            )
        self._syncing = False

    def _select(self, index: QModelIndex) -> None:
        if index.isValid() and not self._syncing:
            span = self.phones.row(index.row()).span
            self._session.select(span)
            self._view.reveal(span.middle)
