"""A tab bar that wraps onto further rows, where Qt's own would scroll tabs out of sight."""

from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QTabWidget, QToolButton, QWidget


class TabRows(QWidget):
    """Stands in for the tab bar of `tabs`. Call `refresh` when a tab is added, shown or hidden."""

    def __init__(self, tabs: QTabWidget) -> None:
        super().__init__()
        self.buttons: list[QToolButton] = []
        self._tabs, self._grid = tabs, QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(0)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        tabs.tabBar().hide()
        tabs.currentChanged.connect(self.refresh)

    def refresh(self) -> None:
        for index in range(len(self.buttons), self._tabs.count()):
            self.buttons.append(self._new_button(index))
        for index, button in enumerate(self.buttons):
            button.setVisible(self._tabs.isTabVisible(index))
            button.setChecked(index == self._tabs.currentIndex())
        self._arrange()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _new_button(self, index: int) -> QToolButton:
        button = QToolButton(self)
        button.setText(self._tabs.tabText(index))
        button.setCheckable(True)
        button.setAutoExclusive(True)
        button.setProperty("role", "tab")
        button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        button.clicked.connect(partial(self._tabs.setCurrentIndex, index))
        return button

    def _arrange(self) -> None:
        """Share the buttons evenly among the fewest rows in which they fit."""
        shown = [button for button in self.buttons if not button.isHidden()]
        widths, columns = [button.sizeHint().width() for button in shown], 1
        for rows in range(1, len(shown) + 1):
            columns = -(-len(shown) // rows)
            if sum(max(widths[column::columns]) for column in range(columns)) <= self.width():
                break
        for index, button in enumerate(shown):
            self._grid.removeWidget(button)
            self._grid.addWidget(button, *divmod(index, columns))
