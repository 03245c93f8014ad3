"""Knowing which recordings have corrections that their label files lack, and saving those."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.state.session import Session
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.labels.files import checksum, save_label_files, save_warning
from engine.formats.labels.sidecars import files_beside
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.voice.store import is_bundled


class LabelSaver:
    """Saves corrected labels beside their recordings.

    `save_transcript` is given for a file of a corpus, whose text may be kept elsewhere.
    """

    def __init__(
        self, session: Session, window: QWidget, save_transcript: Callable[[], None] | None = None
    ) -> None:
        self._session, self._window, self.save_transcript = session, window, save_transcript
        self._on_disk: dict[Path, tuple[RecordedSource, str]] = {}  # and the checksum of its files

    def forget(self) -> None:
        self._on_disk.clear()

    def checksum_of(self, source: RecordedSource) -> str:
        """Return the checksum that the label files had when Entona last read or wrote them."""
        return self._on_disk[source.path][1] if source.path in self._on_disk else source.label_files

    def up_to_date(self, document: Document) -> Document:
        """Return the document with the present state of each recording's label files noted."""

        def noted(sentence: Sentence) -> Sentence:
            source = sentence.source
            if not isinstance(source, RecordedSource):
                return sentence
            now = replace(
                source, label_files=self.checksum_of(source), is_corrected=self._differs(source)
            )
            return replace(sentence, source=now)

        return Document(tuple(map(noted, document.sentences)))

    def pending(self, *, every: bool = False) -> list[RecordedSource]:
        """Return the recordings with unsaved corrections, or with `every` also the others."""
        recordings = {
            s.source.path: s.source
            for s in self._session.document.sentences
            if isinstance(s.source, RecordedSource) and not is_bundled(s.source.path)
        }
        return [source for source in recordings.values() if every or self._differs(source)]

    def save(self, *, every: bool = False, quietly: bool = False) -> bool:
        """Save the pending labels. Return False if the user cancels or a write fails."""
        try:
            saved = all(self._save(source, quietly) for source in self.pending(every=every))
            if saved and self.save_transcript:
                self.save_transcript()
            return saved
        except EntonaError as error:
            self._session.notify(error)
            return False

    def _differs(self, source: RecordedSource) -> bool:
        saved = self._on_disk.get(source.path)
        return saved[0] is not source if saved else source.is_corrected

    def _save(self, source: RecordedSource, quietly: bool) -> bool:
        question = tr("Replace the label files of “{name}”?", name=source.path.name)
        loss = save_warning(source, self.checksum_of(source))
        if loss and not ask.choice(self._window, question, loss, tr("Replace")):
            return False
        written = ask.wait_for(
            self._window,
            tr("Saving labels"),
            partial(save_label_files, source, self._session.notify),
        )
        if written is not None:
            self._on_disk[source.path] = source, checksum(files_beside(source.path, ignore))
        if written is not None and not quietly:
            names = ", ".join(path.name for path in written)
            self._session.notify(
                tr("Saved {names}.", names=names)
                if written
                else tr("The label files are up to date.")
            )
        if written:
            self._session.labels_saved.emit(source)
        return written is not None
