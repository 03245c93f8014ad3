"""Where the clips of recordings lie on the timeline, and how cuts and replacements look."""

from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QPainter, QPen

from editor.timeline.lane import Lane
from editor.ui.theme import faded
from engine.document.clips import Clip, ClipState, clip_edges, clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.speech.tiers import Span

_BAR = 3  # pixels


class ShownClip(NamedTuple):
    """A clip, the index of its sentence and its own index there, and its span on the timeline."""

    sentence: int
    number: int
    clip: Clip
    span: Span


def clips_in_view(lane: Lane) -> list[ShownClip]:
    """Return the clips that the lane's span touches. Only in Labels mode does a cut take time."""
    state, (start, end) = lane.session.state, lane.span
    sentences, found = state.document.sentences, list[ShownClip]()
    if state.labelling:
        found = [
            ShownClip(index, number, clip, clip.recording_span)
            for index, sentence in enumerate(sentences)
            for number, clip in enumerate(clips_of(sentence.source))
            if clip.recording is state.recording
        ]
    elif script := state.script:
        first, stop = (
            np.searchsorted(script.starts[1:], start),
            np.searchsorted(script.starts[:-1], end, "right"),
        )
        for index in range(first, stop):
            found += _shown(index, sentences[index], float(script.starts[index]))
    elif state.sentence:
        found = _shown(state.current, state.sentence, 0)
    return [each for each in found if each.span.start <= end and start <= each.span.end]


def _shown(index: int, sentence: Sentence, offset: float) -> list[ShownClip]:
    if not (clips := clips_of(sentence.source)):
        return []
    edges = clip_edges(sentence.source)
    if sentence.edits.timing:
        edges = np.where(edges > 0, EditedSentence(sentence).time_map.to_result(edges), 0)
    spans = map(Span, (edges + offset).tolist(), (edges[1:] + offset).tolist())
    return [
        ShownClip(index, number, *each)
        for number, each in enumerate(zip(clips, spans, strict=True))
    ]


def sketch_replaced(lane: Lane, painter: QPainter) -> None:
    """Tint and underline replaced words. Labels mode shows the file's words, only underlined."""
    state, colour, height = lane.session.state, lane.view.theme.reference, lane.area.height()
    for *_, clip, span in clips_in_view(lane):
        if clip.replacement is None or clip.is_cut:
            continue
        left, right = lane.x_of(span).clip(lane.gutter, lane.width())
        if not state.labelling:
            painter.fillRect(QRectF(left, 0, right - left, height), faded(colour, 0.18))
        painter.fillRect(QRectF(left, height - _BAR, right - left, _BAR), faded(colour, 1))


def sketch_cuts(lane: Lane, painter: QPainter) -> None:
    """Draw a line at each cut, and shade what is silenced, or in Labels mode is not heard."""
    colour, height = lane.view.theme.alert, lane.area.height()
    painter.setPen(QPen(faded(colour, 0.8), 1, Qt.PenStyle.DashLine))
    for *_, clip, span in clips_in_view(lane):
        left, right = lane.x_of(span).tolist()
        if clip.state is not ClipState.HEARD and span.length:
            painter.fillRect(QRectF(left, 0, right - left, height), faded(colour, 0.1))
        elif clip.is_cut:
            painter.drawLine(QLineF(left, 0, left, height))
