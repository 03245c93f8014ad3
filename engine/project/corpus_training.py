"""Training the aligner on a corpus's corrections, and aligning its unchecked files again."""

import os
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.alignment.pipeline import align_recording
from engine.alignment.written_text import missing_words
from engine.corpus.corpus_alphabet import corpus_alphabet
from engine.corpus.layouts.corpus_language import save_dictionary_path, save_language
from engine.corpus.layouts.discovery import Entry, read_corpus
from engine.corpus.layouts.status import STATUS_FILE, Review, Status, file_key, read_reviews
from engine.corpus.training.examples import TrainingRecording
from engine.corpus.training.trainer import Training, train
from engine.corpus.workers import fewest_for_workers, run_each
from engine.document.model import RecordedSource
from engine.edits.labels.files import read_locks, save_label_files, save_warning
from engine.edits.labels.manual import manual_phones
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import is_aligned, with_alignment
from engine.edits.labels.transcripts import edited_transcript
from engine.formats.cache import stamp
from engine.formats.labels.alignment_file import read_alignment
from engine.formats.labels.sidecars import files_beside
from engine.formats.trained_models import MODELS_FILE, write_models
from engine.formats.versions import keeping_version
from engine.speech.alphabets import Alphabet, convert_phones
from engine.speech.arrays import Floats
from engine.speech.errors import (
    EntonaError,
    Message,
    Notify,
    Progress,
    ignore,
    part_of,
    with_progress,
)
from engine.speech.transcript import Transcript, Turn
from engine.text.language import Adaptation, Language

_REASON = Message("Train the Aligner")
_SEEN_NEIGHBOURS = 2  # boundaries on each side of a corrected one


class TrainingReport(NamedTuple):
    """What training learned from, and what became of the corpus's files.

    `kept` counts the files that are checked or have a person's labels. `missing` has the words that
    the corpus's dictionary lacks.
    """

    training: Training
    realigned: int
    kept: int
    failed: int
    missing: Counter[str]

    @property
    def summary(self) -> str:
        return Message(
            "Recordings trained on: {recordings:,}. Corrected boundaries: {boundaries:,}. "
            "Files aligned again: {realigned:,}. Kept as they were: {kept:,}.",
            recordings=self.training.recordings,
            boundaries=self.training.boundaries,
            realigned=self.realigned,
            kept=self.kept + self.failed,
        )


def train_corpus(
    folder: Path,
    language: Language,
    notify: Notify,
    progress: Progress = ignore,
    scheduler: str = "",
) -> TrainingReport:
    """Train and store a corpus's models, and align again all that no person has settled.

    `language` has the dictionary to use, and the corpus's present models. The corpus remembers it.
    """
    entries, status = read_corpus(folder, notify), _Statuses(folder)
    if not os.access(folder, os.W_OK):  # it would otherwise fail only after training
        raise EntonaError("{folder} is read-only; work on a copy.", folder=folder)
    entries = [each for each in entries if status.of(each) is not Status.EXCLUDED]
    alphabet = None if language.dictionary else corpus_alphabet(folder, entries, notify)
    checked = {each for each in entries if status.of(each) is Status.CHECKED}
    for entry in with_progress(sorted(checked), part_of(progress, 0, 0.02)):
        if not files_beside(entry.audio, ignore).labels:  # what was approved must not move
            _try_realign(language, alphabet, entry)
    recordings = [
        _recording(each, status.of(each), bool(checked))
        for each in with_progress(entries, part_of(progress, 0.02, 0.05))
    ]
    training = train(recordings, language, notify, part_of(progress, 0.05, 0.5), scheduler)
    save_language(folder, language.code)
    save_dictionary_path(folder, language.dictionary.path if language.dictionary else None)
    with keeping_version(folder / MODELS_FILE, _REASON):
        write_models(folder / MODELS_FILE, training.models)
    trained = language.adapted(Adaptation(language.dictionary, training.models))
    unchecked = list(filter(status.is_open, entries))
    job = partial(_try_realign, trained, alphabet, may_save=status.is_open)
    realigned, failed = _realign_all(unchecked, job, notify, part_of(progress, 0.5, 1), scheduler)
    missing = missing_words((each.text for each in entries), trained)
    return TrainingReport(training, realigned, len(entries) - realigned - failed, failed, missing)


