"""A sentence's targets as a table, with each one's time from the word and phone that it is in."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at
from engine.document.tracks import TRACKS
from engine.edits.prosody.targets import Target, targets_of, time_of, value_of
from engine.formats.labels.praat_tiers import write_curve
from engine.formats.tables import write_csv
from engine.speech.curve import Curve, hertz
from engine.speech.errors import EntonaError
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
        round(time, 6),
        round(float(hertz(value)) if is_pitch else value, 2),
        "Hz" if is_pitch else TRACKS[target.track].unit,
        words[words.index_at(time)].label if words else "",
        edited.segments[edited.segments.index_at(time)].label,
        _position_in(word, time)[0],
        *_position_in(syllable, time),
        *_position_in(phone, time),
    )


def write_targets(path: Path, edited: EditedSentence) -> None:
    """Write the table to a .csv file, or else the F0 targets as a PitchTier."""
    if path.suffix.lower() == ".csv":
        write_csv(path, [TargetRow._fields, *(target_row(edited, t) for t in all_targets(edited))])
    elif len(curve := pitch_targets(edited, edited.span)):
        write_curve(path, "PitchTier", Curve(curve.times, hertz(curve.values)), edited.span)
    else:
        raise EntonaError("There are no F0 targets to write; stylise or drag the pitch first.")


def pitch_targets(edited: EditedSentence, span: Span) -> Curve:
    """Return the F0 targets in `span`, in semitones."""
    timed = ((time_of(edited, each), each) for each in targets_of(edited, Track.PITCH))
    rows = {time: value_of(edited, each) for time, each in timed if span.start <= time <= span.end}
    times, values = np.array(list(rows)), np.array(list(rows.values()))
    return Curve(times[np.isfinite(values)], values[np.isfinite(values)])


def most_changed_target(before: EditedSentence, after: EditedSentence) -> Target | None:
    """Return the target of `after` at which a track differs most from `before`, if any does."""
    for track in Track:
        targets = targets_of(after, track)
        anchors = [each.anchor for each in targets]
        old, new = (each.sentence.edits.contour(track).at(anchors) for each in (before, after))
        changed = [targets[i] for i in np.flatnonzero(np.abs(new - old).max(1, initial=0) > 1e-4)]
        sizes = [value_of(after, t, wait=False) - value_of(before, t, wait=False) for t in changed]
        if changed:
            return changed[int(np.abs(np.nan_to_num(sizes)).argmax())]
    return None


def _position_in(span: Span, time: float) -> tuple[float, float]:
    """Return how far into a span a time is, in milliseconds and as a percentage."""
    passed = time - span.start
    return round(1000 * passed, 1), round(100 * passed / max(span.length, 1e-9), 1)
