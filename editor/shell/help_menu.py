"""The Help menu."""

from PySide6.QtWidgets import QMessageBox

from editor.commands.command import Command, Menu, always
from editor.shell.welcome import Welcome
from editor.shell.workspace import Workspace
from editor.ui.translation import tr

_ABOUT = tr(
    "Entona {version}\n\nA speech editor. It is free software under the GNU GPL, "
    "version 3 or later, and comes with no warranty.\n\nThe bundled voice is made "
    "from synthetic speech: Piper’s en_US-john-medium reading Entona’s prompts."
)


def welcome(w: Workspace) -> None:
    dialog = Welcome(w.window, w.view.theme)
    w.settings.welcomed = True
    w.save_settings()
    if dialog.exec():
        w.command_wanted.emit(dialog.chosen)
    dialog.deleteLater()


def about(w: Workspace) -> None:
    from importlib.metadata import version

    QMessageBox.about(w.window, tr("About Entona"), _ABOUT.format(version=version("entona")))


MENU = Menu(
    tr("&Help"),
    [
        Command(
            "help.palette",
            tr("Commands…"),
            lambda w: w.palette_wanted.emit(),
            "Ctrl+K",
            always,
            "magnify",
        ),
        Command(
            "help.shortcuts", tr("Shortcuts…"), lambda w: w.shortcuts_wanted.emit(), "F1", always
        ),
        Command("help.welcome", tr("Welcome…"), welcome, needs=always),
        Command("help.about", tr("About Entona"), about, needs=always),
    ],
)
