"""The public functions. `engine` exports them; docs/reference/python.md has examples."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from engine.analysis.pitch.pitch_ranges import PitchRange
from engine.analysis.pitch.range_requests import RangeRequest
from engine.edits.clips.sentences import in_sentences
from engine.edits.labels.f0_ranges import apply_requests
from engine.edits.labels.restoring import restore_numbered
from engine.edits.prosody.adjust import Adjustment, adjust
from engine.edits.tidying.tidy import Tidying, tidy
from engine.edits.timbre.adjust import TimbreChange, adjust_timbre
from engine.export.cut_list import export_cut_list
from engine.export.files import ExportSettings, write_master
from engine.export.limit_warnings import blocks_with_warnings
from engine.export.master import Master
from engine.export.mix import Mix
from engine.export.origin import Origin, OriginCollector
from engine.formats.audio import AudioSelection
from engine.formats.inputs import protecting
from engine.formats.outputs import check_outputs
from engine.project.morphing import morphed_towards, shares_for
from engine.project.opening import open_document
from engine.script.reading import Script
from engine.script.synthesis_options import SynthesisOptions
from engine.signal.resynthesis import resynthesis_named
from engine.speech.audio import Audio as Audio
from engine.speech.errors import EntonaError as EntonaError
from engine.speech.errors import EntonaWarning as EntonaWarning
from engine.speech.errors import ignore, warn
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.voice import build, store


@dataclass(frozen=True, eq=False)
class _RenderedAudio(Audio):
    """Audio that carries what `save_audio` keeps of its recordings, and the files it read."""

    origin: Origin = field(default_factory=Origin, repr=False)
    sources: Iterable[Path] = field(default=(), repr=False)


@protecting()
def say(
    text: str,
    *,
    voice: str | Path = store.DEFAULT_VOICE,
    domain: str = "",
    smooth_spectrum: bool = False,
    resynthesis: str = "psola",
) -> Audio:
    """Speaks text or SSML with an installed voice, or the voice in a folder.

    `smooth_spectrum` makes the formants meet at voiced joins. `resynthesis`, "psola" or "hnm",
    renders the pitch and rate that SSML asks for.
    """
    name, joins = resynthesis_named(resynthesis), JoinOptions(smooth_spectrum=smooth_spectrum)
    speaker = SynthesisOptions(store.load_voice(voice), warn, join_options=joins).in_domain(domain)
    lines = Script(text, None, speaker).lines()
    return _audio(Mix(tuple(line.resynthesized_by(name) for line in lines)))


@protecting()
def render(
    path: str | Path,
    *,
    pitch: float = 0,
    rate: float = 1,
    gain: float = 0,
    pitch_median: float | None = None,
    pitch_range: float = 1,
    formants: float = 1,
    f1: float = 0,
    f2: float = 0,
    f3: float = 0,
    tilt: float = 0,
    breathiness: float = 0,
    creak: float = 0,
    low_pass: float | None = None,
    hum: bool = False,
    text: str | Path | None = None,
    remove_fillers: bool = False,
    max_pause: float | None = None,
    f0_range: tuple[float, float] | Mapping[str, tuple[float, float]] | None = None,
    stream: int | None = None,
    channel: int | None = None,
    markers: bool = False,
    cut_list: str | Path | None = None,
    labels: str | Path | None = None,
    resynthesis: str = "",
    morph: str | Path | None = None,
    morph_shares: float | Mapping[str, float] | None = None,
) -> Audio:
    """A project, script or recording: `pitch` semitones up, `rate` times as fast, `gain` dB up.

    `pitch_median` is the new median F0 in hertz, and `pitch_range` a factor for the range about it.
    `formants` multiplies all formants, and `f1`, `f2` and `f3` add hertz to one. `tilt` is in dB
    per octave. `breathiness` (1 is a whisper) and `creak` go from 0 to 1. `low_pass`, a cutoff in
    hertz, and `hum` remove the words and keep the prosody.

    `text` is the path of an edited copy of the transcript, which the sound is cut and reordered to
    match. `remove_fillers` cuts sounds such as “um”. Longer pauses become `max_pause` seconds.
    Of a recording, `stream` and `channel` choose one audio stream and one channel, counted from 1.
    `f0_range` is the lowest and highest F0 to look for in hertz, or such a pair for each speaker.
    With `markers`, `save_audio` marks each sentence in a WAV file. `cut_list` is the path of a
    Reaper project (.rpp) or an EDL (.edl) to write as well. `labels` is the path of a label file
    of any name, to use in place of those beside a recording.

    `resynthesis` is "psola" or "hnm", in place of a project's own choice. `morph` is the path of
    another recording of the same words. The sound moves halfway to it, or by `morph_shares`: one
    from 0 to 1, or one each for any of "pitch", "timing", "energy" and "spectrum".
    """
    change = Adjustment(pitch, rate, gain)
    timbre = TimbreChange(
        formants, (f1, f2, f3), tilt, breathiness, creak, low_pass, hum, pitch_median, pitch_range
    )
    shares = shares_for(_path(morph), morph_shares)
    resynthesis_name = resynthesis_named(resynthesis) if resynthesis else None
    selection = AudioSelection(stream, channel)
    ranges = _range_requests(f0_range)
    tidying = Tidying(_path(text), remove_fillers, max_pause)
    marks_sentences = markers or cut_list is not None
    align = tidying.needs_labels or marks_sentences or any(each.speaker for each in ranges)
    align = align or morph is not None
    check_outputs([] if cut_list is None else [Path(cut_list)], [Path(path)])
    document = open_document(
        Path(path), warn, align=align, selection=selection, label_file=_path(labels)
    )
    document = apply_requests(document, ranges)
    document = morphed_towards(document, Path(morph), shares, "en", warn) if morph else document
    document = tidy(adjust_timbre(adjust(document, change), timbre), tidying, warn)
    document = document.resynthesized_by(resynthesis_name) if resynthesis_name else document
    if marks_sentences and len(document.sentences) == 1:
        document = in_sentences(document)
    mix = Mix.of(document.sentences, timed=True)
    if cut_list is not None:
        export_cut_list(Path(cut_list), mix, warn)
    return _audio(mix, markers=markers)


def restore_labels(path: str | Path, version: int = -1) -> list[Path]:
    """Gives label files the bytes that they had before Entona rewrote them. Returns their paths.

    `path` is a label file, a recording or a folder. `version` numbers the changes as
    `entona restore` lists them: 1 is the first, and -1 the latest.
    """
    return restore_numbered(Path(path), version)


def add_tiers(
    path: str | Path, *, syllables: bool = False, tobi: str = "", language: str = ""
) -> list[Path]:
    """Adds tiers to the label files of a recording or a corpus. Returns the files that changed.

    `tobi` is "ToBI", "Sp_ToBI" or "Cat_ToBI". A recording keeps any tier that it already has.
    """
    from engine.project import adding_tiers

    return adding_tiers.add_tiers(
        Path(path), warn, syllables=syllables, tobi=tobi, language=language
    )


def save_audio(
    audio: Audio, path: str | Path, *, depth: int | str = "", bit_rate: int | None = None
) -> None:
    """Writes WAV, FLAC, Ogg, MP3 or M4A, by the suffix. Sound that would clip is turned down.

    What `render` gave keeps its recording's depth, tags and time reference. Other sound has 16
    bits. `depth` chooses 16, 24, 32 or "float", and `bit_rate` is in kbit/s.
    """
    settings = ExportSettings(str(depth), bit_rate=bit_rate)
    origin, sources = (
        (audio.origin, audio.sources) if isinstance(audio, _RenderedAudio) else (Origin(), ())
    )
    check_outputs([Path(path)], sources)
    with Master.of([audio.samples], audio.rate, audio.channels) as master:
        write_master(Path(path), master, origin, settings, warn)


def annotate(
    audio: str | Path,
    output: str | Path,
    *,
    language: str = "",
    dictionary: str | Path | None = None,
    trained: str | Path | None = None,
    alphabet: str = "",
    transcribe: bool = False,
    model: str | Path = "",
    speakers: int = 0,
    f0_range: tuple[float, float] | Mapping[str, tuple[float, float]] | None = None,
    stream: int | None = None,
    channel: int | None = None,
    force: bool = False,
) -> None:
    """Writes a recording's pitch marks, F0, words and phones into the folder `output`.

    The words come from the transcript beside it. If it has none and `transcribe` is set, Whisper
    recognises them; the model is downloaded when first needed. `speakers` is how many voices to
    tell apart. Each place to check is a warning. Only with `force` is a file replaced.
    `dictionary` is a file of pronunciations, and `trained` a corpus with models to use.
    The phones are written in `alphabet`, such as "arpabet".
    """
    from engine.corpus.annotate import AnnotationOptions, annotate_all, ready_model
    from engine.corpus.layouts.audio_paths import FoundRecording
    from engine.corpus.training.for_annotating import with_adaptation
    from engine.speech.alphabets import alphabet_named

    recordings = [FoundRecording(Path(audio))]
    options = AnnotationOptions(
        Path(output),
        language,
        force,
        ready_model(str(model), recordings, warn, ignore) if transcribe else "",
        speakers,
        AudioSelection(stream, channel),
        _range_requests(f0_range),
        alphabet=alphabet_named(alphabet) if alphabet else None,
    )
    options = with_adaptation(recordings, options, _path(dictionary), _path(trained), warn)
    [outcome] = annotate_all(recordings, options)
    for notice in outcome.notices:
        warn(notice)
    if outcome.fault:
        raise EntonaError(outcome.fault)


def train_aligner(
    corpus: str | Path, *, dictionary: str | Path | None = None, language: str = ""
) -> dict[str, int]:
    """Trains the aligner on a corpus and its corrections, and aligns the unchecked files again.

    The corpus keeps the models, and remembers a `dictionary`. The result counts each word that
    the dictionary lacks.
    """
    from engine.corpus.training.adaptation import settled_language
    from engine.project.corpus_training import train_corpus

    spoken = settled_language(Path(corpus), language, _path(dictionary))
    return dict(train_corpus(Path(corpus), spoken, warn).missing.most_common())


def build_voice(
    corpus: str | Path,
    output: str | Path,
    *,
    language: str = "en",
    description: str = "",
    replace: bool = False,
) -> Path:
    """Builds a voice from a folder of recordings and transcripts, and gives its folder.

    A voice in `output` is brought up to date. One from another corpus needs `replace`.
    """
    return build.build_voice(
        Path(corpus), Path(output), language, description, warn, replace=replace
    ).folder


def compare(a: str | Path, b: str | Path) -> dict[str, Any]:
    """Compares two label files or two folders of them, and gives what `compare --json` prints."""
    from engine.corpus.comparison.files import compare_paths
    from engine.corpus.comparison.tables import as_data

    return as_data(compare_paths(Path(a), Path(b), warn))


def export_dataset(
    source: str | Path,
    output: str | Path,
    *,
    by: str = "sentence",
    tier: str = "",
    pause: float = 0.3,
    shortest: float = 0,
    longest: float = 15,
    margin: float = 0.1,
    sample_rate: int | None = None,
    depth: int | str = "",
    mono: bool = False,
    speaker: str = "",
    speaker_folders: bool = False,
    skip_overlaps: bool = False,
    skip_doubts: bool = False,
    checked: bool = False,
    language: str = "",
) -> Path:
    """Cuts a recording, project or corpus into a dataset like LJSpeech, and gives its folder.

    Clips are cut `by` "sentence" or "pause", or by the intervals of `tier`. Lengths are in seconds.
    The options are those of `entona dataset`. A warning counts what was left out.
    """
    from engine.export.dataset.options import DatasetOptions
    from engine.project.datasets import dataset_from_paths

    options = DatasetOptions(
        by="tier" if tier and by == "sentence" else by,
        tier=tier,
        pause=pause,
        shortest=shortest,
        longest=longest,
        margin=margin,
        rate=sample_rate,
        depth=str(depth),
        mono=mono,
        speaker=speaker,
        speaker_folders=speaker_folders,
        skip_overlaps=skip_overlaps,
        skip_doubts=skip_doubts,
    )
    report = dataset_from_paths(
        [Path(source)], Path(output), options, warn, language=language, checked_only=checked
    )
    if report.omissions:
        warn(report.omissions)
    return report.folder


@protecting()
def export_stimuli(project: str | Path, output: str | Path, *, name: str = "") -> Path:
    """Writes a project's stimulus set into the folder `output`, and gives the path of its table.

    `name` chooses among several sets. A warning tells of sounds that do not measure as asked.
    """
    from engine.project.stimulus_sets import export_saved_set

    return export_saved_set(Path(project), Path(output), name, warn)


def search_corpus(
    corpus: str | Path, query: str, *, tier: str = "", regex: bool = False, language: str = ""
) -> list[dict[str, Any]]:
    """Finds labels in any tier of a corpus, and gives what `corpus search --json` prints."""
    from engine.corpus.search import corpus_search
    from engine.corpus.search.query import query_text

    text = query_text(query, tier=tier, is_regex=regex)
    found = corpus_search.search_corpus(Path(corpus), text, language, warn)
    return [corpus_search.hit_data(hit) for hit in found.hits]


def replace_in_corpus(
    corpus: str | Path,
    query: str,
    new: str,
    *,
    tier: str = "",
    regex: bool = False,
    language: str = "",
    apply: bool = False,
) -> list[dict[str, Any]]:
    """Gives the hits that `new` would change, each with its new label. Only `apply` writes them."""
    from engine.corpus.search import corpus_search, replacing
    from engine.corpus.search.query import query_text

    text = query_text(query, tier=tier, is_regex=regex)
    found = corpus_search.search_corpus(Path(corpus), text, language, warn)
    outcome = replacing.Outcome(replacing.changes_for(found, new, warn))
    if apply:
        outcome = replacing.apply_changes(found, outcome.made, new, warn)
    for notice in outcome.notices:
        warn(notice)
    return [change.as_data() for change in outcome.made]


def undo_replace(corpus: str | Path) -> list[Path]:
    """Undoes a corpus's last replacement, and gives the restored files. Any others are warnings."""
    from engine.corpus.search.undoing import undo_replacement

    undone = undo_replacement(Path(corpus))
    for notice in undone.notices:
        warn(notice)
    return [Path(corpus, name) for name in undone.restored]


