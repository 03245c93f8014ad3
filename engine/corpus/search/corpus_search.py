"""Searching a corpus as it is on disk, for the command line, for Python and before replacing."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from engine.corpus.corpus_alphabet import corpus_alphabet
from engine.corpus.layouts.corpus_language import read_language
from engine.corpus.layouts.discovery import Entry, survey
from engine.corpus.layouts.status import file_key
from engine.corpus.recording_analysis import analyse_recordings
from engine.corpus.search.index import SearchIndex, Source, StoredTiers
from engine.corpus.search.matching import MOST_HITS, Hit, check_tier_names, find_hits
from engine.corpus.search.query import Query, parse_query
from engine.corpus.search.tiers import tiers_in
from engine.corpus.training.adaptation import language_at
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, part_of
from engine.text.language import load_language


class Found(NamedTuple):
    """A query's hits, and what was read to find them, keyed by `file_key` as `Hit.file` is."""

    folder: Path
    text: str
    query: Query
    hits: list[Hit]
    entries: dict[str, Entry]
    stored: dict[str, StoredTiers]


def hit_data(hit: Hit) -> dict[str, str | float | None]:
    """Return a hit in plain values. Times are seconds, or None in a transcript without labels."""
    start, end = hit.span or (None, None)
    texts = {"before": hit.before, "label": hit.labels, "after": hit.after}
    place = {"file": hit.file, "tier": hit.tier.name, "start": start, "end": end}
    return {**place, **{name: " ".join(labels) for name, labels in texts.items()}}


def search_corpus(
    folder: Path, text: str, language_code: str, notify: Notify, progress: Progress = ignore
) -> Found:
    """Find a query's hits. Recordings are aligned only if it needs what their files lack."""
    language = load_language(language_code or read_language(folder) or "en")
    query = parse_query(text, language.phones, None)
    notify = cache(notify)  # a damaged file is met more than once
    entries = _entries(folder, notify)
    index = SearchIndex(folder, corpus_alphabet(folder, list(entries.values()), notify))
    sources = {key: Source(entry) for key, entry in entries.items()}
    files = index.tiers(sources, notify, part_of(progress, 0, 0.3))
    parse_query(text, language.phones, files.values())
    check_tier_names(query, files)
    lacking = [key for key in entries if index.needs_aligner(key, query)]
    aligned = [entries[key] for key in lacking]
    analyses = analyse_recordings(aligned, language_at(folder, language)) if lacking else ()
    for done, (key, analysis) in enumerate(zip(lacking, analyses, strict=True)):
        progress(0.3 + 0.6 * done / len(lacking))
        if isinstance(analysis, EntonaError):
            notify(Message("{name} could not be aligned. {error}", name=key, error=analysis))
        else:
            sources[key] = Source(entries[key], tiers_in(analysis.labels))
    hits = find_hits(query, index.tiers(sources, notify), part_of(progress, 0.9, 1))
    if len(hits) == MOST_HITS:
        notify(Message("The search stopped at {count:,} hits.", count=MOST_HITS))
    return Found(folder, text, query, hits, entries, index.stored)


def _entries(folder: Path, notify: Notify) -> dict[str, Entry]:
    """Return every recording of a corpus, including those that have no transcript."""
    entries, skipped = survey(folder, notify)
    entries += (Entry(each.name, each.audio, "") for each in skipped if each.audio)
    if not entries:
        raise EntonaError(
            "{folder} has no recordings; give the folder that holds them.", folder=folder
        )
    return dict(sorted((file_key(folder, entry.audio), entry) for entry in entries))
