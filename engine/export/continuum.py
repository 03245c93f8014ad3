"""The sentences that lie between two versions of one sentence."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.analysis.trace import Track
from engine.document.contour import OFFSET, SHAPE, Contour
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.document.stimulus_design import STEPS as STEPS
from engine.export.stimuli.point_pairs import natural_shape, paired_places
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap

_STEP = 0.005  # seconds between the points that carry a natural curve to another time


@dataclass(frozen=True, eq=False)
class Continuum:
    """Two versions of a sentence, between which each point moves in a straight line.

    A point that only one version has pairs with the same share of the way between its neighbours.
    """

    first: EditedSentence
    last: EditedSentence

    def __post_init__(self) -> None:
        if self.first.sentence.source is not self.last.sentence.source:
            raise EntonaError("The ends of a continuum must have the same words and units.")

    @cached_property
    def pairs(self) -> dict[Track, Floats]:
        """The result of `paired_places` for each track that either version has edited."""
        edited = (t for t in Track if self.first.contour(t) or self.last.contour(t))
        return {track: paired_places(self.first, self.last, track) for track in edited}

    def at(self, share: float) -> EditedSentence:
        """Return the sentence that is `share` of the way from the first version to the last."""
        if share in (0, 1):
            return self.last if share else self.first
        blended = self.first
        for track in self.pairs:
            blended = blended.with_contour(track, self._contour_at(track, share))
        return blended.with_frame_map(self._frame_map_at(share))

    def _contour_at(self, track: Track, share: float) -> Contour:
        one, other = self.first.contour(track), self.last.contour(track)
        starts, ends = _with_all_points(self.pairs[track], one, other).T
        places, ours, theirs = starts + share * (ends - starts), one.at(starts), other.at(ends)
        terms = ours + share * (theirs - ours)
        if len(moved := places[starts != ends]):
            # What a version keeps of the natural shape has to move with its points.
            shape = natural_shape(self.first, track, Span(moved[0], moved[-1])).at
            terms[:, OFFSET] += (1 - share) * ours[:, SHAPE] * (shape(starts) - shape(places))
            terms[:, OFFSET] += share * theirs[:, SHAPE] * (shape(ends) - shape(places))
        places, kept = np.unique(places.round(7), return_index=True)
        return Contour(places, terms[kept]).pruned(self.first.speech.span)

    def _frame_map_at(self, share: float) -> TimeMap:
        maps = self.first.frame_map, self.last.frame_map
        corners = np.union1d(maps[0].source, maps[1].source)
        one, other = (
            np.diff(np.column_stack([m.to_result(corners, "left"), m.to_result(corners)]).ravel())
            for m in maps
        )
        lengths = np.rint(one + share * (other - one))
        return TimeMap(np.repeat(corners, 2), np.r_[0, np.cumsum(lengths)])


def continuum(first: Sentence, last: Sentence, steps: int) -> list[EditedSentence]:
    """Return equal steps from one version of a sentence to another, with both ends."""
    if steps not in STEPS:
        raise EntonaError(
            "A continuum has from {least} to {most} steps.", least=STEPS[0], most=STEPS[-1]
        )
    between = Continuum(EditedSentence(first), EditedSentence(last))
    return [between.at(step / (steps - 1)) for step in range(steps)]


def _with_all_points(pairs: Floats, one: Contour, other: Contour) -> Floats:
    """Add a row for each point that has no partner, and many where a natural curve moves."""
    rows = np.arange(len(pairs), dtype=float)
    positions = [rows, *map(np.interp, (one.places, other.places), pairs.T, (rows, rows))]
    moves = pairs[:, 0] != pairs[:, 1]
    for row in np.flatnonzero(moves[:-1] | moves[1:]):
        starts, ends = np.linspace(
            pairs[row], pairs[row + 1], int(np.ptp(pairs[row : row + 2]) / _STEP) + 2
        ).T
        is_natural = (one.at(starts)[:, SHAPE] != 0) | (other.at(ends)[:, SHAPE] != 0)
        positions.append(np.linspace(row, row + 1, len(starts))[is_natural])
    along = np.unique(np.concatenate(positions))
    return np.column_stack([np.interp(along, rows, side) for side in pairs.T])
