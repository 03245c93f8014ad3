"""Editing the active document: selecting, committing edits, and undoing them."""

import logging
from collections.abc import Callable
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import QObject, Signal

from editor.state.open_document import NOWHERE, OpenDocument, State
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.model import Document, Source
from engine.edits.prosody.transplant import Reference
from engine.edits.units.units import span_of, units_in
from engine.speech.errors import EntonaError, Progress, ignore
from engine.speech.tiers import Span

_log = logging.getLogger(__name__)
_SLIVER = 0.001  # seconds; what rounding leaves of a selection that was cut
Edit = Callable[[EditedSentence, Span], EditedSentence]


class Session(QObject):
    """Edits the `active` document, and tells the widgets what has changed."""

    changed = Signal()  # the shown sentence changed, even during a drag
    committed = Signal()  # the document or its history changed, or another is active
    selected = Signal()
    span_edited = Signal(object)  # with the span that has just changed
    noticed = Signal(str)
    labels_saved = Signal(object)  # with the recording whose label files were written
    acted = Signal()  # the user has gone on to something else
    leaving = Signal()  # asks text fields to commit what is being typed
    switching = Signal()  # another document is about to become the active one

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.active = OpenDocument.empty()
        self.edited: EditedSentence | None = None
        self.references: WeakKeyDictionary[Source, Reference] = WeakKeyDictionary()
        self.jobs = JobQueue(self, visible=True)
        self.jobs.failed.connect(self.notify)
        self._moves = 0  # how often the user has moved the selection

    @property
    def state(self) -> State:
        return self.active.state

    @property
    def history(self) -> History[State]:
        return self.active.history

    @property
    def document(self) -> Document:
        return self.state.document

    @property
    def span(self) -> Span:
        return self.state.span

    @property
    def reference(self) -> Reference | None:
        return self.references.get(self.edited.sentence.source) if self.edited else None

    def notify(self, message: str | EntonaError) -> None:
        """Log a notice or an error, and show it in the user's language. Any thread may call it."""
        # A file name that is not UTF-8 has characters which no log can encode.
        text = str(message).encode(errors="backslashreplace").decode()
        _log.log(logging.WARNING if isinstance(message, EntonaError) else logging.INFO, text)
        self.noticed.emit(translated(message))

    def show(self, document: OpenDocument) -> None:
        """Make another document the active one. Jobs meant for the old one are dropped."""
        self.jobs.cancel()
        self.switching.emit()
        self.active = document
        self._show(document.state)

    def after_edits(self, then: Callable[[], object]) -> None:
        """Commit what is being typed, and call `then` once all pending edits are applied."""
        self.leaving.emit()
        if self.jobs.busy:
            self.jobs.add(Job(tr("Finishing"), ignore, lambda _: then()))
        else:
            then()

    def amend(self, document: Document) -> None:
        """Replace the document with no undo step, for a change that the user did not make."""
        self.active.rewrite_step(state := self.state._replace(document=document))
        self._show(state)

    def select(self, span: Span) -> None:
        if self.edited:
            start, end = np.clip(sorted(span), *self.edited.span).tolist()
            self._move(self.state._replace(span=Span(start, end), chosen=()))

    def choose(self, current: int, chosen: tuple[int, ...] = ()) -> None:
        span = self.span if current == self.state.current else NOWHERE
        chosen = chosen if len(chosen) > 1 else ()
        self._move(self.state._replace(current=current, span=span, chosen=chosen))

    def set_mode(self, *, labels: bool) -> None:
        """Switch between Labels and Prosody mode, keeping the same sound selected."""
        state = self.state._replace(labels_mode=labels)
        if self.edited and state.labelling != self.state.labelling:
            edited = EditedSentence(self.document.sentences[state.current])
            span = edited.original_span(self.span) if labels else edited.result_span(self.span)
            state = state._replace(span=span)
        self._moves += 1
        self._show(state)

    def go_to(self, position: int) -> None:
        """Undo or redo to a position in the history. Undoing shows the sentence it affects."""
        self.jobs.cancel()
        leaving, was = self.history.state, self.history.position
        self.history.go_to(position)
        state = self.history.state
        if self.history.position < was and leaving.current != state.current:
            last = max(len(state.document.sentences) - 1, 0)
            state = state._replace(current=min(leaving.current, last), span=NOWHERE, chosen=())
        self._show(state)

    def preview(self, edited: EditedSentence | None) -> None:
        """Show an uncommitted sentence, as during a drag, or with None the document again."""
        self.edited = edited or self._edited_sentence(self.state)
        self.changed.emit()

    def commit_sentence(self, name: str, edited: EditedSentence, span: Span, heard: Span) -> None:
        state, index = self.state, self.state.current
        document = self.document.spliced(index, index + 1, state.stored(index, edited))
        self.commit(name, state._replace(document=document, span=span, chosen=()))
        if not state.labelling:
            self.span_edited.emit(heard)

    def commit(self, name: str, state: State) -> None:
        self._show(self.active.push(name, state))

    def edit(self, name: str, edit: Edit, span: Span | None = None) -> None:
        """Apply `edit` to each target, or to `span`, in the background and as one step."""
        asked = self.state

        def change(state: State, progress: Progress) -> State:
            # It takes the selection as earlier edits left it, unless the user has moved on.
            if moves != self._moves:
                if len(state.document.sentences) != len(asked.document.sentences):
                    raise _dropped(name)
                state = asked._replace(document=state.document)
            return _edited(state._replace(span=span, chosen=()) if span else state, edit, progress)

        moves = self._moves
        self.change(name, change, heard=True)

    def change(
        self,
        name: str,
        change: Callable[[State, Progress], State],
        *,
        heard: bool = False,
        failed: Callable[[EntonaError], object] | None = None,
    ) -> None:
        """Compute a new state in the background, and commit it unless the document has changed."""
        base, moves = self.state, self._moves

        def begin() -> None:
            nonlocal base
            base = self.state

        def work(progress: Progress) -> State:
            state = change(base, progress)._replace(labels_mode=base.labels_mode)
            self._edited_sentence(state)  # joins its units here, off the GUI thread
            return state

        def done(state: State) -> None:
            if state.document is base.document:
                return
            if self.document is not base.document:
                raise _dropped(name)
            same_shape = len(state.document.sentences) == len(base.document.sentences)
            stays = moves != self._moves and same_shape
            if stays:
                state = self.state._replace(document=state.document, transcript=state.transcript)
            self.commit(name, state)
            if heard and self.edited and not (stays or state.labelling):
                self.span_edited.emit(self.span if self.span.length else self.edited.span)

        self.jobs.add(Job(name, work, done, failed, begin))

    def _move(self, state: State) -> None:
        self._moves += 1
        self.acted.emit()
        other_sentence, self.active.state = state.current != self.state.current, state
        if other_sentence:
            self.preview(None)
        self.selected.emit()

    def _show(self, state: State) -> None:
        self.edited = self._edited_sentence(state)
        span = Span(*np.clip(state.span, *self.edited.span).tolist()) if self.edited else NOWHERE
        self.active.state = state._replace(span=span)
        self.committed.emit()
        self.changed.emit()
        self.selected.emit()

    def _edited_sentence(self, state: State) -> EditedSentence | None:
        if not state.document.sentences:
            return None
        sentence, shown = state.shown(state.current), self.edited
        edited = shown if shown and shown.sentence is sentence else EditedSentence(sentence)
        _ = edited.speech
        return edited


def _dropped(name: str) -> EntonaError:
    return EntonaError(
        tr("“{name}” was not applied, as the script changed meanwhile; try it again.", name=name)
    )


def _edited(state: State, edit: Edit, progress: Progress) -> State:
    sentences, selection = list(state.document.sentences), state.span
    targets = state.targets()
    for done, (index, edited, span) in enumerate(targets, 1):
        result = edit(edited, span)
        sentences[index] = state.stored(index, result)
        if index == state.current and selection.length:
            selection = NOWHERE if state.chosen else _followed(selection, edited, result)
        progress(done / len(targets))
    return state._replace(document=Document(tuple(sentences)), span=selection)


def _followed(selection: Span, edited: EditedSentence, result: EditedSentence) -> Span:
    """Return the selection after an edit. It follows its content's length, or its new units."""
    old, new = edited.sentence.source.synthesized, result.sentence.source.synthesized
    if old and new and old is not new and old.utterance is new.utterance:
        return span_of(result, units_in(edited, selection))
    end = selection.end + result.span.end - edited.span.end
    return Span(selection.start, end if end > selection.start + _SLIVER else selection.start)
