"""The open document's life on disk: opening, saving, autosave, and asking before work is lost."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from editor.dialogs import ask
from editor.jobs import Job, Jobs
from editor.label_saving import LabelSaver
from editor.recovery import RecoveryCopy
from editor.session import Session, State
from editor.settings import Settings
from engine.document.history import History
from engine.document.model import Document, Recorded, Sentence
from engine.document.opening import open_document
from engine.document.project import SUFFIX, MissingAudioError, save_project
from engine.document.sources import type_text
from engine.speech.errors import EntonaError, Progress, share
from engine.voice.store import DEFAULT_VOICE, is_bundled, load_voice
from resources import WEATHER

EXAMPLE = "Good morning, and welcome to the speech editor."
_AUTOSAVE_DELAY = 1000  # ms


class Work(NamedTuple):
    """A document with its history, as it waits while another has the window."""

    history: History[State]
    state: State
    path: Path | None
    opened_from: Path | None
    saved: Document | None
    labels: LabelSaver


class Project(QObject):
    changed = Signal()
    folder_wanted = Signal(object)  # to be opened as a corpus
    left = Signal(object)  # the `Work` of a visit

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        super().__init__(window)
        self._session, self._settings, self._window = session, settings, window
        self.path: Path | None = None
        self.opened_from: Path | None = None
        self._saved: Document | None = session.document
        self._example: Document | None = None
        self._aside: Work | None = None
        self._copy, self._visit_copy = RecoveryCopy.new(), RecoveryCopy.new()
        self.labels = LabelSaver(session, window)
        self.autosaves = Jobs(self, latest_only=True)
        self.autosaves.noticed.connect(
            lambda message: session.notify(f"Autosave failed. {message}")
        )
        self._timer = QTimer(self, singleShot=True, interval=_AUTOSAVE_DELAY)
        self._timer.timeout.connect(self.autosave)
        session.committed.connect(self._note_change)

    @property
    def unsaved(self) -> bool:
        return self._session.document is not self._saved

    @property
    def name(self) -> str:
        known = self.path or self.opened_from
        return known.stem if known else "Untitled"

    @property
    def folder(self) -> Path:
        """Never a visited voice's, where nothing else belongs."""
        work = self._aside or self
        known = work.path or work.opened_from
        return known.parent if known and known != WEATHER.resolve() else Path.cwd()

    @property
    def visiting(self) -> bool:
        return self._aside is not None

    @property
    def in_corpus(self) -> bool:
        """Whether the visit is to a file of the corpus, whose corrections are saved unasked."""
        return self.labels.save_transcript is not None

    def visit(
        self, source: Recorded | None, save_transcript: Callable[[], None] | None = None
    ) -> None:
        """Shows `source` alone, in Labels mode. The script and its history wait for `come_back`."""
        state = State(Document((Sentence(source),) if source else ()), labels_mode=True)
        history = History(f"Open {source.path.name}" if source else "Open", state)
        labels = LabelSaver(self._session, self._window, save_transcript)
        self.revisit(
            Work(history, state, None, source.path if source else None, state.document, labels)
        )

    def revisit(self, work: Work) -> None:
        self._aside = self._aside or self.work
        self._take_up(work)

    def come_back(self) -> bool:
        """False if the user would rather stay with what is unsaved."""
        if (script := self._aside) and self.may_leave():
            self.left.emit(self.work)
            self._aside = None
            self._take_up(script)
        return not self.visiting

    @property
    def work(self) -> Work:
        history, state = self._session.history, self._session.state
        return Work(history, state, self.path, self.opened_from, self._saved, self.labels)

    def _take_up(self, work: Work) -> None:
        history, state, self.path, self.opened_from, self._saved, self.labels = work
        self._session.resume(history, state)

    def amend(self, document: Document, *, alike: bool) -> None:
        """One that would be saved `alike` leaves saved work saved."""
        if alike and not self.unsaved:
            self._saved = document
        self._session.amend(document)

    def begin(self, path: Path | None) -> None:
        """What the editor starts with: work to recover, the file asked for, or the example."""
        recovered = self.recover()
        if path and path.is_dir():
            self.folder_wanted.emit(path)
        elif not recovered:
            self._load(path) if path else self._load_example()

    def new(self) -> None:
        if self.may_discard():
            self._session.jobs.cancel()
            self._start("New", Document(), None)

    def open(self, path: Path) -> None:
        if path.is_dir():
            self.folder_wanted.emit(path)
        elif self.may_discard():
            self._load(path)

    def add_files(self, paths: Sequence[Path]) -> None:
        def sentences(progress: Progress) -> list[Sentence]:
            parts = (self._read(p, share(progress, i, len(paths))) for i, p in enumerate(paths))
            return [sentence for part in parts for sentence in part.sentences]

        self._add(f"Add {paths[0].name}" if len(paths) == 1 else "Add Files", sentences)

    def add_text(self, text: str, failed: Callable[[EntonaError], object]) -> None:
        def sentences(progress: Progress) -> list[Sentence]:
            return type_text(text, load_voice(self._settings.voice), self._session.notify, progress)

        self._add("Type Text", sentences, failed)

    def receive(self, paths: Sequence[Path]) -> None:
        """Dropped files. A project or a folder is opened; anything else joins the script."""
        blank = self._session.document is self._example or not self._session.document.sentences
        if len(paths) == 1 and (blank or paths[0].is_dir() or paths[0].suffix.lower() == SUFFIX):
            self.open(paths[0])
        else:
            self.add_files(paths)

    def save(self) -> bool:
        """Corrected labels go beside their recordings. If that is all, no project is needed."""
        labelled = bool(self.labels.pending()) or self._session.state.labelling
        if not self.labels.save(every=self._only_labels and labelled):
            return False
        if self._only_labels and labelled:
            self._mark_saved()
            return True
        return self._save_to(self.path) if self.path else self.save_as()

    @property
    def _only_labels(self) -> bool:
        sentences = self._session.document.sentences
        plain = (
            len(sentences) == 1
            and isinstance(sentences[0].source, Recorded)
            and not sentences[0].edits
            and not is_bundled(sentences[0].source.path)
        )
        return plain and self.path is None

    def save_as(self) -> bool:
        path = ask.file_to_save(
            self._window, "Save Project", self.folder / self.name, {"Entona project": SUFFIX}
        )
        return path is not None and self._save_to(path)

    def may_discard(self) -> bool:
        return self.come_back() and self.may_leave()

    def may_leave(self) -> bool:
        """Whether what is on show is saved now, or may be lost."""
        if self.in_corpus and self.unsaved:
            if not self.labels.save(quietly=True):
                return self._may_lose_corrections()
            if self._only_labels:
                self._mark_saved()
        if not self.unsaved:
            return True
        question = f"Save the changes to “{self.name}”?"
        answer = ask.choice(
            self._window, question, "If not, they will be lost.", "Save", "Don’t Save"
        )
        return answer == "Don’t Save" or (answer == "Save" and self.save())

    def _may_lose_corrections(self) -> bool:
        question = f"The corrections of “{self.name}” are not saved in the corpus."
        answers = "Save as a Project…", "Don’t Save"
        answer = ask.choice(self._window, question, "A project can keep them.", *answers)
        return answer == answers[1] or (answer == answers[0] and self.save_as())

    def recover(self) -> bool:
        copy = RecoveryCopy.abandoned()
        if copy is None:
            return False
        name = copy.origin.stem if copy.origin else "Untitled"
        detail = f"Entona ended before your changes to “{name}” were saved."
        answer = ask.choice(
            self._window, "Recover your work?", detail, "Recover", "Discard", cancel="Later"
        )
        if answer == "Recover":
            self._load(copy.path, recovered=copy)
        else:
            copy.discard() if answer == "Discard" else copy.lock.unlock()
        return answer == "Recover"

    def autosave(self) -> None:
        aside, copies = self._aside, (self._copy, self._visit_copy)
        shown = _unsaved(self._session.document, self._saved, self.labels), self.path
        works = [shown, (None, None)]
        if aside:
            works = [(_unsaved(aside.state.document, aside.saved, aside.labels), aside.path), shown]

        def write(_: Progress) -> None:
            for copy, (document, origin) in zip(copies, works, strict=True):
                copy.write(document, origin) if document else copy.discard()

        self.autosaves.add(Job("Autosave", write))

    def close(self) -> None:
        self._timer.stop()
        self.autosaves.close()
        self._copy.discard()
        self._visit_copy.discard()

    def _note_change(self) -> None:
        if not self._timer.isActive():  # so that steady editing does not put it off for ever
            self._timer.start()
        self.changed.emit()

    def _save_to(self, path: Path) -> bool:
        try:
            save_project(self.labels.up_to_date(self._session.document), path)
        except EntonaError as error:
            self._session.notify(str(error))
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
        """At the end of the script. The example gives way, if it has not been touched."""

        def change(state: State, progress: Progress) -> State:
            kept = () if state.document is self._example else state.document.sentences
            return State(Document((*kept, *make(progress))), len(kept))

        if self.come_back():
            self._session.change(name, change, failed=failed)
        elif failed:
            failed(EntonaError("Go back to the script first."))

    def _read(
        self, path: Path, progress: Progress, locate: Callable[[Path], Path] = Path
    ) -> Document:
        document = open_document(
            path,
            self._session.notify,
            progress,
            voice=self._settings.voice,
            language=self._settings.language,
            locate=locate,
        )
        for source in (sentence.source for sentence in document.sentences[:1]):
            acoustics = source.speech.acoustics
            if isinstance(source, Recorded):
                acoustics.voicing(0)  # the first view is whole when it appears
        return document

    def _load(
        self,
        path: Path,
        found: dict[Path, Path] | None = None,
        recovered: RecoveryCopy | None = None,
    ) -> None:
        """`found` holds the recordings that the user has pointed out, by where they used to be."""
        places, before = found or {}, self._session.document

        def locate(named: Path) -> Path:
            neighbours = (each.with_name(named.name) for each in (*places.values(), path))
            return places.get(named) or next(
                (p for p in (named, *neighbours) if p.is_file()), named
            )

        def done(document: Document) -> None:
            if self._session.document is not before and not self.may_discard():
                return
            if recovered:
                self._copy = recovered
            else:
                self._settings.remember(path)
            source = recovered.origin if recovered else path.resolve()
            self._start(
                "Recover" if recovered else f"Open {path.name}",
                document,
                source,
                saved=not (recovered or places),
            )

        def failed(error: EntonaError) -> None:
            if isinstance(error, MissingAudioError) and (place := self._ask_where(error)):
                self._load(path, {**places, error.path: place}, recovered)
            else:
                self._session.notify(str(error))

        self._session.jobs.add(
            Job(f"Opening {path.name}", lambda p: self._read(path, p, locate), done, failed)
        )

    def _ask_where(self, error: MissingAudioError) -> Path | None:
        question = f"The recording “{error.path.name}” {error.problem}."
        if ask.choice(self._window, question, f"It was in {error.path.parent}.", "Find It…"):
            return ask.recording(self._window, f"Find {error.path.name}", self.folder)
        return None

    def _load_example(self) -> None:
        def work(_: Progress) -> Document:
            document = Document(
                tuple(type_text(EXAMPLE, load_voice(DEFAULT_VOICE), self._session.notify))
            )
            document.sentences[0].source.speech.acoustics.voicing(0)
            return document

        def done(document: Document) -> None:
            self._example = document
            self._start("Example", document, None)

        self._session.jobs.add(Job("Starting", work, done))

    def _start(
        self, name: str, document: Document, source: Path | None, *, saved: bool = True
    ) -> None:
        self.labels.forget()
        self.opened_from = source
        self.path = source if source and source.suffix.lower() == SUFFIX else None
        self._saved = document if saved else None
        self._session.start(name, document)


def _unsaved(document: Document, saved: Document | None, labels: LabelSaver) -> Document | None:
    return None if document is saved else labels.up_to_date(document)
