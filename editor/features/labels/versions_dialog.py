"""The dialog that lists the earlier versions of a recording's label files."""

from collections.abc import Sequence

from PySide6.QtCore import QDateTime, QLocale
from PySide6.QtWidgets import QDialogButtonBox, QTreeWidget, QTreeWidgetItem, QWidget

from editor.ui import ask
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, push_button
from engine.edits.labels.restoring import Rewrite
from engine.speech.errors import Message


class VersionsForm(ask.Form):
    """Lets the user choose the rewrite to go back before. The latest is at the top."""

    def __init__(self, parent: QWidget, rewrites: Sequence[Rewrite]) -> None:
        note = tr(
            "Choose a change, to get the labels back as they were before it. The present ones are "
            "kept as a version too."
        )
        super().__init__(parent, tr("Restore Earlier Version"), tr("Restore"), note)
        self._rewrites = rewrites[::-1]
        self.list = named(QTreeWidget(), tr("Changes"))
        self.list.setRootIsDecorated(False)
        self.list.setHeaderLabels([tr("Saved"), tr("By", "who"), tr("Files"), tr("Change")])
        for each in self._rewrites:
            time = QDateTime.fromSecsSinceEpoch(int(each.time.timestamp()))
            date = QLocale().toString(time.date(), QLocale.FormatType.ShortFormat)
            files = ", ".join(version.path.name for version in each.versions)
            row = [
                f"{date} {each.time:%H:%M:%S}",
                each.user,
                files,
                translated(Message(each.reason)),
            ]
            self.list.addTopLevelItem(QTreeWidgetItem(row))
        for column in range(self.list.columnCount()):
            self.list.resizeColumnToContents(column)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.list.setMinimumWidth(680)
        self.list.itemDoubleClicked.connect(self.accept)
        self.rows.addRow(self.list)
        self.wants_comparison = False
        compare = push_button(tr("Compare"), self._compare)
        self.buttons.addButton(compare, QDialogButtonBox.ButtonRole.ActionRole)

    def _compare(self) -> None:
        self.wants_comparison = True
        self.accept()

    @property
    def rewrite(self) -> Rewrite:
        return self._rewrites[self.list.currentIndex().row()]
