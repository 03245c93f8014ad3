"""What is being edited: the document with its history, and the place in it where the user is."""

import logging
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import QObject, Signal

from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from engine.document.edited_sentence import EditedSentence, synthesized_source
from engine.document.history import History
from engine.document.model import Document, RecordedSource, Sentence, Source, SynthesizedSource
from engine.edits.prosody.transplant import Reference
from engine.edits.reanchor import follow_times
from engine.edits.units.units import span_of, units_in
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Span

_log = logging.getLogger(__name__)
NOWHERE = Span(0, 0)
_SLIVER = 0.001  # seconds; what rounding leaves of a selection that was cut
Edit = Callable[[EditedSentence, Span], EditedSentence]


class State(NamedTuple):
    """A document, the `current` sentence and its selected `span`, which is a cursor if empty.

    `chosen` holds the selected sentences when there are several. In Labels mode a recording is
    shown without its prosody edits, in its own time, and edits change its source.
    """

    document: Document
    current: int = 0
    span: Span = NOWHERE
    chosen: tuple[int, ...] = ()
    labels_mode: bool = False

    @property
    def labelling(self) -> bool:
        """Whether Labels mode applies. It does only to recordings, which have labels to fix."""
        return self._is_labelled(self.current)

    def shown(self, index: int) -> Sentence:
        sentence = self.document.sentences[index]
        return (
            Sentence(sentence.source) if self._is_labelled(index) and sentence.edits else sentence
        )

    def stored(self, index: int, edited: EditedSentence) -> Sentence:
        """Return the sentence to store for an edited take. This is the inverse of `shown`."""
        sentence = self.document.sentences[index]
        if self._is_labelled(index) and sentence.edits:
            return follow_times(EditedSentence(sentence), edited.sentence.source).sentence
        return (
            replace(sentence, source=edited.sentence.source)
            if self._is_labelled(index)
            else edited.sentence
        )

    def _is_labelled(self, index: int) -> bool:
        sentences = self.document.sentences[index : index + 1]
        return self.labels_mode and any(isinstance(s.source, RecordedSource) for s in sentences)

    def targets(self) -> list[tuple[int, EditedSentence, Span]]:
        """List what a command edits: the chosen sentences, the selection, or the whole sentence."""
        indices = self.chosen or ((self.current,) if self.document.sentences else ())
        sentences = [(index, EditedSentence(self.shown(index))) for index in indices]
        selected = self.span.length and not self.chosen
        return [
            (index, edited, self.span if selected else edited.span) for index, edited in sentences
        ]


class Session(QObject):
    """Holds the document being edited, its undo history, the selection and the mode."""

    changed = Signal()  # the shown sentence changed, even during a drag
    committed = Signal()  # the document or its history changed
    selected = Signal()
    span_edited = Signal(object)  # with the span that has just changed
    noticed = Signal(str)
    labels_saved = Signal(object)  # with the recording whose label files were written
    acted = Signal()  # the user has gone on to something else

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state = State(Document())
        self.history = History(tr("New"), self.state)
        self.edited: EditedSentence | None = None
        self.references: WeakKeyDictionary[Source, Reference] = WeakKeyDictionary()
        self.jobs = JobQueue(self)
        self.jobs.noticed.connect(self.noticed)
        self._moves = 0  # how often the user has moved the selection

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
        _log.log(logging.WARNING if isinstance(message, EntonaError) else logging.INFO, message)
        self.noticed.emit(translated(message))

    def start(self, name: str, document: Document) -> None:
        self.history = History(name, State(document, labels_mode=self.state.labels_mode))
        self._show(self.history.state)

    def resume(self, history: History[State], state: State) -> None:
        """Switch to another document's history and state, and cancel pending edits."""
        self.jobs.cancel()
        self.history = history
        self._show(state)

    def amend(self, document: Document) -> None:
        """Replace the document with no undo step, for a change that the user did not make."""
        state, history = self.state._replace(document=document), self.history
        history.steps[history.position] = history.steps[history.position]._replace(state=state)
        self._show(state)

    def select(self, span: Span) -> None:
        if self.edited:
            start, end = np.clip(sorted(span), *self.edited.span).tolist()
            self._move(self.state._replace(span=Span(start, end), chosen=()))

    def choose(self, current: int, chosen: tuple[int, ...] = ()) -> None:
        span = self.span if current == self.state.current else NOWHERE
        self._move(
            State(
                self.document,
                current,
                span,
                chosen if len(chosen) > 1 else (),
                self.state.labels_mode,
            )
        )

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
        """Show an uncommitted take, as during a drag, or with None the document again."""
        self.edited = edited or self._edited_sentence(self.state)
        self.changed.emit()

    def commit_sentence(self, name: str, edited: EditedSentence, span: Span, heard: Span) -> None:
        state, index = self.state, self.state.current
        document = self.document.spliced(index, index + 1, state.stored(index, edited))
        self.commit(name, state._replace(document=document, span=span, chosen=()))
        if not state.labelling:
            self.span_edited.emit(heard)

    def commit(self, name: str, state: State) -> None:
        step = self.history.steps[self.history.position]
        if self.state.current == state.current:  # so that undoing brings the selection back
            self.history.steps[self.history.position] = step._replace(state=self.state)
        self.history.push(name, state)
        self._show(state)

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
            self.commit(name, self.state._replace(document=state.document) if stays else state)
            if heard and self.edited and not (stays or state.labelling):
                self.span_edited.emit(self.span if self.span.length else self.edited.span)

        self.jobs.add(Job(name, work, done, failed, begin))

    def _move(self, state: State) -> None:
        self._moves += 1
        self.acted.emit()
        other_sentence, self.state = state.current != self.state.current, state
        if other_sentence:
            self.preview(None)
        self.selected.emit()

    def _show(self, state: State) -> None:
        self.edited = self._edited_sentence(state)
        span = Span(*np.clip(state.span, *self.edited.span).tolist()) if self.edited else NOWHERE
        self.state = state._replace(span=span)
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
    old, new = edited.sentence.source, result.sentence.source
    both_typed = isinstance(old, SynthesizedSource) and isinstance(new, SynthesizedSource)
    if (
        both_typed
        and old is not new
        and synthesized_source(edited).utterance is synthesized_source(result).utterance
    ):
        return span_of(result, units_in(edited, selection))
    end = selection.end + result.span.end - edited.span.end
    return Span(selection.start, end if end > selection.start + _SLIVER else selection.start)
