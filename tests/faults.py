"""Faults to plant in a copy of a recording, for the tests and the benchmark of `corpus check`."""

from dataclasses import dataclass, replace

import numpy as np
import soundfile

from engine.formats.labels.annotations import Marks, write_annotation
from engine.speech.errors import ignore
from engine.speech.marks import voiced_periods
from engine.speech.tiers import IntervalTier, Labels, Span


@dataclass(frozen=True)
class Copy:
    """With no `samples`, its audio is a file of zero bytes."""

    samples: np.ndarray | None
    rate: int
    text: str
    labels: Labels | None = None
    marks: np.ndarray | None = None

    def write(self, stem):
        stem.parent.mkdir(parents=True, exist_ok=True)
        stem.with_suffix(".txt").write_text(self.text, "utf-8")
        stem.with_suffix(".wav").write_bytes(b"")
        if self.samples is not None:
            soundfile.write(stem.with_suffix(".wav"), self.samples, self.rate, "PCM_16")
        if self.labels:
            write_annotation(stem.with_suffix(".TextGrid"), self.labels, ignore)
        if self.marks is not None:
            marks = Marks(self.marks, Span(0, self.marks.max(initial=0) + 0.01))
            write_annotation(stem.with_suffix(".PointProcess"), marks, ignore)


def clipped(copy, overdrive, gain=1.0):
    louder = copy.samples * overdrive / np.abs(copy.samples).max()
    return replace(copy, samples=gain * np.clip(louder, -1, 32767 / 32768))


def tier_shifted(copy, seconds):
    edges = copy.labels.segments.edges
    return _with_edges(copy, np.clip(np.r_[0, edges[1:-1] + seconds, np.inf], 0, edges[-1]))


def words_shifted(copy, seconds):
    """The phones stay."""
    moved = tier_shifted(copy, seconds).labels.words
    return replace(copy, labels=Labels(copy.labels.span, (moved, copy.labels.phones)))


def boundaries_shifted(copy, seconds, count, random):
    """Each goes into the longer of its phones, and stops short of that one's end."""
    edges = copy.labels.segments.edges.copy()
    for i in random.permutation(np.arange(1, len(edges) - 1))[:count]:
        before, after = np.diff(edges[i - 1 : i + 2])
        distance = min(seconds, 0.9 * max(before, after))
        edges[i] += distance if after > before else -distance
    return _with_edges(copy, edges)


def relabelled(copy, index, label):
    def changed(tier):
        return replace(tier, labels=(*tier.labels[:index], label, *tier.labels[index + 1 :]))

    tiers = (changed(t) if t is copy.labels.segments else t for t in copy.labels.tiers)
    return replace(copy, labels=Labels(copy.labels.span, tuple(tiers)))


def squeezed(copy, index, seconds):
    """The phone keeps its middle."""
    edges = copy.labels.segments.edges.copy()
    edges[index : index + 2] = edges[index : index + 2].mean() + np.array([-0.5, 0.5]) * seconds
    return _with_edges(copy, edges)


def unmarked(copy, span):
    return replace(copy, marks=copy.marks[(copy.marks < span[0]) | (copy.marks > span[1])])


def mark_added(copy, time):
    after = min(copy.marks.searchsorted(time), len(copy.marks) - 1)
    return replace(copy, marks=np.union1d(copy.marks, copy.marks[after - 1 : after + 1].mean()))


def doubled(copy, span=(0, np.inf)):
    middles = ((copy.marks[1:] + copy.marks[:-1]) / 2)[voiced_periods(copy.marks)]
    added = middles[(middles > span[0]) & (middles < span[1])]
    return replace(copy, marks=np.union1d(copy.marks, added))


def halved(copy, span=(0, np.inf)):
    inside = np.flatnonzero((copy.marks > span[0]) & (copy.marks < span[1]))
    return replace(copy, marks=np.delete(copy.marks, inside[1::2]))


def _with_edges(copy, edges):
    """The words follow their phones."""
    old = copy.labels.segments.edges

    def moved(tier):
        times = np.interp(tier.edges, old, edges).tolist()
        intervals = zip(times, times[1:], tier.labels, strict=False)
        return IntervalTier.of(tier.name, intervals, copy.labels.span)

    return replace(copy, labels=Labels(copy.labels.span, tuple(map(moved, copy.labels.tiers))))
