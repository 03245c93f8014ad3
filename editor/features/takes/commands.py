"""Items of the Edit menu."""

from editor.commands.command import Command, Menu

ITEMS: list[Command | Menu | None] = []
