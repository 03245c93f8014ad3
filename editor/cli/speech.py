"""`say` and `render`."""

import re
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from editor.cli.console import notify, progress_of
from engine.speech.errors import EntonaError, shorten

if TYPE_CHECKING:
    from engine.document.export.files import ExportSettings
    from engine.document.export.mix import Mix
    from engine.text.language import Language

Output = Annotated[
    Path, Option("-o", "--output", help="A .wav, .flac, .ogg or .mp3 file; a folder with --split.")
]
Names = Annotated[
    str, Option(help="With --split, each file's name: {n} is its number, {text} its first words.")
]
Depth = Annotated[str, Option(help="16, 24 or float.", show_default="16")]
SampleRate = Annotated[int | None, Option(help="In hertz.", show_default="the input's")]
Loudness = Annotated[float | None, Option(help="A target in LUFS, such as -16.")]
Ceiling = Annotated[float, Option(help="With --loudness, the highest true peak in dB.")]
Also = Annotated[str, Option(help="Files to write beside it: textgrid,pitchtier,srt,vtt.")]


def say(
    output: Output,
    text: Annotated[str | None, Argument(metavar="[TEXT]")] = None,
    file: Annotated[Path | None, Option(help="A text file to speak.")] = None,
    voice: Annotated[str, Option(help="A name from `voice list`, or a folder.")] = "john",
    split: Annotated[bool, Option("--split", help="A file for each line that has text.")] = False,
    names: Names = "{n}.wav",
    depth: Depth = "",
    sample_rate: SampleRate = None,
    loudness: Loudness = None,
    ceiling: Ceiling = -1.0,
    also: Also = "",
    predicted: Annotated[
        float, Option(help="From 0 for the units' own prosody to 1 for the predicted one.")
    ] = 0.0,
    method: Annotated[
        str, Option(help="Other parts for the unit search, such as hmm,rms,a-star.")
    ] = "",
    weights: Annotated[str, Option(help="A set from `voice weights`, for this run.")] = "",
) -> None:
    """Speak text."""
    from engine.document.export.mix import Line, Mix
    from engine.document.sources import synthesize
    from engine.formats.files import read_text
    from engine.synthesis.finish import Finish
    from engine.synthesis.method import method_of
    from engine.synthesis.weight_sets import weight_sets
    from engine.voice.store import load_voice

    if (text is None) == (file is None):
        raise EntonaError("Give either the text to say, or --file.")
    settings = _settings(depth, sample_rate, loudness, ceiling, also)
    speaker, finish = load_voice(voice), Finish(predicted=predicted)
    chosen = method_of(speaker).using(re.findall(r"[^\s,]+", method.lower()))
    chosen = chosen.weighted(weight_sets(speaker).named(weights)) if weights else chosen
    # Each companion file has the text spoken again, and its warnings need saying only once.
    speak = partial(synthesize, voice=speaker, notify=cache(notify), finish=finish, method=chosen)
    script = read_text(file, notify) if file else text or ""
    groups = _sentences(script, speaker.language, split, file)
    mixes = [Mix(tuple(Line(each, speaker.rate, speak) for each in group)) for group in groups]
    _export(mixes, output, names if split else None, file.stem if file else "speech", settings)


def render(
    source: Annotated[Path, Argument(metavar="INPUT")],
    output: Output,
    pitch: Annotated[str, Option(help="A change in semitones, such as +4st.")] = "0",
    rate: Annotated[float, Option(help="From 0.1 to 4; above 1 is faster.")] = 1.0,
    gain: Annotated[str, Option(help="A change in decibels, such as -3dB.")] = "0",
    pitch_tier: Annotated[Path | None, Option(help="A Praat PitchTier to follow.")] = None,
    duration_tier: Annotated[Path | None, Option(help="A Praat DurationTier to follow.")] = None,
    lang: Annotated[str, Option(help="The language of a transcript beside it.")] = "en",
    split: Annotated[bool, Option("--split", help="A file for each sentence.")] = False,
    names: Names = "{n}.wav",
    depth: Depth = "",
    sample_rate: SampleRate = None,
    loudness: Loudness = None,
    ceiling: Ceiling = -1.0,
    also: Also = "",
) -> None:
    """Render a project or a recording, with changes to its prosody."""
    from editor.mark_process import analysing_backwards
    from engine.document.edits.adjust import Adjustment, adjust
    from engine.document.export.mix import Mix
    from engine.document.model import Recorded
    from engine.document.opening import open_document
    from engine.document.take import Take

    semitones, decibels = _amount(pitch, "--pitch", "st"), _amount(gain, "--gain", "dB")
    change = Adjustment(semitones, rate, decibels, pitch_tier, duration_tier)
    settings = _settings(depth, sample_rate, loudness, ceiling, also)
    labelled = bool(settings.companions)  # only they depend on a recording's labels
    document = open_document(source, notify, align=labelled, language=lang)
    sentences = adjust(document, change).sentences
    mixes = [Mix.of([sentence]) for sentence in sentences] if split else [Mix.of(sentences)]
    resynthesised = [s for s in sentences if s.edits.pitch or s.edits.timing]
    with analysing_backwards(
        [Take(s).speech.acoustics for s in resynthesised if isinstance(s.source, Recorded)]
    ):
        _export(mixes, output, names if split else None, source.stem, settings)


def _amount(text: str, flag: str, unit: str) -> float:
    number = re.fullmatch(
        rf"\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*(?:{unit})?\s*", text.replace("−", "-"), re.I
    )
    if not number:
        raise EntonaError(f"{flag} cannot be “{text}”; write it like {flag}=-2.5{unit}.")
    return float(number[1])


def _settings(
    depth: str, rate: int | None, loudness: float | None, ceiling: float, also: str
) -> "ExportSettings":
    from engine.document.export.companions import COMPANIONS
    from engine.document.export.files import ExportSettings

    known = {suffix[1:].lower(): suffix for suffix in COMPANIONS}
    wanted = re.findall(r"[^\s,.]+", also.lower())
    if unknown := set(wanted) - set(known):
        raise EntonaError(f"--also cannot be “{min(unknown)}”; choose from {','.join(known)}.")
    return ExportSettings(depth, rate, loudness, ceiling, tuple(known[name] for name in wanted))


def _sentences(text: str, language: "Language", split: bool, file: Path | None) -> list[list[str]]:
    """Those of each output file."""
    from engine.document.sources import spoken_sentences
    from engine.text.transcribe import NothingToSayError

    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    groups = []
    for number, part in lines if split and _has_text(text) else [(0, text)]:
        place = ", ".join(filter(None, [str(file or ""), f"line {number}" * bool(number)]))
        try:
            groups.append(spoken_sentences(part, language, notify))
        except EntonaError as error:
            # A row of dashes is no take, but to pass over words would misnumber the takes after.
            if not (number and isinstance(error, NothingToSayError)) or _has_text(part):
                raise EntonaError(f"{place}: {error}" if place else str(error)) from error
            notify(f"{place}: “{shorten(part)}” has no words, so it gets no file.")
    return groups


def _has_text(text: str) -> bool:
    return any(map(str.isalnum, text))


def _export(
    mixes: Sequence["Mix"],
    output: Path,
    template: str | None,
    name: str,
    settings: "ExportSettings",
) -> None:
    from engine.document.export.files import export_all, file_names

    paths = [output]
    if template is not None:
        titles = [mix.parts[0].title for mix in mixes]
        paths = [output / each for each in file_names(template, titles, name)]
    with progress_of("Rendering") as progress:
        export_all(list(zip(paths, mixes, strict=True)), settings, notify, progress)
