"""Labels in time: tiers of intervals or points, as in a Praat TextGrid. Times are seconds."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Bools, Floats, Ints

PAUSE_LABELS = frozenset(["", "_", "#", "h#", "pau", "sil", "sp", "<sil>", "<p:>", "<eps>"])
_ROUNDING = 0.001  # seconds; labels that stop this short of their sound are meant to reach its end


class Span(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2


class Interval(NamedTuple):
    start: float
    end: float
    label: str

    @property
    def span(self) -> Span:
        return Span(self.start, self.end)


@dataclass(frozen=True, eq=False)
class IntervalTier:
    """Intervals that follow each other with no gap: one more edge than there are labels."""

    name: str
    edges: Floats
    labels: tuple[str, ...]
    confidence: Floats | None = None  # from 0 to 1 for each interval, where a model placed them
    participant: str = ""  # who speaks, where the file that it was just read from says so
    parent: str = ""  # likewise, the name of the tier that it depends on

    @classmethod
    def of(cls, name: str, intervals: Iterable[Interval], span: Span) -> "IntervalTier":
        """Ordered intervals, cut to `span`, with blanks in the gaps and none of zero length."""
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

    def __len__(self) -> int:
        return len(self.labels)

    def __getitem__(self, index: int) -> Interval:
        index = range(len(self))[index]
        return Interval(float(self.edges[index]), float(self.edges[index + 1]), self.labels[index])

    def __iter__(self) -> Iterator[Interval]:
        edges = self.edges.tolist()
        return map(Interval, edges, edges[1:], self.labels)

    @cached_property
    def pauses(self) -> Bools:
        silent = {label for label in set(self.labels) if label.strip().lower() in PAUSE_LABELS}
        return np.fromiter(map(silent.__contains__, self.labels), bool, len(self))

    def rearranged(self, edges: Floats, origins: Ints) -> "IntervalTier":
        """New intervals, each labelled as the one at its origin; −1 is a blank."""
        same = len(origins) == len(self) and (origins == np.arange(len(self))).all()
        labels = self.labels if same else tuple(self._texts[origins])
        confidence = None if self.confidence is None else np.append(self.confidence, 1)[origins]
        tier = IntervalTier(self.name, edges, labels, confidence)
        vars(tier)["pauses"] = np.append(self.pauses, True)[origins]  # too slow to find per frame
        return tier

    def overlaid(self, patch: "IntervalTier") -> "IntervalTier":
        """With the intervals of `patch` in the place of what they cover."""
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
        """The interval that holds `time`, or the nearest one."""
        return int(np.searchsorted(self.edges[1:-1], time, "right"))

    def indices_in(self, span: Span) -> range:
        """The intervals that overlap `span` by more than rounding."""
        return range(self.index_at(span.start + 1e-7), self.index_at(span.end - 1e-7) + 1)


@dataclass(frozen=True, eq=False)
class PointTier:
    name: str
    times: Floats
    labels: tuple[str, ...]


Tier = IntervalTier | PointTier


@dataclass(frozen=True, eq=False)
class Labels:
    """All the tiers of one sound."""

    span: Span
    tiers: tuple[Tier, ...]

    def named(self, *stems: str) -> IntervalTier | None:
        """The first interval tier with labels whose name holds one of `stems`, tried in order."""
        tiers = [t for t in self.tiers if isinstance(t, IntervalTier) and not t.pauses.all()]
        return next((t for stem in stems for t in tiers if stem in t.name.lower()), None)

    @cached_property
    def words(self) -> IntervalTier | None:
        return self.named("word", "ort", "palabra", "paraula", "token")

    @cached_property
    def phones(self) -> IntervalTier | None:
        return self.named("phon", "segment", "fonema", "mau")

    @cached_property
    def segments(self) -> IntervalTier:
        """The finest division of the sound: its phones, if they are labelled."""
        tiers = [tier for tier in self.tiers if isinstance(tier, IntervalTier)]
        return self.phones or max(tiers, key=lambda tier: np.count_nonzero(~tier.pauses))

    def transcript(self) -> str:
        spoken = self.words.spoken() if self.words else []
        return " ".join(" ".join(word.label for word in spoken).split())

    def within(self, span: Span) -> "Labels":
        """The labels of `span` alone, with blanks where they do not reach."""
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
