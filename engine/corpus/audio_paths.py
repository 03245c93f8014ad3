"""The recordings that a list of files and folders stands for."""

from collections.abc import Sequence
from pathlib import Path

from engine.formats.audio import is_audio_file, suffix_rank
from engine.formats.files import explained
from engine.speech.errors import EntonaError


def recordings_in(paths: Sequence[Path]) -> list[Path]:
    """Each recording once, with a folder standing for the audio and video files directly in it.

    A file counts by its suffix even if it is unreadable, so that opening it reports the cause.
    """
    found: dict[Path, Path] = {}
    for path in paths:
        with explained(path, "read"):
            files = _recordings_in_folder(path) if path.is_dir() else [path]
        if not files:
            raise EntonaError(f"The folder {path} has no audio files; name them, or their folder.")
        for file in files:
            found.setdefault(file.parent.resolve() / file.name, file)
    return list(found.values())


def _recordings_in_folder(folder: Path) -> list[Path]:
    """By name, and with a WAV before a video of the same name, as the first gets the labels."""
    files = (file for file in folder.iterdir() if not file.name.startswith("."))
    return sorted(
        filter(is_audio_file, files), key=lambda file: (file.stem, suffix_rank(file.suffix), file)
    )
