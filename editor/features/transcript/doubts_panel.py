"""The list of places in a recording that are worth checking against its transcript."""

from itertools import compress

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QListWidget,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from editor.state.session import Session
from editor.ui.clock import clock_time
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label
from engine.corpus.checks.problems import Finding
from engine.document.model import RecordedSource
from engine.edits.clips.recording_times import is_heard
from engine.edits.labels.doubts import places_to_check

_PADDING = 10  # pixels


class DoubtsPanel(QWidget):
    """Lists the doubtful places of an alignment. Choosing one emits `chosen` with its finding."""

    chosen = Signal(object)
    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._source: RecordedSource | None = None
        self._document = session.document
        self._places: list[Finding] = []  # of the whole recording
        self.findings: list[Finding] = []
        self.list = named(QListWidget(), tr("Doubts"))
        self.list.setWordWrap(True)
        self.list.setItemDelegate(_WrappingDelegate(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.list.setLayoutMode(QListWidget.LayoutMode.Batched)
        self.list.itemClicked.connect(self._choose)
        self.list.itemActivated.connect(self._choose)
        self.hint = plain_label(role="quiet", wrap=True)
        self.hint.setContentsMargins(8, 4, 8, 6)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.list, 1)
        column.addWidget(self.hint)
        session.selected.connect(self._refresh)

    def _refresh(self) -> None:
        source, document = self._session.state.recording, self._session.document
        if source is self._source and document is self._document:
            return
        if is_other := source is not self._source:
            self._places = places_to_check(source) if source else []
        self._source, self._document, findings = source, document, []
        if source:  # what has been cut needs no checking
            heard = is_heard(document, source, [each.span.middle for each in self._places])
            findings = list(compress(self._places, heard))
        if findings == self.findings and not is_other:
            return
        if findings != self.findings:
            self.findings, scrolled = findings, self.list.verticalScrollBar().value()
            self.list.clear()
            self.list.addItems(
                [f"{clock_time(f.span.start)}  {translated(f.message)}" for f in findings]
            )
            self.list.verticalScrollBar().setValue(scrolled)
        self.hint.setText(
            tr("Click one to hear it. Shift+Enter dismisses it; or type its words and realign.")
            if findings
            else tr("Nothing is in doubt.")
        )
        self.changed.emit()

    def _choose(self) -> None:
        self.chosen.emit(self.findings[self.list.currentRow()])


class _WrappingDelegate(QStyledItemDelegate):
    """Makes each row as high as its wrapped text. Qt's own forgets the theme's padding."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(
        self, _: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> QSize:
        room = QRect(0, 0, self._view.viewport().width() - 3 * _PADDING, 0)
        text = self._view.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(room.width(), text.height() + _PADDING)
