"""Aligning and transcribing recordings in the background, while the window stays in use."""

from collections.abc import Callable
from pathlib import Path
from weakref import WeakSet

from PySide6.QtCore import QObject, Qt, Signal

from editor.state.project import Project
from editor.state.session import Session
from editor.ui.jobs import Job, JobQueue
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.alignment.pipeline import Labelled, align_recording, transcribe_recording
from engine.document.model import RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.opening import is_slow_to_align
from engine.edits.labels.realign import is_aligned, needs_alignment, with_alignment
from engine.speech.audio import Sound
from engine.speech.errors import Progress, part_of
from engine.speech.transcript import Transcript, Turn

_DOWNLOAD_SHARE = 0.2  # of the progress


class TranscriptController(QObject):
    """Aligns or transcribes one recording at a time, and applies the result as one undo step."""

    changed = Signal()  # a job has begun or ended, or `recognised` has grown
    _turn_recognised = Signal(object, object)

    def __init__(self, session: Session, project: Project, settings: Settings) -> None:
        super().__init__(session)
        self._session, self._project, self._settings = session, project, settings
        self.jobs = JobQueue(self, visible=True)
        self.jobs.failed.connect(session.notify)
        self.jobs.idle.connect(self._end)
        self.sound: Sound | None = None  # of the recording that is being worked on
        self.recognised: list[Turn] = []
        self.expected: dict[Path, Transcript] = {}  # for recordings that are about to be opened
        self._seen: WeakSet[Sound] = WeakSet()
        self._results: list[tuple[str, Sound, Labelled]] = []  # waiting for their document
        self._turn_recognised.connect(self._add_turn)
        # Queued, as it may commit a step itself.
        session.committed.connect(self._follow_document, Qt.ConnectionType.QueuedConnection)

    def align(self, source: RecordedSource, transcript: Transcript, language: str = "") -> None:
        """Start aligning. The language defaults to the transcript's, then to the settings'."""

        def work(progress: Progress) -> Labelled:
            return align_recording(
                source.speech.sound,
                transcript,
                self._session.notify,
                progress,
                language=language,
                usual_language=self._settings.language,
            )

        self._run(tr("Align"), tr("Aligning {name}", name=source.path.name), source, work)

    def transcribe(
        self, source: RecordedSource, model: str | Path, language: str, speakers: int
    ) -> None:
        """Start transcribing. This may download the model, so ask the user first."""
        sound = source.speech.sound

        def work(progress: Progress) -> Labelled:
            from engine.alignment.recognition.models import find_model, prepare_model
            from engine.alignment.recognition.recognizer import unload_model

            found = find_model(model)
            share = _DOWNLOAD_SHARE * found.needs_download
            prepare_model(found, part_of(progress, 0, share))
            try:
                return transcribe_recording(
                    sound,
                    model,
                    self._session.notify,
                    part_of(progress, share, 1),
                    language=language,
                    speakers=speakers,
                    on_turn=lambda turn: self._turn_recognised.emit(sound, turn),
                )
            finally:
                unload_model()

        self._run(tr("Transcribe"), tr("Transcribing {name}", name=source.path.name), source, work)

    def _run(
        self, step: str, title: str, source: RecordedSource, work: Callable[[Progress], Labelled]
    ) -> None:
        sound = source.speech.sound

        def start() -> None:
            self.sound, self.recognised = sound, []
            self.changed.emit()

        def done(found: Labelled) -> None:
            self._results.append((step, sound, found))
            self._follow_document()

        self.jobs.add(Job(title, work, done, start=start))

    def _add_turn(self, sound: Sound, turn: Turn) -> None:
        if sound is self.sound:
            self.recognised.append(turn)
            self.changed.emit()

    def _end(self) -> None:
        self.sound, self.recognised = None, []
        self.changed.emit()

    def _follow_document(self) -> None:
        """Apply finished results, cancel work on closed recordings, and align new ones."""
        sources = {each.speech.sound: each for each in self._session.document.recordings}
        results, self._results = self._results, []
        for step, sound, found in results:
            if sound in sources:
                self._apply(step, sound, found)
            elif self._project.documents.has_sound(sound):  # it waits for its tab to be shown
                self._results.append((step, sound, found))
        if self.sound and self.jobs.running and not self._project.documents.has_sound(self.sound):
            self.jobs.running.cancelled.set()
        if not self._session.active.is_script:
            return
        for sound, source in sources.items():
            if sound not in self._seen:
                self._seen.add(sound)
                if given := self.expected.pop(source.path, None):
                    self.align(source, given)
                elif is_slow_to_align(source) and needs_alignment(source):
                    self.align(source, source.transcript)

    def _apply(self, step: str, sound: Sound, found: Labelled) -> None:
        """Give the recording its new labels. One that had no words is divided into sentences."""
        active, before = self._session.active, self._session.state
        new = {
            old: with_alignment(old, found)
            for old in before.document.recordings
            if old.speech.sound is sound
        }
        state = before._replace(document=with_recordings(before.document, new))
        for old, recording in new.items():
            if active.is_script and not is_aligned(old.speech.labels):
                state = state.divided(recording)
        active.note_divided(before.document, state.document)
        self._session.commit(step, state)
