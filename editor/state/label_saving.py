"""Knowing which recordings have corrections that their label files lack, and saving those."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.ui import ask
from editor.ui.translation import tr, translated
from engine.document.model import Document, RecordedSource
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.files import checksum, files_of, save_label_files, save_warning
from engine.project.relinking import Relinker
from engine.speech.errors import Notify
from engine.synthesis.unit_selection.voice.store import is_bundled

_Files = tuple[Path, Path | None]
"""A recording's path, and any label file that was chosen for it."""


class LabelSaver:
    """Saves one document's corrected labels beside their recordings."""

    def __init__(self) -> None:
        self._on_disk: dict[_Files, tuple[RecordedSource, str]] = {}  # with their checksum

    def checksum_of(self, source: RecordedSource) -> str:
        """Return the checksum that the label files had when Entona last read or wrote them."""
        return self._on_disk.get(_files(source), (source, source.label_files))[1]

    def up_to_date(self, document: Document) -> Document:
        """Return the document with the present state of each recording's label files noted."""

        noted = {
            each: replace(
                each, label_files=self.checksum_of(each), is_corrected=self._differs(each)
            )
            for each in document.recordings
            if _files(each) in self._on_disk
        }
        return with_recordings(document, noted)

    def pending(self, document: Document, *, every: bool = False) -> list[RecordedSource]:
        """Return the recordings with unsaved corrections, or with `every` also the others.

        The corrections of a missing recording stay in the project until it is found.
        """
        present = (r for r in document.recordings if not (r.is_missing or is_bundled(r.path)))
        # Of two versions of one file, as an old project may have, the corrected one is saved.
        recordings = {each.path: each for each in sorted(present, key=lambda r: r.is_corrected)}
        return [source for source in recordings.values() if every or self._differs(source)]

    def relink(self, relinker: Relinker) -> None:
        self._on_disk = {
            files: (relinker.recording(source), known)
            for files, (source, known) in self._on_disk.items()
        }

    def _differs(self, source: RecordedSource) -> bool:
        saved = self._on_disk.get(_files(source))
        return saved[0] is not source if saved else source.is_corrected

    def note_on_disk(self, source: RecordedSource) -> None:
        """Note that a recording's files hold its labels, as they were just read or written."""
        self._on_disk[_files(source)] = source, checksum(files_of(source))

    def save(
        self,
        source: RecordedSource,
        window: QWidget,
        notify: Notify,
        *,
        reason: str,
        text_is_stored: bool,
    ) -> list[Path] | None:
        """Write the label files and return those that changed, or None if the user cancels."""
        question = tr("Replace the label files of “{name}”?", name=source.path.name)
        loss = save_warning(source, self.checksum_of(source))
        if loss and not ask.choice(window, question, translated(loss), tr("Replace")):
            return None
        work = partial(
            save_label_files, source, notify, reason=reason, text_is_stored=text_is_stored
        )
        written = ask.wait_for(window, tr("Saving labels"), work)
        if written is not None:
            self.note_on_disk(source)
        return written


def _files(source: RecordedSource) -> _Files:
    return source.path, source.chosen_labels
