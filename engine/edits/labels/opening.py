"""Opening an audio file with the labels, pitch marks and transcript that lie beside it."""

from contextlib import suppress
from dataclasses import replace
from itertools import chain, count
from pathlib import Path

from engine.alignment.pipeline import align_recording
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.range_files import read_ranges
from engine.analysis.speech import Speech
from engine.corpus.training.adaptation import adaptation_for
from engine.document.audio_source import open_acoustics
from engine.document.model import RecordedSource
from engine.edits.labels.derived_words import with_derived_words
from engine.edits.labels.files import checksum, files_of, labels_in, read_locks, with_marks_of
from engine.edits.labels.realign import is_aligned, needs_alignment, with_alignment
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.labels.alignment_file import read_alignment
from engine.formats.labels.annotations import rate_of, read_annotation
from engine.formats.labels.content import kind_of
from engine.formats.labels.label_formats import LABEL_FORMATS
from engine.formats.labels.label_sources import LabelSource
from engine.formats.labels.sidecars import SidecarFiles, files_beside
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.speech.tiers import Labels, Span
from engine.speech.transcript import Transcript

_LONG_RECORDING = 90.0  # seconds


def open_recording(
    path: Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    align: bool = True,
    text: str = "",
    language: str = "en",
    selection: AudioSelection = DEFAULT_SELECTION,
    label_file: Path | None = None,
) -> RecordedSource:
    """Open a recording with its label files, and align its transcript if it has no word labels.

    The transcript is the one beside the file, or else `text`. It is taken to be in `language`,
    unless it is clearly in another. A recording with no labels or transcript is divided at pauses.
    A `label_file` of any name takes the place of those beside it.
    """
    files = _files_with(path, label_file, notify)
    acoustics, fingerprint, selection = _open_stream(path, files, selection, notify, progress)
    labels = labels_in(files, acoustics, notify)
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    acoustics = acoustics.with_ranges(read_ranges(path, notify))
    labels, record = read_alignment(files.named, labels, notify)
    source = RecordedSource(
        path.resolve(),
        "",
        Speech(with_marks_of(files, acoustics), labels),
        read_locks(files.named, notify),
        checksum(files),
        selection=selection,
        transcript=files.transcript or parse_transcript(text),
        language=record.language,
        fingerprint=fingerprint,
        chosen_labels=None if files.named == path else files.named,
    )
    if not needs_alignment(source):
        words = record.transcript.text or labels.transcript() or source.transcript.text
        return replace(source, text=words, transcript=record.transcript)
    source = replace(source, text=source.transcript.text)
    return align_on_opening(source, language, notify, progress) if align else source


def with_label_file(source: RecordedSource, path: Path | None, notify: Notify) -> RecordedSource:
    """Return the recording with the labels that are on disk now, in `path` or else in its own."""
    files, acoustics = _files_with(source.path, path, notify), source.speech.acoustics
    labels = labels_in(files, acoustics, notify) or source.speech.labels
    labels, record = read_alignment(files.named, labels, notify)
    new = source.corrected(
        tiers=with_derived_words(source, labels).tiers,
        acoustics=with_marks_of(files, acoustics),
        locks=read_locks(files.named, notify),
    )
    transcript = record.transcript if is_aligned(labels) else files.transcript
    return replace(
        new,
        text=transcript.text or new.text,
        transcript=transcript or new.transcript,
        label_files=checksum(files),
        is_corrected=False,
        chosen_labels=None if files.named == source.path else files.named,
    )


def with_tiers_of(source: RecordedSource, path: Path, notify: Notify) -> RecordedSource:
    """Add the tiers of any label file. One whose name is taken gets a number."""
    added = _labels_of(path, source.path, notify).labels.within(source.speech.span)
    tiers = list(source.tiers)
    for tier in added.tiers:
        names, taken = (f"{tier.name} {n}" for n in count(2)), {each.name for each in tiers}
        tiers.append(
            replace(tier, name=next(x for x in chain([tier.name], names) if x not in taken))
        )
    return source.corrected(tiers=tiers)


def is_saveable_label_file(path: Path, audio: Path) -> bool:
    """Return whether corrections can be saved to a label file. Raise if it holds no labels."""
    return _labels_of(path, audio, ignore).annotation.form in LABEL_FORMATS


def _labels_of(path: Path, audio: Path, notify: Notify) -> LabelSource:
    annotation = read_annotation(path, notify, rate=rate_of(audio))
    if not isinstance(annotation.content, Labels):
        kind = kind_of(annotation.content)
        raise EntonaError("{path} holds {kind}, and no labels.", path=path, kind=kind)
    return LabelSource(path, annotation)


def _files_with(audio: Path, label_file: Path | None, notify: Notify) -> SidecarFiles:
    """Read a recording's files. A `label_file` is chosen only if it is not among its own anyway."""
    if label_file is None:
        return files_beside(audio, notify)
    if not is_saveable_label_file(label_file, audio):
        raise EntonaError(
            "{path} is timed text; give it as a transcript, or convert it to a TextGrid.",
            path=label_file,
        )
    notices: list[str] = []
    own = files_beside(audio, notices.append)
    if label_file.resolve() not in [file.path.resolve() for file in own.labels]:
        return files_beside(audio, notify, label_file.resolve())
    for notice in notices:
        notify(notice)
    return own


def _open_stream(
    path: Path, files: SidecarFiles, wanted: AudioSelection, notify: Notify, progress: Progress
) -> tuple[Acoustics, str, AudioSelection]:
    """Open the wanted stream and channel, or by default the ones that the labels were made for.

    Return the sound, its fingerprint, and the selection that was read.
    """
    if files.labels and wanted == DEFAULT_SELECTION:
        labels = files.tiers
        remembered = read_alignment(files.named, labels, ignore)[1].selection
        if remembered != wanted:
            with suppress(EntonaError):  # the file may no longer have that stream
                return *open_acoustics(path, notify, progress, remembered), remembered
    return *open_acoustics(path, notify, progress, wanted), wanted


def with_pending_transcript(source: RecordedSource, transcript: Transcript) -> RecordedSource:
    """Keep a transcript on the recording until it is aligned. Words that it has stay till then."""
    if transcript == source.pending_transcript:
        return source
    source = replace(source, pending_transcript=transcript)
    if is_aligned(source.speech.labels):
        return source
    return replace(source, text=transcript.text, transcript=transcript)


def is_slow_to_align(source: RecordedSource) -> bool:
    """Return whether the recording is long enough to be shown first and aligned afterwards."""
    return source.speech.span.end > _LONG_RECORDING


def align_on_opening(
    source: RecordedSource, language: str, notify: Notify, progress: Progress
) -> RecordedSource:
    """Align the transcript. If that fails, warn, and use the cues of any timed text as labels."""
    sound = source.speech.sound
    try:
        found = align_recording(
            sound,
            source.transcript,
            notify,
            progress,
            usual_language=language,
            adaptation=adaptation_for(source.path),
        )
    except EntonaError as error:
        files = files_of(source)
        name = source.path.name
        if files.labels:
            notify(Message("Opened {name} without phones. {error}", name=name, error=error))
            return source
        if not files.timed_text:
            notify(Message("Opened {name} without labels. {error}", name=name, error=error))
            return source
        notify(
            Message(
                "Opened {name} with the transcript's own times. {error}", name=name, error=error
            )
        )
        labels = files.timed_text.within(source.speech.span)
        return replace(source, speech=Speech(source.speech.acoustics, labels))
    return replace(with_alignment(source, found), is_corrected=False)
