"""Adds the feature's panels to a window."""

from editor.commands.context import Context


def install(ctx: Context) -> None:
    pass
