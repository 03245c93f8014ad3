"""The disk cache for results that are slow to compute. Deleting it is safe."""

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
    """Return the cache folder for `folder`. It may be missing or read-only, at a cost in speed."""
    return _prepare_folder(cache_root(kind) / digest(str(folder)))


def digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()


def stamp(path: Path) -> str:
    """Return a short fingerprint that changes when the file does."""
    status = path.stat()
    return digest(f"{status.st_size} {status.st_mtime_ns} {status.st_ino}")


def write_stamped(path: Path, data: bytes | memoryview) -> None:
    """Write a cache file whose suffix is a `stamp`, and delete its versions with other stamps."""
    with suppress(OSError):
        for stale in path.parent.glob(f"{path.stem}.*"):
            stale.unlink()
    _write(path, data)


def store_value(path: Path, key: str, value: object) -> None:
    """Cache a value under a key. Pickle is safe here, as a cache is never shared with others."""
    _write(path, key.encode() + pickle.dumps(value))


def load_value(path: Path, key: str) -> Any:
    """Return the value that `store_value` wrote under this key; None if missing or damaged."""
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
def _prepare_folder(folder: Path) -> Path:
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        os.utime(folder)
        for other in folder.parent.iterdir():
            if time.time() - other.stat().st_mtime > _UNUSED_FOR:
                shutil.rmtree(other)
    return folder
