"""Lets other features ask for a listening test of the sounds that they have exported."""

from pathlib import Path

from PySide6.QtCore import Qt

from editor.commands.context import Context
from editor.features.tuning.commands import make_test_from_sounds
from engine.speech.errors import EntonaError


def install(ctx: Context) -> None:
    def make_test(table: Path) -> None:
        try:
            make_test_from_sounds(ctx, table)
        except EntonaError as error:
            ctx.session.notify(error)

    # Queued, so that the export's job is over before a dialog opens.
    ctx.listening_test_wanted.connect(make_test, Qt.ConnectionType.QueuedConnection)
