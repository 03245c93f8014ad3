"""All that the check needs to know of one recording. It is slow to gather and quick to judge."""

from typing import NamedTuple

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.pitch.range_files import read_ranges
from engine.corpus.checks.octaves import Octave, octaves, of_strays
from engine.corpus.checks.problems import Finding
from engine.corpus.checks.shifts import Shifts, shifts
from engine.corpus.checks.sound_faults import SoundFacts, sound_facts
from engine.corpus.checks.transcript_faults import Fit, of_mismatches, of_words, refusal
from engine.corpus.checks.word_edges import word_edges
from engine.corpus.examine import examine, tiers_of
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.formats.audio import open_audio
from engine.formats.labels.sidecars import read_sidecars
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Span
from engine.text.language import Language


class Annotated(NamedTuple):
    """The phones and marks that a voice would use, and how they compare with automatic ones."""

    phones: IntervalTier
    marks: Floats
    fit: Fit
    shifts: Shifts | None
    word_edges: Floats
    octaves: list[Octave]
    ranges: PitchRanges


class Evidence(NamedTuple):
    """`findings` depend on no threshold. Nothing is `annotated` if the transcript was refused."""

    sound: SoundFacts
    findings: list[Finding]
    annotated: Annotated | None = None


def gather(entry: Entry, language: Language) -> Evidence:
    """Raises only if the audio cannot be read. Labels and marks from files get a second opinion."""
    sound = open_audio(entry.audio)
    facts = sound_facts(sound)
    try:
        used = examine(entry, language)
        heard = examine(entry, language, realign=True) if used.labels_given else used
    except EntonaError as error:
        return Evidence(facts, [refusal(error, facts.duration)])
    mismatches = of_mismatches(used if used.has_own_doubts else heard)
    findings, wrong = [*of_words(used, language), *mismatches], []
    ranges = read_ranges(entry.audio, ignore)
    if used.marks_given:
        own = Acoustics(sound).with_ranges(ranges).marks(Span(0, facts.duration))
        wrong = octaves(sound, used.marks, own)
        findings += of_strays(used.marks, own, wrong)
    moved = shifts(sound, used, heard, language) if used.labels_given else None
    edges = word_edges(tiers_of(read_sidecars(label_paths(entry), entry.audio, ignore)))
    annotated = Annotated(
        used.labels.segments, used.marks, Fit.of(heard), moved, edges, wrong, ranges
    )
    return Evidence(facts, findings, annotated)
