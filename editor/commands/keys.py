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
        "targets.previous": "Alt+,",
        "targets.next": "Alt+.",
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


def is_plain_character(keys: str) -> bool:
    """Return whether a shortcut, such as N or Shift+N, is also a way to type a character."""
    return len(keys.removeprefix("Shift+")) == 1


def native(keys: str) -> str:
    """Write a shortcut as this system does."""
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)


@dataclass
class Keymap:
    """The shortcuts in force: a preset's name, and the user's `own` keys by command id."""

    preset: str
    own: dict[str, str]

    def keys(self, command: Command) -> str:
        return self.own.get(command.id, PRESETS.get(self.preset, {}).get(command.id, command.keys))

    def label_keys(self, commands: Iterable[Command]) -> dict[str, str]:
        """Return, by id, keys that work with a label selected for commands that have a character.

        They are its `label_keys`, or else Ctrl and Alt with the character, unless both are taken.
        """
        usable = [command for command in commands if command.mode != "prosody"]
        taken = {QKeySequence(self.keys(command)) for command in usable}
        found = {}
        for command in (each for each in usable if is_plain_character(self.keys(each))):
            choices = filter(None, (command.label_keys, f"Ctrl+Alt+{self.keys(command)}"))
            if free := [keys for keys in choices if QKeySequence(keys) not in taken]:
                found[command.id] = free[0]
                taken.add(QKeySequence(free[0]))
        return found

    def shown(self, command: Command) -> str:
        return native(self.keys(command))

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
