"""Labels in time: tiers of intervals or points, as in a Praat TextGrid. Times are seconds."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeGuard

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Bools, Floats, Ints

PAUSE_LABELS = frozenset(["", "_", "#", "h#", "pau", "sil", "sp", "<sil>", "<p:>", "<eps>"])
LABEL_OVERRUN = 0.1  # seconds by which labels may outlast their sound without a warning
_ROUNDING = 0.001  # seconds; labels that stop this short of their sound are meant to reach its end
_SPEAKER_SEPARATOR = " - "  # as in the Montreal Forced Aligner's “Ann - words”
_WORDS = ("word", r"(?<![a-z])ort(?:h|o|(?![a-z]))", "palabra", "paraula", "token")
_PHONES = ("(?<!tele)(?<!micro)phon", "segment", "fonema", r"(?<![a-z])mau(?![a-z])")


class Span(NamedTuple):
    """A stretch of time, in seconds."""

    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


class Interval(NamedTuple):
    """A labelled stretch of time, in seconds."""

    start: float
    end: float
    label: str

    @property
    def span(self) -> Span:
        return Span(self.start, self.end)


@dataclass(frozen=True, eq=False)
class IntervalTier:
    """A tier of labelled intervals with no gaps. It has one more edge than it has labels."""

    name: str
    edges: Floats
    labels: tuple[str, ...]
    confidence: Floats | None = None  # from 0 to 1 for each interval, where a model placed them
    participant: str = ""  # who speaks, where the file that it was just read from says so
    parent: str = ""  # likewise, the name of the tier that it depends on

    @classmethod
    def of(cls, name: str, intervals: Iterable[Interval], span: Span) -> "IntervalTier":
        """Build a tier from ordered intervals, cut to `span`. Gaps become blank intervals.

        Intervals of zero length are dropped.
        """
        edges, labels = [span.start], []
        for start, end, label in intervals:
            start, end = max(start, edges[-1]), min(end, span.end)
            if end <= start:
                continue
            if start > edges[-1]:
                edges.append(start)
                labels.append("")
            edges.append(end)
            labels.append(label)
        if edges[-1] < span.end or not labels:
            edges.append(span.end)
            labels.append("")
        return cls(name, np.array(edges, float), tuple(labels))

    @classmethod
    def with_confidence(
        cls, name: str, scored: Sequence[tuple[Interval, float]], span: Span
    ) -> "IntervalTier":
        """Build a tier as `of` does, from (interval, confidence) pairs. Blanks get 1."""
        numbered = (Interval(*each[:2], str(number)) for number, (each, _) in enumerate(scored))
        tier = cls.of(name, numbered, span)
        blank = Interval(0, 0, ""), 1.0
        kept = [scored[int(number)] if number else blank for number in tier.labels]
        labels = tuple(interval.label for interval, _ in kept)
        return cls(name, tier.edges, labels, np.array([confidence for _, confidence in kept]))

    def __len__(self) -> int:
        return len(self.labels)

    def __getitem__(self, index: int) -> Interval:
        index = range(len(self))[index]
        return Interval(float(self.edges[index]), float(self.edges[index + 1]), self.labels[index])

    def __iter__(self) -> Iterator[Interval]:
        edges = self.edges.tolist()
        return map(Interval, edges, edges[1:], self.labels)

    @cached_property
    def label_set(self) -> frozenset[str]:
        return frozenset(self.labels)

    @cached_property
    def pauses(self) -> Bools:
        silent = {label for label in self.label_set if label.strip().lower() in PAUSE_LABELS}
        return np.fromiter(map(silent.__contains__, self.labels), bool, len(self))

    def rearranged(self, edges: Floats, origins: Ints) -> "IntervalTier":
        """Return a tier with new `edges`, labelled from the indices in `origins`; −1 is a blank."""
        same = len(origins) == len(self) and (origins == np.arange(len(self))).all()
        labels = self.labels if same else tuple(self._texts[origins])
        confidence = None if self.confidence is None else np.append(self.confidence, 1)[origins]
        tier = IntervalTier(self.name, edges, labels, confidence)
        # Finding the pauses again from the labels is too slow to do on each redraw.
        vars(tier)["pauses"] = np.append(self.pauses, True)[origins]
        return tier

    def overlaid(self, patch: "IntervalTier") -> "IntervalTier":
        """Return a copy in which the intervals of `patch` replace those that they cover."""
        before = int(np.searchsorted(self.edges, patch.edges[0] - 1e-9))
        after = int(np.searchsorted(self.edges, patch.edges[-1] + 1e-9))
        edges = np.r_[self.edges[:before], patch.edges, self.edges[after:]]
        labels = self.labels[:before] + patch.labels + self.labels[after - 1 :]
        confidence = None
        if self.confidence is not None or patch.confidence is not None:
            own, new = (
                np.ones(len(t)) if t.confidence is None else t.confidence for t in (self, patch)
            )
            confidence = np.r_[own[:before], new, own[after - 1 :]]
        # Where the patch ends in a pause that goes on outside it, that is one pause.
        seams = [i for i in (before, before + len(patch)) if 0 < i < len(labels)]
        cut = [i for i in seams if not (labels[i - 1] or labels[i]) and edges[i] not in self.edges]
        kept = np.delete(np.arange(len(labels)), cut)
        return IntervalTier(self.name, edges, labels, confidence).rearranged(
            np.delete(edges, cut), kept
        )

    @cached_property
    def _texts(self) -> NDArray[np.object_]:
        return np.array([*self.labels, ""], object)

    def spoken(self) -> list[Interval]:
        return [interval for interval, pause in zip(self, self.pauses, strict=True) if not pause]

    def index_at(self, time: float) -> int:
        """Return the index of the interval that holds `time`, or of the nearest one."""
        return int(np.searchsorted(self.edges[1:-1], time, "right"))

    def indices_in(self, span: Span) -> range:
        """Return the indices of the intervals that overlap `span` by more than rounding error."""
        return range(self.index_at(span.start + 1e-7), self.index_at(span.end - 1e-7) + 1)


@dataclass(frozen=True, eq=False)
class PointTier:
    """A tier of labelled instants."""

    name: str
    times: Floats
    labels: tuple[str, ...]


Tier = IntervalTier | PointTier


@dataclass(frozen=True, eq=False)
class Labels:
    """All the tiers of one sound."""

    span: Span
    tiers: tuple[Tier, ...]

    def named(self, *patterns: str) -> IntervalTier | None:
        """Return the first non-empty interval tier whose name matches `patterns`, in order."""
        return next(self._all_named(patterns), None)

    def _all_named(self, patterns: Sequence[str]) -> Iterator[IntervalTier]:
        tiers = [t for t in self.tiers if isinstance(t, IntervalTier) and not t.pauses.all()]
        return (
            t for each in patterns for t in tiers if re.search(each, split_tier_name(t.name)[1])
        )

    @cached_property
    def word_tiers(self) -> dict[str, IntervalTier]:
        """The tier of words of each speaker. A tier that names no speaker has the key ""."""
        return _by_speaker(self._all_named(_WORDS))

    @cached_property
    def phone_tiers(self) -> dict[str, IntervalTier]:
        """The tier of phones of each speaker. A tier that names no speaker has the key ""."""
        return _by_speaker(self._all_named(_PHONES))

    @cached_property
    def words(self) -> IntervalTier | None:
        """The words of all speakers. With several, it is a merged tier, not in `tiers`."""
        return _merged("words", self.word_tiers, self._overlapped)

    @cached_property
    def phones(self) -> IntervalTier | None:
        """The phones of all speakers. With several, it is a merged tier, not in `tiers`."""
        return _merged("phones", self.phone_tiers, self._overlapped)

    @cached_property
    def _overlapped(self) -> dict[str, Floats]:
        """For each speaker, the spans of the words that an earlier tier's speaker talks over."""
        tiers = {**self.phone_tiers, **self.word_tiers}
        found = {}
        for count, (speaker, tier) in enumerate(tiers.items()):
            spans = _spoken_spans(tier)
            others = [_spoken_spans(each) for each in list(tiers.values())[:count]]
            found[speaker] = spans[_overlaps(spans, np.vstack([np.empty((0, 2)), *others]))]
        return found

    def is_words(self, tier: Tier) -> TypeGuard[IntervalTier]:
        return tier in self.word_tiers.values()

    def is_phones(self, tier: Tier) -> TypeGuard[IntervalTier]:
        return tier in self.phone_tiers.values()

    def is_segments(self, tier: Tier) -> TypeGuard[IntervalTier]:
        """Tell whether a tier is `segments`, or one speaker's part of them."""
        return tier in self._segment_tiers.values()

    def speaker_of(self, tier: Tier) -> str | None:
        """Return the speaker whose words or phones a tier holds, or None if it holds neither."""
        tiers = (*self.word_tiers.items(), *self.phone_tiers.items())
        return next((speaker for speaker, each in tiers if each is tier), None)

    def speakers_in(self, span: Span) -> list[str]:
        """Return the speakers who have a word in `span`."""
        tiers = self.word_tiers.items()
        return [speaker for speaker, tier in tiers if not tier.pauses[tier.indices_in(span)].all()]

    def speaker_at(self, time: float) -> str:
        """Return the speaker whose segment is at `time`, or nearest to it."""

        def distance(speaker: str) -> float:
            starts, ends = _spoken_spans(self._segment_tiers[speaker]).T
            return float(np.maximum(starts - time, time - ends).clip(0).min(initial=np.inf))

        return min(self._segment_tiers, key=distance)

    def segments_at(self, time: float) -> IntervalTier:
        """Return the member of `tiers` that holds the segments of whoever speaks at `time`."""
        return self._segment_tiers[self.speaker_at(time)]

    @cached_property
    def _segment_tiers(self) -> dict[str, IntervalTier]:
        if self.segments is self.phones:
            return self.phone_tiers
        if self.segments is self.words:
            return self.word_tiers
        return {next(iter(self.word_tiers), ""): self.segments}

    @cached_property
    def segments(self) -> IntervalTier:
        """The finest division of the sound: its phones, if they are labelled."""
        tiers = [tier for tier in self.tiers if isinstance(tier, IntervalTier)]
        finest = self.phones or max(tiers, key=lambda tier: np.count_nonzero(~tier.pauses))
        return self.words if self.words and self.is_words(finest) else finest

    def transcript(self) -> str:
        spoken = self.words.spoken() if self.words else []
        return " ".join(" ".join(word.label for word in spoken).split())

    def within(self, span: Span) -> "Labels":
        """Return the labels cut to `span`, with blanks where they do not reach."""
        return Labels(span, tuple(_within(tier, span) for tier in self.tiers))

    def shifted(self, seconds: float) -> "Labels":
        tiers = tuple(
            IntervalTier(tier.name, tier.edges + seconds, tier.labels)
            if isinstance(tier, IntervalTier)
            else PointTier(tier.name, tier.times + seconds, tier.labels)
            for tier in self.tiers
        )
        return Labels(Span(self.span.start + seconds, self.span.end + seconds), tiers)


