"""Adds the script panel and the Face tab to a window."""

from editor.commands.context import Context
from editor.features.script.caret import Caret
from editor.features.script.clipboard import ScriptClipboard
from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from editor.ui.translation import tr
from engine.script.tokens import Token


def _hint(token: Token | None) -> str:
    if token and token.removed_in is not None:
        return tr("Double-click to restore what was cut or silenced here")
    if token and token.is_replaced:
        return tr("This word was replaced; Edit › Restore Recorded Words brings back what was said")
    return tr("Click a word to go there, drag to select, and drag a selection to move it")


def install(ctx: Context) -> None:
    caret = ctx.add_part(Caret(ctx.session))
    clipboard = ctx.add_part(ScriptClipboard(ctx.session, ctx.project, caret))
    script = ctx.add_part(ScriptPanel(ctx.session, ctx.project, ctx.settings, caret))
    script.finished_typing.connect(ctx.timeline.setFocus)
    script.transcript_typed.connect(ctx.transcript_typed)
    transcript = script.transcript
    transcript.command_wanted.connect(ctx.command_wanted)
    transcript.picked_up.connect(clipboard.pick_up)
    transcript.dropped.connect(clipboard.drop)
    transcript.pointed.connect(lambda token: ctx.view.hovered.emit("", _hint(token)))
    ctx.player.reached.connect(transcript.show_played)
    ctx.settings_changed.connect(transcript.refresh)
    ctx.settings_changed.connect(script.box.marker.rehighlight)
    face = ctx.add_part(FacePanel(ctx.view))
    ctx.tabs.add(face, tr("Face"), lambda: not ctx.session.state.labelling)
    ctx.player.moved.connect(face.show_time)
    ctx.view.pointed.connect(lambda time: None if ctx.player.playing else face.show_time(time))
