"""Drawing and scrolling the transcript. Only the sentences in view are laid out."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QHelpEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from editor.features.script.caret import Caret
from editor.features.script.paragraph import Paragraph, look
from editor.state.session import Session
from editor.ui.clock import clock_time
from editor.ui.text_box import show_tip
from editor.ui.theme import Theme, faded
from editor.ui.translation import tr
from engine.document.clips import clips_of
from engine.document.model import Sentence, Source
from engine.document.selection import Place
from engine.script.tokens import Position, token_spans, tokens_of
from engine.text.language import Language

_PADDING = 8  # pixels
_STEPS = 1000  # of the scroll bar, for each sentence
_WHEEL_LINES = 3
_KEPT = 300  # paragraphs


class Row(NamedTuple):
    """A sentence's paragraph, and the `heading` above it: a new speaker's or recording's name."""

    paragraph: Paragraph
    heading: str
    text_top: int
    height: int


class TranscriptPage(QAbstractScrollArea):
    """Shows the script's text, with the caret, the selection and the word that is being played.

    It is scrolled to a sentence and a number of pixels into it, so no other's height is needed.
    """

    def __init__(
        self,
        session: Session,
        caret: Caret,
        language: Callable[[Source], Language | None],
        theme: Callable[[], Theme],
    ) -> None:
        super().__init__()
        self.session, self.caret, self._language, self._theme = session, caret, language, theme
        self.played: Position | None = None
        self.drop_position: Position | None = None
        self._sentences: tuple[Sentence, ...] = ()
        self._top, self._offset = 0, 0
        self._rows: dict[int, Row] = {}
        self._paragraph = lru_cache(_KEPT)(Paragraph)
        self._margin = 0
        self._is_setting_bar = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        session.committed.connect(self.refresh)
        caret.moved.connect(lambda: self.reveal(caret.position))

    def refresh(self) -> None:
        """Show the document as it is now. Unchanged paragraphs are not laid out again."""
        self._sentences, self._rows = self.session.document.sentences, {}
        self.played = self.drop_position = None
        longest = "0" * 10 if any(each.id for each in self._sentences) else "0:00:00"
        self._margin = self.fontMetrics().horizontalAdvance(longest) + _PADDING
        self._scroll_to(min(self._top, max(len(self._sentences) - 1, 0)), self._offset)

    def row(self, index: int) -> Row:
        if index not in self._rows:
            if len(self._rows) > _KEPT:
                self._rows.clear()
            source, tokens = self._sentences[index].source, tokens_of(self._sentences[index])
            width = max(self.viewport().width() - self._margin - _PADDING, 40)
            language = self._language(source) if source.voice else None
            font = self.font()
            font.setItalic(any(each.is_missing for each in source.recordings))
            paragraph = self._paragraph(tuple(tokens), language, font, width, self._theme())
            heading = self._heading(index)
            top = _PADDING // 2 + bool(heading) * (self.fontMetrics().height() + _PADDING)
            self._rows[index] = Row(paragraph, heading, top, top + paragraph.height + _PADDING // 2)
        return self._rows[index]

    def margin_text(self, index: int) -> str:
        """Return a sentence's id, or else its time in its recording, or else its number."""
        sentence = self._sentences[index]
        if sentence.id or not (clips := clips_of(sentence.source)):
            return sentence.id or str(index + 1)
        return clock_time(clips[0].recording_span.start)

    def show_played(self, place: Place | None) -> None:
        """Light the word that is heard at `place`, and keep it in view."""
        played = None
        if place and place.sentence < len(self._sentences):
            spans = enumerate(token_spans(self._sentences[place.sentence]))
            heard = [index for index, span in spans if span.start <= place.time < span.end]
            played = Position(place.sentence, heard[-1]) if heard else None
        if played != self.played:
            self.played = played
            if played:
                self.reveal(played, ahead=self.viewport().height() // 2)
            self.viewport().update()

    def position_at(self, point: QPoint) -> Position:
        """Return the position before the token at a point of the viewport."""
        index, inside = self._locate(point)
        paragraph = self.row(index).paragraph
        is_below = inside.y() > paragraph.height + _PADDING
        return Position(index, len(paragraph.tokens) if is_below else paragraph.token_at(inside))

    def is_in_margin(self, point: QPoint) -> bool:
        return point.x() < self._margin - _PADDING // 2

    def caret_rect(self, position: Position) -> QRectF:
        """Return where a position near the view is, in the viewport."""
        index, row = position.sentence, self.row(position.sentence)
        above = sum(self.row(i).height for i in range(self._top, index))
        above -= sum(self.row(i).height for i in range(index, self._top))
        rect = row.paragraph.caret_rect(position.token)
        return rect.translated(self._margin, above - self._offset + row.text_top)

    def reveal(self, position: Position, ahead: int = 0) -> None:
        """Scroll a position into view. If it was below, show `ahead` more pixels after it."""
        self.viewport().update()
        if position.sentence >= len(self._sentences):
            return
        shown, height = [index for index, _ in self._in_view()], self.viewport().height()
        if not shown or not shown[0] - 1 <= position.sentence <= shown[-1] + 1:
            line = self.row(position.sentence).paragraph.caret_rect(position.token)
            self._scroll_to(position.sentence, round(line.top()) - height // 3)
        elif (rect := self.caret_rect(position)).top() < 0:
            self.scroll_by(round(rect.top()) - self.row(position.sentence).text_top)
        elif rect.bottom() > height:
            self.scroll_by(round(rect.bottom()) - height + max(ahead, _PADDING))

    def scroll_by(self, pixels: int) -> None:
        self._scroll_to(self._top, self._offset + pixels)

    def scrollContentsBy(self, dx: int, dy: int) -> None:  # noqa: N802
        bar = self.verticalScrollBar()
        if self._is_setting_bar:
            return
        if abs(dy) == bar.singleStep() and not bar.isSliderDown():  # one of its arrows
            self.scroll_by(self.fontMetrics().height() * (1 if dy < 0 else -1))
        elif self._sentences:
            index, steps = divmod(bar.value(), _STEPS)
            self._top, self._offset = index, steps * self.row(index).height // _STEPS
            self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        lines = event.angleDelta().y() / 120 * _WHEEL_LINES
        self.scroll_by(-(event.pixelDelta().y() or round(lines * self.fontMetrics().height())))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ToolTip or not self._sentences:
            return super().viewportEvent(event)
        assert isinstance(event, QHelpEvent)
        index, inside = self._locate(event.pos())
        paragraph = self.row(index).paragraph
        is_on_text = inside.x() >= 0 and 0 <= inside.y() < paragraph.height
        at = paragraph.character_at(inside) if is_on_text else -1
        show_tip(event, self, paragraph.text, paragraph.notes, at)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, area = self._theme(), QRectF(self.viewport().rect())
        with QPainter(self.viewport()) as painter:
            painter.fillRect(area, QColor(theme.surface))
            for index, top in self._in_view():
                self._paint_row(painter, index, top, theme, area)

    def _paint_row(
        self, painter: QPainter, index: int, top: int, theme: Theme, area: QRectF
    ) -> None:
        paragraph, heading, text_top, height = self.row(index)
        metrics, corner = self.fontMetrics(), QPointF(self._margin, top + text_top)
        if index == self.session.state.current:
            band = QRectF(
                0, corner.y() - _PADDING // 2, area.width(), paragraph.height + _PADDING // 2
            )
            painter.fillRect(band, faded(theme.accent, 0.06))
        if heading:
            bold = QFont(self.font())
            bold.setWeight(QFont.Weight.DemiBold)
            painter.setFont(bold)
            painter.setPen(QColor(theme.accent))
            painter.drawText(self._margin, top + _PADDING + metrics.ascent(), heading)
            painter.setFont(self.font())
        painter.setPen(QColor(theme.muted))
        box = QRectF(0, corner.y(), self._margin - _PADDING, height)
        label = metrics.elidedText(
            self.margin_text(index), Qt.TextElideMode.ElideMiddle, int(box.width()) + 1
        )
        painter.drawText(box, Qt.AlignmentFlag.AlignRight, label)
        selected = self.caret.selected_in(index, len(paragraph.tokens))
        looks = [(selected, look(background=faded(theme.accent, 0.3)))]
        if self.played and self.played.sentence == index:
            lit = range(self.played.token, self.played.token + 1)
            looks.append((lit, look(theme.on_accent, QColor(theme.accent))))
        painter.setPen(QColor(theme.text))
        paragraph.draw(painter, corner, looks, area)
        start, stop = self.caret.ends
        caret = self.drop_position or (start if start == stop else None)
        if caret and caret.sentence == index:
            colour = faded(theme.text, 1 if self.hasFocus() else 0.35)
            painter.fillRect(paragraph.caret_rect(caret.token).translated(corner), colour)

    def _heading(self, index: int) -> str:
        """Name the speaker if the turn changes here, and the file if that does among several."""

        def names(sentence: Sentence, token: int) -> tuple[str, str]:
            files = ", ".join(
                tr("{name} (missing)", name=each.path.name) if each.is_missing else each.path.name
                for each in sentence.source.recordings
                if has_several or each.is_missing
            )
            return tokens_of(sentence)[token].speaker, files

        has_several = len(self.session.document.recordings) > 1
        speaker, files = names(self._sentences[index], 0)
        before = names(self._sentences[index - 1], -1) if index else ("", "")
        if (speaker, files) == before:
            return ""
        return " · ".join(filter(None, (speaker, files * (files != before[1]))))

    def _in_view(self) -> Iterator[tuple[int, int]]:
        """Yield the index and the top of each row in view."""
        index, top = self._top, -self._offset
        while index < len(self._sentences) and top < self.viewport().height():
            yield index, top
            index, top = index + 1, top + self.row(index).height

    def _locate(self, point: QPoint) -> tuple[int, QPointF]:
        """Return the sentence nearest a point, and the point relative to its paragraph."""
        index, y = self._normalised(self._top, self._offset + point.y())
        return index, QPointF(point.x() - self._margin, y - self.row(index).text_top)

    def _normalised(self, index: int, offset: int) -> tuple[int, int]:
        """Return the same height as an offset into the row that is there."""
        while offset < 0 and index:
            index -= 1
            offset += self.row(index).height
        while index + 1 < len(self._sentences) and offset >= self.row(index).height:
            index, offset = index + 1, offset - self.row(index).height
        return index, max(offset, 0)

    def _scroll_to(self, index: int, offset: int) -> None:
        def steps(index: int, offset: int) -> int:
            return index * _STEPS + offset * _STEPS // self.row(index).height

        bar, last = self.verticalScrollBar(), len(self._sentences) - 1
        self._is_setting_bar = True
        if self._sentences:
            height = self.viewport().height()
            end = self._normalised(
                last, self.row(last).height + _PADDING - max(height, 2 * _PADDING)
            )
            self._top, self._offset = min(self._normalised(index, offset), end)
            bar.setRange(0, steps(*end))
            bar.setPageStep(max((last + 1) * _STEPS - steps(*end), 2))
            bar.setValue(steps(self._top, self._offset))
        else:
            self._top = self._offset = 0
            bar.setRange(0, 0)
        self._is_setting_bar = False
        self.viewport().update()
