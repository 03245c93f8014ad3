"""Reading a recording's label files, and saving corrections back in the same formats."""

import zlib
from pathlib import Path

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.range_files import save_ranges
from engine.document.audio_source import require_sound
from engine.document.locks import Locks, StoredLocks
from engine.document.model import RecordedSource
from engine.edits.labels.tiers import times_of
from engine.formats.audio import reopen_audio, seconds_in
from engine.formats.files import (
    explain_os_errors,
    read_bytes,
)
from engine.formats.json_files import JsonFormat
from engine.formats.labels.alignment_file import SUFFIX as ALIGNMENT_SUFFIX
from engine.formats.labels.alignment_file import AlignmentRecord, read_alignment, write_alignment
from engine.formats.labels.annotations import Annotation, Marks, write_annotation
from engine.formats.labels.sidecars import SidecarFiles, files_beside
from engine.speech.errors import EntonaError, Message, Notify, Progress, SkippedNotice, ignore
from engine.speech.tiers import IntervalTier, Labels, Span, Tier

_LOCKS = JsonFormat("locks", 1, StoredLocks)
_SLACK = 0.1  # seconds by which labels may outlast their sound without a warning


def labels_in(files: SidecarFiles, acoustics: Acoustics, notify: Notify) -> Labels | None:
    """Return the tiers of all the files, fitted to the sound, with at least one interval tier."""
    whole = Span(0, acoustics.duration)
    tiers: list[Tier] = []
    for path, annotation in files.labels:
        labels = _labels(annotation)
        if labels.span.end > whole.end + _SLACK:
            notify(
                Message(
                    "{name} runs to {end:.2f} s, but its sound ends at {sound_end:.2f} s; "
                    "the labels "
                    "beyond that are not shown.",
                    name=path.name,
                    end=labels.span.end,
                    sound_end=whole.end,
                )
            )
        tiers += labels.within(whole).tiers
    if files.labels and not any(isinstance(tier, IntervalTier) for tier in tiers):
        tiers.append(acoustics.envelope.speech_tier())
    return Labels(whole, tuple(tiers)) if tiers else None


def with_marks_of(files: SidecarFiles, acoustics: Acoustics) -> Acoustics:
    marks = files.marks[1].content if files.marks else None
    return (
        acoustics.with_marks(Span(0, acoustics.duration), marks.times)
        if isinstance(marks, Marks)
        else acoustics
    )


def checksum(files: SidecarFiles) -> str:
    """Return a checksum of the label and pitch mark files, to detect changes on disk."""
    paths = [path for path, _ in (*files.labels, *filter(None, [files.marks]))]
    return "-".join(f"{zlib.crc32(read_bytes(path)):08x}" for path in paths)


def read_locks(audio: Path, notify: Notify) -> Locks:
    path = _locks_file(audio)
    try:
        return Locks.from_stored(_LOCKS.read(path)) if path.exists() else Locks()
    except EntonaError as error:
        notify(Message("Nothing is locked. {error}", error=error))
        return Locks()


def is_as_opened(source: RecordedSource) -> bool:
    """Return whether the audio file still exists and has the length that it was opened with."""
    if source.is_missing:
        return False
    path, rate, frames = source.path, source.speech.sound.rate, source.speech.sound.frames
    try:
        # Reading the header is quick, and nearly always enough.
        if source.selection.stream is None and round(seconds_in(path) * rate) == frames:
            return True
        return reopen_audio(path, rate, frames, selection=source.selection) is not None
    except EntonaError:
        return False


def save_warning(source: RecordedSource, expected: str) -> str:
    """Return a message that says what saving would lose, or "" if nothing.

    `expected` is the `checksum` of the files when they were read.
    """
    notices: list[str] = []
    files = files_beside(source.path, notices.append)
    if unread := [notice for notice in notices if isinstance(notice, SkippedNotice)]:
        return unread[0]
    if checksum(files) != expected:
        return Message("They have changed on disk since Entona read them.")
    if files.labels and not is_as_opened(source):
        return Message(
            "The recording has gone or changed since it was opened, so these may not fit it."
        )
    for path, annotation in files.labels:
        if any(_reaches_beyond(tier, source.speech.span) for tier in _labels(annotation).tiers):
            return Message(
                "{name} has labels beyond the ends of the sound, which would be lost.",
                name=path.name,
            )
    return ""


