"""Voices on disk: finding, loading and saving them. docs/formats.md describes the folder."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import platformdirs

from engine.analysis.cepstra import COEFFICIENTS
from engine.formats.audio import RATES
from engine.formats.files import checked, explained, read_versioned, write_versioned
from engine.speech.errors import EntonaError, shorten
from engine.text.habits import Habits
from engine.text.language import load_language
from engine.voice.contexts import CONTEXT, FURTHEST
from engine.voice.voice import UNIT, Recording, Voice, inside
from resources import VOICES

DEFAULT_VOICE = "john"
MANIFEST = "voice.json"
VERSION = 1
_ARRAYS = ("units", "contexts", "cepstra", "marks")


def user_voices() -> Path:
    return platformdirs.user_data_path("entona", appauthor=False) / "voices"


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
        voice = Voice(
            folder,
            folder.name,
            str(manifest["description"]),
            language,
            int(manifest["rate"]),
            tuple(
                Recording(str(file), str(text), str(domain), float(gain), int(marks))
                for file, text, domain, gain, marks in manifest["recordings"]
            ),
            Habits.from_json(manifest["habits"], language),
            *(_array(inside(folder, f"{name}.npy")) for name in _ARRAYS),
        )
        _check(voice)
    return voice


def _array(path: Path) -> Any:
    with explained(path, "read"):
        return np.asarray(np.load(path, mmap_mode="r", allow_pickle=False))


def _check(voice: Voice) -> None:
    units, contexts = voice.units, voice.contexts
    if units.dtype != UNIT or contexts.dtype != CONTEXT or voice.rate not in RATES:
        raise ValueError("its index has the wrong layout")
    sizes = contexts.shape == units.shape and voice.cepstra.shape == (len(units), COEFFICIENTS)
    phones = max(contexts[name].max() for name in ("phone", "near", "far", "beyond"))
    if not (
        sizes
        and phones < len(voice.language.phones.symbols)
        and max(contexts["to_end"].max(), contexts["from_start"].max()) <= FURTHEST
        and units["recording"].max() < len(voice.recordings)
        and (units["end"] - units["start"]).max() < 60 * voice.rate
    ):
        raise ValueError("its index does not agree with itself")


def save_index(voice: Voice) -> None:
    """Writes all but the audio and the labels."""
    for name in _ARRAYS:
        np.save(voice.folder / f"{name}.npy", getattr(voice, name), allow_pickle=False)
    manifest = {
        "description": voice.description,
        "language": voice.language.code,
        "rate": voice.rate,
        "phones": voice.language.phones.symbols,
        "habits": voice.habits.as_json(),
        "recordings": [list(recording) for recording in voice.recordings],
    }
    write_versioned(voice.folder / MANIFEST, "voice", VERSION, manifest)
