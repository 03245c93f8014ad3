"""The review status and note of each file of a corpus, kept in a table in its folder."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterator, Mapping
from enum import Enum
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.write_lock import write_lock
from engine.formats.files import read_text
from engine.formats.tables import write_csv
from engine.speech.errors import EntonaError, shorten

STATUS_FILE = "entona-status.csv"
_COLUMNS = ("file", "status", "note")
_SEPARATORS = ",;\t|"


class Status(Enum):
    """How far a recording has come in review."""

    NEW = "new"
    CHECKED = "checked"
    FLAGGED = "flagged"
    EXCLUDED = "excluded"


class Review(NamedTuple):
    """The status and note that a person gave a recording."""

    status: Status = Status.NEW
    note: str = ""

    def noting(self, text: str) -> "Review":
        """Return this review with the rejected side of a conflict added to its note."""
        return self._replace(note=f"{self.note} [also: {text}]".lstrip()) if text else self

    def keeping(self, other: "Review") -> "Review":
        """Return this review, with a note of whatever `other` says differently."""
        status = other.status.value if other.status is not self.status else ""
        note = other.note if other.note != self.note else ""
        return self.noting(", ".join(filter(None, [status, note])))


class Conflict(NamedTuple):
    """Two reviews of one recording. The table was given `theirs.keeping(ours)`."""

    ours: Review
    theirs: Review


class SavedReviews(NamedTuple):
    """All the reviews in the table after saving, and the conflicts, both keyed by `file_key`."""

    reviews: dict[str, Review]
    conflicts: dict[str, Conflict]


def file_key(folder: Path, audio: Path) -> str:
    """Return a recording's key in the table. The suffix stops spreadsheets turning 001 into 1."""
    return key_of(audio.relative_to(folder).as_posix())


def read_reviews(folder: Path) -> dict[str, Review]:
    """Return the reviews, keyed by `file_key`. A file that is not listed is new."""
    return {row[0]: _review(row) for row in _Table.read(folder).rows}


def excluded_files(folder: Path) -> set[Path]:
    """Return the audio files that are marked as excluded, which a voice leaves out."""
    reviews = read_reviews(folder).items()
    return {folder / file for file, review in reviews if review.status is Status.EXCLUDED}


def save_reviews(
    folder: Path, changes: Mapping[str, Review], known: Mapping[str, Review] | None = None
) -> SavedReviews:
    """Update only these rows, as a spreadsheet or a colleague may have changed others meanwhile.

    `known` has the reviews that the changes were made to. A field that someone else has changed
    since then keeps their value; if it was changed here too, that is a conflict.
    """
    with write_lock(folder):
        table = _Table.read(folder)
        rows, conflicts = {row[0]: row for row in table.rows}, {}
        for file, review in changes.items():
            theirs = _review(rows[file]) if file in rows else Review()
            old = (known or {}).get(file, theirs)
            review, rival = _merged(old, theirs, review), _merged(old, review, theirs)
            if review != rival:
                conflicts[file] = Conflict(rival, review)
                review = review.keeping(rival)
            others = rows.get(file, [])[len(_COLUMNS) :]
            rows[file] = [file, review.status.value, review.note, *others]
        kept = (row for row in rows.values() if row[1] != Status.NEW.value or any(row[2:]))
        write_csv(folder / STATUS_FILE, [table.headings, *sorted(kept)], table.separator)
    return SavedReviews({file: _review(row) for file, row in rows.items()}, conflicts)


def _merged(old: Review, first: Review, second: Review) -> Review:
    """Combine two changes of a review. Where both changed a field, `first` counts."""
    return Review(
        second.status if first.status is old.status else first.status,
        second.note if first.note == old.note else first.note,
    )


def _review(row: list[str]) -> Review:
    return Review(Status(row[1]), row[2])


class _Table(NamedTuple):
    """The status table, with Entona's columns first and then any that the user has added."""

    headings: list[str]
    rows: list[list[str]]
    separator: str = ","

    @classmethod
    def read(cls, folder: Path) -> "_Table":
        path = folder / STATUS_FILE
        text = read_text(path) if path.is_file() else ""
        if not text.strip():
            return cls(list(_COLUMNS), [])
        for separator in _SEPARATORS:
            lines = _lines(path, text, separator)
            for _, cells in lines:  # a title may come first
                names = [cell.lower() for cell in cells]
                if "file" in names and "status" in names:
                    others = [i for i, name in enumerate(names) if name and name not in _COLUMNS]
                    order = [*(names.index(c) if c in names else -1 for c in _COLUMNS), *others]
                    rows = [_row(path, *line, order) for line in lines]
                    return cls([*_COLUMNS, *(cells[i] for i in others)], rows, separator)
        raise EntonaError(
            "{path} has no headings; make its first line “file,status,note”.", path=path
        )


def _lines(path: Path, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """Yield each row's line number and cells, refusing an open quote that swallows other rows."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    swallowed, line = re.compile(f"(?i)[{separator}](checked|flagged|excluded)[{separator}]"), 1
    try:
        for row in reader:
            if any(swallowed.search(cell.partition("\n")[2]) for cell in row):
                raise csv.Error
            cells = [re.sub(r"^'(?='*[=+@-])", "", cell.strip()) for cell in row]  # see `write_csv`
            if any(cells):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error as error:
        raise EntonaError(
            "{path}, line {line}: close the quotation mark.", path=path, line=line
        ) from error


def _row(path: Path, line: int, cells: list[str], order: list[int]) -> list[str]:
    file, status, *rest = (cells[i] if 0 <= i < len(cells) else "" for i in order)
    known = [each.value for each in Status]
    if status and status.lower() not in known:
        raise EntonaError(
            "{path}, line {line}: “{status}” is no status; use {known}.",
            path=path,
            line=line,
            status=shorten(status),
            known=", ".join(known),
        )
    return [key_of(file), status.lower() or Status.NEW.value, *rest]


def key_of(file: str) -> str:
    """Return the table's key for a path inside the corpus, however the system wrote it."""
    return unicodedata.normalize("NFC", file.replace("\\", "/").removeprefix("./"))
