"""Checking a corpus: the faults that would spoil a voice, and the places that are worth a look."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from engine.corpus.analysis_cache import cached_results
from engine.corpus.checks import rules
from engine.corpus.checks.durations import Kinds, check_durations, usual_durations
from engine.corpus.checks.evidence import Annotated, Evidence, gather
from engine.corpus.checks.octaves import check_octaves
from engine.corpus.checks.problems import Finding, Kind, Problem, Severity, gathered, worst_first
from engine.corpus.checks.shifts import Labeller, check_shifts
from engine.corpus.checks.sound_faults import check_dropouts_and_clipping, check_silence
from engine.corpus.checks.thresholds import Thresholds
from engine.corpus.checks.transcript_faults import check_fit, check_unknown_words, usual_fit
from engine.corpus.checks.word_edges import check_word_edges
from engine.corpus.corpus_alphabet import corpus_alphabet
from engine.corpus.layouts.discovery import Entry, Skipped, survey
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.status import Review, Status, file_key, read_reviews
from engine.formats.labels.sidecars import LABEL_SUFFIXES
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.speech.tiers import Span
from engine.text.language import Language


def check_corpus(
    folder: Path,
    language: Language,
    thresholds: Thresholds,
    notify: Notify = ignore,
    progress: Progress = ignore,
    scheduler: str = "",
) -> list[Problem]:
    """Return a corpus's problems, worst first. Only new or changed recordings are analysed.

    Excluded files are passed over, and in checked ones a person's labels and marks are no error.
    """
    entries, skipped = survey(folder, notify)
    if not entries and not skipped:
        raise EntonaError(
            "{folder} has no recordings; name the folder that holds them.", folder=folder
        )
    reviews = read_reviews(folder)

    def status(audio: Path | None) -> Status:
        return reviews.get(file_key(folder, audio) if audio else "", Review()).status

    entries = [each for each in entries if status(each.audio) is not Status.EXCLUDED]
    checked = {_file_of(each) for each in entries if status(each.audio) is Status.CHECKED}
    alphabet = corpus_alphabet(folder, entries, notify)
    found = check_entries(entries, language, thresholds, progress, scheduler, alphabet=alphabet)
    return worst_first(
        [
            *(each.trusted() if each.file in checked else each for each in found),
            *(_missing(each) for each in skipped if status(each.audio) is not Status.EXCLUDED),
            *_orphans(folder),
        ]
    )


def check_entries(
    entries: Sequence[Entry],
    language: Language,
    thresholds: Thresholds,
    progress: Progress = ignore,
    scheduler: str = "",
    *,
    alphabet: Alphabet = IPA,
) -> list[Problem]:
    """Return the entries' problems, worst first, judging each against the norms of them all.

    Messages name a phone as its label file does, or else in `alphabet`.
    """
    found = []
    find = partial(gather, language=language)
    for each in cached_results("evidence", find, entries, language, scheduler):
        found.append(each)
        progress(len(found) / len(entries))
    usual = _Norms.of([e.annotated for e in found if isinstance(e, Evidence) and e.annotated])
    return worst_first(
        problem
        for entry, each in zip(entries, found, strict=True)
        for problem in gathered(
            _file_of(entry),
            filter(thresholds.reports, _findings(each, usual, thresholds, alphabet)),
        )
    )


class _Norms(NamedTuple):
    labellers: dict[bool, Labeller]  # of the files that Entona aligned, and of the others
    durations: Kinds
    fit: float | None

    @classmethod
    def of(cls, files: list[Annotated]) -> "_Norms":
        shifts = [each.shifts for each in files if each.shifts]
        return cls(
            {ours: Labeller.of([s for s in shifts if s.is_ours == ours]) for ours in (True, False)},
            usual_durations(each.phones for each in files),
            usual_fit([each.fit for each in files]),
        )


def _findings(
    found: Evidence | EntonaError, usual: _Norms, limits: Thresholds, alphabet: Alphabet
) -> Iterator[Finding]:
    if isinstance(found, EntonaError):
        yield Finding(Span(0, 0), Kind.UNUSABLE, found.message, severity=Severity.ERROR)
        return
    if silence := list(check_silence(found.sound, limits)):
        yield from silence  # in a silent file, missing words are not worth reporting too
        return
    yield from check_dropouts_and_clipping(found.sound, limits)
    yield from found.findings
    if found.annotated:
        phones, names, unknown, marks, fit, shifts, word_edges, octaves, ranges = found.annotated
        names = names or tuple(map(alphabet.from_ipa, phones.labels))
        yield from check_unknown_words(unknown, alphabet)
        yield from check_fit(fit, usual.fit)
        labeller = usual.labellers[shifts.is_ours if shifts else True]
        if shifts:
            yield from check_shifts(shifts, labeller, limits)
            yield from check_word_edges(word_edges, labeller.is_aligner, limits)
        yield from check_octaves(octaves, limits)
        yield from check_durations(phones, usual.durations, limits, names)
        by_aligner = not shifts or labeller.is_aligner
        yield from rules.check_segments(
            phones, range(len(phones)), marks, limits, names, by_aligner=by_aligner
        )
        yield from rules.check_marks(marks, found.sound.duration, limits, ranges)


def _file_of(entry: Entry) -> str:
    return entry.name + entry.audio.suffix


def _missing(skipped: Skipped) -> Problem:
    file = skipped.name + (skipped.audio.suffix if skipped.audio else "")
    return Problem(file, 0.0, Kind.MISSING, Severity.ERROR, skipped.reason)


def _orphans(folder: Path) -> Iterator[Problem]:
    """Report transcripts and label files that have no audio, where similar files nearby do."""
    found = Recordings(folder)
    files = [(PurePosixPath(f), f.rpartition(".")[0] in found.audio) for f in found.others]
    kinds = {(path.parent, path.suffix) for path, has_audio in files if has_audio}
    for path, has_audio in files:
        is_companion = path.suffix.lower() in (".txt", *LABEL_SUFFIXES)
        is_ours = path.name.startswith("entona-")
        if is_companion and not (has_audio or is_ours) and (path.parent, path.suffix) in kinds:
            message = Message(
                "It has no audio. If it is a transcript or labels, put its recording back."
            )
            yield Problem(str(path), 0.0, Kind.MISSING, Severity.WARNING, message)
