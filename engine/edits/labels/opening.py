"""Opening an audio file with the labels, pitch marks and transcript that lie beside it."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine.alignment.pipeline import align_recording
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.range_files import read_ranges
from engine.analysis.speech import Speech
from engine.document.audio_source import open_acoustics
from engine.document.model import RecordedSource
from engine.edits.labels.files import checksum, labels_in, read_locks, with_marks_of
from engine.edits.labels.realign import is_aligned, needs_alignment, with_alignment
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.labels.alignment_file import read_alignment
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
) -> RecordedSource:
    """Open a recording with its label files, and align its transcript if it has no word labels.

    The transcript is the one beside the file, or else `text`. It is taken to be in `language`,
    unless it is clearly in another. A recording with no labels or transcript is divided at pauses.
    """
    files = files_beside(path, notify)
    acoustics, fingerprint, selection = _open_stream(path, files, selection, notify, progress)
    labels = labels_in(files, acoustics, notify)
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    acoustics = acoustics.with_ranges(read_ranges(path, notify))
    labels, record = read_alignment(path, labels, notify)
    source = RecordedSource(
        path.resolve(),
        "",
        Speech(with_marks_of(files, acoustics), labels),
        read_locks(path, notify),
        checksum(files),
        selection=selection,
        transcript=files.transcript or parse_transcript(text),
        language=record.language,
        fingerprint=fingerprint,
    )
    if not needs_alignment(source):
        words = record.transcript.text or labels.transcript() or source.transcript.text
        return replace(source, text=words, transcript=record.transcript)
    source = replace(source, text=source.transcript.text)
    return align_on_opening(source, language, notify, progress) if align else source


def _open_stream(
    path: Path, files: SidecarFiles, wanted: AudioSelection, notify: Notify, progress: Progress
) -> tuple[Acoustics, str, AudioSelection]:
    """Open the wanted stream and channel, or by default the ones that the labels were made for.

    Return the sound, its fingerprint, and the selection that was read.
    """
    contents = (annotation.content for _, annotation in files.labels)
    stored = [content for content in contents if isinstance(content, Labels)]
    if stored and wanted == DEFAULT_SELECTION:
        labels = Labels(stored[0].span, tuple(tier for each in stored for tier in each.tiers))
        remembered = read_alignment(path, labels, ignore)[1].selection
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
        found = align_recording(sound, source.transcript, notify, progress, usual_language=language)
    except EntonaError as error:
        files = files_beside(source.path, ignore)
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
