"""Replacing the hits of a search in a corpus's label files and transcripts."""

from collections import defaultdict
from collections.abc import Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.discovery import text_of_labels
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.stored_transcripts import StoredTranscript, StoredTranscripts
from engine.corpus.layouts.transcript_saving import (
    TranscriptConflictError,
    save_beside_audio,
    text_file_for,
)
from engine.corpus.layouts.transcript_table import TranscriptTable
from engine.corpus.layouts.write_lock import write_lock
from engine.corpus.search.corpus_search import Found, hit_data
from engine.corpus.search.index import fingerprint, label_files, searched_paths
from engine.corpus.search.matching import Hit
from engine.corpus.search.new_labels import relabelled_tiers, transcript_after, with_tiers
from engine.corpus.search.tiers import Kind, SearchTier
from engine.corpus.search.undoing import Journal
from engine.corpus.search.words import bare_words
from engine.formats.labels.annotations import rate_of
from engine.formats.labels.relabelling import relabel_file
from engine.formats.versions import keeping_version
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, with_progress
from engine.speech.tiers import Labels

_REASON = Message("Replace in the corpus")


class Change(NamedTuple):
    """A hit of one label, and what that label is to become."""

    hit: Hit
    new: str

    @property
    def old(self) -> str:
        return self.hit.tier.labels[self.hit.first]

    def as_data(self) -> dict[str, str | float | None]:
        return {**hit_data(self.hit), "new": self.new}


@dataclass
class Outcome:
    """The changes that were made, and for each recording that was left as it was, the reason."""

    made: list[Change] = field(default_factory=list)
    refused: dict[str, EntonaError] = field(default_factory=dict)

    @property
    def notices(self) -> list[Message]:
        pairs = self.refused.items()
        return [Message("{name} was left as it is. {error}", name=k, error=e) for k, e in pairs]


def changes_for(found: Found, new: str, notify: Notify) -> list[Change]:
    """Return what replacing each hit with `new` would change. Nothing is written."""
    sequence = found.query.sequence
    term, *others = filter(None, (sequence.terms[index] for index in sequence.target))
    if others:
        raise EntonaError("Put brackets around the one label to replace, as in “the [rain]”.")
    stored = [h for h in found.hits if h.tier.position is not None or h.tier.kind is Kind.WORDS]
    if len(stored) < len(found.hits):
        notify(
            Message(
                "{count:,} of the hits are left out, as their phones are in no label file yet.",
                count=len(found.hits) - len(stored),
            )
        )
    changes = (Change(h, term.replaced(h.tier.labels[h.first], h.tier, new)) for h in stored)
    return [change for change in changes if change.new != change.old]


def apply_changes(
    found: Found, changes: Sequence[Change], new: str, notify: Notify, progress: Progress = ignore
) -> Outcome:
    """Write the changes that `new` makes, as one step to undo. If cancelled, put everything back.

    A recording gets all its changes or none. It gets none if its files changed after the search.
    """
    by_file = defaultdict[str, list[Change]](list)
    for change in changes:
        by_file[change.hit.file].append(change)
    if not changes:
        return Outcome()
    entries = [found.entries[key] for key in by_file]
    with write_lock(found.folder):
        stored = StoredTranscripts(Recordings(found.folder))
        expected = set(stored.tables)
        expected.update(path for entry in entries for path in searched_paths(entry.audio))
        with Journal(found.folder, f"{found.text.strip()} → {new}", sorted(expected)) as journal:
            writer = _Writer(found, stored, journal, notify)
            for key in with_progress(list(by_file), progress):
                writer.write(key, by_file[key])
            writer.write_tables()
    return Outcome([c for c in changes if c.hit.file not in writer.refused], writer.refused)


class _Writer:
    """Writes one recording after another, and then each table of transcripts once."""

    def __init__(
        self, found: Found, stored: StoredTranscripts, journal: Journal, notify: Notify
    ) -> None:
        self._found, self._stored, self._journal, self._notify = found, stored, journal, notify
        self._paths = defaultdict[str, list[Path]](list)  # those written, by recording
        self._for_tables: dict[str, str] = {}  # new texts, by recording
        self.refused: dict[str, EntonaError] = {}

    def write(self, key: str, changes: list[Change]) -> None:
        try:
            self._write(key, changes)
        except EntonaError as error:
            self._refuse(key, error)

    def write_tables(self) -> None:
        entries, by_table = self._found.entries, defaultdict[TranscriptTable, dict[str, str]](dict)
        for key, text in self._for_tables.items():
            stored = self._stored.of(entries[key])  # again, as a spreadsheet heeds no lock
            if stored.table and stored.agrees_with(entries[key].text):
                by_table[stored.table][key] = text
            else:
                self._refuse(key, TranscriptConflictError(entries[key], stored.text))
        for table, texts in by_table.items():
            rows = [(entries[key].name, entries[key].text, texts[key]) for key in texts]
            try:
                with self._journal.recording(table.path, rows):
                    table.rewrite({name: new for name, _, new in rows})
            except EntonaError as error:
                for key in texts:
                    self._refuse(key, error)

    def _write(self, key: str, changes: list[Change]) -> None:
        entry = self._found.entries[key]
        files = label_files(entry.audio, ignore)
        if fingerprint(entry.audio) != self._found.stored[key].fingerprint:
            raise EntonaError("Its files have changed since the preview.")
        by_tier = defaultdict[SearchTier, dict[int, str]](dict)
        for change in changes:
            by_tier[change.hit.tier][change.hit.first] = change.new
        old = files.tiers
        relabelled = relabelled_tiers(old, by_tier)
        text = transcript_after(entry.text, old, by_tier)
        stored = self._stored.of(entry) if text != entry.text else None
        if stored and not stored.agrees_with(entry.text):
            raise TranscriptConflictError(entry, stored.text)
        for file in (file for file in files.labels if relabelled.keys() & set(file.labels.tiers)):
            with self._writing(key, file.path), keeping_version(file.path, _REASON):
                new = with_tiers(file.labels, relabelled)
                relabel_file(file, new, self._notify, rate=rate_of(entry.audio))
        if stored:
            self._write_transcript(key, text, stored, with_tiers(old, relabelled))

    def _write_transcript(
        self, key: str, text: str, stored: StoredTranscript, labels: Labels
    ) -> None:
        audio = self._found.entries[key].audio
        if stored.table:
            self._for_tables[key] = text
        elif stored.text or bare_words(text_of_labels(labels)) != bare_words(text):
            with self._writing(key, text_file_for(audio)):
                save_beside_audio(audio, text)

    def _writing(self, key: str, path: Path) -> AbstractContextManager[None]:
        self._paths[key].append(path)
        return self._journal.recording(path)

    def _refuse(self, key: str, error: EntonaError) -> None:
        self.refused[key] = error
        self._journal.roll_back(self._paths[key])
