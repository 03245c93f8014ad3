"""What is slow to work out from a voice, kept in the user's cache folder. Deleting it is safe."""

import hashlib
import os
import secrets
import shutil
import time
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

import platformdirs

_UNUSED_FOR = 60 * 24 * 3600  # seconds, after which a voice's cache is deleted


def cache_root() -> Path:
    return platformdirs.user_cache_path("entona", appauthor=False) / "voices"


def cache_of(voice: Path) -> Path:
    """The folder may not exist, or be writable: nothing depends on it but speed."""
    return _opened(cache_root() / digest(str(voice)))


def digest(text: str) -> str:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=8).hexdigest()


def stamp(path: Path) -> str:
    """Changes when the file does."""
    status = path.stat()
    return digest(f"{status.st_size} {status.st_mtime_ns}")


def keep(path: Path, data: bytes | memoryview) -> None:
    """Replaces the files whose names differ from this one's only in their last part, a `stamp`."""
    temporary = path.with_name(f"{secrets.token_hex(6)}.tmp")
    with suppress(OSError):
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            temporary.write_bytes(data)
            for stale in path.parent.glob(f"{path.stem}.*"):
                stale.unlink()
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
