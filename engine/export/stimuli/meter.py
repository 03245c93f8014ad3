"""Measuring a stimulus from its samples alone, with Praat's algorithms for F0 and formants."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from engine.analysis.cepstra import cepstra_at
from engine.analysis.trace import FORMANTS, Track
from engine.signal.loudness import Profile
from engine.speech.arrays import Floats
from engine.speech.audio import Audio, Sound, blocks, mono
from engine.speech.curve import Curve, decibels, semitones
from engine.speech.tiers import Span

if TYPE_CHECKING:
    import parselmouth

CORRELATES = {
    Track.BREATHINESS: "hnr_db",
    Track.CREAK: "jitter_percent",
    Track.LOW_PASS: "high_band_db",
    Track.HUM: "high_band_db",
}
"""What is measured for each track that has no unit of its own, as the end of a column's name."""

_CONTEXT = 0.12  # seconds that are analysed on each side of a span
_ANALYSED_WHOLE = 20.0  # seconds
_STEP, _FINE_STEP = 0.005, 0.001
_LEVEL_WINDOW = 0.03  # seconds
_HIGH_BAND = 1000  # Hz
_TILT_BAND = (250, 4000)  # Hz


def loudness_of(sound: Sound) -> float:
    """Return the loudness in LUFS, or minus infinity for silence."""
    return Profile.of(blocks(sound), sound.channels, sound.rate).loudness()


