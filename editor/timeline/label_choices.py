"""The strip that offers a closed list's labels while one is typed."""

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from editor.ui.translation import tr
from engine.edits.labels.closed_lists import LabelList, completions
from engine.speech.errors import shorten

_HEIGHT = 30  # pixels
_MOST = 200  # labels shown at once; typing narrows a longer list


class LabelChoices(QListWidget):
    """A row of the labels that fit what is typed. It is one line high, to leave F0 in view.

    Where the text is not in the list, the last item offers to add it.
    """

    picked = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAccessibleName(tr("Allowed labels"))
        self.setFlow(self.Flow.LeftToRight)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet("QListView { border: 1px solid palette(highlight); }")
        self.itemClicked.connect(self.picked)
        self._labels: list[str] = []
        self._typed = ""
        self.hide()

    @property
    def chosen(self) -> str | None:
        """The highlighted label, or the typed one if adding it is highlighted."""
        return [*self._labels, self._typed][self.currentRow()] if self.currentRow() >= 0 else None

    def offer(self, typed: str, allowed: LabelList) -> None:
        """List the completions of `typed`, and highlight the likeliest."""
        self._labels, self._typed = completions(typed, allowed)[:_MOST], typed
        self.clear()
        self.addItems(self._labels)
        if typed and typed not in allowed:
            item = QListWidgetItem(tr("↓ Add “{label}” to the list", label=shorten(typed)), self)
            item.setForeground(self.palette().link())
        self.setCurrentRow(0 if typed and self._labels else -1)

    def step(self, direction: int) -> None:
        self.setCurrentRow(max(self.currentRow() + direction, -1) % max(self.count(), 1))

    def show_under(self, field: QWidget) -> None:
        """Show the strip below a field, as wide as its items and inside the field's window."""
        window = field.window()
        if self.parent() is not window:
            self.setParent(window)
        wanted = sum(
            self.sizeHintForIndex(self.indexFromItem(item)).width() for item in self._all()
        )
        width = min(wanted + 4, window.width())
        corner = field.mapTo(window, QPoint(0, field.height()))
        top = min(corner.y(), window.height() - _HEIGHT)
        self.setGeometry(min(corner.x(), window.width() - width), top, width, _HEIGHT)
        self.show()
        self.raise_()

    def _all(self) -> list[QListWidgetItem]:
        return [self.item(row) for row in range(self.count())]
