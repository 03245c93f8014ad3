"""Units that the user never wants to hear from a voice."""

from collections.abc import Iterable
from functools import lru_cache
from pathlib import Path

import numpy as np

from engine.formats.cache import stamp
from engine.formats.files import checked, read_versioned, write_versioned
from engine.speech.arrays import Ints
from engine.voice.store import own_folder
from engine.voice.voice import Unit, Voice

VERSION = 1
_FILE = "bans.json"


def voice_bans(voice: Voice) -> frozenset[Unit]:
    path = own_folder(voice) / _FILE
    return _read(path, stamp(path)) if path.is_file() else frozenset()


def save_bans(voice: Voice, bans: Iterable[Unit]) -> None:
    units = [list(unit) for unit in sorted({unit[:3] for unit in bans})]
    write_versioned(own_folder(voice) / _FILE, "bans", VERSION, {"units": units})
    _read.cache_clear()  # a disk's clock may be too coarse to tell two saves apart


def banned_rows(voice: Voice, more: Iterable[Unit] = ()) -> Ints:
    return np.concatenate([_rows(voice, voice_bans(voice)), _rows(voice, frozenset(more))])


@lru_cache(8)
def _rows(voice: Voice, units: frozenset[Unit]) -> Ints:
    return np.array([voice.row_of(u) for u in units if voice.has_recording(u.recording)], int)


@lru_cache(8)
def _read(path: Path, _stamp: str) -> frozenset[Unit]:
    rows = read_versioned(path, "bans", VERSION)
    with checked(path):
        return frozenset(Unit(str(name), int(a), int(b)) for name, a, b in rows["units"])
