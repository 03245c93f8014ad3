"""Updating a voice's folder so that it is valid at every moment, even while it is loaded.

New files are made in a hidden folder and then moved in. None of them counts until the manifest,
which comes last, names it.
"""

import filecmp
import shutil
import sqlite3
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

from engine.formats import kinds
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
        is_ours = _has_manifest(voice) or (voice / _STAGING).is_dir()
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


def _has_manifest(voice: Path) -> bool:
    """Tell whether a folder has a voice's manifest, or a damaged one beside a voice's index."""
    if not (voice / MANIFEST).is_file():
        return False
    is_own = kinds.kind_in(voice / MANIFEST) == kinds.ENTONA_DATA.of("voice")
    return is_own or any(voice.glob("index-*/units.npy")) or (voice / "units.npy").is_file()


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


@contextmanager
def staged_anew(voice: Path) -> Iterator[Path]:
    """Yield an empty folder that takes the voice's place if the block succeeds.

    Nothing of the old voice is kept, so projects that name its units must choose others.
    """
    with explain_os_errors(voice, "write"):
        voice.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".entona-", dir=voice.parent) as scratch:
            new, old = Path(scratch, "new").resolve(), Path(scratch, "old")
            new.mkdir()
            yield new
            if voice.exists():
                voice.rename(old)
            try:
                new.rename(voice)
            except BaseException:
                if old.exists():
                    old.rename(voice)
                raise


def check_outside(voice: Path, sources: Iterable[Path]) -> None:
    """Raise if replacing a voice would delete one of the files that the new one is made from."""
    folder = voice.resolve()
    for path in sources:
        if path.resolve().is_relative_to(folder):
            raise EntonaError(
                "{path} is inside {voice}, and would be deleted with it; move it out first.",
                path=path,
                voice=voice,
            )


def _move_in(staging: Path, voice: Path) -> None:
    files = [path for path in staging.rglob("*") if path.is_file()]
    files.sort(key=lambda path: path == staging / MANIFEST)
    targets = [inside(voice, str(path.relative_to(staging))) for path in files]
    for path, target in zip(files, targets, strict=True):
        # Windows cannot replace an array that is in use.
        if not (target.is_file() and filecmp.cmp(path, target, shallow=False)):
            target.parent.mkdir(parents=True, exist_ok=True)
            move_over(path, target)
