"""Running an export in the background, and reporting where its files went."""

from collections.abc import Callable
from pathlib import Path

from editor.commands.context import Context
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.formats.inputs import protecting
from engine.speech.errors import Progress


def export_in_background(
    ctx: Context,
    paths: list[Path],
    work: Callable[[Progress], None],
    then: Callable[[], object] | None = None,
) -> None:
    """Queue `work`, which writes `paths`. When it is done, tell the user and call `then`."""

    def done(_: None) -> None:
        announce_export(ctx, paths)
        if then:
            then()

    protected = protecting(ask.files_in_use(ctx.window))(work)
    ctx.exports.add(Job(tr("Exporting"), protected, done))


def announce_export(ctx: Context, paths: list[Path]) -> None:
    folder = paths[0].parent
    ctx.session.notify(
        tr("Exported {count} files to {folder}.", count=len(paths), folder=folder)
        if paths[1:]
        else tr("Exported {name} to {folder}.", name=paths[0].name, folder=folder)
    )
