"""The text editor for a file of pronunciation rules."""

import re

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import (
    QColor,
    QFontDatabase,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QSyntaxHighlighter,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QWidget

from editor.ui.theme import Theme, faded
from editor.ui.translation import tr
from engine.formats.files import read_text
from engine.text.rules.store import RuleFile
from engine.text.rules.tokens import Place

_GUTTER = 44  # pixels


class RulesText(QPlainTextEdit):
    """An editor for one rule file, with line numbers, highlighting and an error marker."""

    def __init__(self, file: RuleFile, theme: Theme) -> None:
        super().__init__()
        self.file, self.saved = file, read_text(file.path)
        self._theme, self._fault = theme, list[QTextEdit.ExtraSelection]()
        self._numbers = _LineNumbers(self, theme)
        self._colours = _Colours(self.document(), theme)
        self.setAccessibleName(tr("Rules of {code}", code=file.code))
        self.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setFrameShape(self.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.setViewportMargins(_GUTTER, 0, 0, 0)
        self.setPlainText(self.saved)
        self.updateRequest.connect(lambda: self._numbers.update())
        self.cursorPositionChanged.connect(self._mark)

    @property
    def is_changed(self) -> bool:
        return self.toPlainText() != self.saved

    def holds(self, place: Place) -> bool:
        return place.file in (self.file.own, self.file.bundled)

    def replace_all(self, text: str) -> None:
        """Replace the whole text as one undo step."""
        self.selectAll()
        self.insertPlainText(text)
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def go_to(self, place: Place) -> None:
        self.setTextCursor(self._cursor_at(place))
        self.centerCursor()

    def mark_fault(self, place: Place | None) -> None:
        self._fault = []
        if place:
            cursor = self._cursor_at(place)
            move = QTextCursor.MoveOperation
            sign = move.PreviousCharacter if cursor.atBlockEnd() else move.NextCharacter
            self._fault.append(_tinted(cursor, faded(self._theme.alert, 0.14)))
            cursor.movePosition(sign, QTextCursor.MoveMode.KeepAnchor)
            self._fault.append(_tinted(cursor, faded(self._theme.alert, 0.55)))
        self._mark()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._numbers.setGeometry(QRect(0, 0, _GUTTER, self.height()))

    def _cursor_at(self, place: Place) -> QTextCursor:
        block = self.document().findBlockByNumber(min(place.line, self.blockCount()) - 1)
        cursor = QTextCursor(block)
        cursor.setPosition(block.position() + min(place.column, block.length()) - 1)
        return cursor

    def _mark(self) -> None:
        cursor = self.textCursor()
        cursor.clearSelection()
        self.setExtraSelections([_tinted(cursor, faded(self._theme.accent, 0.14)), *self._fault])


def _tinted(cursor: QTextCursor, colour: QColor) -> QTextEdit.ExtraSelection:
    """Return a highlight for the cursor's selection, or else for its whole line."""
    look = QTextCharFormat()
    look.setBackground(colour)
    look.setProperty(QTextFormat.Property.FullWidthSelection, not cursor.hasSelection())
    selection = QTextEdit.ExtraSelection()
    selection.cursor, selection.format = QTextCursor(cursor), look
    return selection


class _LineNumbers(QWidget):
    """The margin that shows the line numbers of a text editor."""

    def __init__(self, text: QPlainTextEdit, theme: Theme) -> None:
        super().__init__(text)
        self._text, self._theme = text, theme

    def paintEvent(self, event: QPaintEvent) -> None:
        text, block = self._text, self._text.firstVisibleBlock()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._theme.window)
            painter.setPen(self._theme.muted)
            painter.setFont(text.font())
            while block.isValid():
                top = text.blockBoundingGeometry(block).translated(text.contentOffset()).top()
                if top > self.height():
                    break
                box = QRect(0, round(top), _GUTTER - 6, text.fontMetrics().height())
                painter.drawText(box, Qt.AlignmentFlag.AlignRight, str(block.blockNumber() + 1))
                block = block.next()


class _Colours(QSyntaxHighlighter):
    """The syntax highlighter for pronunciation rules."""

    def __init__(self, document: QTextDocument, theme: Theme) -> None:
        super().__init__(document)
        self._colours = {  # each paints over those before it
            r"[A-Z][A-Za-z]*+(?!\.)": theme.accent,
            r"->|[→/_=]": theme.energy,
            r"^\s*+\[.*": theme.duration,
            r";.*": theme.muted,
        }

    def highlightBlock(self, text: str) -> None:
        for pattern, colour in self._colours.items():
            for found in re.finditer(pattern, text):
                self.setFormat(found.start(), len(found[0]), QColor(colour))
