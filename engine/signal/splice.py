"""Joining pieces of recordings, cycle to cycle where they are voiced."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Floats, Ints, Samples
from engine.speech.marks import LONGEST_PERIOD

MARGIN = 0.05
"""Seconds of sound that a piece needs beyond each of its ends."""

_NOISE_FADE = 0.003  # seconds on each side of a join that is not voiced
_PHASE_SEARCH = 0.15  # of a period
_SHORTEST = 0.004  # seconds that a piece keeps when its ends move to marks


@dataclass(frozen=True)
class Piece:
    """The frames from `start` up to `stop` of mono `samples`, which has `marks` (in frames)."""

    samples: Samples
    marks: Floats
    start: int
    stop: int

    @property
    def frames(self) -> int:
        return self.stop - self.start


@dataclass(frozen=True)
class Splice:
    """Piece `i` lies between `edges[i]` and `edges[i + 1]`, moved there by `shifts[i]` frames."""

    samples: Samples
    marks: Floats
    edges: Ints
    shifts: Ints


def splice(pieces: Sequence[Piece], rate: int) -> Splice:
    pieces = list(pieces)
    widths = []
    for index in range(len(pieces) - 1):
        pieces[index], pieces[index + 1], width = _meet(pieces[index], pieces[index + 1], rate)
        widths.append(width)
    edges = np.cumsum([0, *(piece.frames for piece in pieces)])
    shifts = edges[:-1] - [piece.start for piece in pieces]
    samples = np.concatenate([piece.samples[piece.start : piece.stop] for piece in pieces])
    for (left, right), edge, width in zip(pairwise(pieces), edges[1:-1], widths, strict=True):
        half = min(width, left.frames // 2, right.frames // 2)
        leaving = left.samples[left.stop - half : left.stop + half] * fade_out(2 * half)[:, 0]
        coming = right.samples[right.start - half : right.start + half] * fade_in(2 * half)[:, 0]
        samples[edge - half : edge + half] = leaving + coming
    marks = [
        piece.marks[(piece.marks >= piece.start) & (piece.marks < piece.stop)] + shift
        for piece, shift in zip(pieces, shifts, strict=True)
    ]
    return Splice(samples, _without_doubles(marks), edges, shifts)


def _meet(left: Piece, right: Piece, rate: int) -> tuple[Piece, Piece, int]:
    """The pieces cut in phase, half a cycle before a mark, and the half-width of their fade."""
    ending, beginning = _cycle_at(left, left.stop, rate), _cycle_at(right, right.start, rate)
    if ending and beginning:
        half = round(min(ending[1], beginning[1]) / 2)
        stop, start = round(ending[0]) - half, round(beginning[0]) - half
        start += _best_lag(left.samples[stop - half : stop + 2 * half], right.samples, start - half)
        if min(stop - left.start, right.stop - start) >= _SHORTEST * rate:
            return replace(left, stop=stop), replace(right, start=start), half
    return left, right, round(_NOISE_FADE * rate)


def _cycle_at(piece: Piece, frame: int, rate: int) -> tuple[float, float] | None:
    """The mark that ends the cycle at `frame`, and that cycle's period."""
    index = int(np.searchsorted(piece.marks, frame))
    if not 0 < index < len(piece.marks):
        return None
    period = piece.marks[index] - piece.marks[index - 1]
    return (piece.marks[index], period) if period <= LONGEST_PERIOD * rate else None


def _best_lag(model: Samples, samples: Samples, start: int) -> int:
    reach = round(_PHASE_SEARCH * len(model) * 2 / 3)
    likeness = np.correlate(samples[start - reach : start + len(model) + reach], model)
    return int(likeness.argmax()) - reach


def _without_doubles(groups: list[Floats]) -> Floats:
    """A join that could not be put in phase may bring two marks too close together."""
    marks = np.concatenate(groups)
    if len(marks) < 3:
        return marks
    periods = np.diff(marks)
    return marks[np.r_[True, periods > 0.4 * np.median(periods)]]
