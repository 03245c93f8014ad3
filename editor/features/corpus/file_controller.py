"""Showing the files of a corpus on the timeline, and editing their transcripts."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.features.corpus.transcript_saver import TranscriptSaver
from editor.state.corpus import Corpus, File
from editor.state.editing_state import State
from editor.state.loading import Loaded
from editor.state.open_document import OpenDocument, Role
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.jobs import Job
from editor.ui.translation import tr, translated
from engine.document.model import Document, RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.files import is_as_opened
from engine.edits.labels.realign import retranscribe
from engine.speech.errors import EntonaError, Progress, ignore
from engine.speech.tiers import Labels

_KEPT_HISTORIES = 100  # each holds its file's sound, unless that is long
Arrival = Callable[[Labels | None], object]
"""Runs when the file is on show, with its labels as the check and the search know them."""


class CorpusFileController(QObject):
    """Shows the files of a corpus in one tab, and keeps the histories of those that were edited."""

    arrived = Signal()

    def __init__(self, session: Session, project: Project, window: QWidget) -> None:
        super().__init__(session)
        self._session, self._project, self._window = session, project, window
        self.transcripts = TranscriptSaver(session, window)
        self.file: File | None = None
        self.fault = ""  # why the file cannot be played
        self._loading: Job[Loaded] | None = None
        self._recent: dict[File, OpenDocument] = {}  # the latest is last

    @property
    def source(self) -> RecordedSource | None:
        """The recording of the current corpus file, or None while another document is shown."""
        return self._session.state.recording if self._project.in_corpus else None

    def open(self, corpus: Corpus, file: File, then: Arrival = ignore) -> None:
        """Open the file once pending edits finish. A later request replaces this one."""

        def arrive(document: Document, labels: Labels | None, fault: str = "") -> None:
            shown = self._show(corpus, file, document, fault)
            self.arrived.emit()
            if shown:
                then(labels)

        def failed(error: EntonaError) -> None:
            problems = " ".join(translated(problem.message) for problem in file.problems or ())
            arrive(Document(), None, translated(error) if file.has_audio else problems)

        self._session.leaving.emit()
        self._stop_loading()
        if file is not self.file:  # whose unsaved transcript must be compared with what was read
            self.transcripts.refresh(corpus, file)
        self._loading = self._project.loader.load(
            file.entry,
            lambda loaded: arrive(loaded.document, loaded.checked_labels),
            failed,
            corpus.language.code,
            corpus.alphabet,
        )

    def forget(self) -> None:
        self._stop_loading()
        self._recent.clear()
        self.file = None

    def retype(self, corpus: Corpus, text: str) -> None:
        """Set the transcript and align it. The text is kept even if alignment fails."""
        text, notify = " ".join(text.split()), self._session.notify

        def change(state: State, _: Progress) -> State:
            old = state.document.recordings[0]
            try:
                new = retranscribe(
                    replace(old, text=state.transcript), text, corpus.language, notify
                )
            except EntonaError as error:
                notify(tr("The labels stay as they were. {error}", error=error))
                new = replace(old, text=text)
            return State(with_recordings(state.document, {old: new}), transcript=text)

        if self.source and text:
            self._session.change(tr("Change Transcript"), change)

    def _stop_loading(self) -> None:
        if self._loading:
            self._loading.cancelled.set()

    def _show(self, corpus: Corpus, file: File, read: Document, fault: str) -> bool:
        """Show the file. Return False if the user chooses to stay with unsaved work."""
        documents, known = self._project.documents, self._recent.get(file)
        tab = documents.corpus_file
        state = State(read, labels_mode=True, transcript=file.entry.text)
        self._session.leaving.emit()
        if known and known is tab and (tab is self._session.active or tab.unsaved):
            documents.replace(tab, tab)
            return True
        if tab and not documents.may_close([tab]):
            return False
        if not (known and _matches_disk(known, state)):
            step = tr("Open {name}", name=file.entry.audio.name)
            known = OpenDocument(step, state, file.entry.audio, Role.CORPUS_FILE)
            known.save_transcript = partial(self.transcripts.save, corpus, file)
        edited = (pair for pair in self._recent.items() if len(pair[1].history.steps) > 1)
        others = [pair for pair in edited if pair[0] is not file]
        self._recent = dict([*others, (file, known)][-_KEPT_HISTORIES:])
        self.file, self.fault = file, fault
        documents.replace(tab, known)
        return True


def _matches_disk(known: OpenDocument, read: State) -> bool:
    """Return whether a document that was left is what the corpus holds, going by a new reading."""
    old, new = known.state.recording, read.recording
    if not (old and new) or known.unsaved or known.path:  # its changes went elsewhere, or nowhere
        return False
    return (
        known.labels.checksum_of(old) == new.label_files
        and known.state.transcript == read.transcript
        and is_as_opened(old)
    )
