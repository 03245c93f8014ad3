"""The corpus workbench, which connects the parts that work on the open corpus."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from editor.features.corpus.bar import TranscriptBar
from editor.features.corpus.bookmarks import Bookmarks
from editor.features.corpus.checker import CorpusChecker
from editor.features.corpus.file_controller import CorpusFileController
from editor.features.corpus.language import language_for
from editor.features.corpus.navigator import CorpusNavigator
from editor.features.corpus.panel import CorpusPanel
from editor.features.corpus.reviews import ReviewSaver
from editor.features.corpus.voice_build_controller import VoiceBuildController
from editor.playback.player import Player
from editor.state.corpus import Contents, Corpus, File, read_contents
from editor.state.project import Project
from editor.timeline.timeline import Timeline
from editor.timeline.view import Tool
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.corpus.layouts.status import Review, Status
from engine.document.model import RecordedSource
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.origins import corpus_of
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice


class CorpusController(QObject):
    """Owns the open corpus, and connects its panel, checker, navigator and voice builds."""

    changed = Signal()  # which corpus is open

    def __init__(self, project: Project, timeline: Timeline, player: Player) -> None:
        super().__init__(project)
        view = timeline.view
        self._project, self._timeline, self._session = project, timeline, view.session
        self._documents = project.documents
        self.panel = CorpusPanel(view)
        self.bar = TranscriptBar(view, lambda: self.corpus.language if self.corpus else None)
        self.file_controller = CorpusFileController(view.session, project, timeline)
        self.navigator = CorpusNavigator(self.file_controller, self.panel, self.bar, view, player)
        self.bookmarks = Bookmarks(self.file_controller, self.panel, view)
        self.checker = CorpusChecker(self)
        self.reviews = ReviewSaver(timeline, view.session.notify)
        self.voices = VoiceBuildController(view.session, project)
        timeline.column.insertWidget(0, self.bar)
        self._connect()

    def _connect(self) -> None:
        panel, session = self.panel, self._session
        self._project.folder_wanted.connect(self.open)
        self.file_controller.transcripts.changed.connect(self._after_change)
        self.file_controller.transcripts.rejected.connect(
            lambda file, text: self.review(file, file.review.noting(text))
        )
        panel.problems.thresholds_changed.connect(self.check)
        panel.pruned.restored.connect(lambda: self.voices.update(self.opened.folder))
        session.labels_saved.connect(self._after_labels_saved)
        session.committed.connect(self._show_transcript)
        for submit in (self._timeline.label_editor.commit, self.bar.submit, panel.submit):
            session.leaving.connect(submit)
        self.file_controller.arrived.connect(self._show_file)
        self.checker.jobs.idle.connect(self.bookmarks.after_check)
        self.bookmarks.due.connect(lambda: self.bookmarks.save(self.corpus))
        self.checker.found.connect(panel.refresh)
        self.checker.found.connect(self.navigator.explain)
        self.checker.jobs.failed.connect(session.notify)
        self.checker.rechecks.failed.connect(session.notify)
        panel.reviewed.connect(self.review)
        self.reviews.saved.connect(self._take_reviews)
        self.bar.retyped.connect(lambda text: self.file_controller.retype(self.opened, text))
        lists = (page.list.activated for page in panel.pages.values())
        for finished in (self.bar.finished_typing, panel.note.returnPressed, *lists):
            finished.connect(self._focus_timeline)

    @property
    def corpus(self) -> Corpus | None:
        return self._project.corpus

    @property
    def opened(self) -> Corpus:
        if self.corpus is None:
            raise EntonaError(tr("Open a corpus first: File › Open Corpus Folder."))
        return self.corpus

    def open(self, folder: Path, then: Callable[[Corpus], object] | None = None) -> None:
        """Open or reload the corpus in `folder`. `then` chooses the file to show."""
        folder, settings = folder.resolve(), self._timeline.view.settings
        notify = self._session.notify

        def done(contents: Contents) -> None:
            language = language_for(folder, contents, settings, self._timeline, notify)
            if language and self._documents.close_corpus_file():
                settings.remember(folder)
                self._start_on(Corpus(folder, language, contents), then)

        def read() -> None:
            job = Job(tr("Opening the corpus"), lambda _: read_contents(folder, notify), done)
            if (
                not (self.corpus and self.corpus.folder == folder)
                or self._documents.close_corpus_file()
            ):
                self._session.jobs.add(job)

        self._session.after_edits(read)

    def reload(self, then: Callable[[], object]) -> None:
        """Read the corpus again, and call `then` once back at the same place."""
        self.open(self.opened.folder, lambda corpus: self._resume(corpus, then))

    def after_saving(self, then: Callable[[], object]) -> None:
        """Call `then` once the file on show has no unsaved changes, unless the user cancels."""

        def save() -> None:
            tab = self._documents.corpus_file
            if tab is None or self._documents.may_close([tab]):
                then()

        self._session.after_edits(save)

    def close_corpus(self) -> None:
        def close() -> None:
            if self._documents.close_corpus_file():
                self.checker.stop()
                self._set_corpus(None)

        self._session.after_edits(close)

    def show_corpus(self, then: Callable[[], object] = lambda: None) -> None:
        """Show the file that was last shown, or else the first that has not been reviewed."""
        files = self.panel.files.list.rows or list(self.opened.files.values())
        new = (file for file in files if file.review.status is Status.NEW)
        self.file_controller.open(
            self.opened, self.file_controller.file or next(new, files[0]), lambda _: then()
        )

    def build(self, output: Path, description: str, *, replace: bool = False) -> None:
        """Build a voice, after saving the current corrections and the review statuses."""
        start = partial(self.voices.build, self.opened, output, description, replace=replace)
        job = Job(tr("Saving progress"), ignore, lambda _: start())
        self.after_saving(lambda: self.reviews.jobs.add(job))

    def go_to_source(self, voice: UnitVoice, piece: Unit) -> bool:
        """Show the unit in the voice's corpus. Return False if that corpus is unavailable."""
        from engine.synthesis.unit_selection.voice.audio_writer import origin_of

        is_own = self.corpus and self.corpus.folder == voice.folder
        folder = corpus_of(voice.folder) or (voice.folder if is_own else None)
        name, offset = origin_of(piece.recording)
        span = Span(piece.start / voice.rate, piece.end / voice.rate)

        def show(corpus: Corpus) -> None:
            if file := corpus.file_named(piece.recording):
                self.navigator.to_file(file, span)
            elif file := corpus.file_named(name):
                self.navigator.to_file(file, Span(span.start + offset, span.end + offset))
            else:
                self._session.notify(
                    tr("{name} is no longer in {folder}.", name=name, folder=corpus.folder)
                )

        if self.corpus and self.corpus.folder == folder:
            show(self.corpus)
        elif folder:
            self.open(folder, show)
        return folder is not None

    def check(self) -> None:
        self.checker.check(self.opened)

    def review(self, file: File, review: Review) -> None:
        corpus, old, file.review = self.opened, file.review, review
        matters = (old.status is Status.EXCLUDED) != (review.status is Status.EXCLUDED)
        if corpus.is_writable:
            update = partial(self.voices.update, corpus.folder) if matters else lambda: None
            self.reviews.save(corpus.folder, file.key, old, review, update)
        if file is self.file_controller.file:
            self.panel.show_file(file)
        self.panel.refresh()

    def mark_and_go_on(self, status: Status) -> None:
        """Give the file on show this status, and go to the next row of the visible list.

        The labels of a checked file are saved even if untouched, as they are what was approved.
        """

        def go_on() -> None:
            file, source = self.file_controller.file, self.file_controller.source
            page = self.panel.page
            if file is None or not self._project.in_corpus:
                return
            approved = status is Status.CHECKED and source and source.speech.labels.phones
            if approved and self.opened.is_writable and not self._project.saver.save_approved():
                return
            self.review(file, file.review._replace(status=status))
            self.navigator.step(page, 1)

        self._session.after_edits(go_on)

    def close(self) -> None:
        self.panel.submit()
        self.reviews.close()
        self.bookmarks.save(self.corpus)

    def _start_on(self, corpus: Corpus, then: Callable[[Corpus], object] | None) -> None:
        again = self.corpus is not None and self.corpus.folder == corpus.folder
        for key, review in self.reviews.unsaved(corpus.folder).items():
            if key in corpus.files:
                corpus.files[key].review = review
        self._set_corpus(corpus)
        if not (again or corpus.is_writable):
            self._session.notify(
                tr(
                    "{folder} is read-only, so neither corrections nor progress can "
                    "be saved; to keep them, work on a copy.",
                    folder=corpus.folder,
                )
            )
        (then or self._resume)(corpus)
        self.check()

    def _resume(self, corpus: Corpus, then: Callable[[], object] = lambda: None) -> None:
        if not self.bookmarks.restore(corpus, then):
            self.show_corpus(then)

    def _take_reviews(self, folder: Path, reviews: dict[str, Review]) -> None:
        """Show the statuses and notes that others have saved, which each save brings to light."""
        if self.corpus and self.corpus.folder == folder:
            self.panel.take_reviews(reviews | self.reviews.unsaved(folder))

    def _set_corpus(self, corpus: Corpus | None) -> None:
        self.bookmarks.save(self.corpus)
        self._project.corpus = self.navigator.corpus = corpus
        self.file_controller.forget()
        self.panel.show_corpus(corpus)
        self.changed.emit()

    def _show_file(self) -> None:
        self._timeline.view.tool = Tool.SELECT
        self.panel.show_file(self.file_controller.file)
        self.bar.box.setEnabled(self.file_controller.source is not None)
        self.bar.show_text(self._session.state.transcript, anew=True)
        self.navigator.explain()

    def _show_transcript(self) -> None:
        self.bar.setVisible(self._project.in_corpus)
        if self._project.in_corpus:
            self.bar.show_text(self._session.state.transcript)

    def _after_labels_saved(self, source: RecordedSource) -> None:
        """Update the saved recording's corpus file, even if it was opened in the script."""
        on_show = self.file_controller.file if self._project.in_corpus else None
        if file := on_show or (self.corpus and self.corpus.file_at(source.path)):
            self._after_change(file)

    def _after_change(self, file: File) -> None:
        self.checker.recheck(self.opened, file)
        self.voices.update(self.opened.folder)

    def _focus_timeline(self) -> None:
        self._timeline.setFocus()
