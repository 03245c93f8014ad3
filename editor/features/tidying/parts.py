"""Adds the Tidy tab to a window."""

from editor.commands.context import Context
from editor.features.tidying.panel import TidyPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    panel = ctx.add_part(TidyPanel(ctx))
    ctx.tabs.add(
        panel, tr("Tidy"), lambda: panel.is_wanted and bool(ctx.session.document.recordings)
    )
