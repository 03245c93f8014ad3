"""A cache of each recording's analysis results, so that no recording is analysed twice."""

import os
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from engine.analysis.pitch.range_files import ranges_file
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.corpus.workers import fewest_for_workers, run_each
from engine.formats.cache import cache_of, digest, load_value, stamp, store_value
from engine.speech.errors import EntonaError
from engine.text.language import Language
from engine.text.user_dictionary import user_dictionary

Found = TypeVar("Found")

_VERSION = 9  # raised whenever the analysis, or the shape of what is kept, changes


class _CacheSlot(NamedTuple):
    """The file that caches one result for a recording, and the key under which it is valid."""

    path: Path
    key: str


def _slots(kind: str, entries: Sequence[Entry], language: Language) -> Iterator[_CacheSlot | None]:
    """Yield each entry's slot, whose key covers its audio, labels, F0 ranges and spoken text."""
    own, rules = user_dictionary(language.plain), _language_stamp(language)
    caches = cache(lambda folder: cache_of(Path(folder).absolute(), "corpora"))
    for entry in entries:
        folder, name = os.path.split(entry.audio)
        try:
            ranges = filter(Path.exists, [ranges_file(entry.audio)])
            files = [(p.name, stamp(p)) for p in (entry.audio, *label_paths(entry), *ranges)]
        except OSError:  # reported by whatever then reads it
            yield None
        else:
            key = digest(
                repr((_VERSION, files, entry.text, rules, own.entries_affecting(entry.text)))
            )
            yield _CacheSlot(caches(folder) / digest(f"{kind} {name}"), key)


def cached_result(
    kind: str, find: Callable[[Entry], Found], entry: Entry, language: Language
) -> Found:
    """Return or raise the cached result of `find`. `kind` names the analysis and its settings."""
    [found] = cached_results(kind, find, [entry], language)
    if isinstance(found, EntonaError):
        raise found
    return found


def cached_results(
    kind: str,
    find: Callable[[Entry], Found],
    entries: Sequence[Entry],
    language: Language,
    scheduler: str = "",
) -> Iterator[Found | EntonaError]:
    """Yield each entry's result of `find`, or its error. Workers compute what is not cached."""
    slots = list(_slots(kind, entries, language))
    known: list[Any] = [slot and load_value(*slot) for slot in slots]
    new = [
        entry._replace(audio=entry.audio.absolute())
        for entry, found in zip(entries, known, strict=True)
        if found is None
    ]
    few = fewest_for_workers([entry.audio for entry in new])
    results = run_each(partial(_attempt, find), new, scheduler, few=few)
    for slot, found in zip(slots, known, strict=True):
        if found is None:
            found = next(results)
            if slot and not isinstance(found, _TransientError):
                store_value(*slot, found)
        yield found
    next(results, None)  # lets the workers finish, and tries the scheduler if nothing else has


class _TransientError(EntonaError):
    """An error whose cause may lie outside the recording, and which is therefore not cached."""


def _attempt(find: Callable[[Entry], Found], entry: Entry) -> Found | EntonaError:
    try:
        return find(entry)
    except EntonaError as error:
        transient = isinstance(error, _TransientError) or isinstance(error.__cause__, OSError)
        return (_TransientError if transient else EntonaError)(error.message)
    except Exception as error:  # whatever one recording does, the others go on
        return _TransientError("Its analysis failed ({error}).", error=repr(error))


@lru_cache(8)
def _language_stamp(language: Language) -> str:
    files = sorted(path for folder in language.folders for path in folder.rglob("*.t*"))
    own = [language.dictionary and language.dictionary.digest, language.models]
    return digest(repr([language.code, *filter(None, own), *(f.read_bytes() for f in files)]))
