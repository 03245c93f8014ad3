"""Editing the active document: selecting, committing edits, and undoing them."""

import logging
from collections.abc import Callable
from weakref import WeakKeyDictionary

import numpy as np
from PySide6.QtCore import QObject, Signal

from editor.state.editing_state import NOWHERE, State
from editor.state.limit_watcher import LimitWatcher
from editor.state.open_document import OpenDocument
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr, translated
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.model import Document, Source
from engine.document.selection import Selection, duration_of
from engine.edits.clips.references import inherited_references
from engine.edits.prosody.targets import Target, followed_target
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
    sought = Signal(object)  # with a span of the timeline that is to be brought into view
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
        self._limits = LimitWatcher(self, self.notify)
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
        """The selection in the timeline's seconds."""
        return self.state.timeline_span

    @property
    def reference(self) -> Reference | None:
        return self.references.get(self.edited.sentence.source) if self.edited else None

    def notify(self, message: str | EntonaError) -> None:
        """Log a notice or an error, and show it in the user's language. Any thread may call it."""
        _log.log(logging.WARNING if isinstance(message, EntonaError) else logging.INFO, message)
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
        """Select a span of the timeline."""
        if self.edited:
            start, end = np.clip(sorted(span), *self.edited.span).tolist()
            self._move(self.state.selecting_on_timeline(Span(start, end)))

    def select_point(self, track: Track, time: float) -> None:
        """Select the point of a track that is at this second of the timeline."""
        self._move(self.state.selecting_point(track, time), keeps_target=True)

    def select_target(self, target: Target | None) -> None:
        """Select a target of the current sentence, or with None deselect it."""
        self._move(self.state._replace(target=target))

    def seek(self, selection: Selection) -> None:
        """Select a part of the script, and have the timeline show it."""
        self._move(self.state.selecting(selection).settled())
        self.sought.emit(self.span)

    def choose(self, current: int, chosen: tuple[int, ...] = ()) -> None:
        """Make a sentence the current one, and perhaps select several."""
        state, is_other = self.state, current != self.state.current
        if is_other:
            state = state.selecting(Selection(current, NOWHERE)).settled()
        self._move(state._replace(chosen=chosen if len(chosen) > 1 else ()).settled())
        if is_other:
            self.sought.emit(self.span)

    def set_mode(self, *, labels: bool) -> None:
        """Switch between Labels and Prosody mode, keeping the same sound selected."""
        state = self.state._replace(labels_mode=labels)
        if state.labelling != self.state.labelling:
            state = state.selecting(self.state.selection)._replace(chosen=state.chosen)
        self._moves += 1
        self._show(state)

    def set_whole_script(self, *, whole: bool) -> None:
        """Show the whole script on the timeline, or only the current sentence."""
        self._moves += 1
        self._show(self.state._replace(whole_script=whole))

    def go_to(self, position: int) -> None:
        """Undo or redo to a position in the history. Undoing shows the sentence it affects."""
        self.jobs.cancel()
        leaving, was, shown = self.history.state, self.history.position, self.state.current
        self.history.go_to(position)
        state = self.history.state._replace(whole_script=self.state.whole_script)
        same_count = len(state.document.sentences) == len(leaving.document.sentences)
        if self.history.position < was and same_count and leaving.current != state.current:
            state = state.selecting(Selection(leaving.current, NOWHERE))._replace(target=None)
        if state.target is None:  # one that was selected after that step stays selected
            target = _target_after(self.state, state._replace(target=self.state.target))
            state = state._replace(target=target)
        self._show(state)
        if self.state.current != shown:
            self.sought.emit(self.span)

    def preview(self, edited: EditedSentence | None) -> None:
        """Show an uncommitted sentence, as during a drag, or with None the document again."""
        self.edited = edited or self._edited_sentence(self.state)
        self.changed.emit()

    def commit_sentence(
        self,
        name: str,
        edited: EditedSentence,
        span: Span,
        heard: Span,
        point_on: Track | None = None,
    ) -> None:
        """Commit an edited version of what the timeline shows, and select `span` of it.

        With `point_on`, that track's point at the start of `heard` is selected too.
        """
        state = self.state._replace(document=self.state.with_edited(self.state.current, edited))
        state = state.selecting_on_timeline(span)
        self.commit(name, state.selecting_point(point_on, heard.start) if point_on else state)
        if not state.labelling:
            self.span_edited.emit(heard)

    def commit(self, name: str, state: State) -> None:
        self.references.update(inherited_references(self.references, self.document, state.document))
        self._limits.check(self.document, state.document)
        self._show(self.active.push(name, state._replace(target=_target_after(self.state, state))))

    def edit(self, name: str, edit: Edit, span: Span | None = None) -> None:
        """Apply `edit` to each target, or to `span`, in the background and as one step."""
        asked = self.state

        def change(state: State, progress: Progress) -> State:
            # It takes the selection as earlier edits left it, unless the user has moved on.
            if moves != self._moves:
                if len(state.document.sentences) != len(asked.document.sentences):
                    raise _dropped(name)
                state = asked._replace(document=state.document)
            return _edited(state.selecting_on_timeline(span) if span else state, edit, progress)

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
            state = change(base, progress)._replace(
                labels_mode=base.labels_mode, whole_script=base.whole_script
            )
            state = state.settled()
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
                is_whole = not (base.span.length or state.span.end) or state.chosen
                whole = Selection(
                    state.current, Span(0, duration_of(state.document.sentences[state.current]))
                )
                self.span_edited.emit(state.timeline_span_of(whole) if is_whole else self.span)

        self.jobs.add(Job(name, work, done, failed, begin))

    def _move(self, state: State, *, keeps_target: bool = False) -> None:
        if state.current != self.state.current and not keeps_target:
            state = state._replace(target=None)
        self._moves += 1
        self.acted.emit()
        before, self.active.state = self.state, state
        if state.timeline_key != before.timeline_key:
            self.preview(None)
        self.selected.emit()

    def _show(self, state: State) -> None:
        self.active.state = state = state.settled()
        self.edited = self._edited_sentence(state)
        self.committed.emit()
        self.changed.emit()
        self.selected.emit()

    def _edited_sentence(self, state: State) -> EditedSentence | None:
        sentence, shown = state.on_timeline, self.edited
        if sentence is None:
            return None
        edited = shown if shown and shown.sentence is sentence else EditedSentence(sentence)
        _ = edited.speech
        return edited


