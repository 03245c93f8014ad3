"""Adds the inspector and the Phones tab to a window."""

from editor.commands.context import Context
from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PhoneTable
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    inspector = ctx.add_part(Inspector(ctx.session, ctx.settings))
    table = ctx.add_part(PhoneTable(ctx.view))
    ctx.tabs.add(table, tr("Phones"))
    for refresh in (inspector.refresh, table.refresh):
        ctx.analyser.analysed.connect(refresh)
        ctx.settings_changed.connect(refresh)
