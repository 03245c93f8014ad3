"""Prosody that can be put on other words, because it is placed by their stressed syllables.

A pattern counts in stresses: 0 is where the voice begins, 1 the first stressed vowel, 2 the second,
and one more than the last is where the voice ends.
"""

from dataclasses import dataclass

import numpy as np

from engine.analysis.trace import Track
from engine.document.take import EditedSentence
from engine.edits.prosody.pacing import resize, set_rate
from engine.edits.prosody.shaping import FINE, NoPitchError, bend, draw, scale_range, shift
from engine.edits.prosody.stresses import stress_times
from engine.speech.arrays import Floats
from engine.speech.curve import Curve
from engine.speech.tiers import Span

_PER_FOOT = 24  # points at which a curve is sampled from one stress to the next
_HEAD = 0.25  # seconds
_LEAD_IN = 0.06  # seconds over which a melody that starts in mid-speech is reached


@dataclass(frozen=True, eq=False)
class Pattern:
    """The curves are over stresses, and each may be missing or cover only a part.

    `melody` replaces F0, in semitones from its mean. `accent` adds semitones and `stress_gain`
    decibels, and `stretch` multiplies durations. The four numbers change the whole span.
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


def capture(take: EditedSentence, span: Span, name: str) -> Pattern:
    """The melody as it is heard, and the changes that were made to energy and duration."""
    posts = _posts(take, span)
    counts = np.arange(len(posts), dtype=float)
    places = np.linspace(0, counts[-1], _PER_FOOT * (len(posts) - 1) + 1)
    times = np.interp(places, counts, posts)
    pitch = take.trace(Track.PITCH, span)
    melody = np.interp(times, pitch.times, pitch.shape) - pitch.shape.mean()
    before, after = take.traces(Track.ENERGY, span)
    gain = np.interp(times, after.times, after.values - before.values)
    taken = np.diff(take.time_map.to_source(times[:, None] + [-1e-3, 1e-3]))[:, 0] / 2e-3
    stretch = np.clip(1 / np.where(taken > 0, taken, 1), 0.25, 4).round(3)
    return Pattern(
        name,
        len(posts) - 2,
        melody=Curve(places, melody).simplified(FINE[Track.PITCH]),
        stress_gain=Curve(places, gain).simplified(FINE[Track.ENERGY]) if gain.any() else None,
        stretch=Curve(places, stretch).simplified(0.02) if (stretch != 1).any() else None,
    )


def apply_pattern(take: EditedSentence, span: Span, pattern: Pattern) -> EditedSentence:
    posts, end = _posts(take, span), take.span.end
    # A curve that lies wholly in feet that drop out has no points left.
    if pattern.melody and (melody := _placed(pattern.melody, pattern.stresses, posts)):
        take = _with_melody(take, span, melody, posts)
    for track, change in ((Track.PITCH, pattern.accent), (Track.ENERGY, pattern.stress_gain)):
        if change and (placed := _placed(change, pattern.stresses, posts)):
            take = bend(take, track, placed.simplified(FINE[track]))
    if pattern.pitch_range != 1:
        take = scale_range(take, span, Track.PITCH, pattern.pitch_range)
    for track, amount in ((Track.PITCH, pattern.pitch), (Track.ENERGY, pattern.gain)):
        take = shift(take, span, track, amount) if amount else take
    if pattern.stretch and (factors := _placed(pattern.stretch, pattern.stresses, posts)):
        take = _stretched(take, factors)
    if pattern.rate != 1:
        take = set_rate(take, Span(span.start, span.end + take.span.end - end), pattern.rate)
    return take


def _posts(take: EditedSentence, span: Span) -> Floats:
    """The start of the voice, each stress, and the end of the voice."""
    voiced = take.trace(Track.PITCH, span).times
    if len(voiced) < 4:
        raise NoPitchError
    start, end = voiced[0], voiced[-1]
    stresses = np.clip(stress_times(take, span) or [start], start + 1e-3, end - (end - start) / 50)
    return np.array([start, *np.unique(stresses), end])


def _placed(curve: Curve, stresses: int, posts: Floats) -> Curve:
    """The curve in seconds. First and last stresses correspond, and feet repeat or drop out.

    A pattern with one stress goes on the last; unless it starts with the voice, it stays near it.
    """
    if stresses == 1:
        head = max(posts[0], posts[-2] - _HEAD) if curve.times[0] > 0 else posts[0]
        posts = np.array([head, *posts[-2:]])
    count = len(posts) - 2
    inner = np.linspace(1, stresses, count) if count > 1 else [stresses]
    at_posts = np.r_[0, inner, stresses + 1]
    feet = np.clip(np.floor((at_posts[1:] + at_posts[:-1]) / 2), 1, max(stresses - 1, 1))
    feet[0], feet[-1] = 0, stresses
    share = np.linspace(0, 1, _PER_FOOT + 1)
    places = feet[:, None] + share
    values = curve.at(places)
    # A borrowed foot is tilted to meet the pattern's heights at the stresses on each side.
    heights = Curve(np.arange(stresses + 2.0), curve.at(np.arange(stresses + 2))).at(at_posts)
    values += np.outer(heights[:-1] - values[:, 0], 1 - share) + np.outer(
        heights[1:] - values[:, -1], share
    )
    times = posts[:-1, None] + np.outer(np.diff(posts), share)
    covered = (places >= curve.times[0] - 1e-9) & (places <= curve.times[-1] + 1e-9)
    times, first = np.unique(times[covered].round(7), return_index=True)
    return Curve(times, values[covered][first])


def _with_melody(take: EditedSentence, span: Span, melody: Curve, posts: Floats) -> EditedSentence:
    pitch = take.trace(Track.PITCH, span)
    times, values = melody.times, melody.values + pitch.shape.mean()
    if times[0] - _LEAD_IN > posts[0]:
        times = np.r_[times[0] - _LEAD_IN, times]
        values = np.r_[np.interp(times[0], pitch.times, pitch.shape), values]
    return draw(take, Track.PITCH, Curve(times, values).simplified(FINE[Track.PITCH] / 2))


def _stretched(take: EditedSentence, factors: Curve) -> EditedSentence:
    """Segment by segment, and pauses not at all."""
    span, segments = Span(factors.times[0], factors.times[-1]), take.segments
    inside = segments.indices_in(span)
    edges = np.r_[span.start, segments.edges[inside.start + 1 : inside.stop], span.end]
    pauses = take.silences(inside)
    means = factors.at(np.linspace(edges[:-1], edges[1:], 12)[1:-1]).mean(0)
    return resize(take, edges, np.diff(edges) * np.where(pauses, 1, means), pauses)
