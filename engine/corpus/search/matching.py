"""Finding the hits of a query in the tiers of many files."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import lru_cache
from itertools import compress, count, islice
from typing import NamedTuple

import numpy as np

from engine.corpus.search.query import EDGE, Condition, Query, Relation, Sequence
from engine.corpus.search.terms import Fit, Term
from engine.corpus.search.tiers import Kind, SearchTier, Tiers, combined, tiers_in
from engine.speech.alphabets import detect_alphabet
from engine.speech.arrays import Bools, Floats
from engine.speech.errors import EntonaError, Progress, ignore, shorten, with_progress
from engine.speech.tiers import Labels, Span

MOST_HITS = 100_000
_SAME_TIME = 0.001  # seconds; ELAN keeps whole milliseconds
_CONTEXT = {Kind.WORDS: 2, Kind.PHONES: 6, Kind.OTHER: 2}  # labels on each side of a hit
_MOST_NAMED = 12  # tiers, in a message


class Hit(NamedTuple):
    """A match, the `number`th in its file from 0, of the labels `first` to `last` of a tier."""

    file: str
    number: int
    tier: SearchTier
    first: int
    last: int

    @property
    def span(self) -> Span | None:
        """Its time, unless it is in a transcript that has not been aligned."""
        return self.tier.span(self.first, self.last)

    @property
    def labels(self) -> list[str]:
        return self._shown(range(self.first, self.last + 1), is_hit=True)

    @property
    def before(self) -> list[str]:
        shown = self._shown(range(max(self.first - 3 * self._reach, 0), self.first))
        return [*shown[-self._reach :], *self._edge(self.first)]

    @property
    def after(self) -> list[str]:
        stop = min(self.last + 1 + 3 * self._reach, len(self.tier.labels))
        shown = self._shown(range(self.last + 1, stop))
        return [*self._edge(self.last + 1), *shown[: self._reach]]

    @property
    def _reach(self) -> int:
        return _CONTEXT[self.tier.kind]

    def _shown(self, indices: range, *, is_hit: bool = False) -> list[str]:
        """Return labels, with the edges of words among phones. Other tiers' blanks are left out."""
        shown = []
        for index in indices:
            shown += self._edge(index) if index > indices.start else []
            if (label := self.tier.labels[index]) or self.tier.kind is Kind.PHONES:
                shown.append(label)
        return shown or [""] * is_hit

    def _edge(self, index: int) -> list[str]:
        return [EDGE] * (0 < index < len(self.tier.labels) and _is_edge(self.tier, index))


def find_hits(query: Query, files: Mapping[str, Tiers], progress: Progress = ignore) -> list[Hit]:
    """Return up to `MOST_HITS` hits, in the order of `files` and then of time."""
    matcher, hits = _Matcher(query), list[Hit]()
    for file in with_progress(list(files), progress):
        hits += islice(matcher.hits_in(file, files[file]), MOST_HITS - len(hits))
        if len(hits) == MOST_HITS:
            break
    return hits


def spans_of(query: Query, labels: Labels) -> list[Span]:
    """Return the time span of each hit of a query in one file's labels."""
    hits = find_hits(query, {"": combined(tiers_in(labels))})
    return [hit.span for hit in hits if hit.span]


def located(hit: Hit, query: Query, labels: Labels, aligned: Labels | None) -> Span | None:
    """Return where a hit is in its file's present `labels`, which may have changed since."""
    tiers = combined(tiers_in(labels), tiers_in(aligned) if aligned else ())
    spans = [each.span for each in find_hits(query, {"": tiers}) if each.span]
    if (old := hit.span) is None:
        return next(iter(spans[hit.number :]), None)
    near = (span for span in spans if span.start <= old.middle <= span.end)
    return min(near, key=lambda span: abs(span.length - old.length), default=old)


def check_tier_names(query: Query, files: Mapping[str, Tiers]) -> None:
    """Refuse a query that names a tier which no file has, and say which tiers there are."""
    for name in {sequence.tier for sequence in query.sequences} - {kind.value for kind in Kind}:
        if not any(_is_named(name, t.name, t.kind) for tiers in files.values() for t in tiers):
            raise EntonaError(
                "No file has a tier named “{name}”; choose from {names}.",
                name=shorten(name),
                names=", ".join(map(shorten, tier_names(files)[:_MOST_NAMED])),
            )


def tier_names(files: Mapping[str, Tiers]) -> list[str]:
    """Return the names of the files' tiers, after the two that mean every speaker's."""
    names = (tier.name for tiers in files.values() for tier in tiers)
    return list(dict.fromkeys([Kind.WORDS.value, Kind.PHONES.value, *names]))


@lru_cache(4096)
def _is_named(wanted: str, name: str, kind: Kind) -> bool:
    """Return whether a query's name means a tier: by its kind, or its name with any speaker."""
    names = [name.casefold(), name.casefold().rpartition(" - ")[2], *filter(None, [kind.value])]
    return any(wanted.casefold() == n or fnmatchcase(n, wanted.casefold()) for n in names)


class _Fits(dict[str, Fit]):
    """How each label fits a term. A corpus has few different labels, so each is judged once."""

    def __init__(self, term: Term, tier: SearchTier) -> None:
        self._term, self._tier = term, tier

    def __missing__(self, label: str) -> Fit:
        fit = self[label] = self._term.fit(label, self._tier)
        return fit


