"""Which document is open, whether it is saved, and asking before work is lost."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.state.corpus import Corpus
from editor.state.label_saving import LabelSaver
from editor.state.loading import Loaded, Loader
from editor.state.project_saving import ProjectSaver
from editor.state.recovery import Autosaver, Draft, RecoveryCopy
from editor.state.session import Session, State
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.history import History
from engine.document.model import Document, RecordedSource, Sentence
from engine.formats.audio import DEFAULT_SELECTION
from engine.project.opening import open_script
from engine.project.project_file import SUFFIX
from engine.speech.errors import EntonaError, Progress, ignore, step_progress
from engine.synthesis.unit_selection.voice.store import is_bundled, load_voice


class OpenDocument(NamedTuple):
    """A document with its history and saved state, kept while another document is shown."""

    history: History[State]
    state: State
    path: Path | None
    opened_from: Path | None
    saved: Document | None
    labels: LabelSaver


class Project(QObject):
    """Opens and saves the script, and sets it aside while a single recording is visited."""

    changed = Signal()
    folder_wanted = Signal(object)  # to be opened as a corpus
    leaving = Signal()  # asks text fields to commit what is being typed
    left = Signal(object)  # the `OpenDocument` of a visit

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._settings, self._window = session, settings, window
        self.path: Path | None = None
        self.opened_from: Path | None = None
        self.corpus: Corpus | None = None  # stays open while the script is shown
        self._saved: Document | None = session.document
        self._example: Document | None = None
        self._aside: OpenDocument | None = None
        self._loader, self._saver = Loader(session, settings, window), ProjectSaver(session)
        self.labels = LabelSaver(session, window)
        self._autosaver = Autosaver(self, self._drafts)
        self.autosaves = self._autosaver.jobs
        self.autosaves.noticed.connect(
            lambda message: session.notify(tr("Autosave failed. {message}", message=message))
        )
        session.committed.connect(self._note_change)

    @property
    def unsaved(self) -> bool:
        return self._session.document is not self._saved

    @property
    def name(self) -> str:
        known = self.path or self.opened_from
        return known.stem if known else tr("Untitled")

    @property
    def folder(self) -> Path:
        """The script's folder, even during a visit, so that nothing is saved in a voice's."""
        work = self._aside or self
        known = work.path or work.opened_from
        return known.parent if known else Path.cwd()

    @property
    def visiting(self) -> bool:
        return self._aside is not None

    @property
    def in_corpus(self) -> bool:
        """Whether a file of the corpus is shown. Its corrections are saved without asking."""
        return self.labels.save_transcript is not None

    def visit(
        self, source: RecordedSource | None, save_transcript: Callable[[], None] | None = None
    ) -> None:
        """Show `source` alone in Labels mode, and set the script aside until `come_back`."""
        state = State(Document((Sentence(source),) if source else ()), labels_mode=True)
        history = History(tr("Open {name}", name=source.path.name) if source else tr("Open"), state)
        labels = LabelSaver(self._session, self._window, save_transcript)
        self.revisit(
            OpenDocument(
                history, state, None, source.path if source else None, state.document, labels
            )
        )

    def revisit(self, work: OpenDocument) -> None:
        self._aside = self._aside or self.work
        self._take_up(work)

    def come_back(self) -> bool:
        """End a visit. Return False if the user chooses to stay with unsaved changes."""
        if (script := self._aside) and self.may_leave():
            self.left.emit(self.work)
            self._aside = None
            self._take_up(script)
        return not self.visiting

    def after_edits(self, then: Callable[[], object]) -> None:
        """Commit what is being typed, and call `then` once all pending edits are applied."""
        self.leaving.emit()
        self._session.jobs.add(Job(tr("Finishing"), ignore, lambda _: then()))

    def show_script(self, then: Callable[[], object] = lambda: None) -> None:
        """Return to the script if a corpus file is shown, and call `then` once it is back."""
        self.after_edits(lambda: self.come_back() and then()) if self.in_corpus else then()

    @property
    def work(self) -> OpenDocument:
        history, state = self._session.history, self._session.state
        return OpenDocument(history, state, self.path, self.opened_from, self._saved, self.labels)

    def _take_up(self, work: OpenDocument) -> None:
        history, state, self.path, self.opened_from, self._saved, self.labels = work
        self._session.resume(history, state)

    def amend(self, document: Document, *, alike: bool) -> None:
        """Replace the document with no undo step. If it saves `alike`, saved work stays saved."""
        if alike and not self.unsaved:
            self._saved = document
        self._session.amend(document)

    def begin(self, path: Path | None) -> None:
        """Open the first document: recovered work, the file asked for, or the example."""
        recovered = self.recover()
        if path and path.is_dir():
            self.folder_wanted.emit(path)
        elif not recovered:
            path = path and self._loader.meant_by(path)
            self._load(path) if path else self._loader.load_example(self._show_example)

    def new(self) -> None:
        if self.may_discard():
            self._session.jobs.cancel()
            self._start(tr("New"), Document(), None)

    def open(self, path: Path, *, as_script: bool = False) -> None:
        """Open a file or a folder. A transcript opens its recording, unless `as_script` is set."""
        if path.is_dir():
            self.folder_wanted.emit(path)
        elif (meant := path if as_script else self._loader.meant_by(path)) and self.may_discard():
            self._load(meant)

    def add_files(self, chosen: Sequence[Path]) -> None:
        paths: list[Path] = []
        for path in chosen:
            if (meant := self._loader.meant_by(path)) is None:
                return
            paths += [meant] * (meant == path or meant not in (*chosen, *paths))

        def sentences(progress: Progress) -> list[Sentence]:
            read = self._loader.read
            parts = (read(p, step_progress(progress, i, len(paths))) for i, p in enumerate(paths))
            return [sentence for part in parts for sentence in part.sentences]

        self._add(
            tr("Add {name}", name=paths[0].name) if len(paths) == 1 else tr("Add Files"), sentences
        )

    def add_text(self, text: str, failed: Callable[[EntonaError], object]) -> None:
        def sentences(progress: Progress) -> list[Sentence]:
            voice, notify = load_voice(self._settings.voice), self._session.notify
            return open_script(text, None, voice, notify, progress)

        self._add(tr("Type Text"), sentences, failed)

    def receive(self, paths: Sequence[Path]) -> None:
        """Open a dropped project or folder, or add other dropped files to the script."""
        blank = self._session.document is self._example or not self._session.document.sentences
        if len(paths) == 1 and (blank or paths[0].is_dir() or paths[0].suffix.lower() == SUFFIX):
            self.open(paths[0])
        else:
            self.add_files(paths)

    def save(self) -> bool:
        """Save corrected labels beside their recordings, and a project if anything else changed."""
        labelled = bool(self.labels.pending()) or self._session.state.labelling
        if not self.labels.save(every=self._only_labels and labelled):
            return False
        if self._only_labels and labelled:
            self._mark_saved()
            return True
        return self._save_over(self.path) if self.path else self.save_as()

    @property
    def _only_labels(self) -> bool:
        sentences = self._session.document.sentences
        plain = (
            len(sentences) == 1
            and isinstance(sentences[0].source, RecordedSource)
            and not sentences[0].edits
            and sentences[0].source.selection == DEFAULT_SELECTION
            and not is_bundled(sentences[0].source.path)
        )
        return plain and self.path is None

    def save_as(self) -> bool:
        path = ask.file_to_save(
            self._window,
            tr("Save Project"),
            self.folder / self.name,
            {tr("Entona project"): SUFFIX},
        )
        return path is not None and self._save_to(path)

    def may_discard(self) -> bool:
        return self.come_back() and self.may_leave()

    def may_leave(self) -> bool:
        """Return whether the shown document may be left: it is saved, or the user gave it up."""
        if self.in_corpus and self.unsaved:
            if not self.labels.save(quietly=True):
                return self._may_lose_corrections()
            if self._only_labels:
                self._mark_saved()
        if not self.unsaved:
            return True
        question = tr("Save the changes to “{name}”?", name=self.name)
        answer = ask.choice(
            self._window, question, tr("If not, they will be lost."), tr("Save"), tr("Don’t Save")
        )
        return answer == tr("Don’t Save") or (answer == tr("Save") and self.save())

    def _may_lose_corrections(self) -> bool:
        question = tr("The corrections of “{name}” are not saved in the corpus.", name=self.name)
        answers = tr("Save as a Project…"), tr("Don’t Save")
        answer = ask.choice(self._window, question, tr("A project can keep them."), *answers)
        return answer == answers[1] or (answer == answers[0] and self.save_as())

    def recover(self) -> bool:
        copy = RecoveryCopy.abandoned()
        if copy is None:
            return False
        name = copy.origin.stem if copy.origin else tr("Untitled")
        detail = tr("Entona ended before your changes to “{name}” were saved.", name=name)
        answer = ask.choice(
            self._window,
            tr("Recover your work?"),
            detail,
            tr("Recover"),
            tr("Discard"),
            cancel=tr("Later"),
        )
        if answer == tr("Recover"):
            self._load(copy.path, recovered=copy)
        else:
            copy.discard() if answer == tr("Discard") else copy.lock.unlock()
        return answer == tr("Recover")

    def autosave(self) -> None:
        self._autosaver.save()

    def rescue(self) -> bool:
        """Write a recovery copy now, and return whether there was any unsaved work."""
        return self._autosaver.save_now()

    def close(self) -> None:
        self._autosaver.close()

    def _drafts(self) -> tuple[Draft | None, Draft | None]:
        if self._aside:
            return self._draft(self._aside), self._draft(self.work)
        return self._draft(self.work), None

    def _draft(self, work: OpenDocument) -> Draft | None:
        if work.state.document is work.saved:
            return None
        checksum = self._saver.checksums.get(work.path, "")
        return Draft(work.labels.up_to_date(work.state.document), work.path, checksum)

    def _note_change(self) -> None:
        self._autosaver.save_soon()
        self.changed.emit()

    def _save_over(self, path: Path) -> bool:
        if not self._saver.has_changed(path):
            return self._save_to(path)
        question = tr("“{name}” has changed on disk since this window read it.", name=path.name)
        detail = tr("Another window or program saved it. Replacing it loses those changes.")
        answer = ask.choice(self._window, question, detail, tr("Save As…"), tr("Replace"))
        return self._save_to(path) if answer == tr("Replace") else bool(answer) and self.save_as()

    def _save_to(self, path: Path) -> bool:
        if not self._saver.save(self.labels.up_to_date(self._session.document), path):
            return False
        self.path = path.resolve()
        self._settings.remember(path)
        self._mark_saved()
        return True

    def _mark_saved(self) -> None:
        self._saved = self._session.document
        self.autosave()
        self.changed.emit()

    def _add(
        self,
        name: str,
        make: Callable[[Progress], list[Sentence]],
        failed: Callable[[EntonaError], object] | None = None,
    ) -> None:
        """Append sentences to the script, replacing the example if it is unedited."""

        def change(state: State, progress: Progress) -> State:
            kept = () if state.document is self._example else state.document.sentences
            return State(Document((*kept, *make(progress))), len(kept))

        if self.come_back():
            self._session.change(name, change, failed=failed)
        elif failed:
            failed(EntonaError(tr("Go back to the script first.")))

    def _load(self, path: Path, recovered: RecoveryCopy | None = None) -> None:
        before = self._session.document

        def done(loaded: Loaded) -> None:
            if self._session.document is not before and not self.may_discard():
                return
            if recovered:
                self._autosaver.take_over(recovered)
                self._saver.checksums[recovered.origin] = recovered.checksum
                self._start(tr("Recover"), loaded.document, recovered.origin, saved=False)
            else:
                self._settings.remember(path)
                self._saver.checksums[source := path.resolve()] = loaded.checksum
                self._start(
                    tr("Open {name}", name=path.name),
                    loaded.document,
                    source,
                    saved=not loaded.relocated,
                )

        self._loader.load(path, self.folder, done)

    def _show_example(self, document: Document) -> None:
        self._example = document
        self._start(tr("Example"), document, None)

    def _start(
        self, name: str, document: Document, source: Path | None, *, saved: bool = True
    ) -> None:
        self.labels.forget()
        self.opened_from = source
        self.path = source if source and source.suffix.lower() == SUFFIX else None
        self._saved = document if saved else None
        self._session.start(name, document)
