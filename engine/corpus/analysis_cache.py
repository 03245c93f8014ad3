"""What was found in each recording, kept in the user's cache so that none is analysed twice."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from engine.analysis.pitch.range_files import ranges_file
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.corpus.workers import few_for, run_each
from engine.formats.cache import cache_of, digest, recall, remember, stamp
from engine.speech.errors import EntonaError
from engine.text.language import Language
from engine.text.user_dictionary import user_dictionary

Found = TypeVar("Found")

_VERSION = 6  # raised whenever the analysis, or the shape of what is kept, changes


class _Note(NamedTuple):
    """Where one kind of finding about a recording is kept. `key` tells if it still holds."""

    path: Path
    key: str


def _notes(kind: str, entries: Sequence[Entry], language: Language) -> Iterator[_Note | None]:
    """A key changes with the audio, its label files and F0 ranges, and its text as it is said."""
    own, rules = user_dictionary(language), _language_stamp(language)
    caches = cache(lambda folder: cache_of(Path(folder).absolute(), "corpora"))
    for entry in entries:
        folder, name = os.path.split(entry.audio)
        try:
            ranges = filter(Path.exists, [ranges_file(entry.audio)])
            files = [(p.name, stamp(p)) for p in (entry.audio, *label_paths(entry), *ranges)]
        except OSError:  # reported by whatever then reads it
            yield None
        else:
            key = digest(repr((_VERSION, files, entry.text, rules, own.bearing_on(entry.text))))
            yield _Note(caches(folder) / digest(f"{kind} {name}"), key)


def remembered(
    kind: str, find: Callable[[Entry], Found], entry: Entry, language: Language
) -> Found:
    """What `find` gives or raises, now or earlier. `kind` names it, with its settings."""
    [found] = remembered_each(kind, find, [entry], language)
    if isinstance(found, EntonaError):
        raise found
    return found


def remembered_each(
    kind: str,
    find: Callable[[Entry], Found],
    entries: Sequence[Entry],
    language: Language,
    scheduler: str = "",
) -> Iterator[Found | EntonaError]:
    """For each entry in order, what `find` gives or why it cannot. Workers find what is new."""
    notes = list(_notes(kind, entries, language))
    known: list[Any] = [note and recall(*note) for note in notes]
    new = [
        entry._replace(audio=entry.audio.absolute())
        for entry, found in zip(entries, known, strict=True)
        if found is None
    ]
    few = few_for([entry.audio for entry in new])
    results = run_each(partial(_attempt, find), new, scheduler, few=few)
    for note, found in zip(notes, known, strict=True):
        if found is None:
            found = next(results)
            if note and not isinstance(found, _PassingError):
                remember(*note, found)
        yield found
    next(results, None)  # lets the workers finish, and tries the scheduler if nothing else has


class _PassingError(EntonaError):
    """A fault that may not lie in the recording, and so is not remembered."""


def _attempt(find: Callable[[Entry], Found], entry: Entry) -> Found | EntonaError:
    try:
        return find(entry)
    except EntonaError as error:
        passing = isinstance(error, _PassingError) or isinstance(error.__cause__, OSError)
        return (_PassingError if passing else EntonaError)(str(error))
    except Exception as error:  # whatever one recording does, the others go on
        return _PassingError(f"Its analysis failed ({error!r}).")


@lru_cache(8)
def _language_stamp(language: Language) -> str:
    files = sorted(path for folder in language.folders for path in folder.rglob("*.t*"))
    return digest(repr([language.code, *(file.read_bytes() for file in files)]))
