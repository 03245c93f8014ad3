"""`add-tiers`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify, progress_of
from engine.formats.inputs import untracked


@untracked()  # the label files that it reads are the ones that it is asked to add to
def add_tiers(
    path: Annotated[Path, Argument(metavar="PATH", help="A recording, or a corpus's folder.")],
    syllables: Annotated[bool, Option("--syllables", help="Add a tier of syllables.")] = False,
    tobi: Annotated[
        str, Option(metavar="SYSTEM", help="Add the tiers of ToBI, Sp_ToBI or Cat_ToBI.")
    ] = "",
    lang: Annotated[
        str, Option(help="The language spoken.", show_default="the corpus's, or en")
    ] = "",
) -> None:
    """Add syllable or ToBI tiers to the label files of each recording that lacks them."""
    from engine.project import adding_tiers

    with progress_of("Adding tiers") as progress:
        written = adding_tiers.add_tiers(
            path, notify, progress, syllables=syllables, tobi=tobi, language=lang
        )
    echo(f"Label files changed: {len(written):,}.", err=True)
