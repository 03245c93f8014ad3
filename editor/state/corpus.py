"""An open corpus: its files, and all that is known of each so far."""

import math
import os
import posixpath
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from editor.ui.translation import tr
from engine.corpus.checks.problems import Kind, Problem, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.corpus.corpus_alphabet import corpus_alphabet
from engine.corpus.layouts.discovery import Entry, Skipped, survey
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.status import Review, Status, file_key, key_of, read_reviews
from engine.corpus.layouts.stored_transcripts import StoredTranscripts
from engine.corpus.search.index import SearchIndex, Source
from engine.corpus.search.tiers import Tiers
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Notify
from engine.synthesis.unit_selection.voice.store import is_bundled
from engine.text.language import Language, list_languages

_NUMBER = re.compile(r"\d+")


@dataclass(eq=False)
class File:
    """A file of a corpus. `problems` is None until it is checked; `version` counts its saves.

    If it lacks audio or a transcript, no voice can use it and its entry has no text.
    """

    key: str
    entry: Entry
    has_audio: bool = True
    review: Review = field(default_factory=Review)
    aligned: Tiers = ()  # its words and phones as the check found them
    problems: Sequence[Problem] | None = None
    seconds: float = math.nan
    version: int = 0

    @property
    def errors(self) -> int:
        return sum(problem.severity is Severity.ERROR for problem in self.problems or ())


class Contents(NamedTuple):
    """The files, check thresholds and alphabet that are read from a corpus folder."""

    files: dict[str, File]  # by key
    thresholds: Thresholds
    alphabet: Alphabet
    transcripts: StoredTranscripts


def read_contents(folder: Path, notify: Notify) -> Contents:
    """List a corpus's files without opening them. Damaged settings are reported and left alone."""
    recordings = Recordings(folder)
    transcripts = StoredTranscripts(recordings)
    entries, skipped = survey(folder, notify, recordings)
    if not entries and not any(each.audio for each in skipped):
        raise EntonaError(
            tr("{folder} has no recordings; open the folder that holds them.", folder=folder)
        )
    reviews, thresholds = {}, Thresholds()
    try:
        reviews = read_reviews(folder)
    except EntonaError as error:
        notify(tr("Every file is shown as new. {error}", error=error))
    try:
        thresholds = Thresholds.read(folder)
    except EntonaError as error:
        notify(tr("The usual thresholds are used. {error}", error=error))
    files = [File(key_of(entry.name + entry.audio.suffix), entry) for entry in entries]
    files += (_lacking(folder, each) for each in skipped)
    for file in files:
        file.review = reviews.get(file.key, file.review)
    files.sort(key=lambda file: _NUMBER.sub(lambda n: n[0].zfill(12), file.key.casefold()))
    alphabet = corpus_alphabet(folder, entries, notify)
    return Contents({file.key: file for file in files}, thresholds, alphabet, transcripts)


class Corpus:
    """An open corpus. Its `files` are in natural order of their names, with 9 before 10."""

    def __init__(self, folder: Path, language: Language, contents: Contents) -> None:
        self.folder, self.language = folder, language
        self.files, self.thresholds, self.alphabet, self.transcripts = contents
        self.index = SearchIndex(folder, self.alphabet)

    @cached_property
    def language_name(self) -> str:
        names = {each.code: tr(each.name) for each in list_languages()}
        return names.get(self.language.code, self.language.code)

    @property
    def is_writable(self) -> bool:
        return is_writable(self.folder)

    @cached_property
    def _shared_folders(self) -> str:
        names = (file.entry.name for file in self.files.values() if file.has_audio)
        return posixpath.commonpath(list({name.rpartition("/")[0] for name in names})) + "/"

    def short(self, name: str) -> str:
        """Return a recording's name without the folders that all the recordings share."""
        return name.removeprefix(self._shared_folders)

    def shown_alphabet(self, preferred: Alphabet) -> Alphabet:
        """Return the corpus's alphabet, or the user's `preferred` one in place of IPA."""
        return preferred if self.alphabet == IPA else self.alphabet

    def writable_folder(self) -> Path:
        if not self.is_writable:
            raise EntonaError(tr("{folder} is read-only; work on a copy.", folder=self.folder))
        return self.folder

    def wanted_entries(self) -> list[Entry]:
        """Return the entries that a voice is built from: those with a text and not excluded."""
        files = (f for f in self.files.values() if f.review.status is not Status.EXCLUDED)
        return [file.entry for file in files if file.entry.text]

    def search_sources(self) -> dict[str, Source]:
        files = (file for file in self.files.values() if file.has_audio)
        return {file.key: Source(file.entry, file.aligned, file.version) for file in files}

    def file_named(self, name: str) -> File | None:
        return next((file for file in self.files.values() if file.entry.name == name), None)

    def file_at(self, audio: Path) -> File | None:
        """Return the file whose audio is at this resolved path, if it is in the corpus."""
        if audio.is_relative_to(self.folder):
            return self.files.get(file_key(self.folder, audio))
        return None


def is_writable(folder: Path) -> bool:
    return os.access(folder, os.W_OK) and not is_bundled(folder)


def _lacking(folder: Path, skipped: Skipped) -> File:
    key = file_key(folder, skipped.audio) if skipped.audio else skipped.name
    entry = Entry(skipped.name, skipped.audio or folder, "")
    problem = Problem(key, 0.0, Kind.MISSING, Severity.ERROR, skipped.reason)
    return File(key, entry, skipped.audio is not None, problems=[problem])
