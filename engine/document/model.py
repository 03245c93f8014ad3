"""A document: sentences, each a source of speech and the user's edits to it. All are immutable."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from engine.alignment.word_turns import with_corrections
from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.document.contour import Contour
from engine.document.locks import Locks
from engine.document.replacements import Replacements, transcript
from engine.document.timing import Timing
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.speech.arrays import Floats
from engine.speech.tiers import Labels, Span, Tier
from engine.speech.transcript import Transcript
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.join import Spoken, join
from engine.synthesis.unit_selection.join_options import FINISH, JoinOptions
from engine.synthesis.unit_selection.voice.voice import Unit, Voice


@dataclass(frozen=True, eq=False)
class SynthesizedSource:
    """Text, and the two units that say each of its segments. None of `bans` is chosen for it.

    `domain` is the user's choice of one; if it is empty, the words choose.
    """

    utterance: Utterance
    voice: Voice
    units: tuple[Unit, ...]
    finish: JoinOptions = FINISH
    bans: frozenset[Unit] = frozenset()
    domain: str = ""

    @property
    def text(self) -> str:
        return self.utterance.text

    @property
    def is_spoken(self) -> bool:
        """Whether its units have been chosen; see `PendingSynthesis`."""
        return "units" in vars(self)

    @property
    def speech(self) -> Speech:
        return _joined(self).speech

    @property
    def unit_edges(self) -> Floats:
        return _joined(self).unit_edges


@lru_cache(64)  # and not kept with each source, which would hold a whole script's sound
def _joined(source: SynthesizedSource) -> Spoken:
    return join(source.utterance, source.units, source.voice, source.finish)


@dataclass(frozen=True, eq=False)
class RecordedSource:
    """An audio file. `text` is its transcript, or empty.

    `transcript` is the same with its speakers and times, if those are known; it may have words
    that were not said. `language` is the one that it was aligned as, if it was.

    `label_files` is a checksum of the files beside it when they were read, and `is_corrected` tells
    whether the labels or marks have been changed since. `selection` is the stream and channel read.
    """

    path: Path
    text: str
    speech: Speech
    locks: Locks = field(default_factory=Locks)
    label_files: str = ""
    is_corrected: bool = False
    selection: AudioSelection = DEFAULT_SELECTION
    transcript: Transcript = field(default_factory=Transcript)
    language: str = ""

    @property
    def tiers(self) -> tuple[Tier, ...]:
        return self.speech.labels.tiers

    def corrected(
        self,
        *,
        tiers: Sequence[Tier] | None = None,
        acoustics: Acoustics | None = None,
        locks: Locks | None = None,
    ) -> "RecordedSource":
        old, text, given = self.speech, self.text, self.transcript
        labels = old.labels if tiers is None else Labels(old.span, tuple(tiers))
        if labels.word_tiers and _word_labels(labels) != _word_labels(old.labels):
            given = given and with_corrections(given, old.labels, labels)
            text = given.text or labels.transcript()
        speech = Speech(acoustics or old.acoustics, labels)
        locks = self.locks if locks is None else locks
        return replace(
            self, text=text, transcript=given, speech=speech, locks=locks, is_corrected=True
        )


def _word_labels(labels: Labels) -> dict[str, tuple[str, ...]]:
    return {speaker: tier.labels for speaker, tier in labels.word_tiers.items()}


Source = SynthesizedSource | RecordedSource


@dataclass(frozen=True, eq=False)
class Edits:
    """Placed by anchors (see `Speech.anchors_at`), so that they follow their segments.

    A recording's `replacements` come first: the anchors count the segments of the new words.
    """

    pitch: Contour = field(default_factory=Contour)
    energy: Contour = field(default_factory=Contour)
    timing: Timing = field(default_factory=Timing)
    replacements: Replacements = ()

    def __bool__(self) -> bool:
        return bool(self.pitch or self.energy or self.timing or self.replacements)


class Mark(NamedTuple):
    """A named instant, `delay` seconds after an anchor. A number names a tag of the markup."""

    name: str | int
    anchor: float
    delay: float = 0.0


@dataclass(frozen=True, eq=False)
class Sentence:
    """Neighbours that share an `id` are one line of the script. `slot` is a subtitle's time."""

    source: Source
    edits: Edits = field(default_factory=Edits)
    id: str = ""
    slot: Span | None = None
    marks: tuple[Mark, ...] = ()

    @property
    def text(self) -> str:
        """What it now says."""
        source, replacements = self.source, self.edits.replacements
        if not replacements:
            return source.text
        return transcript(source.text, source.speech.labels.words, replacements)

    @property
    def title(self) -> str:
        source = self.source
        return self.text or source.path.name if isinstance(source, RecordedSource) else source.text


@dataclass(frozen=True, eq=False)
class Document:
    sentences: tuple[Sentence, ...] = ()

    def spliced(self, start: int, stop: int, *sentences: Sentence) -> "Document":
        """With `sentences` in the place of those from `start` up to `stop`."""
        return replace(self, sentences=self.sentences[:start] + sentences + self.sentences[stop:])
