"""A tier of words whose boundaries are not among those of its tier of phones."""

from collections.abc import Iterator

import numpy as np

from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.arrays import Floats
from engine.speech.tiers import Labels, Span

_SAME = 0.008  # seconds; tiers that were made by hand need not agree exactly
_FEWEST, _MOST_APART = 3, 0.5  # boundaries, and a share of them
_SHOWN = 0.05  # seconds on each side of a boundary


def word_edges(labels: Labels) -> Floats:
    """A row for each boundary of a word: its time, and its distance from the nearest of a phone."""
    if not (labels.words and labels.phones):
        return np.empty((0, 2))
    times = np.unique(
        [word.span for word in labels.words.spoken() if not NOTE.fullmatch(word.label)]
    )
    phones = np.r_[-np.inf, labels.phones.edges, np.inf]
    after = phones.searchsorted(times)
    return np.column_stack([times, np.minimum(times - phones[after - 1], phones[after] - times)])


def of_word_edges(edges: Floats, by_aligner: bool, limits: Thresholds) -> Iterator[Finding]:
    """A person may part two words inside a phone that they share, but the aligner never does."""
    times, distances = edges.T
    apart = distances > _SAME
    if apart.sum() >= max(_FEWEST, _MOST_APART * len(apart)):
        span = Span(float(times[0]), float(times[-1]))
        message = "The words do not begin and end where their phones do; align the file again."
        yield Finding(span, Kind.BOUNDARIES, message, 1000, Severity.ERROR)
    elif by_aligner:
        for time, distance in edges[1000 * distances > limits.boundary_shift].tolist():
            span = Span(max(time - _SHOWN, 0), time + _SHOWN)
            message = f"A word’s boundary is {1000 * distance:.0f} ms from that of any phone."
            yield Finding(span, Kind.BOUNDARIES, message, distance, Severity.ERROR)
