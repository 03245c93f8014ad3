"""Adds the Doubts tab, the bars above the timeline and the lane of recognised words to a window."""

from editor.commands.command import recorded_sentence
from editor.commands.context import Context
from editor.features.transcript.bar import AlignmentBar
from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.features.transcript.lane import RecognisedLane
from editor.features.transcript.missing_bar import MissingRecordingBar
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    controller = ctx.add_part(TranscriptController(ctx.session, ctx.project, ctx.settings))
    ctx.transcript_typed.connect(controller.give_text)
    doubts = ctx.add_part(DoubtsPanel(ctx.session))
    doubts.chosen.connect(ctx.show_doubt)
    ctx.tabs.add(doubts, tr("Doubts"), lambda: recorded_sentence(ctx), lambda: not doubts.findings)
    bar = ctx.add_part(AlignmentBar(ctx.session, ctx.project, controller, doubts))
    bar.command_wanted.connect(ctx.command_wanted)
    ctx.timeline.column.insertWidget(0, bar)
    ctx.timeline.column.insertWidget(0, ctx.add_part(MissingRecordingBar(ctx)))
    ctx.project.files.relinked.connect(lambda: ctx.player.stop())
    ctx.timeline.column.addWidget(ctx.add_part(RecognisedLane(ctx.view, controller)))
