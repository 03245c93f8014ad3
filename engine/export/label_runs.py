"""The labels of a mix, taken from whole runs of recorded sentences.

Joining each sentence's own labels would leave an interval that runs across sentences in pieces.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from engine.document.clips import Clip, ClipSource, ClipState, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence, Source
from engine.export.mix import Placed
from engine.speech.arrays import Floats
from engine.speech.tiers import Labels, Span
from engine.speech.timemap import TimeMap


@dataclass
class _Run:
    """Recorded sentences in a row as one: `span` of it is heard from `start` seconds of the mix."""

    start: float
    span: Span
    rate: int
    clips: list[Clip] = field(default_factory=list)
    corners: list[Floats] = field(default_factory=lambda: [np.zeros((1, 2))])  # of its frame map

    def add(self, edited: EditedSentence, end: float) -> None:
        """Add a sentence, of which the result seconds up to `end` are heard."""
        reached, own = self.corners[-1][-1], edited.frame_map
        self.span = Span(self.span.start, reached[1] / self.rate + end)
        self.corners.append(reached + np.column_stack([own.source, own.result])[1:])
        for clip in (clip for clip in clips_of(edited.sentence.source) if not clip.is_cut):
            last = self.clips[-1] if self.clips else None
            if last and last.speech is clip.speech and clip.continues(last):
                self.clips[-1] = replace(last, stop=clip.stop)
            else:
                self.clips.append(clip)

    def labels(self) -> Labels:
        first = self.clips[0]
        is_whole = len(self.clips) == 1 and first.span == first.recording.speech.span
        is_own = is_whole and first.state is ClipState.HEARD and not first.replacement
        source: Source = first.recording if is_own else ClipSource(tuple(self.clips))
        edited, corners = EditedSentence(Sentence(source)), np.concatenate(self.corners)
        if (corners[:, 0] != corners[:, 1]).any():
            edited = edited.with_frame_map(TimeMap(corners[:, 0], corners[:, 1]))
        return edited.labels.within(self.span).shifted(self.start - self.span.start)


class LabelRuns:
    """Collects the parts of a mix at `rate`, and then yields the labels of each run of them."""

    def __init__(self, rate: int) -> None:
        self._rate = rate
        self._runs: list[_Run | Labels] = []
        self._open_at: int | None = None  # the frame at which a part could go on with the last run

    def note(self, placed: Placed, labels: Labels) -> None:
        """Add a part, whose own `labels` are in the mix's time."""
        edited, span, start, stop = placed
        clips = clips_of(edited.sentence.source)
        if not clips or any(clip.rate != edited.rate for clip in clips if not clip.is_cut):
            self._runs.append(labels)
            return
        run = self._runs[-1] if self._runs else None
        goes_on = start == self._open_at and not span.start
        if not (goes_on and isinstance(run, _Run) and run.rate == edited.rate):
            self._runs.append(run := _Run(start / self._rate, span, edited.rate))
        run.add(edited, span.end)
        self._open_at = stop if span.end > edited.span.end - 0.5 / edited.rate else None

    def __iter__(self) -> Iterator[Labels]:
        return (run.labels() if isinstance(run, _Run) else run for run in self._runs)