@protecting()
def make_listening_test(
    sounds: str | Path,
    output: str | Path,
    *,
    kind: str = "identify",
    choices: Iterable[str] = (),
    keys: Iterable[str] = (),
    factors: Iterable[str] = (),
    title: str = "Listening test",
    question: str = "",
    repeats: int = 1,
    practice: int = 0,
    replays: int | None = None,
    interval: float = 0.5,
    pause: float = 0.5,
    early: bool = False,
    apart: int = 1,
    even: bool = False,
    page: str | Path | None = None,
) -> Path:
    """Makes a test from a stimulus set or a folder of sounds, and gives its folder.

    The options are those of `entona listen create`. `page` is the path of a web page to write too.
    """
    from engine.formats.kinds import WEB_PAGE
    from engine.tuning.listening.conditions import of_sounds, open_sounds
    from engine.tuning.listening.design import create_test
    from engine.tuning.listening.page import export_page
    from engine.tuning.listening.procedure import Design

    design = Design(
        kind,
        title,
        question,
        _listed(choices),
        repeats,
        keys=_listed(keys),
        practice=practice,
        replays=replays,
        interval=interval,
        pause=pause,
        early=early,
        apart=apart,
    ).completed()
    check_outputs({} if page is None else {Path(page): WEB_PAGE})
    material = of_sounds(open_sounds(Path(sounds), warn), _listed(factors))
    test = create_test(Path(output), design, material, warn, even=even)
    if page is not None:
        export_page(test, Path(page))
    return test.folder


