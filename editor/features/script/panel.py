"""The script: its transcript, and a box in which to type and correct text."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from editor.features.script.caret import Caret
from editor.features.script.find_bar import FindBar
from editor.features.script.line_panel import LinePanel
from editor.features.script.transcript_view import TranscriptView
from editor.state.editing_state import State
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.clock import clock_time
from editor.ui.settings import Settings
from editor.ui.text_box import TextBox, qt_range
from editor.ui.theme import Theme, theme_named
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label, row_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence, Source
from engine.document.selection import duration_of
from engine.document.sources import is_pending
from engine.edits.labels.transcripts import editable_text
from engine.edits.words.correcting import corrected_words
from engine.edits.words.wording import retype
from engine.script.tokens import tokens_of
from engine.speech.errors import EntonaError, Progress, shorten
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.text.language import Language, load_language

_BOX_HEIGHT, _TRANSCRIPT_HEIGHT = 84, 240
_Editing = Sentence | RecordedSource | None
"""Whose text the box holds: a sentence's, a whole recording's, or that of new sentences."""


class ScriptPanel(QWidget):
    """The panel that shows the script's text, with a box for typing and correcting it."""

    finished_typing = Signal()
    transcript_typed = Signal(object, str)  # with a recording, and its whole new transcript

    def __init__(
        self, session: Session, project: Project, settings: Settings, caret: Caret
    ) -> None:
        super().__init__()
        self._session, self._project, self._settings = session, project, settings
        self._caret = caret
        self._editing: _Editing = None
        self._draft = ""
        self._returns_to_text = False
        self.heading, self.hint = plain_label(role="heading"), plain_label(role="quiet", wrap=True)
        self.length, self.tidy = plain_label(role="quiet"), QPushButton(tr("Tidy"))
        self.tidy.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.box = named(TextBox(self._typed_language, self._theme), tr("Text"))
        self.box.setAcceptDrops(False)
        self.box.viewport().setAcceptDrops(False)
        self.box.entered.connect(self._enter)
        self.box.escaped.connect(self._leave)
        self.transcript = TranscriptView(session, caret, self._language_of, self._theme)
        self.transcript.setAccessibleName(tr("Script"))
        self.transcript.viewport().setMouseTracking(True)
        self.transcript.viewport().setCursor(Qt.CursorShape.IBeamCursor)
        self.find_bar = FindBar(caret)
        self.find_bar.closed.connect(self.transcript.setFocus)
        top = QVBoxLayout()
        top.setContentsMargins(8, 8, 8, 2)
        top.addLayout(row_of(self.heading, self.length, None, self.tidy))
        top.addWidget(self.box)
        top.addWidget(self.hint)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.find_bar)
        column.addWidget(self.transcript, 1)
        self.line = LinePanel(session)
        column.addWidget(self.line)
        session.committed.connect(self._show_purpose)
        session.switching.connect(self._drop_unchanged)
        caret.moved.connect(self._describe)
        self._set_editing(None, "")

    def add_text(self) -> None:
        if self._editing:
            self._set_editing(None, self._draft)
        self._returns_to_text = False
        self.box.show()
        self.box.setFocus()

    def edit_text(self) -> None:
        """Change a typed sentence's text, or correct a recorded one's words."""
        sentences = self._session.document.sentences
        if not sentences:
            return
        start, stop = self._caret.ends
        sentence = sentences[start.sentence]
        if sentence.source.recordings and not sentence.source.words:
            self.edit_transcript()
            return
        if not sentence.text:
            raise EntonaError(tr("These words are cut; restore them to correct them."))
        self._begin(sentence, sentence.text)
        if sentence.source.recordings and self._caret.is_from_text:
            last = (
                stop.token if start < stop and stop.sentence == start.sentence else start.token + 1
            )
            self._select_in_box(sentence, range(start.token, last))

    def edit_transcript(self) -> None:
        """Edit the whole transcript of the current recording."""
        if recording := self._session.state.recording:
            self._begin(recording, editable_text(recording))

    def _begin(self, editing: _Editing, text: str) -> None:
        if not self._editing:
            self._draft = self.box.toPlainText()
        self._returns_to_text = self.transcript.hasFocus()
        self._set_editing(editing, text)
        self.box.setFocus()

    def _drop_unchanged(self) -> None:
        """Close the box on leaving a document, unless something has been typed in it."""
        if self._editing and not self.box.document().isModified():
            self._set_editing(None, self._draft)

    def _select_in_box(self, sentence: Sentence, chosen: range) -> None:
        words = [
            (t.text + " ") * bool(t.text and t.removed_in is None) for t in tokens_of(sentence)
        ]
        start, stop = (len("".join(words[:end])) for end in (chosen.start, chosen.stop))
        if start < stop:
            at, length = qt_range(sentence.text, start, stop - 1)
            cursor = self.box.textCursor()
            cursor.setPosition(at)
            cursor.setPosition(at + length, QTextCursor.MoveMode.KeepAnchor)
            self.box.setTextCursor(cursor)

    def _describe(self) -> None:
        """Give screen readers the sentence at the caret, as they cannot read what is painted."""
        at = self._caret.position.sentence
        for sentence in self._session.document.sentences[at : at + 1]:
            self.transcript.setAccessibleDescription(shorten(sentence.title, 500))

    def _theme(self) -> Theme:
        return theme_named(self._settings.theme)

    def _typed_language(self) -> Language | None:
        editing = self._editing
        return self._language_of(editing.source if isinstance(editing, Sentence) else editing)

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

    def _set_editing(self, editing: _Editing, text: str) -> None:
        self._editing = editing
        self.box.setPlainText(text)
        self.box.moveCursor(QTextCursor.MoveOperation.End)
        self._show_purpose()

    def _show_purpose(self) -> None:
        """Say what the box is for, and above all whether the sound will change."""
        editing, sentences = self._editing, self._session.document.sentences
        is_recorded = bool(self._session.document.recordings)
        heading, hint, prompt = tr("Script"), "", tr("Type a sentence and press Enter")
        if isinstance(editing, RecordedSource):
            heading = tr("Transcript of {name}", name=shorten(editing.path.name, 24))
            hint = tr("Enter aligns the whole recording with this text. The sound stays the same.")
            prompt = tr("Type what is said, and press Enter")
        elif editing and editing.source.recordings:
            heading, prompt = tr("Correct the transcript"), tr("Type what is said, and press Enter")
            hint = tr("The sound stays the same. Enter corrects the words; Esc cancels.")
        elif editing and editing in sentences:
            heading = tr("Text of sentence {number}", number=sentences.index(editing) + 1)
        elif is_recorded and not editing and self._session.state.labelling:
            heading, hint = tr("Transcript"), tr("Select words, and F2 corrects their text.")
        elif is_recorded and not editing:
            heading = tr("Transcript")
            hint = tr(
                "Select words: Del cuts them, and F7 replaces them in the sound."
                " F2 corrects only the text."
            )
        self.heading.setText(heading)
        self.length.setText(_length_of(self._session.document) if is_recorded else "")
        for widget in (self.length, self.tidy):
            widget.setVisible(is_recorded and not editing)
        self.hint.setText(hint)
        self.hint.setVisible(bool(hint))
        self.box.setPlaceholderText(prompt)
        is_whole = isinstance(editing, RecordedSource)
        self.box.setFixedHeight(_TRANSCRIPT_HEIGHT if is_whole else _BOX_HEIGHT)
        is_in_use = editing or self.box.hasFocus() or self.box.toPlainText()
        self.box.setVisible(bool(is_in_use) or not is_recorded)

    def _enter(self) -> None:
        text, editing = self.box.toPlainText(), self._editing

        def failed(error: EntonaError) -> None:
            self._session.notify(error)
            if not self.box.toPlainText():  # the text is given back, to be corrected
                self._set_editing(editing, text)
                self.box.document().setModified(True)
                self.box.setFocus()

        if editing is None:
            self._project.add_text(text, failed)
        elif isinstance(editing, RecordedSource):
            if text != editable_text(editing):
                self.transcript_typed.emit(editing, text)
        elif editing.source.recordings:
            self._session.change(
                tr("Correct Transcript"), self._correcting(editing, text), failed=failed
            )
        else:  # the same text is read again too, as the rules or the dictionary may have changed
            self._session.change(
                tr("Change Text"), self._retyping(editing, text), failed=failed, heard=True
            )
        self._finish(self._draft if editing else "")

    def _correcting(self, sentence: Sentence, text: str) -> Callable[[State, Progress], State]:
        def change(state: State, _: Progress) -> State:
            index, notify = _index_of(sentence, state), self._session.notify
            document = corrected_words(state.document, index, text, notify, self._settings.language)
            return state._replace(document=document)

        return change

    def _retyping(self, sentence: Sentence, text: str) -> Callable[[State, Progress], State]:
        def change(state: State, _: Progress) -> State:
            index = _index_of(sentence, state)
            edited = EditedSentence(state.document.sentences[index])
            sentences = retype(edited, text, self._session.notify)
            if _says_the_same(sentence.source, [edited.sentence.source for edited in sentences]):
                return state
            return State(
                state.document.spliced(index, index + 1, *(t.sentence for t in sentences)), index
            )

        return change

    def _leave(self) -> None:
        self._finish(self._draft if self._editing else self.box.toPlainText())

    def _finish(self, draft: str) -> None:
        self.transcript.setFocus() if self._returns_to_text else self.finished_typing.emit()
        self._returns_to_text = False
        self._set_editing(None, draft)


def _length_of(document: Document) -> str:
    """Return how long the script is, and how long its recordings are if that differs."""
    if any(is_pending(each.source) for each in document.sentences):
        return ""  # finding out would synthesize them
    now = clock_time(round(sum(map(duration_of, document.sentences)), 3))
    recorded = clock_time(round(sum(each.speech.span.length for each in document.recordings), 3))
    return now if now == recorded else tr("{now}, from {recorded}", now=now, recorded=recorded)


def _index_of(sentence: Sentence, state: State) -> int:
    """Return where a sentence is now, though its prosody may have been edited."""
    sources = [each.source for each in state.document.sentences]
    if sentence.source not in sources:
        raise EntonaError(tr("That sentence has changed meanwhile; choose it and try again."))
    is_current = sources[state.current] is sentence.source
    return state.current if is_current else sources.index(sentence.source)


def _says_the_same(old: Source, new: list[Source]) -> bool:
    before, *after = (each.synthesized and each.synthesized.utterance for each in (old, *new))
    return bool(before) and after == [before]
