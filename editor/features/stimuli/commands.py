"""The commands that design and export stimulus sets. A continuum is a set with one factor."""

from functools import partial

from editor.commands.command import Command, Menu
from editor.commands.context import Context
from editor.commands.exporting import export_in_background
from editor.features.stimuli.designer import Designer
from editor.features.stimuli.factor_kinds import CONTINUUM
from editor.state.versions import versions_of
from editor.ui.translation import tr
from engine.export.stimuli.exporting import export_set
from engine.speech.errors import EntonaError, Progress


def design_set(ctx: Context) -> None:
    _run(ctx, Designer(ctx, tr("Stimulus Set"), f"{ctx.project.name}-set", ()))


def export_continuum(ctx: Context) -> None:
    state = ctx.session.state
    if len(versions_of(ctx.session, state.document.sentences[state.current])) < 2:
        raise EntonaError(tr("A continuum needs two versions; edit the sentence first."))
    _run(ctx, Designer(ctx, tr("Export Continuum"), f"{ctx.project.name}-step", (CONTINUUM,)))


def _run(ctx: Context, form: Designer) -> None:
    """Show the designer, keep its design in the document, and export the set if asked to."""
    if not form.ask():
        return
    session, document, before = ctx.session, form.document, form.scope.document
    is_changed = (document.designs, document.sentences) != (before.designs, before.sentences)
    if is_changed and session.active.is_script:
        # The document may have changed in the background, as when an alignment arrives.
        kept = document
        if session.document is not before:
            kept = document.with_sentences(session.document.sentences)
        session.commit(tr("Stimulus Set"), session.state._replace(document=kept))
    if form.exports:
        folder = form.destination

        def work(progress: Progress) -> None:
            export_set(document, document.designs[0], folder, session.notify, progress)

        make_test = partial(ctx.listening_test_wanted.emit, form.paths[-1])
        export_in_background(ctx, form.paths, work, make_test if form.wants_test else None)


EXPORT = Menu(
    tr("Stimuli"),
    (
        Command("file.stimuli", tr("Stimulus Set…"), design_set, "Ctrl+Shift+D"),
        Command("file.continuum", tr("Export Continuum…"), export_continuum),
    ),
)
