"""Finding the word boundaries that do not coincide with a phone boundary."""

from collections.abc import Iterator

import numpy as np

from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.arrays import Floats
from engine.speech.errors import Message
from engine.speech.tiers import Labels, Span

_TOLERANCE = 0.008  # seconds; tiers that were made by hand need not agree exactly
_FEWEST, _MOST_APART = 3, 0.5  # boundaries, and a share of them
_CONTEXT = 0.05  # seconds on each side of a boundary


def word_edges(labels: Labels) -> Floats:
    """Return a row for each word boundary: its time and its distance to the nearest phone edge."""
    if not (labels.words and labels.phones):
        return np.empty((0, 2))
    times = np.unique(
        [word.span for word in labels.words.spoken() if not NOTE.fullmatch(word.label)]
    )
    phones = np.r_[-np.inf, labels.phones.edges, np.inf]
    after = phones.searchsorted(times)
    return np.column_stack([times, np.minimum(times - phones[after - 1], phones[after] - times)])


def check_word_edges(edges: Floats, by_aligner: bool, limits: Thresholds) -> Iterator[Finding]:
    """Report word boundaries inside phones. A person may place a few there; the aligner never."""
    times, distances = edges.T
    apart = distances > _TOLERANCE
    if apart.sum() >= max(_FEWEST, _MOST_APART * len(apart)):
        span = Span(float(times[0]), float(times[-1]))
        message = Message(
            "The words do not begin and end where their phones do; align the file again."
        )
        yield Finding(span, Kind.BOUNDARIES, message, 1000, Severity.ERROR)
    elif by_aligner:
        for time, distance in edges[1000 * distances > limits.boundary_shift].tolist():
            span = Span(max(time - _CONTEXT, 0), time + _CONTEXT)
            message = Message(
                "A word’s boundary is {distance:.0f} ms from that of any phone.",
                distance=1000 * distance,
            )
            yield Finding(span, Kind.BOUNDARIES, message, distance, Severity.ERROR)