def listening_results(
    test: str | Path, *, add: Iterable[str | Path] = ()
) -> dict[str, list[dict[str, Any]]]:
    """Gives the rows of each table of `entona listen report`, after importing the files `add`."""
    from engine.tuning.listening.design import load_test
    from engine.tuning.listening.results import import_results
    from engine.tuning.listening.statistics import report_on
    from engine.tuning.listening.tables import as_records, tables_of

    opened = load_test(Path(test))
    for path in [add] if isinstance(add, str | Path) else add:
        import_results(opened, Path(path))
    return {name: as_records(rows) for name, rows in tables_of(report_on(opened)).items()}


def list_voices() -> list[str]:
    """The names of the installed voices."""
    return list(store.installed_voices())


def _listed(given: Iterable[str]) -> tuple[str, ...]:
    return tuple(given.split(",") if isinstance(given, str) else given)


def _path(given: str | Path | None) -> Path | None:
    return None if given is None else Path(given)


def _range_requests(
    f0_range: tuple[float, float] | Mapping[str, tuple[float, float]] | None,
) -> list[RangeRequest]:
    if f0_range is None:
        return []
    pairs = f0_range.items() if isinstance(f0_range, Mapping) else [("", f0_range)]
    try:
        return [
            RangeRequest(str(name), PitchRange(low + 0.0, high + 0.0))
            for name, (low, high) in pairs
        ]
    except (TypeError, ValueError) as error:
        raise EntonaError('Give f0_range like (75, 300) or {"Ann": (140, 450)}.') from error


def _audio(mix: Mix, *, markers: bool = False) -> Audio:
    collector = OriginCollector(mix.rate, markers=markers)
    samples = np.concatenate(
        [block for *_, block in blocks_with_warnings(mix, warn, collector.note)]
    )
    with protecting() as inputs:
        return _RenderedAudio(samples, mix.rate, collector.origin(), inputs)
