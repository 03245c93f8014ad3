"""Saving the transcript of a corpus's file, and asking if someone else has changed it too."""

from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.features.corpus.conflicts import differing, prefers_own_transcript
from editor.state.corpus import Corpus, File
from editor.state.session import Session
from editor.ui import ask
from editor.ui.translation import tr
from engine.corpus.layouts.transcript_saving import TranscriptConflictError, save_transcript
from engine.edits.clips.recordings import with_recordings
from engine.speech.errors import EntonaError


class TranscriptSaver(QObject):
    """Saves the transcript of the file on show, but never over a newer one without asking."""

    changed = Signal(object)  # with the file, whose entry has a new text
    rejected = Signal(object, str)  # a file, and the side of a conflict that was not chosen

    def __init__(self, session: Session, window: QWidget) -> None:
        super().__init__(session)
        self._session, self._window = session, window

    def refresh(self, corpus: Corpus, file: File) -> None:
        """Take in a transcript that someone else has changed, before its file is opened."""
        entry, newer = file.entry, corpus.transcripts.newer_text
        title = tr("Opening {name}", name=entry.audio.name)
        with suppress(EntonaError):  # opening the file says what is wrong
            if file.has_audio and (
                text := ask.wait_for(self._window, title, lambda _: newer(entry))
            ):
                self._note(file, text)

    def save(self, corpus: Corpus, file: File, text: str) -> None:
        entry = file.entry
        if not text or text == entry.text:
            return
        folder = corpus.writable_folder()
        try:
            path = ask.wait_for(
                self._window,
                tr("Saving the transcript"),
                lambda _: save_transcript(folder, entry, text),
            )
        except TranscriptConflictError as conflict:
            self._resolve(corpus, file, text, conflict)
        else:
            self._session.notify(tr("Saved the transcript in {name}.", name=(path or folder).name))
            self._note(file, text)

    def _resolve(
        self, corpus: Corpus, file: File, ours: str, conflict: TranscriptConflictError
    ) -> None:
        theirs = conflict.theirs
        keeps_ours = prefers_own_transcript(self._window, file.key, ours, theirs)
        if keeps_ours is None:
            raise conflict
        if keeps_ours:
            file.entry = file.entry._replace(text=theirs)
            self.rejected.emit(file, differing(theirs, ours))
            self.save(corpus, file, ours)
        else:
            self.rejected.emit(file, differing(ours, theirs))
            self._show(theirs)
            self._note(file, theirs)

    def _show(self, text: str) -> None:
        state = self._session.state
        old = state.document.recordings[0]
        document = with_recordings(state.document, {old: replace(old, text=text)})
        self._session.commit(
            tr("Keep Their Transcript"), state._replace(document=document, transcript=text)
        )

    def _note(self, file: File, text: str) -> None:
        file.entry = file.entry._replace(text=text)
        self.changed.emit(file)
