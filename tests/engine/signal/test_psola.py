"""Does the rendered sound do what was asked, and nothing else? Praat measures it."""

import numpy as np
import pytest
from scipy.signal import butter, correlate, sosfilt

from engine.analysis.trace import Track
from engine.document import rendering
from engine.edits.prosody import pacing, shaping
from engine.speech.curve import Curve, semitones
from engine.speech.tiers import Span
from tests.support import RATE, cents, heard_pitch, level, recorded_take, samples_of, voiced, word

TIMES = np.linspace(0.7, 2.1, 15)


def roughness(samples):
    """The largest bend in the waveform, which a click would raise."""
    return np.abs(np.diff(samples, 2, axis=0)).max()


def test_no_edit_changes_no_sample(recording):
    assert np.array_equal(samples_of(recording), recording.speech.sound.samples)


@pytest.mark.parametrize("amount", [-12, -4, 0.3, 7, 12])
def test_a_shift_is_exact_and_keeps_the_level(vowel, amount):
    shifted = shaping.shift(vowel, vowel.span, Track.PITCH, amount)
    assert cents(heard_pitch(shifted, TIMES, floor=50), 120 * 2 ** (amount / 12)).max() < 2
    assert level(samples_of(shifted)) == pytest.approx(level(samples_of(vowel)), abs=0.3)


@pytest.mark.parametrize("target", [30, 45, 400, 1000])
def test_extreme_targets_are_honoured(vowel, target):
    flat = shaping.draw(vowel, Track.PITCH, Curve(np.array(vowel.span), semitones([target] * 2)))
    found = heard_pitch(flat, TIMES, floor=target * 0.7, ceiling=target * 1.4)
    assert cents(found, target).max() < 5
    assert abs(samples_of(flat).mean()) < 2e-3
    assert level(samples_of(flat)) == pytest.approx(level(samples_of(vowel)), abs=1)


@pytest.mark.parametrize("rate", [0.1, 0.5, 1.5, 4])
def test_a_rate_keeps_the_melody(tmp_path, rate):
    glide = recorded_take(tmp_path / "glide.wav", voiced((100, 180)))
    changed = pacing.set_rate(glide, glide.span, rate, even=True)
    assert len(samples_of(changed)) == round(len(samples_of(glide)) / rate)
    assert cents(heard_pitch(changed, TIMES / rate), heard_pitch(glide, TIMES)).max() < 20


@pytest.mark.parametrize("rate", [0.1, 0.25, 0.5])
def test_stretched_noise_does_not_buzz(tmp_path, rate):
    noise = np.random.default_rng(0).normal(0, 0.05, RATE // 2)
    take = recorded_take(tmp_path / "noise.wav", noise)
    stretched = samples_of(pacing.set_rate(take, take.span, rate, even=True))[:, 0]
    echoes = correlate(stretched, stretched)[len(stretched) - 1 :]
    assert np.abs(echoes[30:800]).max() < 0.08 * echoes[0]
    assert level(stretched) == pytest.approx(level(noise), abs=0.5)


@pytest.mark.parametrize("rate", [0.2, 0.5, 1.6])
def test_a_burst_sounds_once_at_its_own_speed(tmp_path, rate):
    samples = np.random.default_rng(0).normal(0, 1e-4, RATE)
    samples[8000:8160] += np.random.default_rng(1).normal(0, 0.3, 160) * np.exp(
        -np.arange(160) / 40
    )
    take = recorded_take(tmp_path / "burst.wav", samples)
    stretched = samples_of(pacing.set_rate(take, take.span, rate, even=True))[:, 0]
    loud = np.flatnonzero(np.abs(stretched) > 0.01)
    assert np.ptp(loud) <= 160
    assert np.sum(stretched**2) == pytest.approx(np.sum(samples**2), rel=0.1)


EDITS = {
    "pitch": lambda take, span: shaping.shift(take, span, Track.PITCH, 5),
    "gain": lambda take, span: shaping.shift(take, span, Track.ENERGY, -9),
    "stretch": lambda take, span: pacing.set_rate(take, span, 0.6),
    "cut": pacing.cut,
    "pause": lambda take, span: pacing.insert_pause(take, span.start, 0.2),
}


@pytest.mark.parametrize("name", EDITS)
@pytest.mark.parametrize("start", [1.0, 1.0021, 1.0047])
def test_no_click_where_an_edit_begins_or_ends(vowel, name, start):
    edited = samples_of(EDITS[name](vowel, Span(start, 1.4033)))
    assert roughness(edited) < 1.25 * roughness(samples_of(vowel))
    hiss = sosfilt(butter(8, 6500, "high", fs=RATE, output="sos"), edited[:, 0])
    assert np.abs(hiss).max() < 2e-3


@pytest.mark.parametrize("name", EDITS)
def test_samples_outside_an_edit_are_the_sources_own(recording, name):
    span, pause = word(recording, "yellow"), word(recording, "and").start
    before, after = samples_of(recording), samples_of(EDITS[name](recording, span))
    head, tail = (
        round((span.start - 0.04) * recording.rate),
        len(before) - round(pause * recording.rate),
    )
    assert np.array_equal(before[:head], after[:head])
    assert np.array_equal(before[-tail:], after[-tail:])
    assert not np.array_equal(before, after)


def test_a_cut_in_a_vowel_keeps_the_beat(vowel):
    shorter = pacing.cut(vowel, Span(1.0021, 1.3047))
    assert cents(heard_pitch(shorter, np.linspace(0.95, 1.05, 11)), 120).max() < 5


def test_an_added_pause_is_room_tone(vowel):
    paused = samples_of(pacing.insert_pause(vowel, 1.0, 3.0))
    assert level(paused, span=(1.02, 3.98)) == pytest.approx(level(paused, span=(0, 0.3)), abs=1)


def test_stereo_stays_stereo_on_the_same_marks(tmp_path):
    left = voiced(rate=48_000)
    take = recorded_take(tmp_path / "stereo.wav", np.column_stack([left, -left / 2]), 48_000)
    edited = pacing.set_rate(shaping.shift(take, take.span, Track.PITCH, 4), take.span, 0.8)
    samples = samples_of(edited)
    assert np.abs(samples[:, 0] / 2 + samples[:, 1]).max() < 1e-5
    assert cents(heard_pitch(edited, 1.5), 120 * 2 ** (4 / 12)) < 2


def test_an_edit_renders_only_its_own_phrase(tmp_path):
    take = recorded_take(tmp_path / "long.wav", np.tile(voiced(), 12))
    take = shaping.shift(take, take.span, Track.PITCH, 2)
    samples_of(take)
    rendered = rendering._render.cache_info().misses
    samples_of(
        pacing.set_rate(shaping.shift(take, Span(1, 1.3), Track.PITCH, 2), Span(1, 1.3), 0.7)
    )
    assert rendering._render.cache_info().misses == rendered + 1
    assert len(take.speech.acoustics.phrases) > 6


@pytest.mark.parametrize(
    "samples",
    [np.zeros(RATE), np.full(RATE, 0.3), voiced()[8000:8160], np.r_[voiced(), np.nan], np.ones(1)],
    ids=["silence", "offset", "10 ms", "NaN", "one frame"],
)
def test_odd_audio_renders(tmp_path, samples):
    take = recorded_take(tmp_path / "odd.wav", samples)
    edited = shaping.shift(
        shaping.shift(take, take.span, Track.PITCH, 3), take.span, Track.ENERGY, 1
    )
    result = samples_of(edited)
    assert len(result) == len(samples)
    assert np.isfinite(result).all()
