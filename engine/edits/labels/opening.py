"""Opening an audio file with the labels, pitch marks and transcript that lie beside it."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from engine.alignment.pipeline import align_recording
from engine.analysis.pitch.range_files import read_ranges
from engine.analysis.speech import Speech
from engine.document.audio_source import open_acoustics
from engine.document.model import RecordedSource
from engine.edits.labels.files import checksum, labels_in, read_locks, with_marks_of
from engine.edits.labels.realign import needs_alignment, with_alignment
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.formats.labels.alignment_file import read_alignment
from engine.formats.labels.sidecars import files_beside
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.speech.tiers import Labels, Span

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
    acoustics = open_acoustics(path, notify, progress, selection)
    files = files_beside(path, notify)
    labels = labels_in(files, acoustics, notify)
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    acoustics = acoustics.with_ranges(read_ranges(path, notify))
    labels, record = read_alignment(path, labels, notify)
    # the labels are for another stream or channel
    if selection == DEFAULT_SELECTION != record.selection:
        with suppress(EntonaError):
            return open_recording(path, ignore, progress, selection=record.selection)
    source = RecordedSource(
        path.resolve(),
        "",
        Speech(with_marks_of(files, acoustics), labels),
        read_locks(path, notify),
        checksum(files),
        selection=selection,
        transcript=files.transcript or parse_transcript(text),
        language=record.language,
    )
    if not needs_alignment(source):
        words = record.transcript.text or labels.transcript() or source.transcript.text
        return replace(source, text=words, transcript=record.transcript)
    source = replace(source, text=source.transcript.text)
    return align_on_opening(source, language, notify, progress) if align else source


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
        if files.labels or not files.timed_text:
            lacking = "phones" if files.labels else "labels"
            notify(
                Message(
                    "Opened {name} without {lacking}. {error}",
                    name=source.path.name,
                    lacking=lacking,
                    error=error,
                )
            )
            return source
        notify(
            Message(
                "Opened {name} with the transcript's own times. {error}",
                name=source.path.name,
                error=error,
            )
        )
        labels = files.timed_text.within(source.speech.span)
        return replace(source, speech=Speech(source.speech.acoustics, labels))
    return replace(with_alignment(source, found), is_corrected=False)
