"""`annotate` and `convert`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from editor.cli.console import Scheduler, note_if_basic, notify, progress_of
from engine.speech.errors import EntonaError


def annotate(
    audio: Annotated[
        list[Path], Argument(metavar="AUDIO...", help="Recordings, or their folders.")
    ],
    output: Annotated[Path, Option("-o", "--output", help="The folder for the label files.")],
    lang: Annotated[str, Option(help="The transcripts' language; see `languages`.")] = "en",
    force: Annotated[bool, Option("--force", help="Replace label files that exist.")] = False,
    one_speaker: Annotated[
        bool, Option("--one-speaker", help="Train on the recordings, and align them again.")
    ] = False,
    scheduler: Scheduler = "",
) -> None:
    """Write each recording's pitch marks and F0; with NAME.txt beside it, its words and phones."""
    from engine.corpus.annotate import annotate_all, realign_all
    from engine.corpus.audio_paths import recordings_in

    note_if_basic(lang)
    recordings = recordings_in(audio, notify)
    good = []
    with progress_of("Annotating") as progress:
        progress(0)
        outcomes = annotate_all(recordings, output, lang, force=force, scheduler=scheduler)
        for done, outcome in enumerate(outcomes, 1):
            for message in outcome.notices:
                notify(_about(outcome.audio, message))
            if outcome.fault and len(recordings) == 1:
                raise EntonaError(_about(outcome.audio, outcome.fault))
            if outcome.fault:
                notify(_about(outcome.audio, outcome.fault))
            else:
                good.append(outcome.audio)
            progress(done / len(recordings))
    if one_speaker:
        with progress_of("Training on the speaker") as progress:
            realign_all(good, output, lang, progress)
    if failed := len(recordings) - len(good):
        raise EntonaError(f"{failed} of {len(recordings)} recordings failed; see above.")


def _about(audio: Path, message: str) -> str:
    return message if str(audio) in message else f"{audio}: {message}"


def convert(
    source: Annotated[Path, Argument(metavar="IN")],
    target: Annotated[Path, Argument(metavar="OUT")],
    form: Annotated[
        str | None, Option(help="An exact form, such as textgrid-short or xlabel.")
    ] = None,
    tier: Annotated[str | None, Option(help="The name or number of the one tier to write.")] = None,
    sample_rate: Annotated[
        int | None,
        Option(
            min=1, max=10**7, help="For .phn and .wrd.", show_default="that of the audio beside it"
        ),
    ] = None,
) -> None:
    """Convert a label file to the format that OUT's extension names."""
    from engine.formats import conversion

    conversion.convert(source, target, notify, form=form, tier=tier, rate=sample_rate)
