"""Adds the inspector and the Phones and Targets tabs to a window."""

from editor.commands.context import Context
from editor.features.measuring.inspector import Inspector
from editor.features.measuring.phone_table import PhoneTable
from editor.features.measuring.target_panel import TargetPanel, has_targets
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    inspector = ctx.add_part(Inspector(ctx.session, ctx.settings))
    table = ctx.add_part(PhoneTable(ctx.view))
    ctx.tabs.add(table, tr("Phones"))
    targets = ctx.add_part(TargetPanel(ctx))
    ctx.tabs.add(targets, tr("Targets"), lambda: has_targets(ctx))
    for refresh in (
        inspector.refresh,
        inspector.target.refresh,
        table.refresh,
        targets.table.refresh,
    ):
        ctx.analyser.analysed.connect(refresh)
        ctx.settings_changed.connect(refresh)
