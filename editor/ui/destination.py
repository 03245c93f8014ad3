"""The base class of dialogs that export files to a folder."""

from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from editor.ui import ask
from editor.ui.translation import tr, translated
from editor.ui.widgets import named, plain_label
from engine.speech.errors import EntonaError


class DestinationForm(ask.Form):
    """An export form, which stays open and shows the problem until its files can be written.

    It asks before any existing file is replaced.
    """

    def __init__(self, parent: QWidget, title: str, folder: Path, note: str = "") -> None:
        super().__init__(parent, title, tr("Export"), note)
        self.setMinimumWidth(500)
        self.folder = named(QLineEdit(str(folder)), tr("Folder"))
        self.problem = plain_label(role="alert", wrap=True)

    def add_folder(self) -> None:
        browse = QPushButton(tr("Choose…"), autoDefault=False)
        browse.clicked.connect(self._browse)
        row = QHBoxLayout()
        row.addWidget(self.folder)
        row.addWidget(browse)
        self.rows.addRow(tr("Folder"), row)

    @property
    def destination(self) -> Path:
        return Path(self.folder.text().strip()).expanduser()

    def files(self) -> list[Path]:
        """Return the paths to be written, or raise `EntonaError` if the form is invalid."""
        raise NotImplementedError

    def ask(self) -> bool:
        self.rows.addRow(self.problem)
        return super().ask()

    def accept(self) -> None:
        try:
            if ask.may_replace(self, self.files()):
                super().accept()
        except (EntonaError, OSError) as error:
            self.problem.setText(translated(error))

    def _browse(self) -> None:
        if folder := ask.directory(self, tr("Export To"), self.destination):
            self.folder.setText(str(folder))
