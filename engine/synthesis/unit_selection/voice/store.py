"""Voices on disk: finding, loading and saving them. See docs/reference/stored-files.md."""

import hashlib
import shutil
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np
import platformdirs
from msgspec import Struct
from numpy.lib.format import open_memmap

from engine.formats.audio import RATES
from engine.formats.beside import paths_beside
from engine.formats.cache import stamp
from engine.formats.files import (
    explain_damage,
    explain_os_errors,
    replacing,
)
from engine.formats.inputs import note_inputs
from engine.formats.json_files import JsonFormat
from engine.formats.resources import VOICES
from engine.speech.errors import EntonaError, Message, shorten
from engine.synthesis.unit_selection.voice.contexts import CONTEXT, FURTHEST
from engine.synthesis.unit_selection.voice.models.bundle import Models
from engine.synthesis.unit_selection.voice.sounds import inside
from engine.synthesis.unit_selection.voice.spectra import SHAPE
from engine.synthesis.unit_selection.voice.upgrade import (
    cached_models,
    upgraded_cepstra,
    upgraded_contexts,
)
from engine.synthesis.unit_selection.voice.voice import UNIT, Recording, UnitVoice, train_models
from engine.text.language import load_language
from engine.text.preferences import PronunciationPreferences

DEFAULT_VOICE = "john"
MANIFEST = "voice.json"
VERSION = 2
_ARRAYS = ("units", "contexts", "cepstra", "marks")
_MODELS = "models"
_MOST_GAIN = 200  # dB
_MOST_FRAMES = 2.0**32
_BUNDLED = VOICES.resolve()

RecordingRow = tuple[str, str, str, float, int]


class Manifest(Struct, kw_only=True):
    """What voice.json holds."""

    version: int = VERSION
    description: str
    language: str
    rate: int
    phones: tuple[str, ...]
    index: str = "."
    habits: Any  # read by `PronunciationPreferences`
    recordings: tuple[RecordingRow, ...]
    retired: tuple[RecordingRow, ...] = ()


_FORMAT = JsonFormat("voice", VERSION, Manifest)


def user_voices() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "voices"


def is_bundled(path: Path) -> bool:
    """Whether it is part of a voice that came with Entona, which is never written."""
    return path.is_relative_to(_BUNDLED)


def own_folder(voice: UnitVoice) -> Path:
    """Return the folder for the user's changes to a voice: its own, unless it is bundled."""
    bundled = is_bundled(voice.folder)
    return user_voices().with_name("bundled-voices") / voice.name if bundled else voice.folder


def installed_voices() -> dict[str, Path]:
    """Return the voices' folders by name: the bundled voice, then the user's own."""
    voices: dict[str, Path] = {}
    for folder in (VOICES, user_voices()):
        for manifest in sorted(folder.glob(f"[!.]*/{MANIFEST}")):
            voices.setdefault(manifest.parent.name, manifest.parent)
    return voices


def load_voice(voice: str | Path = DEFAULT_VOICE) -> UnitVoice:
    """Load the installed voice of this name, or the voice in this folder."""
    installed = installed_voices()
    folder = installed.get(voice, Path(voice)) if isinstance(voice, str) else voice
    with explain_os_errors(folder, "read"):
        if not (folder / MANIFEST).is_file():
            raise EntonaError(
                "There is no voice “{voice}”; give a voice's folder or one of: {installed}.",
                voice=shorten(str(voice), 200),
                installed=", ".join(installed),
            )
        note_inputs(VoiceFiles(folder.absolute()))
        seen = stamp(folder / MANIFEST)
        try:
            return _load(folder.resolve(), seen)
        except EntonaError:
            if seen == stamp(folder / MANIFEST):
                raise
    return load_voice(folder)  # it was rebuilt meanwhile


@lru_cache(8)
def _load(folder: Path, _stamp: str) -> UnitVoice:
    return read_voice(folder)


def read_manifest(folder: Path) -> Manifest:
    return _FORMAT.read(inside(folder, MANIFEST))


def read_voice(folder: Path) -> UnitVoice:
    """Read and validate a voice from disk, bypassing the cache of loaded voices."""
    manifest = read_manifest(folder)
    with explain_damage(folder):
        language = load_language(manifest.language)
        if manifest.phones != language.phones.symbols[: len(manifest.phones)]:
            raise ValueError(Message("its phones are not those of its language"))
        rate, index = manifest.rate, manifest.index
        recordings = tuple(Recording(*row) for row in manifest.recordings)
        retired = tuple(Recording(*row) for row in manifest.retired)
        units, contexts, cepstra, marks = (_array(folder, f"{index}/{name}") for name in _ARRAYS)
        if is_old := manifest.version == 1:
            contexts, cepstra = upgraded_contexts(contexts), upgraded_cepstra(cepstra)
        _check(units, contexts, cepstra, rate, len(manifest.phones))
        _check_recordings(recordings + retired, units, marks)
        models = (
            cached_models(
                folder / MANIFEST, lambda: train_models(units, contexts, cepstra, rate, language)
            )
            if is_old
            else Models.read(lambda name: _array(folder, f"{index}/{_MODELS}/{name}"))
        )
        if not models.is_valid(len(units)):
            raise ValueError(Message("its models do not agree with its index"))
        preferences = PronunciationPreferences.from_json(manifest.habits, language)
        about = folder, folder.name, manifest.description, language, rate, recordings, preferences
        return UnitVoice(*about, units, contexts, cepstra, marks, models, retired)


