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
    places = np.union1d(edges, added) if splits else np.unique(edges)
    owners = np.searchsorted(edges[1:-1], places, "right")
    # Each place begins a pause, most often of no length, and then its interval.
    starts = np.column_stack([frame_map.to_result(places, "left"), frame_map.to_result(places)])
    starts = np.rint(starts)
    origins = np.column_stack([np.full(len(places), -1), owners]).ravel()[:-1]
    lasting = np.diff(starts.ravel()) > 0
    starts, origins = starts.ravel()[:-1][lasting], origins[lasting]
    quiet = np.r_[tier.pauses, True][origins]
    merged = np.r_[False, quiet[1:] & quiet[:-1]]
    starts, origins = starts[~merged], origins[~merged]
    texts = np.array([*tier.labels, ""], object)[origins]
    return IntervalTier(
        tier.name, np.r_[starts, frame_map.result[-1]] / rate, tuple(texts)
    ), origins


def retime_points(tier: PointTier, frame_map: TimeMap, rate: int) -> PointTier:
    frames = tier.times * rate
    before, after = frame_map.to_result(frames - 0.5), frame_map.to_result(frames + 0.5)
    kept = np.flatnonzero(after > before)
    times = frame_map.to_result(frames[kept]) / rate
    return PointTier(tier.name, times, tuple(tier.labels[i] for i in kept))
