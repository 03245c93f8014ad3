"""`annotate` and `convert`."""

import sys
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from editor.cli.console import Channel, Scheduler, Stream, note_if_basic, notify, progress_of
from engine.speech.errors import EntonaError, ignore


def annotate(
    audio: Annotated[
        list[Path], Argument(metavar="AUDIO...", help="Recordings, or their folders.")
    ],
    output: Annotated[Path, Option("-o", "--output", help="The folder for the label files.")],
    lang: Annotated[
        str,
        Option(
            help="The language spoken; see `languages`.", show_default="detected, or else English"
        ),
    ] = "",
    transcribe: Annotated[
        bool, Option("--transcribe", help="Recognise the speech where there is no transcript.")
    ] = False,
    model: Annotated[
        str,
        Option(
            help="The Whisper model: a size such as base, a Hugging Face id, or a folder.",
            show_default="small",
        ),
    ] = "",
    speakers: Annotated[
        int | None,
        Option(min=1, max=12, help="Tell so many speakers apart, if no transcript names them."),
    ] = None,
    stream: Stream = None,
    channel: Channel = None,
    force: Annotated[bool, Option("--force", help="Replace label files that exist.")] = False,
    one_speaker: Annotated[
        bool, Option("--one-speaker", help="Train on the recordings, and align them again.")
    ] = False,
    scheduler: Scheduler = "",
) -> None:
    """Write each recording's pitch marks and F0; with a transcript, its words and phones too."""
    from engine.corpus.annotate import AnnotationOptions, annotate_all, realign_all
    from engine.corpus.audio_paths import recordings_in
    from engine.formats.audio import AudioSelection

    if model and not transcribe:
        raise EntonaError("--model chooses the model for --transcribe; add that too.")
    if one_speaker and (speakers or 1) > 1:
        raise EntonaError("--one-speaker and --speakers contradict each other; leave one out.")
    if lang:
        note_if_basic(lang)
    recordings = recordings_in(audio, notify)
    options = AnnotationOptions(
        output,
        lang,
        force,
        _ready_model(model, recordings) if transcribe else "",
        speakers or 0,
        AudioSelection(stream, channel),
    )
    good = []
    with progress_of("Annotating") as progress:
        for outcome in annotate_all(recordings, options, progress, scheduler):
            for message in outcome.notices:
                notify(_about(outcome.audio, message))
            if outcome.fault and len(recordings) == 1:
                raise EntonaError(_about(outcome.audio, outcome.fault))
            if outcome.fault:
                notify(_about(outcome.audio, outcome.fault))
            else:
                good.append(outcome)
    if one_speaker:
        with progress_of("Training on the speaker") as progress:
            realign_all(good, options, progress)
    if failed := len(recordings) - len(good):
        raise EntonaError(f"{failed} of {len(recordings)} recordings failed; see above.")


def _ready_model(name: str, recordings: list[Path]) -> str:
    """The model's name, once it is on this computer. Nothing is fetched unless it is needed."""
    from engine.alignment.recognition import models
    from engine.formats.sidecars import files_beside

    name = name or models.DEFAULT_MODEL
    model = models.find_model(name)
    if model.needs_download and not all(files_beside(r, ignore).transcript for r in recordings):
        size = models.download_size(model) / 1e6
        print(f"entona: downloading the model {model.name}, {size:,.0f} MB", file=sys.stderr)
        with progress_of("Downloading") as progress:
            models.prepare_model(model, progress)
    return name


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
