"""Phones that last far longer or shorter than others of their kind, and very long pauses."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from engine.corpus.checks.problems import Finding, Kind
from engine.corpus.checks.thresholds import Thresholds
from engine.speech.errors import Message
from engine.speech.tiers import IntervalTier

Kinds = Mapping[tuple[str, bool], tuple[float, float]]
"""The median log duration and its spread, keyed by phone label and whether a pause follows."""

_FEWEST = 10
_PADDING = 0.03  # seconds, so that a boundary's usual error does not count much in a short phone
_LEAST_SPREAD = 0.15
_UNNATURAL = 6.0  # deviations that score 1; emphasis and the end of a phrase give fewer


def usual_durations(tiers: Iterable[IntervalTier]) -> Kinds:
    lengths = defaultdict(list)
    for tier in tiers:
        for _, kind, length in _phones(tier):
            lengths[kind].append(length)
    quartiles = {k: np.percentile(v, [25, 50, 75]) for k, v in lengths.items() if len(v) >= _FEWEST}
    return {
        kind: (float(middle), max(float(high - low) / 1.35, _LEAST_SPREAD))
        for kind, (low, middle, high) in quartiles.items()
    }


def check_durations(
    tier: IntervalTier, usual: Kinds, limits: Thresholds, names: Sequence[str] = ()
) -> Iterator[Finding]:
    """Find odd durations. Messages call the phones by their `names`, if those are given."""
    for index, kind, length in _phones(tier):
        middle, spread = usual.get(kind, (length, 1))
        if (deviations := abs(length - middle) / spread) > limits.duration_spread:
            span, wanted = tier[index].span, 1000 * (np.exp(middle) - _PADDING)
            message = Message(
                "“{phone}” lasts {length:.0f} ms, and usually {usual:.0f}.",
                phone=(names or tier.labels)[index],
                length=1000 * span.length,
                usual=wanted,
            )
            yield Finding(span, Kind.DURATION, message, deviations / _UNNATURAL)
    for pause in np.flatnonzero(tier.pauses & (np.diff(tier.edges) > limits.longest_pause)):
        span = tier[int(pause)].span
        yield Finding(
            span,
            Kind.SILENCE,
            Message("Nothing is said for {length:.1f} s.", length=span.length),
            span.length / limits.longest_pause,
        )


def _phones(tier: IntervalTier) -> Iterator[tuple[int, tuple[str, bool], float]]:
    pauses = [*tier.pauses.tolist(), True]
    for index, length in enumerate(np.log(np.diff(tier.edges) + _PADDING).tolist()):
        if not pauses[index]:
            yield index, (tier.labels[index], pauses[index + 1]), length