@dataclass(frozen=True, eq=False)
class Meter:
    """Measures a `sound` whose first frame is at the second `start`. NaN means nothing was found.

    F0 is sought from `floor` to `ceiling`, and five formants below `formant_ceiling`, in hertz.
    """

    sound: Sound
    start: float
    floor: float
    ceiling: float
    formant_ceiling: float

    @property
    def seconds(self) -> float:
        return self.sound.frames / self.sound.rate

    def curve(self, track: Track, span: Span, step: float = _STEP) -> Curve:
        """Return F0 in semitones, the level in decibels or a formant in hertz, where found."""
        from parselmouth.praat import call

        sound = self._around(span)
        if track is Track.PITCH:
            pitch = sound.to_pitch_ac(step, self.floor, pitch_ceiling=self.ceiling)
            times, found = pitch.xs(), pitch.selected_array["frequency"]
            values = semitones(np.where(found > 0, found, np.nan))
        elif track is Track.ENERGY:
            level = sound.to_intensity(3.2 / _LEVEL_WINDOW, step)
            times, values = level.xs(), level.values[0] + decibels(4e-10)  # re 20 µPa
        else:
            formants = self._formants(sound, step)
            found = call(formants, "To Matrix", FORMANTS.index(track) + 1).values[0]
            times, values = formants.xs(), np.where(found > 0, found, np.nan)
        start, end = np.clip(span, self.start, self.start + self.seconds)
        kept = (times >= start) & (times <= end) & np.isfinite(values)
        return Curve(times[kept], values[kept])

    def level(self, track: Track, span: Span) -> float:
        """Return a track's mean over a span, a formant at its middle, or one of `CORRELATES`."""
        from parselmouth.praat import call

        if span.end <= self.start or span.start >= self.start + self.seconds:
            return np.nan
        match track:
            case Track.ENERGY:
                return float(decibels(np.mean(self._samples(span) ** 2)))
            case Track.F1 | Track.F2 | Track.F3:
                is_short = self.seconds <= _ANALYSED_WHOLE
                found = self._all_formants if is_short else self._formants(self._around(span))
                return float(found.get_value_at_time(FORMANTS.index(track) + 1, span.middle))
            case Track.FORMANT_SCALE:
                voiced = self.curve(Track.PITCH, span).times
                curves = [self.curve(each, span) for each in FORMANTS]
                if not (len(voiced) and all(curves)):
                    return np.nan
                return float(np.mean([np.median(semitones(each.at(voiced))) for each in curves]))
            case Track.TILT:
                return _slope(*self._spectrum(span))
            case Track.BREATHINESS:
                harmonicity = self._around(span).to_harmonicity_cc(0.01, self.floor)
                return float(call(harmonicity, "Get mean", *span))
            case Track.CREAK:
                pulses = call(
                    self._around(span), "To PointProcess (periodic, cc)", 40, self.ceiling
                )
                return 100 * float(call(pulses, "Get jitter (local)", *span, 1e-4, 0.03, 2.5))
            case Track.LOW_PASS | Track.HUM:
                frequencies, power = self._spectrum(span)
                return float(decibels(power[frequencies > _HIGH_BAND].sum() / (power.sum() or 1)))
        return _mean(self.curve(track, span).values)

    def extreme(self, track: Track, span: Span, sign: int) -> tuple[float, float]:
        """Return the time and the value of the highest point, or with `sign` −1 the lowest."""
        curve = self.curve(track, span, _FINE_STEP)
        if not len(curve):
            return np.nan, np.nan
        index = np.argmax(sign * curve.values)
        return float(curve.times[index]), float(curve.values[index])

    def elbow(self, track: Track, span: Span) -> tuple[float, float]:
        """Return the time and the value of the corner of the two joined lines that fit best."""
        curve = self.curve(track, span, max(_FINE_STEP, span.length / 400))
        if len(curve) < 5:
            return np.nan, np.nan
        fits = []
        for corner in curve.times[1:-1]:
            apart = curve.times - corner
            lines = np.column_stack([np.ones(len(apart)), apart.clip(max=0), apart.clip(min=0)])
            weights = np.linalg.lstsq(lines, curve.values, rcond=None)[0]
            fits.append((np.square(lines @ weights - curve.values).sum(), corner, weights[0]))
        _, time, value = min(fits)
        return float(time), float(value)

    def envelopes(self, times: Floats) -> Floats:
        """Return a row of cepstral coefficients, without the level, for each of these times."""
        wide = Span(times.min() - _CONTEXT, times.max() + _CONTEXT)
        audio = Audio(self._samples(wide)[:, None].astype(np.float32), self.sound.rate)
        return cepstra_at(audio, times - wide.start)[:, 1:]

    @cached_property
    def _all_formants(self) -> "parselmouth.Formant":
        """The formants in the very frames that Praat would use, as values differ between frames."""
        return self._formants(self._around(Span(self.start, self.start + self.seconds), 0))

    def _formants(
        self, sound: "parselmouth.Sound", step: float | None = None
    ) -> "parselmouth.Formant":
        top = min(self.formant_ceiling, self.sound.rate / 2)
        return sound.to_formant_burg(step, max(round(5 * top / self.formant_ceiling), 3), top)

    def _samples(self, span: Span) -> Floats:
        first, stop = (round((time - self.start) * self.sound.rate) for time in span)
        return mono(self.sound.read(first, max(stop, first + 1))).astype(float)

    def _around(self, span: Span, context: float = _CONTEXT) -> "parselmouth.Sound":
        import parselmouth

        wide = Span(span.start - context, span.end + context)
        return parselmouth.Sound(self._samples(wide), self.sound.rate, wide.start)

    def _spectrum(self, span: Span) -> tuple[Floats, Floats]:
        from scipy.signal import welch

        samples, rate = self._samples(span), self.sound.rate
        frequencies, power = welch(samples, rate, nperseg=min(len(samples), rate // 40))
        return frequencies, power


def _mean(values: Floats) -> float:
    return float(values.mean()) if len(values) else np.nan


def _slope(frequencies: Floats, power: Floats) -> float:
    """Return a spectrum's slope in decibels per octave."""
    inside = (frequencies >= _TILT_BAND[0]) & (frequencies <= _TILT_BAND[1])
    if inside.sum() < 2:
        return np.nan
    return float(
        np.polyfit(np.log2(frequencies[inside]), 10 * np.log10(power[inside] + 1e-30), 1)[0]
    )
