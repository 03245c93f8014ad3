"""Undoing a replacement across a corpus, from the earlier versions that its files have kept.

Each replacement leaves a journal beside those versions, so that any user can undo it later.
"""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from msgspec import Struct

from engine.corpus.layouts.discovery import tidy_text
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.transcript_table import TranscriptTable
from engine.corpus.layouts.write_lock import write_lock
from engine.formats import versions
from engine.formats.files import explain_os_errors, read_bytes, relative
from engine.formats.json_files import JsonFormat
from engine.speech.errors import EntonaError, Message, Progress, ignore, with_progress

_MOST_JOURNALS = 20
_ABSENT = ""  # the checksum of a file that does not exist


class StoredFile(Struct):
    """A file's checksums. `after` is None if Entona was stopped before it could note it."""

    path: str
    before: str
    after: str | None = None
    rows: list[tuple[str, str, str]] = []  # of a table: each recording, old text and new text


class StoredJournal(Struct):
    title: str
    files: list[StoredFile]


_FORMAT = JsonFormat("replacement", 1, StoredJournal)


@dataclass
class Undone:
    """What an undo did. Files are named by their paths inside the corpus."""

    title: str
    restored: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)  # since the replacement, and so left alone

    @property
    def notices(self) -> list[Message]:
        return [
            Message("{name} has changed since, and is not undone.", name=n) for n in self.changed
        ]


class Journal:
    """Notes the files that a replacement writes. If its block raises, they are all put back."""

    def __init__(self, folder: Path, title: str, expected: Iterable[Path]) -> None:
        self._folder, self._title = folder, title
        self._expected = [self._as_it_is(path) for path in expected]
        self._written: dict[Path, StoredFile] = {}
        self._earlier = _journals(folder)
        number = int(self._earlier[-1].stem) + 1 if self._earlier else 1
        self._path = _folder_of(folder) / f"{number}.json"

    def __enter__(self) -> "Journal":
        # So that even a replacement that a crash cuts short can be undone.
        _FORMAT.write(self._path, StoredJournal(self._title, self._expected))
        return self

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        if error:
            self.roll_back(list(self._written))
        if self._written:
            _FORMAT.write(self._path, StoredJournal(self._title, list(self._written.values())))
        for path in self._earlier[: 1 - _MOST_JOURNALS] if self._written else [self._path]:
            _remove_journal(path)

    @contextmanager
    def recording(self, path: Path, rows: Iterable[tuple[str, str, str]] = ()) -> Iterator[None]:
        """Note whether the block changes a file, and for a table in which `rows`."""
        file = self._written.get(path) or self._as_it_is(path)
        try:
            yield
        finally:
            if (after := _checksum_of(path)) != file.before:
                self._written[path] = StoredFile(file.path, file.before, after, list(rows))

    def roll_back(self, paths: Iterable[Path]) -> None:
        for path in paths:
            if path in self._written and _undo(path, self._written[path]):
                del self._written[path]

    def _as_it_is(self, path: Path) -> StoredFile:
        return StoredFile(relative(path, self._folder), _checksum_of(path))


def last_replacement(folder: Path) -> StoredJournal:
    """Return the journal of the replacement that `undo_replacement` would undo."""
    if not (journals := _journals(folder)):
        raise EntonaError("{folder} has no replacement to undo.", folder=folder)
    journal = _FORMAT.read(journals[-1])
    if any(Path(file.path).anchor or ".." in Path(file.path).parts for file in journal.files):
        raise EntonaError("{path} names a file outside the corpus; delete it.", path=journals[-1])
    return journal


def undo_replacement(folder: Path, progress: Progress = ignore) -> Undone:
    """Give each file of the last replacement its earlier bytes, unless it has changed since.

    If this fails or is cancelled, another call goes on with the same replacement.
    """
    last_replacement(folder)  # a folder with none may not exist, or be read-only
    with write_lock(folder):
        journal = last_replacement(folder)
        undone = Undone(journal.title)
        for file in with_progress(journal.files, progress):
            path = folder / file.path
            if _checksum_of(path) != file.before:
                is_undone = _undo(path, file) or _undo_rows(folder, file)
                (undone.restored if is_undone else undone.changed).append(file.path)
        _remove_journal(_journals(folder)[-1])
    return undone


def _undo(path: Path, file: StoredFile) -> bool:
    """Put a file back and return True, unless it has changed since the replacement."""
    if file.after not in (None, _checksum_of(path)):
        return False
    if file.before == _ABSENT:
        with versions.keeping_version(path, Message("Undo")), explain_os_errors(path, "remove"):
            path.unlink()
        return True
    kept = versions.versions_of(path)[::-1]
    for version in kept if file.after else kept[:1]:
        if _checksum(version.content()) == file.before:
            versions.restore([version])
            return True
    return False


def _undo_rows(folder: Path, file: StoredFile) -> bool:
    """In a table that has changed since, put back the rows that have not. Return if all were."""
    if not (file.rows and (folder / file.path).is_file()):
        return False
    table = TranscriptTable(Recordings(folder), PurePosixPath(file.path))
    now = {name: tidy_text(rows[0].text) for name, rows in table.rows_of.items()}
    if texts := {name: old for name, old, new in file.rows if now.get(name) == tidy_text(new)}:
        table.rewrite(texts)
    return all(name in texts or now.get(name) == old for name, old, _ in file.rows)


def _folder_of(folder: Path) -> Path:
    return folder / versions.FOLDER / "replacements"


def _journals(folder: Path) -> list[Path]:
    numbered = (path for path in _folder_of(folder).glob("*.json") if path.stem.isdecimal())
    return sorted(numbered, key=lambda path: int(path.stem))


def _remove_journal(path: Path) -> None:
    with explain_os_errors(path, "remove"):
        path.unlink()
    with suppress(OSError):  # only if they are empty
        path.parent.rmdir()
        path.parent.parent.rmdir()


def _checksum_of(path: Path) -> str:
    return _checksum(read_bytes(path)) if path.is_file() else _ABSENT


def _checksum(content: bytes) -> str:
    return hashlib.blake2b(content, digest_size=16).hexdigest()
