"""Opening and leaving the corpus file on the timeline, and editing its transcript."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.state.corpus import Corpus, File
from editor.state.project import OpenDocument, Project
from editor.state.session import Session, State
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.analysis.speech import Speech
from engine.corpus.layouts.transcript_saving import reworded, save_transcript
from engine.corpus.recording_analysis import analyse_recording
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.labels.opening import open_recording
from engine.edits.words.wording import retype
from engine.formats.labels.sidecars import files_beside
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Labels
from engine.speech.transcript import Transcript

_RETYPE = tr("Change Transcript")
Arrival = Callable[[Labels | None], object]
"""Runs when the file is on show, with its labels as the check and the search know them."""


class CorpusFileController(QObject):
    """Opens one corpus file at a time on the timeline, and tracks its transcript."""

    arrived = Signal()
    transcript_saved = Signal(object)  # with the file

    def __init__(self, session: Session, project: Project, window: QWidget) -> None:
        super().__init__(session)
        self._session, self._project, self._window = session, project, window
        self.file: File | None = None
        self.fault = ""  # why the file cannot be played
        self._wanted: object = None
        self._left: OpenDocument | None = (
            None  # the file with its history, while the script is on show
        )
        project.left.connect(self._keep)

    @property
    def source(self) -> RecordedSource | None:
        """The recording of the current corpus file, or None while the script is shown."""
        return _source(self._session.state) if self._project.in_corpus else None

    @property
    def transcript(self) -> str:
        """Return the typed or stored transcript, updated with any words relabelled since."""
        history = self._session.history
        steps = [(s.name, _source(s.state)) for s in history.steps[: history.position + 1]]
        sources = [(name, source) for name, source in steps if source]
        text = sources[0][1].text if sources else self.file.entry.text if self.file else ""
        for (_, old), (name, new) in pairwise(sources):
            if name == _RETYPE:
                text = new.text
            elif new.text is not old.text:
                text = reworded(
                    text, old.speech.labels.transcript(), new.speech.labels.transcript()
                )
        return text

    def open(self, corpus: Corpus, file: File, then: Arrival = ignore) -> None:
        """Open the file once pending edits finish. A later request replaces this one."""
        self._project.leaving.emit()
        wanted = self._wanted = object()
        notices: list[str] = []

        def work(progress: Progress) -> tuple[RecordedSource | EntonaError, Labels | None] | None:
            return _read(corpus, file, notices.append, progress) if wanted is self._wanted else None

        def done(read: tuple[RecordedSource | EntonaError, Labels | None] | None) -> None:
            if read and wanted is self._wanted:
                shown = self._show(corpus, file, read[0], notices)
                self.arrived.emit()
                if shown:
                    then(read[1])

        self._session.jobs.add(Job(tr("Opening {key}", key=file.key), work, done))

    def forget(self) -> None:
        self.file = self._wanted = self._left = None

    def retype(self, corpus: Corpus, text: str) -> None:
        """Set the transcript and align it. The text is kept even if alignment fails."""
        text, notify = " ".join(text.split()), self._session.notify

        def change(state: State, _: Progress) -> State:
            old = state.document.sentences[0]
            assert isinstance(old.source, RecordedSource)
            try:
                new = retype(EditedSentence(old), text, notify, corpus.language.code)[0].sentence
            except EntonaError as error:
                notify(tr("The labels stay as they were. {error}", error=error))
                new = Sentence(replace(old.source, text=text), old.edits)
            return State(Document((new,)))

        if self.source and text:
            self._session.change(_RETYPE, change)

    def _show(
        self, corpus: Corpus, file: File, read: RecordedSource | EntonaError, notices: list[str]
    ) -> bool:
        """Show the file. Return False if the user chooses to stay with unsaved work."""
        project = self._project
        if file is self.file and project.in_corpus:
            return True
        self._project.leaving.emit()
        if project.visiting and not project.may_leave():
            return False
        source, left = read if isinstance(read, RecordedSource) else None, self._left
        is_back = file is self.file and left and source and _is_as_left(source, left)
        self.file, self.fault, self._left = file, "" if source else str(read), None
        if left and is_back:
            project.revisit(left)
        else:
            project.visit(source, partial(self._save_transcript, corpus, file))
            for notice in notices:
                self._session.notify(notice)
        return True

    def _keep(self, work: OpenDocument) -> None:
        """Remember the file being left, with its history, unless its changes were discarded."""
        if work.labels.save_transcript:
            self._left = work if work.state.document is work.saved else None

    def _save_transcript(self, corpus: Corpus, file: File) -> None:
        entry, text = file.entry, self.transcript
        if self.source and text and text != entry.text:
            folder = corpus.writable_folder()
            path = ask.wait_for(
                self._window,
                tr("Saving the transcript"),
                lambda _: save_transcript(folder, entry, text),
            )
            file.entry, file.coded = entry._replace(text=text), corpus.vocabulary.of_text(text)
            self._session.notify(tr("Saved the transcript in {name}.", name=(path or folder).name))
            self.transcript_saved.emit(file)


def _read(
    corpus: Corpus, file: File, notify: Notify, progress: Progress
) -> tuple[RecordedSource | EntonaError, Labels | None]:
    """Open a corpus file, taking any labels or text not stored beside it from the check."""
    entry, examined = file.entry, None
    if not file.has_audio:
        return EntonaError(" ".join(problem.message for problem in file.problems or ())), None
    try:
        source = open_recording(entry.audio, notify, progress, align=False)
    except EntonaError as error:
        return error, None
    with suppress(EntonaError):  # it is among the file's problems
        examined = analyse_recording(entry, corpus.language) if entry.text else None
    whole, beside = source.speech.span, files_beside(entry.audio, ignore)
    acoustics, labels = source.speech.acoustics, source.speech.labels
    if examined and not beside.labels:
        labels = (
            examined.labels if examined.duration == whole.end else examined.labels.within(whole)
        )
    if examined and not examined.marks_given:
        acoustics.recall(examined.marks)
    elif examined and not beside.marks:
        acoustics = acoustics.with_marks(whole, examined.marks)
    acoustics.voicing(0)  # so the first view is complete
    source = replace(
        source,
        path=entry.audio,
        text=entry.text,
        speech=Speech(acoustics, labels),
        transcript=Transcript(),  # the corpus's own text counts, wherever that is kept
        language=corpus.language.code,
    )
    return source, examined.labels if examined else None


def _is_as_left(source: RecordedSource, left: OpenDocument) -> bool:
    """Return whether the recording's label files are unchanged since the user left it."""
    old = _source(left.state)
    return old is not None and left.labels.checksum_of(old) == source.label_files


def _source(state: State) -> RecordedSource | None:
    sources = [sentence.source for sentence in state.document.sentences[:1]]
    return next((source for source in sources if isinstance(source, RecordedSource)), None)
