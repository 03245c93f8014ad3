"""Lists of all commands: the palette that runs one, and the editor of their shortcuts."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QKeySequenceEdit,
    QLineEdit,
    QTreeWidgetItem,
    QWidget,
)

from editor.commands.command import Command, Placed
from editor.commands.keys import PRESETS, Keymap, native
from editor.ui import ask
from editor.ui.translation import tr
from editor.ui.widgets import flat_tree, plain_label
from engine.corpus.search.words import folded

_LIST_KEYS = (Qt.Key.Key_Up, Qt.Key.Key_Down, Qt.Key.Key_PageUp, Qt.Key.Key_PageDown)


class CommandList(ask.Form):
    """A dialog that lists commands. Typing filters the list, and the arrow keys move in it."""

    def __init__(
        self, parent: QWidget, title: str, action: str, commands: Sequence[Placed], keymap: Keymap
    ) -> None:
        super().__init__(parent, title, action)
        self.resize(620, 460)
        self.commands, self.keymap = commands, keymap
        self.search = QLineEdit(placeholderText=tr("Type part of a command’s name"))
        self.search.textChanged.connect(self.fill)
        self.search.installEventFilter(self)
        self.list = flat_tree(3, stretching=0)
        self.list.setHeaderHidden(True)
        self.rows.addRow(self.search)
        self.rows.addRow(self.list)
        self._shown: list[Command] = []
        self.fill()

    @property
    def command(self) -> Command | None:
        row = self.list.currentIndex().row()
        return self._shown[row] if row >= 0 else None

    def fill(self) -> None:
        words = folded(self.search.text()).split()
        found = [
            c
            for c in self.commands
            if all(w in folded(f"{c.menu} {c.command.title}") for w in words)
        ]
        found.sort(key=lambda c: not folded(c.command.title).startswith(" ".join(words)))
        self.list.clear()
        self._shown = [command for command, _ in found]
        for (command, menu), keys in zip(found, self._keys_shown(), strict=True):
            item = QTreeWidgetItem(self.list, [command.title, menu, keys])
            item.setForeground(1, self.palette().placeholderText())
        self.list.setCurrentIndex(self.list.model().index(0, 0))

    def _keys_shown(self) -> list[str]:
        second = self.keymap.label_keys(placed.command for placed in self.commands)
        both = ((self.keymap.keys(each), second.get(each.id, "")) for each in self._shown)
        return [", ".join(map(native, filter(None, keys))) for keys in both]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and event.key() in _LIST_KEYS
        ):
            return QApplication.sendEvent(self.list, event)
        return False


def choose_command(parent: QWidget, commands: Sequence[Placed], keymap: Keymap) -> Command | None:
    palette = CommandList(parent, tr("Commands"), tr("Run"), commands, keymap)
    palette.list.itemActivated.connect(palette.accept)
    return palette.command if palette.ask() else None


class ShortcutsForm(CommandList):
    """The dialog for editing shortcuts. The caller adopts its `keymap` if it is accepted."""

    def __init__(self, parent: QWidget, commands: Sequence[Placed], keymap: Keymap) -> None:
        super().__init__(parent, tr("Shortcuts"), tr("OK"), commands, keymap)
        self.keys = QKeySequenceEdit(clearButtonEnabled=True, maximumSequenceLength=1)
        self.keys.keySequenceChanged.connect(self._assign)
        self.rows.addRow(tr("Keys"), self.keys)
        self.preset = self.add_menu(tr("Start from"), list(PRESETS))
        self.preset.setCurrentText(keymap.preset)
        self.preset.textActivated.connect(self._start_from)
        self.status = plain_label(
            tr("Choose a command, click Keys and press the new ones."), "quiet"
        )
        self.rows.addRow(self.status)
        self.list.currentItemChanged.connect(self._show_keys)
        self._show_keys()

    def _show_keys(self) -> None:
        self.keys.blockSignals(True)
        self.keys.setKeySequence(
            QKeySequence(self.keymap.keys(self.command) if self.command else "")
        )
        self.keys.blockSignals(False)

    def _assign(self, keys: QKeySequence) -> None:
        if command := self.command:
            everything = [placed.command for placed in self.commands]
            losers = self.keymap.assign(command, keys.toString(), everything)
            self.status.setText(
                "".join(
                    tr("Taken from {title}.", title=loser.title.rstrip("…")) + " "
                    for loser in losers
                )
            )
            for row, shown in enumerate(self._keys_shown()):
                self.list.model().setData(self.list.model().index(row, 2), shown)

    def _start_from(self, preset: str) -> None:
        self.keymap = Keymap(preset, {})
        self.fill()
