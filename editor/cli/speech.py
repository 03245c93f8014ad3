"""`say` and `render`."""

import re
import sys
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from editor.cli import timbre_options as timbre
from editor.cli.console import Channel, F0Range, Stream, notify, progress_of
from editor.cli.delivery import STANDARD, check_delivery, deliver, deliver_cut_list, export_settings
from engine.formats.inputs import note_inputs, protecting
from engine.speech.errors import EntonaError

_OUTPUT = "A .wav, .flac, .ogg, .mp3 or .m4a file; a folder with --split."
Output = Annotated[Path, Option("-o", "--output", help=_OUTPUT)]
Timing = Annotated[
    list[Path] | None,
    Option(help="Write the times to a .json, .xtc, .TextGrid, .srt or .vtt file."),
]
Lips = Annotated[list[Path] | None, Option(help="Write lip sync to a .syn or Rhubarb .tsv file.")]
Names = Annotated[str, Option(help="With --split, each file's name, from {id}, {n} and {text}.")]
Depth = Annotated[str, Option(help="16, 24, 32 or float.", show_default="the input's, or 16")]
BitRate = Annotated[int | None, Option(help="For .ogg, .mp3 and .m4a, in kbit/s, such as 128.")]
Markers = Annotated[bool, Option("--markers", help="In a .wav, put a cue marker at each sentence.")]
SampleRate = Annotated[int | None, Option(help="In hertz.", show_default="the input's")]
Loudness = Annotated[float | None, Option(help="A target in LUFS, such as -16.")]
Ceiling = Annotated[float, Option(help="With --loudness, the highest true peak in dB.")]
Resynthesis = Annotated[
    str,
    Option(
        help="How pitch and timing are changed: psola, or hnm for harmonic plus noise.",
        show_default="the project's, or psola",
    ),
]
Also = Annotated[
    str, Option(help="Files to write beside it: textgrid,pitchtier,srt,vtt,json,xtc,syn,tsv.")
]


@protecting()
def say(
    text: Annotated[str | None, Argument(metavar="[TEXT]", help="Text or SSML.")] = None,
    output: Annotated[
        Path | None,
        Option("-o", "--output", help=f"{_OUTPUT} - is standard output. Without it, plays."),
    ] = None,
    file: Annotated[
        Path | None,
        Option(help="Text, SSML, CSV or SRT. With no text either, reads standard input."),
    ] = None,
    format: Annotated[
        str, Option(help="text, ssml, csv or srt.", show_default="by its suffix or its start")
    ] = "",
    voice: Annotated[str, Option(help="A name from `voice list`, or a folder.")] = "john",
    domain: Annotated[str, Option(help="One from `voice info`.", show_default="by the words")] = "",
    split: Annotated[bool, Option("--split", help="A file for each line that has text.")] = False,
    names: Names = "{id}.wav",
    depth: Depth = "",
    sample_rate: SampleRate = None,
    bit_rate: BitRate = None,
    markers: Markers = False,
    loudness: Loudness = None,
    ceiling: Ceiling = -1.0,
    also: Also = "",
    timing: Timing = None,
    lips: Lips = None,
    predicted: Annotated[
        float, Option(help="From 0 for the units' own prosody to 1 for the predicted one.")
    ] = 0.0,
    method: Annotated[
        str, Option(help="Other parts for the unit search, such as hmm,rms,a-star.")
    ] = "",
    weights: Annotated[str, Option(help="A set from `voice weights`, for this run.")] = "",
    seed: Annotated[int, Option(help="Varies the choice between a domain's equal takes.")] = 0,
    smooth_spectrum: Annotated[
        bool, Option("--smooth-spectrum", help="Make the formants meet at voiced joins.")
    ] = False,
    resynthesis: Resynthesis = "",
) -> None:
    """Speak text or a script."""
    from engine.export.mix import Mix
    from engine.export.protection import recording_files
    from engine.script.reading import Script
    from engine.script.synthesis_options import SynthesisOptions
    from engine.signal.resynthesis import resynthesis_named
    from engine.synthesis.unit_selection.join_options import JoinOptions
    from engine.synthesis.unit_selection.method import method_of
    from engine.synthesis.unit_selection.voice.store import load_voice
    from engine.synthesis.unit_selection.weight_sets import weight_sets

    settings = export_settings(
        depth, sample_rate, loudness, ceiling, also, timing, lips, bit_rate, markers
    )
    resynthesis_name = resynthesis_named(resynthesis or "psola")
    joins = JoinOptions(predicted=predicted, smooth_spectrum=smooth_spectrum)
    loaded = load_voice(voice)
    chosen = replace(method_of(loaded).using(re.findall(r"[^\s,]+", method.lower())), seed=seed)
    chosen = chosen.weighted(weight_sets(loaded).named(weights)) if weights else chosen
    speaker = SynthesisOptions(loaded, cache(notify), join_options=joins, method=chosen)
    file = None if file == STANDARD else file
    script = Script(_input_text(text, file), file, speaker.in_domain(domain))
    timed = not split and ".xtc" in (*settings.companions, *dict(settings.elsewhere))
    lines = script.lines(format.lower(), numbered=split, timed=timed)
    lines = [line.resynthesized_by(resynthesis_name) for line in lines]
    mix = Mix(tuple(lines), timed=True, markup=script.markup)
    note_inputs(each for audio in script.recordings for each in recording_files(audio))
    deliver(mix, output, names if split else None, file.stem if file else "speech", settings)


