"""Adds the Symbols tab to a window."""

from editor.commands.context import Context
from editor.features.labels.symbols_panel import SymbolsPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    panel = ctx.add_part(SymbolsPanel(ctx.settings))
    panel.chosen.connect(ctx.timeline.type_symbol)
    ctx.tabs.add(panel, tr("Symbols"), lambda: ctx.session.state.labelling)
