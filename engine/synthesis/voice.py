"""What the rest of Entona may assume of a voice, whatever its method of synthesis."""

from enum import Enum, auto
from typing import Protocol

from engine.text.language import Language


class Capability(Enum):
    """Something that only some voices can do. The window shows its controls for those alone."""

    UNITS = auto()  # its units can be listed, pinned, banned and joined in other ways
    DOMAINS = auto()  # it has several styles of speech to choose from


class Voice(Protocol):
    """A voice that speaks text in one language, as mono sound at `rate` frames a second."""

    @property
    def name(self) -> str: ...

    @property
    def language(self) -> Language: ...

    @property
    def rate(self) -> int: ...

    @property
    def capabilities(self) -> frozenset[Capability]: ...
