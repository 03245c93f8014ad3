"""The Text menu's commands for a language's rules and the alphabet of phones."""

from editor.commands.command import Command, Menu

ITEMS: list[Command | Menu | None] = []
