"""Sound with its labels and measurements: what a typed sentence and a recording both become."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from engine.analysis.acoustics import Acoustics
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.tiers import IntervalTier, Labels, Span


@dataclass(frozen=True, eq=False)
class Speech:
    """A sound, its measurements, and `labels` that cover it exactly and have an interval tier."""

    acoustics: Acoustics
    labels: Labels

    @property
    def sound(self) -> Sound:
        return self.acoustics.sound

    @property
    def span(self) -> Span:
        return Span(0, self.acoustics.duration)

    @property
    def segments(self) -> IntervalTier:
        return self.labels.segments

    def anchors_at(self, times: ArrayLike) -> Floats:
        """Convert seconds to anchors: a segment's index plus the fraction of it that has passed."""
        return np.asarray(np.interp(np.asarray(times, float), self.segments.edges, self._indices))

    def times_at(self, anchors: ArrayLike) -> Floats:
        return np.asarray(np.interp(np.asarray(anchors, float), self._indices, self.segments.edges))

    @cached_property
    def _indices(self) -> Floats:
        return np.arange(len(self.segments.edges), dtype=float)
