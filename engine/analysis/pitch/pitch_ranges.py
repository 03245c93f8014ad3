"""The F0 ranges that a user sets for parts of a recording."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from engine.formats.schemas import Number
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Message
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span

_NARROWEST = 1.1  # the least ratio of ceiling to floor


class PitchRange(NamedTuple):
    """The lowest and highest F0, in hertz."""

    floor: float
    ceiling: float


RangeRow = tuple[Number, Number, Number, Number]
"""A row of `PitchRanges`, as a project or a ranges file holds it."""

WIDEST = PitchRange(1 / LONGEST_PERIOD, 1000)


def check_range(pitch_range: PitchRange) -> None:
    """Raise an error if pitch marks cannot be searched for in this range."""
    floor, ceiling = pitch_range
    if not all(WIDEST.floor <= limit <= WIDEST.ceiling for limit in pitch_range):
        problem = Message("keep it between {floor:g} and {ceiling:g} Hz", **WIDEST._asdict())
    elif ceiling / floor < _NARROWEST:
        problem = Message("give a highest F0 that is at least a tenth above the lowest")
    else:
        return
    raise EntonaError(
        "The F0 range cannot be {floor:g} to {ceiling:g} Hz; {problem}.",
        floor=floor,
        ceiling=ceiling,
        problem=problem,
    )


@dataclass(frozen=True, eq=False)
class PitchRanges:
    """F0 ranges for parts of a recording. Outside them, the range is automatic.

    Each row is start, end (seconds), floor and ceiling (hertz), in order and without overlap.
    """

    rows: Floats = field(default_factory=lambda: np.empty((0, 4)))

    def __bool__(self) -> bool:
        return bool(len(self.rows))

    def at(self, times: Floats) -> Floats:
        """Return a row of floor and ceiling for each time; both are NaN where none is set."""
        passed = np.searchsorted(self.rows[:, :2].ravel(), times, "right")
        inside = passed % 2 == 1
        limits = np.full((len(times), 2), np.nan)
        limits[inside] = self.rows[passed[inside] // 2, 2:]
        return limits

    def with_range(self, spans: ArrayLike, pitch_range: PitchRange | None) -> "PitchRanges":
        """Return a copy with this range in `spans`, which are ordered rows of start and end.

        None makes the range automatic there.
        """
        spans = np.asarray(spans, float).reshape(-1, 2)
        edges = np.union1d(self.rows[:, :2], spans)
        middles = (edges[1:] + edges[:-1]) / 2
        limits = self.at(middles)
        limits[np.searchsorted(spans.ravel(), middles) % 2 == 1] = pitch_range or np.nan
        changes = np.ones(len(edges), bool)
        changes[1:-1] = (limits[1:] != limits[:-1]).any(1)
        edges, limits = edges[changes], limits[changes[:-1]]
        rows = np.column_stack([edges[:-1], edges[1:], limits])
        return PitchRanges(rows[~np.isnan(limits[:, 0])])

    def within(self, span: Span) -> "PitchRanges":
        """Return the ranges of `span` alone, cut at its ends."""
        rows = self.rows[(self.rows[:, 1] > span.start) & (self.rows[:, 0] < span.end)]
        return PitchRanges(np.column_stack([rows[:, :2].clip(*span), rows[:, 2:]]))

    def shifted(self, seconds: float) -> "PitchRanges":
        return PitchRanges(self.rows + np.array([seconds, seconds, 0, 0]))

    @classmethod
    def from_stored(cls, stored: list[RangeRow]) -> "PitchRanges":
        rows = np.reshape(stored, (-1, 4))
        if (np.diff(rows[:, :2].ravel()) < 0).any():
            raise ValueError(Message("its F0 ranges are out of order"))
        try:
            for floor, ceiling in np.unique(rows[:, 2:], axis=0).tolist():
                check_range(PitchRange(floor, ceiling))
        except EntonaError as error:
            raise ValueError(Message("it has an impossible F0 range")) from error
        return cls(rows)


AUTOMATIC = PitchRanges()
