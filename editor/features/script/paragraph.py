"""Laying out and drawing one sentence of the transcript."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import cast

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QPainter, QTextCharFormat, QTextLayout, QTextOption

from editor.ui.text_box import look_of, notes_on, qt_range
from editor.ui.theme import Theme
from editor.ui.translation import tr
from engine.script.tokens import Token
from engine.text.language import Language

CUT_MARK = "¦"
_LINE_SPACING = 1.2


class Paragraph:
    """A sentence's tokens as wrapped text. Points are relative to its top left corner.

    With a `language`, it has notes on how the text is read.
    """

    def __init__(
        self,
        tokens: tuple[Token, ...],
        language: Language | None,
        font: QFont,
        width: int,
        theme: Theme,
    ) -> None:
        self.tokens = tokens
        self.words = list(map(_shown, tokens))
        names = [  # where a second speaker is heard in the same sentence
            f"{token.speaker}: " * bool(token.speaker and token.speaker != before.speaker)
            for before, token in zip(tokens[:1] + tokens, tokens, strict=False)
        ]
        self.text = " ".join(name + word for name, word in zip(names, self.words, strict=True))
        self.notes = notes_on(self.text, language)
        lengths = [_length(word) for word in self.words]
        steps = (_length(name) + length + 1 for name, length in zip(names, lengths, strict=True))
        self._stops = list(accumulate(steps, initial=-1))[1:]
        self._starts = [stop - length for stop, length in zip(self._stops, lengths, strict=True)]
        looks = [
            _range(*qt_range(self.text, n.start, n.stop), look_of(n, theme)) for n in self.notes
        ]
        for index, (token, name) in enumerate(zip(tokens, names, strict=True)):
            if name:
                start = self._starts[index] - _length(name)
                looks.append(_range(start, _length(name), look(theme.accent)))
            if token.is_replaced:
                replaced = look(theme.reference)
                replaced.setFontUnderline(True)
                looks.append(self._tokens_range(range(index, index + 1), replaced))
            if token.removed_in is not None or not token.text:
                is_mark = token.removed_in is not None and not token.text
                removed = look(theme.alert if is_mark else theme.muted)
                removed.setFontStrikeOut(bool(token.text))
                looks.append(self._tokens_range(range(index, index + 1), removed))
        self._layout, wrapping = QTextLayout(self.text, font), QTextOption()
        wrapping.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        self._layout.setTextOption(wrapping)
        self._layout.setFormats(looks)
        self._layout.setCacheEnabled(True)
        self._layout.beginLayout()
        self.height, self._tops = 0, list[int]()
        while (line := self._layout.createLine()).isValid():
            line.setLineWidth(width)
            line.setPosition(QPointF(0, self.height))
            self._tops.append(self.height)
            self.height += round(line.height() * _LINE_SPACING)
        self._layout.endLayout()

    def draw(
        self,
        painter: QPainter,
        corner: QPointF,
        looks: Iterable[tuple[range, QTextCharFormat]],
        clip: QRectF,
    ) -> None:
        """Draw the lines that are in `clip`, with some ranges of tokens highlighted."""
        ranges = [self._tokens_range(tokens, each) for tokens, each in looks if tokens]
        self._layout.draw(painter, corner, ranges, clip)

    def character_at(self, point: QPointF) -> int:
        line = self._layout.lineAt(max(bisect_right(self._tops, point.y()) - 1, 0))
        at = line.xToCursor(point.x(), line.CursorPosition.CursorOnCharacter)
        return min(
            at, line.textStart() + line.textLength() - (line.lineNumber() + 1 < len(self._tops))
        )

    def token_at(self, point: QPointF) -> int:
        """Return the index of the token at a point, or beyond the last one their number."""
        at = self.character_at(point)
        return (
            len(self.tokens)
            if at >= self._stops[-1]
            else max(bisect_right(self._starts, at) - 1, 0)
        )

    def caret_rect(self, token: int) -> QRectF:
        """Return the place before a token, or after the last."""
        at = self._starts[token] if token < len(self.tokens) else self._stops[-1]
        line = self._layout.lineForTextPosition(at)
        x, _ = cast(tuple[float, int], line.cursorToX(at))
        return QRectF(x - 1, line.y(), 2, line.height())

    def _tokens_range(self, tokens: range, look: QTextCharFormat) -> QTextLayout.FormatRange:
        start = self._starts[tokens[0]]
        return _range(start, self._stops[tokens[-1]] - start, look)


def look(text: str = "", background: QColor | None = None) -> QTextCharFormat:
    result = QTextCharFormat()
    if text:
        result.setForeground(QColor(text))
    if background:
        result.setBackground(background)
    return result


def _shown(token: Token) -> str:
    return token.text or (tr("(no words)") if token.removed_in is None else CUT_MARK)


def _length(text: str) -> int:
    return qt_range(text, 0, len(text))[1]


def _range(start: int, length: int, look: QTextCharFormat) -> QTextLayout.FormatRange:
    marked = QTextLayout.FormatRange()
    marked.start, marked.length, marked.format = start, length, look
    return marked
