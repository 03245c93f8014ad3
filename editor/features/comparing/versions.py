"""The other versions with which recordings are compared."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from editor.state.corpus import Corpus, File
from editor.ui.translation import tr
from engine.corpus.comparison.agreement import Agreement
from engine.corpus.comparison.file_pairs import (
    label_files_in,
    pair_names,
    read_labels,
    recording_name,
)
from engine.corpus.comparison.files import compare_by_name
from engine.corpus.comparison.labels import Comparison
from engine.formats.labels.annotations import rate_of
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.speech.tiers import Labels, Span


class OtherVersion(NamedTuple):
    """A title for another version of a recording's labels, and a function that gives them."""

    title: str
    labels: Callable[[], Labels]


class OtherFolder(NamedTuple):
    """A folder's version of each recording of a corpus, by the path of the audio.

    `comparisons` has those of the recordings that have labels, as they were last seen.
    """

    corpus: Corpus
    files: dict[Path, File]
    versions: dict[Path, OtherVersion]
    comparisons: dict[Path, Comparison]


def read_other_folder(
    corpus: Corpus, folder: Path, notify: Notify, progress: Progress
) -> OtherFolder:
    """Pair a folder's label files with a corpus's recordings, and compare them all."""
    if folder.resolve() == corpus.folder:
        raise EntonaError(tr("That is the corpus itself; choose the folder of the other labels."))
    files = {file.entry.audio: file for file in corpus.files.values() if file.has_audio}
    audio = {recording_name(file.entry.name): path for path, file in files.items()}
    found = label_files_in(folder, without=corpus.folder)
    theirs = {name: found[other] for name, other in pair_names(audio, found).items()}
    if not theirs:
        raise EntonaError(
            tr("No label file in {folder} is named after a recording of the corpus.", folder=folder)
        )
    mine = label_files_in(corpus.folder, without=folder)
    report = compare_by_name({n: mine[n] for n in theirs if n in mine}, theirs, ignore, progress)
    if lacking := [name for name in audio if name not in theirs]:
        notify(tr("{folder} has no labels for: {names}", folder=folder.name, names=_few(lacking)))
    if report.failures:
        error = next(iter(report.failures.values()))
        notify(tr("Not compared: {names}. {error}", names=_few([*report.failures]), error=error))
    versions = {
        audio[name]: OtherVersion(
            paths[0].relative_to(folder.parent).as_posix(),
            cache(partial(_read, paths, audio[name], notify)),
        )
        for name, paths in theirs.items()
        if name not in report.failures
    }
    comparisons = {audio[file.name]: file.comparison for file in report.files}
    return OtherFolder(corpus, files, versions, comparisons)


def pooled_by_tier(comparisons: Iterable[Comparison]) -> dict[str, Agreement]:
    found = defaultdict(list)
    for comparison in comparisons:
        for each in comparison.tiers:
            found[each.name].append(each.agreement)
    return {name: Agreement.pooled(parts) for name, parts in found.items()}


def _read(paths: Sequence[Path], audio: Path, notify: Notify) -> Labels:
    try:
        return read_labels(paths, notify, rate_of(audio))
    except EntonaError as error:  # a walk through the corpus goes on past this file
        notify(error.message)
        return Labels(Span(0, 0), ())


def _few(names: Sequence[str]) -> str:
    return ", ".join(names[:3]) + f" (+{len(names) - 3})" * (len(names) > 3)
