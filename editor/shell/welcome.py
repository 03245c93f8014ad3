"""The dialog that is shown at the first start."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QCommandLinkButton, QDialog, QVBoxLayout, QWidget

from editor.ui.theme import Theme, icon
from editor.ui.translation import tr
from editor.ui.widgets import plain_label, push_button, row_of

_WAYS = (
    ("file.open", "content-cut", tr("Edit a recording as text"),
     tr("Cut words, fillers and long pauses from a podcast or an interview in its transcript.")),
    ("file.open", "waveform", tr("Reshape a recording"),
     tr("Open one, see its words and pitch, and bend them. Export a continuum or a figure.")),
    ("corpus.open", "folder-music-outline", tr("Check a corpus and build a voice"),
     tr("Open a folder of recordings, mend its worst problems, and hear it speak.")),
    ("file.import", "script-text-outline", tr("Produce a script"),
     tr("Import text, CSV, subtitles or SSML. Tune each line, and export it with "
"its timing.")),
)  # fmt: skip


class Welcome(QDialog):
    """Offers four ways to begin. `chosen` is the id of the command that the user picked."""

    def __init__(self, parent: QWidget, theme: Theme) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Welcome to Entona"))
        self.setMinimumWidth(540)
        self.chosen = ""
        column = QVBoxLayout(self)
        column.setContentsMargins(24, 22, 24, 18)
        column.setSpacing(10)
        column.addWidget(plain_label(tr("What would you like to do?"), "title"))
        for command, picture, title, description in _WAYS:
            button = QCommandLinkButton(title, description)
            button.setIcon(icon(picture, theme))
            button.setIconSize(QSize(32, 32))
            button.clicked.connect(lambda _=False, command=command: self._choose(command))
            column.addWidget(button)
        hint = plain_label(tr("Help › Welcome shows this again."), "quiet")
        column.addLayout(row_of(hint, None, push_button(tr("Just Try the Example"), self.reject)))

    def _choose(self, command: str) -> None:
        self.chosen = command
        self.accept()
