"""Expanding a list of files and folders into the paths of recordings."""

from collections.abc import Sequence
from pathlib import Path

from engine.formats.audio import is_audio_file, suffix_rank
from engine.formats.files import explain_os_errors
from engine.speech.errors import EntonaError, Notify, SkippedNotice, warn


def recordings_in(paths: Sequence[Path], notify: Notify = warn) -> list[Path]:
    """List each recording once. A folder stands for the audio and video files directly in it.

    A file counts by its suffix even if it is unreadable, so that opening it reports the cause.
    """
    found: dict[Path, Path] = {}
    for path in paths:
        with explain_os_errors(path, "read"):
            files = _recordings_in_folder(path, notify) if path.is_dir() else [path]
        if not files:
            raise EntonaError(
                "The folder {path} has no audio files; name them, or their folder.", path=path
            )
        for file in files:
            found.setdefault(file.parent.resolve() / file.name, file)
    return list(found.values())


def _recordings_in_folder(folder: Path, notify: Notify) -> list[Path]:
    """List one recording per name, as a video and its extracted WAV would share label files."""
    files = filter(is_audio_file, (f for f in folder.iterdir() if not f.name.startswith(".")))
    by_name: dict[str, Path] = {}
    for file in sorted(files, key=lambda file: (suffix_rank(file.suffix), file)):
        if (first := by_name.setdefault(file.stem, file)) != file:
            notify(
                SkippedNotice(
                    "Skipped {file}: {name} has the same name.", file=file, name=first.name
                )
            )
    return sorted(by_name.values())
