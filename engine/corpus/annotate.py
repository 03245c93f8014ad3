"""Writing the pitch marks, F0 and aligned labels of many recordings."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from engine.alignment.pipeline import (
    Labelled,
    align_recording,
    transcribe_recording,
    with_own_tiers,
)
from engine.alignment.word_turns import as_plain_text
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.pitch.range_files import read_ranges
from engine.analysis.pitch.range_requests import RangeRequest, requested_ranges
from engine.corpus.given_labels import phone_tier_of
from engine.corpus.layouts.audio_paths import FoundRecording
from engine.corpus.mark_files import REWRITE_REASON, MarkFiles
from engine.corpus.training.adaptation import adaptation_for
from engine.corpus.workers import fewest_for_workers, run_each
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection, open_audio
from engine.formats.beside import paths_beside
from engine.formats.files import explain_os_errors, write_text
from engine.formats.labels.alignment_file import AlignmentRecord, write_alignment
from engine.formats.labels.annotations import write_annotation
from engine.formats.labels.sidecars import files_beside
from engine.formats.model_downloads import format_size
from engine.formats.outputs import check_outputs
from engine.formats.versions import keeping_version
from engine.speech.alphabets import Alphabet, convert_phones, in_alphabet_of
from engine.speech.audio import Sound
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    step_progress,
)
from engine.speech.mismatches import DOUBTS_TIER, mismatches_in
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.speech.transcript import Transcript
from engine.text.language import Adaptation, load_language

_LONG_RECORDING = 120.0  # seconds; a longer recording has its pitch marked in a second process
_MOST_LISTED = 5  # mismatches that are reported one by one


class AnnotationOptions(NamedTuple):
    """The output folder and the settings for annotating recordings.

    An empty `language` is detected. With a `model`, a recording that has no transcript is
    transcribed. Only with `force` is a file replaced. With no `alphabet`, phones are written
    as any beside the recording are. With no `adaptation`, each recording has its corpus's.
    """

    folder: Path
    language: str = ""
    force: bool = False
    model: str = ""
    speakers: int = 0
    selection: AudioSelection = DEFAULT_SELECTION
    f0_ranges: Sequence[RangeRequest] = ()
    alphabet: Alphabet | None = None
    adaptation: Adaptation | None = None

    def adaptation_of(self, audio: Path) -> Adaptation:
        return self.adaptation or adaptation_for(audio)

    def output_for(self, recording: FoundRecording) -> Path:
        """Return the path after which a recording's files are named. A corpus keeps its folders."""
        return self.folder / recording.subfolder / recording.audio.name


class Outcome(NamedTuple):
    """The result of annotating a recording. `fault` is empty if all its files were written."""

    recording: FoundRecording
    notices: list[str]
    fault: str = ""
    labelled: Labelled | None = None


def ready_model(
    name: str, recordings: Sequence[FoundRecording], notify: Notify, progress: Progress
) -> str:
    """Download the recognition model if a recording needs it, and return the model's name."""
    from engine.alignment.recognition import models

    name = name or models.DEFAULT_MODEL
    model = models.find_model(name)
    texts = (each.text or files_beside(each.audio, ignore).transcript for each in recordings)
    if model.needs_download and not all(texts):
        size = format_size(models.download_size(model))
        notify(
            Message(
                "The model {name} is not on this computer; downloading {size}.",
                name=model.name,
                size=size,
            )
        )
        models.prepare_model(model, progress)
    return name


def annotate_all(
    recordings: Sequence[FoundRecording],
    options: AnnotationOptions,
    progress: Progress = ignore,
    scheduler: str = "",
) -> Iterator[Outcome]:
    """Annotate the recordings, and yield the outcome of each in order."""
    load_language(options.language or "en")  # report an unknown language once, not per recording
    for folder in {options.output_for(each).parent for each in recordings}:
        with explain_os_errors(folder, "write in"):
            folder.mkdir(parents=True, exist_ok=True)
    if scheduler:  # its workers are in other folders
        recordings = [each._replace(audio=each.audio.absolute()) for each in recordings]
        options = options._replace(folder=options.folder.absolute())
    # Some file systems ignore case.
    names = [str(each.subfolder / each.audio.stem).casefold() for each in recordings]
    owners = dict(zip(reversed(names), reversed(recordings), strict=True))
    pairs = [(each, owners[name].audio) for each, name in zip(recordings, names, strict=True)]
    progress(0)
    if not scheduler and (options.model or len(pairs) == 1):  # these use all cores by themselves
        for index, pair in enumerate(pairs):
            yield _try_annotate(pair, options, step_progress(progress, index, len(pairs)))
        return
    job = partial(_try_annotate, options=options)
    few = fewest_for_workers([each.audio for each in recordings])
    for done, outcome in enumerate(run_each(job, pairs, scheduler, few=few), 1):
        yield outcome
        progress(done / len(pairs))


def relabel(recording: FoundRecording, transcript: Transcript, options: AnnotationOptions) -> None:
    """Align a recording that was just annotated again. If that fails, its first labels stay."""
    audio = recording.audio
    try:
        sound = open_audio(audio, selection=options.selection)
        found = _label(audio, sound, transcript, options, ignore, ignore)
    except EntonaError:
        return
    grid = _output_path(options.output_for(recording), ".TextGrid", force=True)
    _write_labels(grid, audio, options, found, ignore)


