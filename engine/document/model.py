"""A document: sentences, each a source of speech and the user's edits to it. All are immutable."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

from engine.analysis.speech import Speech
from engine.document.contour import Contour
from engine.document.timing import Timing
from engine.speech.arrays import Floats
from engine.speech.utterance import Utterance
from engine.synthesis.join import Joined, join
from engine.voice.voice import Unit, Voice


@dataclass(frozen=True, eq=False)
class Typed:
    """Text, and the two units that say each of its segments."""

    utterance: Utterance
    voice: Voice
    units: tuple[Unit, ...]

    @property
    def text(self) -> str:
        return self.utterance.text

    @property
    def speech(self) -> Speech:
        return _joined(self).speech

    @property
    def unit_edges(self) -> Floats:
        return _joined(self).unit_edges


@lru_cache(64)  # and not kept with each source, which would hold a whole script's sound
def _joined(source: Typed) -> Joined:
    return join(source.utterance, source.units, source.voice)


@dataclass(frozen=True, eq=False)
class Recorded:
    """An audio file. `text` is its transcript, or empty."""

    path: Path
    text: str
    speech: Speech


Source = Typed | Recorded


@dataclass(frozen=True, eq=False)
class Edits:
    """Placed by anchors (see `Speech.anchors_at`), so that they follow their segments."""

    pitch: Contour = field(default_factory=Contour)
    energy: Contour = field(default_factory=Contour)
    timing: Timing = field(default_factory=Timing)

    def __bool__(self) -> bool:
        return bool(self.pitch or self.energy or self.timing)


@dataclass(frozen=True, eq=False)
class Sentence:
    source: Source
    edits: Edits = field(default_factory=Edits)

    @property
    def title(self) -> str:
        source = self.source
        return source.text or source.path.name if isinstance(source, Recorded) else source.text


@dataclass(frozen=True, eq=False)
class Document:
    sentences: tuple[Sentence, ...] = ()

    def spliced(self, start: int, stop: int, *sentences: Sentence) -> "Document":
        """With `sentences` in the place of those from `start` up to `stop`."""
        return replace(self, sentences=self.sentences[:start] + sentences + self.sentences[stop:])
