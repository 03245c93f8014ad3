"""The script: a list of the sentences, and a box in which to type more."""

from collections.abc import Callable

from PySide6.QtCore import (
    QAbstractListModel,
    QItemSelection,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListView, QPlainTextEdit, QVBoxLayout, QWidget

from editor.project import Project
from editor.session import Session, State
from editor.settings import Settings
from editor.widgets import named, plain_label
from engine.document.edits.wording import retype
from engine.document.model import Recorded, Sentence
from engine.document.take import Take
from engine.speech.errors import EntonaError, Progress, shorten

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


class _Sentences(QAbstractListModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.sentences: tuple[Sentence, ...] = ()

    def show(self, sentences: tuple[Sentence, ...]) -> None:
        if len(sentences) == len(self.sentences):  # keeps the scroll position
            self.sentences = sentences
            self.dataChanged.emit(self.index(0), self.index(len(sentences) - 1))
        else:
            self.beginResetModel()
            self.sentences = sentences
            self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sentences)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        source = self.sentences[index.row()].source
        file = f"[{source.path.name}] " if isinstance(source, Recorded) else ""
        return f"{index.row() + 1}  {file}{shorten(self.sentences[index.row()].text, 160)}".rstrip()


class TextBox(QPlainTextEdit):
    entered = Signal()
    escaped = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = not event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and plain:
            self.entered.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)


class ScriptPanel(QWidget):
    finished_typing = Signal()

    def __init__(self, session: Session, project: Project, settings: Settings) -> None:
        super().__init__()
        self._session, self._project, self._settings = session, project, settings
        self._editing: Sentence | None = None
        self._draft = ""
        self._syncing = False
        self.heading = plain_label(role="heading")
        self.box = named(TextBox(tabChangesFocus=True), "Text")
        self.box.setFixedHeight(84)
        self.box.setAcceptDrops(False)
        self.box.viewport().setAcceptDrops(False)
        self.box.entered.connect(self._enter)
        self.box.escaped.connect(self._leave)
        self.model = _Sentences(self)
        self.list = named(QListView(wordWrap=True), "Script")
        self.list.setModel(self.model)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        self.list.selectionModel().selectionChanged.connect(self._choose)
        self.list.activated.connect(self.edit_text)
        top = QVBoxLayout()
        top.setContentsMargins(8, 8, 8, 2)
        top.addWidget(self.heading)
        top.addWidget(self.box)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.list, 1)
        session.committed.connect(self._show)
        session.selected.connect(self._show_choice)
        self._set_editing(None, "")

    def add_text(self) -> None:
        if self._editing:
            self._set_editing(None, self._draft)
        self.box.setFocus()

    def edit_text(self) -> None:
        if take := self._session.take:
            if not self._editing:
                self._draft = self.box.toPlainText()
            self._set_editing(take.sentence, take.sentence.source.text)
            self.box.setFocus()

    def _set_editing(self, sentence: Sentence | None, text: str) -> None:
        self._editing = sentence
        recorded = sentence is not None and isinstance(sentence.source, Recorded)
        what = "Transcript" if recorded else "Text"
        self.heading.setText(
            f"{what} of sentence {self._session.state.current + 1}" if sentence else "Script"
        )
        self.box.setPlaceholderText(
            "Type what is said, and press Enter" if recorded else "Type a sentence and press Enter"
        )
        self.box.setPlainText(text)
        self.box.moveCursor(self.box.textCursor().MoveOperation.End)

    def _enter(self) -> None:
        text, editing = self.box.toPlainText(), self._editing

        def failed(error: EntonaError) -> None:
            self._session.notify(str(error))
            if not self.box.toPlainText():  # the text is given back, to be corrected
                self._set_editing(editing, text)
                self.box.setFocus()

        if editing is None:
            self._project.add_text(text, failed)
        elif text != editing.source.text:
            self._session.change(
                "Change Text", self._retyping(editing, text), failed=failed, heard=True
            )
        self._set_editing(None, self._draft if editing else "")
        self.finished_typing.emit()

    def _retyping(self, edited: Sentence, text: str) -> Callable[[State, Progress], State]:
        def change(state: State, _: Progress) -> State:
            sources = [sentence.source for sentence in state.document.sentences]
            if edited.source not in sources:
                raise EntonaError("That sentence has changed meanwhile; choose it and try again.")
            index = (
                state.current
                if sources[state.current] is edited.source
                else sources.index(edited.source)
            )
            takes = retype(
                Take(state.document.sentences[index]),
                text,
                self._session.notify,
                self._settings.language,
            )
            return State(
                state.document.spliced(index, index + 1, *(t.sentence for t in takes)), index
            )

        return change

    def _leave(self) -> None:
        if self._editing:
            self._set_editing(None, self._draft)
        self.finished_typing.emit()

    def _show(self) -> None:
        self._syncing = True
        self.model.show(self._session.document.sentences)
        self._syncing = False

    def _show_choice(self) -> None:
        state, selection = self._session.state, self.list.selectionModel()
        rows = state.chosen or (state.current,)
        if rows != self._rows() and state.document.sentences:
            wanted = QItemSelection()
            for row in rows:
                wanted.select(self.model.index(row), self.model.index(row))
            self._syncing = True
            selection.setCurrentIndex(
                self.model.index(state.current), QItemSelectionModel.SelectionFlag.NoUpdate
            )
            selection.select(wanted, QItemSelectionModel.SelectionFlag.ClearAndSelect)
            self._syncing = False

    def _rows(self) -> tuple[int, ...]:
        return tuple(sorted(index.row() for index in self.list.selectionModel().selectedRows()))

    def _choose(self) -> None:
        if not self._syncing and (rows := self._rows()):
            current = self._session.state.current
            self._session.choose(current if current in rows else rows[0], rows)
