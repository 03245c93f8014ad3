"""Small files in which the user's choices for a voice are kept."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from engine.formats.cache import stamp
from engine.formats.files import explain_damage, read_versioned, write_versioned
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import own_folder
from engine.synthesis.unit_selection.voice.voice import Voice

Content = TypeVar("Content")


@dataclass(frozen=True, eq=False)
class OwnFile(Generic[Content]):
    """A voice's settings file, `KIND.json`, read by `parse`. If it is absent, `default` applies."""

    kind: str
    version: int
    default: Content
    parse: Callable[[dict[str, Any]], Content]

    def read(self, voice: Voice) -> Content:
        path = own_folder(voice) / f"{self.kind}.json"
        return cast(Content, _read(self, path, stamp(path))) if path.is_file() else self.default

    def write(self, voice: Voice, content: dict[str, Any]) -> None:
        write_versioned(own_folder(voice) / f"{self.kind}.json", self.kind, self.version, content)
        _read.cache_clear()  # a disk's clock may be too coarse to tell two saves apart


@lru_cache(24)
def _read(file: OwnFile[Any], path: Path, _stamp: str) -> object:
    try:
        stored = read_versioned(path, file.kind, file.version)
        with explain_damage(path):
            return file.parse(stored)
    except EntonaError as error:
        place = "" if str(path) in str(error) else f"{path}: "
        raise EntonaError(
            "{place}{error} Delete that file to go without it.", place=place, error=error
        ) from error
