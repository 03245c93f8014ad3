"""Reading documents in the background, and asking where recordings have gone."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from editor.state.project_saving import checksum_of
from editor.state.session import Session
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.sources import synthesize
from engine.edits.labels.opening import align_on_opening, is_slow_to_align
from engine.edits.labels.realign import needs_alignment
from engine.project.opening import is_transcript, open_document, recording_beside
from engine.project.project_file import SUFFIX, MissingAudioError
from engine.script.reading import SUFFIXES as SCRIPT_SUFFIXES
from engine.speech.errors import EntonaError, Progress
from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE, load_voice

EXAMPLE = "Good morning, and welcome to the speech editor."


class Loaded(NamedTuple):
    """A loaded document, its project file's checksum, and whether a recording was relocated."""

    document: Document
    checksum: str
    relocated: bool


class Loader:
    """Reads documents in the background, and asks the user to locate missing recordings."""

    def __init__(self, session: Session, settings: Settings, window: QWidget) -> None:
        self._session, self._settings, self._window = session, settings, window

    def read(
        self, path: Path, progress: Progress, locate: Callable[[Path], Path] = Path
    ) -> Document:
        document = open_document(
            path,
            self._session.notify,
            progress,
            voice=self._settings.voice,
            align=False,
            locate=locate,
        )
        if path.suffix.lower() != SUFFIX:
            document = Document(tuple(self._aligned(each, progress) for each in document.sentences))
        for source in (sentence.source for sentence in document.sentences[:1]):
            acoustics = source.speech.acoustics
            if isinstance(source, RecordedSource):
                acoustics.voicing(0)  # the first view is whole when it appears
        return document

    def _aligned(self, sentence: Sentence, progress: Progress) -> Sentence:
        """Align a short recording. `TranscriptController` aligns a long one after it is shown."""
        source = sentence.source
        if not isinstance(source, RecordedSource) or is_slow_to_align(source):
            return sentence
        if not needs_alignment(source):
            return sentence
        language, notify = self._settings.language, self._session.notify
        return replace(sentence, source=align_on_opening(source, language, notify, progress))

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
        path: Path,
        folder: Path,
        done: Callable[[Loaded], object],
        found: dict[Path, Path] | None = None,
    ) -> None:
        """Load a file, asking for lost recordings from `folder`. `found` maps old paths to new."""
        places = found or {}

        def locate(named: Path) -> Path:
            neighbours = (each.with_name(named.name) for each in (*places.values(), path))
            return places.get(named) or next(
                (p for p in (named, *neighbours) if p.is_file()), named
            )

        def work(progress: Progress) -> Loaded:
            # Taken first, so that a change during the reading counts as a later one.
            checksum = checksum_of(path) if path.suffix.lower() == SUFFIX else ""
            return Loaded(self.read(path, progress, locate), checksum, bool(places))

        def failed(error: EntonaError) -> None:
            if isinstance(error, MissingAudioError) and (place := self._ask_where(error, folder)):
                self.load(path, folder, done, {**places, error.path: place})
            else:
                self._session.notify(error)

        self._session.jobs.add(Job(tr("Opening {name}", name=path.name), work, done, failed))

    def load_example(self, done: Callable[[Document], object]) -> None:
        def work(_: Progress) -> Document:
            source = synthesize(EXAMPLE, load_voice(DEFAULT_VOICE), self._session.notify)
            document = Document((Sentence(source),))
            document.sentences[0].source.speech.acoustics.voicing(0)
            return document

        self._session.jobs.add(Job(tr("Starting"), work, done))

    def _ask_where(self, error: MissingAudioError, folder: Path) -> Path | None:
        question = tr(
            "The recording “{name}” {problem}.", name=error.path.name, problem=error.problem
        )
        if ask.choice(
            self._window,
            question,
            tr("It was in {folder}.", folder=error.path.parent),
            tr("Find It…"),
        ):
            return ask.recording(self._window, tr("Find {name}", name=error.path.name), folder)
        return None
