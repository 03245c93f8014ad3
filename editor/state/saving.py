"""Saving the active document, and asking before its changes are lost."""

import hashlib
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from editor.state.open_document import OpenDocument, Role
from editor.state.session import Session
from editor.ui import ask
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.document.model import Document
from engine.edits.labels.files import is_as_opened
from engine.formats.audio import DEFAULT_SELECTION
from engine.formats.files import read_bytes
from engine.project.project_file import SUFFIX, save_project
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import is_bundled


def checksum_of(path: Path) -> str:
    """Return a checksum of the content, or "" if unreadable. Dates would change on copying."""
    try:
        return hashlib.blake2b(read_bytes(path), digest_size=16).hexdigest()
    except EntonaError:
        return ""


class Saver(QObject):
    """Saves the active document. Its methods return False if the user cancels or a write fails."""

    saved = Signal()

    def __init__(
        self, session: Session, settings: Settings, window: QWidget, folder: Callable[[], Path]
    ) -> None:
        super().__init__(session)
        self._session, self._settings, self._window = session, settings, window
        self._folder = folder  # where Save As starts

    def save(self) -> bool:
        """Save corrected labels beside their recordings, and a project if anything else changed."""
        active = self._session.active
        labelled = bool(active.labels.pending(active.document)) or active.state.labelling
        only_labels = labelled and _needs_no_project(active)
        if not self.save_labels(every=only_labels):
            return False
        if only_labels:
            self._mark_saved()
            return True
        return self._save_over(active.path) if active.path else self.save_as()

    def save_as(self) -> bool:
        stem, kinds = self._folder() / self._session.active.name, {tr("Entona project"): SUFFIX}
        try:
            path = ask.file_to_save(self._window, tr("Save Project"), stem, kinds)
        except EntonaError as error:
            self._session.notify(error)
            return False
        return path is not None and self._save_to(path)

    def save_labels(self, *, every: bool = False, quietly: bool = False) -> bool:
        """Save corrected labels, or with `every` all labels, and a corpus file's transcript."""
        session, active = self._session, self._session.active
        names, pending = list[str](), active.labels.pending(active.document, every=every)
        try:
            for source in pending:
                written = active.labels.save(
                    source,
                    self._window,
                    session.notify,
                    reason=active.unsaved_steps(),
                    text_is_stored=active.role is Role.CORPUS_FILE,
                )
                if written is None:
                    return False
                names += [path.name for path in written]
                if written:
                    session.labels_saved.emit(source)
            unwritten = [
                r for r in active.document.recordings if r.is_corrected and r not in pending
            ]
            if names and not quietly:
                session.notify(tr("Saved {names}.", names=", ".join(names)))
            elif pending and not (quietly or unwritten):
                session.notify(tr("The label files are up to date."))
            for source in [each for each in unwritten if each.is_missing][:1]:
                session.notify(
                    tr(
                        "The label files of “{name}” are not written until it is found.",
                        name=source.path.name,
                    )
                )
            if active.save_transcript:
                active.save_transcript(active.state.transcript)
        except EntonaError as error:
            session.notify(error)
            return False
        return True

    def save_corrections(self) -> bool:
        """Save the corrections of a corpus file, which needs no question. Do nothing for others."""
        active = self._session.active
        if active.role is Role.CORPUS_FILE and active.unsaved:
            if not self.save_labels(quietly=True):
                return False
            if _needs_no_project(active):
                self._mark_saved()
        return True

    def save_approved(self) -> bool:
        """Save all the labels of a corpus file, even those that are only the aligner's."""
        return self.save_labels(every=True, quietly=True) and self.save_corrections()

    def note_labels_read(self) -> None:
        """Note that the labels were just read from their files, so that nothing may be unsaved."""
        if _needs_no_project(self._session.active):
            self._mark_saved()

    def may_close(self) -> bool:
        """Return whether the document is saved or given up, asking the user if need be."""
        active = self._session.active
        if not self.save_corrections():
            question = tr(
                "The corrections of “{name}” are not saved in the corpus.", name=active.name
            )
            detail, answer, save = (
                tr("A project can keep them."),
                tr("Save as a Project…"),
                self.save_as,
            )
        elif active.unsaved:
            question = tr("Save the changes to “{name}”?", name=active.name)
            detail, answer, save = tr("If not, they will be lost."), tr("Save"), self.save
        else:
            return True
        chosen = ask.choice(self._window, question, detail, answer, tr("Don’t Save"))
        return save() if chosen == answer else chosen is not None

    def _save_over(self, path: Path) -> bool:
        if checksum_of(path) in ("", self._session.active.checksum):  # gone, or unchanged
            return self._save_to(path)
        question = tr("“{name}” has changed on disk since this window read it.", name=path.name)
        detail = tr("Another window or program saved it. Replacing it loses those changes.")
        answer = ask.choice(self._window, question, detail, tr("Save As…"), tr("Replace"))
        return self._save_to(path) if answer == tr("Replace") else bool(answer) and self.save_as()

    def _save_to(self, path: Path) -> bool:
        active = self._session.active
        try:
            save_project(active.labels.up_to_date(active.document), path)
        except EntonaError as error:
            self._session.notify(error)
            return False
        active.path, active.checksum = path.resolve(), checksum_of(path)
        self._note_lost_recording(active.document)
        self._settings.remember(path)
        self._mark_saved()
        return True

    def _mark_saved(self) -> None:
        self._session.active.saved = self._session.document
        self.saved.emit()

    def _note_lost_recording(self, document: Document) -> None:
        """Warn of a missing or changed recording while its sound can still be exported."""
        for source in document.recordings:
            if not (source.is_missing or is_as_opened(source)):
                self._session.notify(
                    tr(
                        "The project is saved, but {path} has gone or changed since "
                        "it was opened. Put the original back, or export the audio "
                        "before you quit.",
                        path=source.path,
                    )
                )
                return


def _needs_no_project(document: OpenDocument) -> bool:
    """Return whether the label files beside a recording can hold all that the document has."""
    source = document.state.recording
    return (
        source is not None
        and document.path is None
        and document.is_plain_recording
        and source.selection == DEFAULT_SELECTION
        and not (is_bundled(source.path) or source.is_missing or source.pending_transcript)
    )
