"""The Targets menu."""

from dataclasses import replace

from editor.commands.command import Command, Menu, in_mode
from editor.commands.context import Context
from editor.features.measuring import target_commands as targets
from editor.features.measuring.inspector import Inspector
from editor.features.measuring.target_panel import TargetPanel, export_targets, has_targets
from editor.ui.translation import tr
from engine.analysis.trace import Track


def type_target(ctx: Context) -> None:
    """Give the keyboard to the selected target's time. With none, select F0 at the cursor."""
    if ctx.session.state.target is None:
        ctx.session.select_point(Track.PITCH, ctx.session.span.middle)
    field = ctx.part(Inspector).target.time
    field.setFocus()
    field.selectAll()


def show_table(ctx: Context) -> None:
    ctx.show_panel(ctx.part(TargetPanel), ctx.part(TargetPanel).table)


_REMOVE = Command(
    "targets.remove", tr("Remove Target"), targets.remove, "Shift+Backspace", targets.has_target
)
MENU = in_mode(
    "prosody",
    Menu(
        tr("Targets"),
        [
            Command("targets.next", tr("Select Next Target"), targets.next_target, "Alt+Right"),
            Command(
                "targets.previous",
                tr("Select Previous Target"),
                targets.previous_target,
                "Alt+Left",
            ),
            Command("targets.type", tr("Type Target’s Time and Value"), type_target, "Alt+Return"),
            replace(_REMOVE, scope="timeline"),
            None,
            Command("targets.table", tr("Go to Target Table"), show_table, needs=has_targets),
            Command("targets.export", tr("Export Targets…"), export_targets, needs=has_targets),
        ],
    ),
)
