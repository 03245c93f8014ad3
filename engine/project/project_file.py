"""Saving and opening project files (.entona)."""

from collections.abc import Callable
from pathlib import Path
from weakref import WeakKeyDictionary

from engine.document.model import (
    Document,
    RecordedSource,
    Sentence,
)
from engine.document.sources import is_pending
from engine.formats.files import (
    explain_damage,
)
from engine.formats.json_files import JsonFormat, Verbatim
from engine.formats.schemas import checked
from engine.project.migrations import from_version_2
from engine.project.reading import MissingAudioError, SentenceReader
from engine.project.schema import (
    StoredProject,
    StoredRecorded,
    StoredTyped,
)
from engine.project.writing import stored_sentence
from engine.speech.errors import Progress, ignore, step_progress

__all__ = ["SUFFIX", "MissingAudioError", "load_project", "save_project"]

SUFFIX = ".entona"
VERSION = 3
_FORMAT = JsonFormat("project", VERSION, StoredProject)
_JSON_CACHE: WeakKeyDictionary[Sentence, tuple[object, Verbatim]] = WeakKeyDictionary()


def save_project(document: Document, path: Path) -> None:
    folder = path.resolve().parent
    sentences = [_cached_json(sentence, folder) for sentence in document.sentences]
    _FORMAT.write(path, StoredProject(VERSION, sentences))


def _cached_json(sentence: Sentence, folder: Path) -> Verbatim:
    """Return a sentence's JSON. Typed ones are cached, so autosave encodes only new ones."""
    source = sentence.source
    if isinstance(source, RecordedSource):
        return Verbatim(stored_sentence(sentence, folder))
    key = folder, is_pending(source)
    if sentence not in _JSON_CACHE or _JSON_CACHE[sentence][0] != key:
        _JSON_CACHE[sentence] = key, Verbatim(stored_sentence(sentence, folder))
    return _JSON_CACHE[sentence][1]


def load_project(
    path: Path, locate: Callable[[Path], Path] = Path, progress: Progress = ignore
) -> Document:
    """Read a project file. `locate` maps each recording's stored path to its present one."""
    project, reader = _FORMAT.read(path), SentenceReader(path.resolve().parent, locate)
    sentences, count = [], len(project.sentences)
    with explain_damage(path):
        for index, entry in enumerate(project.sentences):
            place = f"sentences[{index}]"
            stored = (
                checked(entry, StoredRecorded, place)
                if isinstance(entry, dict) and "audio" in entry
                else checked(entry, StoredTyped, place)
            )
            sentence = reader.read(stored, step_progress(progress, index, count))
            sentences.append(sentence if project.version >= 3 else from_version_2(sentence))
            progress((index + 1) / count)
    return Document(tuple(sentences))
