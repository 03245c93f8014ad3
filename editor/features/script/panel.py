"""The script: a list of the sentences, and a box in which to type more."""

from collections.abc import Callable

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt, Signal
from PySide6.QtWidgets import QListView, QVBoxLayout, QWidget

from editor.features.script.line_panel import LinePanel
from editor.features.script.sentence_list import SentenceDelegate, SentenceListModel, word_played
from editor.state.editing_state import State
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.settings import Settings
from editor.ui.text_box import TextBox
from editor.ui.theme import Theme, theme_named
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.document.edited_sentence import EditedSentence
from engine.document.model import RecordedSource, Sentence, Source
from engine.edits.labels.realign import editable_text
from engine.edits.words.wording import retype
from engine.speech.errors import EntonaError, Progress
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.text.language import Language, load_language


def _text_of(source: Source) -> str:
    return editable_text(source) if isinstance(source, RecordedSource) else source.text


class ScriptPanel(QWidget):
    """The panel that lists the script's sentences, with a box for typing and editing them."""

    finished_typing = Signal()

    def __init__(self, session: Session, project: Project, settings: Settings) -> None:
        super().__init__()
        self._session, self._project, self._settings = session, project, settings
        self._editing: Sentence | None = None
        self._draft = ""
        self._syncing = False
        self.heading = plain_label(role="heading")
        self.box = named(TextBox(self._typed_language, self._theme), tr("Text"))
        self.box.setFixedHeight(84)
        self.box.setAcceptDrops(False)
        self.box.viewport().setAcceptDrops(False)
        self.box.entered.connect(self._enter)
        self.box.escaped.connect(self._leave)
        self.model = SentenceListModel(self)
        self.list = named(QListView(wordWrap=True), tr("Script"))
        self.list.setModel(self.model)
        self.delegate = SentenceDelegate(self.list, self.model, self._language_of, self._theme)
        self.list.setItemDelegate(self.delegate)
        self.list.setResizeMode(QListView.ResizeMode.Adjust)
        self.list.setLayoutMode(QListView.LayoutMode.Batched)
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
        self.line = LinePanel(session)
        column.addWidget(self.line)
        session.committed.connect(self._show)
        session.selected.connect(self._show_choice)
        self._set_editing(None, "")

    def add_text(self) -> None:
        if self._editing:
            self._set_editing(None, self._draft)
        self.box.setFocus()

    def edit_text(self) -> None:
        if edited := self._session.edited:
            if not self._editing:
                self._draft = self.box.toPlainText()
            self._set_editing(edited.sentence, _text_of(edited.sentence.source))
            self.box.setFocus()

    def show_played(self, time: float | None) -> None:
        """Highlight the word that is heard at `time` in the current sentence."""
        edited, played = self._session.edited, None
        if edited and time is not None:
            played = self._session.state.current, word_played(edited, time)
        if played != self.model.played:
            self.model.light(played)
            self.list.viewport().update()

    def _theme(self) -> Theme:
        return theme_named(self._settings.theme)

    def _typed_language(self) -> Language | None:
        return self._language_of(self._editing.source if self._editing else None)

    def _language_of(self, source: Source | None) -> Language | None:
        """Return the language of `source`, or of new text. Load errors are reported on use."""
        try:
            if source is None:
                return load_voice(self._settings.voice).language
            if source.voice:
                return source.voice.language
            return load_language(source.language or self._settings.language)
        except EntonaError:
            return None

    def _set_editing(self, sentence: Sentence | None, text: str) -> None:
        self._editing = sentence
        recorded = sentence is not None and bool(sentence.source.recordings)
        what = (
            tr("Transcript of sentence {number}") if recorded else tr("Text of sentence {number}")
        )
        self.heading.setText(
            what.format(number=self._session.state.current + 1) if sentence else tr("Script")
        )
        self.box.setPlaceholderText(
            tr("Type what is said, and press Enter")
            if recorded
            else tr("Type a sentence and press Enter")
        )
        self.box.setPlainText(text)
        self.box.moveCursor(self.box.textCursor().MoveOperation.End)

    def _enter(self) -> None:
        text, editing = self.box.toPlainText(), self._editing

        def failed(error: EntonaError) -> None:
            self._session.notify(error)
            if not self.box.toPlainText():  # the text is given back, to be corrected
                self._set_editing(editing, text)
                self.box.setFocus()

        if editing is None:
            self._project.add_text(text, failed)
        # The same text is read again too, as the rules or the dictionary may have changed.
        elif editing.source.voice or text != _text_of(editing.source):
            self._session.change(
                tr("Change Text"), self._retyping(editing, text), failed=failed, heard=True
            )
        self._set_editing(None, self._draft if editing else "")
        self.finished_typing.emit()

    def _retyping(self, sentence: Sentence, text: str) -> Callable[[State, Progress], State]:
        def change(state: State, progress: Progress) -> State:
            sources = [sentence.source for sentence in state.document.sentences]
            if sentence.source not in sources:
                raise EntonaError(
                    tr("That sentence has changed meanwhile; choose it and try again.")
                )
            index = (
                state.current
                if sources[state.current] is sentence.source
                else sources.index(sentence.source)
            )
            sentences = retype(
                EditedSentence(state.document.sentences[index]),
                text,
                self._session.notify,
                self._settings.language,
                progress,
            )
            if _says_the_same(sentence.source, [edited.sentence.source for edited in sentences]):
                return state
            return State(
                state.document.spliced(index, index + 1, *(t.sentence for t in sentences)), index
            )

        return change

    def _leave(self) -> None:
        if self._editing:
            self._set_editing(None, self._draft)
        self.finished_typing.emit()

    def _show(self) -> None:
        self._syncing = True
        self.model.show(self._session.document.sentences)
        self.list.viewport().update()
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


def _says_the_same(old: Source, new: list[Source]) -> bool:
    before, *after = (each.synthesized and each.synthesized.utterance for each in (old, *new))
    return bool(before) and after == [before]
