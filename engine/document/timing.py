"""Edits to duration: stretches, cuts and added pauses."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from engine.analysis.speech import Speech
from engine.speech.arrays import Floats
from engine.speech.timemap import TimeMap


@dataclass(frozen=True, eq=False)
class Timing:
    """The duration edits of a sentence, placed by anchors and kept in order.

    A row of `stretches` is (start, end, factor), where a factor of 0 cuts that part. A row of
    `pauses` is (place, seconds of room tone to add there).
    """

    stretches: Floats = field(default_factory=lambda: np.empty((0, 3)))
    pauses: Floats = field(default_factory=lambda: np.empty((0, 2)))

    def __bool__(self) -> bool:
        return bool(len(self.stretches) or len(self.pauses))

    def moved(self, convert: Callable[[Floats], Floats]) -> "Timing":
        return Timing(
            np.column_stack([convert(self.stretches[:, :2]), self.stretches[:, 2]]),
            np.column_stack([convert(self.pauses[:, 0]), self.pauses[:, 1]]),
        )

    def frame_map(self, speech: Speech) -> TimeMap:
        """Return the map from source frames to result frames.

        Each part is rounded to whole frames separately, so that no edit disturbs another part.
        """
        rate = speech.sound.rate
        starts, ends = np.rint(speech.times_at(self.stretches[:, :2]) * rate).T
        places = np.rint(speech.times_at(self.pauses[:, 0]) * rate)
        edges = np.unique(np.r_[0, starts, ends, places, speech.sound.frames])
        row = np.searchsorted(starts, edges[:-1], "right") - 1
        stretched = edges[:-1] < np.r_[ends, -1][row]
        factors = np.where(stretched, np.r_[self.stretches[:, 2], 1][row], 1)
        lengths = np.maximum(np.rint(np.diff(edges) * factors), factors > 0)
        added = np.zeros(len(edges))
        np.add.at(added, np.searchsorted(edges, places), np.rint(self.pauses[:, 1] * rate))
        paused = np.flatnonzero(added)
        lengths = np.insert(lengths, paused, added[paused])
        return TimeMap(np.insert(edges, paused, edges[paused]), np.r_[0, np.cumsum(lengths)])

    @classmethod
    def of(cls, frame_map: TimeMap, speech: Speech) -> "Timing":
        """Return the edits that give this map from source frames to result frames."""
        return cls.in_seconds(frame_map, speech.sound.rate).moved(speech.anchors_at)

    @classmethod
    def in_seconds(cls, frame_map: TimeMap, rate: int) -> "Timing":
        """Return the same edits as `of`, but placed in source seconds."""
        source = np.rint(frame_map.source)
        taken, given = np.diff(source), np.diff(np.rint(frame_map.result))
        given = np.maximum(given, np.diff(frame_map.result) > 0)  # rounding never makes a cut
        times = source / rate
        stretched = (taken > 0) & (given != taken)
        paused = (np.diff(frame_map.source) == 0) & (given > 0)
        factors = given[stretched] / taken[stretched]
        return cls(
            np.column_stack([times[:-1][stretched], times[1:][stretched], factors]),
            np.column_stack([times[:-1][paused], given[paused] / rate]),
        )
