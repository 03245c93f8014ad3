"""Adds the Units tab and the source recording's bar to a window."""

from editor.commands.command import recorded_sentence
from editor.commands.context import Context
from editor.features.units.panel import UnitsPanel
from editor.features.units.source_recording_bar import SourceRecordingBar
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    bar = ctx.add_part(SourceRecordingBar(ctx.project, ctx.view))
    bar.moved.connect(ctx.timeline.setFocus)
    ctx.timeline.column.insertWidget(0, bar)
    panel = ctx.add_part(UnitsPanel(ctx.view, ctx.player))
    ctx.tabs.add(panel, tr("Units"), lambda: not recorded_sentence(ctx))
    ctx.timeline.unit_activated.connect(lambda: ctx.tabs.setCurrentWidget(panel))
