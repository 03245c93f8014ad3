"""Autosave: a copy of unsaved work, which outlives a crash or a kill."""

import os
import secrets
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import platformdirs
from PySide6.QtCore import QLockFile, QObject, QTimer

from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.document.model import Document
from engine.formats.files import explain_os_errors, replacing, write_text
from engine.project.project_file import SUFFIX, save_project

_DELAY = 1000  # ms


def recovery_folder() -> Path:
    return platformdirs.user_state_path("entona", appauthor=False) / "recovery"


class Draft(NamedTuple):
    """Unsaved work, the project file that it came from, and the checksum that file had."""

    document: Document
    origin: Path | None
    checksum: str


Drafts = tuple[Draft | None, Draft | None]
"""The script's draft, and the draft of a recording that is being visited."""


@dataclass(frozen=True)
class RecoveryCopy:
    """An autosaved project file, locked for as long as the editor that writes it is running."""

    path: Path
    lock: QLockFile

    @classmethod
    def at(cls, path: Path) -> "RecoveryCopy":
        lock = QLockFile(str(path.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # stale only when its process is gone, however old it is
        return cls(path, lock)

    @classmethod
    def new(cls) -> "RecoveryCopy":
        return cls.at(recovery_folder() / f"{secrets.token_hex(8)}{SUFFIX}")

    @classmethod
    def abandoned(cls) -> "RecoveryCopy | None":
        """Lock and return the newest copy whose editor is no longer running, if any."""
        with suppress(OSError):
            cls._clear_unfinished()
            paths = sorted(recovery_folder().glob(f"*{SUFFIX}"), key=lambda p: -p.stat().st_mtime)
            return next((copy for copy in map(cls.at, paths) if copy.lock.tryLock(0)), None)
        return None

    @classmethod
    def _clear_unfinished(cls) -> None:
        """An editor that is killed during its first autosave leaves a lock, but no copy."""
        for lock in list(recovery_folder().glob("*.lock")):
            copy = cls.at(lock.with_suffix(SUFFIX))
            if not copy.path.exists() and copy.lock.tryLock(0):
                copy.discard()

    @property
    def origin(self) -> Path | None:
        """The project file that this is a newer version of."""
        with suppress(OSError, UnicodeError):
            name = os.fsdecode(self.path.with_suffix(".origin").read_bytes())
            return Path(name) if name else None
        return None

    @property
    def checksum(self) -> str:
        with suppress(OSError, UnicodeError):
            return self.path.with_suffix(".checksum").read_text("utf-8")
        return ""

    def write(self, draft: Draft) -> None:
        with explain_os_errors(self.path, "write"):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        if not self.lock.isLocked():
            self.lock.tryLock(0)
        # In this order, a kill between two of them can only make Save ask before it replaces.
        with replacing(self.path.with_suffix(".origin")) as temporary:
            temporary.write_bytes(os.fsencode(draft.origin or ""))
        save_project(draft.document, self.path)
        write_text(self.path.with_suffix(".checksum"), draft.checksum)

    def discard(self) -> None:
        for suffix in (SUFFIX, ".origin", ".checksum"):
            with suppress(OSError):
                self.path.with_suffix(suffix).unlink()
        self.lock.unlock()


class Autosaver(QObject):
    """Keeps a recovery copy of each of the `drafts` that exists."""

    def __init__(self, parent: QObject, drafts: Callable[[], Drafts]) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self, latest_only=True)
        self._drafts = drafts
        self._copies = RecoveryCopy.new(), RecoveryCopy.new()
        self._wanted: Drafts = (None, None)
        self._written: Drafts = self._wanted
        self._writing = threading.Lock()
        self._timer = QTimer(self, singleShot=True, interval=_DELAY)
        self._timer.timeout.connect(self.save)

    def save_soon(self) -> None:
        if not self._timer.isActive():  # so that steady editing does not put it off for ever
            self._timer.start()

    def save(self) -> None:
        self._wanted = self._drafts()
        self.jobs.add(Job(tr("Autosave"), lambda _: self._write()))

    def save_now(self) -> bool:
        """Write any unwritten drafts at once, and return whether there is unsaved work."""
        if self._timer.isActive():
            self._timer.stop()
            self._wanted = self._drafts()
        self._write()
        return any(self._wanted)

    def take_over(self, copy: RecoveryCopy) -> None:
        """Use a recovered copy as the script's copy, leaving it as it is until the next change."""
        with self._writing:
            self._copies[0].discard()
            self._copies, self._written = (copy, self._copies[1]), self._wanted

    def close(self) -> None:
        self._timer.stop()
        self.jobs.close()
        for copy in self._copies:
            copy.discard()

    def _write(self) -> None:
        """Write the latest drafts, so that a job that runs late cannot bring back older work."""
        with self._writing:
            if (wanted := self._wanted) is not self._written:
                for copy, draft in zip(self._copies, wanted, strict=True):
                    copy.write(draft) if draft else copy.discard()
                self._written = wanted
