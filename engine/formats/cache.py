"""What is slow to work out, kept in the user's cache folder. Deleting it is safe."""

import hashlib
import os
import pickle
import shutil
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

import platformdirs

from engine.formats.files import temporary_in

_UNUSED_FOR = 60 * 24 * 3600  # seconds, after which a folder's cache is deleted


def cache_root(kind: str = "voices") -> Path:
    return platformdirs.user_cache_path("entona", appauthor=False) / kind


def cache_of(folder: Path, kind: str = "voices") -> Path:
    """The folder may not exist, or be writable: nothing depends on it but speed."""
    return _opened(cache_root(kind) / digest(str(folder)))


def digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()


def stamp(path: Path) -> str:
    """Changes when the file does."""
    status = path.stat()
    return digest(f"{status.st_size} {status.st_mtime_ns} {status.st_ino}")


def keep(path: Path, data: bytes | memoryview) -> None:
    """Replaces the files whose names differ from this one's only in their last part, a `stamp`."""
    with suppress(OSError):
        for stale in path.parent.glob(f"{path.stem}.*"):
            stale.unlink()
    _write(path, data)


def remember(path: Path, key: str, value: object) -> None:
    """Pickled, as a cache is the user's own and is never swapped as voices and projects are."""
    _write(path, key.encode() + pickle.dumps(value))


def recall(path: Path, key: str) -> Any:
    """What was remembered under this key; None if nothing was, or it is damaged."""
    with suppress(Exception):
        if (data := path.read_bytes()).startswith(key.encode()):
            return pickle.loads(data[len(key) :])
    return None


def _write(path: Path, data: bytes | memoryview) -> None:
    temporary = temporary_in(path.parent)
    with suppress(OSError):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            temporary.write_bytes(data)
            temporary.replace(path)
        finally:
            temporary.unlink(missing_ok=True)


@lru_cache(16)
def _opened(folder: Path) -> Path:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
        for other in folder.parent.iterdir():
            if time.time() - other.stat().st_mtime > _UNUSED_FOR:
                shutil.rmtree(other)
    return folder
