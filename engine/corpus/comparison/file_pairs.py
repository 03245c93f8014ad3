"""Finding the label files of a folder, pairing them with another folder's, and reading them."""

import posixpath
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from engine.corpus.layouts.recordings import Recordings
from engine.formats.beside import AUDIO_FOLDERS, LABEL_FOLDERS
from engine.formats.labels.annotations import identify, read_annotation
from engine.formats.labels.content import kind_of
from engine.formats.labels.label_sources import LabelSource, with_missing_tiers, with_phones_named
from engine.formats.labels.sidecars import ALL_TIERS_SUFFIXES, ANY_LABEL_SUFFIXES, LABEL_SUFFIXES
from engine.speech.cancelling import check_cancelled
from engine.speech.errors import EntonaError, Message, Notify, ignore
from engine.speech.tiers import Labels, Span

_LAYOUT_FOLDERS = (*AUDIO_FOLDERS, *LABEL_FOLDERS)
_GENERAL = (".txt", ".json", ".tsv")  # most such files hold no labels


def label_files_in(folder: Path, *, without: Path | None = None) -> dict[str, list[Path]]:
    """Map each recording's name, which is its path inside `folder`, to the files of its labels.

    `without` is the folder that this one is compared with, which may lie inside it.
    """
    inner = ""
    if without and folder.resolve() in without.resolve().parents:
        inner = without.resolve().relative_to(folder.resolve()).as_posix() + "/"
    groups = defaultdict(list)
    for file in Recordings(folder).others:
        stem, suffix = posixpath.splitext(file)
        if suffix.lower() in ANY_LABEL_SUFFIXES and not (inner and file.startswith(inner)):
            groups[recording_name(stem)].append(folder / file)
    return {name: chosen for name, paths in groups.items() if (chosen := _preferred(paths))}


def recording_name(stem: str) -> str:
    """Return a file's path without the folders, such as wav/ and lab/, that only sort by kind."""
    *folders, name = stem.split("/")
    return "/".join([*(each for each in folders if each.lower() not in _LAYOUT_FOLDERS), name])


def pair_names(a: Collection[str], b: Collection[str]) -> dict[str, str]:
    """Pair equal names, and then those that differ only in case or in the folders before them.

    A name that could have two partners gets none.
    """
    pairs = {name: name for name in a if name in b}
    left, right = ([name for name in each if name not in pairs] for each in (a, b))
    links = {*_ending_in(left, right), *((x, y) for y, x in _ending_in(right, left))}
    in_a, in_b = Counter(x for x, _ in links), Counter(y for _, y in links)
    pairs |= {x: y for x, y in links if in_a[x] == in_b[y] == 1}
    return {name: pairs[name] for name in a if name in pairs}


def read_labels(paths: Sequence[Path], notify: Notify, rate: int | None = None) -> Labels:
    """Read the tiers of one recording's files. `rate` is for the formats that count samples."""
    files = [_read(paths[0], notify, rate)]
    if files[0].holds_any_tiers:
        files = with_missing_tiers(files[0], list(_readable(paths[1:], notify, rate)))
    else:
        files += (_read(path, notify, rate) for path in paths[1:])
    parts = [file.labels for file in files]
    span = Span(min(p.span.start for p in parts), max(p.span.end for p in parts))
    return Labels(span, tuple(tier for part in parts for tier in part.tiers))


def _read(path: Path, notify: Notify, rate: int | None) -> LabelSource:
    annotation = read_annotation(path, notify, rate=rate)
    if not isinstance(annotation.content, Labels):
        raise EntonaError(
            "{path} holds {kind}; only labels with times can be compared.",
            path=path,
            kind=kind_of(annotation.content),
        )
    return LabelSource(path, annotation)


def _readable(paths: Sequence[Path], notify: Notify, rate: int | None) -> Iterator[LabelSource]:
    """Read the files that may add tiers to a TextGrid. One that cannot be read is a notice."""
    for path in paths:
        try:
            file = _read(path, notify, rate)
        except EntonaError as error:
            notify(Message("Skipped {name}. {error}", name=path.name, error=error))
        else:
            yield LabelSource(path, with_phones_named(file.annotation))


def _preferred(paths: list[Path]) -> list[Path]:
    """Choose a TextGrid or ELAN file and the one-tier files, or else one of timed text."""
    check_cancelled()
    paths = sorted(
        paths, key=lambda path: (ANY_LABEL_SUFFIXES.index(path.suffix.lower()), len(path.parts))
    )
    whole = [p for p in paths if p.suffix.lower() in ALL_TIERS_SUFFIXES]
    others = (p for p in paths if p not in whole and p.suffix.lower() in LABEL_SUFFIXES)
    parts = [*whole[:1], *filter(_may_hold_labels, others)]
    return parts or [p for p in paths if _may_hold_labels(p)][:1]


def _may_hold_labels(path: Path) -> bool:
    """Tell labels from a plain transcript. A damaged label file counts, so that it is reported."""
    suffix = path.suffix.lower()
    try:
        return suffix not in (".lab", *_GENERAL) or identify(path, ignore)[0] != "transcript"
    except EntonaError:
        return suffix not in _GENERAL


def _ending_in(names: list[str], endings: list[str]) -> list[tuple[str, str]]:
    """List each of `names` with each of `endings` that is its last parts, whatever their case."""
    by_parts = defaultdict(list)
    for ending in endings:
        by_parts[_parts(ending)].append(ending)
    return [
        (name, ending)
        for name, parts in zip(names, map(_parts, names), strict=True)
        for start in range(len(parts))
        for ending in by_parts.get(parts[start:], ())
    ]


def _parts(name: str) -> tuple[str, ...]:
    return tuple(unicodedata.normalize("NFC", name).casefold().split("/"))
