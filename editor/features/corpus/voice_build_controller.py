"""Building voices in the background, and keeping them and the open sentences up to date."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from editor.features.corpus.worker_lock import in_turn
from editor.state.corpus import Corpus
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.document.model import Document, Sentence
from engine.document.sources import already_synthesized, unit_voice
from engine.edits.units.voice_update import following_voice
from engine.speech.errors import EntonaError, Progress, SkippedNotice, ignore, joined, step_progress
from engine.synthesis.unit_selection.voice.build import build_voice
from engine.synthesis.unit_selection.voice.origins import voices_built_from
from engine.synthesis.unit_selection.voice.store import is_bundled, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice

_REST_OF_SAVE = 0.05  # seconds, in which a transcript may follow its labels


class VoiceBuildController(QObject):
    """Builds voices in the background, and updates them and the open sentences after changes."""

    adopted = Signal(object)  # a voice that the user has just built or installed

    def __init__(self, session: Session, project: Project) -> None:
        super().__init__(session)
        self._session, self._project = session, project
        self.jobs = JobQueue(self, visible=True)
        self._sentence_updates = JobQueue(self, latest_only=True)
        self._latest: dict[Path, UnitVoice] = {}
        self._updates: dict[Path, object] = {}  # the last one asked for, by corpus
        for queue in (self.jobs, self._sentence_updates):
            queue.failed.connect(session.notify)
        session.committed.connect(self._update_sentences)

    def build(
        self, corpus: Corpus, output: Path, description: str, *, replace: bool = False
    ) -> None:
        notices: list[str] = []

        def done(voice: UnitVoice) -> None:
            skipped = sum(isinstance(notice, SkippedNotice) for notice in notices)
            self.adopt(voice)
            built = tr(
                "Built “{name}”: {count} recordings, {minutes:.1f} minutes. New "
                "sentences are in this voice.",
                name=voice.name,
                count=len(voice.recordings),
                minutes=voice.minutes,
            )
            unused = tr("{skipped} could not be used; see Problems.", skipped=skipped)
            self._session.notify(joined([built, unused]) if skipped else built)

        folder, code = corpus.folder, corpus.language.code
        work = partial(
            build_voice, folder, output, code, description, notices.append, replace=replace
        )
        self.jobs.add(Job(tr("Building “{name}”", name=output.name), in_turn(work), done))

    def update(self, folder: Path) -> None:
        """Rebuild this corpus's voices. Requests that pile up are merged into one rebuild."""
        if not (self.jobs.busy or voices_built_from(folder)):  # its first build may be under way
            return
        request = self._updates[folder] = object()

        def work(progress: Progress) -> list[UnitVoice]:
            outputs = voices_built_from(folder) if request is self._updates[folder] else []
            olds = [load_voice(output) for output in outputs if not is_bundled(output)]
            return [
                in_turn(partial(_rebuilt, old, folder))(step_progress(progress, number, len(olds)))
                for number, old in enumerate(olds)
            ]

        def done(voices: list[UnitVoice]) -> None:
            for voice in voices:
                self._use_build(voice)
                if not self._project.in_corpus:  # there it would repeat for every file
                    self._session.notify(tr("“{name}” has taken in the change.", name=voice.name))

        def failed(error: EntonaError) -> None:
            self._session.notify(tr("The voice stays as it was. {error}", error=error))

        self.jobs.add(Job(tr("Updating the voice"), work, done, failed, delay=_REST_OF_SAVE))

    def adopt(self, voice: UnitVoice) -> None:
        self._use_build(voice)
        self.adopted.emit(voice)

    def _use_build(self, voice: UnitVoice) -> None:
        """Record the voice's latest build, and switch the open sentences to it."""
        self._latest[voice.folder] = voice
        self._update_sentences()

    def _outdated(self, sentence: Sentence) -> Path | None:
        """Return the folder of the sentence's voice if it has been rebuilt, or else None."""
        voice = unit_voice(sentence.source)
        latest = self._latest.get(voice.folder) if voice else None
        is_alike = voice and latest and latest.language.code == voice.language.code
        return latest.folder if latest and is_alike and latest is not voice else None

    def _update_sentences(self) -> None:
        if not self._latest:  # spares every edit a pass over a long script
            return
        session, before = self._session, self._session.document
        folders = [self._outdated(sentence) for sentence in before.sentences]
        notices: list[str] = []

        def work(_: Progress) -> Document:
            # Loaded anew, as the command line may have built them once more.
            self._latest |= {folder: load_voice(folder) for folder in set(folders) if folder}
            return before.with_sentences(
                following_voice(sentence, self._latest[at], notices.append) if at else sentence
                for sentence, at in zip(before.sentences, folders, strict=True)
            )

        def done(document: Document) -> None:
            if session.jobs.busy:  # an edit that is under way would be dropped
                session.jobs.add(Job(tr("Finishing"), ignore, lambda _: self._update_sentences()))
            elif session.document is before:  # otherwise the change has queued another update
                self._project.amend(document, alike=_units(document) == _units(before))
                for notice in notices:
                    session.notify(notice)

        if any(folders):
            self._sentence_updates.add(Job(tr("Following the voice"), work, done))


def _rebuilt(old: UnitVoice, corpus: Path, progress: Progress) -> UnitVoice:
    """Rebuild the voice without notices, as skipped files are already listed as problems."""
    return build_voice(corpus, old.folder, old.language.code, old.description, ignore, progress)


def _units(document: Document) -> list[object]:
    sources = (already_synthesized(sentence.source) for sentence in document.sentences)
    return [source and source.units for source in sources]
