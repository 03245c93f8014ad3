"""Reading transcripts again, to learn whether someone else has changed them."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.discovery import Entry, is_about_something_else, tables_in, tidy_text
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.transcript_table import TranscriptTable
from engine.formats.beside import places_of
from engine.formats.cache import stamp
from engine.formats.labels.sidecars import text_beside
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.errors import EntonaError


class StoredTranscript(NamedTuple):
    """What a recording's transcript says on disk, and its table if it is in one."""

    text: str
    table: TranscriptTable | None = None

    def agrees_with(self, text: str) -> bool:
        """Return whether it is `text`, as far as that can be read back, or is not stored at all."""
        return self.text in ("", tidy_text(text), tidy_text(parse_transcript(text).text))


class StoredTranscripts:
    """The transcripts of a corpus as they are now. A table is read again only if it has changed."""

    def __init__(self, recordings: Recordings) -> None:
        self._recordings = recordings
        self._names = tables_in(self._recordings)
        self._stamps: list[str] | None = None
        self._first_stamps = self._stamps_now()
        self._rows: dict[str, StoredTranscript] = {}  # by recording

    @property
    def tables(self) -> list[Path]:
        """The files that may be tables of transcripts."""
        return [self._recordings.folder / name for name in self._names]

    def of(self, entry: Entry) -> StoredTranscript:
        """Return an entry's transcript. One that is in no table or text file has no text."""
        if (stamps := self._stamps_now()) != self._stamps:
            self._rows, self._stamps = self._read_tables(), stamps
        return self._rows.get(entry.name) or _beside_audio(entry)

    def newer_text(self, entry: Entry) -> str:
        """Return an entry's transcript if it has changed. The entry must be younger than this."""
        if self._stamps_now() == self._first_stamps and _beside_audio(entry).agrees_with(
            entry.text
        ):
            return ""  # without reading the tables, which may be long
        stored = self.of(entry)
        return "" if stored.agrees_with(entry.text) else stored.text

    def _read_tables(self) -> dict[str, StoredTranscript]:
        found: dict[str, StoredTranscript] = {}
        for name in self._names:
            with suppress(EntonaError):  # so the corpus has no transcripts from it
                table = TranscriptTable(self._recordings, name)
                listed = [each for each, rows in table.rows_of.items() for _ in rows]
                if not is_about_something_else(name, listed, self._recordings, found):
                    for each, rows in table.rows_of.items():
                        found.setdefault(each, StoredTranscript(tidy_text(rows[0].text), table))
        return found

    def _stamps_now(self) -> list[str]:
        return [stamp(path) if path.is_file() else "" for path in self.tables]


def _beside_audio(entry: Entry) -> StoredTranscript:
    texts = (text_beside(place).text for place in places_of(entry.audio))
    return StoredTranscript(tidy_text(next(filter(None, texts), "")))
