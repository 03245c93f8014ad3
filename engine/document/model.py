"""A document: sentences, each a source of speech and the user's edits to it. All are immutable."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np

from engine.alignment.word_turns import with_corrections
from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.contour import Contour
from engine.document.following import followed
from engine.document.locks import Locks
from engine.document.memory_cache import cached_up_to
from engine.document.spelling import (
    Spellings,
    WrittenWord,
    recorded_spellings,
    typed_spellings,
    written_words,
)
from engine.document.stimulus_design import StimulusDesign
from engine.document.timing import Timing
from engine.formats.audio import DEFAULT_SELECTION, AudioSelection
from engine.signal.line_spectra import ORDER
from engine.signal.resynthesis import ResynthesisName
from engine.speech.arrays import Floats
from engine.speech.audio import SoundFormat
from engine.speech.missing_sound import MissingSound
from engine.speech.tiers import Labels, Span, Tier
from engine.speech.transcript import Transcript
from engine.speech.utterance import Utterance
from engine.synthesis.unit_selection.join import Spoken, join
from engine.synthesis.unit_selection.join_options import DEFAULT_JOIN_OPTIONS, JoinOptions
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice
from engine.synthesis.voice import Capability, Voice

_UNEDITED = Contour()
_UNMORPHED = Contour(terms=np.empty((0, 3 + ORDER)))


class Source(Protocol):
    """Where a sentence's speech comes from. Playing, editing prosody and exporting need no more.

    Only `speech`, `words` and `synthesized` may be slow, as they may have to synthesize it.
    """

    @property
    def text(self) -> str: ...

    @property
    def language(self) -> str:
        """The code of its language, or "" if that is not known."""
        ...

    @property
    def format(self) -> SoundFormat: ...

    @property
    def speech(self) -> Speech: ...

    @property
    def words(self) -> tuple[WrittenWord, ...]: ...

    @property
    def is_cut(self) -> bool:
        """Whether all of it has been cut out, so that it is not played or exported."""
        ...

    @property
    def recordings(self) -> tuple["RecordedSource", ...]:
        """The recordings that it plays, if any."""
        ...

    @property
    def voice(self) -> Voice | None:
        """The voice that speaks it, if it was typed."""
        ...

    @property
    def synthesized(self) -> "SynthesizedSource | None":
        """Its words and units, if it is made by unit selection."""
        ...


def supports(source: Source, capability: Capability) -> bool:
    """Return whether the source is spoken by a voice that has this capability."""
    return source.voice is not None and capability in source.voice.capabilities


@dataclass(frozen=True, eq=False)
class SynthesizedSource:
    """Speech made from text: an utterance, and the two half-phone units of each segment.

    No unit in `bans` is chosen for it. `domain` is the voice's domain that the user chose; if it is
    empty, the domain is inferred from the words.
    """

    utterance: Utterance
    voice: UnitVoice
    units: tuple[Unit, ...]
    join_options: JoinOptions = DEFAULT_JOIN_OPTIONS
    bans: frozenset[Unit] = frozenset()
    domain: str = ""

    recordings, is_cut = (), False

    @property
    def text(self) -> str:
        return self.utterance.text

    @property
    def language(self) -> str:
        return self.voice.language.code

    @property
    def format(self) -> SoundFormat:
        return SoundFormat(self.voice.rate, 1)

    @property
    def synthesized(self) -> "SynthesizedSource":
        return self

    @property
    def speech(self) -> Speech:
        return _joined(self).speech

    @property
    def words(self) -> tuple[WrittenWord, ...]:
        labels = self.speech.labels
        return written_words(labels, typed_spellings(labels, self.utterance))

    @property
    def unit_edges(self) -> Floats:
        return _joined(self).unit_edges


# It is not cached on each source, which would hold a whole script's sound.
@cached_up_to(megabytes=24, size_of=lambda spoken: 4 * spoken.speech.sound.frames)
def _joined(source: SynthesizedSource) -> Spoken:
    return join(source.utterance, source.units, source.voice, source.join_options)


@dataclass(frozen=True, eq=False)
class RecordedSource:
    """A recording with its labels and transcript, which is held once however many clips use it.

    As a sentence's source, it is the whole recording.

    `text` is the transcript as plain text, or empty. `transcript` adds speakers and times, if
    known, and may have words that were not said. `language` is the language it was aligned in, if
    any. `label_files` is a checksum of its sidecar files when they were read, and `is_corrected`
    says whether labels or marks have changed since. `selection` is the stream and channel read.

    `fingerprint` identifies the sound that the labels and edits were made for, if that is known.
    `pending_transcript` is one that the user has given it, and that has not been aligned yet.
    `chosen_labels` is a label file that the user opened in place of those beside it.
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
    fingerprint: str = ""
    pending_transcript: Transcript = field(default_factory=Transcript)
    chosen_labels: Path | None = None

    voice = synthesized = None
    is_cut = False

    @property
    def format(self) -> SoundFormat:
        return SoundFormat(self.speech.sound.rate, self.speech.sound.channels)

    @property
    def is_missing(self) -> bool:
        """Whether silence stands in for its sound, as its file has gone or changed."""
        return isinstance(self.speech.sound, MissingSound)

    @property
    def recordings(self) -> tuple["RecordedSource"]:
        return (self,)

    @property
    def tiers(self) -> tuple[Tier, ...]:
        return self.speech.labels.tiers

    @cached_property
    def spellings(self) -> Spellings:
        return recorded_spellings(self.speech.labels, self.text, self.transcript)

    @property
    def words(self) -> tuple[WrittenWord, ...]:
        return written_words(self.speech.labels, self.spellings)

    def corrected(
        self,
        *,
        tiers: Sequence[Tier] | None = None,
        acoustics: Acoustics | None = None,
        locks: Locks | None = None,
        alone: bool = False,
    ) -> "RecordedSource":
        """Return a corrected copy. Unless `alone`, syllables and points follow their boundaries."""
        old, text, given = self.speech, self.text, self.transcript
        labels = old.labels if tiers is None else Labels(old.span, tuple(tiers))
        if tiers is not None and not alone:
            labels = followed(old.labels, labels, self.language)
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


