"""Small widgets that several panels and dialogs use."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QPushButton,
    QTreeWidget,
    QWidget,
)

_READING_SPEED = 14  # characters a second
Widget = TypeVar("Widget", bound=QWidget)


def named(widget: Widget, name: str) -> Widget:
    """Give a widget that has no label a name for screen readers, and return it."""
    widget.setAccessibleName(name)
    return widget


def literal(text: str) -> str:
    """Escape & for a menu or a button, where a single one would underline the next letter."""
    return text.replace("&", "&&")


def push_button(text: str, action: Callable[[], object]) -> QPushButton:
    button = QPushButton(text, autoDefault=False)
    button.clicked.connect(lambda: action())
    return button


def row_of(*widgets: QWidget | None) -> QHBoxLayout:
    """Lay out widgets from left to right. A None among them takes up the spare width."""
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget) if widget else row.addStretch()
    return row


def check_box(text: str, checked: bool) -> QCheckBox:
    box = QCheckBox(text)
    box.setChecked(checked)
    return box


def flat_tree(columns: int, stretching: int) -> QTreeWidget:
    """Return a multi-column list, in which column `stretching` takes up the spare width."""
    tree = QTreeWidget(columnCount=columns)
    tree.setRootIsDecorated(False)
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    tree.header().setSectionResizeMode(stretching, QHeaderView.ResizeMode.Stretch)
    return tree


def plain_label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """Return a label that never reads its text as markup. `role` selects a style of the theme."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setProperty("role", role)
    label.setWordWrap(wrap)
    return label


def number_box(
    low: float, high: float, unit: str, decimals: int = 1, step: float = 1
) -> QDoubleSpinBox:
    box = QDoubleSpinBox()
    box.setDecimals(decimals)
    box.setRange(low, high)
    box.setSingleStep(step)
    box.setSuffix(f" {unit}" if unit else "")
    box.setKeyboardTracking(False)
    box.setAlignment(Qt.AlignmentFlag.AlignRight)
    return box


class Toast(QLabel):
    """A label that floats over a widget and shows messages for long enough to read them."""

    def __init__(self, host: QWidget) -> None:
        super().__init__(host)
        self._host = host
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.hide)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", "notice")
        self.setWordWrap(True)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()
        host.installEventFilter(self)

    def say(self, message: str) -> None:
        earlier = self.text().split("\n")[-2:] if self.isVisible() else []
        self.setText("\n".join([*(line for line in earlier if line != message), message]))
        self._place()
        self.show()
        self.raise_()
        self._timer.start(2500 + 1000 * len(self.text()) // _READING_SPEED)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._place()
        return False

    def _place(self) -> None:
        self.ensurePolished()
        natural = self.fontMetrics().size(0, self.text()).width() + 48
        width = min(natural, self._host.width() - 40, 720)
        self.setGeometry((self._host.width() - width) // 2, 64, width, self.heightForWidth(width))
