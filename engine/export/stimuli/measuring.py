"""Measuring each factor on a stimulus's sound, and correcting a sound that misses."""

import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from engine.analysis.trace import FORMANTS, Track
from engine.document.contour import OFFSET
from engine.document.edited_sentence import EditedSentence
from engine.edits.prosody.targets import Target, targets_of, time_of, value_of
from engine.export.continuum import Continuum
from engine.export.stimuli.cues import Cue, cues_between, moving_peak
from engine.export.stimuli.making import Stimulus, StimulusMaker, Values, level_window
from engine.export.stimuli.meter import CORRELATES, Meter
from engine.export.stimuli.units import (
    TIME_TOLERANCE,
    TOLERANCES,
    from_asked,
    is_relative,
    to_asked,
)
from engine.speech.audio import Sound
from engine.speech.cancelling import check_cancelled
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span

# The share of a miss that each further attempt allows for. They vary, as measurements are noisy.
_ALLOWANCES = (1.0, 0.5, 1.5, 0.8, 0.25, 2.0)
_CLOSE, _FAR = 0.4, 6.0  # tolerances; a miss outside this range is not corrected
_SHARE_TOLERANCE = 0.05
_AT_TARGET, _NEAR_TARGET = 0.0125, 0.04  # seconds on each side
_FLOOR = 75  # Hz
_HIGH_VOICE = 165.0  # Hz, above which Praat's formant ceiling for women applies


class Reading(NamedTuple):
    """A factor as it was `measured`, in its unit, and as an `absolute` value in the editor's own.

    `miss` is the distance from the asked value in tolerances. A share is measured by a `cue`.
    """

    measured: float
    absolute: float
    miss: float
    cue: str = ""

    @property
    def differs(self) -> bool:
        return not abs(self.miss) <= 1


class Result(NamedTuple):
    """A stimulus, the values that were `applied` to make it, and its factors as measured."""

    stimulus: Stimulus
    applied: tuple[float, ...]
    readings: list[Reading]


