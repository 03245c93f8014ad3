"""Finding the recordings of a folder, and the transcript and label files of each."""

import os
import re
import unicodedata
from collections.abc import Container, Iterator
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from engine.corpus import GENERAL
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.transcripts import TranscriptRow, read_transcripts
from engine.formats.beside import AUDIO_FOLDERS, paths_beside, places_of
from engine.formats.cache import cache_of, load_value, stamp, store_value
from engine.formats.files import explain_os_errors
from engine.formats.inputs import note_inputs, untracked
from engine.formats.labels.sidecars import (
    LABEL_SUFFIXES,
    MARK_SUFFIXES,
    TIMED_TEXT_SUFFIXES,
    read_sidecars,
    sidecar_paths,
    text_beside,
)
from engine.formats.labels.transcripts.utterance_tiers import transcript_of, utterance_tiers
from engine.speech.errors import EntonaError, Message, Notify, SkippedNotice, shorten
from engine.speech.tiers import IntervalTier, Labels

TABLE = "transcripts.tsv"
_TABLES = re.compile(
    r"(?!entona-).*\.(csv|tsv|psv|data|trans\.txt)|text|(metadata|transcript\w*|prompts)\.txt", re.I
)
_WORDS = re.compile(r"[^\W\d]{5}|[^\W\d] [^\W\d]")  # text that cannot be a phone label
_ELSEWHERE = Message("It is not among the folder's audio files; move or link it there.")
_TEXT_SUFFIXES = (".txt", *LABEL_SUFFIXES, *TIMED_TEXT_SUFFIXES)
_MOST_ROWS_EACH = 3
_USUAL_TABLES = (TABLE, "metadata.csv", "txt.done.data")


class Entry(NamedTuple):
    """A recording and its transcript. `name` is its path inside the corpus, without the suffix."""

    name: str
    audio: Path
    text: str
    domain: str = GENERAL


class Skipped(NamedTuple):
    """A recording, transcript or table row that could not become an entry, with the reason."""

    name: str
    reason: str
    audio: Path | None = None


def read_corpus(folder: Path, notify: Notify) -> list[Entry]:
    """Return a corpus's entries and report what was skipped. Raise an error if there are none."""
    entries, skipped = survey(folder, notify)
    for each in skipped:
        notify(SkippedNotice("Skipped {name}: {reason}", name=each.name, reason=each.reason))
    if not entries:
        raise EntonaError(
            "{folder} has no recordings with transcripts; put NAME.txt beside each audio file, or "
            "list them in {table}.",
            folder=folder,
            table=TABLE,
        )
    return entries


def survey(
    folder: Path, notify: Notify, recordings: Recordings | None = None
) -> tuple[list[Entry], list[Skipped]]:
    """Return the entries, first those listed in tables and then the rest, and what was skipped.

    A caller that has the folder's `recordings` already may give them, to save listing it again.
    """
    if folder.is_file():
        raise EntonaError(
            "{folder} is a file; give the folder that has the recordings.", folder=folder
        )
    if not folder.is_dir():
        raise EntonaError("There is no folder {folder}.", folder=folder)
    recordings = recordings or Recordings(folder)
    found: dict[str, Entry | Skipped] = {}
    for table in tables_in(recordings):
        for each in _table_entries(table, recordings, found, notify):
            found[each.name] = each
    unlisted = [n for n in recordings.audio if not isinstance(found.get(n), Entry)]
    if (folder / "voice.json").is_file() and found:
        # A voice also holds recordings, with their labels, that it no longer speaks with.
        unlisted = [name for name in unlisted if paths_beside(recordings.audio[name], ".txt")]
    found |= {each.name: each for each in _with_own_texts(unlisted, recordings, notify)}
    entries = [each for each in found.values() if isinstance(each, Entry)]
    return entries, [each for each in found.values() if isinstance(each, Skipped)]


def label_paths(entry: Entry) -> list[Path]:
    """Return the files that may hold an entry's labels and pitch marks, those beside it first."""
    suffixes = (*LABEL_SUFFIXES, *MARK_SUFFIXES)
    return [path for place in places_of(entry.audio) for path in paths_beside(place, *suffixes)]


def tables_in(recordings: Recordings) -> list[PurePosixPath]:
    """List the possible transcript tables: those with a usual name first, then the shallowest."""
    names = (file for file in recordings.others if _TABLES.fullmatch(file.rpartition("/")[2]))
    # A table with a recording's name holds measurements of that one.
    tables = [PurePosixPath(n) for n in names if n.rpartition(".")[0] not in recordings.audio]
    return sorted(
        tables, key=lambda path: (path.name.lower() not in _USUAL_TABLES, len(path.parts))
    )


