"""Updating a voice's folder so that it is valid at every moment, even while it is loaded.

New files are made in a hidden folder and then moved in. None of them counts until the manifest,
which comes last, names it.
"""

import filecmp
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from engine.formats.cache import cache_of
from engine.formats.files import explain_os_errors, move_over
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.sounds import inside
from engine.synthesis.unit_selection.voice.store import MANIFEST, remove_old_indexes

_STAGING = ".entona-build"


@contextmanager
def claimed(voice: Path) -> Iterator[None]:
    """Lock a voice's folder, refusing one that holds other files or is being built already."""
    with explain_os_errors(voice, "write"):
        is_ours = (voice / MANIFEST).is_file() or (voice / _STAGING).is_dir()
        if voice.exists() and not is_ours and any(voice.iterdir()):
            raise EntonaError(
                "{voice} holds other files; build the voice into a new folder.", voice=voice
            )
    with ExitStack() as held:
        try:  # SQLite's lock works on every system, and ends with a process that is killed
            lock = held.enter_context(closing(sqlite3.connect(cache_of(voice) / "lock", timeout=0)))
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise EntonaError(
                    "{voice} is being built already; wait for that.", voice=voice
                ) from error
        if (voice / MANIFEST).is_file():
            shutil.rmtree(voice / _STAGING, ignore_errors=True)  # of a build that was killed
        yield


@contextmanager
def staged(voice: Path) -> Iterator[Path]:
    """Yield a temporary folder whose files move into the voice if the block succeeds."""
    staging = voice / _STAGING
    made = [folder for folder in (voice, *voice.parents) if not folder.exists()]
    try:
        with explain_os_errors(voice, "write"):
            shutil.rmtree(staging, ignore_errors=True)
            staging.mkdir(parents=True)
            yield staging
            _move_in(staging, voice)
        remove_old_indexes(voice)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
        with suppress(OSError):
            for folder in made:
                folder.rmdir()


def _move_in(staging: Path, voice: Path) -> None:
    files = [path for path in staging.rglob("*") if path.is_file()]
    files.sort(key=lambda path: path == staging / MANIFEST)
    targets = [inside(voice, str(path.relative_to(staging))) for path in files]
    for path, target in zip(files, targets, strict=True):
        # Windows cannot replace an array that is in use.
        if not (target.is_file() and filecmp.cmp(path, target, shallow=False)):
            target.parent.mkdir(parents=True, exist_ok=True)
            move_over(path, target)
