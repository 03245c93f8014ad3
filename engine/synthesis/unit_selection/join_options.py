"""What is done to joined units before the user's own edits: smoothing, and predicted prosody."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import pitch_trace
from engine.signal.psola import psola_with_marks
from engine.signal.respace import respace
from engine.signal.resynthesis import MARGIN
from engine.signal.windows import ramps
from engine.speech.arrays import Bools, Floats, Ints, Samples
from engine.speech.audio import Audio
from engine.speech.curve import amplitude
from engine.speech.errors import EntonaError
from engine.speech.marks import voiced_periods
from engine.speech.timemap import TimeMap
from engine.synthesis.unit_selection.melody import UNITS_SMOOTHED, across_joins, into_rises
from engine.synthesis.unit_selection.voice.models.prosody import DURATION, ENERGY, PITCH

_MOST_SEMITONES, _MOST_DECIBELS, _MOST_STRETCH = 12, 9, 2.5


@dataclass(frozen=True)
class JoinOptions:
    """How units are joined. `smooth` mends joins and makes questions rise.

    `predicted` is how far the prosody moves from the units' own (0) to the predicted one (1).
    `smooth_spectrum` moves the formants on the two sides of a voiced join to meet.
    """

    smooth: bool = True
    predicted: float = 0.0
    smooth_spectrum: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.predicted <= 1:
            raise EntonaError("Give a share of predicted prosody from 0 to 1, such as 0.5.")


DEFAULT_JOIN_OPTIONS = JoinOptions()


class Joined(NamedTuple):
    """The mono sound of joined units. Its `marks` and the units' `edges` are in frames."""

    samples: Samples
    rate: int
    marks: Floats
    edges: Floats

    @property
    def periods(self) -> tuple[Floats, Bools]:
        """The middle of each gap between marks, and whether it is a cycle of the voice."""
        return (self.marks[1:] + self.marks[:-1]) / 2, voiced_periods(self.marks / self.rate)

    @property
    def melody(self) -> Floats:
        """The smoothed pitch at each voiced cycle, in semitones."""
        return pitch_trace(self.marks / self.rate).shape


def with_smooth_pitch(joined: Joined, joins: Sequence[int], jumps: Floats) -> Joined:
    """Smooth the pitch `jumps`, in semitones, before the units at the positions `joins`."""
    reach = np.array(joins)[:, None] + (-UNITS_SMOOTHED, 0, UNITS_SMOOTHED)
    changes = across_joins(*joined.periods, jumps, joined.edges.take(reach, mode="clip"))
    if not changes.any():
        return joined
    samples, moved = respace(joined.samples, joined.marks, 2 ** (changes / 12))
    marks, edges = moved.to_result(joined.marks), moved.to_result(joined.edges).round()
    return Joined(samples, joined.rate, marks, edges)


def with_rises(joined: Joined, questions: Ints) -> Joined:
    """Make questions rise. Each row of `questions` has the unit positions that bound one rise."""
    if not len(questions):
        return joined
    times, voiced = joined.periods
    changes = into_rises(times[voiced], joined.melody, joined.edges[questions])
    return _resynthesised(joined, changes, joined.edges) if changes.any() else joined


def with_predicted_prosody(joined: Joined, own: Floats, wanted: Floats, amounts: Floats) -> Joined:
    """Move each unit's prosody from its `own` row towards the `wanted` one, by 0 to 1."""
    (times, voiced), edges = joined.periods, joined.edges
    centres, lacks = (edges[1:] + edges[:-1]) / 2, amounts[:, None] * (wanted - own)
    line = np.interp(times[voiced], centres, wanted[:, PITCH])
    gains = amplitude(np.pad(lacks[:, ENERGY], 1).clip(-_MOST_DECIBELS, _MOST_DECIBELS))
    louder = joined.samples * ramps(np.r_[0, centres, edges[-1]].astype(int), gains)
    stretches = np.exp(lacks[:, DURATION]).clip(1 / _MOST_STRETCH, _MOST_STRETCH)
    new_edges = np.append(0, np.cumsum(np.diff(edges) * stretches)).round()
    changes = amounts.max() * (line - joined.melody)
    return _resynthesised(joined._replace(samples=louder), changes, new_edges)


def _resynthesised(joined: Joined, changes: Floats, edges: Floats) -> Joined:
    """Resynthesise with `changes` semitones added to each cycle and the units moved to `edges`."""
    margin, voiced = round(MARGIN * joined.rate), joined.periods[1]
    ratios = np.ones(len(voiced))
    ratios[voiced] = 2 ** (changes.clip(-_MOST_SEMITONES, _MOST_SEMITONES) / 12)
    source = Audio(np.pad(joined.samples, margin)[:, None], joined.rate)
    warp = TimeMap(joined.edges + margin, edges)
    samples, marks = psola_with_marks(source, joined.marks + margin, ratios, warp)
    return Joined(samples[:, 0], joined.rate, marks, edges)
