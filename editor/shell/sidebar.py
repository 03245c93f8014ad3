"""The window's left column: the script, and in a tab beside it the corpus, if one is open."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QTabBar, QVBoxLayout, QWidget

from editor.commands.context import Context
from editor.features.corpus.controller import CorpusController
from editor.features.corpus.panel import CorpusPanel
from editor.features.script.panel import ScriptPanel
from editor.ui.translation import tr


class Sidebar(QWidget):
    """The script and corpus panels. The one whose sentence is in the timeline is in front."""

    opened = Signal()  # a corpus or a recording was opened, and needs more width than typed text

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._context = ctx
        self._has_recordings = False
        self.tabs, self._stack = QTabBar(drawBase=False, expanding=True), QStackedWidget()
        self.tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        for title, side in (
            (tr("Script"), ctx.part(ScriptPanel)),
            (tr("Corpus"), ctx.part(CorpusPanel)),
        ):
            self.tabs.addTab(title)
            self._stack.addWidget(side)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tabs)
        column.addWidget(self._stack, 1)
        self.tabs.currentChanged.connect(self._switch)
        ctx.session.committed.connect(self._follow)
        ctx.part(CorpusController).changed.connect(self._follow)
        self._follow()

    def _switch(self, index: int) -> None:
        ctx = self._context
        ctx.part(CorpusController).show_corpus() if index else ctx.project.show_script()
        self._follow()

    def _follow(self) -> None:
        ctx = self._context
        index, has_corpus = int(ctx.project.in_corpus), ctx.project.corpus is not None
        had_recordings = self._has_recordings
        self._has_recordings |= bool(
            ctx.session.active.is_script and ctx.session.document.recordings
        )
        if (has_corpus and self.tabs.isHidden()) or self._has_recordings != had_recordings:
            self.opened.emit()
        self.tabs.setVisible(has_corpus)
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(index)
        self.tabs.blockSignals(False)
        if index != self._stack.currentIndex():
            self._stack.setCurrentIndex(index)
            ctx.timeline.setFocus()
