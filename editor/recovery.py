"""Autosave: a copy of unsaved work, which outlives a crash or a kill."""

import secrets
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import platformdirs
from PySide6.QtCore import QLockFile

from engine.document.model import Document
from engine.document.project import SUFFIX, save_project
from engine.formats.files import explained, write_text


def recovery_folder() -> Path:
    return platformdirs.user_state_path("entona", appauthor=False) / "recovery"


@dataclass(frozen=True)
class RecoveryCopy:
    """Its lock is held for as long as the editor that writes it is running."""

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
        """The newest copy whose editor has gone, now locked for this one."""
        with suppress(OSError):
            paths = sorted(recovery_folder().glob(f"*{SUFFIX}"), key=lambda p: -p.stat().st_mtime)
            return next((copy for copy in map(cls.at, paths) if copy.lock.tryLock(0)), None)
        return None

    @property
    def origin(self) -> Path | None:
        """The project file that this is a newer version of."""
        with suppress(OSError, UnicodeError):
            name = self.path.with_suffix(".origin").read_text("utf-8")
            return Path(name) if name else None
        return None

    def write(self, document: Document, origin: Path | None) -> None:
        with explained(self.path, "write"):
            self.path.parent.mkdir(parents=True, exist_ok=True)
        if not self.lock.isLocked():
            self.lock.tryLock(0)
        write_text(self.path.with_suffix(".origin"), str(origin or ""))
        save_project(document, self.path)

    def discard(self) -> None:
        for path in (self.path, self.path.with_suffix(".origin")):
            with suppress(OSError):
                path.unlink()
        self.lock.unlock()