def _within(tier: Tier, span: Span) -> Tier:
    if isinstance(tier, IntervalTier):
        inside = [tier[index] for index in tier.indices_in(span)]
        if 0 < span.end - inside[-1].end < _ROUNDING:
            inside[-1] = inside[-1]._replace(end=span.end)
        return IntervalTier.of(tier.name, inside, span)
    first = np.searchsorted(tier.times, span.start, "left")
    stop = np.searchsorted(tier.times, span.end, "right")
    return PointTier(tier.name, tier.times[first:stop], tier.labels[first:stop])


def speaker_tier_name(speaker: str, kind: str) -> str:
    """Return the name of a speaker's tier of this `kind`, such as “Ann - words”."""
    return f"{speaker}{_SPEAKER_SEPARATOR}{kind}" if speaker else kind


def split_tier_name(name: str) -> tuple[str, str]:
    """Split a name such as “Ann - words” into its speaker, or "", and the rest in lower case."""
    speaker, _, kind = name.rpartition(_SPEAKER_SEPARATOR)
    is_kind = re.search("|".join(_WORDS + _PHONES), kind.lower())
    return (speaker, kind.lower()) if is_kind else ("", name.lower())


def _by_speaker(tiers: Iterable[IntervalTier]) -> dict[str, IntervalTier]:
    found: dict[str, IntervalTier] = {}
    for tier in tiers:
        found.setdefault(split_tier_name(tier.name)[0], tier)
    return found


