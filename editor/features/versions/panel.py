"""The Versions tab."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QVBoxLayout, QWidget

from editor.commands.context import Context
from editor.features.versions import actions
from editor.playback.audition import Audition
from editor.ui.theme import version_colour
from editor.ui.translation import tr
from editor.ui.widgets import named, plain_label, push_button
from engine.edits.versions import same_edits

_BUTTONS = {
    "versions.play": tr("Play"),
    "versions.switch": tr("Switch To"),
    "versions.save": tr("Save…"),
    "versions.rename": tr("Rename…"),
    "versions.delete": tr("Delete"),
}


class VersionsPanel(QWidget):
    """Lists the current sentence's named versions. The one in use is bold; a tick overlays one."""

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self._context = ctx
        self.audition = Audition(self, ctx.settings)
        self.list = named(QListWidget(), tr("Versions"))
        buttons = QGridLayout()
        for place, (command, title) in enumerate(_BUTTONS.items()):
            button = push_button(title, lambda id=command: ctx.command_wanted.emit(id))  # type: ignore[misc]
            button.setMinimumWidth(40)
            buttons.addWidget(button, *divmod(place, 3))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        column.addWidget(self.list)
        column.addWidget(
            plain_label(tr("Tick a version to overlay its curves."), "quiet", wrap=True)
        )
        column.addLayout(buttons)
        self.list.itemChanged.connect(lambda item: actions.toggle_overlay(item.text(), ctx))
        self.list.itemActivated.connect(lambda item: actions.switch_to(item.text(), ctx))
        self.audition.failed.connect(ctx.session.notify)
        ctx.player.toggled.connect(self._give_way)
        ctx.closing.connect(self.audition.stop)
        ctx.session.selected.connect(self.refresh)

    @property
    def chosen(self) -> str | None:
        """The name of the highlighted version."""
        return self.list.currentItem().text() if self.list.currentRow() >= 0 else None

    def play(self, name: str) -> None:
        if sentence := actions.current(self._context.session):
            self._context.player.stop()
            self.audition.play([sentence.version(name)])

    def refresh(self) -> None:
        ctx = self._context
        sentence, row = actions.current(ctx.session), self.list.currentRow()
        versions = sentence.versions if sentence else {}
        is_added = len(versions) > self.list.count()
        self.list.blockSignals(True)
        # The items are kept, as one of them may be sending the signal that led here.
        while self.list.count() > len(versions):
            self.list.takeItem(self.list.count() - 1)
        self.list.addItems([""] * (len(versions) - self.list.count()))
        for number, (name, edits) in enumerate(versions.items()):
            is_in_use = sentence is not None and same_edits(edits, sentence.edits)
            self._fill(self.list.item(number), number, name, is_in_use=is_in_use)
        self.list.setCurrentRow(len(versions) - 1 if is_added else min(row, len(versions) - 1))
        self.list.blockSignals(False)

    def _fill(self, item: QListWidgetItem, number: int, name: str, *, is_in_use: bool) -> None:
        swatch, font = QPixmap(10, 10), self.list.font()
        swatch.fill(QColor(version_colour(self._context.view.theme, number)))
        font.setBold(is_in_use)
        item.setText(name)
        item.setIcon(QIcon(swatch))
        item.setFont(font)
        is_overlaid = name in self._context.session.state.overlaid
        item.setCheckState(Qt.CheckState.Checked if is_overlaid else Qt.CheckState.Unchecked)

    def _give_way(self) -> None:
        if self._context.player.playing:
            self.audition.stop()
