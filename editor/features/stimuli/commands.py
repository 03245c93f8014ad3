"""The command that exports a continuum."""

from functools import partial

from editor.commands.command import Command
from editor.commands.context import Context
from editor.commands.exporting import export_in_background
from editor.features.stimuli.continuum_dialog import ContinuumForm
from editor.ui.translation import tr
from engine.export.continuum import continuum, export_continuum
from engine.export.files import ExportSettings


def export_steps(ctx: Context) -> None:
    take, selected = ctx.take, ctx.session.span
    form = ContinuumForm(
        ctx.window, ctx.session, take.sentence, ctx.project.name, ctx.project.folder
    )
    if form.ask():
        paths = form.files()
        takes = continuum(*form.ends, len(paths) - 1)
        measured = take.source_span(selected if selected.length else take.span)
        settings = ExportSettings(companions=(".TextGrid", ".PitchTier") * form.labels.isChecked())
        export_in_background(
            ctx,
            paths,
            partial(export_continuum, takes, measured, paths, settings, ctx.session.notify),
        )


EXPORT = Command("file.continuum", tr("Export Continuum…"), export_steps)
