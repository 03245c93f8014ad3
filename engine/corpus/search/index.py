"""The searchable tiers of all the recordings of a corpus."""

import time
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.discovery import Entry
from engine.corpus.search.query import Query
from engine.corpus.search.tiers import Tiers, combined, tiers_in
from engine.formats.beside import paths_beside, places_of
from engine.formats.cache import cache_of, load_value, stamp, store_value
from engine.formats.labels.sidecars import LABEL_SUFFIXES, SidecarFiles, read_sidecars
from engine.speech.alphabets import Alphabet
from engine.speech.errors import Notify, Progress, SkippedNotice, ignore, with_progress

_CACHE_VERSION = "1"
_TRUST = 0.005  # seconds for each recording, until the files are looked at again
_FEW = 20  # recordings, whose files are read sooner than the cache of all


class Source(NamedTuple):
    """A recording to search, and any tiers that the aligner has found for it.

    A change of `version` says that its label files must be read again.
    """

    entry: Entry
    aligned: Tiers = ()
    version: int = 0


class StoredTiers(NamedTuple):
    """The tiers in a recording's label files, the files' `fingerprint`, and why any were unread."""

    fingerprint: tuple[str, ...]
    tiers: Tiers
    notices: tuple[str, ...]


class _Combined(NamedTuple):
    source: Source
    own: Tiers
    tiers: Tiers


class SearchIndex:
    """Keeps the tiers of each recording for the next search, and reads files that have changed."""

    def __init__(self, folder: Path, alphabet: Alphabet) -> None:
        self._folder, self._alphabet = folder, alphabet
        self.stored: dict[str, StoredTiers] = {}
        self._combined: dict[str, _Combined] = {}
        self._trusted_until = 0.0

    def tiers(
        self, sources: Mapping[str, Source], notify: Notify, progress: Progress = ignore
    ) -> dict[str, Tiers]:
        """Return the tiers of each source, under its key."""
        known = self._combined
        is_due = time.monotonic() > self._trusted_until
        unread = [
            key
            for key, source in sources.items()
            if is_due or key not in known or known[key].source.version != source.version
        ]
        self._read({key: sources[key].entry for key in unread}, notify, progress)
        for key, source in sources.items():
            own = self.stored[key].tiers
            if key not in known or known[key][:2] != (source, own):
                tiers = combined(own, source.aligned, source.entry.text, self._alphabet)
                known[key] = _Combined(source, own, tiers)
        if is_due:
            self._trusted_until = time.monotonic() + _TRUST * len(sources)
        return {key: known[key].tiers for key in sources}

    def needs_aligner(self, key: str, query: Query) -> bool:
        """Return whether a query asks for phones, stress or times that a recording still lacks."""
        if key not in self._combined:
            return False
        source, _, tiers = self._combined[key]
        return bool(source.entry.text) and not source.aligned and query.needs_more_than(tiers)

    def _read(self, entries: dict[str, Entry], notify: Notify, progress: Progress) -> None:
        path = cache_of(self._folder.absolute(), "corpora") / "tiers"
        if len(entries.keys() - self.stored.keys()) > _FEW:
            self.stored = (load_value(path, _CACHE_VERSION) or {}) | self.stored
        fresh = 0
        for key in with_progress(list(entries), progress):
            audio = entries[key].audio
            current = fingerprint(audio)  # first, so that a change while reading is a later one
            if key not in self.stored or self.stored[key].fingerprint != current:
                notices: list[str] = []
                tiers = tiers_in(label_files(audio, notices.append).tiers, stored=True)
                skipped = tuple(each for each in notices if isinstance(each, SkippedNotice))
                self.stored[key], fresh = StoredTiers(current, tiers, skipped), fresh + 1
            elif key in self._combined:
                continue  # its notices have been given
            for notice in self.stored[key].notices:
                notify(notice)
        if fresh > _FEW:
            store_value(path, _CACHE_VERSION, self.stored)


def label_files(audio: Path, notify: Notify) -> SidecarFiles:
    return read_sidecars(searched_paths(audio), audio, notify)


def fingerprint(audio: Path) -> tuple[str, ...]:
    """Return a value that changes when any of a recording's label files or text files does."""
    stamps = []
    for path in searched_paths(audio):
        with suppress(OSError):  # it has just gone
            stamps.append(f"{path.suffix} {stamp(path)}")
    return tuple(stamps)


def searched_paths(audio: Path) -> list[Path]:
    """Return the files that may hold a recording's labels or its own transcript."""
    return [path for at in places_of(audio) for path in paths_beside(at, ".txt", *LABEL_SUFFIXES)]
