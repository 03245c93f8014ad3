"""The lock that makes the writers of one corpus take turns, even on different computers."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from engine.formats.files import explain_os_errors
from engine.speech.errors import EntonaError

LOCK_FILE = ".entona.lock"
_PATIENCE = 20.0  # seconds


@contextmanager
def write_lock(folder: Path) -> Iterator[None]:
    """Keep other Entona writers out while a file is read, changed and written. It may be nested."""
    from filelock import SoftFileLock, Timeout

    # Unlike the system's locks, a file's existence is seen on every kind of network drive.
    path = folder.resolve() / LOCK_FILE
    lock = SoftFileLock(path, is_singleton=True)
    with explain_os_errors(folder, "write"):
        try:
            lock.acquire(timeout=_PATIENCE)
        except Timeout as error:
            raise EntonaError(
                "Another Entona is writing to this corpus; try again, or if none is running, "
                "delete {path}.",
                path=path,
            ) from error
    try:
        yield
    finally:
        lock.release()