def _array(folder: Path, name: str) -> Any:
    with explain_os_errors(path := inside(folder, f"{name}.npy"), "read"):
        try:
            return np.asarray(open_memmap(path, "r"))
        except (SyntaxError, TokenError) as error:  # numpy reads the header as Python
            raise ValueError(Message("{name} is not an array", name=path.name)) from error


def _check(units: Any, contexts: Any, cepstra: Any, rate: int, phones: int) -> None:
    layout = units.dtype, contexts.dtype, cepstra.dtype
    if layout != (UNIT, CONTEXT, np.int8) or rate not in RATES:
        raise ValueError(Message("its index has the wrong layout"))
    if not (
        contexts.shape == units.shape
        and cepstra.shape == (len(units), *SHAPE)
        and max(contexts[name].max() for name in ("phone", "near", "far", "beyond")) < phones
        and max(contexts["to_end"].max(), contexts["from_start"].max()) <= FURTHEST
        and (units["end"] - units["start"]).max() < 60 * rate
    ):
        raise ValueError(Message("its index does not agree with itself"))


def _check_recordings(recordings: tuple[Recording, ...], units: Any, marks: Any) -> None:
    numbers = units["recording"]
    if not (
        marks.shape == (sum(recording.mark_count for recording in recordings),)
        and marks.dtype == np.float32
        and _are_within(marks, _MOST_FRAMES)
        and all(abs(recording.gain) < _MOST_GAIN for recording in recordings)
        and (numbers[0], numbers[-1]) == (0, len(recordings) - 1)
        and (np.diff(numbers) <= 1).all()
    ):
        raise ValueError(Message("its index does not agree with its recordings"))


def _are_within(values: Any, most: float) -> bool:
    """Return whether all values lie between −`most` and `most`, which NaN does not."""
    with np.errstate(invalid="ignore"):
        return bool(-most < values.min(initial=0) and values.max(initial=0) < most)


def index_files(folder: Path) -> list[Path]:
    """List the array files of the voice that is in a folder now."""
    index = _FORMAT.read(folder / MANIFEST).index
    return [*inside(folder, index).glob("*.npy"), *inside(folder, index).glob(f"{_MODELS}/*.npy")]


@dataclass(frozen=True)
class VoiceFiles:
    """The manifest, index, recordings and labels of the voice in a folder, listed on demand."""

    folder: Path

    def __iter__(self) -> Iterator[Path]:
        yield self.folder / MANIFEST
        with suppress(EntonaError):
            manifest = _FORMAT.read(self.folder / MANIFEST)
            yield from index_files(self.folder)
            for file, *_ in manifest.recordings + manifest.retired:
                yield from (self.folder / file, *paths_beside(self.folder / file, ".TextGrid"))


def save_index(voice: UnitVoice, folder: Path) -> None:
    """Write a voice's manifest and its arrays, whose folder is named by a hash of their content."""
    arrays = {name: getattr(voice, name) for name in _ARRAYS}
    arrays |= {f"{_MODELS}/{name}": array for name, array in voice.models.arrays().items()}
    content = hashlib.blake2b(digest_size=8)
    for array in arrays.values():
        content.update(array.tobytes())
    index = f"index-{content.hexdigest()}"
    for name, array in arrays.items():
        with replacing(folder / index / f"{name}.npy") as path, path.open("wb") as file:
            np.save(file, array, allow_pickle=False)
    manifest = Manifest(
        description=voice.description,
        language=voice.language.code,
        rate=voice.rate,
        phones=voice.language.phones.symbols,
        index=index,
        habits=voice.preferences.as_json(),
        recordings=voice.recordings,
        retired=voice.retired,
    )
    _FORMAT.write(folder / MANIFEST, manifest)


def remove_old_indexes(folder: Path) -> None:
    """Delete superseded arrays. Those that a loaded voice keeps locked are deleted next time."""
    current = _FORMAT.read(folder / MANIFEST).index
    for path in folder.glob("index-" + 16 * "[0-9a-f]"):
        if path.name != current:
            shutil.rmtree(path, ignore_errors=True)
    for name in _ARRAYS:  # of version 1
        with suppress(OSError):
            (folder / f"{name}.npy").unlink()
