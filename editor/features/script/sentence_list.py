"""The list of the script's sentences, which highlights the word being played."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QPersistentModelIndex,
    QPoint,
    QPointF,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QHelpEvent, QPainter, QTextCharFormat, QTextLayout, QTextOption
from PySide6.QtWidgets import (
    QAbstractItemView,
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from editor.ui.text_box import Note, look_of, notes_on, qt_range, show_tip
from editor.ui.theme import Theme
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence, Source
from engine.speech.errors import shorten
from engine.speech.tiers import IntervalTier
from engine.speech.utterance import Utterance
from engine.text.language import Language

Index = QModelIndex | QPersistentModelIndex
Characters = tuple[int, int]
_ROOT = QModelIndex()
_PAGE = 160  # characters of a sentence that a row shows
_PADDING = QPoint(9, 5)
_REACH = 80  # characters in which the next label is looked for


class SentenceRow(NamedTuple):
    """A row's `text`, which shows the sentence's characters in `page`, offset by `shift`."""

    text: str
    page: range
    shift: int


class SentenceListModel(QAbstractListModel):
    """The list model of the script's sentences, which also tracks the word being played."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.sentences: tuple[Sentence, ...] = ()
        self.played: tuple[int, Characters] | None = None
        self._page_start = 0

    def show(self, sentences: tuple[Sentence, ...]) -> None:
        self.played = None
        if len(sentences) == len(self.sentences):  # keeps the scroll position
            old, self.sentences = self.sentences, sentences
            # Signal only changes of text, as each signal lays out the whole list again.
            for row, (before, now) in enumerate(zip(old, sentences, strict=True)):
                if before is not now and (before.title, before.id) != (now.title, now.id):
                    self.dataChanged.emit(self.index(row), self.index(len(sentences) - 1))
                    break
        else:
            self.beginResetModel()
            self.sentences = sentences
            self.endResetModel()

    def light(self, played: tuple[int, Characters] | None) -> None:
        """Set the highlighted row and word, paging a long text so that the word is visible."""
        if played is None or self.played is None or played[0] != self.played[0]:
            self._page_start = 0
        if played and played[1][1] and not 0 < played[1][1] - self._page_start <= _PAGE:
            self._page_start = played[1][0]
        self.played = played

    def row(self, number: int) -> SentenceRow:
        source, text = self.sentences[number].source, self.sentences[number].text
        start = self._page_start if self.played and self.played[0] == number else 0
        file = "".join(f"[{each.path.name}] " for each in source.recordings)
        head = (
            f"{shorten(self.sentences[number].id, 16) or number + 1}  {file}{'…' if start else ''}"
        )
        page = re.sub(r"\s", " ", text[start : start + _PAGE])
        tail = "…" if len(text) > start + _PAGE else ""
        return SentenceRow(
            f"{head}{page}{tail}".rstrip(), range(start, start + _PAGE), len(head) - start
        )

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.sentences)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        return self.row(index.row()).text if role == Qt.ItemDataRole.DisplayRole else None


class SentenceDelegate(QStyledItemDelegate):
    """Draws a sentence's row with its own layout, to highlight text and find what is hovered."""

    def __init__(
        self,
        view: QListView,
        model: SentenceListModel,
        language: Callable[[Source], Language | None],
        theme: Callable[[], Theme],
    ) -> None:
        super().__init__(view)
        self._view, self._model, self._language, self._theme = view, model, language, theme

    def notes(self, number: int) -> list[Note]:
        """Return the notes on a sentence, with positions relative to its row's text."""
        sentence, row = self._model.sentences[number], self._model.row(number)
        text = sentence.text[row.page.start : row.page.stop + _REACH]
        shift = row.shift + row.page.start
        return [
            note._replace(start=note.start + shift, stop=min(note.stop, _PAGE) + shift)
            for note in notes_on(text, self._language(sentence.source))
            if note.start < _PAGE
        ]

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        height = self._layout(self._model.row(index.row()).text, []).boundingRect().height()
        return QSize(self._view.viewport().width(), round(height) + 2 * _PADDING.y())

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        row, theme, played = self._model.row(index.row()), self._theme(), self._model.played
        looks = [(n.start, n.stop, look_of(n, theme)) for n in self.notes(index.row())]
        if played and played[0] == index.row() and played[1][1]:
            lit = QTextCharFormat()
            lit.setBackground(QColor(theme.accent))
            lit.setForeground(QColor(theme.on_accent))
            looks.append((played[1][0] + row.shift, played[1][1] + row.shift, lit))
        background = QStyle.PrimitiveElement.PE_PanelItemViewItem
        self._view.style().drawPrimitive(background, option, painter, self._view)
        painter.save()
        painter.setClipRect(option.rect)
        painter.setPen(QColor(theme.text))
        self._layout(row.text, looks).draw(painter, QPointF(option.rect.topLeft() + _PADDING))
        painter.restore()

    def helpEvent(
        self, event: QHelpEvent, view: QAbstractItemView, option: QStyleOptionViewItem, index: Index
    ) -> bool:
        if not index.isValid():
            return False
        text, at = self._model.row(index.row()).text, -1
        layout, point = self._layout(text, []), event.pos() - option.rect.topLeft() - _PADDING
        for line in map(layout.lineAt, range(layout.lineCount())):
            if line.naturalTextRect().contains(point):
                at = line.xToCursor(point.x(), line.CursorPosition.CursorOnCharacter)
        show_tip(event, view, text, self.notes(index.row()), at)
        return True

    def _layout(self, text: str, looks: list[tuple[int, int, QTextCharFormat]]) -> QTextLayout:
        layout, wrapping, ranges = QTextLayout(text, self._view.font()), QTextOption(), []
        wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(wrapping)
        for start, stop, look in looks:
            ranges.append(marked := QTextLayout.FormatRange())
            marked.start, marked.length = qt_range(text, start, stop)
            marked.format = look
        layout.setFormats(ranges)
        layout.beginLayout()
        top = 0.0
        while (line := layout.createLine()).isValid():
            line.setLineWidth(self._view.viewport().width() - 2 * _PADDING.x())
            line.setPosition(QPointF(0, top))
            top += line.height()
        layout.endLayout()
        return layout


def word_played(edited: EditedSentence, time: float) -> Characters:
    """Return the character range of the word heard at `time`, or (0, 0) if there is none."""
    words = edited.speech.labels.words
    if words is None:
        return 0, 0
    typed = edited.sentence.source.synthesized
    places = _places(words, typed.utterance if typed else edited.sentence.text)
    return places.get(words.index_at(float(edited.time_map.to_source(time))), (0, 0))


@lru_cache(4)
def _places(words: IntervalTier, written: Utterance | str) -> dict[int, Characters]:
    """Map each word interval's index to its character range in the text or transcript."""
    spoken = np.flatnonzero(~words.pauses).tolist()
    if isinstance(written, Utterance):
        return dict(zip(spoken, (word.span for word in written.words), strict=False))
    places, at = {}, 0
    for index in spoken:
        label = " ".join(words.labels[index].lower().split())
        if (ahead := written[at : at + len(label) + _REACH].lower().find(label)) >= 0:
            places[index] = at + ahead, at + ahead + len(label)
            at += ahead + len(label)
    return places
