"""`say` and `render`."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from editor.cli.console import notify, progress_of
from engine.speech.errors import EntonaError, share

if TYPE_CHECKING:
    from engine.document.export.files import ExportSettings
    from engine.document.model import Sentence
    from engine.voice.voice import Voice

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
) -> None:
    """Speak text."""
    from engine.formats.files import read_text
    from engine.voice.store import load_voice

    if (text is None) == (file is None):
        raise EntonaError("Give either the text to say, or --file.")
    settings = _settings(depth, sample_rate, loudness, ceiling, also)
    groups = _typed(read_text(file) if file else text or "", load_voice(voice), split, file)
    _export(groups, output, names if split else None, file.stem if file else "speech", settings)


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
    from engine.document.model import Recorded
    from engine.document.opening import open_document
    from engine.document.take import Take

    semitones, decibels = _amount(pitch, "--pitch", "st"), _amount(gain, "--gain", "dB")
    change = Adjustment(semitones, rate, decibels, pitch_tier, duration_tier)
    settings = _settings(depth, sample_rate, loudness, ceiling, also)
    labelled = bool(settings.companions)  # only they depend on a recording's labels
    document = open_document(source, notify, align=labelled, language=lang)
    sentences = adjust(document, change).sentences
    groups = [[sentence] for sentence in sentences] if split else [list(sentences)]
    resynthesised = [s for s in sentences if s.edits.pitch or s.edits.timing]
    with analysing_backwards(
        [Take(s).speech.acoustics for s in resynthesised if isinstance(s.source, Recorded)]
    ):
        _export(groups, output, names if split else None, source.stem, settings)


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


def _typed(text: str, voice: "Voice", split: bool, file: Path | None) -> list[list["Sentence"]]:
    from engine.document.sources import type_text

    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip()]
    parts = lines if split and lines else [(0, text)]
    groups = []
    with progress_of("Choosing units") as progress:
        for index, (number, part) in enumerate(parts):
            try:
                groups.append(type_text(part, voice, notify, share(progress, index, len(parts))))
            except EntonaError as error:
                place = ", ".join(filter(None, [str(file or ""), f"line {number}" * bool(number)]))
                raise EntonaError(f"{place}: {error}" if place else str(error)) from error
    return groups


def _export(
    groups: Sequence[Sequence["Sentence"]],
    output: Path,
    template: str | None,
    name: str,
    settings: "ExportSettings",
) -> None:
    from engine.document.export.files import export_all, file_names
    from engine.document.export.mix import Mix

    paths = [output]
    if template is not None:
        titles = [group[0].title for group in groups]
        paths = [output / each for each in file_names(template, titles, name)]
    with progress_of("Rendering") as progress:
        export_all(list(zip(paths, map(Mix.of, groups), strict=True)), settings, notify, progress)
