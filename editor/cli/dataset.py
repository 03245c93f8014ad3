"""`dataset`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, echo

from editor.cli.console import notify, progress_of
from editor.cli.speech import Depth, SampleRate


def dataset(
    sources: Annotated[
        list[Path], Argument(metavar="SOURCE...", help="Recordings, projects or corpus folders.")
    ],
    output: Annotated[Path, Option("-o", "--output", help="A new folder for the dataset.")],
    by: Annotated[
        str, Option(help="sentence, pause or tier.", show_default="sentence, or tier with --tier")
    ] = "",
    tier: Annotated[str, Option(help="A clip for each labelled interval of this tier.")] = "",
    pause: Annotated[float, Option(help="With --by pause, the least pause, in seconds.")] = 0.3,
    shortest: Annotated[
        float, Option(help="In seconds. A shorter clip joins its neighbour, or is left out.")
    ] = 0.0,
    longest: Annotated[
        float, Option(help="In seconds. A longer clip is divided between words.")
    ] = 15.0,
    margin: Annotated[float, Option(help="Seconds of the pause to keep at each end.")] = 0.1,
    sample_rate: SampleRate = None,
    depth: Depth = "",
    mono: Annotated[bool, Option("--mono", help="Mix the channels into one.")] = False,
    speaker: Annotated[str, Option(help="Keep only this speaker's clips.")] = "",
    speaker_folders: Annotated[
        bool, Option("--speaker-folders", help="A dataset for each speaker, in its own folder.")
    ] = False,
    skip_overlaps: Annotated[
        bool, Option("--skip-overlaps", help="Leave out clips in which two people talk.")
    ] = False,
    skip_doubts: Annotated[
        bool, Option("--skip-doubts", help="Leave out clips whose text may not match the sound.")
    ] = False,
    checked: Annotated[bool, Option("--checked", help="Of a corpus, only checked files.")] = False,
    lang: Annotated[
        str, Option(help="The language that is spoken.", show_default="the corpus's, or en")
    ] = "",
) -> None:
    """Cut recordings into clips, and write them with their labels in the layout of LJSpeech."""
    from engine.export.dataset.options import DatasetOptions
    from engine.project.datasets import dataset_from_paths

    options = DatasetOptions(
        by=by.lower() or ("tier" if tier else "sentence"),
        tier=tier,
        pause=pause,
        shortest=shortest,
        longest=longest,
        margin=margin,
        rate=sample_rate,
        depth=depth,
        mono=mono,
        speaker=speaker,
        speaker_folders=speaker_folders,
        skip_overlaps=skip_overlaps,
        skip_doubts=skip_doubts,
    )
    with progress_of("Cutting") as progress:
        report = dataset_from_paths(
            sources, output, options, notify, progress, language=lang, checked_only=checked
        )
    echo(report.written)
    if report.omissions:
        echo(report.omissions)
