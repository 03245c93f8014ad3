"""Aligning and transcribing recordings in the background, while the window stays in use."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from weakref import WeakSet

from PySide6.QtCore import QObject, Qt, Signal

from editor.commands.consent import step_name
from editor.state.open_document import OpenDocument
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.jobs import Job, JobQueue
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.alignment.pipeline import Labelled, align_recording, transcribe_recording
from engine.corpus.training.adaptation import adaptation_for
from engine.document.audio_source import require_sound
from engine.document.model import RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.manual import count_manual
from engine.edits.labels.opening import is_slow_to_align, with_pending_transcript
from engine.edits.labels.realign import Replacing, is_aligned, needs_alignment, with_alignment
from engine.edits.labels.transcripts import edited_transcript, with_same_words
from engine.speech.audio import Sound
from engine.speech.errors import Progress, part_of
from engine.speech.transcript import Transcript, Turn

_DOWNLOAD_SHARE = 0.2  # of the progress


class TranscriptController(QObject):
    """Aligns or transcribes one recording at a time, and applies the result as one undo step.

    Words are never only in a job: a transcript is stored on its recording before it is aligned, and
    so is what a transcription has recognised when it is stopped.
    """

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
        self._aligning: Transcript | None = None
        project.documents.closing.connect(self._keep_recognised)
        self._turn_recognised.connect(self._add_turn)
        # Queued, as it may commit a step itself.
        session.committed.connect(self._follow_document, Qt.ConnectionType.QueuedConnection)

    def give(
        self,
        source: RecordedSource,
        transcript: Transcript,
        language: str = "",
        replacing: Replacing = Replacing.AUTOMATIC,
    ) -> None:
        """Store a transcript on its recording as one undo step, and align it as another."""
        sound = source.speech.sound
        if sound is self.sound and self.jobs.running:  # its result would replace this transcript
            self.jobs.running.cancelled.set()
            self._keep_recognised()
            self.recognised = []
        self._seen.add(sound)
        self._store(tr("Add Transcript"), sound, transcript)
        if not source.is_missing:
            self.align(source, transcript, language, replacing)

    def give_text(self, source: RecordedSource, text: str) -> None:
        """Give an edited transcript. Only the words that were changed get new labels."""
        transcript = edited_transcript(source, text)
        if not source.pending_transcript and with_same_words(source, transcript):
            sound = source.speech.sound
            self._change(
                tr("Change Transcript"), sound, lambda old: with_same_words(old, transcript) or old
            )
        elif transcript:
            self.give(source, transcript, source.language, Replacing.EDITED)

    def discard_pending(self, source: RecordedSource) -> None:
        self._store(tr("Discard Transcript"), source.speech.sound, Transcript())

    def align(
        self,
        source: RecordedSource,
        transcript: Transcript,
        language: str = "",
        replacing: Replacing = Replacing.AUTOMATIC,
    ) -> None:
        """Start aligning. The language defaults to the transcript's, then to the settings'."""

        def work(progress: Progress) -> Labelled:
            return align_recording(
                source.speech.sound,
                transcript,
                self._session.notify,
                progress,
                language=language,
                usual_language=self._settings.language,
                adaptation=adaptation_for(source.path),
            )

        title = tr("Aligning {name}", name=source.path.name)
        self._run(tr("Align"), title, source, work, transcript, replacing)

    def transcribe(
        self,
        source: RecordedSource,
        model: str | Path,
        language: str,
        speakers: int,
        replacing: Replacing = Replacing.AUTOMATIC,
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
                    adaptation=adaptation_for(source.path),
                )
            finally:
                unload_model()

        title = tr("Transcribing {name}", name=source.path.name)
        self._run(tr("Transcribe"), title, source, work, None, replacing)

    def _run(
        self,
        step: str,
        title: str,
        source: RecordedSource,
        work: Callable[[Progress], Labelled],
        given: Transcript | None = None,
        replacing: Replacing = Replacing.AUTOMATIC,
    ) -> None:
        require_sound([source])
        sound, labels = source.speech.sound, source.speech.labels
        replaces_manual = (
            replacing is Replacing.MANUAL_TOO and count_manual(labels, labels.span) > 0
        )

        def start() -> None:
            self._keep_recognised()  # by the job before, if that was cancelled
            self.sound, self.recognised, self._aligning = sound, [], given
            self.changed.emit()

        def done(found: Labelled) -> None:
            def aligned(old: RecordedSource) -> RecordedSource:
                new = with_alignment(old, found, replacing, self._session.notify)
                return replace(new, pending_transcript=Transcript())

            self.recognised, self._aligning = [], None
            self._change(step_name(step, replaces_manual), sound, aligned)

        self.jobs.add(Job(title, work, done, start=start))

    def _add_turn(self, sound: Sound, turn: Turn) -> None:
        if sound is self.sound and (job := self.jobs.running) and not job.cancelled.is_set():
            self.recognised.append(turn)
            self.changed.emit()

    def _end(self) -> None:
        self._keep_recognised()
        self.sound, self.recognised, self._aligning = None, [], None
        self.changed.emit()

    def _follow_document(self) -> None:
        """Stop work that was undone or whose recording is closed, and align new recordings."""
        if self.sound and (job := self.jobs.running) and not job.cancelled.is_set():
            if not self._project.documents.holding(self.sound):
                job.cancelled.set()
            elif position := self._undone_step():
                job.cancelled.set()
                # One undo takes back only the alignment, as it does once that has ended.
                if position == self._session.history.position + 1:
                    self._session.go_to(position)
                    self._session.notify(
                        tr("Aligning was stopped. Undo again to remove the transcript.")
                    )
        if not self._session.active.is_script:
            return
        for source in self._session.document.recordings:
            if (sound := source.speech.sound) not in self._seen and not source.is_missing:
                self._seen.add(sound)
                if given := self.expected.pop(source.path, None):
                    self.give(source, given)
                elif is_slow_to_align(source) and needs_alignment(source):
                    self.align(source, source.transcript)

    def _undone_step(self) -> int | None:
        """Return the position of the undone step that gave the transcript being aligned, if any."""
        history, given = self._session.history, self._aligning
        steps = enumerate(history.steps[history.position :], history.position)
        having = (
            position
            for position, step in steps
            if any(each.pending_transcript == given for each in step.state.document.recordings)
        )
        first = next(having, history.position)
        return first if first > history.position else None

    def _keep_recognised(self, document: OpenDocument | None = None) -> None:
        """Store the words recognised so far, if they belong to `document` or none is given."""
        sound, turns = self.sound, sorted(self.recognised, key=lambda turn: turn.start or 0)
        if sound and turns and document in (None, *self._project.documents.holding(sound)):
            self._store(tr("Transcribe"), sound, Transcript(tuple(turns)))

    def _store(self, step: str, sound: Sound, transcript: Transcript) -> None:
        self._change(step, sound, lambda old: with_pending_transcript(old, transcript))

    def _change(
        self, step: str, sound: Sound, change: Callable[[RecordedSource], RecordedSource]
    ) -> None:
        """Change a recording in its own tab. One that gains its first words is divided."""
        for tab in self._project.documents.holding(sound):
            before = tab.document
            new = {old: change(old) for old in before.recordings if old.speech.sound is sound}
            state = tab.state._replace(document=with_recordings(before, new))
            if state.document is before:
                continue
            for old, recording in new.items():
                gains = is_aligned(recording.speech.labels) and not is_aligned(old.speech.labels)
                state = state.divided(recording) if gains and tab.is_script else state
            tab.note_divided(before, state.document)
            self._project.documents.commit_to(tab, step, state)
