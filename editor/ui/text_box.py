"""Showing in a text how it is read: what a written form says, and what is left out."""

import html
from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QSyntaxHighlighter,
    QTextCharFormat,
)
from PySide6.QtWidgets import QPlainTextEdit, QToolTip, QWidget

from editor.ui.theme import Theme, faded
from editor.ui.translation import tr
from engine.speech.errors import EntonaError, shorten
from engine.text.language import Language
from engine.text.normalise import tokens

_MOST_MARKED = 5000  # characters of the box, so that pasting a book does not hold up the window


class Note(NamedTuple):
    """What there is to tell of the characters from `start` up to `stop`."""

    start: int
    stop: int
    tip: str
    is_unread: bool


def notes_on(text: str, language: Language | None) -> list[Note]:
    """A fault in the language's tables gives none here; it is reported when the text is said."""
    notes = []
    try:
        for (start, stop), words, ending in tokens(text, language) if language else ():
            spoken = " ".join(word.text for word in words)
            if not words and not ending:
                tip = tr(
                    "Left out “{text}”, which cannot be read aloud.", text=shorten(text[start:stop])
                )
                notes.append(Note(start, stop, tip, True))
            elif words and spoken != text[start:stop].replace("’", "'"):
                notes.append(Note(start, stop, tr("Read as “{spoken}”", spoken=spoken), False))
    except EntonaError:
        return []
    return notes


def look_of(note: Note, theme: Theme) -> QTextCharFormat:
    look = QTextCharFormat()
    if note.is_unread:
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.WaveUnderline)
        look.setUnderlineColor(QColor(theme.alert))
        look.setBackground(faded(theme.alert, 0.2))
    else:
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DotLine)
        look.setUnderlineColor(QColor(theme.muted))
    return look


def qt_range(text: str, start: int, stop: int) -> tuple[int, int]:
    """A start and a length as Qt counts them, with an emoji as two characters."""
    before, inside = (
        len(part.encode("utf-16-le", "surrogatepass")) // 2
        for part in (text[:start], text[start:stop])
    )
    return before, inside


def show_tip(event: QHelpEvent, widget: QWidget, text: str, notes: list[Note], at: int) -> None:
    """Of the note at Qt's position `at` in `text`, if there is one."""
    for note in notes:
        start, length = qt_range(text, note.start, note.stop)
        if start <= at < start + length:
            QToolTip.showText(event.globalPos(), f"<qt>{html.escape(note.tip)}</qt>", widget)
            return
    QToolTip.hideText()


class TextBox(QPlainTextEdit):
    entered = Signal()
    escaped = Signal()

    def __init__(self, language: Callable[[], Language | None], theme: Callable[[], Theme]) -> None:
        super().__init__(tabChangesFocus=True)
        self.marker = _Marker(self, language, theme)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        plain = not event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and plain:
            self.entered.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self.escaped.emit()
        else:
            super().keyPressEvent(event)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().viewportEvent(event)
        cursor = self.cursorForPosition(event.pos())
        at = cursor.positionInBlock() - (event.pos().x() < self.cursorRect(cursor).center().x())
        text = cursor.block().text()
        show_tip(event, self, text, self.marker.notes(text, cursor.block().position()), at)
        return True


class _Marker(QSyntaxHighlighter):
    def __init__(
        self, box: TextBox, language: Callable[[], Language | None], theme: Callable[[], Theme]
    ) -> None:
        super().__init__(box.document())
        self._language, self._theme = language, theme

    def notes(self, line: str, position: int) -> list[Note]:
        marked = line[: max(_MOST_MARKED - position, 0)]
        return notes_on(marked, self._language()) if marked else []

    def highlightBlock(self, text: str) -> None:
        for note in self.notes(text, self.currentBlock().position()):
            self.setFormat(*qt_range(text, note.start, note.stop), look_of(note, self._theme()))
