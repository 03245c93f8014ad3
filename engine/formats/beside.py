"""Finding the files that have a recording's name, beside it or in Festvox's label folders."""

# pathlib takes several times as long, and this is asked for every file of a corpus.
# ruff: noqa: PTH116, PTH113, PTH120, PTH208

import os
import time
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

AUDIO_FOLDERS = ("wav", "wavs", "wave", "audio", "flac", "clips", "recordings")
LABEL_FOLDERS = ("lab", "labels", "textgrid", "textgrids", "pm", "txt")
_CLOCK_TICK = 2.0  # seconds, on the disks that keep the coarsest times
_REUSE_FACTOR = 20  # a listing is reused for this many times as long as it took to make
_MOST_FOLDERS = 64
_SMALL = 50  # names; such a folder is listed whenever it may have changed
_MIXED_CASE = {
    ".textgrid": ".TextGrid",
    ".pointprocess": ".PointProcess",
    ".pitchtier": ".PitchTier",
}


class _Listing(NamedTuple):
    """The suffixes of each file stem in a folder, and what tells whether that is still current."""

    suffixes: dict[str, list[str]]
    changed: int
    is_settled: bool
    stands_until: float


_listings: dict[str, _Listing] = {}


def paths_beside(path: Path, *suffixes: str) -> list[Path]:
    """Return the files with the stem of `path` and one of these suffixes, in any letter case."""
    listing, is_exact = _listing(os.path.dirname(path) or ".")
    listed = listing.get(path.stem, [])
    found = []
    for suffix in map(str.lower, suffixes):
        spellings = [each for each in listed if each.lower() == suffix]
        if not is_exact:
            spellings += [_MIXED_CASE.get(suffix, suffix), suffix, suffix.upper()]
        stem = str(path).removesuffix(path.suffix) if spellings else ""
        files = (each for each in dict.fromkeys(spellings) if os.path.isfile(stem + each))
        if spelling := next(files, None):
            found.append(Path(stem + spelling))
    return found


def places_of(audio: Path) -> list[Path]:
    """Return the audio's path, and its counterparts in Festvox's label folders beside wav/."""
    return [audio, *_counterparts(audio, AUDIO_FOLDERS, LABEL_FOLDERS)]


def audio_places_of(labels: Path) -> list[Path]:
    """Return a label file's path, and its counterparts in the audio folders beside lab/."""
    return [labels, *_counterparts(labels, LABEL_FOLDERS, AUDIO_FOLDERS)]


def _counterparts(path: Path, own: tuple[str, ...], others: tuple[str, ...]) -> list[Path]:
    """If a file's folder has one of the names `own`, return its name in the `others` beside it."""
    if path.parent.name.lower() not in own:
        return []
    root = path.parent.parent
    try:
        folders = _folders_in(root, others, root.stat().st_mtime_ns, root.stat().st_nlink)
    except OSError:
        return []
    return [folder / path.name for folder in folders]


@lru_cache(64)
def _folders_in(root: Path, names: tuple[str, ...], *_changed: int) -> list[Path]:
    return sorted(path for path in root.iterdir() if path.name.lower() in names)


def _listing(folder: str) -> tuple[dict[str, list[str]], bool]:
    """Return the suffixes of each stem in a folder, and whether that is sure to be up to date.

    Listings are cached even while files are being written to the folder. Otherwise a folder of n
    recordings would be listed n times.
    """
    try:
        status, known = os.stat(folder), _listings.get(folder)
        changed = hash((status.st_ino, status.st_mtime_ns))
        if not known or not (
            (known.is_settled and known.changed == changed) or time.monotonic() < known.stands_until
        ):
            if len(_listings) >= _MOST_FOLDERS:
                _listings.clear()
            known = _listings[folder] = _list(folder, changed, status.st_mtime)
    except OSError:
        return {}, False
    return known.suffixes, known.is_settled and known.changed == changed


def _list(folder: str, changed: int, modified: float) -> _Listing:
    began, is_settled = time.monotonic(), abs(time.time() - modified) > _CLOCK_TICK
    suffixes: dict[str, list[str]] = {}
    for name in sorted(os.listdir(folder)):
        stem, dot, suffix = name.rpartition(".")
        suffixes.setdefault(stem, []).append(dot + suffix)
    rest = _REUSE_FACTOR * (time.monotonic() - began) if len(suffixes) > _SMALL else 0
    return _Listing(suffixes, changed, is_settled, time.monotonic() + rest)
