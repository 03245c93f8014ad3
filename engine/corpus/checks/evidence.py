"""The measurements that checking a recording needs. They are cached apart from any threshold."""

from typing import NamedTuple

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.analysis.pitch.range_files import read_ranges
from engine.corpus.checks.octaves import Octave, check_stray_marks, octaves
from engine.corpus.checks.problems import Finding
from engine.corpus.checks.shifts import Shifts, shifts
from engine.corpus.checks.sound_faults import SoundFacts, sound_facts
from engine.corpus.checks.transcript_faults import (
    Fit,
    UnknownWord,
    check_mismatches,
    check_notices,
    refusal,
    unknown_words,
)
from engine.corpus.checks.word_edges import word_edges
from engine.corpus.given_labels import phone_tier_of
from engine.corpus.layouts.discovery import Entry, label_paths
from engine.corpus.recording_analysis import analyse_recording
from engine.formats.audio import open_audio
from engine.formats.labels.sidecars import read_sidecars
from engine.speech.alphabets import bare_label
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import IntervalTier, Span
from engine.text.language import Language


class Annotated(NamedTuple):
    """The phones and marks that a voice would use, and how they compare with automatic ones.

    The `phones` are in IPA. `names` are their labels as a label file writes them, if there is one.
    """

    phones: IntervalTier
    names: tuple[str, ...]
    unknown_words: list[UnknownWord]
    marks: Floats
    fit: Fit
    shifts: Shifts | None
    word_edges: Floats
    octaves: list[Octave]
    ranges: PitchRanges


class Evidence(NamedTuple):
    """A recording's measurements. `annotated` is None if its transcript could not be aligned."""

    sound: SoundFacts
    findings: list[Finding]  # those that depend on no threshold
    annotated: Annotated | None = None


def gather(entry: Entry, language: Language) -> Evidence:
    """Compare a recording's labels and marks with automatic ones. Only bad audio raises."""
    sound = open_audio(entry.audio)
    facts = sound_facts(sound)
    try:
        used = analyse_recording(entry, language)
        heard = analyse_recording(entry, language, realign=True) if used.labels_given else used
    except EntonaError as error:
        return Evidence(facts, [refusal(error, facts.duration)])
    mismatches = check_mismatches(used if used.has_own_doubts else heard)
    findings, wrong = [*check_notices(used), *mismatches], []
    ranges = read_ranges(entry.audio, ignore)
    if used.marks_given:
        own = Acoustics(sound).with_ranges(ranges).marks(Span(0, facts.duration))
        wrong = octaves(sound, used.marks, own)
        findings += check_stray_marks(used.marks, own, wrong)
    moved = shifts(sound, used, heard, language) if used.labels_given else None
    written, phones = (
        read_sidecars(label_paths(entry), entry.audio, ignore).tiers,
        used.labels.segments,
    )
    names = _names(phones, phone_tier_of(written) if used.labels_given else None)
    unknown, edges = list(unknown_words(used, language)), word_edges(written)
    annotated = Annotated(
        phones, names, unknown, used.marks, Fit.of(heard), moved, edges, wrong, ranges
    )
    return Evidence(facts, findings, annotated)


def _names(phones: IntervalTier, written: IntervalTier | None) -> tuple[str, ...]:
    """Return the written label in which each phone ends: for a closure and release, the release."""
    if written is None:
        return ()
    return tuple(bare_label(written.labels[written.index_at(each.end - 1e-4)]) for each in phones)
