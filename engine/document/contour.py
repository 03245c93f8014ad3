"""Edits to F0 or energy, kept apart from the curve that they change.

At any time, the edited value is `shape weight × shape + detail weight × detail + offset`, where
shape and detail are the two parts of the measured value. A contour gives those three terms at some
points, with straight lines between. Shifting changes the offset, drawing sets the weights to zero,
and erasing restores (1, 1, 0); a blend of two contours is a blend of their terms.

A morph's contour has more terms. Its offset is the share of another recording's spectral envelope,
and that envelope's line spectral frequencies follow, each multiplied by the share.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from engine.analysis.trace import Trace
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

SHAPE, DETAIL, OFFSET = range(3)
LINES = slice(3, None)
NEUTRAL = np.array([1.0, 1.0, 0.0])


@dataclass(frozen=True, eq=False)
class Contour:
    """Edits to one track: a row of three `terms` at each of the sorted `places`.

    Places are anchors when stored in `Edits`, and source seconds when they come from
    `EditedSentence.contour`.
    """

    places: Floats = field(default_factory=lambda: np.empty(0))
    terms: Floats = field(default_factory=lambda: np.empty((0, 3)))

    def __len__(self) -> int:
        return len(self.places)

    @property
    def neutral(self) -> Floats:
        """The row of terms that changes nothing."""
        return np.append(NEUTRAL, np.zeros(self.terms.shape[1] - len(NEUTRAL)))

    def moved(self, convert: Callable[[Floats], Floats]) -> "Contour":
        return Contour(convert(self.places), self.terms)

    def at(self, places: ArrayLike) -> Floats:
        places = np.asarray(places, float)
        if not len(self):
            return np.tile(self.neutral, (len(places), 1))
        return np.column_stack([np.interp(places, self.places, term) for term in self.terms.T])

    def change(self, trace: Trace) -> Floats:
        """Return what the edits add to each value of the trace: exactly 0 where there are none."""
        shape, detail, offset = (self.at(trace.times) - self.neutral).T[:3]
        return np.asarray(shape * trace.shape + detail * (trace.values - trace.shape) + offset)

    def applied(self, trace: Trace) -> Trace:
        weight, _, offset = self.at(trace.times).T[:3]
        values = trace.values + self.change(trace)
        return trace._replace(values=values, shape=weight * trace.shape + offset)

    def near(self, span: Span) -> "Contour":
        """Return a contour with only the points needed to give the same terms over `span`."""
        first = max(int(np.searchsorted(self.places, span.start, "right")) - 1, 0)
        stop = int(np.searchsorted(self.places, span.end)) + 1
        terms = self.terms[first:stop]
        if (terms == self.neutral).all():
            return Contour(terms=terms[:0])
        if (terms == terms[0]).all():
            return Contour(np.zeros(1), terms[:1])
        return Contour(self.places[first:stop], terms)

    def sampled(self, span: Span) -> "Contour":
        """Return the contour's points in `span`, and one at each end of it."""
        first, stop = np.searchsorted(self.places, [span.start + 1e-6, span.end - 1e-6])
        places = np.r_[span.start, self.places[first:stop], span.end]
        return Contour(places, self.at(places))

    def within(self, span: Span) -> "Contour":
        """Return a contour that is the same over `span`, and level beyond it."""
        return self.sampled(span).pruned(span) if len(self) else self

    def with_points(self, places: ArrayLike) -> "Contour":
        """Return an equivalent contour that also has points at `places`."""
        new = np.setdiff1d(np.asarray(places, float), self.places)
        where = np.searchsorted(self.places, new)
        return Contour(
            np.insert(self.places, where, new), np.insert(self.terms, where, self.at(new), 0)
        )

    def patched(self, patch: "Contour", reach: Span) -> "Contour":
        """Return the contour with `patch` spliced in, fading out towards the ends of `reach`."""
        whole = self.with_points(reach)
        before = (whole.places <= reach.start) & (whole.places < patch.places[0])
        after = (whole.places >= reach.end) & (whole.places > patch.places[-1])
        places = np.r_[whole.places[before], patch.places, whole.places[after]]
        terms = np.r_[whole.terms[before], patch.terms, whole.terms[after]]
        return Contour(places, terms).pruned(reach)

    def pruned(self, span: Span) -> "Contour":
        """Drop the points in `span` that lie on the line between their neighbours."""
        if np.abs(self.terms - self.neutral).max(initial=0) < 1e-9:
            return Contour(terms=self.terms[:0])
        slopes = np.diff(self.terms, axis=0) / np.maximum(np.diff(self.places), 1e-9)[:, None]
        bends = np.abs(np.diff(np.pad(slopes, ((1, 1), (0, 0))), axis=0)).max(1) > 1e-7
        kept = bends | (self.places < span.start) | (self.places > span.end)
        kept[0] |= not kept.any()
        return Contour(self.places[kept], self.terms[kept])
