"""What the mouse and the keys do in the transcript."""

from enum import Enum, auto

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QContextMenuEvent, QCursor, QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtWidgets import QApplication

from editor.features.script.transcript_page import TranscriptPage
from engine.script.tokens import Position, neighbour

_Key, _Modifier = Qt.Key, Qt.KeyboardModifier
_SCROLL_INTERVAL = 40  # milliseconds between steps, while a drag is above or below the view


class _Gesture(Enum):
    WORDS = auto()  # selecting them
    SENTENCES = auto()  # selecting them, in the margin
    HOLDING = auto()  # the selection is pressed, but has not been moved yet
    DRAGGING = auto()


class TranscriptView(TranscriptPage):
    """The transcript, in which text is selected and dragged. Its signals ask for the edits."""

    command_wanted = Signal(str)  # with a command's id
    menu_wanted = Signal(QPoint)  # on the screen
    picked_up = Signal()  # the selection is being dragged
    dragged_over = Signal(QPoint)  # on the screen
    dropped = Signal(object, bool)  # with the `Position`, and whether to copy
    pointed = Signal(object)  # with the `Token` under the pointer, or None

    _gesture: _Gesture | None = None
    _pressed = Position(0, 0), Position(0, 0)  # the ends of what a selecting drag began on
    _press_point = _point = QPoint()
    _is_scroll_due = False

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self.caret.document.sentences:
            return
        self._press_point = self._point = point = event.position().toPoint()
        at, caret, modifiers = self.position_at(point), self.caret, event.modifiers()
        is_selected = at.token in caret.selected_in(at.sentence, caret.end_of(at.sentence).token)
        if event.button() != Qt.MouseButton.LeftButton:
            if not is_selected:
                caret.select(at, at)
        elif modifiers & _Modifier.ShiftModifier:
            self._gesture = _Gesture.SENTENCES if self.is_in_margin(point) else _Gesture.WORDS
            self._pressed = caret.anchor, caret.anchor
            if self._gesture is _Gesture.SENTENCES:
                self._pressed = self._unit_at(caret.anchor)
            self._extend()
        elif is_selected:
            self._gesture = _Gesture.HOLDING
        elif modifiers & _Modifier.ControlModifier:
            caret.toggle(at.sentence)
        else:
            self._gesture = _Gesture.SENTENCES if self.is_in_margin(point) else _Gesture.WORDS
            self._pressed = self._unit_at(at)
            caret.show(*(self._pressed if self.is_in_margin(point) else (at, at)))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point = event.position().toPoint()
        if self._gesture is _Gesture.DRAGGING:
            self.dragged_over.emit(event.globalPosition().toPoint())
        if not self.caret.document.sentences:
            return
        if self._gesture is None:
            index, token = self.position_at(self._point)
            self.pointed.emit(next(iter(self.row(index).paragraph.tokens[token : token + 1]), None))
        elif (
            self._point - self._press_point
        ).manhattanLength() >= QApplication.startDragDistance():
            self._press_point = QPoint(-1000, -1000)  # so that coming back to it is a drag too
            self._drag()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, caret, point = self._gesture, self.caret, event.position().toPoint()
        self._end_gesture()
        copies = bool(event.modifiers() & _Modifier.ControlModifier)
        at = self.position_at(point) if caret.document.sentences else Position(0, 0)
        if gesture is _Gesture.DRAGGING:
            if self.viewport().rect().contains(point):
                self.dropped.emit(at, copies)
        elif gesture is None or not caret.document.sentences:
            return
        elif gesture is not _Gesture.HOLDING:
            caret.select(caret.anchor, caret.position)
        elif copies:
            caret.toggle(at.sentence)
        else:
            caret.choose([at.sentence]) if self.is_in_margin(point) else caret.select(at, at)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if not self.caret.document.sentences or self.is_in_margin(point):
            return
        index, token = self.position_at(point)
        tokens = self.row(index).paragraph.tokens
        token = min(token, len(tokens) - 1)
        self.caret.select(Position(index, token), Position(index, token + 1))
        if tokens[token].removed_in is not None:
            self.command_wanted.emit("edit.restore")

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self.menu_wanted.emit(event.globalPos())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        caret, key, last = self.caret, event.key(), len(self.caret.document.sentences) - 1
        extends = bool(event.modifiers() & _Modifier.ShiftModifier)
        if last < 0:
            event.ignore()
        elif key == _Key.Key_Escape and self._gesture:
            self._end_gesture()
        elif key == _Key.Key_Escape:
            self.command_wanted.emit("select.none") if self.session.edited else None
        elif key in (_Key.Key_Return, _Key.Key_Enter):
            self.command_wanted.emit("script.edit")
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            caret.select(caret.end_of(last), Position(0, 0))
        elif to := self._destination(event, extends):
            caret.select(caret.anchor if extends else to, to)
        else:
            event.ignore()

    def _destination(self, event: QKeyEvent, extends: bool) -> Position | None:
        """Return where a key takes the caret, if it is one that moves it."""
        caret, key, (start, stop) = self.caret, event.key(), self.caret.ends
        at, to_ends = caret.position, event.modifiers() & _Modifier.ControlModifier
        if key in (_Key.Key_Left, _Key.Key_Right):
            step = -1 if key == _Key.Key_Left else 1
            if start != stop and not extends:
                return start if step < 0 else stop
            token = neighbour(caret.document, at, step)
            if token and token.sentence != at.sentence and not extends:
                return token if step > 0 else caret.end_of(token.sentence)
            return Position(token.sentence, token.token + (step > 0)) if token else at
        if key == _Key.Key_Home:
            return Position(0 if to_ends else at.sentence, 0)
        if key == _Key.Key_End:
            return caret.end_of(len(caret.document.sentences) - 1 if to_ends else at.sentence)
        if key in (_Key.Key_Up, _Key.Key_Down, _Key.Key_PageUp, _Key.Key_PageDown):
            self.reveal(at)
            step = -1 if key in (_Key.Key_Up, _Key.Key_PageUp) else 1
            line, is_page = self.caret_rect(at), key in (_Key.Key_PageUp, _Key.Key_PageDown)
            point = line.center().toPoint() + QPoint(2, step * is_page * self.viewport().height())
            for _ in range(8):  # there may be a heading or a gap to cross
                point += QPoint(0, step * round(line.height() / 2))
                if self.caret_rect(to := self.position_at(point)).top() != line.top():
                    break
            return to
        return None

    def _unit_at(self, at: Position) -> tuple[Position, Position]:
        """Return the ends of the word or the sentence that a selecting drag takes at once."""
        end = self.caret.end_of(at.sentence)
        if self._gesture is _Gesture.SENTENCES:
            return Position(at.sentence, 0), end
        return at, min(Position(at.sentence, at.token + 1), end)

    def _extend(self) -> None:
        (first, last), (start, stop) = self._pressed, self._unit_at(self.position_at(self._point))
        self.caret.show(*((last, start) if start < first else (first, stop)))

    def _drag(self) -> None:
        """Follow the pointer, and go on scrolling for as long as it is above or below the view."""
        if self._gesture is None or not self.caret.document.sentences:
            return
        if self._gesture is _Gesture.HOLDING:
            self._gesture = _Gesture.DRAGGING
            self.viewport().setCursor(QCursor(Qt.CursorShape.DragMoveCursor))
            self.picked_up.emit()
        if self._gesture is _Gesture.DRAGGING:
            self.drop_position = self.position_at(self._point)
            if 0 <= self._point.x() < self.width():
                self.reveal(self.drop_position)
        else:
            self._extend()
        if not (0 <= self._point.y() < self.height() or self._is_scroll_due):
            self._is_scroll_due = True
            QTimer.singleShot(_SCROLL_INTERVAL, self, self._scroll_on)

    def _scroll_on(self) -> None:
        self._is_scroll_due = False
        self._drag()

    def _end_gesture(self) -> None:
        self._gesture = self.drop_position = None
        self.viewport().setCursor(QCursor(Qt.CursorShape.IBeamCursor))
        self.viewport().update()
