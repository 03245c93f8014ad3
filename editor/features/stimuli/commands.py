"""The command that exports a continuum."""

from functools import partial

from editor.commands.command import Command, one_sentence
from editor.commands.context import Context
from editor.commands.exporting import export_in_background
from editor.features.stimuli.continuum_dialog import ContinuumForm
from editor.ui.translation import tr
from engine.export.continuum import continuum, export_continuum
from engine.export.files import ExportSettings


def export_steps(ctx: Context) -> None:
    edited, selected = ctx.edited, ctx.session.span
    form = ContinuumForm(
        ctx.window, ctx.session, edited.sentence, ctx.project.name, ctx.project.folder
    )
    if form.ask():
        paths = form.files()
        sentences = continuum(*form.ends, len(paths) - 1)
        measured = edited.source_span(selected if selected.length else edited.span)
        settings = ExportSettings(companions=(".TextGrid", ".PitchTier") * form.labels.isChecked())
        export_in_background(
            ctx,
            paths,
            partial(export_continuum, sentences, measured, paths, settings, ctx.session.notify),
        )


EXPORT = Command("file.continuum", tr("Export Continuum…"), export_steps, needs=one_sentence)
