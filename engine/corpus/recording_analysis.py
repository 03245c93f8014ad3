"""Analysing a corpus's recording into its words, phones, pitch marks and level."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np

from engine.alignment.align import AlignedPhone
from engine.alignment.aligned_text import align_text, labels_of
from engine.alignment.word_turns import punctuated
from engine.alignment.written_text import read_words
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.range_files import read_ranges
from engine.corpus.analysis_cache import cached_result, cached_results
from engine.corpus.given_labels import adopt_labels
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.formats.audio import open_audio
from engine.formats.labels.alignment_file import read_alignment
from engine.formats.labels.annotations import Marks
from engine.formats.labels.sidecars import MARK_SUFFIXES, SidecarFiles, read_sidecars, text_beside
from engine.formats.labels.transcripts.notes import NOTE
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, Message, ignore
from engine.speech.mismatches import Mismatch, mismatches_in, with_mismatches
from engine.speech.tiers import Labels, Span
from engine.speech.utterance import Utterance
from engine.text.language import Language

_SAME_TEXT = 0.8  # the share of words that a transcript keeps through corrections
_SILENT_NOTE = 0.2  # the share of it that may be loud
_STEADY = 1e-5  # seconds; periods that differ by less are too even to be a real voice


@dataclass(frozen=True, eq=False)
class RecordingAnalysis:
    """The words, phones and pitch marks of a recording. Times are in seconds.

    `level` is that of the loud parts, in dB. `phones` has one item for each of the utterance's
    segments; a pause at either end may have no length. `labels_fault` says why existing label files
    were not used. `notices` are all the messages for the user, including that one. `notes` are the
    spans of the transcript's notes, such as [laughs].
    """

    utterance: Utterance
    phones: tuple[AlignedPhone, ...]
    marks: Floats
    level: float
    rate: int
    labels_given: bool
    marks_given: bool
    labels_fault: str
    notices: tuple[str, ...]
    mismatches: tuple[Mismatch, ...] = ()
    notes: tuple[Span, ...] = ()
    has_own_doubts: bool = False  # its label files say where they differ from the transcript

    @property
    def duration(self) -> float:
        return self.phones[-1].end

    @property
    def edges(self) -> Floats:
        return np.array([0, *(phone.end for phone in self.phones)])

    @property
    def labels(self) -> Labels:
        """The tiers of the words as they are written, of the phones, and of any mismatches."""
        return with_mismatches(labels_of(self.utterance, self.phones), self.mismatches)


def analyse_recording(
    entry: Entry, language: Language, *, realign: bool = False
) -> RecordingAnalysis:
    """Analyse a recording, using any label and mark files. `realign` ignores the given labels."""
    find = partial(_analyse_recording, language=language, realign=realign)
    return cached_result(f"examined {realign}", find, entry, language)


def analyse_recordings(
    entries: Sequence[Entry], language: Language
) -> Iterator[RecordingAnalysis | EntonaError]:
    """Yield each entry's analysis, or its error. Workers analyse the uncached ones."""
    find = partial(_analyse_recording, language=language, realign=False)
    return cached_results("examined False", find, entries, language)


def _analyse_recording(entry: Entry, language: Language, realign: bool) -> RecordingAnalysis:
    notices: list[str] = []
    sound = open_audio(entry.audio)
    paths = [p for p in label_paths(entry) if not realign or p.suffix.lower() in MARK_SUFFIXES]
    files = read_sidecars(paths, entry.audio, notices.append)
    labels = files.tiers
    is_ours = _is_aligned_from(entry, labels)
    text = _text_of_words(labels, entry.text) if is_ours else entry.text
    written = read_words(text, language, notices.append)
    if (speakers := len(labels.word_tiers) or _speakers_beside(entry)) > 1:
        notices.append(
            Message(
                "It has {speakers} speakers, and a voice that is built from it mixes them.",
                speakers=speakers,
            )
        )
    adopted, fault = None, ""
    try:
        adopted = adopt_labels(sound, labels, written, language)
    except EntonaError as error:
        fault = Message(
            "The labels in {name} were not used: {error}.",
            name=files.labels[0][0].name,
            error=error,
        )
        notices.append(fault)
    utterance, phones, notes, mismatches = adopted or align_text(sound, written, language)
    note_spans = [note.span for note in notes]
    if adopted and is_ours and labels.words:
        mismatches = mismatches_in(labels)
        note_spans = [word.span for word in labels.words.spoken() if NOTE.fullmatch(word.label)]
    given = _given_marks(files, phones, language)
    acoustics = Acoustics(sound, given).with_ranges(read_ranges(entry.audio, notices.append))
    return RecordingAnalysis(
        utterance,
        tuple(phones),
        acoustics.marks(Span(0, acoustics.duration)),
        acoustics.envelope.level,
        sound.rate,
        adopted is not None,
        given is not None,
        fault,
        tuple(notices),
        tuple(mismatches),
        tuple(span for span in note_spans if _has_sound(acoustics, span)),
        adopted is not None and is_ours,
    )


def _is_aligned_from(entry: Entry, labels: Labels) -> bool:
    """Return whether Entona aligned the labels from nearly this text, marking any mismatches."""
    record = read_alignment(entry.audio, labels, ignore)[1]
    own, given = (
        Counter(re.findall(r"\w+", t.casefold())) for t in (record.transcript.text, entry.text)
    )
    return (own & given).total() > _SAME_TEXT * max(own.total(), given.total())


def _has_sound(acoustics: Acoustics, span: Span) -> bool:
    """Whether a note stands for something that can be heard, and is not just in a pause."""
    return bool(acoustics.envelope.loud_shares(np.array(span))[0] > _SILENT_NOTE)


def _text_of_words(labels: Labels, text: str) -> str:
    words = [word.label for word in labels.words.spoken()] if labels.words else []
    return " ".join(punctuated(words, text))


def _speakers_beside(entry: Entry) -> int:
    with suppress(EntonaError):  # the corpus has reported that already
        return sum(map(bool, text_beside(entry.audio).speakers))
    return 0


def _given_marks(
    files: SidecarFiles, phones: Sequence[AlignedPhone], language: Language
) -> Floats | None:
    """Return the marks from a file, without the evenly spaced ones of Festvox's unvoiced sound."""
    if not files.marks or not isinstance(marks := files.marks[1].content, Marks):
        return None
    if files.marks[1].form != "est":
        return marks.times
    voiced = np.array([*(each.phone.symbol in language.phones.voiced for each in phones), False])
    is_voiced = voiced[np.searchsorted([each.end for each in phones], marks.times, "right")]
    is_steady = np.zeros(len(marks.times), bool)
    is_steady[1:-1] = np.abs(np.diff(marks.times, 2)) < _STEADY
    return np.asarray(marks.times[is_voiced | ~is_steady])
