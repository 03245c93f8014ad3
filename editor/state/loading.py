"""Reading documents in the background."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from editor.state.saving import checksum_of
from editor.state.session import Session
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.corpus.layouts.discovery import Entry
from engine.document.model import Document, Sentence
from engine.document.sources import synthesize
from engine.project.for_editing import open_for_editing
from engine.project.opening import is_transcript, recording_beside
from engine.project.project_file import SUFFIX
from engine.script.reading import SUFFIXES as SCRIPT_SUFFIXES
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Labels
from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE, load_voice

EXAMPLE = "Good morning, and welcome to the speech editor."


class Loaded(NamedTuple):
    """What `Opened` holds, and the project file's checksum."""

    document: Document
    checked_labels: Labels | None
    checksum: str


class Loader:
    """Reads documents in the background."""

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        self._session, self._settings, self._window = session, settings, window

    def read(
        self,
        file: Path | Entry,
        progress: Progress,
        language: str = "",
        alphabet: Alphabet = IPA,
        label_file: Path | None = None,
    ) -> Loaded:
        """Read a file on this thread. A project's recordings are also looked for beside it."""
        path = _path_of(file)

        def locate(named: Path) -> Path:
            return next((p for p in (named, path.with_name(named.name)) if p.is_file()), named)

        # Taken first, so that a change during the reading counts as a later one.
        checksum = checksum_of(path) if path.suffix.lower() == SUFFIX else ""
        opened = open_for_editing(
            file,
            self._session.notify,
            progress,
            voice=self._settings.voice,
            language=language or self._settings.language,
            locate=locate,
            label_file=label_file,
            alphabet=alphabet,
        )
        return Loaded(*opened, checksum)

    def meant_by(self, path: Path) -> Path | None:
        """Return the recording if `path` is its transcript, and otherwise `path`; None to cancel.

        Prose beside a recording may as well be the script that it was exported from, so this asks.
        """
        audio = recording_beside(path) if path.suffix.lower() in SCRIPT_SUFFIXES else None
        if audio is None:
            return path
        if is_transcript(path):
            return audio
        if path.suffix.lower() != ".txt":
            return path
        answers = {tr("Open Recording"): audio, tr("Open as Script"): path}
        question = tr("Is “{text}” the transcript of “{name}”?", text=path.name, name=audio.name)
        detail = tr("A transcript is aligned with its recording. A script is said by a voice.")
        return answers.get(ask.choice(self._window, question, detail, *answers) or "")

    def load(
        self,
        file: Path | Entry,
        done: Callable[[Loaded], object],
        failed: Callable[[EntonaError], object] | None = None,
        language: str = "",
        alphabet: Alphabet = IPA,
        label_file: Path | None = None,
    ) -> Job[Loaded]:
        """Read a file once pending edits are applied, and return the job that does it."""

        title = tr("Opening {name}", name=_path_of(file).name)
        work = partial(self.read, file, language=language, alphabet=alphabet, label_file=label_file)
        job = Job(title, work, done, failed)
        self._session.jobs.add(job)
        return job

    def load_example(self, done: Callable[[Document], object]) -> None:
        def work(_: Progress) -> Document:
            source = synthesize(EXAMPLE, load_voice(DEFAULT_VOICE), self._session.notify)
            document = Document((Sentence(source),))
            document.sentences[0].source.speech.acoustics.voicing(0)
            return document

        self._session.jobs.add(Job(tr("Starting"), work, done))


def _path_of(file: Path | Entry) -> Path:
    return file.audio if isinstance(file, Entry) else file
