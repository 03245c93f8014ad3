"""Saving and opening project files (.entona)."""

from collections.abc import Callable
from pathlib import Path
from weakref import WeakKeyDictionary

from engine.document.model import (
    Document,
    Sentence,
)
from engine.document.sources import is_pending
from engine.formats.files import (
    explain_damage,
)
from engine.formats.json_files import JsonFormat, Verbatim
from engine.formats.schemas import checked
from engine.project.migrations import OldSentenceReader
from engine.project.reading import SentenceReader
from engine.project.schema import (
    StoredClips,
    StoredProject,
    StoredRecordedSentence,
    StoredTyped,
)
from engine.project.stored_designs import read_designs, stored_design
from engine.project.writing import stored_clips, stored_recording, stored_typed
from engine.speech.errors import Progress, ignore, step_progress
from engine.speech.missing_sound import MissingAudioError

__all__ = ["SUFFIX", "MissingAudioError", "load_project", "save_project"]

SUFFIX = ".entona"
VERSION = 3
_FORMAT = JsonFormat("project", VERSION, StoredProject)
_JSON_CACHE: WeakKeyDictionary[Sentence, tuple[object, Verbatim]] = WeakKeyDictionary()


def save_project(document: Document, path: Path) -> None:
    folder = path.resolve().parent
    numbers = {recording: index for index, recording in enumerate(document.recordings)}
    recordings = [stored_recording(each, folder) for each in numbers]
    sentences = [
        stored_clips(each, numbers, folder) if each.source.recordings else _typed_json(each, folder)
        for each in document.sentences
    ]
    designs = [stored_design(each, folder) for each in document.designs] or None
    _FORMAT.write(
        path,
        StoredProject(version=VERSION, recordings=recordings, sentences=sentences, designs=designs),
    )


def _typed_json(sentence: Sentence, folder: Path) -> Verbatim:
    """Return a typed sentence's JSON, which is cached so that autosave encodes only new ones."""
    key = folder, is_pending(sentence.source)
    if sentence not in _JSON_CACHE or _JSON_CACHE[sentence][0] != key:
        _JSON_CACHE[sentence] = key, Verbatim(stored_typed(sentence, folder))
    return _JSON_CACHE[sentence][1]


def load_project(
    path: Path,
    locate: Callable[[Path], Path] = Path,
    progress: Progress = ignore,
    *,
    allow_missing: bool = False,
) -> Document:
    """Read a project file. `locate` maps each recording's stored path to its present one.

    A recording that has gone or changed raises `MissingAudioError`. With `allow_missing`, silence
    stands in for it instead, and it `is_missing`.
    """
    project = _FORMAT.read(path)
    reader = SentenceReader(path.resolve().parent, locate, allow_missing)
    steps = len(project.recordings) + len(project.sentences)
    sentences, old = list[Sentence](), OldSentenceReader(reader, project.version)
    with explain_damage(path):
        recordings = [
            reader.recording(stored, step_progress(progress, index, steps))
            for index, stored in enumerate(project.recordings)
        ]
        for index, entry in enumerate(project.sentences):
            place, step = (
                f"sentences[{index}]",
                step_progress(progress, len(recordings) + index, steps),
            )
            if isinstance(entry, dict) and "clips" in entry:
                sentences.append(reader.clips(checked(entry, StoredClips, place), recordings))
            elif isinstance(entry, dict) and "audio" in entry:
                sentences.append(old.read(checked(entry, StoredRecordedSentence, place), step))
            else:
                sentences.append(reader.typed(checked(entry, StoredTyped, place)))
            step(1)
        designs = read_designs(project.designs or [], path.resolve().parent)
        return old.finished(Document(tuple(sentences), designs))
