"""Watching the files of the open recordings, and linking a recording to its file again."""

from functools import partial
from pathlib import Path
from typing import NamedTuple
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, QTimer, Signal

from editor.state.documents import OpenDocuments
from editor.state.session import Session
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.document.model import RecordedSource
from engine.project.finding_audio import FoundAudio, WantedAudio, find_or_stand_in
from engine.project.relinking import Relinker, is_intact
from engine.speech.audio import Sound
from engine.speech.errors import Progress, part_of
from engine.speech.missing_sound import AudioProblem, MissingSound

_INTERVAL = 1000  # ms


class _Outcome(NamedTuple):
    """What is wrong with a changed file, if anything, and any audio to replace the open sound."""

    problem: AudioProblem | None
    audio: FoundAudio | None


class RecordingFiles(QObject):
    """Notices when the file of an open recording goes, changes or comes back.

    A recording whose open sound is intact goes on playing as it was opened. Any other gets silence,
    so that new samples are never heard through the old analysis. The files' dates are polled, as
    a system's own watcher misses network drives and files that are replaced by renaming.
    """

    changed = Signal()  # some recording's `problem_of` has changed
    relinked = Signal()  # some recording has another sound

    def __init__(self, session: Session, documents: OpenDocuments) -> None:
        super().__init__(session)
        self._session, self._documents = session, documents
        self.jobs = JobQueue(self)
        self.jobs.failed.connect(session.notify)
        self._stamps: WeakKeyDictionary[Sound, tuple[int, ...]] = WeakKeyDictionary()
        self._problems: WeakKeyDictionary[Sound, AudioProblem | None] = WeakKeyDictionary()
        self._seen: set[tuple[int, ...]] = set()  # at the last look
        self.timer = QTimer(self, interval=_INTERVAL)
        self.timer.timeout.connect(self.look)
        self.timer.start()
        documents.changed.connect(self._note_new_recordings)

    def problem_of(self, recording: RecordedSource) -> AudioProblem | None:
        sound = recording.speech.sound
        own = sound.problem if isinstance(sound, MissingSound) else None
        return self._problems.get(sound, own)

    def look(self) -> None:
        """Examine the files that have changed, once they have stayed the same since a last look."""
        if self.jobs.busy:
            return
        stamps = {sound: (_stamp(each.path), each) for sound, each in self._recordings().items()}
        seen, self._seen = self._seen, {stamp for stamp, _ in stamps.values()}
        for sound, (stamp, recording) in stamps.items():
            if stamp != self._stamps.setdefault(sound, stamp) and stamp in seen:
                self._stamps[sound] = stamp
                work, done = partial(_examine, recording), partial(self._examined, recording)
                self.jobs.add(Job(tr("Checking {name}", name=recording.path.name), work, done))

    def relink(self, found: dict[Sound, FoundAudio]) -> None:
        """Put audio in place of these sounds, in every version of every open document."""
        relinker = Relinker(found)
        versions = [step.state.document for t in self._documents.tabs for step in t.history.steps]

        def prepare(progress: Progress) -> None:
            for index, document in enumerate(versions):
                relinker.document(document)
                progress(index / len(versions))

        def apply() -> None:
            for tab in self._documents.tabs:
                tab.relink(relinker)
            self.relinked.emit()
            self._session.amend(self._session.document)

        title = tr("Opening {name}", name=next(iter(found.values())).path.name)
        self.jobs.add(Job(title, prepare, lambda _: apply()))

    def _recordings(self) -> dict[Sound, RecordedSource]:
        tabs = self._documents.tabs
        return {each.speech.sound: each for tab in tabs for each in tab.document.recordings}

    def _note_new_recordings(self) -> None:
        for sound, recording in self._recordings().items():
            if sound not in self._stamps:
                self._stamps[sound] = _stamp(recording.path)

    def _examined(self, recording: RecordedSource, outcome: _Outcome) -> None:
        sound, (problem, audio) = recording.speech.sound, outcome
        if problem and problem is not self.problem_of(recording):
            self._session.notify(problem_text(recording, problem))
        if audio:
            # The new sound takes the stamp that was examined, so that a later change is noticed.
            self._stamps[audio.acoustics.sound] = self._stamps[sound]
            self.relink({sound: audio})
        else:
            self._problems[sound] = problem
            self.changed.emit()


def problem_text(recording: RecordedSource, problem: AudioProblem) -> str:
    name = recording.path.name
    return tr("The recording “{name}” {problem}.", name=name, problem=problem.message)


def _examine(recording: RecordedSource, progress: Progress) -> _Outcome:
    audio = find_or_stand_in(WantedAudio.of(recording), recording.path, part_of(progress, 0, 0.7))
    sound = audio.acoustics.sound
    problem = sound.problem if isinstance(sound, MissingSound) else None
    stays = (problem and recording.is_missing) or is_intact(recording, part_of(progress, 0.7, 1))
    return _Outcome(problem, None if stays else audio)


def _stamp(path: Path) -> tuple[int, ...]:
    """Return numbers that change when a file is written, even if its date is then set back."""
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