def _target_after(before: State, after: State) -> Target | None:
    """Return the point that is selected after an edit, which may have chosen another itself."""
    if after.target is None or after.target is not before.target:
        return after.target
    old, new = before.sentence, after.sentence
    if not (old and new) or before.current != after.current:
        return None
    return followed_target(EditedSentence(old), EditedSentence(new), after.target)


def _dropped(name: str) -> EntonaError:
    return EntonaError(
        tr("“{name}” was not applied, as the script changed meanwhile; try it again.", name=name)
    )


def _edited(state: State, edit: Edit, progress: Progress) -> State:
    parts, selection, failures = state.parts(), state.span, 0
    for done, (index, span) in enumerate(parts, 1):
        edited = EditedSentence(state.editable(index))
        try:
            result = edit(edited, span)
        except EntonaError:
            # A selection may reach just into the next sentence, where there is nothing to edit.
            failures += 1
            if state.chosen or failures == len(parts) or done not in (1, len(parts)):
                raise
            continue
        state = state._replace(document=state.with_edited(index, result))
        if selection.length:
            selection = NOWHERE if state.chosen else _followed(selection, edited, result)
        progress(done / len(parts))
    return state._replace(span=selection)


def _followed(selection: Span, edited: EditedSentence, result: EditedSentence) -> Span:
    """Return the selection after an edit. It follows its content's length, or its new units."""
    old, new = edited.sentence.source.synthesized, result.sentence.source.synthesized
    is_alone = selection.end <= edited.span.end
    if old and new and old is not new and old.utterance is new.utterance and is_alone:
        return span_of(result, units_in(edited, selection))
    end = selection.end + duration_of(result.sentence) - edited.span.end
    return Span(selection.start, end if end > selection.start + _SLIVER else selection.start)
