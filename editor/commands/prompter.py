"""The Corpus menu's commands for recording a corpus."""

from editor.commands.command import Command

ITEMS: list[Command] = []
