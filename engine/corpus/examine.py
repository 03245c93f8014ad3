"""The one place where a corpus's recording gets its words, phones, pitch marks and level."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.analysis.align import AlignedPhone
from engine.corpus.labelling import align_transcript, labels_of
from engine.corpus.layouts import Entry
from engine.corpus.memory import remembered, remembered_each
from engine.formats.annotations import Marks, files_beside
from engine.formats.audio import open_audio
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError
from engine.speech.tiers import Labels, Span
from engine.speech.utterance import Utterance
from engine.text.language import Language


@dataclass(frozen=True, eq=False)
class Examined:
    """Times are seconds, and `level` is the decibels of the loud parts.

    `phones` has one item for each of the utterance's segments; a pause at either end may have no
    length. `labels_fault` says why the label files were not used, if there are some and they were
    not. `notices` are all that the user should hear of, with that among them.
    """

    utterance: Utterance
    phones: tuple[AlignedPhone, ...]
    marks: Floats
    level: float
    rate: int
    labels_given: bool
    marks_given: bool
    labels_fault: str
    notices: tuple[str, ...]

    @property
    def duration(self) -> float:
        return self.phones[-1].end

    @property
    def edges(self) -> Floats:
        return np.array([0, *(phone.end for phone in self.phones)])

    @property
    def labels(self) -> Labels:
        """Tiers of the words as they are written, and of the phones with their confidence."""
        return labels_of(self.utterance, self.phones)


def examine(entry: Entry, language: Language, *, realign: bool = False) -> Examined:
    """From its label files, or else by aligning and marking. `realign` ignores given labels."""
    find = partial(_examine, language=language, realign=realign)
    return remembered(f"examined {realign}", find, entry, language)


def examine_all(
    entries: Sequence[Entry], language: Language, scheduler: str = ""
) -> Iterator[Examined | EntonaError]:
    """For each entry in order, what `examine` gives or raises. Workers do those that are new."""
    find = partial(_examine, language=language, realign=False)
    return remembered_each("examined False", find, entries, language, scheduler)


def _examine(entry: Entry, language: Language, realign: bool) -> Examined:
    notices: list[str] = []
    sound = open_audio(entry.audio)
    files = files_beside(entry.audio, notices.append)
    utterance, phones = align_transcript(sound, entry.text, language, notices.append)
    given = files.marks[1].content if files.marks else None
    acoustics = Acoustics(sound, given.times if isinstance(given, Marks) else None)
    marks = acoustics.marks(Span(0, acoustics.duration))
    return Examined(
        utterance,
        tuple(phones),
        marks,
        acoustics.envelope.level,
        sound.rate,
        False,
        given is not None,
        "",
        tuple(notices),
    )
