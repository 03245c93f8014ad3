"""Autosave: a copy of unsaved work, which outlives a crash or a kill."""

import os
import secrets
import threading
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import platformdirs
from PySide6.QtCore import QLockFile, QObject, QTimer
from PySide6.QtWidgets import QWidget

from editor.state.open_document import OpenDocument
from editor.ui import ask
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.document.model import Document
from engine.formats.files import explain_os_errors, replacing, write_text
from engine.project.project_file import SUFFIX, save_project

_DELAY = 1000  # ms


def recovery_folder() -> Path:
    return platformdirs.user_state_path("entona", appauthor=False) / "recovery"


class Draft(NamedTuple):
    """Unsaved work, the file that it came from, and the checksum that a project file had."""

    document: Document
    origin: Path | None
    checksum: str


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


def ask_to_recover(window: QWidget) -> list[RecoveryCopy]:
    """Ask about each copy that an editor left behind, and return those to be recovered."""
    wanted = []
    for copy in list(iter(RecoveryCopy.abandoned, None)):
        name = copy.origin.stem if copy.origin else tr("Untitled")
        detail = tr("Entona ended before your changes to “{name}” were saved.", name=name)
        answers = tr("Recover"), tr("Discard")
        answer = ask.choice(window, tr("Recover your work?"), detail, *answers, cancel=tr("Later"))
        if answer == tr("Recover"):
            wanted.append(copy)
        else:
            copy.discard() if answer else copy.lock.unlock()
    return wanted


class Autosaver(QObject):
    """Keeps a recovery copy of each of the open `documents` that is unsaved."""

    def __init__(self, parent: QObject, documents: list[OpenDocument]) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self, latest_only=True)
        self._documents = documents
        self._copies: dict[OpenDocument, RecoveryCopy] = {}
        self._wanted: dict[OpenDocument, Draft] = {}
        self._written = self._wanted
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
        return bool(self._wanted)

    def take_over(self, document: OpenDocument, copy: RecoveryCopy) -> None:
        """Keep the copy that an open document was recovered from as that document's own."""
        with self._writing:
            self._copies[document], self._wanted = copy, self._drafts()

    def close(self) -> None:
        self._timer.stop()
        self.jobs.close()
        for copy in self._copies.values():
            copy.discard()

    def _drafts(self) -> dict[OpenDocument, Draft]:
        return {
            each: Draft(each.labels.up_to_date(each.document), each.file, each.checksum)
            for each in self._documents
            if each.unsaved
        }

    def _write(self) -> None:
        """Write the latest drafts, so that a job that runs late cannot bring back older work."""
        with self._writing:
            if (wanted := self._wanted) is not self._written:
                for document in self._copies.keys() - wanted.keys():
                    self._copies.pop(document).discard()
                for document, draft in wanted.items():
                    self._copies.setdefault(document, RecoveryCopy.new()).write(draft)
                self._written = wanted
