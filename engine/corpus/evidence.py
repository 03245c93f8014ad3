"""All that the check needs to know of one recording. It is slow to gather and quick to judge."""

from dataclasses import dataclass, field

import numpy as np

from engine.analysis.acoustics import Acoustics
from engine.corpus.examine import Examined, examine
from engine.corpus.layouts import Entry
from engine.corpus.octaves import Octave, octaves
from engine.corpus.problems import Finding, Kind, Severity
from engine.corpus.shifts import Shifts, shifts
from engine.corpus.sound_faults import SoundFacts, sound_facts
from engine.corpus.wording import of_words
from engine.formats.audio import open_audio
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError
from engine.speech.tiers import IntervalTier, Span
from engine.text.language import Language


@dataclass(frozen=True, eq=False)
class Evidence:
    """`findings` are those that depend on no threshold. What could not be found is None or empty.

    `heard` is the phones as the aligner places them; `phones` is those that a voice would use.
    """

    sound: SoundFacts
    findings: list[Finding]
    phones: IntervalTier | None = None
    marks: Floats = field(default_factory=lambda: np.empty(0))
    fit: tuple[float, float] | None = None
    shifts: Shifts | None = None
    octaves: list[Octave] = field(default_factory=list)


def gather(entry: Entry, language: Language) -> Evidence:
    """Raises only if the audio cannot be read. Labels and marks from files get a second opinion."""
    sound = open_audio(entry.audio)
    facts = sound_facts(sound)
    whole = Span(0, facts.duration)
    try:
        used = examine(entry, language)
        heard = examine(entry, language, realign=True) if used.labels_given else used
    except EntonaError as error:
        return Evidence(facts, [Finding(whole, Kind.MISMATCH, str(error), 9, Severity.ERROR)])
    findings = list(of_words(used, heard, language))
    return Evidence(
        facts,
        findings,
        used.labels.segments,
        used.marks,
        _fit(heard),
        shifts(sound, used, heard, language) if used.labels_given else None,
        octaves(sound, used.marks, _own_marks(sound, whole)) if used.marks_given else [],
    )


def _own_marks(sound: Sound, whole: Span) -> Floats:
    return Acoustics(sound).marks(whole)


def _fit(heard: Examined) -> tuple[float, float]:
    spoken = [phone for phone in heard.phones if phone.word >= 0]
    lengths = [phone.end - phone.start for phone in spoken]
    return float(np.average([phone.fit for phone in spoken], weights=lengths)), sum(lengths)
