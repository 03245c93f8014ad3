"""Small files in which the user's choices for a voice are kept."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from engine.formats.cache import stamp
from engine.formats.files import explain_damage
from engine.formats.json_files import JsonFormat
from engine.formats.schemas import Schema
from engine.speech.errors import EntonaError, Message
from engine.synthesis.unit_selection.voice.store import own_folder
from engine.synthesis.unit_selection.voice.voice import UnitVoice

Content = TypeVar("Content")


@dataclass(frozen=True, eq=False)
class SettingsFile(Generic[Schema, Content]):
    """A voice's settings file, `KIND.json`, read by `parse`. If it is absent, `default` applies."""

    format: JsonFormat[Schema]
    default: Content
    parse: Callable[[Schema], Content]

    def read(self, voice: UnitVoice) -> Content:
        path = own_folder(voice) / f"{self.format.kind}.json"
        return cast(Content, _read(self, path, stamp(path))) if path.is_file() else self.default

    def write(self, voice: UnitVoice, stored: Schema) -> None:
        self.format.write(own_folder(voice) / f"{self.format.kind}.json", stored)
        _read.cache_clear()  # a disk's clock may be too coarse to tell two saves apart


@lru_cache(24)
def _read(file: SettingsFile[Any, Any], path: Path, _stamp: str) -> object:
    try:
        with explain_damage(path):
            return file.parse(file.format.read(path))
    except EntonaError as error:
        problem = error.message
        if str(path) not in problem:
            problem = Message("{path}: {error}", path=path, error=problem)
        raise EntonaError("{error} Delete that file to go without it.", error=problem) from error
