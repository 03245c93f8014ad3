"""Keyboard shortcuts. The user's keys override a preset's, which override a command's own."""

from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtGui import QKeySequence

from editor.commands.command import Command

PRESETS: dict[str, dict[str, str]] = {
    "Entona": {},
    # The keys of Praat's editor windows. A command that loses its key to them gets another.
    "Praat": {
        "play.selection": "Tab",
        "play.view": "Shift+Tab",
        "view.all": "Ctrl+A",
        "view.in": "Ctrl+I",
        "view.out": "Ctrl+O",
        "view.selection": "Ctrl+N",
        "edit.redo": "Ctrl+Y",
        "select.previous": "Alt+Left",
        "select.next": "Alt+Right",
        "select.extend-back": "Alt+Shift+Left",
        "select.extend": "Alt+Shift+Right",
        "pitch.stylise": "Ctrl+2",
        "labels.add": "Return",
        "labels.relabel": "F4",
        "labels.delete": "Alt+Backspace",
        "labels.zero": "Ctrl+0",
        "select.all": "Ctrl+Shift+A",
        "file.new": "Ctrl+Shift+N",
        "file.open": "Ctrl+Alt+O",
    },
}


@dataclass
class Keymap:
    """The shortcuts in force: a preset's name, and the user's `own` keys by command id."""

    preset: str
    own: dict[str, str]

    def keys(self, command: Command) -> str:
        return self.own.get(command.id, PRESETS.get(self.preset, {}).get(command.id, command.keys))

    def shown(self, command: Command) -> str:
        return QKeySequence(self.keys(command)).toString(QKeySequence.SequenceFormat.NativeText)

    def assign(self, command: Command, keys: str, commands: Iterable[Command]) -> list[Command]:
        """Give `keys` to the command, and return the commands that lose them as a result."""
        losers = [
            other
            for other in commands
            if keys
            and other.id != command.id
            and QKeySequence(self.keys(other)) == QKeySequence(keys)
            and ({other.scope, command.scope} != {"timeline", "script"})
            and (other.mode == command.mode or not (other.mode and command.mode))
        ]
        self.own |= {**{loser.id: "" for loser in losers}, command.id: keys}
        return losers