def save_label_files(
    source: RecordedSource, notify: Notify, progress: Progress = ignore
) -> list[Path]:
    """Save the labels, pitch marks, F0 ranges and locks beside the recording.

    Each file keeps its format. If those formats cannot hold the tiers, a TextGrid gets them all.
    """
    require_sound([source])
    files, speech = files_beside(source.path, ignore), source.speech
    rate, written = speech.sound.rate, []
    # Once a new F0 range has replaced all the marks of a file, that file is out of date too.
    saves_marks = speech.acoustics.corrections or files.marks
    marks = _all_marks(speech.acoustics, progress) if saves_marks else None
    before = {
        path: annotation.content
        for path, annotation in (*files.labels, *filter(None, [files.marks]))
    }
    contents: list[tuple[Path, str | None, Labels | Marks]] = [
        *_target_files(source, files, notify)
    ]
    if marks and files.marks:
        contents.append((files.marks[0], files.marks[1].form, marks))
    elif marks:
        contents.append((source.path.with_suffix(".PointProcess"), None, marks))
    for path, form, content in contents:
        # An unchanged file is left alone: it may hold more than we read, such as HTK's scores.
        if _comparable(before.get(path), speech.span) != _comparable(content, speech.span):
            write_annotation(path, content, notify, form=form, rate=rate)
            written.append(path)
    record = AlignmentRecord(source.language, source.transcript, source.selection)
    if written:
        write_alignment(source.path, speech.labels, record)
    elif _is_respelled(source):
        write_alignment(source.path, speech.labels, record)
        written.append(source.path.with_suffix(ALIGNMENT_SUFFIX))
    written += save_ranges(source.path, speech.acoustics.ranges)
    if source.locks:
        _LOCKS.write(_locks_file(source.path), source.locks.stored())
    else:
        with explain_os_errors(_locks_file(source.path), "remove"):
            _locks_file(source.path).unlink(missing_ok=True)
    return written


def _is_respelled(source: RecordedSource) -> bool:
    """Return whether the transcript, with its punctuation, differs from the alignment file's."""
    labels = source.speech.labels
    if not source.transcript or all(t.confidence is None for t in labels.phone_tiers.values()):
        return False
    return read_alignment(source.path, labels, ignore)[1].transcript.text != source.transcript.text


def _target_files(
    source: RecordedSource, files: SidecarFiles, notify: Notify
) -> list[tuple[Path, str | None, Labels]]:
    labels = source.speech.labels
    if len(files.labels) == 1 and files.labels[0][1].form.startswith(("textgrid", "eaf")):
        return [(files.labels[0][0], files.labels[0][1].form, labels)]
    names = [[tier.name for tier in _labels(annotation).tiers] for _, annotation in files.labels]
    is_same = [name for group in names for name in group] == [tier.name for tier in labels.tiers]
    if is_same and all(annotation.is_writable for _, annotation in files.labels):
        tiers = iter(labels.tiers)
        return [
            (path, annotation.form, Labels(labels.span, tuple(next(tiers) for _ in group)))
            for (path, annotation), group in zip(files.labels, names, strict=True)
        ]
    grid = source.path.with_suffix(".TextGrid")
    if files.labels:
        notify(
            Message(
                "{name} cannot hold these tiers, so {grid} takes its place.",
                name=files.labels[0][0].name,
                grid=grid.name,
            )
        )
    return [(grid, None, labels)]


def _comparable(content: object, span: Span) -> object:
    if isinstance(content, Labels):
        return [
            (tier.name, tier.labels, times_of(tier).tolist()) for tier in content.within(span).tiers
        ]
    return content.times.tolist() if isinstance(content, Marks) else None


def _all_marks(acoustics: Acoustics, progress: Progress) -> Marks:
    whole = Span(0, acoustics.duration)
    for phrase in (phrases := acoustics.phrases_in(whole)):
        acoustics.voicing(phrase)
        progress(phrase / len(phrases))
    return Marks(acoustics.marks(whole), whole)


def _reaches_beyond(tier: Tier, span: Span) -> bool:
    times = (
        np.array([i.span.middle for i in tier.spoken()])
        if isinstance(tier, IntervalTier)
        else tier.times
    )
    return bool(((times < span.start) | (times > span.end)).any())


def _labels(annotation: Annotation) -> Labels:
    assert isinstance(annotation.content, Labels)
    return annotation.content


def _locks_file(audio: Path) -> Path:
    return audio.with_suffix(".locks.json")
