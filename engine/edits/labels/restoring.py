"""Listing the times at which label files were rewritten, and going back to before one of them."""

import os
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from engine.formats.audio import has_audio_content
from engine.formats.beside import places_of
from engine.formats.files import explain_os_errors, read_bytes
from engine.formats.labels.alignment_file import SUFFIX as ALIGNMENT_SUFFIX
from engine.formats.labels.sidecars import LABEL_SUFFIXES, MARK_SUFFIXES, read_sidecars
from engine.formats.versions import (
    Version,
    files_with_versions,
    restore,
    versions_before,
    versions_of,
)
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Labels

_SAME_REWRITE = timedelta(seconds=30)  # between two files of one command


class Rewrite(NamedTuple):
    """The files that one user rewrote together for one reason, each as it was before."""

    versions: tuple[Version, ...]

    @property
    def time(self) -> datetime:
        return self.versions[0].replaced.astimezone()

    @property
    def user(self) -> str:
        return self.versions[0].user

    @property
    def reason(self) -> str:
        return self.versions[0].reason


def rewritten_files(path: Path) -> list[Path]:
    """Return the files that have versions: in a folder, of a recording, or the file itself."""
    if path.is_dir():
        folders = (Path(folder) for folder, _, _ in os.walk(path) if _is_visible(folder, path))
        files = (file for folder in folders for file in files_with_versions(folder))
        return sorted(file for file in files if not file.name.endswith(ALIGNMENT_SUFFIX))
    return label_files_with_versions(path) if has_audio_content(path) else [path]


def label_files_with_versions(named: Path) -> list[Path]:
    """Return the label and pitch mark files of this name that have versions, even damaged ones."""
    suffixes = *LABEL_SUFFIXES, *MARK_SUFFIXES
    return [
        file
        for place in places_of(named)
        for file in files_with_versions(place.parent, place.stem)
        if file.suffix.lower() in suffixes
    ]


def rewrites_of(files: Iterable[Path]) -> list[Rewrite]:
    """Return the times at which any of the files was rewritten, the earliest first."""
    groups: list[dict[Path, Version]] = []
    last: Version | None = None
    for each in sorted((v for file in files for v in versions_of(file)), key=lambda v: v.replaced):
        is_same = last and (last.user, last.reason) == (each.user, each.reason)
        is_soon = last and each.replaced - last.replaced < _SAME_REWRITE
        if not (is_same and is_soon) or each.path in groups[-1]:
            groups.append({})
        groups[-1][each.path] = last = each
    return [Rewrite(tuple(group.values())) for group in groups]


def labels_before(files: Sequence[Path], rewrite: Rewrite, audio: Path) -> Labels:
    """Return the tiers that one recording's files held before a rewrite, and change nothing."""
    earlier = {each.path: each.content() for each in versions_before(files, rewrite.time)}
    with TemporaryDirectory() as folder:
        files = [file for file in files if file in earlier or file.exists()]
        copies = [Path(folder, file.name) for file in files]
        for file, copy in zip(files, copies, strict=True):
            with explain_os_errors(copy, "write"):
                copy.write_bytes(earlier[file] if file in earlier else read_bytes(file))
        return read_sidecars(copies, audio, ignore).tiers


def restore_before(files: Sequence[Path], rewrite: Rewrite) -> list[Path]:
    """Give one recording's files the bytes that they had before a rewrite. Return those files."""
    versions = versions_before(files, rewrite.time)
    # Without their confidences, the aligner's labels would come back as a person's.
    alignments = {version.path.with_suffix(ALIGNMENT_SUFFIX) for version in versions}
    restore(versions + versions_before(alignments, rewrite.time))
    return [version.path for version in versions]


def restore_numbered(path: Path, number: int) -> list[Path]:
    """Go back to before the rewrite with this number, counted from 1, or from −1 for the latest.

    In a folder, only the files of that rewrite go back.
    """
    rewrites = rewrites_of(files := rewritten_files(path))
    if not rewrites:
        raise EntonaError(
            "Entona has not rewritten {path}, so it has no earlier version.", path=path
        )
    if not 0 < abs(number) <= len(rewrites):
        raise EntonaError(
            "{path} has no version {number}; choose from 1 to {count}.",
            path=path,
            number=number,
            count=len(rewrites),
        )
    chosen = rewrites[number - (number > 0)]
    return restore_before([v.path for v in chosen.versions] if path.is_dir() else files, chosen)


def _is_visible(folder: str, root: Path) -> bool:
    return not any(part.startswith(".") for part in Path(folder).relative_to(root).parts)
