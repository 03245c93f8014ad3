"""Reading documents in the background, and asking where recordings have gone."""

from collections.abc import Callable, Mapping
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
from engine.project.project_file import SUFFIX, MissingAudioError
from engine.script.reading import SUFFIXES as SCRIPT_SUFFIXES
from engine.speech.errors import EntonaError, Progress
from engine.speech.tiers import Labels
from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE, load_voice

EXAMPLE = "Good morning, and welcome to the speech editor."


class Loaded(NamedTuple):
    """What `Opened` holds, the project file's checksum, and whether a recording was relocated."""

    document: Document
    checked_labels: Labels | None
    checksum: str
    relocated: bool


class Loader:
    """Reads documents in the background.

    A project opens without its missing recordings. For the few old ones that cannot (see
    `load_project`), this asks the user where the recording is.
    """

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        self._session, self._settings, self._window = session, settings, window

    def read(
        self,
        file: Path | Entry,
        progress: Progress,
        language: str = "",
        found: Mapping[Path, Path] | None = None,
    ) -> Loaded:
        """Read a file on this thread. `found` maps the old paths of recordings to new ones."""
        path, places = _path_of(file), found or {}

        def locate(named: Path) -> Path:
            neighbours = (each.with_name(named.name) for each in (*places.values(), path))
            return places.get(named) or next(
                (p for p in (named, *neighbours) if p.is_file()), named
            )

        # Taken first, so that a change during the reading counts as a later one.
        checksum = checksum_of(path) if path.suffix.lower() == SUFFIX else ""
        opened = open_for_editing(
            file,
            self._session.notify,
            progress,
            voice=self._settings.voice,
            language=language or self._settings.language,
            locate=locate,
        )
        return Loaded(*opened, checksum, bool(places))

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
        found: Mapping[Path, Path] | None = None,
    ) -> Job[Loaded]:
        """Read a file once pending edits are applied, and return the job that does it."""

        def ask_or_fail(error: EntonaError) -> None:
            if isinstance(error, MissingAudioError) and (place := self._ask_where(error, file)):
                self.load(file, done, failed, language, {**(found or {}), error.path: place})
            else:
                (failed or self._session.notify)(error)

        title = tr("Opening {name}", name=_path_of(file).name)
        job = Job(
            title, partial(self.read, file, language=language, found=found), done, ask_or_fail
        )
        self._session.jobs.add(job)
        return job

    def load_example(self, done: Callable[[Document], object]) -> None:
        def work(_: Progress) -> Document:
            source = synthesize(EXAMPLE, load_voice(DEFAULT_VOICE), self._session.notify)
            document = Document((Sentence(source),))
            document.sentences[0].source.speech.acoustics.voicing(0)
            return document

        self._session.jobs.add(Job(tr("Starting"), work, done))

    def _ask_where(self, error: MissingAudioError, file: Path | Entry) -> Path | None:
        question = tr(
            "The recording “{name}” {problem}.", name=error.path.name, problem=error.problem
        )
        if ask.choice(
            self._window,
            question,
            tr("It was in {folder}.", folder=error.path.parent),
            tr("Find It…"),
        ):
            return ask.recording(
                self._window, tr("Find {name}", name=error.path.name), _path_of(file).parent
            )
        return None


def _path_of(file: Path | Entry) -> Path:
    return file.audio if isinstance(file, Entry) else file
