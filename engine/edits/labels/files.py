"""Reading a recording's label files, and saving corrections back in the same formats."""

import zlib
from pathlib import Path

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.range_files import save_ranges
from engine.document.audio_source import require_sound
from engine.document.locks import Locks, StoredLocks
from engine.document.model import RecordedSource
from engine.edits.labels.derived_words import derived_tiers
from engine.formats.audio import reopen_audio, seconds_in
from engine.formats.files import explain_os_errors, read_bytes
from engine.formats.json_files import JsonFormat
from engine.formats.labels.alignment_file import SUFFIX as ALIGNMENT_SUFFIX
from engine.formats.labels.alignment_file import AlignmentRecord, read_alignment, write_alignment
from engine.formats.labels.annotations import Marks, write_annotation
from engine.formats.labels.saving import save_tiers, targets_for
from engine.formats.labels.sidecars import SidecarFiles, files_beside
from engine.formats.versions import keeping_version
from engine.speech.errors import EntonaError, Message, Notify, Progress, SkippedNotice, ignore
from engine.speech.tiers import LABEL_OVERRUN, IntervalTier, Labels, Span, Tier
from engine.speech.transcript import Transcript

_LOCKS = JsonFormat("locks", 1, StoredLocks)


def files_of(source: RecordedSource, notify: Notify = ignore) -> SidecarFiles:
    """Read the files that a recording's corrections are saved to."""
    return files_beside(source.path, notify, source.chosen_labels)


def labels_in(files: SidecarFiles, acoustics: Acoustics, notify: Notify) -> Labels | None:
    """Return the tiers of all the files, fitted to the sound, with at least one interval tier."""
    whole = Span(0, acoustics.duration)
    for file in files.labels:
        if file.labels.span.end > whole.end + LABEL_OVERRUN:
            notify(
                Message(
                    "{name} runs to {end:.2f} s, but its sound ends at {sound_end:.2f} s; "
                    "the labels beyond that are not shown.",
                    name=file.path.name,
                    end=file.labels.span.end,
                    sound_end=whole.end,
                )
            )
    tiers = files.tiers.within(whole).tiers
    if files.labels and not any(isinstance(tier, IntervalTier) for tier in tiers):
        tiers += (acoustics.envelope.speech_tier(),)
    return Labels(whole, tiers) if tiers else None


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


def read_locks(named: Path, notify: Notify) -> Locks:
    path = _locks_file(named)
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
    files = files_of(source, notices.append)
    if unread := [notice for notice in notices if isinstance(notice, SkippedNotice)]:
        return unread[0]
    if checksum(files) != expected:
        return Message("They have changed on disk since Entona read them.")
    if files.labels and not is_as_opened(source):
        return Message(
            "The recording has gone or changed since it was opened, so these may not fit it."
        )
    for file in files.labels:
        if any(_reaches_beyond(tier, source.speech.span) for tier in file.labels.tiers):
            return Message(
                "{name} has labels beyond the ends of the sound, which would be lost.",
                name=file.path.name,
            )
    for path, form, _ in targets_for(files, source.speech.labels):
        if form is None and path.exists():
            return Message("{name} has other labels, which would be replaced.", name=path.name)
    return ""


def save_label_files(
    source: RecordedSource,
    notify: Notify,
    progress: Progress = ignore,
    *,
    reason: str = "",
    text_is_stored: bool = False,
) -> list[Path]:
    """Save the labels, pitch marks, F0 ranges and locks, and return the files that changed.

    Each tier goes back to its file, which keeps an earlier version with this `reason`. Tiers that
    no file can hold go to a TextGrid. If the transcript is stored, as a corpus's is, words that
    follow from it and the phones need no file.
    """
    require_sound([source])
    files, speech = files_of(source), source.speech
    # Once a new F0 range has replaced all the marks of a file, that file is out of date too.
    saves_marks = speech.acoustics.corrections or files.marks
    marks = _all_marks(speech.acoustics, progress) if saves_marks else None
    lacks_words = text_is_stored and files.tiers.phone_tiers and not files.tiers.word_tiers
    derived = derived_tiers(source) if lacks_words else ()
    written = save_tiers(
        files, speech.labels, reason, notify, rate=speech.sound.rate, derived=derived
    )
    if marks:
        written += _save_marks(marks, source, files, reason, notify)
    is_ours = any(tier.confidence is not None for tier in speech.labels.phone_tiers.values())
    transcript = source.transcript if is_ours or not text_is_stored else Transcript()
    record = AlignmentRecord(source.language, transcript, source.selection)
    if not written and _is_respelled(speech.labels, transcript, files.named):
        written.append(files.named.with_suffix(ALIGNMENT_SUFFIX))
    if written:
        write_alignment(files.named, speech.labels, record, source.path)
    written += save_ranges(source.path, speech.acoustics.ranges)
    if source.locks:
        _LOCKS.write(_locks_file(files.named), source.locks.stored())
    else:
        with explain_os_errors(_locks_file(files.named), "remove"):
            _locks_file(files.named).unlink(missing_ok=True)
    return written


def _save_marks(
    marks: Marks, source: RecordedSource, files: SidecarFiles, reason: str, notify: Notify
) -> list[Path]:
    path, form = source.path.with_suffix(".PointProcess"), None
    if files.marks:
        path, stored = files.marks
        if isinstance(stored.content, Marks) and np.array_equal(stored.content.times, marks.times):
            return []
        form = stored.form
    with keeping_version(path, reason):
        write_annotation(path, marks, notify, form=form, rate=source.speech.sound.rate)
    return [path]


def _is_respelled(labels: Labels, transcript: Transcript, named: Path) -> bool:
    """Return whether the transcript, with its punctuation, differs from the alignment file's."""
    if not (transcript and labels.word_tiers):
        return False
    return read_alignment(named, labels, ignore)[1].transcript.text != transcript.text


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


def _locks_file(named: Path) -> Path:
    return named.with_suffix(".locks.json")
