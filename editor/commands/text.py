"""The Text menu."""

from editor.commands import languages
from editor.commands.command import Menu

MENU = Menu("&Text", [*languages.ITEMS])