def _input_text(text: str | None, file: Path | None) -> str:
    from engine.formats.files import MAX_TEXT_BYTES, decode, read_text

    if file and text is None:
        return read_text(file, notify)
    if file or (text is None and (not sys.stdin or sys.stdin.isatty())):
        raise EntonaError("Give either the text to say, or --file.")
    if text not in (None, "-"):
        return text or ""
    return decode(sys.stdin.buffer.read(MAX_TEXT_BYTES), Path("standard input"), notify)


@protecting()
def render(
    source: Annotated[Path, Argument(metavar="INPUT")],
    output: Output,
    pitch: Annotated[str, Option(help="A change in semitones, such as +4st.")] = "0",
    rate: Annotated[float, Option(help="From 0.1 to 4; above 1 is faster.")] = 1.0,
    gain: Annotated[str, Option(help="A change in decibels, such as -3dB.")] = "0",
    pitch_tier: Annotated[Path | None, Option(help="A Praat PitchTier to follow.")] = None,
    duration_tier: Annotated[Path | None, Option(help="A Praat DurationTier to follow.")] = None,
    pitch_median: timbre.PitchMedian = "",
    pitch_range: timbre.PitchRange = 1.0,
    formants: timbre.Formants = 1.0,
    f1: timbre.F1 = "0",
    f2: timbre.F2 = "0",
    f3: timbre.F3 = "0",
    tilt: timbre.Tilt = "0",
    breathiness: timbre.Breathiness = 0.0,
    creak: timbre.Creak = 0.0,
    low_pass: timbre.LowPass = "",
    hum: timbre.Hum = False,
    resynthesis: Resynthesis = "",
    morph: Annotated[
        Path | None, Option(help="Another recording of the same words, to morph towards.")
    ] = None,
    morph_shares: Annotated[
        str,
        Option(
            help="From 0 to 1: one for all, or such as pitch=1,timing=0,energy=0,spectrum=0.5.",
            show_default="0.5",
        ),
    ] = "",
    text: Annotated[
        Path | None, Option(help="An edited copy of the transcript, to cut and reorder it by.")
    ] = None,
    remove_fillers: Annotated[
        bool, Option("--remove-fillers", help="Cut sounds such as “um” and “uh”.")
    ] = False,
    max_pause: Annotated[
        float | None, Option(help="Shorten longer pauses to this many seconds.")
    ] = None,
    lang: Annotated[str, Option(help="The language of a transcript beside it.")] = "en",
    labels: Annotated[
        Path | None, Option(help="A label file of any name, in place of those beside it.")
    ] = None,
    f0_range: F0Range = None,
    stream: Stream = None,
    channel: Channel = None,
    split: Annotated[bool, Option("--split", help="A file for each line.")] = False,
    names: Names = "{id}.wav",
    depth: Depth = "",
    sample_rate: SampleRate = None,
    bit_rate: BitRate = None,
    markers: Markers = False,
    loudness: Loudness = None,
    ceiling: Ceiling = -1.0,
    also: Also = "",
    timing: Timing = None,
    lips: Lips = None,
    pitch_targets: Annotated[
        bool, Option("--pitch-targets", help="Write a PitchTier of just the F0 targets.")
    ] = False,
    frame_rate: Annotated[int, Option(help="Of an .edl: 24, 25, 30, 50 or 60.")] = 25,
) -> None:
    """Render a project or a recording, with cuts or new prosody or timbre.

    -o may also be .ssml, or a cut list: a Reaper project (.rpp) or an .edl.
    """
    from editor.state.mark_process import analysing_backwards
    from engine.analysis.pitch.range_requests import parse_requests
    from engine.document.edited_sentence import EditedSentence
    from engine.edits.clips.sentences import in_sentences
    from engine.edits.labels.f0_ranges import apply_requests
    from engine.edits.prosody.adjust import Adjustment, adjust
    from engine.edits.tidying.tidy import Tidying, tidy
    from engine.edits.timbre.adjust import TimbreChange, adjust_timbre
    from engine.export.cut_list import CUT_LIST_SUFFIXES
    from engine.export.mix import Mix
    from engine.export.protection import recording_files
    from engine.formats.audio import AudioSelection, has_audio_content
    from engine.formats.outputs import check_outputs
    from engine.project.morphing import morphed_towards, shares_for
    from engine.project.opening import open_document
    from engine.signal.resynthesis import resynthesis_named

    semitones, decibels = _parse_amount(pitch, "--pitch", "st"), _parse_amount(gain, "--gain", "dB")
    change = Adjustment(semitones, rate, decibels, pitch_tier, duration_tier)
    moves = [_parse_amount(each, f"--f{n}", "Hz", "-200") for n, each in enumerate((f1, f2, f3), 1)]
    new_timbre = TimbreChange(
        formants=formants,
        moves=tuple(moves),
        tilt=_parse_amount(tilt, "--tilt", "dB"),
        breathiness=breathiness,
        creak=creak,
        low_pass=_parse_amount(low_pass, "--low-pass", "Hz", "400") if low_pass else None,
        hum=hum,
        pitch_median=_parse_amount(pitch_median, "--pitch-median", "Hz", "220")
        if pitch_median
        else None,
        pitch_range=pitch_range,
    )
    settings = export_settings(
        depth, sample_rate, loudness, ceiling, also, timing, lips, bit_rate, markers, pitch_targets
    )
    shares = shares_for(morph, morph_shares or None)
    resynthesis_name = resynthesis_named(resynthesis) if resynthesis else None
    ranges = parse_requests(f0_range or ())
    tidying = Tidying(text, remove_fillers, max_pause)
    is_cut_list, is_ssml = (
        output.suffix.lower() in CUT_LIST_SUFFIXES,
        output.suffix.lower() == ".ssml",
    )
    note_inputs(filter(None, [source, text, labels, pitch_tier, duration_tier]))
    note_inputs(recording_files(source) if has_audio_content(source) else [])
    note_inputs(recording_files(morph) if morph else [])
    # Only tidying, morphing, markers, timing files and per-speaker F0 ranges need labels.
    labelled = bool(settings.companions or settings.elsewhere or any(r.speaker for r in ranges))
    labelled = labelled or tidying.needs_labels or markers or is_cut_list or bool(morph)
    if is_cut_list or is_ssml:
        check_outputs([output])
    elif labelled and not split:  # aligning is slow, so do not wait for the export's own check
        check_delivery(output, settings)
    selection = AudioSelection(stream, channel)
    with progress_of("Opening") as progress:
        document = open_document(
            source,
            notify,
            progress,
            align=labelled,
            language=lang,
            selection=selection,
            label_file=labels,
        )
    document = apply_requests(document, ranges)
    document = morphed_towards(document, morph, shares, lang, notify) if morph else document
    document = tidy(adjust_timbre(adjust(document, change), new_timbre), tidying, notify)
    document = document.resynthesized_by(resynthesis_name) if resynthesis_name else document
    if (markers or is_cut_list) and len(document.sentences) == 1:
        document = in_sentences(document)
    sentences = document.sentences
    if is_ssml:
        from engine.script.to_ssml import write_ssml

        write_ssml(output, sentences, notify)
        return
    mix = Mix.of(sentences, timed=True)
    resynthesised = [s for s in sentences if s.edits.needs_pitch_marks]
    with analysing_backwards(
        [EditedSentence(s).speech.acoustics for s in resynthesised if s.source.recordings]
    ):
        if is_cut_list:
            deliver_cut_list(mix, output, split, settings, frame_rate)
        else:
            deliver(mix, output, names if split else None, source.stem, settings)


def _parse_amount(text: str, flag: str, unit: str, example: str = "-2.5") -> float:
    number = re.fullmatch(
        rf"\s*([-+]?(?:\d+\.?\d*|\.\d+))\s*(?:{unit})?\s*", text.replace("−", "-"), re.I
    )
    if not number:
        raise EntonaError(f"{flag} cannot be “{text}”; write it like {flag}={example}{unit}.")
    return float(number[1])
