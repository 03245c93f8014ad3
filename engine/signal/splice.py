"""Joining pieces of recordings, cycle to cycle where they are voiced."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.marks import LONGEST_PERIOD

MARGIN = 0.05
"""Seconds of sound that a piece needs beyond each of its ends."""

_NOISE_FADE = 0.003  # seconds on each side of a join that is not voiced
_PHASE_SEARCH = 0.15  # of a period
_SHORTEST = 0.004  # seconds that a piece keeps when its ends move to marks
_LEVEL_WINDOW = 0.012  # seconds on each side of a cut
_LEVEL_REACH = 0.04  # seconds in which a piece gets back to its own level
_MAX_GAIN = 1.4  # of each piece, towards the other
_SILENCE = 1e-6  # power, below which levels are left alone


class Piece(NamedTuple):
    """A piece to join: frames `start` up to `stop` of mono `samples`, with `marks` in frames."""

    samples: Samples
    marks: Floats
    start: int
    stop: int

    @property
    def frames(self) -> int:
        return self.stop - self.start


@dataclass(frozen=True)
class Splice:
    """The result of joining pieces: its samples, its pitch marks and where each piece lies.

    Piece `i` lies between `edges[i]` and `edges[i + 1]`, moved there by `shifts[i]` frames. `jumps`
    are the semitones by which the pitch rises at each join; 0 if it is not voiced.
    """

    samples: Samples
    marks: Floats
    edges: Ints
    shifts: Ints
    jumps: Floats


class _Cut(NamedTuple):
    """Where one piece stops and the next starts, and the frames of fade on each side."""

    stop: int
    start: int
    width: int
    jump: float = 0


def splice(pieces: Sequence[Piece], rate: int, *, matched: bool = False) -> Splice:
    """Join pieces end to end with short cross-fades.

    With `matched`, cut them where they are most alike and match their levels, in place.
    """
    pieces, cuts = list(pieces), []
    for index in range(len(pieces) - 1):
        left, right = pieces[index : index + 2]
        cuts.append(cut := _cut(left, right, rate, matched))
        left, right = left._replace(stop=cut.stop), right._replace(start=cut.start)
        pieces[index : index + 2] = left, right
        if matched:
            _match_levels(left, right, rate)
    edges = np.cumsum([0, *(piece.frames for piece in pieces)])
    shifts = edges[:-1] - [piece.start for piece in pieces]
    samples = np.concatenate([piece.samples[piece.start : piece.stop] for piece in pieces])
    for (left, right), edge, cut in zip(pairwise(pieces), edges[1:-1], cuts, strict=True):
        half = min(cut.width, left.frames // 2, right.frames // 2)
        leaving = left.samples[left.stop - half : left.stop + half] * fade_out(2 * half)[:, 0]
        coming = right.samples[right.start - half : right.start + half] * fade_in(2 * half)[:, 0]
        samples[edge - half : edge + half] = leaving + coming
    marks = [
        piece.marks[slice(*piece.marks.searchsorted((piece.start, piece.stop)))] + shift
        for piece, shift in zip(pieces, shifts, strict=True)
    ]
    return Splice(
        samples, _without_close_marks(marks), edges, shifts, np.array([c.jump for c in cuts])
    )


def _cut(left: Piece, right: Piece, rate: int, matched: bool) -> _Cut:
    """Choose where to join two pieces: if both are voiced, in phase, half a cycle before a mark."""
    ending, beginning = _cycles_at(left, left.stop, rate), _cycles_at(right, right.start, rate)
    if ending and beginning:
        half = round(min(ending[0].period, beginning[0].period) / 2)
        last, first = ending[0], beginning[0]
        if matched:
            last, first = _most_alike(left, ending, right, beginning, half)
        stop, start = last.mark - half, first.mark - half
        start += _best_lag(left.samples[stop - half : stop + 2 * half], right.samples, start - half)
        if min(stop - left.start, right.stop - start) >= _SHORTEST * rate:
            return _Cut(
                stop, start, half, 12 * math.log2(_mean_period(ending) / _mean_period(beginning))
            )
    return _Cut(left.stop, right.start, round(_NOISE_FADE * rate))


class _Cycle(NamedTuple):
    mark: int  # the frame at which the cycle ends
    period: float
    step: int  # -1, 0 or 1 cycles from the one at the piece's own edge


def _cycles_at(piece: Piece, frame: int, rate: int) -> list[_Cycle]:
    """Return the cycle at `frame`, then the neighbours that could be cut; [] if it is unvoiced."""
    index, cycles = int(piece.marks.searchsorted(frame)), list[_Cycle]()
    for each in (index, index - 1, index + 1):
        if 0 < each < len(piece.marks):
            before, mark = piece.marks[each - 1 : each + 1].tolist()
            period = mark - before
            fits = each == index or 2 * period < mark < len(piece.samples) - 2 * period
            if period <= LONGEST_PERIOD * rate and fits:
                cycles.append(_Cycle(round(mark), period, each - index))
        if not cycles:
            break
    return cycles


def _mean_period(cycles: list[_Cycle]) -> float:
    return sum(cycle.period for cycle in cycles) / len(cycles)


def _most_alike(
    left: Piece, ending: list[_Cycle], right: Piece, beginning: list[_Cycle], half: int
) -> tuple[_Cycle, _Cycle]:
    """Return the most similar pair of cycles. Both sides move alike, to keep the phone's length."""

    def correlation(pair: tuple[_Cycle, _Cycle]) -> float:
        ours, theirs = (
            piece.samples[cycle.mark - half : cycle.mark + half]
            for piece, cycle in zip((left, right), pair, strict=True)
        )
        return float(ours @ theirs) / math.sqrt(float(ours @ ours) * float(theirs @ theirs) + 1e-18)

    pairs = [
        (last, first)
        for last in ending
        for first in beginning
        if last.step == first.step
        and not (
            last.step and (last.mark < left.start + 2 * half or first.mark + half > right.stop)
        )
    ]
    return max(pairs, key=correlation)


