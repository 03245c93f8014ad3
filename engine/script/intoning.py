"""SSML's pitch, range, contour, volume and emphasis, as edits of F0 and energy."""

from contextlib import suppress
from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import PROSODY, Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody import shaping
from engine.speech.arrays import Floats
from engine.speech.curve import Curve, hertz, semitones
from engine.speech.tiers import Span
from engine.text.ssml.flatten import Effect
from engine.text.ssml.values import Amount

_EMPHASIS = {Track.PITCH: 2.0, Track.ENERGY: 2.0}  # semitones and decibels per level of emphasis
_LOWEST, _WIDEST = 20.0, 5.0  # the lowest F0 in hertz, and the largest factor on its range


class Scoped(NamedTuple):
    """An SSML effect and the `segments` of one sentence that it covers.

    An effect may span several sentences; this one has the fraction `first` to `last` of its text.
    """

    effect: Effect
    segments: range
    first: float
    last: float


def intoned(edited: EditedSentence, scopes: list[Scoped]) -> EditedSentence:
    """Apply the effects, which are given outermost first, as F0 and energy edits.

    A label such as "loud" sets a level, and a relative change adds to the enclosing level.
    """
    shifts = {track: np.zeros(len(edited.speech.segments)) for track in PROSODY}
    for (tag, values, *_), inside, _, _ in scopes:
        if tag == "emphasis":
            for track, amount in _EMPHASIS.items():
                shifts[track][inside] += amount * values.get("level", 1)
        if volume := values.get("volume"):
            outside = shifts[Track.ENERGY][inside] if volume.unit else 0
            shifts[Track.ENERGY][inside] = outside + volume.value
        if "pitch" in values and "contour" not in values:
            own = _mean_pitch(edited, edited.span_of(inside))
            shifts[Track.PITCH][inside] = (
                _target_pitch(values["pitch"], own, own + shifts[Track.PITCH][inside]) - own
            )
    for track, amounts in shifts.items():
        for amount, run in groupby(
            range(len(amounts)), amounts.clip(-200, 48).tolist().__getitem__
        ):
            if amount:
                segments = list(run)
                edited = shaping.shift(
                    edited, edited.span_of(range(segments[0], segments[-1] + 1)), track, amount
                )
    for scope in scopes:
        with suppress(shaping.NoPitchError):
            edited = _shaped(edited, scope)
    return edited


def _shaped(edited: EditedSentence, scope: Scoped) -> EditedSentence:
    values, span = scope.effect.values, edited.span_of(scope.segments)
    if targets := values.get("contour"):
        own, now = _mean_pitch(edited, span, with_edits=False), _mean_pitch(edited, span)
        shares = np.array([share for share, _ in targets])
        heights = [float(_target_pitch(height, own, np.array(now))) for _, height in targets]
        places = np.union1d(shares.clip(scope.first, scope.last), [scope.first, scope.last])
        times = np.interp(places, [scope.first, scope.last], span)
        return shaping.draw(edited, Track.PITCH, Curve(times, np.interp(places, shares, heights)))
    if "range" in values and len(shape := edited.trace(Track.PITCH, span).shape):
        factor = np.clip(_range_factor(values["range"], shape), 0, _WIDEST)
        return shaping.scale_range(edited, span, Track.PITCH, float(factor))
    return edited


def _target_pitch(amount: Amount, own: float, now: Floats) -> Floats:
    """Return the pitch that `amount` asks for, in semitones.

    `own` is the voice's unedited pitch here, and `now` is its pitch with the enclosing markup.
    """
    value, unit, is_change = amount
    if unit in ("", "st"):
        return np.asarray(value + (now if unit else own + 0 * now))
    wanted = (
        hertz(now) * (is_change + value / 100) if unit == "%" else is_change * hertz(now) + value
    )
    return semitones(np.maximum(wanted, _LOWEST))


def _range_factor(amount: Amount, shape: Floats) -> float:
    value, unit, is_change = amount
    if unit in ("", "%"):
        return is_change + value / 100 if unit else value
    width = max(float(np.ptp(hertz(shape) if unit == "hz" else shape)), 0.1)
    return is_change + value / width


def _mean_pitch(edited: EditedSentence, span: Span, *, with_edits: bool = True) -> float:
    """Return the mean pitch of `span` in semitones, or the sentence's if it is unvoiced."""
    traces = (edited.traces(Track.PITCH, each)[with_edits] for each in (span, edited.span))
    return next((float(trace.values.mean()) for trace in traces if len(trace.values)), 0.0)