class _Statuses:
    """The review status of each file of a corpus, which a colleague may change meanwhile."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder.absolute()

    def of(self, entry: Entry) -> Status:
        table = self._folder / STATUS_FILE
        reviews = _reviews_in(self._folder, stamp(table)) if table.is_file() else {}
        return reviews.get(file_key(self._folder, entry.audio.absolute()), Review()).status

    def is_open(self, entry: Entry) -> bool:
        return self.of(entry) in (Status.NEW, Status.FLAGGED)


@lru_cache(1)
def _reviews_in(folder: Path, _stamp: str) -> dict[str, Review]:
    return read_reviews(folder)


def _recording(entry: Entry, status: Status, any_is_checked: bool) -> TrainingRecording:
    """Return a file as training takes it, with its labels if a person has had a hand in them.

    Labels from elsewhere may be another aligner's, so they yield to checked ones.
    """
    files = files_beside(entry.audio, ignore)
    labels, record = read_alignment(files.named, files.tiers, ignore)
    plain = TrainingRecording(
        entry.audio.absolute(), _transcript(entry, files.transcript), selection=record.selection
    )
    if not (tier := labels.phones or labels.words) or not is_aligned(labels):
        return plain
    edges = np.union1d(tier.edges, (labels.words or tier).edges)
    locked = read_locks(files.named, ignore).boundaries
    if status is Status.CHECKED:
        return replace(plain, labels=labels, corrected=edges)
    if tier.confidence is not None:
        moved = np.flatnonzero(manual_phones(tier) & ~tier.pauses)
        locked = np.r_[locked, tier.edges[moved], tier.edges[moved + 1]]
        if not len(locked):
            return plain
    elif status is Status.FLAGGED:
        return plain
    elif not any_is_checked:
        return replace(plain, labels=labels, corrected=edges)
    return replace(plain, labels=labels, corrected=_with_neighbours(locked, edges))


def _with_neighbours(times: Floats, edges: Floats) -> Floats:
    """Add the edges near corrected ones, which the person saw and left.

    Without them, training would learn that the aligner is never right.
    """
    near = np.arange(-_SEEN_NEIGHBOURS, _SEEN_NEIGHBOURS + 1)
    places = np.searchsorted(edges, times - 1e-6)[:, None] + near
    return np.asarray(edges[np.unique(places.clip(0, len(edges) - 1))])


def _transcript(entry: Entry, beside: Transcript) -> Transcript:
    """Return the entry's text, with the speakers and times that a file beside it may have."""
    return beside if beside.text == entry.text else Transcript((Turn(entry.text),))


def _realign_all(
    entries: Sequence[Entry],
    job: Callable[[Entry], bool | EntonaError],
    notify: Notify,
    progress: Progress,
    scheduler: str,
) -> tuple[int, int]:
    """Return how many of the files were aligned again, and how many could not be."""
    jobs = [each._replace(audio=each.audio.absolute()) for each in entries]
    few = fewest_for_workers([each.audio for each in jobs])
    results = run_each(job, jobs, scheduler, few=few)
    realigned = failed = 0
    for done, (entry, result) in enumerate(zip(entries, results, strict=True), 1):
        if isinstance(result, EntonaError):
            notify(Message("{name} was not aligned. {error}", name=entry.name, error=result))
        realigned += result is True
        failed += isinstance(result, EntonaError)
        progress(done / len(entries))
    return realigned, failed


def _try_realign(
    language: Language,
    alphabet: Alphabet | None,
    entry: Entry,
    may_save: Callable[[Entry], bool] | None = None,
) -> bool | EntonaError:
    """Align a file and save its labels. Return False if they are a person's, or may not change."""
    try:
        source = open_recording(entry.audio, ignore, align=False)
        source = replace(source, path=entry.audio, text=entry.text)
        labels = source.speech.labels
        if is_aligned(labels) and all(t.confidence is None for t in labels.phone_tiers.values()):
            return False
        new = _realigned(source, entry, language, alphabet)
        if may_save and not may_save(entry):
            return False
        if warning := save_warning(new, source.label_files):
            raise EntonaError(warning)
        save_label_files(new, ignore, reason=_REASON, text_is_stored=True)
    except EntonaError as error:
        return error
    return True


def _realigned(
    source: RecordedSource, entry: Entry, language: Language, alphabet: Alphabet | None
) -> RecordedSource:
    labels = source.speech.labels
    transcript = _transcript(entry, source.transcript)
    if len(labels.word_tiers) > 1 and not any(transcript.speakers):
        transcript = edited_transcript(source, entry.text)
    found = align_recording(
        source.speech.sound,
        transcript,
        ignore,
        language=language.code,
        adaptation=language.adaptation,
    )
    if alphabet and not labels.phones:
        found = found._replace(labels=convert_phones(found.labels, alphabet))
    return with_alignment(source, found)
