"""The window's left column: the script, and in a tab beside it the corpus, if one is open."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QVBoxLayout, QWidget

from editor.shell.workspace import Workspace
from editor.ui.translation import tr


class Sidebar(QWidget):
    """The tab in front is always that of what the timeline shows."""

    opened = Signal()  # a corpus, which needs more width than the script

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = w = workspace
        self.tabs, self._stack = QTabBar(drawBase=False, expanding=True), QStackedWidget()
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for title, side in ((tr("Script"), w.script), (tr("Corpus"), w.bench.panel)):
            self.tabs.addTab(title)
            self._stack.addWidget(side)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tabs)
        column.addWidget(self._stack, 1)
        self.tabs.currentChanged.connect(self._switch)
        w.session.committed.connect(self._follow)
        w.bench.changed.connect(self._follow)
        self._follow()

    def _switch(self, index: int) -> None:
        bench = self._workspace.bench
        bench.show_corpus() if index else bench.show_script()
        self._follow()

    def _follow(self) -> None:
        w = self._workspace
        index, has_corpus = int(w.project.in_corpus), w.bench.corpus is not None
        if has_corpus and self.tabs.isHidden():
            self.opened.emit()
        self.tabs.setVisible(has_corpus)
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(index)
        self.tabs.blockSignals(False)
        if index != self._stack.currentIndex():
            self._stack.setCurrentIndex(index)
            w.timeline.setFocus()
