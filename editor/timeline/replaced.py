"""How the words lane marks the replaced words of a recording."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from editor.timeline.lane import GUTTER, Lane
from editor.ui.theme import faded
from engine.document.edited_sentence import EditedSentence

_BAR = 3  # pixels


def sketch_replaced(lane: Lane, painter: QPainter, edited: EditedSentence) -> None:
    """Tint and underline replaced words. Labels mode shows the file's words, only underlined."""
    state, colour, height = lane.session.state, lane.view.theme.reference, lane.area.height()
    sentence = state.document.sentences[state.current] if state.labelling else edited.sentence
    for each in sentence.edits.replacements:
        left, right = lane.x_of(edited.result_span(each.recipe.span)).clip(GUTTER, lane.width())
        if not state.labelling:
            painter.fillRect(QRectF(left, 0, right - left, height), faded(colour, 0.18))
        painter.fillRect(QRectF(left, height - _BAR, right - left, _BAR), faded(colour, 1))