_Step = tuple[_Fits, tuple[str, ...]] | None  # a term and the labels that it reads, or an edge


class _Matcher:
    """Matches one query against file after file."""

    def __init__(self, query: Query) -> None:
        self._query = query
        self._fits: dict[object, _Fits] = {}

    def hits_in(self, file: str, tiers: Tiers) -> Iterator[Hit]:
        found, named = [], _tiers_for(self._query.sequence, tiers)
        for tier in named:
            matches = self._matches(self._query.sequence, tier)
            for condition in self._query.conditions:
                matches = self._meeting(condition, matches, tier, tiers) if matches else []
            found += [(tier, *match) for match in matches]
        if len(named) > 1:
            found.sort(key=lambda each: each[0].span(*each[1:]) or ())
        return (Hit(file, number, *each) for number, each in enumerate(found))

    def _matches(self, sequence: Sequence, tier: SearchTier) -> list[tuple[int, int]]:
        """Return the first and last index of each match's target. Matches may overlap."""
        steps = [self._step(term, tier) if term else None for term in sequence.terms]
        anchor, fits, labels = next(
            (index, *step) for index in sequence.target if (step := steps[index])
        )
        before, rest = steps[:anchor][::-1], steps[anchor + 1 : sequence.target.stop]
        after, matches = steps[sequence.target.stop :], []
        for first in compress(count(), map(fits.__getitem__, labels)):
            if fits[labels[first]] <= tier.passed[first] or _walk(tier, first, before, -1) is None:
                continue
            last = _walk(tier, first, rest, 1)
            if last is not None and _walk(tier, last, after, 1) is not None:
                matches.append((first, last))
        return matches

    def _step(self, term: Term, tier: SearchTier) -> _Step:
        key = term, tier.kind, tier.alphabet
        if key not in self._fits:
            self._fits[key] = _Fits(term, tier)
        return self._fits[key], (term.needs_stress and tier.stressed) or tier.labels

    def _meeting(
        self, condition: Condition, matches: list[tuple[int, int]], tier: SearchTier, tiers: Tiers
    ) -> list[tuple[int, int]]:
        """Keep the matches that meet a condition, on their own speaker's tiers if there are any."""
        others = _tiers_for(condition.sequence, tiers)
        others = [each for each in others if tier.speaker == each.speaker != ""] or others
        if any(each.starts is None for each in (tier, *others)):
            return []
        spans = [o.span(*match) for o in others for match in self._matches(condition.sequence, o)]
        own = np.array([tier.span(*match) for match in matches])
        meets = _related(condition.relation, own, np.array(spans).reshape(-1, 2))
        return list(compress(matches, meets != condition.is_negated))


def _tiers_for(sequence: Sequence, tiers: Tiers) -> list[SearchTier]:
    """Return the tiers that a sequence searches. Slashes make any tier count as phones."""
    named = [tier for tier in tiers if _is_named(sequence.tier, tier.name, tier.kind)]
    return [
        replace(tier, kind=Kind.PHONES, alphabet=detect_alphabet(frozenset(tier.labels)))
        if sequence.of_phones and tier.kind is not Kind.PHONES
        else tier
        for tier in named
    ]


def _walk(tier: SearchTier, index: int, steps: list[_Step], direction: int) -> int | None:
    """Match the steps to the labels that follow or precede `index`, and return the last index."""
    for step in steps:
        if step is None:
            edge = index + (direction > 0)
            while direction < 0 and edge and tier.passed[edge - 1] and not _is_edge(tier, edge):
                edge -= 1  # a word's first stop begins with its closure
            if not _is_edge(tier, edge):
                return None
            continue
        fits, labels = step
        while 0 <= (index := index + direction) < len(labels):
            if fits[labels[index]] > tier.passed[index]:
                break
            if not tier.passed[index]:
                return None
        else:
            return None
    return index


def _is_edge(tier: SearchTier, edge: int) -> bool:
    return any(tier.word_edges[edge : edge + 1])


def _related(relation: Relation, own: Floats, others: Floats) -> Bools:
    """Return for each (start, end) row of `own` whether it has the relation to any of `others`."""
    starts, ends = others[np.argsort(others[:, 0], kind="stable")].T
    start, end = own.T
    if relation in (Relation.STARTS_WITH, Relation.ENDS_WITH):
        times, time = (starts, start) if relation is Relation.STARTS_WITH else (np.sort(ends), end)
        return np.asarray(
            times.searchsorted(time + _SAME_TIME) > times.searchsorted(time - _SAME_TIME)
        )
    if relation is Relation.CONTAINS:
        earliest_end = np.r_[np.minimum.accumulate(ends[::-1])[::-1], np.inf]
        return np.asarray(earliest_end[starts.searchsorted(start - _SAME_TIME)] <= end + _SAME_TIME)
    latest_end = np.r_[-np.inf, np.maximum.accumulate(ends)]
    within = latest_end[starts.searchsorted(start + _SAME_TIME)] >= end - _SAME_TIME
    if relation is Relation.WITHIN:
        return np.asarray(within)
    # Intervals that only touch do not overlap, but a point on an edge counts as inside.
    crosses = latest_end[starts.searchsorted(end - _SAME_TIME)] > start + _SAME_TIME
    return np.asarray(crosses | within | _related(Relation.CONTAINS, own, others))
