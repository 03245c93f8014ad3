"""Expanding a list of files, folders and corpora into recordings."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from engine.corpus.layouts.discovery import survey
from engine.corpus.layouts.recordings import Recordings
from engine.formats.audio import is_audio_file, suffix_rank
from engine.formats.files import explain_os_errors
from engine.formats.labels.sidecars import transcript_beside
from engine.speech.errors import EntonaError, Notify, SkippedNotice, warn
from engine.speech.transcript import Transcript, Turn


class FoundRecording(NamedTuple):
    """A recording. One that was found in a corpus has its `subfolder` there, and its `text`."""

    audio: Path
    subfolder: Path = Path()
    text: str = ""

    def transcript(self, notify: Notify) -> Transcript:
        """Return the transcript beside the recording, or else the text in its corpus's table."""
        beside = transcript_beside(self.audio, notify)
        return Transcript((Turn(self.text),)) if self.text and not beside else beside


def recordings_in(paths: Sequence[Path], notify: Notify = warn) -> list[FoundRecording]:
    """List each recording once.

    A folder stands for the audio and video files directly in it, or else is read as a corpus.
    A file counts by its suffix even if it is unreadable, so that opening it reports the cause.
    """
    found: dict[Path, FoundRecording] = {}
    for path in paths:
        with explain_os_errors(path, "read"):
            files = _recordings_in_folder(path, notify) if path.is_dir() else [path]
        recordings = list(map(FoundRecording, files)) or _recordings_in_corpus(path, notify)
        if not recordings:
            raise EntonaError(
                "The folder {path} has no audio files; name them, or their folder.", path=path
            )
        for each in recordings:
            found.setdefault(each.audio.parent.resolve() / each.audio.name, each)
    return list(found.values())


def _recordings_in_corpus(folder: Path, notify: Notify) -> list[FoundRecording]:
    recordings = Recordings(folder)
    texts = {entry.name: entry.text for entry in survey(folder, notify, recordings)[0]}
    return [
        FoundRecording(audio, Path(name).parent, texts.get(name, ""))
        for name, audio in recordings.audio.items()
    ]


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
