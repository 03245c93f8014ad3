"""The waveform lane."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtGui import QPainter

from editor.timeline.clip_marks import sketch_cuts
from editor.timeline.correcting import drag_in_row, row_affordance, sketch_across_sound
from editor.timeline.gestures import Gesture, Pointer
from editor.timeline.lane import Cursor, Lane
from editor.timeline.view import WIDEST_CLOSEUP, Closeup, View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.speech.arrays import Floats
from engine.speech.tiers import Span

Outline = tuple[Floats, Floats]
_NARROWEST_CYCLE = 0.8  # pixels


def source_outline(edited: EditedSentence, span: Span, columns: int) -> Outline:
    """Return the source's waveform outline at the edited times. It needs no rendering."""
    envelope = edited.speech.acoustics.envelope
    times = np.linspace(span.start, min(span.end, edited.span.end), columns + 1)
    source = edited.time_map.to_source(times)
    steps = np.minimum((source / envelope.step).astype(int), len(envelope.low) - 1)
    stop, sounding = steps[-1] + 1, np.diff(source) > 0
    low = np.minimum.reduceat(envelope.low[:stop], steps[:-1]) * sounding
    high = np.maximum.reduceat(envelope.high[:stop], steps[:-1]) * sounding
    return _zigzag(times[:-1], low, high)


def _rendered_outline(closeup: Closeup, span: Span, columns: int) -> Outline:
    rate = closeup.edited.rate
    first, last = (round((time - closeup.span.start) * rate) for time in span)
    first = max(first - 1, 0)
    samples, start = closeup.samples[first : last + 2], closeup.span.start + first / rate
    if len(samples) < 3 * columns:
        return start + np.arange(len(samples)) / rate, samples.astype(float)
    steps = np.linspace(0, len(samples), columns, endpoint=False).astype(int)
    low, high = np.minimum.reduceat(samples, steps), np.maximum.reduceat(samples, steps)
    return _zigzag(start + steps / rate, low, high)


def _zigzag(times: Floats, low: "np.ndarray", high: "np.ndarray") -> Outline:
    return np.repeat(times, 2), np.column_stack([low, high]).ravel().astype(float)


class WaveformLane(Lane):
    """Shows the waveform, with a tick at each pitch mark."""

    title = tr("Waveform")
    heights = (44, 4)
    shows_boundaries = True

    def __init__(self, view: View) -> None:
        super().__init__(view)
        self.curve = pg.PlotCurveItem(skipFiniteCheck=True)
        self.box.addItem(self.curve)
        self.marks: Floats = np.empty(0)

    def plot(self, edited: EditedSentence) -> None:
        closeup, span = self.view.closeup, self.span
        columns = round(self.area.width() * (3 if self.view.for_print else self.devicePixelRatio()))
        if closeup and closeup.covers(span) and span.length <= WIDEST_CLOSEUP:
            times, values = _rendered_outline(closeup, span, columns)
        else:
            times, values = source_outline(edited, span, columns)
        self.curve.setData(times, values, pen=self.view.theme.wave, antialias=len(times) < columns)
        height = max(1.15 * edited.speech.acoustics.peak, np.abs(values).max(initial=0), 1e-3)
        self.levels = (-1.05 * height, 1.25 * height)
        self.marks = edited.marks(span) if span.length <= WIDEST_CLOSEUP else np.empty(0)

    def press(self, edited: EditedSentence, pointer: Pointer) -> Gesture | None:
        return drag_in_row(self, pointer, self.view.row) or super().press(edited, pointer)

    def affordance(self, edited: EditedSentence, pointer: Pointer) -> tuple[Cursor, str]:
        return row_affordance(self, pointer, self.view.row) or super().affordance(edited, pointer)

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        sketch_across_sound(self, painter)
        if not self.view.for_print:
            sketch_cuts(self, painter)
        marks = self.marks
        if len(marks) * _NARROWEST_CYCLE < self.area.width():
            roomy = len(marks) * 12 < self.area.width()
            painter.setPen(self.pen(faded(self.view.theme.pitch, 0.45 if roomy else 0.8)))
            self.draw_vertical_lines(painter, self.x_of(marks), 1, self.height() if roomy else 6)
