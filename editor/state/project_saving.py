"""Writing project files, and knowing whether something else has written them meanwhile."""

import hashlib
from pathlib import Path

from editor.state.session import Session
from editor.ui.translation import tr
from engine.document.model import Document, RecordedSource
from engine.edits.labels.files import is_as_opened
from engine.formats.files import read_bytes
from engine.project.project_file import save_project
from engine.speech.errors import EntonaError


def checksum_of(path: Path) -> str:
    """Return a checksum of the content, or "" if unreadable. Dates would change on copying."""
    try:
        return hashlib.blake2b(read_bytes(path), digest_size=16).hexdigest()
    except EntonaError:
        return ""


class ProjectSaver:
    """Saves project files, and detects when something else has changed them."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self.checksums: dict[Path | None, str] = {}  # as this window last read or wrote each file

    def has_changed(self, path: Path) -> bool:
        """Return whether something else has written the file. A missing file is unchanged."""
        return checksum_of(path) not in ("", self.checksums.get(path))

    def save(self, document: Document, path: Path) -> bool:
        try:
            save_project(document, path)
        except EntonaError as error:
            self._session.notify(error)
            return False
        self.checksums[path.resolve()] = checksum_of(path)
        self._note_lost_recording(document)
        return True

    def _note_lost_recording(self, document: Document) -> None:
        """Warn of a missing or changed recording while its sound can still be exported."""
        sources = (sentence.source for sentence in document.sentences)
        for source in {s.path: s for s in sources if isinstance(s, RecordedSource)}.values():
            if not is_as_opened(source):
                self._session.notify(
                    tr(
                        "The project is saved, but {path} has gone or changed since "
                        "it was opened. Put the original back, or export the audio "
                        "before you quit.",
                        path=source.path,
                    )
                )
                return
