"""Opening a file, or a recording of a corpus, so that an editor can show it soon and whole."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from engine.analysis.speech import Speech
from engine.corpus.layouts.discovery import Entry
from engine.corpus.recording_analysis import analyse_recording
from engine.corpus.training.adaptation import language_at
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.clips.sentences import in_sentences
from engine.edits.labels.derived_words import with_words_over_phones
from engine.edits.labels.opening import align_on_opening, is_slow_to_align, open_recording
from engine.edits.labels.realign import needs_alignment
from engine.edits.labels.tier_settings import with_corpus_tiers
from engine.formats.labels.sidecars import files_beside
from engine.project.opening import open_document
from engine.project.project_file import SUFFIX
from engine.speech.alphabets import IPA, Alphabet, convert_phones
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Labels
from engine.speech.transcript import Transcript
from engine.text.language import load_language


class Opened(NamedTuple):
    """A document, and for a corpus file the labels that the check and the search know it by."""

    document: Document
    checked_labels: Labels | None = None


def open_for_editing(
    file: Path | Entry,
    notify: Notify,
    progress: Progress,
    *,
    voice: str | Path,
    language: str,
    locate: Callable[[Path], Path] = Path,
    alphabet: Alphabet = IPA,
    label_file: Path | None = None,
) -> Opened:
    """Open any file. A short recording is aligned; a long one is left to be aligned once shown.

    A recording that has words is divided into sentences, unless it is a corpus's. A project opens
    even if a recording is missing. A corpus file that has no labels gets them in `alphabet`.
    """
    if isinstance(file, Entry):
        opened = _open_entry(file, language, alphabet, notify, progress)
    else:
        document = open_document(
            file,
            notify,
            progress,
            voice=voice,
            align=False,
            locate=locate,
            allow_missing=True,
            label_file=label_file,
        )
        if file.suffix.lower() != SUFFIX:
            aligned = (_aligned(each, language, notify, progress) for each in document.sentences)
            document = Document(tuple(aligned))
            document = in_sentences(document)
        opened = Opened(document)
    for sentence in opened.document.sentences[:1]:
        acoustics = sentence.source.speech.acoustics
        if sentence.source.recordings:
            acoustics.voicing(0)  # so that the first view is whole when it appears
    return opened


def _aligned(sentence: Sentence, language: str, notify: Notify, progress: Progress) -> Sentence:
    source = sentence.source
    if (
        isinstance(source, RecordedSource)
        and not is_slow_to_align(source)
        and needs_alignment(source)
    ):
        return replace(sentence, source=align_on_opening(source, language, notify, progress))
    return sentence


def _open_entry(
    entry: Entry, language: str, alphabet: Alphabet, notify: Notify, progress: Progress
) -> Opened:
    """Open a corpus file, taking any labels or marks not stored beside it from the check."""
    source, examined = open_recording(entry.audio, notify, progress, align=False), None
    with suppress(EntonaError):  # it is among the file's problems
        spoken = language_at(entry.audio, load_language(language))
        examined = analyse_recording(entry, spoken) if entry.text else None
    whole, beside = source.speech.span, files_beside(entry.audio, ignore)
    acoustics, labels = source.speech.acoustics, source.speech.labels
    if examined and not beside.labels:
        labels = (
            examined.labels if examined.duration == whole.end else examined.labels.within(whole)
        )
        labels = labels if spoken.dictionary else convert_phones(labels, alphabet, notify)
    elif examined and (words := examined.labels.words):
        labels = with_words_over_phones(labels, words)
    if examined and not examined.marks_given:
        acoustics.recall(examined.marks)
    elif examined and not beside.marks:
        acoustics = acoustics.with_marks(whole, examined.marks)
    source = replace(
        source,
        path=entry.audio,
        text=entry.text,
        speech=Speech(acoustics, labels),
        transcript=Transcript(),  # the corpus's own text counts, wherever that is kept
        language=language,
    )
    source = with_corpus_tiers(source, load_language(language))
    return Opened(Document((Sentence(source),)), examined.labels if examined else None)
