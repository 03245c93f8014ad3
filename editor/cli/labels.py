"""`annotate` and `convert`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from editor.cli.console import (
    Channel,
    Dictionary,
    F0Range,
    Scheduler,
    Stream,
    note_if_basic,
    notify,
    progress_of,
)
from engine.formats.inputs import untracked
from engine.speech.errors import EntonaError

if TYPE_CHECKING:
    from engine.corpus.annotate import Outcome

PhoneAlphabet = Annotated[
    str,
    Option(
        help="Write phones in ipa, xsampa, english-sampa, spanish-sampa, arpabet, timit or "
        "festvox.",
        show_default="that of the phones already labelled, or else IPA",
    ),
]


@untracked()  # with --force, labels that it has read are brought up to date in their own file
def annotate(
    audio: Annotated[
        list[Path], Argument(metavar="AUDIO...", help="Recordings, their folders, or corpora.")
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
    dictionary: Dictionary = None,
    trained: Annotated[
        Path | None,
        Option(
            metavar="CORPUS",
            help="Align with the dictionary and the trained models of this folder.",
            show_default="the recordings' own corpus",
        ),
    ] = None,
    alphabet: PhoneAlphabet = "",
    f0_range: F0Range = None,
    stream: Stream = None,
    channel: Channel = None,
    force: Annotated[bool, Option("--force", help="Replace label files that exist.")] = False,
    one_speaker: Annotated[
        bool, Option("--one-speaker", help="Train on the recordings, and align them again.")
    ] = False,
    scheduler: Scheduler = "",
) -> None:
    """Write each recording's pitch marks and F0; with a transcript, its words and phones too."""
    from engine.analysis.pitch.range_requests import parse_requests
    from engine.corpus.annotate import AnnotationOptions, annotate_all, ready_model
    from engine.corpus.layouts.audio_paths import recordings_in
    from engine.corpus.layouts.corpus_language import read_alphabet
    from engine.corpus.training.for_annotating import realign_all, with_adaptation
    from engine.formats.audio import AudioSelection
    from engine.speech.alphabets import alphabet_named

    if model and not transcribe:
        raise EntonaError("--model chooses the model for --transcribe; add that too.")
    if one_speaker and (speakers or 1) > 1:
        raise EntonaError("--one-speaker and --speakers contradict each other; leave one out.")
    if lang and not (dictionary or trained):
        note_if_basic(lang)
    saved = filter(None, map(read_alphabet, filter(Path.is_dir, audio)))
    usual = None if dictionary or trained else next(saved, None)
    wanted = alphabet_named(alphabet) if alphabet else usual
    ranges = parse_requests(f0_range or ())
    recordings = recordings_in(audio, notify)
    if transcribe:
        with progress_of("Downloading") as progress:
            model = ready_model(model, recordings, notify, progress)
    options = AnnotationOptions(
        output,
        lang,
        force,
        model,
        speakers or 0,
        AudioSelection(stream, channel),
        ranges,
        alphabet=wanted,
    )
    with progress_of("Training") as progress:
        options = with_adaptation(
            recordings, options, dictionary, trained, notify, progress, scheduler
        )
    with progress_of("Annotating") as progress:
        outcomes = annotate_all(recordings, options, progress, scheduler)
        good = [each for each in outcomes if _report(each, alone=len(recordings) == 1)]
    if one_speaker:
        with progress_of("Training on the speaker") as progress:
            realign_all(good, options, progress)
    if failed := len(recordings) - len(good):
        raise EntonaError(f"{failed} of {len(recordings)} recordings failed; see above.")


def _report(outcome: "Outcome", *, alone: bool) -> bool:
    """Print an outcome's warnings, and return whether it succeeded. If `alone`, raise its error."""
    audio = outcome.recording.audio
    for message in outcome.notices:
        notify(_with_path(audio, message))
    if outcome.fault and alone:
        raise EntonaError(_with_path(audio, outcome.fault))
    if outcome.fault:
        notify(_with_path(audio, outcome.fault))
    return not outcome.fault


def _with_path(audio: Path, message: str) -> str:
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
    alphabet: PhoneAlphabet = "",
) -> None:
    """Convert a label file to the format that OUT's extension names."""
    from engine.formats.labels import conversion
    from engine.speech.alphabets import alphabet_named

    wanted = alphabet_named(alphabet) if alphabet else None
    conversion.convert(
        source, target, notify, form=form, tier=tier, rate=sample_rate, alphabet=wanted
    )
