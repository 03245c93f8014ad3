"""Units that the user never wants to hear from a voice."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Whole
from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.voice.own_files import SettingsFile
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice


class StoredBans(Struct):
    units: list[tuple[str, Whole, Whole]]  # recording, start and end


_FILE = SettingsFile(
    JsonFormat("bans", 1, StoredBans),
    frozenset[Unit](),
    lambda stored: frozenset(Unit(*row) for row in stored.units),
)


def voice_bans(voice: UnitVoice) -> frozenset[Unit]:
    return _FILE.read(voice)


def save_bans(voice: UnitVoice, bans: Iterable[Unit]) -> None:
    _FILE.write(voice, StoredBans(sorted({unit[:3] for unit in bans})))


def banned_rows(voice: UnitVoice, more: Iterable[Unit] = ()) -> Ints:
    return np.concatenate([_rows(voice, voice_bans(voice)), _rows(voice, frozenset(more))])


@lru_cache(8)
def _rows(voice: UnitVoice, units: frozenset[Unit]) -> Ints:
    return np.array([voice.row_of(u) for u in units if voice.has_recording(u.recording)], int)