def _table_entries(
    table: PurePosixPath, recordings: Recordings, found: dict[str, Entry | Skipped], notify: Notify
) -> Iterator[Entry | Skipped]:
    path, inside = recordings.folder / table, str(table.parent).removesuffix("/etc")
    named = partial(recordings.named, inside=inside)
    try:
        with untracked():  # it may turn out to be a report or a list of prompts
            rows = read_transcripts(path, lambda cell: bool(named(cell)), notify)
    except EntonaError as error:
        yield Skipped(str(table), error.message)
        return
    names = [named(row.file) for row in rows]
    if is_about_something_else(table, [each[0] for each in names if each], recordings, found):
        return
    note_inputs([path] if any(names) else [])
    lines: dict[str, TranscriptRow] = {}
    for row, matches in zip(rows, names, strict=True):
        place = f"line {row.line} of {table}"
        if not row.file:
            yield Skipped(place, Message("It needs a recording's name and its text."))
        elif not matches:
            is_elsewhere = os.path.isfile(path.parent / row.file)  # noqa: PTH113 (never raises)
            reason = _ELSEWHERE if is_elsewhere else Message("It has a transcript but no audio.")
            yield Skipped(shorten(row.file, 200), reason)
        elif len(matches) > 1:
            yield Skipped(
                place,
                Message(
                    "It could mean {first} or {second}; give the folder.",
                    first=matches[0],
                    second=matches[1],
                ),
            )
        elif (first := lines.setdefault(name := matches[0], row)).text != row.text:
            yield Skipped(
                place,
                Message(
                    "Line {line} gives {name} another text; delete one.", line=first.line, name=name
                ),
            )
        elif not isinstance(found.get(name), Entry):
            yield _entry(name, recordings.file_for(name, row.file), row.text, row.domain)


def is_about_something_else(
    table: PurePosixPath, names: list[str], recordings: Recordings, found: Container[str]
) -> bool:
    """Return whether a table holds other data: its files have texts already, or many rows each."""
    if table.name.lower() in _USUAL_TABLES or not names:
        return bool(found) and all(name in found for name in names)
    known = (name in found or paths_beside(recordings.audio[name], ".txt") for name in names)
    return len(names) > _MOST_ROWS_EACH * len(set(names)) or all(known)


def _entry(name: str, audio: Path, text: str, domain: str = "") -> Entry | Skipped:
    if (shown := name.encode(errors="replace").decode()) != name:
        return Skipped(shown, Message("Its name is in an old encoding; rename it."))
    if not text.strip():
        return Skipped(name, Message("It has no transcript."), audio)
    folders = (part for part in name.split("/")[:-1] if part.lower() not in AUDIO_FOLDERS)
    return Entry(name, audio, tidy_text(text), tidy_text(domain) or next(folders, GENERAL))


def tidy_text(text: str) -> str:
    """Return a text as an entry holds it: on one line, and in one Unicode form."""
    return unicodedata.normalize("NFC", " ".join(text.split()))


def _with_own_texts(
    names: list[str], recordings: Recordings, notify: Notify
) -> Iterator[Entry | Skipped]:
    """Yield entries from the recordings' own texts, cached because TextGrids are slow to read."""
    if not names:
        return
    cache = cache_of(recordings.folder.absolute(), "corpora") / "texts"
    known, texts = load_value(cache, "3") or {}, {}
    for name in names:
        audio = recordings.audio[name]
        try:
            files = [f for at in places_of(audio) for f in sidecar_paths(at, *_TEXT_SUFFIXES)]
            with explain_os_errors(audio, "read the transcript of"):
                key = (name, *((file.suffix, stamp(file)) for file in files))
            text, notices = texts[key] = known.get(key) or _own_text(audio, files)
        except EntonaError as error:
            yield Skipped(name, error.message, audio)
        else:
            for notice in notices:
                notify(notice)
            yield _entry(name, audio, text)
    if texts != known:
        store_value(cache, "3", texts)


def _own_text(audio: Path, files: list[Path]) -> tuple[str, list[str]]:
    """Return a recording's text, from its transcript or else its labels, and any notices."""
    notices: list[str] = []
    if text := next(filter(None, (text_beside(at).text for at in places_of(audio))), ""):
        return text, notices
    for file in read_sidecars(files, audio, notices.append).labels:
        if text := text_of_labels(file.labels):
            return text, []
    return "", notices


def text_of_labels(labels: Labels) -> str:
    """Return the text of the labels, preferring a tier of sentences, which has punctuation."""
    if len(utterance_tiers(labels)) > 1:
        return transcript_of(labels).text
    tier = labels.named("sentence", "utterance", "transcript", "text") or labels.words
    if tier is None:
        tiers = (t for t in labels.tiers if isinstance(t, IntervalTier) and t is not labels.phones)
        tier = next((t for t in tiers if any(map(_WORDS.search, t.labels))), None)
    return " ".join(each.label for each in tier.spoken()) if tier else ""
