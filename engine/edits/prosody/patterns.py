"""Prosody patterns, which fit any words because they are placed by stressed syllables.

A pattern's axis counts stresses: 0 is where the voice begins, 1 the first stressed vowel, 2 the
second, and one more than the last is where the voice ends. A foot runs from one to the next.
"""

from dataclasses import dataclass

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.pacing import resize, set_rate
from engine.edits.prosody.shaping import FINE, NoPitchError, bend, draw, scale_range, shift
from engine.edits.prosody.stresses import stress_times
from engine.speech.arrays import Floats
from engine.speech.curve import Curve
from engine.speech.tiers import Span

_PER_FOOT = 24  # points at which a curve is sampled from one stress to the next
_HEAD = 0.25  # seconds


@dataclass(frozen=True, eq=False)
class Pattern:
    """A reusable prosody, as curves over stresses. Each may be missing or cover only a part.

    `melody` replaces F0, in semitones from its mean; one that begins after 0 is moved to begin at
    the voice's own pitch. `accent` adds semitones and `stress_gain` decibels, and `stretch`
    multiplies durations. The four numbers change the whole span.
    """

    name: str
    stresses: int = 1
    melody: Curve | None = None
    accent: Curve | None = None
    stress_gain: Curve | None = None
    stretch: Curve | None = None
    pitch: float = 0.0
    pitch_range: float = 1.0
    rate: float = 1.0
    gain: float = 0.0


def capture(edited: EditedSentence, span: Span, name: str) -> Pattern:
    """Make a pattern from the melody of `span` as heard, and its energy and duration edits."""
    landmarks = _landmarks(edited, span)
    counts = np.arange(len(landmarks), dtype=float)
    places = np.linspace(0, counts[-1], _PER_FOOT * (len(landmarks) - 1) + 1)
    times = np.interp(places, counts, landmarks)
    pitch = edited.trace(Track.PITCH, span)
    melody = np.interp(times, pitch.times, pitch.shape) - pitch.shape.mean()
    before, after = edited.traces(Track.ENERGY, span)
    gain = np.interp(times, after.times, after.values - before.values)
    taken = np.diff(edited.time_map.to_source(times[:, None] + [-1e-3, 1e-3]))[:, 0] / 2e-3
    stretch = np.clip(1 / np.where(taken > 0, taken, 1), 0.25, 4).round(3)
    return Pattern(
        name,
        len(landmarks) - 2,
        melody=Curve(places, melody).simplified(FINE[Track.PITCH]),
        stress_gain=Curve(places, gain).simplified(FINE[Track.ENERGY]) if gain.any() else None,
        stretch=Curve(places, stretch).simplified(0.02) if (stretch != 1).any() else None,
    )


def apply_pattern(edited: EditedSentence, span: Span, pattern: Pattern) -> EditedSentence:
    landmarks, end = _landmarks(edited, span), edited.span.end
    # A curve that lies wholly in feet that drop out has no points left.
    if pattern.melody and (melody := _placed(pattern.melody, pattern.stresses, landmarks)):
        edited = _with_melody(edited, span, melody, continues=pattern.melody.times[0] > 0)
    for track, change in ((Track.PITCH, pattern.accent), (Track.ENERGY, pattern.stress_gain)):
        if change and (placed := _placed(change, pattern.stresses, landmarks)):
            edited = bend(edited, track, placed.simplified(FINE[track]))
    if pattern.pitch_range != 1:
        edited = scale_range(edited, span, Track.PITCH, pattern.pitch_range)
    for track, amount in ((Track.PITCH, pattern.pitch), (Track.ENERGY, pattern.gain)):
        edited = shift(edited, span, track, amount) if amount else edited
    if pattern.stretch and (factors := _placed(pattern.stretch, pattern.stresses, landmarks)):
        edited = _stretched(edited, factors)
    if pattern.rate != 1:
        edited = set_rate(edited, Span(span.start, span.end + edited.span.end - end), pattern.rate)
    return edited


def _landmarks(edited: EditedSentence, span: Span) -> Floats:
    """Return the times of the start of voicing, each stress, and the end of voicing."""
    voiced = edited.trace(Track.PITCH, span).times
    if len(voiced) < 4:
        raise NoPitchError
    start, end = voiced[0], voiced[-1]
    stresses = np.clip(
        stress_times(edited, span) or [start], start + 1e-3, end - (end - start) / 50
    )
    return np.array([start, *np.unique(stresses), end])


def _placed(curve: Curve, stresses: int, landmarks: Floats) -> Curve:
    """Convert a curve from stresses to seconds, matching first and last stresses.

    The feet between them are repeated or dropped. A pattern with one stress goes on the last, and
    stays near it unless the curve starts where the voice does.
    """
    if stresses == 1:
        head = max(landmarks[0], landmarks[-2] - _HEAD) if curve.times[0] > 0 else landmarks[0]
        landmarks = np.array([head, *landmarks[-2:]])
    count = len(landmarks) - 2
    inner = np.linspace(1, stresses, count) if count > 1 else [stresses]
    at_landmarks = np.r_[0, inner, stresses + 1]
    feet = np.clip(np.floor((at_landmarks[1:] + at_landmarks[:-1]) / 2), 1, max(stresses - 1, 1))
    feet[0], feet[-1] = 0, stresses
    share = np.linspace(0, 1, _PER_FOOT + 1)
    places = feet[:, None] + share
    values = curve.at(places)
    # A borrowed foot is tilted to meet the pattern's heights at the stresses on each side.
    heights = Curve(np.arange(stresses + 2.0), curve.at(np.arange(stresses + 2))).at(at_landmarks)
    values += np.outer(heights[:-1] - values[:, 0], 1 - share) + np.outer(
        heights[1:] - values[:, -1], share
    )
    times = landmarks[:-1, None] + np.outer(np.diff(landmarks), share)
    covered = (places >= curve.times[0] - 1e-9) & (places <= curve.times[-1] + 1e-9)
    times, first = np.unique(times[covered].round(7), return_index=True)
    return Curve(times, values[covered][first])


def _with_melody(
    edited: EditedSentence, span: Span, melody: Curve, *, continues: bool
) -> EditedSentence:
    """Draw a melody about the span's mean or, if it `continues` the voice, from where that is."""
    pitch = edited.trace(Track.PITCH, span)
    # A step to the melody's first value would be heard as an accent.
    joining = np.interp(melody.times[0], pitch.times, pitch.shape) - melody.values[0]
    placed = Curve(melody.times, melody.values + (joining if continues else pitch.shape.mean()))
    return draw(edited, Track.PITCH, placed.simplified(FINE[Track.PITCH] / 2))


def _stretched(edited: EditedSentence, factors: Curve) -> EditedSentence:
    """Stretch each segment by its mean factor, leaving pauses as they are."""
    span, segments = Span(factors.times[0], factors.times[-1]), edited.segments
    inside = segments.indices_in(span)
    edges = np.r_[span.start, segments.edges[inside.start + 1 : inside.stop], span.end]
    pauses = edited.silences(inside)
    means = factors.at(np.linspace(edges[:-1], edges[1:], 12)[1:-1]).mean(0)
    return resize(edited, edges, np.diff(edges) * np.where(pauses, 1, means), pauses)
