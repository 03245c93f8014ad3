"""Keeping the earlier versions of the label files and transcripts that Entona rewrites.

Each version is a zip archive in a hidden folder beside the file, so that it travels with the
corpus, needs no index that two writers could spoil, and is not found by a search for *.TextGrid.
"""

import getpass
import glob
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from engine.formats.files import MAX_TEXT_BYTES, explain_os_errors, read_bytes, replacing
from engine.formats.inputs import untracked
from engine.speech.errors import EntonaError, Message, shorten

FOLDER = ".entona-versions"
MOST_VERSIONS = 50  # of each file; the first is always among them
_OLD = ".old"  # ends the name of the folder that has one file's versions
_ARCHIVE_NAME = "%Y%m%dT%H%M%S.%fZ.zip"
_DAMAGE = zipfile.BadZipFile, zlib.error, IndexError, EOFError, RuntimeError, ValueError
_LONGEST_REASON = 1000  # characters


class Version(NamedTuple):
    """What the file at `path` held until the time `replaced`, when `user` rewrote it."""

    path: Path
    archive: Path
    replaced: datetime
    user: str
    reason: str

    def content(self) -> bytes:
        try:
            with explain_os_errors(self.archive, "read"), zipfile.ZipFile(self.archive) as archive:
                if (member := archive.infolist()[0]).file_size <= MAX_TEXT_BYTES:
                    return archive.read(member)
        except _DAMAGE:
            pass
        raise EntonaError("The version {path} is damaged; choose another.", path=self.archive)


@contextmanager
def keeping_version(path: Path, reason: str) -> Iterator[Version | None]:
    """Keep a file's bytes while the block rewrites it, and yield that version if the file exists.

    The version is stored first, so a file whose bytes cannot be kept is not rewritten. It is
    dropped again if the block leaves the file as it was.
    """
    if not path.is_file():
        yield None
        return
    before = read_bytes(path)
    version = _store(path, before, reason)
    try:
        with untracked():  # this saves a file back, and is no output that might replace an input
            yield version
    finally:
        with suppress(OSError, EntonaError):
            is_unchanged = path.is_file() and read_bytes(path) == before
            for archive in [version.archive] if is_unchanged else _surplus(path):
                archive.unlink()
            version.archive.parent.rmdir()  # only if it is empty
            version.archive.parent.parent.rmdir()


def versions_of(path: Path) -> list[Version]:
    """Return a file's earlier versions, the oldest first."""
    return [Version(path, archive, time, *_note_in(archive)) for time, archive in _archives(path)]


def files_with_versions(folder: Path, stem: str = "") -> list[Path]:
    """Return a folder's files that have versions, or those with this stem. Some may have gone."""
    pattern = f"{glob.escape(stem)}.*{_OLD}" if stem else f"*{_OLD}"
    files = (folder / each.stem for each in (folder / FOLDER).glob(pattern))
    return sorted(file for file in files if stem in ("", file.stem))


def versions_before(paths: Iterable[Path], time: datetime) -> list[Version]:
    """Return what each file held just before `time`, for those that were rewritten since."""
    later = ([each for each in versions_of(path) if each.replaced >= time] for path in paths)
    return [versions[0] for versions in later if versions]


def restore(versions: Iterable[Version]) -> None:
    """Give files their earlier bytes. What they hold now becomes a version in its turn."""
    contents = [(version.path, version.content()) for version in versions]
    for path, content in contents:
        with keeping_version(path, Message("Restore")), replacing(path) as temporary:
            temporary.write_bytes(content)


def _folder_of(path: Path) -> Path:
    real = path.resolve()
    return real.parent / FOLDER / (real.name + _OLD)


def _archives(path: Path) -> list[tuple[datetime, Path]]:
    found = []
    for archive in _folder_of(path).glob("*.zip"):
        with suppress(ValueError):
            time = datetime.strptime(archive.name, _ARCHIVE_NAME).replace(tzinfo=UTC)
            found.append((time, archive))
    return sorted(found)


def _surplus(path: Path) -> list[Path]:
    return [archive for _, archive in _archives(path)[1 : 1 - MOST_VERSIONS]]


def _store(path: Path, content: bytes, reason: str) -> Version:
    # A coarse clock, or another computer's, must not put this version before an earlier one.
    earliest = (time + datetime.resolution for time, _ in _archives(path)[-1:])
    time = max([datetime.now(UTC), *earliest])
    target = _folder_of(path) / time.strftime(_ARCHIVE_NAME)
    version = Version(path, target, time, _user(), shorten(reason, _LONGEST_REASON))
    with replacing(target) as temporary, zipfile.ZipFile(temporary, "w") as archive:
        name = path.name.encode(errors="replace").decode()
        archive.writestr(name, content, zipfile.ZIP_DEFLATED, compresslevel=1)
        archive.comment = f"{version.user}\n{version.reason}".encode(errors="replace")
    return version


def _note_in(archive: Path) -> tuple[str, str]:
    """Return the user and the reason that an archive's comment gives."""
    try:
        with zipfile.ZipFile(archive) as opened:
            user, _, reason = opened.comment.decode(errors="replace").partition("\n")
    except (OSError, *_DAMAGE):
        return "", ""  # reading its content names the fault
    return user, reason


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):  # an account with no name, as in a container
        return ""
