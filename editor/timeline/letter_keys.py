"""Telling letters that are typed into a label from letters that run commands."""

import sys

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent

from editor.state.session import Session
from engine.speech.tiers import Span

_Modifier = Qt.KeyboardModifier


def is_character(event: QKeyEvent) -> bool:
    """Return whether a key writes a visible character, and is not part of a shortcut."""
    text = event.text()
    held = event.modifiers() & (
        _Modifier.ControlModifier | _Modifier.AltModifier | _Modifier.MetaModifier
    )
    # Windows reports AltGr as Ctrl and Alt. On macOS, Option does the same job.
    alt_gr = (
        _Modifier.AltModifier
        if sys.platform == "darwin"
        else _Modifier.ControlModifier | _Modifier.AltModifier
    )
    is_written = not held or (held == alt_gr and not (text.isascii() and text.isalnum()))
    return is_written and text.isprintable() and bool(text.strip())


def tab_step(event: QKeyEvent) -> int:
    """Return 1 for Tab, −1 for Shift+Tab, and 0 for any other key."""
    if event.key() not in (Qt.Key.Key_Tab, Qt.Key.Key_Backtab):
        return 0
    is_back = event.key() == Qt.Key.Key_Backtab or event.modifiers() & _Modifier.ShiftModifier
    return -1 if is_back else 1


class LetterKeys(QObject):
    """Remembers whether letters are being used as commands.

    A letter that moves the selection, as N does, must not turn the next letter into typing. So
    letters are `commanding` from then until the mouse or another key selects something.
    """

    changed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.is_last_input = False  # whether the latest key or click was a plain character
        self.commanding = False
        self.last_command = ""  # the title of the command that the latest key ran, if a letter
        self._place: tuple[object, Span] = session.document, session.span
        session.selected.connect(self._follow_selection)

    def note_key(self, *, is_letter: bool) -> None:
        self.is_last_input, self.last_command = is_letter, ""

    def note_command(self, title: str) -> None:
        self.last_command = title if self.is_last_input else ""
        self.changed.emit()

    def release(self) -> None:
        """Let the selected label take typing."""
        self.note_key(is_letter=False)
        self.commanding = False
        self.changed.emit()

    def _follow_selection(self) -> None:
        document, span = self._place
        self._place = self._session.document, self._session.span
        # An edit that carries the selection along, such as a nudge, changes nothing.
        if span != self._session.span and document is self._session.document:
            self.commanding = self.is_last_input
        self.changed.emit()
