"""Making a dataset of clips from files, corpus folders, or the sentences of an open document."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from engine.analysis.speech import Speech
from engine.corpus.layouts.corpus_language import read_language
from engine.corpus.layouts.discovery import Entry, survey
from engine.corpus.layouts.status import Review, Status, file_key, read_reviews
from engine.corpus.recording_analysis import analyse_recording
from engine.corpus.training.adaptation import language_at
from engine.document.model import RecordedSource, Sentence
from engine.edits.labels.derived_words import with_words_over_phones
from engine.edits.labels.opening import align_on_opening, open_recording
from engine.edits.labels.realign import needs_alignment
from engine.export.dataset.clips import ClipRecord
from engine.export.dataset.exporting import DatasetReport, Material, write_dataset
from engine.export.dataset.options import DatasetOptions
from engine.export.protection import files_of
from engine.formats.beside import AUDIO_FOLDERS
from engine.formats.inputs import protecting
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.project.opening import open_document
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore
from engine.speech.tiers import Labels
from engine.text.language import load_language


def dataset_from_paths(
    paths: Sequence[Path],
    folder: Path,
    options: DatasetOptions,
    notify: Notify,
    progress: Progress = ignore,
    *,
    language: str = "",
    checked_only: bool = False,
) -> DatasetReport:
    """Cut recordings, projects and corpus folders. A corpus's excluded files are left out."""
    load_language(language or "en")  # report an unknown language once, not for each recording
    found = list[Material | ClipRecord]()
    for path in paths:
        if path.is_dir():
            check_outside_corpus(folder, path)
            spoken = language or read_language(path) or "en"
            found += _in_corpus(path, spoken, options, checked_only, notify)
        elif checked_only:
            raise EntonaError("{path} is not a corpus, so it has no checked files.", path=path)
        elif not path.exists():
            raise EntonaError("There is no file or folder {path}.", path=path)
        else:
            opener = partial(_open_file, path.absolute(), language or "en")
            found.append(Material(path.stem, opener, str(path.resolve())))
    materials = [each for each in found if isinstance(each, Material)]
    skipped = [each for each in found if isinstance(each, ClipRecord)]
    if not found:
        raise EntonaError("There are no recordings in {folder}.", folder=paths[0])
    with protecting([*paths, *(Path(each.source) for each in materials)]):
        return write_dataset(materials, folder, options, notify, progress, skipped)


def dataset_from_sentences(
    sentences: Sequence[Sentence],
    name: str,
    folder: Path,
    options: DatasetOptions,
    notify: Notify,
    progress: Progress = ignore,
    *,
    language: str = "en",
) -> DatasetReport:
    """Cut an open document, as it sounds with its edits."""
    material = Material(name, partial(_with_words, sentences, language))
    with protecting(files_of(sentences)):
        return write_dataset([material], folder, options, notify, progress)


def check_outside_corpus(folder: Path, corpus: Path) -> None:
    if folder.resolve().is_relative_to(corpus.resolve()):
        raise EntonaError(
            "{folder} is inside the corpus, which would hold its speech twice; choose another.",
            folder=folder,
        )


def _in_corpus(
    corpus: Path, language: str, options: DatasetOptions, checked_only: bool, notify: Notify
) -> Iterator[Material | ClipRecord]:
    corpus = corpus.resolve()
    (entries, skipped), reviews = survey(corpus, notify), read_reviews(corpus)
    if options.by != "sentence":  # pauses and tiers need no transcript
        entries += [Entry(each.name, each.audio, "") for each in skipped if each.audio]
        skipped = [each for each in skipped if not each.audio]
    for entry in entries:
        status = reviews.get(file_key(corpus, entry.audio), Review()).status
        folders = [part for part in entry.name.split("/")[:-1] if part.lower() not in AUDIO_FOLDERS]
        source, speaker = str(entry.audio), "".join(folders[-1:])
        if status is Status.EXCLUDED:
            yield ClipRecord(source, speaker=speaker, reason=Message("excluded"))
        elif checked_only and status is not Status.CHECKED:
            yield ClipRecord(source, speaker=speaker, reason=Message("not checked"))
        else:
            name = "_".join([*folders, entry.name.rpartition("/")[2]])
            yield Material(name, partial(_open_entry, entry, language), source, speaker)
    for each in skipped:
        yield ClipRecord(str(each.audio or corpus / each.name), reason=each.reason)


def _open_file(path: Path, language: str, notify: Notify, progress: Progress) -> list[Sentence]:
    document = open_document(path, notify, progress, align=False, language=language)
    return _with_words(document.sentences, language, notify, progress)


def _open_entry(entry: Entry, language: str, notify: Notify, progress: Progress) -> list[Sentence]:
    source = open_recording(entry.audio, notify, progress, align=False, text=entry.text)
    is_other = entry.text and entry.text.split() != source.transcript.text.split()
    if is_other and needs_alignment(source):
        source = replace(source, transcript=parse_transcript(entry.text))  # the corpus's counts
    source = replace(source, text=entry.text)
    return _with_words([Sentence(source)], language, notify, progress)


def _with_words(
    sentences: Sequence[Sentence], language: str, notify: Notify, progress: Progress
) -> list[Sentence]:
    """Find the words of each whole, unedited recording that has a transcript but no such tier."""
    return [
        replace(each, source=_worded(each.source, language, notify, progress))
        if isinstance(each.source, RecordedSource) and not each.edits
        else each
        for each in sentences
    ]


def _worded(
    source: RecordedSource, language: str, notify: Notify, progress: Progress
) -> RecordedSource:
    source, labels = replace(source, language=source.language or language), source.speech.labels
    if needs_alignment(source):
        return align_on_opening(source, language, notify, progress)
    if source.text and not labels.word_tiers:  # it has only phones, as in a Festvox corpus
        entry = Entry(source.path.stem, source.path, source.text)
        spoken = language_at(entry.audio, load_language(language))
        if words := analyse_recording(entry, spoken).labels.words:
            labels = with_words_over_phones(labels, words)
            if not labels.word_tiers:  # their tier's name does not say that they are phones
                labels = Labels(labels.span, (words, *labels.tiers)).within(labels.span)
            return replace(source, speech=Speech(source.speech.acoustics, labels))
    return source
