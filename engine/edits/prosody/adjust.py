"""Changes to a whole document, as the command line and the Python API ask for them."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.document.tracks import GAIN_LIMITS, PITCH_LIMITS
from engine.edits.prosody.pacing import MOST_STRETCH, set_rate, warp
from engine.edits.prosody.shaping import draw, shift
from engine.formats.labels.praat_tiers import read_curve
from engine.speech.curve import Curve, semitones
from engine.speech.errors import EntonaError, Message
from engine.speech.tiers import Span

RATE_LIMITS = (0.1, 4.0)
SHIFT_LIMITS = (-48.0, 48.0)
_STEP = 0.005  # seconds


@dataclass(frozen=True)
class Adjustment:
    """A change to a whole document's prosody, with `pitch` in semitones and `gain` in decibels.

    The Praat tiers are in the time of the input. With `as_targets`, a PitchTier's points are joined
    by lines that are straight in semitones, and not in hertz, which takes no further points.
    """

    pitch: float = 0.0
    rate: float = 1.0
    gain: float = 0.0
    pitch_tier: Path | None = None
    duration_tier: Path | None = None
    as_targets: bool = False

    def __post_init__(self) -> None:
        for name, value, limits, unit in (
            (Message("a pitch change"), self.pitch, SHIFT_LIMITS, Message(" semitones")),
            (Message("a rate"), self.rate, RATE_LIMITS, ""),
            (Message("a gain"), self.gain, GAIN_LIMITS, " dB"),
        ):
            check_range(name, value, limits, unit)


def check_range(
    name: Message, value: float, limits: tuple[float, float], unit: Message | str
) -> None:
    """Raise `EntonaError` unless the value is within the limits."""
    low, high = limits
    if not low <= value <= high:
        raise EntonaError(
            "Give {name} from {low:g} to {high:g}{unit}, not {value:g}.",
            name=name,
            low=low,
            high=high,
            unit=unit,
            value=value,
        )


def adjust(document: Document, change: Adjustment) -> Document:
    if change == Adjustment():
        return document
    pitches = _tier(change.pitch_tier, "PitchTier", PITCH_LIMITS)
    durations = _tier(change.duration_tier, "DurationTier", (0, MOST_STRETCH))
    sentences, start = [], 0.0
    for sentence in document.sentences:
        if sentence.source.is_cut:
            sentences.append(sentence)
            continue
        edited = EditedSentence(sentence)
        span = Span(start, start + edited.span.end)
        if pitches:
            converted = _as_targets if change.as_targets else _in_semitones
            edited = draw(edited, Track.PITCH, converted(pitches, span))
        if durations:
            edited = _stretched(edited, durations, span)
        for track, amount in ((Track.PITCH, change.pitch), (Track.ENERGY, change.gain)):
            edited = shift(edited, edited.span, track, amount) if amount else edited
        if change.rate != 1:
            edited = set_rate(edited, edited.span, change.rate, even=True)
        sentences.append(edited.sentence)
        start = span.end
    return replace(document, sentences=tuple(sentences))


def _tier(path: Path | None, object_class: str, limits: tuple[float, float]) -> Curve | None:
    if path is None:
        return None
    curve, _ = read_curve(path, object_class)
    if not len(curve):
        raise EntonaError("{path} has no points; add at least one.", path=path)
    for time, value in zip(curve.times, curve.values, strict=True):
        if not limits[0] <= value <= limits[1]:
            raise EntonaError(
                "{path} has {value:g} at {time:g} s; keep it from {low:g} to {high:g}.",
                path=path,
                value=value,
                time=time,
                low=limits[0],
                high=limits[1],
            )
    return curve


def _sampled(curve: Curve, span: Span) -> Curve:
    """Sample the curve finely enough to change its scale, in seconds from the span's start."""
    own = curve.times[(curve.times > span.start) & (curve.times < span.end)]
    times = np.union1d(np.r_[np.arange(*span, _STEP), span.end], own)
    return Curve(times - span.start, curve.at(times))


def _in_semitones(pitches: Curve, span: Span) -> Curve:
    """Convert a PitchTier to semitones, resampled as Praat interpolates linearly in hertz."""
    fine = _sampled(pitches, span)
    return Curve(fine.times, semitones(fine.values)).simplified(0.005)


def _as_targets(pitches: Curve, span: Span) -> Curve:
    own = pitches.times[(pitches.times > span.start) & (pitches.times < span.end)]
    times = np.r_[span.start, own, span.end]
    return Curve(times - span.start, Curve(pitches.times, semitones(pitches.values)).at(times))


def _stretched(edited: EditedSentence, durations: Curve, span: Span) -> EditedSentence:
    fine = _sampled(durations, span)
    areas = np.diff(fine.times) * (fine.values[1:] + fine.values[:-1]) / 2
    corners = Curve(fine.times, np.r_[0, np.cumsum(areas)]).simplified(0.001)
    return warp(edited, corners.times, corners.values)
