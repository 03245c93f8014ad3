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
from engine.speech.errors import EntonaError, Notify, Progress, ignore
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
    """With the label files beside it, and aligned with the transcript beside it, or `text`.

    A recording that has neither is divided at its pauses. `language` is the transcript's, unless
    that is plainly in another.
    """
    acoustics = open_acoustics(path, notify, progress, selection)
    files = files_beside(path, notify)
    labels = labels_in(files, acoustics, notify)
    labels = labels or Labels(Span(0, acoustics.duration), (acoustics.envelope.speech_tier(),))
    acoustics = acoustics.with_ranges(read_ranges(path, notify))
    labels, record = read_alignment(path, labels, notify)
    if selection == DEFAULT_SELECTION != record.selection:  # the labels are those of other sound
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
    """Whether it is better shown first, and aligned afterwards."""
    return source.speech.span.end > _LONG_RECORDING


def align_on_opening(
    source: RecordedSource, language: str, notify: Notify, progress: Progress
) -> RecordedSource:
    """Aligns its transcript. Failing that, it gets the cues of any timed text as they are."""
    sound = source.speech.sound
    try:
        found = align_recording(sound, source.transcript, notify, progress, usual_language=language)
    except EntonaError as error:
        files = files_beside(source.path, ignore)
        if files.labels or not files.timed_text:
            lacking = "phones" if files.labels else "labels"
            notify(f"Opened {source.path.name} without {lacking}. {error}")
            return source
        notify(f"Opened {source.path.name} with the transcript's own times. {error}")
        labels = files.timed_text.within(source.speech.span)
        return replace(source, speech=Speech(source.speech.acoustics, labels))
    return replace(with_alignment(source, found), is_corrected=False)
