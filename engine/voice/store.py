"""Voices on disk: finding, loading and saving them. docs/stored-files.md describes the folder."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs

from engine.formats.audio import RATES
from engine.formats.files import checked, explained, read_versioned, write_versioned
from engine.speech.errors import EntonaError, shorten
from engine.text.habits import Habits
from engine.text.language import load_language
from engine.voice.contexts import CONTEXT, FURTHEST
from engine.voice.models.bundle import Models
from engine.voice.sounds import inside
from engine.voice.spectra import SHAPE
from engine.voice.upgrade import cached_models, upgraded_cepstra, upgraded_contexts
from engine.voice.voice import UNIT, Recording, Voice, train_models
from resources import VOICES

DEFAULT_VOICE = "john"
MANIFEST = "voice.json"
VERSION = 2
_ARRAYS = ("units", "contexts", "cepstra", "marks")
_MODELS = "models"
_BUNDLED = VOICES.resolve()


def user_voices() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "voices"


def own_folder(voice: Voice) -> Path:
    """Where the user's changes to a voice are kept: with it, unless it came with Entona."""
    bundled = voice.folder.parent == _BUNDLED
    return user_voices().with_name("bundled-voices") / voice.name if bundled else voice.folder


def installed_voices() -> dict[str, Path]:
    """By name: the bundled voice, then the user's own."""
    voices: dict[str, Path] = {}
    for folder in (VOICES, user_voices()):
        for manifest in sorted(folder.glob(f"[!.]*/{MANIFEST}")):
            voices.setdefault(manifest.parent.name, manifest.parent)
    return voices


def load_voice(voice: str | Path = DEFAULT_VOICE) -> Voice:
    """The installed voice of this name, or the voice in this folder."""
    installed = installed_voices()
    folder = installed.get(voice, Path(voice)) if isinstance(voice, str) else voice
    with explained(folder, "read"):
        if not (folder / MANIFEST).is_file():
            raise EntonaError(
                f"There is no voice “{shorten(str(voice), 200)}”; "
                f"give a voice's folder or one of: {', '.join(installed)}."
            )
        return _load(folder.resolve(), (folder / MANIFEST).stat().st_mtime_ns)


@lru_cache(8)
def _load(folder: Path, _modified: int) -> Voice:
    manifest = read_versioned(inside(folder, MANIFEST), "voice", VERSION)
    with checked(folder):
        language = load_language(manifest["language"])
        if tuple(manifest["phones"]) != language.phones.symbols[: len(manifest["phones"])]:
            raise ValueError("its phones are not those of its language")
        rate = int(manifest["rate"])
        recordings = tuple(
            Recording(str(file), str(text), str(domain), float(gain), int(marks))
            for file, text, domain, gain, marks in manifest["recordings"]
        )
        units, contexts, cepstra, marks = (_array(folder, name) for name in _ARRAYS)
        if is_old := manifest["version"] == 1:
            contexts, cepstra = upgraded_contexts(contexts), upgraded_cepstra(cepstra)
        _check(units, contexts, cepstra, rate, len(manifest["phones"]), len(recordings))
        models = (
            cached_models(
                folder / MANIFEST, lambda: train_models(units, contexts, cepstra, rate, language)
            )
            if is_old
            else Models.read(lambda name: _array(folder, f"{_MODELS}/{name}"))
        )
        if not models.is_sound(len(units)):
            raise ValueError("its models do not agree with its index")
        habits = Habits.from_json(manifest["habits"], language)
        about = (
            folder,
            folder.name,
            str(manifest["description"]),
            language,
            rate,
            recordings,
            habits,
        )
        return Voice(*about, units, contexts, cepstra, marks, models)


def _array(folder: Path, name: str) -> Any:
    with explained(path := inside(folder, f"{name}.npy"), "read"):
        return np.asarray(np.load(path, mmap_mode="r", allow_pickle=False))


def _check(
    units: Any, contexts: Any, cepstra: Any, rate: int, phones: int, recordings: int
) -> None:
    if (units.dtype, contexts.dtype, cepstra.dtype) != (
        UNIT,
        CONTEXT,
        np.int8,
    ) or rate not in RATES:
        raise ValueError("its index has the wrong layout")
    if not (
        contexts.shape == units.shape
        and cepstra.shape == (len(units), *SHAPE)
        and max(contexts[name].max() for name in ("phone", "near", "far", "beyond")) < phones
        and max(contexts["to_end"].max(), contexts["from_start"].max()) <= FURTHEST
        and units["recording"].max() < recordings
        and (units["end"] - units["start"]).max() < 60 * rate
    ):
        raise ValueError("its index does not agree with itself")


def save_index(voice: Voice) -> None:
    """Writes all but the audio and the labels."""
    arrays = {name: getattr(voice, name) for name in _ARRAYS}
    arrays |= {f"{_MODELS}/{name}": array for name, array in voice.models.arrays().items()}
    (voice.folder / _MODELS).mkdir(exist_ok=True)
    for name, array in arrays.items():
        np.save(voice.folder / f"{name}.npy", array, allow_pickle=False)
    manifest = {
        "description": voice.description,
        "language": voice.language.code,
        "rate": voice.rate,
        "phones": voice.language.phones.symbols,
        "habits": voice.habits.as_json(),
        "recordings": [list(recording) for recording in voice.recordings],
    }
    write_versioned(voice.folder / MANIFEST, "voice", VERSION, manifest)