def _try_annotate(
    pair: tuple[FoundRecording, Path], options: AnnotationOptions, progress: Progress | None = None
) -> Outcome:
    """Annotate `pair[0]`, unless `pair[1]`, the first recording of that name, is another file."""
    recording, owner = pair
    notices: list[str] = []
    try:
        if owner != recording.audio:
            raise EntonaError(
                "Its files would replace those of {owner}; give it another folder.", owner=owner
            )
        return Outcome(
            recording, notices, "", _annotate(recording, options, notices.append, progress)
        )
    except EntonaError as error:
        return Outcome(recording, notices, error.message)
    except Exception as error:  # whatever one recording does, the others go on
        return Outcome(
            recording, notices, Message("Its analysis failed ({error}).", error=repr(error))
        )


def _annotate(
    recording: FoundRecording, options: AnnotationOptions, notify: Notify, progress: Progress | None
) -> Labelled | None:
    """Write a recording's files, its marks even if labelling fails. Workers have no `progress`."""
    audio = recording.audio
    sound = open_audio(audio, notify, selection=options.selection)
    transcript, unreadable = Transcript(), None
    try:
        transcript = recording.transcript(notify)
    except EntonaError as error:
        unreadable = error
    output = partial(_output_path, options.output_for(recording), force=options.force)
    marks = MarkFiles(audio, options.selection, output(".PointProcess"), output(".PitchTier"))

    def ranges(labels: Labels) -> PitchRanges:
        asked = options.f0_ranges
        return requested_ranges(asked, labels, notify) if asked else read_ranges(audio, notify)

    unlabelled = Labels(Span(0, sound.frames / sound.rate), ())
    if unreadable or not (transcript or options.model):
        marks.write(ranges(unlabelled))
        if unreadable:
            raise unreadable
        return None
    grid, text = output(".TextGrid"), None if transcript else output(".txt")
    label = partial(_label, audio, sound, transcript, options, notify, progress or ignore)
    if any(each.speaker for each in options.f0_ranges):  # the labels tell where those apply
        found = label()
        marks.write(ranges(found.labels))
    elif progress and unlabelled.span.end > _LONG_RECORDING:
        with marks.writing_meanwhile(ranges(unlabelled)):
            found = label()
    else:
        marks.write(ranges(unlabelled))
        found = label()
    if text:
        write_text(text, as_plain_text(found.transcript) + "\n")
    _write_labels(grid, audio, options, found, notify)
    _report_mismatches(found.labels, notify)
    return found


def _label(
    audio: Path,
    sound: Sound,
    transcript: Transcript,
    options: AnnotationOptions,
    notify: Notify,
    progress: Progress,
) -> Labelled:
    language, speakers, adaptation = (
        options.language,
        options.speakers,
        options.adaptation_of(audio),
    )
    if transcript:
        return align_recording(
            sound,
            transcript,
            notify,
            progress,
            language=language,
            speakers=speakers,
            adaptation=adaptation,
        )
    return transcribe_recording(
        sound,
        options.model,
        notify,
        progress,
        language=language,
        speakers=speakers,
        adaptation=adaptation,
    )


def _write_labels(
    grid: Path, audio: Path, options: AnnotationOptions, found: Labelled, notify: Notify
) -> None:
    """Write the TextGrid, including the tiers of any label files beside the recording."""
    own = files_beside(audio, ignore).tiers
    aligned = found.labels
    if options.alphabet:
        aligned = convert_phones(aligned, options.alphabet, notify)
    elif (phones := phone_tier_of(own)) and not found.has_own_phones:
        tiers = (in_alphabet_of(phones, t) if aligned.is_phones(t) else t for t in aligned.tiers)
        aligned = Labels(aligned.span, tuple(tiers))
    labels = with_own_tiers(aligned, own)
    ends = (
        tier.spoken()[-1].end
        for tier in labels.tiers
        if isinstance(tier, IntervalTier) and tier.spoken()
    )
    with keeping_version(grid, REWRITE_REASON):
        write_annotation(grid, labels.within(Span(0, max(labels.span.end, *ends))), notify)
    write_alignment(
        grid, aligned, AlignmentRecord(found.language, found.transcript, options.selection), audio
    )


def _report_mismatches(labels: Labels, notify: Notify) -> None:
    """Report the longest mismatches between transcript and sound, in order of time."""
    found = mismatches_in(labels)
    for each in sorted(sorted(found, key=lambda each: -each.span.length)[:_MOST_LISTED]):
        notify(
            Message(
                "Check at {start:.1f} s. {message}", start=each.span.start, message=each.message
            )
        )
    if more := len(found[_MOST_LISTED:]):
        notify(
            Message(
                "The tier “{doubts_tier}” has {more:,} more to check.",
                doubts_tier=DOUBTS_TIER,
                more=more,
            )
        )


def _output_path(name: Path, suffix: str, force: bool) -> Path:
    for existing in paths_beside(name, suffix):
        if not force:
            raise EntonaError("{existing} exists; add --force to replace it.", existing=existing)
        check_outputs([existing])
        return existing
    return name.with_suffix(suffix)
