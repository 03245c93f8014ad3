"""Adds the corpus workbench and its panel to a window."""

from editor.commands.context import Context
from editor.features.corpus.controller import CorpusController
from engine.synthesis.unit_selection.voice.store import installed_voices
from engine.synthesis.unit_selection.voice.voice import UnitVoice


def install(ctx: Context) -> None:
    bench = ctx.add_part(CorpusController(ctx.project, ctx.timeline, ctx.player))
    ctx.add_part(bench.panel)
    ctx.add_part(bench.voices)
    bench.voices.adopted.connect(lambda voice: _use_for_new_text(voice, ctx))
    ctx.closing.connect(bench.close)


def _use_for_new_text(voice: UnitVoice, ctx: Context) -> None:
    installed = installed_voices().get(voice.name)
    by_name = installed and installed.resolve() == voice.folder
    ctx.settings.voice = voice.name if by_name else str(voice.folder)
    ctx.apply_settings()
