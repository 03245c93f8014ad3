"""Breathiness, hum and creak, as Praat measures them."""

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call

from engine.analysis.trace import Track
from engine.edits.prosody import pacing, shaping
from engine.speech.tiers import Span
from tests.support import cents, heard_pitch, level, samples_of

TIMES = np.linspace(0.7, 2.1, 15)
QUALITIES = (Track.BREATHINESS, Track.CREAK, Track.HUM)


def changed(edited, track, amount):
    return shaping.shift(edited, edited.span, track, amount)


def praat_sound(edited):
    return parselmouth.Sound(samples_of(edited).mean(1).astype(float), edited.rate)


def voiced_share(edited):
    return (praat_sound(edited).to_pitch(0.02).selected_array["frequency"] > 0).mean()


def phonation(edited):
    """Return the harmonics-to-noise ratio, H1 - H2, jitter and F0 of a second of the vowel."""
    sound = praat_sound(edited).extract_part(0.8, 1.8)
    pitch = sound.to_pitch(0.02, 45, 300)
    f0, spectrum = call(pitch, "Get quantile", 0, 0, 0.5, "Hertz"), sound.to_spectrum()
    first, second = (spectrum.get_band_energy((k - 0.3) * f0, (k + 0.3) * f0) for k in (1, 2))
    pulses = call([sound, pitch], "To PointProcess (cc)")
    jitter = call(pulses, "Get jitter (local)", 0, 0, 1e-4, 0.025, 1.6)
    ratio = call(sound.to_harmonicity_cc(0.05, 45), "Get mean", 0, 0)
    return ratio, 10 * np.log10(first / second), jitter, f0


def test_breathiness_adds_noise_and_strengthens_the_first_harmonic(vowel):
    steps = [changed(vowel, Track.BREATHINESS, amount) for amount in (0, 0.3, 0.6)]
    ratios, slopes, _, f0 = np.array([phonation(step) for step in steps]).T
    assert (np.diff(ratios) < -2).all()
    assert (np.diff(slopes) > 2).all()
    assert cents(f0, 120).max() < 10
    assert np.ptp([level(samples_of(step)) for step in steps]) < 0.5


def test_creak_is_slow_and_uneven(vowel):
    steps = [changed(vowel, Track.CREAK, amount) for amount in (0, 0.3, 0.8)]
    _, slopes, jitter, f0 = np.array([phonation(step) for step in steps]).T
    assert (np.diff(jitter) > 0.01).all()
    assert (np.diff(f0) < -10).all()
    assert slopes[-1] < slopes[0] - 3
    assert np.ptp([level(samples_of(step)) for step in steps]) < 1


@pytest.mark.parametrize(("semitones", "rate"), [(0, 1), (5, 0.6)])
def test_a_whisper_has_no_pitch(recording, semitones, rate):
    spoken = changed(recording, Track.PITCH, semitones)
    spoken = pacing.set_rate(spoken, spoken.span, rate, even=True)
    whisper = changed(spoken, Track.BREATHINESS, 1)
    assert voiced_share(spoken) > 0.3
    assert voiced_share(whisper) < 0.02
    assert level(samples_of(whisper)) == pytest.approx(level(samples_of(spoken)), abs=1.5)


def test_a_hum_keeps_the_melody_and_loses_the_formants(vowel):
    raised = changed(vowel, Track.PITCH, 3)
    hum = changed(raised, Track.HUM, 1)
    assert cents(heard_pitch(hum, TIMES), heard_pitch(raised, TIMES)).max() < 5
    assert level(samples_of(hum)) == pytest.approx(level(samples_of(raised)), abs=0.5)
    before, after = (praat_sound(e).to_spectrum().get_band_energy(900, 4000) for e in (raised, hum))
    assert after < before / 30


@pytest.mark.parametrize("track", QUALITIES)
def test_samples_outside_the_edit_are_the_sources(vowel, track):
    own, new = samples_of(vowel), samples_of(shaping.shift(vowel, Span(1, 1.4), track, 0.8))
    differing = np.flatnonzero((own != new).any(1)) / vowel.rate
    assert 0.96 < differing[0] < 1.02
    assert 1.38 < differing[-1] < 1.44
