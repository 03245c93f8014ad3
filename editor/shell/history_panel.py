"""The History tab."""

from PySide6.QtWidgets import QListWidget

from editor.state.session import Session
from editor.ui.translation import tr


class HistoryPanel(QListWidget):
    """The list of undo steps. Choosing one undoes or redoes up to it."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.setAccessibleName(tr("History"))
        self.setUniformItemSizes(True)
        self._session = session
        self.currentRowChanged.connect(session.go_to)
        session.committed.connect(self._show)

    def _show(self) -> None:
        history = self._session.history
        self.blockSignals(True)
        while self.count() > len(history.steps):
            self.takeItem(self.count() - 1)
        self.addItems([""] * (len(history.steps) - self.count()))
        for row, step in enumerate(history.steps):
            undone = row > history.position
            self.item(row).setText(step.name)
            self.item(row).setForeground(
                self.palette().placeholderText() if undone else self.palette().text()
            )
        self.setCurrentRow(history.position)
        self.blockSignals(False)
