"""The tabs of panels at the right of the window."""

from collections.abc import Callable

from PySide6.QtWidgets import QTabWidget, QWidget

from editor.ui.tab_rows import TabRows


class PanelTabs(QTabWidget):
    """Tabs that are shown only while their panels apply to what is being edited.

    Their `bar` is a separate widget, to be placed above them.
    """

    def __init__(self) -> None:
        super().__init__()
        self._conditions: list[tuple[Callable[[], bool], Callable[[], bool]]] = []
        self.bar = TabRows(self)

    def add(
        self,
        panel: QWidget,
        title: str,
        applies: Callable[[], bool] = lambda: True,
        is_empty: Callable[[], bool] = lambda: False,
    ) -> None:
        self.addTab(panel, title)
        self._conditions.append((applies, is_empty))
        self.bar.refresh()

    def refresh(self) -> None:
        """Show the tabs that apply.

        The first tab comes to the front if the front one is hidden, or is empty when a tab appears.
        """
        front, shown = self.currentIndex(), [applies() for applies, _ in self._conditions]
        changed = [i for i, is_shown in enumerate(shown) if self.isTabVisible(i) != is_shown]
        for index in changed:
            self.setTabVisible(index, shown[index])
        _, is_empty = self._conditions[front]
        if not shown[front] or (any(shown[index] for index in changed) and is_empty()):
            self.setCurrentIndex(shown.index(True))
        if changed:
            self.bar.refresh()