def _spoken_spans(tier: IntervalTier) -> Floats:
    return np.column_stack([tier.edges[:-1], tier.edges[1:]])[~tier.pauses]


def _overlaps(spans: Floats, others: Floats) -> Bools:
    """Tell for each (start, end) row of `spans` whether a row of `others` overlaps it."""
    begun = np.searchsorted(np.sort(others[:, 0]), spans[:, 1] - _ROUNDING)
    return np.asarray(begun > np.searchsorted(np.sort(others[:, 1]), spans[:, 0] + _ROUNDING))


def _merged(
    name: str, tiers: dict[str, IntervalTier], left_out: dict[str, Floats]
) -> IntervalTier | None:
    """Merge the speakers' tiers into one, omitting each speaker's spans in `left_out`."""
    parts = list(tiers.values())
    if len(parts) < 2:
        return next(iter(parts), None)
    spans = np.vstack([_spoken_spans(tier) for tier in parts])
    origins = np.flatnonzero(~np.concatenate([tier.pauses for tier in parts]))
    kept = ~np.concatenate([_overlaps(_spoken_spans(t), left_out[who]) for who, t in tiers.items()])
    order = np.flatnonzero(kept)[np.argsort(spans[kept, 0], kind="stable")]
    # Each interval is followed by a blank, and then all that have no length are dropped.
    edges = np.maximum.accumulate(
        np.r_[parts[0].edges[0], spans[order].ravel(), parts[0].edges[-1]]
    )
    origins = np.r_[-1, np.column_stack([origins[order], np.full(len(order), -1)]).ravel()]
    lasting = np.diff(edges) > 0
    confidence = None
    if any(tier.confidence is not None for tier in parts):
        confidence = np.concatenate(
            [np.ones(len(t)) if t.confidence is None else t.confidence for t in parts]
        )
    together = IntervalTier(name, edges, sum((tier.labels for tier in parts), ()), confidence)
    # A drag of a boundary merges an hour's phones for every frame, so what is known is reused.
    vars(together)["pauses"] = np.concatenate([tier.pauses for tier in parts])
    vars(together)["_texts"] = np.concatenate([*(tier._texts[:-1] for tier in parts), [""]])
    return together.rearranged(np.r_[edges[0], edges[1:][lasting]], origins[lasting])
