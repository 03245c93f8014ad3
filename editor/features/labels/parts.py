"""Adds the Symbols tab and the controllers of Labels mode to a window."""

from editor.commands.context import Context
from editor.features.labels.closed_lists import TierSettingsController
from editor.features.labels.nudging import Nudger
from editor.features.labels.symbols_panel import SymbolsPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    ctx.add_part(Nudger(ctx))
    ctx.add_part(TierSettingsController(ctx))
    panel = ctx.add_part(SymbolsPanel(ctx.view))
    panel.chosen.connect(ctx.timeline.type_symbol)
    ctx.tabs.add(panel, tr("Symbols"), lambda: ctx.session.state.labelling)
