"""Where units come from: their recordings, the words around them there, and their pitch."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import pitch_trace
from engine.formats.labels.textgrid import read_textgrid
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, ignore
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import IntervalTier, Span
from engine.synthesis.unit_selection.voice.sounds import inside
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

_PAUSE = "–"
_MARGIN = 0.08  # seconds of pitch marks on each side, so that a shape is right up to its ends


class Excerpt(NamedTuple):
    """The words around a run of units. `start` and `end` place it in `words`, in characters."""

    before: str
    words: str
    after: str
    start: float
    end: float


def runs_in(units: Sequence[Unit]) -> list[Sequence[Unit]]:
    """Split units into runs that follow each other in a recording."""
    breaks = [
        position
        for position, (left, right) in enumerate(pairwise(units), 1)
        if (left.recording, left.end) != (right.recording, right.start)
    ]
    return [units[a:b] for a, b in pairwise([0, *breaks, len(units)]) if a < b]


def pieces(units: Sequence[Unit]) -> list[Unit]:
    """Merge each run of adjacent units into one long unit."""
    return [Unit(run[0].recording, run[0].start, run[-1].end) for run in runs_in(units)]


def source_of(voice: UnitVoice, piece: Unit) -> tuple[Path, Span]:
    path = inside(voice.folder, voice.recording(piece.recording).file)
    return path, Span(piece.start / voice.rate, piece.end / voice.rate)


@lru_cache(1024)  # the lane asks at every repaint
def excerpt(voice: UnitVoice, piece: Unit, context: int = 0) -> Excerpt:
    """Return the words that `piece` is cut from, and up to `context` words on each side."""
    tier = _words(voice, piece.recording)
    if tier is None:
        return Excerpt("", piece.recording, "", 0, len(piece.recording))
    first, last = (tier.index_at(t / voice.rate) for t in (piece.start + 1, piece.end - 1))
    labels = [label or _PAUSE for label in tier.labels[first : last + 1]]
    letters = np.cumsum([0, *(count for label in labels for count in (len(label), 1))])[:-1]
    times = np.repeat(tier.edges[first : last + 2], 2)[1:-1]
    start, end = np.interp(np.array([piece.start + 1, piece.end - 1]) / voice.rate, times, letters)
    before, after = (
        " ".join(filter(None, tier.labels[part]))
        for part in (slice(max(first - context, 0), first), slice(last + 1, last + 1 + context))
    )
    return Excerpt(before, " ".join(labels), after, float(start), float(end))


def pitch_of(voice: UnitVoice, units: Sequence[Unit], count: int) -> Floats:
    """Sample the units' pitch at `count` even steps: semitones above 100 Hz, or NaN if unvoiced."""
    parts, margin = pieces(units), round(_MARGIN * voice.rate)
    edges = np.cumsum([0, *(part.end - part.start for part in parts)])
    frames, pitch = (np.arange(count) + 0.5) * edges[-1] / count, np.full(count, np.nan)
    for part, start, end in zip(parts, edges, edges[1:], strict=False):
        marks = voice.marks_in(part.recording, part.start - margin, part.end + margin)
        trace = pitch_trace((marks - margin + start) / voice.rate)
        times = frames[here := (frames >= start) & (frames < end)] / voice.rate
        if len(trace.times):
            voiced = np.abs(times[:, None] - trace.times).min(1) < LONGEST_PERIOD / 2
            pitch[here] = np.where(voiced, np.interp(times, trace.times, trace.shape), np.nan)
    return pitch


@lru_cache(512)
def _words(voice: UnitVoice, recording: str) -> IntervalTier | None:
    """Return a recording's tier of words, or None: a voice can speak without its labels."""
    try:
        return read_textgrid(inside(voice.folder, f"{recording}.TextGrid"), ignore).words
    except EntonaError:
        return None
