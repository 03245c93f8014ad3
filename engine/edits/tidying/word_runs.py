"""Finding where each word of an edited text comes from in the original, longest runs first."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

MISSING = -1
_RUN_LENGTHS = (64, 16, 8, 4, 3, 2, 1)
_NEAREST = 4  # occurrences that are tried on each side of where a run is expected


def origins_of(
    wanted: Sequence[str], said: Sequence[str], ease: Callable[[int], float]
) -> list[int]:
    """Return the index in `said` of each wanted word, or `MISSING`.

    `ease(i)` says how good a place to cut there is just before `said[i]`. It decides between
    matches that give the same text.
    """
    origins, used = [MISSING] * len(wanted), [False] * len(said)
    for length in _RUN_LENGTHS:
        places = defaultdict(list)
        for start in range(len(said) - length + 1):
            places[tuple(said[start : start + length])].append(start)
        for gap in missing_runs(origins):
            at, low = gap.start, gap.start
            before = origins[low - 1] + 1 if low else 0
            after = origins[gap.stop] if gap.stop < len(wanted) else None
            while at + length <= gap.stop:
                found = places.get(tuple(wanted[at : at + length]), [])
                expected = [before] if after is None else [before, after - (gap.stop - at)]
                runs = [
                    _extended(wanted, said, range(low, gap.stop), at, start)
                    for start in _nearest(found, expected)
                ]
                if not runs:
                    at += 1
                    continue
                *_, first, run = min(
                    (-len(run), used[run[0]], _detour(run, before, after), run[0], first, run)
                    for first, run in runs
                )
                origins[first : first + len(run)] = run
                used[run.start : run.stop] = [True] * len(run)
                at, low, before = first + len(run), first + len(run), run.stop
    _move_joins(origins, said, ease)
    return origins


def missing_runs(origins: Sequence[int]) -> list[range]:
    """Return each run of wanted words that have no origin."""
    groups = groupby(range(len(origins)), lambda index: origins[index] == MISSING)
    runs = (list(group) for is_missing, group in groups if is_missing)
    return [range(run[0], run[-1] + 1) for run in runs]


def _nearest(places: list[int], expected: list[int]) -> set[int]:
    middles = (bisect_left(places, each) for each in expected)
    return {each for i in middles for each in places[max(i - _NEAREST, 0) : i + _NEAREST]}


def _extended(
    wanted: Sequence[str], said: Sequence[str], free: range, at: int, start: int
) -> tuple[int, range]:
    """Grow a match both ways. Return its first index in `wanted`, and its indices in `said`."""
    shift, first, stop = start - at, at, at
    while first > max(free.start, -shift) and wanted[first - 1] == said[first - 1 + shift]:
        first -= 1
    while stop < min(free.stop, len(said) - shift) and wanted[stop] == said[stop + shift]:
        stop += 1
    return first, range(first + shift, stop + shift)


def _detour(run: range, before: int, after: int | None) -> tuple[bool, int]:
    """Return whether a run is out of order, and how far it is from the nearer neighbour."""
    distances = [run.start - before, *([] if after is None else [after - run.stop])]
    return min(distances) < 0, min(map(abs, distances))


def _move_joins(origins: list[int], said: Sequence[str], ease: Callable[[int], float]) -> None:
    """Move each join to the easiest place that gives the same words, and of equals the first.

    If two sentences begin with “The” and the first is deleted, the second keeps its own “The”.
    """
    joins = [i for i in range(1, len(origins)) if origins[i] != origins[i - 1] + 1]
    low = 0
    for join, high in pairwise([*joins, len(origins)]):
        end, start = origins[join - 1] + 1, origins[join]
        if MISSING not in (origins[join - 1], start):
            back = on = 0
            while (
                back < min(join - low - 1, start) and said[end - back - 1] == said[start - back - 1]
            ):
                back += 1
            while on < min(high - join - 1, len(said) - end) and said[end + on] == said[start + on]:
                on += 1
            step = -max((ease(end + i) + ease(start + i), -i) for i in range(-back, on + 1))[1]
            origins[join + min(step, 0) : join + max(step, 0)] = (
                range(end, end + step) if step > 0 else range(start + step, start)
            )
            join += step
        low = join
