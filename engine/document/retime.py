"""Moving labels from their times in the source to their times in the edited sound."""

import numpy as np

from engine.speech.arrays import Ints
from engine.speech.tiers import IntervalTier, PointTier
from engine.speech.timemap import TimeMap


def retime_tier(
    tier: IntervalTier, frame_map: TimeMap, rate: int, *, splits: bool
) -> tuple[IntervalTier, Ints]:
    """Return the retimed tier, and each interval's index in `tier` (-1 for an added pause).

    Intervals that are cut out disappear. A pause added inside an interval lengthens it, or divides
    it if `splits` is true.
    """
    edges = np.rint(tier.edges * rate)
    added = frame_map.source[:-1][np.diff(frame_map.source) == 0]
    splitting = added[edges[np.searchsorted(edges[:-1], added)] != added] if splits else added[:0]
    where = np.searchsorted(edges, splitting)
    places, owners = (
        np.insert(edges, where, splitting),
        np.insert(np.arange(len(edges)), where, where - 1),
    )
    # Each edge starts an added pause, usually of zero length, followed by its own interval.
    starts = np.column_stack([frame_map.to_result(places, "left"), frame_map.to_result(places)])
    starts = np.rint(starts)
    starts[:-1, 1] = np.minimum(starts[:-1, 1], starts[1:, 0])
    origins = np.column_stack([np.full(len(places), -1), owners]).ravel()[:-1]
    lasting = np.diff(starts.ravel()) > 0
    starts, origins = starts.ravel()[:-1][lasting], origins[lasting]
    quiet = np.r_[tier.pauses, True][origins]
    merged = np.r_[False, quiet[1:] & quiet[:-1]]
    starts, origins = starts[~merged], origins[~merged]
    return tier.rearranged(np.append(starts, frame_map.result[-1]) / rate, origins), origins


def retime_points(tier: PointTier, frame_map: TimeMap, rate: int) -> PointTier:
    frames = tier.times * rate
    before, after = frame_map.to_result(frames - 0.5), frame_map.to_result(frames + 0.5)
    kept = np.flatnonzero(after > before)
    times = frame_map.to_result(frames[kept]) / rate
    return PointTier(tier.name, times, tuple(tier.labels[i] for i in kept))
