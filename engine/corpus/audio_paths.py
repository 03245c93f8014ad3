"""The recordings that a list of files and folders stands for."""

from collections.abc import Sequence
from pathlib import Path

from engine.formats.audio import SUFFIXES
from engine.formats.files import explained
from engine.speech.errors import EntonaError


def recordings_in(paths: Sequence[Path]) -> list[Path]:
    """Each recording once, with a folder standing for the audio files directly in it."""
    found: dict[Path, Path] = {}
    for path in paths:
        with explained(path, "read"):
            files = sorted(filter(_is_audio, path.iterdir())) if path.is_dir() else [path]
        if not files:
            raise EntonaError(f"The folder {path} has no audio files; name them, or their folder.")
        for file in files:
            found.setdefault(file.parent.resolve() / file.name, file)
    return list(found.values())


def _is_audio(path: Path) -> bool:
    return path.suffix.lower() in SUFFIXES and not path.name.startswith(".")
