"""Adds the script panel and the Face tab to a window."""

from editor.commands.context import Context
from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from editor.ui.translation import tr


def install(ctx: Context) -> None:
    script = ctx.add_part(ScriptPanel(ctx.session, ctx.project, ctx.settings))
    script.finished_typing.connect(ctx.timeline.setFocus)
    ctx.player.moved.connect(script.show_played)
    ctx.settings_changed.connect(script.box.marker.rehighlight)
    face = ctx.add_part(FacePanel(ctx.view))
    ctx.tabs.add(face, tr("Face"), lambda: not ctx.session.state.labelling)
    ctx.player.moved.connect(face.show_time)
    ctx.view.pointed.connect(lambda time: None if ctx.player.playing else face.show_time(time))
