"""From chosen units to speech."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.signal.splice import MARGIN, Piece, splice
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.utterance import Ending, Utterance
from engine.voice.voice import Unit, Voice

_OPENING_PAUSE = 0.14  # seconds
_PHRASE_PAUSE = 0.24
_SENTENCE_PAUSE = 0.36
_SHORTEST_UNIT = 0.001


class Joined(NamedTuple):
    """`unit_edges` are the seconds at which each unit begins, and the last ends."""

    speech: Speech
    unit_edges: Floats


def runs(units: Sequence[Unit], utterance: Utterance) -> list[range]:
    """The positions of units that follow each other in one recording. A pause ends a run."""
    breaks = [
        position
        for position, (left, right) in enumerate(pairwise(units), 1)
        if (left.recording, left.end) != (right.recording, right.start)
        or (position % 2 and utterance.segments[position // 2].word < 0)
    ]
    return [range(*bounds) for bounds in pairwise([0, *breaks, len(units)])]


def join(utterance: Utterance, units: Sequence[Unit], voice: Voice) -> Joined:
    """The units keep their natural prosody."""
    groups = runs(units, utterance)
    pieces = [_piece(run, utterance, units, voice) for run in groups]
    whole = splice([piece for piece, _ in pieces], voice.rate)
    edges = [0.0]
    for index, (run, (_, origin)) in enumerate(zip(groups, pieces, strict=True)):
        inner = [units[position].end - origin + whole.shifts[index] for position in run[:-1]]
        edges += [*np.clip(inner, *whole.edges[index : index + 2]), whole.edges[index + 1]]
    # Moving a join to a pitch mark may swallow a very short unit, which still needs a label.
    floor = np.arange(len(edges)) * round(_SHORTEST_UNIT * voice.rate)
    spare = np.minimum(np.maximum.accumulate(edges - floor), edges[-1] - floor[-1])
    times = (spare + floor) / voice.rate
    acoustics = Acoustics(Audio(whole.samples[:, None], voice.rate), whole.marks / voice.rate)
    return Joined(Speech(acoustics, utterance.labels(times[::2])), times)


def _piece(
    run: range, utterance: Utterance, units: Sequence[Unit], voice: Voice
) -> tuple[Piece, int]:
    """The sound of a run, and the frame of its recording at which that sound begins.

    Half a pause at either end fades out, and silence makes it up to its length.
    """
    first, last = units[run[0]], units[run[-1]]
    lead = _half_pause(utterance, run[0], voice.rate) if run[0] % 2 else 0
    tail = _half_pause(utterance, run[-1], voice.rate) if not run[-1] % 2 else 0
    start = first.end - lead if lead else first.start
    stop = last.start + tail if tail else last.end
    margin = round(MARGIN * voice.rate)
    origin = start - margin
    samples, marks = voice.read(first.recording, origin, stop + margin)
    if lead:
        quiet, loud = max(first.start, start) - origin, first.end - origin
        samples[:quiet] = 0
        samples[quiet:loud] *= fade_in(loud - quiet)[:, 0]
        marks = marks[marks > (quiet + loud) / 2]
    if tail:
        loud, quiet = last.start - origin, min(last.end, stop) - origin
        samples[loud:quiet] *= fade_out(quiet - loud)[:, 0]
        samples[quiet:] = 0
        marks = marks[marks < (quiet + loud) / 2]
    if len(run) == 1 and run[0] in (0, len(units) - 1):
        samples, marks = np.zeros_like(samples), marks[:0]
    return Piece(samples, marks, margin, len(samples) - margin), origin


def _half_pause(utterance: Utterance, position: int, rate: int) -> int:
    """The frames of the half-phone at `position` if it is half a pause, and else 0."""
    index = position // 2
    if utterance.segments[index].word >= 0:
        return 0
    if index == 0:
        return round(_OPENING_PAUSE / 2 * rate)
    ending = utterance.words[utterance.segments[index - 1].word].ending
    return round((_PHRASE_PAUSE if ending == Ending.UNFINISHED else _SENTENCE_PAUSE) / 2 * rate)