@dataclass(frozen=True, eq=False)
class Edits:
    """All of the user's edits to one sentence.

    They are placed by anchors (see `Speech.anchors_at`), so that they follow their segments.
    """

    contours: Mapping[Track, Contour] = field(default_factory=dict)
    timing: Timing = field(default_factory=Timing)

    def __bool__(self) -> bool:
        return bool(any(self.contours.values()) or self.timing)

    def moved(self, convert: Callable[[Floats], Floats]) -> "Edits":
        """Return the same edits with every place converted, as from anchors to seconds."""
        contours = {track: each.moved(convert) for track, each in self.contours.items()}
        return Edits(contours, self.timing.moved(convert))

    def contour(self, track: Track) -> Contour:
        """Return the edits of one track, which are empty if it has none."""
        return self.contours.get(track) or (_UNMORPHED if track is Track.MORPH else _UNEDITED)

    @property
    def needs_pitch_marks(self) -> bool:
        """Whether rendering these edits takes the source's pitch marks, which are slow to find."""
        plain = (Track.ENERGY, Track.TILT, Track.LOW_PASS)
        return bool(self.timing) or any(c for t, c in self.contours.items() if t not in plain)

    @property
    def pitch(self) -> Contour:
        return self.contour(Track.PITCH)

    @property
    def energy(self) -> Contour:
        return self.contour(Track.ENERGY)


class NamedMark(NamedTuple):
    """A named instant, `delay` seconds after an anchor. An integer name refers to an SSML tag."""

    name: str | int
    anchor: float
    delay: float = 0.0


@dataclass(frozen=True, eq=False)
class Sentence:
    """A source of speech and the user's edits to it.

    Neighbouring sentences that share an `id` form one line of the script. `slot` is the time span
    of the subtitle that the sentence came from, if any. `versions` are other edits of the same
    source that the user has saved, by name. `resynthesis` renders its new pitch and timing.
    """

    source: Source
    edits: Edits = field(default_factory=Edits)
    id: str = ""
    slot: Span | None = None
    marks: tuple[NamedMark, ...] = ()
    versions: Mapping[str, Edits] = field(default_factory=dict)
    resynthesis: ResynthesisName = "psola"

    @property
    def text(self) -> str:
        return self.source.text

    def moved(self, convert: Callable[[Floats], Floats]) -> "Sentence":
        """Return the sentence with the place of every edit and mark converted."""
        places = convert(np.array([mark.anchor for mark in self.marks])).tolist()
        marks = (mark._replace(anchor=at) for mark, at in zip(self.marks, places, strict=True))
        versions = {name: edits.moved(convert) for name, edits in self.versions.items()}
        return replace(self, edits=self.edits.moved(convert), marks=tuple(marks), versions=versions)

    @property
    def has_anchors(self) -> bool:
        """Whether it has edits, marks or versions, which must follow when its segments change."""
        return bool(self.edits or self.marks or self.versions)

    def version(self, name: str) -> "Sentence":
        """Return the sentence with the edits of one of its named versions."""
        return replace(self, edits=self.versions[name])

    @property
    def title(self) -> str:
        return self.text or ", ".join(each.path.name for each in self.source.recordings)


@dataclass(frozen=True, eq=False)
class Document:
    """What a project file stores: sentences, and the `designs` of stimulus sets made from them."""

    sentences: tuple[Sentence, ...] = ()
    designs: tuple[StimulusDesign, ...] = ()

    @cached_property
    def recordings(self) -> tuple[RecordedSource, ...]:
        """The recordings that its sentences use, in order of first use."""
        return tuple(dict.fromkeys(r for s in self.sentences for r in s.source.recordings))

    def with_sentences(self, sentences: Iterable[Sentence]) -> "Document":
        """Return the document with other sentences, and all else that it holds."""
        return replace(self, sentences=tuple(sentences))

    def with_design(self, design: StimulusDesign, replaced: str = "") -> "Document":
        """Return the document with `design` first, and no other of its name or named `replaced`."""
        others = (each for each in self.designs if each.name not in (design.name, replaced))
        return replace(self, designs=(design, *others))

    def resynthesized_by(self, name: ResynthesisName) -> "Document":
        """Return a document all of whose sentences use this resynthesis."""
        return replace(self, sentences=tuple(replace(s, resynthesis=name) for s in self.sentences))

    def without_design(self, name: str) -> "Document":
        return replace(self, designs=tuple(each for each in self.designs if each.name != name))

    def spliced(self, start: int, stop: int, *sentences: Sentence) -> "Document":
        """Return a document with `sentences` in place of those from `start` up to `stop`."""
        return replace(self, sentences=self.sentences[:start] + sentences + self.sentences[stop:])
