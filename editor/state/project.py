"""What a window opens: new documents, files, typed text and recovered work."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.state.corpus import Corpus
from editor.state.documents import OpenDocuments
from editor.state.editing_state import State
from editor.state.loading import Loaded, Loader
from editor.state.open_document import OpenDocument, Role
from editor.state.recording_files import RecordingFiles
from editor.state.recovery import Autosaver, RecoveryCopy, ask_to_recover
from editor.state.saving import Saver
from editor.state.session import Session
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.history import Step
from engine.document.model import Document, Sentence
from engine.edits.clips.recordings import with_known_recordings
from engine.project.opening import holds_labels, open_script, recording_beside
from engine.project.project_file import SUFFIX
from engine.speech.errors import EntonaError, Progress, step_progress
from engine.synthesis.unit_selection.voice.store import load_voice


class Project(QObject):
    """Opens and adds to a window's documents, and owns their list, loader, saver and autosaver."""

    folder_wanted = Signal(object)  # to be opened as a corpus

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._settings, self._window = session, settings, window
        self.corpus: Corpus | None = None  # stays open while a script is shown
        self._example: Document | None = None
        self.loader = Loader(session, settings, window)
        self.saver = Saver(session, settings, window, lambda: self.folder)
        self.documents = OpenDocuments(session, self.saver)
        self.files = RecordingFiles(session, self.documents)
        self.autosaver = Autosaver(self, self.documents.tabs)
        self.autosaver.jobs.failed.connect(
            lambda error: session.notify(tr("Autosave failed. {message}", message=error))
        )
        self.documents.changed.connect(self.autosaver.save_soon)
        self.saver.saved.connect(self.autosaver.save)

    @property
    def name(self) -> str:
        return self._session.active.name

    @property
    def path(self) -> Path | None:
        return self._session.active.path

    @property
    def unsaved(self) -> bool:
        return self._session.active.unsaved

    @property
    def folder(self) -> Path:
        """The script's folder, whatever is shown, so that nothing is saved in a voice's."""
        file = self.documents.script.file
        return file.parent if file else Path.cwd()

    @property
    def in_corpus(self) -> bool:
        """Whether a file of the corpus is shown. Its corrections are saved without asking."""
        return self._session.active.role is Role.CORPUS_FILE

    def show_script(self, then: Callable[[], object] = lambda: None) -> None:
        """Switch to the script that was last shown, and then call `then`."""
        self.documents.switch_to(self.documents.script, then)

    def amend(self, document: Document, *, alike: bool) -> None:
        """Replace the document with no undo step. If it saves `alike`, saved work stays saved."""
        if alike and not self.unsaved:
            self._session.active.saved = document
        self._session.amend(document)

    def begin(self, path: Path | None) -> None:
        """Open any work that the user wants recovered, and the file asked for or the example."""
        copies = ask_to_recover(self._window)
        if path:
            self._recover(copies, lambda: self.open(path, new_tab=bool(copies)))
        elif copies:
            self._recover(copies, lambda: None)
        else:
            self.loader.load_example(self._show_example)

    def new(self) -> None:
        """Start an empty script in place of the active one, or else in a new tab."""
        old = self._session.active
        if not old.is_script:
            self.documents.add(OpenDocument.empty())
        elif self.documents.may_close([old]):
            self._replace(old, OpenDocument.empty())

    def open(
        self,
        path: Path,
        *,
        as_script: bool = False,
        new_tab: bool = False,
        label_file: Path | None = None,
    ) -> None:
        """Open a folder, or a file in place of the active script. A file that is open is shown.

        A transcript opens its recording, unless `as_script` is set. A `label_file` is shown on
        the recording in place of its own.
        """
        if path.is_dir():
            self.folder_wanted.emit(path)
        elif not as_script and holds_labels(path) and not recording_beside(path):
            title = tr("Choose the Recording of “{name}”", name=path.name)
            if audio := ask.recording(self._window, title, path.parent):
                self.open(audio, new_tab=new_tab, label_file=path)
        elif meant := path if as_script else self.loader.meant_by(path):
            active, found = self._session.active, self.documents.find(meant)
            old = active if active.is_script and not new_tab else None
            if found and found is not old and not label_file:
                self.documents.switch_to(found)
            elif old is None or self.documents.may_close([old]):
                self._load(meant, old, label_file)

    def add_files(self, chosen: Sequence[Path]) -> None:
        paths: list[Path] = []
        for path in chosen:
            if (meant := self.loader.meant_by(path)) is None:
                return
            paths += [meant] * (meant == path or meant not in (*chosen, *paths))

        def sentences(progress: Progress) -> list[Sentence]:
            read = self.loader.read
            parts = (read(p, step_progress(progress, i, len(paths))) for i, p in enumerate(paths))
            return [sentence for part in parts for sentence in part.document.sentences]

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

    def rescue(self) -> bool:
        """Write the recovery copies now, and return whether there was any unsaved work."""
        return self.autosaver.save_now()

    def close(self) -> None:
        self.files.timer.stop()
        self.autosaver.close()

    def _add(
        self,
        name: str,
        make: Callable[[Progress], list[Sentence]],
        failed: Callable[[EntonaError], object] | None = None,
    ) -> None:
        """Append sentences to the script, replacing the example if it is unedited."""

        def change(state: State, progress: Progress) -> State:
            kept = () if state.document is self._example else state.document.sentences
            added = with_known_recordings(make(progress), Document(kept))
            return State(state.document.with_sentences((*kept, *added)), len(kept))

        self.show_script(lambda: self._session.change(name, change, failed=failed))

    def _load(self, path: Path, old: OpenDocument | None, label_file: Path | None) -> None:
        """Open a file in place of `old`, which the user has agreed to close, or in a new tab."""
        agreed = old and old.document

        def done(loaded: Loaded) -> None:
            self._settings.remember(path)
            step = tr("Open {name}", name=path.name)
            new = OpenDocument(step, State(loaded.document), path.resolve())
            new.checksum = loaded.checksum
            if old is self._session.active and old.document is agreed:
                self._replace(old, new)
            else:  # also if the user has gone on working meanwhile
                self.documents.add((None if label_file else self.documents.find(path)) or new)

        self.loader.load(path, done, label_file=label_file)

    def _recover(self, copies: list[RecoveryCopy], then: Callable[[], object]) -> None:
        """Open the copies one after another, each in its own tab, and then call `then`."""

        def done(loaded: Loaded) -> None:
            copy, old = copies[0], self._session.active
            new = OpenDocument(tr("Recover"), State(loaded.document), copy.origin)
            new.note_recovered(copy.checksum)
            self.documents.replace(None if old.unsaved else old, new)
            self.autosaver.take_over(new, copy)
            self._recover(copies[1:], then)

        def failed(error: EntonaError) -> None:
            self._session.notify(error)
            self._recover(copies[1:], then)

        self.loader.load(copies[0].path, done, failed) if copies else then()

    def _show_example(self, document: Document) -> None:
        """Put the example into the first tab. Text that was typed meanwhile then replaces it."""
        self._example = document
        self._session.active.history.steps[0] = Step(tr("Example"), self._session.state)
        self.amend(document, alike=True)

    def _replace(self, old: OpenDocument, new: OpenDocument) -> None:
        """Put a script in the tab of another, and stay in the same mode."""
        new.state = new.state._replace(
            labels_mode=old.state.labels_mode, whole_script=old.state.whole_script
        )
        new.rewrite_step(new.state)
        self.documents.replace(old, new)
