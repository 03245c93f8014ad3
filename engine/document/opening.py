"""Opening any file that Entona can edit."""

from collections.abc import Callable
from pathlib import Path

from engine.document.model import Document, Sentence
from engine.document.project import SUFFIX, load_project
from engine.document.sources import open_recording, type_text
from engine.formats.audio import SUFFIXES
from engine.formats.files import beside, read_text
from engine.speech.errors import EntonaError, Notify, Progress, ignore
from engine.text.transcribe import NothingToSayError
from engine.voice.store import DEFAULT_VOICE, load_voice

LABEL_SUFFIXES = (".textgrid", ".eaf", ".lab", ".phn", ".wrd", ".pointprocess", ".pm")


def open_document(
    path: Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    voice: str | Path = DEFAULT_VOICE,
    align: bool = True,
    language: str = "en",
    locate: Callable[[Path], Path] = Path,
) -> Document:
    """A project, a text file to be spoken by `voice`, a recording, or a recording's labels."""
    suffix = path.suffix.lower()
    if suffix == SUFFIX:
        return load_project(path, locate, progress)
    if suffix == ".txt":
        try:
            script = read_text(path, notify)
            return Document(tuple(type_text(script, load_voice(voice), notify, progress)))
        except NothingToSayError as error:
            raise EntonaError(f"{path} has no words to say.") from error
    if suffix in LABEL_SUFFIXES:
        path = _audio_beside(path)
    return Document(
        (Sentence(open_recording(path, notify, progress, align=align, language=language)),)
    )


def _audio_beside(labels: Path) -> Path:
    for suffix in SUFFIXES:
        if audio := beside(labels, suffix):
            return audio
    raise EntonaError(f"{labels} has no recording of the same name beside it; put one there.")
