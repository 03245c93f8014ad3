"""The field in which to find words in the transcript."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from editor.features.script.caret import Caret
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label
from engine.script.arranging import search_pattern


def match_count(number: int, count: int) -> str:
    return tr("{number:,} of {count:,}", number=number, count=count) if count else tr("Not found")


class FindBar(QWidget):
    """Selects the first match as one types. Enter goes to the next, and Shift+Enter back."""

    closed = Signal()

    def __init__(self, caret: Caret) -> None:
        super().__init__()
        self._caret = caret
        self.field = named(QLineEdit(placeholderText=tr("Find")), tr("Find"))
        self.count = plain_label(role="quiet")
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 2, 8, 2)
        row.addWidget(self.field, 1)
        row.addWidget(self.count)
        self.field.textEdited.connect(lambda: self._find(0))
        self.hide()

    def open(self) -> None:
        self.show()
        self.count.clear()
        self.field.selectAll()
        self.field.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._find(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif event.key() == Qt.Key.Key_Escape:
            self.closed.emit()
            self.hide()
        else:
            super().keyPressEvent(event)

    def _find(self, step: int) -> None:
        self.count.clear()
        if wanted := " ".join(self.field.text().split()):
            pattern = search_pattern(wanted, match_case=False, whole_words=False)
            self.count.setText(match_count(*self._caret.find(pattern, step)))
