"""The row of tabs above the timeline, one for each open document."""

import html
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QTabBar, QToolButton

from editor.state.documents import OpenDocuments
from editor.state.session import Session
from editor.ui.translation import tr
from editor.ui.widgets import literal, named


class DocumentTabs(QTabBar):
    """Shows each document's name and whether it is unsaved. Hidden while there is only one."""

    def __init__(self, session: Session, documents: OpenDocuments) -> None:
        super().__init__(drawBase=False, expanding=False, autoHide=True)
        self._session, self._documents = session, documents
        self.setAccessibleName(tr("Open documents"))
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setElideMode(Qt.TextElideMode.ElideMiddle)
        self.currentChanged.connect(self._switch)
        documents.changed.connect(self._refresh)
        self._refresh()

    def _switch(self, index: int) -> None:
        self._documents.switch_to(self._documents.tabs[index])
        self._refresh()  # the switch may have to wait for an edit

    def _close(self, index: int) -> None:
        self._session.after_edits(partial(self._documents.close, self._documents.tabs[index]))

    def _add_tab(self, title: str) -> None:
        """Append a tab with a close button in the theme's colours, as Qt's own is red."""
        index, button = self.addTab(title), named(QToolButton(), tr("Close Tab"))
        button.setText("×")
        button.setStyleSheet("padding: 0 2px")
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        button.clicked.connect(lambda: self._close(index))  # only the last tab is ever removed
        self.setTabButton(index, QTabBar.ButtonPosition.RightSide, button)

    def _refresh(self) -> None:
        documents = self._documents.tabs
        with QSignalBlocker(self):
            while self.count() > len(documents):
                self.removeTab(self.count() - 1)
            for index, document in enumerate(documents):
                title = literal(document.name) + " •" * document.unsaved
                if index == self.count():
                    self._add_tab(title)
                elif title != self.tabText(index):
                    self.setTabText(index, title)
                path = html.escape(str(document.file or document.name))
                self.setTabToolTip(index, f"<nobr>{path}</nobr>")
            self.setCurrentIndex(documents.index(self._session.active))
