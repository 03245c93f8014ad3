"""The Help menu."""

from PySide6.QtWidgets import QApplication, QMessageBox

from editor.commands.command import Command, Menu, always
from editor.commands.context import Context
from editor.shell.log_file import problem_report
from editor.shell.welcome import Welcome
from editor.ui.translation import tr

_ABOUT = tr(
    "Entona {version}\n\nA speech editor. It is free software under the GNU GPL, "
    "version 3 or later, and comes with no warranty.\n\nThe bundled voice is made "
    "from synthetic speech: Piper’s en_US-john-medium reading Entona’s prompts."
)


def welcome(ctx: Context) -> None:
    dialog = Welcome(ctx.window, ctx.view.theme)
    ctx.settings.welcomed = True
    ctx.save_settings()
    if dialog.exec():
        ctx.command_wanted.emit(dialog.chosen)
    dialog.deleteLater()


def report_problem(ctx: Context) -> None:
    QApplication.clipboard().setText(problem_report())
    ctx.session.notify(
        tr(
            "Copied the versions and the end of the log. Paste them into your report; "
            "they may name your files."
        )
    )


def about(ctx: Context) -> None:
    from importlib.metadata import version

    QMessageBox.about(ctx.window, tr("About Entona"), _ABOUT.format(version=version("entona")))


MENU = Menu(
    tr("&Help"),
    [
        Command(
            "help.palette",
            tr("Commands…"),
            lambda ctx: ctx.palette_wanted.emit(),
            "Ctrl+K",
            always,
            "magnify",
        ),
        Command(
            "help.shortcuts",
            tr("Shortcuts…"),
            lambda ctx: ctx.shortcuts_wanted.emit(),
            "F1",
            always,
        ),
        Command("help.welcome", tr("Welcome…"), welcome, needs=always),
        Command("help.report", tr("Report a Problem"), report_problem, needs=always),
        Command("help.about", tr("About Entona"), about, needs=always),
    ],
)
