"""The curves of a sentence's stimuli, for drawing them over one another."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Trace, Track
from engine.export.stimuli.grid import Cell
from engine.export.stimuli.making import StimulusMaker
from engine.speech.errors import Progress, with_progress
from engine.speech.tiers import Interval, Span

_MOST_DRAWN = 120
_CONTEXT, _LONGEST = 0.25, 15.0  # seconds


class Overlay(NamedTuple):
    """The traces of each cell that is drawn, and the labels of the sentence without its factors."""

    traces: dict[Cell, list[Trace]]
    labels: list[Interval]


def overlay(
    maker: StimulusMaker, cells: Sequence[Cell], tracks: Sequence[Track], progress: Progress
) -> Overlay:
    """Trace some tracks around the factors' places. Of many cells, an even sample is drawn."""
    start = max(min(place.start for place in maker.places) - _CONTEXT, 0)
    end = min(max(place.end for place in maker.places) + _CONTEXT, start + _LONGEST)
    shown, traces = Span(start, end), {}
    sample = np.unique(np.linspace(0, len(cells) - 1, _MOST_DRAWN).round().astype(int))
    for cell in with_progress([cells[index] for index in sample], progress):
        whole = maker.edit(cell.values).whole
        traces[cell] = [whole.trace(track, whole.result_span(shown)) for track in tracks]
    plain = maker.unchanged.whole
    span, labels = plain.result_span(shown), plain.labels
    tier = labels.words if labels.words and span.length > 2 else labels.segments
    return Overlay(traces, [tier[index] for index in tier.indices_in(span)])
