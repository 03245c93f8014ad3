"""Joining the selected units into speech."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.signal.splice import MARGIN, Piece, Splice, splice
from engine.signal.windows import fade_in, fade_out
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.speech.utterance import Ending, Utterance
from engine.synthesis.unit_selection.join_options import (
    Joined,
    JoinOptions,
    with_predicted_prosody,
    with_rises,
    with_smooth_pitch,
)
from engine.synthesis.unit_selection.join_spectra import with_smooth_spectrum
from engine.synthesis.unit_selection.melody import questions
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

OPENING_PAUSE = 0.14  # seconds
_PHRASE_PAUSE = 0.24
SENTENCE_PAUSE = 0.36
_SHORTEST_UNIT = 0.001
_LONGEST_OWN_PAUSE = 2.0


class Spoken(NamedTuple):
    """Synthesised speech, with the edges of its units in seconds."""

    speech: Speech
    unit_edges: Floats


def runs(units: Sequence[Unit], utterance: Utterance) -> list[range]:
    """Return the positions of each run of units adjacent in a recording. A pause ends a run."""
    breaks = [
        position
        for position, (left, right) in enumerate(pairwise(units), 1)
        if (left.recording, left.end) != (right.recording, right.start)
        or (position % 2 and utterance.segments[position // 2].word < 0)
    ]
    return [range(*bounds) for bounds in pairwise([0, *breaks, len(units)])]


def join(
    utterance: Utterance, units: tuple[Unit, ...], voice: UnitVoice, options: JoinOptions
) -> Spoken:
    groups = runs(units, utterance)
    if is_whole := options.smooth and _is_one_recording(units, groups, utterance, voice.rate):
        groups = [groups[0], range(1, len(units) - 1), groups[-1]]
    voice.sounds.prepare(voice.recording(units[run[0]].recording).file for run in groups[1:-1])
    pieces, origins = zip(*(_piece(run, utterance, units, voice) for run in groups), strict=True)
    whole = splice(pieces, voice.rate, matched=options.smooth)
    edges = _unit_edges(whole, groups, units, origins, voice.rate)
    joined = Joined(whole.samples, voice.rate, whole.marks, edges)
    if options.smooth_spectrum:
        joined = with_smooth_spectrum(joined, pieces, whole)
    if options.smooth:
        joined = with_smooth_pitch(joined, [run[0] for run in groups[1:]], whole.jumps)
    if options.predicted:
        own = voice.models.prosody[[voice.row_of(unit) for unit in units]].astype(float)
        targets = targets_for(utterance, voice, ignore)
        amounts = np.where(targets.contexts["phone"], options.predicted, 0.0)
        joined = with_predicted_prosody(joined, own, targets.prosody, amounts)
    if options.smooth and not is_whole:
        joined = with_rises(joined, 2 * questions(utterance, voice.language))
    return _spoken(joined, utterance)


def _spoken(joined: Joined, utterance: Utterance) -> Spoken:
    samples, rate, marks, edges = joined
    acoustics = Acoustics(Audio(samples[:, None], rate), marks / rate)
    return Spoken(Speech(acoustics, utterance.labels(edges[::2] / rate)), edges / rate)


def _is_one_recording(
    units: Sequence[Unit], groups: list[range], utterance: Utterance, rate: int
) -> bool:
    """Return whether the only joins lie in one recording's own pauses, which are then kept."""
    return all(
        utterance.segments[run[0] // 2].word < 0
        and run[0] % 2
        and units[run[0] - 1].recording == units[run[0]].recording
        and 0 <= units[run[0]].start - units[run[0] - 1].end < _LONGEST_OWN_PAUSE * rate
        for run in groups[2:-1]
    )


def _unit_edges(
    whole: Splice, groups: list[range], units: Sequence[Unit], origins: Sequence[int], rate: int
) -> Floats:
    counts = [len(run) for run in groups]
    ends = np.array([unit.end for unit in units]) + np.repeat(
        whole.shifts - np.array(origins), counts
    )
    ends = ends.clip(np.repeat(whole.edges[:-1], counts), np.repeat(whole.edges[1:], counts))
    ends[np.cumsum(counts) - 1] = whole.edges[1:]
    # Moving a join to a pitch mark may swallow a very short unit, which still needs a label.
    floor = np.arange(len(units) + 1.0) * round(_SHORTEST_UNIT * rate)
    spare = np.maximum.accumulate(np.append(0, ends) - floor)
    return np.asarray(np.minimum(spare, ends[-1] - floor[-1]) + floor)


def _piece(
    run: range, utterance: Utterance, units: Sequence[Unit], voice: UnitVoice
) -> tuple[Piece, int]:
    """Return the sound of a run, and the frame of its recording at which that sound begins.

    Half a pause at either end fades out, and silence makes it up to its length.
    """
    first, last = units[run[0]], units[run[-1]]
    lead = _half_pause(utterance, run[0], voice.rate) if run[0] % 2 else 0
    tail = _half_pause(utterance, run[-1], voice.rate) if not run[-1] % 2 else 0
    start = first.end - lead if lead else first.start
    stop = last.start + tail if tail else last.end
    margin = round(MARGIN * voice.rate)
    origin = start - margin
    if len(run) == 1 and run[0] in (0, len(units) - 1):
        silence = np.zeros(stop + margin - origin, np.float32)
        return Piece(silence, np.empty(0), margin, len(silence) - margin), origin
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
    return Piece(samples, marks, margin, len(samples) - margin), origin


def _half_pause(utterance: Utterance, position: int, rate: int) -> int:
    """Return the length in frames of the half-pause at `position`, or 0 for a spoken half-phone."""
    index = position // 2
    if utterance.segments[index].word >= 0:
        return 0
    if index == 0:
        return round(OPENING_PAUSE / 2 * rate)
    ending = utterance.words[utterance.segments[index - 1].word].ending
    return round((_PHRASE_PAUSE if ending == Ending.UNFINISHED else SENTENCE_PAUSE) / 2 * rate)
