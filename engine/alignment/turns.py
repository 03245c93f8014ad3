"""The times of a transcript's turns: which of them overlap, and where each is expected."""

from collections.abc import Sequence
from math import inf

import numpy as np

from engine.speech.tiers import Span
from engine.speech.transcript import Turn

_LEAST_OVERLAP = 0.3  # seconds; less is only the margin that people leave around an utterance
_TIMESTAMP_ROUNDING = 1.0  # seconds


def sequence_and_overlaps(turns: Sequence[Turn]) -> tuple[list[Turn], list[Turn]]:
    """Return the turns that follow each other, and those that begin during another speaker's."""
    sequence: list[Turn] = []
    overlaps: list[Turn] = []
    for turn in turns:
        is_overlap = sequence and _overlaps(sequence[-1], turn)
        (overlaps if is_overlap else sequence).append(turn)
    return sequence, overlaps


def _overlaps(before: Turn, turn: Turn) -> bool:
    if before.end is None or turn.start is None or turn.end is None:
        return False
    early = before.end - turn.start
    return before.speaker != turn.speaker and (early > _LEAST_OVERLAP or turn.end <= before.end)


def talked_over(sequence: Sequence[Turn], overlaps: Sequence[Turn]) -> list[bool]:
    """Return for each turn of the sequence whether an overlapping turn is said during it."""
    starts = np.sort([turn.start or 0 for turn in overlaps])
    ends = np.sort([turn.end or 0 for turn in overlaps])
    return [
        turn.start is not None
        and turn.end is not None
        and bool(starts.searchsorted(turn.end) > ends.searchsorted(turn.start))
        for turn in sequence
    ]


def hints_of(turns: Sequence[Turn]) -> list[Span | None]:
    """Return when each turn is expected. An untimed one lies between the nearest timed ones."""
    starts, ends = [-inf], [inf]
    for turn in turns:
        starts.append(starts[-1] if turn.start is None else turn.start)
    following = inf
    for turn in reversed(turns):
        ends.append(following if turn.end is None else turn.end)
        following = following if turn.start is None else turn.start + _TIMESTAMP_ROUNDING
    spans = map(Span, starts[1:], ends[:0:-1])
    return [span if span.start < span.end and span != (-inf, inf) else None for span in spans]
