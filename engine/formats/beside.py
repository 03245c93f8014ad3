"""Finding the files that have a recording's name and another suffix."""

# pathlib takes several times as long, and this is asked for every file of a corpus.
# ruff: noqa: PTH116, PTH113, PTH120, PTH208

import os
import time
from pathlib import Path
from typing import NamedTuple

_CLOCK_TICK = 2.0  # seconds, on the disks that keep the coarsest times
_REST = 20  # times as long as listing a folder took, before it is listed again
_MOST_FOLDERS = 64
_SMALL = 50  # names; such a folder is listed whenever it may have changed
_MIXED_CASE = {
    ".textgrid": ".TextGrid",
    ".pointprocess": ".PointProcess",
    ".pitchtier": ".PitchTier",
}


class _Listing(NamedTuple):
    """The suffixes of each name in a folder, as it was when it `changed` last."""

    suffixes: dict[str, list[str]]
    changed: int
    is_settled: bool
    stands_until: float


_listings: dict[str, _Listing] = {}


def paths_beside(path: Path, *suffixes: str) -> list[Path]:
    """The files of the same name that have these suffixes, in any mixture of cases."""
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


def _listing(folder: str) -> tuple[dict[str, list[str]], bool]:
    """Also whether it is sure to be up to date.

    Listings are kept, even while files are being written to the folder, or one of n recordings
    would be listed n times.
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
    rest = _REST * (time.monotonic() - began) if len(suffixes) > _SMALL else 0
    return _Listing(suffixes, changed, is_settled, time.monotonic() + rest)