def _best_lag(model: Samples, samples: Samples, start: int) -> int:
    reach = min(round(_PHASE_SEARCH * len(model) * 2 / 3), start)
    correlation = np.correlate(samples[start - reach : start + len(model) + reach], model)
    return int(correlation.argmax()) - reach


def _match_levels(left: Piece, right: Piece, rate: int) -> None:
    """Bring two pieces towards the same level at their join, in place.

    Each is measured across the cut in its own recording, so a natural rise or fall stays.
    """
    window = round(_LEVEL_WINDOW * rate)
    ending = left.samples[max(left.stop - window, 0) : left.stop + window]
    beginning = right.samples[max(right.start - window, 0) : right.start + window]
    powers = float(ending @ ending), float(beginning @ beginning)
    if min(powers) > _SILENCE * 2 * window:
        gain = min(max((powers[1] / powers[0]) ** 0.25, 1 / _MAX_GAIN), _MAX_GAIN)
        before, after = (min(round(_LEVEL_REACH * rate), side.frames) for side in (left, right))
        left.samples[left.stop - before : left.stop] *= 1 + (gain - 1) * fade_in(before)[:, 0]
        left.samples[left.stop :] *= gain
        right.samples[: right.start] /= gain
        right.samples[right.start : right.start + after] /= 1 + (gain - 1) * fade_out(after)[:, 0]


def _without_close_marks(groups: list[Floats]) -> Floats:
    """Concatenate marks, dropping any that an out-of-phase join put too close to the one before."""
    marks = np.concatenate(groups)
    if len(marks) < 3:
        return marks
    periods = np.diff(marks)
    return np.asarray(marks[np.append(True, periods > 0.4 * np.sort(periods)[len(periods) // 2])])
