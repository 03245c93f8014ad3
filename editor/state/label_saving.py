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


class LabelSaver:
    """Saves one document's corrected labels beside their recordings."""

    def __init__(self) -> None:
        self._on_disk: dict[Path, tuple[RecordedSource, str]] = {}  # and the checksum of its files

    def checksum_of(self, source: RecordedSource) -> str:
        """Return the checksum that the label files had when Entona last read or wrote them."""
        return self._on_disk[source.path][1] if source.path in self._on_disk else source.label_files

    def up_to_date(self, document: Document) -> Document:
        """Return the document with the present state of each recording's label files noted."""

        noted = {
            each: replace(
                each, label_files=self.checksum_of(each), is_corrected=self._differs(each)
            )
            for each in document.recordings
            if each.path in self._on_disk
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
            path: (relinker.recording(source), known)
            for path, (source, known) in self._on_disk.items()
        }

    def _differs(self, source: RecordedSource) -> bool:
        saved = self._on_disk.get(source.path)
        return saved[0] is not source if saved else source.is_corrected

    def save(self, source: RecordedSource, window: QWidget, notify: Notify) -> list[Path] | None:
        """Write the label files and return those that changed, or None if the user cancels."""
        question = tr("Replace the label files of “{name}”?", name=source.path.name)
        loss = save_warning(source, self.checksum_of(source))
        if loss and not ask.choice(window, question, translated(loss), tr("Replace")):
            return None
        written = ask.wait_for(
            window, tr("Saving labels"), partial(save_label_files, source, notify)
        )
        if written is not None:
            self._on_disk[source.path] = source, checksum(files_of(source))
        return written
