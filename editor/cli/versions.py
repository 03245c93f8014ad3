"""`restore`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from engine.speech.errors import EntonaError, and_more


def restore(
    path: Annotated[Path, Argument(help="A label file, a transcript, a recording or a folder.")],
    version: Annotated[
        int | None, Option(help="Go back to before this change: 1 is the first, -1 the latest.")
    ] = None,
) -> None:
    """List the times at which Entona rewrote label files, or go back to before one."""
    from engine.edits.labels.restoring import restore_numbered, rewrites_of, rewritten_files

    if version is not None:
        for file in restore_numbered(path, version):
            echo(f"Restored {file}")
        return
    if not (rewrites := rewrites_of(rewritten_files(path))):
        if not path.exists():
            raise EntonaError(f"There is no file or folder {path}.")
        echo(f"Entona has not rewritten {path}, so it has no earlier version.")
    for number, each in enumerate(rewrites, 1):
        files = each.versions[0].path.name + and_more(len(each.versions) - 1)
        echo(f"{number}\t{each.time:%Y-%m-%d %H:%M:%S}\t{each.user}\t{files}\t{each.reason}")
