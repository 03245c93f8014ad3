"""Labels, moved to where their sound is in the result."""

import numpy as np

from engine.speech.arrays import Ints
from engine.speech.tiers import IntervalTier, PointTier
from engine.speech.timemap import TimeMap


def retime_tier(
    tier: IntervalTier, frame_map: TimeMap, rate: int, *, splits: bool
) -> tuple[IntervalTier, Ints]:
    """Also gives the index in `tier` of each new interval, which is −1 for an added pause.

    What is cut loses its label. A pause added inside an interval lengthens it, or with `splits`
    divides it.
    """
    edges = np.rint(tier.edges * rate)
    added = frame_map.source[:-1][np.diff(frame_map.source) == 0]
    splitting = added[edges[np.searchsorted(edges[:-1], added)] != added] if splits else added[:0]
    where = np.searchsorted(edges, splitting)
    places, owners = (
        np.insert(edges, where, splitting),
        np.insert(np.arange(len(edges)), where, where - 1),
    )
    # Each place begins a pause, most often of no length, and then its interval.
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
