"""What is painted over a track's curve: the overlaid versions, and the selected target."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from editor.timeline.track_curve import TrackCurve
from editor.ui.theme import version_colour
from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection
from engine.edits.prosody.targets import value_of
from engine.speech.tiers import Span


def sketch_target(curve: TrackCurve, painter: QPainter) -> None:
    """Ring the selected target, if it is on this curve."""
    lane, state = curve.lane, curve.lane.session.state
    if not (state.target and state.sentence) or state.target.track is not curve.track:
        return
    time, value = (
        state.target_time,
        value_of(EditedSentence(state.sentence), state.target, wait=False),
    )
    if time is not None and np.isfinite(value) and not lane.view.dragging:
        middle = QPointF(float(lane.x_of(time)), float(curve.y_of(value)))
        painter.setPen(QPen(QColor(lane.view.theme.text), 1.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(middle, 7, 7)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(curve.colour))
        painter.drawEllipse(middle, 4, 4)


def sketch_versions(curve: TrackCurve, painter: QPainter) -> None:
    """Draw the overlaid versions where they leave the curve, on the phones' present timing."""
    lane, state = curve.lane, curve.lane.session.state
    if not (state.overlaid and (sentence := state.sentence)) or state.labelling:
        return
    start = state.timeline_span_of(Selection(state.current, Span(0, 0))).start
    shown = Span(max(lane.span.start - start, 0), max(lane.span.end - start, 0))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for number, (name, edits) in enumerate(sentence.versions.items()):
        is_edited = edits.contour(curve.track) or sentence.edits.contour(curve.track)
        if name in state.overlaid and is_edited:
            version = replace(sentence, edits=replace(edits, timing=sentence.edits.timing))
            trace = EditedSentence(version).traces(curve.track, shown, wait=False)[1]
            if len(trace.times):
                xs, ys = lane.x_of(trace.times + start), curve.y_of(trace.values)
                heard = EditedSentence(sentence).traces(curve.track, shown, wait=False)[1]
                joined = trace.joined & _apart(ys, curve.y_of(heard.values))
                painter.setPen(QPen(QColor(version_colour(lane.view.theme, number)), 1.5))
                painter.drawPath(pg.arrayToQPath(xs, ys, joined.astype(np.int32)))


def _apart(ys: np.ndarray, others: np.ndarray) -> np.ndarray:
    """Tell for each point whether it or the next lies visibly off the other curve."""
    if len(ys) != len(others):  # the analysis ended between the two
        return np.ones(len(ys), dtype=bool)
    apart = np.abs(ys - others) > 0.5
    return np.asarray(apart | np.roll(apart, -1))