class StimulusChecker:
    """Makes and measures the stimuli of one sentence."""

    def __init__(self, maker: StimulusMaker) -> None:
        self.maker, self._factors = maker, maker.design.factors
        self._make = lru_cache(256)(maker.make)
        self._cue = lru_cache(None)(self._clearest_cue)

    def result(self, asked: tuple[float, ...]) -> Result:
        """Make a stimulus. If the design corrects, keep the nearest of a few attempts."""
        best = self._attempt(asked, asked)
        for share in _ALLOWANCES * self.maker.design.corrects:
            applied = list(best.applied)
            if not (misses := self._correctable_misses(best.readings)):
                break
            for index in misses:
                applied[index] += share * (asked[index] - best.readings[index].measured)
            with suppress(EntonaError):  # the allowance went past a limit
                best = min(best, self._attempt(tuple(applied), asked), key=_total_miss)
        return best

    def readings(
        self, stimulus: Stimulus, sound: Sound, applied: Values, asked: Sequence[float]
    ) -> list[Reading]:
        """Measure each factor on `sound`, which is the stimulus as rendered or as written."""
        meter = self.meter(stimulus, sound)
        return [self._read(i, value, stimulus, meter, applied) for i, value in enumerate(asked)]

    def meter(self, stimulus: Stimulus, sound: Sound | None = None) -> Meter:
        """Return a meter with Praat's standard F0 floor, unless a factor's place is near it."""
        whole, places = stimulus.edited.whole, self.maker.places
        own, described = (
            hertz(np.hstack([whole.trace(Track.PITCH, whole.result_span(s)).shape for s in spans]))
            for spans in (places, [*places, self.maker.part])
        )
        low = np.percentile(own, 10) if len(own) else _FLOOR / 0.8
        floor = max(min(_FLOOR, round(0.8 * low)), 25)
        ceiling = round(1.5 * float(described.max(initial=100)), -1)
        # Scaled formants need a ceiling that is scaled with them, as a smaller speaker's do.
        scales = whole.contour(Track.FORMANT_SCALE).at([place.middle for place in places])[
            :, OFFSET
        ]
        top = round(self._formant_ceiling * 2 ** (float(max(scales, key=abs)) / 12))
        return Meter(sound or stimulus.heard.sound, stimulus.start, floor, ceiling, top)

    @cached_property
    def _formant_ceiling(self) -> float:
        acoustics = self.maker.sentence.source.speech.acoustics
        pitches = hertz(acoustics.trace(Track.PITCH, self.maker.part).values)
        return 5500 if len(pitches) and np.median(pitches) > _HIGH_VOICE else 5000

    def _attempt(self, applied: tuple[float, ...], asked: Sequence[float]) -> Result:
        check_cancelled()
        stimulus = self._make(applied)
        readings = self.readings(stimulus, stimulus.heard.sound, applied, asked)
        return Result(stimulus, applied, readings)

    def _correctable_misses(self, readings: Sequence[Reading]) -> list[int]:
        """List the targets, F0 levels and formants that miss, but not as a failed measure would."""
        return [
            index
            for index, (factor, reading) in enumerate(zip(self._factors, readings, strict=True))
            if factor.kind in ("time", "height", "level")
            and factor.track in (Track.PITCH, *FORMANTS)
            and _CLOSE < abs(reading.miss) < _FAR
        ]

    def _read(
        self, index: int, asked: float, stimulus: Stimulus, meter: Meter, applied: Values
    ) -> Reading:
        factor, (whole, bases, _) = self._factors[index], stimulus.edited
        track, base, tolerance = factor.track, bases[index], TIME_TOLERANCE
        if factor.kind in ("versions", "morph"):
            return self._share(index, asked, whole, meter, applied)
        if factor.kind == "duration":
            value = base + meter.seconds - self._varied(applied, index, None)[1].seconds
        elif factor.kind == "time":
            time, _ = self._target(index, stimulus, meter)
            value = time - whole.result_span(self.maker.places[index]).start
        elif factor.kind == "height":
            value, tolerance = self._target(index, stimulus, meter)[1], TOLERANCES[track]
        else:
            value = self._level(index, whole, meter)
            if track in CORRELATES:
                return Reading(value, value, 0)
            tolerance = TOLERANCES[track]
            if is_relative(factor):
                base = self._level(index, *self._varied(applied, index, None))
        miss = (value - from_asked(factor, asked, base)) / tolerance
        return Reading(to_asked(factor, value, base), value, miss)

    def _target(self, index: int, stimulus: Stimulus, meter: Meter) -> tuple[float, float]:
        """Find a target's time and value: as a peak or valley if it is or was one, or an elbow."""
        (span, now), (_, before) = (
            _surroundings(each.whole, each.targets[index])
            for each in (stimulus.edited, self.maker.unchanged)
        )
        track, sign = self._factors[index].track, now or before
        if track is not Track.PITCH:  # the segments around it have extremes of their own
            time = time_of(stimulus.edited.whole, stimulus.edited.targets[index])
            if self._factors[index].kind == "height":
                return time, meter.level(track, Span(time - _AT_TARGET, time + _AT_TARGET))
            span = Span(max(span.start, time - _NEAR_TARGET), min(span.end, time + _NEAR_TARGET))
        return meter.extreme(track, span, sign) if sign else meter.elbow(track, span)

    def _level(self, index: int, whole: EditedSentence, meter: Meter) -> float:
        track, span = self._factors[index].track, whole.result_span(self.maker.places[index])
        return meter.level(track, level_window(track, span))

    def _varied(
        self, applied: Values, index: int, value: float | None
    ) -> tuple[EditedSentence, Meter]:
        """Return the same stimulus but for the value of one factor, to compare it with."""
        other = self._make((*applied[:index], value, *applied[index + 1 :]))
        return other.edited.whole, self.meter(other)

    def _share(
        self, index: int, asked: float, whole: EditedSentence, meter: Meter, applied: Values
    ) -> Reading:
        """Measure how far a sound is from one end to the other, by the clearest cue."""
        cue = self._cue(index)
        first, last = self._ends(cue, index, applied)
        value = cue.measure(meter, whole, asked)
        if not abs(last - first) > cue.tolerance:
            return Reading(math.nan, value, math.nan, cue.name)
        share = (value - first) / (last - first)
        tolerance = max(_SHARE_TOLERANCE, cue.tolerance / abs(last - first))
        return Reading(share, value, (share - asked) / tolerance, cue.name)

    def _ends(self, cue: Cue, index: int, applied: Values) -> tuple[float, float]:
        (one, first), (other, last) = (self._varied(applied, index, end) for end in (0, 1))
        return cue.measure(first, one, 0), cue.measure(last, other, 1)

    def _clearest_cue(self, index: int) -> Cue:
        unchanged = (None,) * len(self._factors)
        (start, one), (end, other) = (self._varied(unchanged, index, share) for share in (0, 1))
        ends = Continuum(start, end)

        def clearness(cue: Cue) -> float:
            first, last = self._ends(cue, index, unchanged)
            return float(np.nan_to_num(abs(last - first) / cue.tolerance))

        # A peak that moves also changes the F0 beside it, but not in equal steps.
        peak = moving_peak(ends) if self._factors[index].kind == "versions" else None
        if peak and clearness(peak) > 1:
            return peak
        return max(cues_between(ends, one, other), key=clearness)


def _surroundings(whole: EditedSentence, target: Target) -> tuple[Span, int]:
    """Return the span between a target's neighbours, and 1 for a peak, −1 for a valley or 0."""
    others = targets_of(whole, target.track)
    before = [each for each in others if each.anchor < target.anchor - 1e-4][-1:] or [target]
    after = [each for each in others if each.anchor > target.anchor + 1e-4][:1] or [target]
    rise, fall = np.sign(np.diff([value_of(whole, each) for each in (*before, target, *after)]))
    span = Span(time_of(whole, before[0]), time_of(whole, after[0]))
    return span, int(rise) if rise == -fall else 0


def _total_miss(result: Result) -> float:
    misses = np.nan_to_num([each.miss for each in result.readings], nan=_FAR)
    return float(np.square(misses).sum())
