"""A sentence's targets as a table, with each one's time from the word and phone that it is in."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at
from engine.document.tracks import TRACKS
from engine.edits.prosody.targets import Target, targets_of, time_of, value_of
from engine.formats.tables import write_csv
from engine.speech.curve import Curve, hertz
from engine.speech.tiers import Span


class TargetRow(NamedTuple):
    """One target. `time` is in seconds, and the other times count from each segment's start."""

    track: str
    time: float
    value: float
    unit: str
    word: str
    phone: str
    ms_in_word: float
    ms_in_syllable: float
    percent_of_syllable: float
    ms_in_phone: float
    percent_of_phone: float


def all_targets(edited: EditedSentence) -> list[Target]:
    """List the targets of every track, one track after another."""
    return [target for track in Track for target in targets_of(edited, track)]


def target_row(edited: EditedSentence, target: Target, *, wait: bool = True) -> TargetRow:
    """Describe a target, with F0 in hertz. A value that is not known is NaN."""
    time, value = time_of(edited, target), value_of(edited, target, wait=wait)
    is_pitch, words = target.track is Track.PITCH, edited.labels.words
    word, syllable, phone = (
        item_at(edited, level, time) for level in (Level.WORD, Level.SYLLABLE, Level.PHONE)
    )
    return TargetRow(
        target.track.value,
        round(time, 4),
        round(float(hertz(value)) if is_pitch else value, 2),
        "Hz" if is_pitch else TRACKS[target.track].unit,
        words[words.index_at(time)].label if words else "",
        edited.segments[edited.segments.index_at(time)].label,
        _position_in(word, time)[0],
        *_position_in(syllable, time),
        *_position_in(phone, time),
    )


def write_target_table(path: Path, rows: Iterable[TargetRow]) -> None:
    write_csv(path, [TargetRow._fields, *rows])


def pitch_targets(edited: EditedSentence, span: Span) -> Curve:
    """Return the F0 targets in `span`, in semitones."""
    timed = ((time_of(edited, each), each) for each in targets_of(edited, Track.PITCH))
    rows = {time: value_of(edited, each) for time, each in timed if span.start <= time <= span.end}
    times, values = np.array(list(rows)), np.array(list(rows.values()))
    return Curve(times[np.isfinite(values)], values[np.isfinite(values)])


def _position_in(span: Span, time: float) -> tuple[float, float]:
    """Return how far into a span a time is, in milliseconds and as a percentage."""
    passed = time - span.start
    return round(1000 * passed, 1), round(100 * passed / max(span.length, 1e-9), 1)
