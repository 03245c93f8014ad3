"""`stimuli`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify, progress_of


def stimuli(
    project: Annotated[
        Path, Argument(metavar="PROJECT", help="A project that has a stimulus set.")
    ],
    output: Annotated[Path, Option("-o", "--output", help="The folder for its sounds and table.")],
    name: Annotated[str, Option("--set", help="The set's name, if the project has several.")] = "",
) -> None:
    """Write the sounds of a stimulus set, and a table of their asked and measured values."""
    from engine.project.stimulus_sets import export_saved_set

    with progress_of("Making stimuli") as progress:
        echo(export_saved_set(project, output, name, notify, progress))
