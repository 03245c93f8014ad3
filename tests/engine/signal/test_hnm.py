"""Harmonic plus noise analysis, and the resynthesis that uses it."""

from dataclasses import replace

import numpy as np
import pytest

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.prosody import pacing, shaping
from engine.project.project_file import load_project, save_project
from engine.signal.harmonics import Cycles, analyse, harmonic_part, voiced_shares
from engine.speech.audio import Audio
from engine.speech.tiers import Span
from tests.support import cents, heard_pitch, level, recorded_take, samples_of, voiced

TIMES = np.linspace(0.7, 2.1, 15)


def by_hnm(edited):
    return EditedSentence(replace(edited.sentence, resynthesis="hnm"))


def test_analysis_finds_each_harmonic_and_where_they_give_way_to_noise():
    rate, period, random = 32_000, 200, np.random.default_rng(0)
    numbers, marks = np.arange(1, 41), np.arange(5.25, 35) * period
    wanted = np.exp(2j * np.pi * random.random(40)) / 100
    turns = np.outer(np.arange(40 * period) - marks[0], numbers) / period
    voice = 2 * (np.exp(2j * np.pi * turns) @ wanted).real
    hiss = np.fft.rfft(random.normal(0, 0.05, len(voice)))
    hiss[: 42 * 40] = 0
    source = Audio((voice + np.fft.irfft(hiss))[:, None].astype(np.float32), rate)
    cycles = Cycles.at(marks, np.ones(len(marks), bool), rate)
    spectra = analyse(source, cycles)
    np.testing.assert_allclose(spectra[10, 1:40, 0], wanted[:39], atol=2e-4)
    highest = voiced_shares(spectra, cycles).sum(1) * rate / period
    assert 6400 < np.median(highest) < 8000
    spectra[:, 41:] = 0
    inner = slice(6 * period, 34 * period)
    error = harmonic_part(spectra, cycles, len(voice))[inner, 0] - voice[inner]
    assert level(error) < level(voice) - 30


@pytest.mark.parametrize(("amount", "rate"), [(-12, 1), (0.3, 0.4), (7, 1), (12, 2)])
def test_pitch_and_rate_are_exact_and_keep_the_level(vowel, amount, rate):
    shifted = shaping.shift(by_hnm(vowel), vowel.span, Track.PITCH, amount)
    changed = pacing.set_rate(shifted, vowel.span, rate, even=True)
    assert cents(heard_pitch(changed, TIMES / rate, floor=50), 120 * 2 ** (amount / 12)).max() < 2
    assert level(samples_of(changed)) == pytest.approx(level(samples_of(vowel)), abs=0.3)


def test_stereo_keeps_its_image_its_band_and_its_unedited_samples(tmp_path):
    left = voiced(seconds=0.6, pause=0.2, rate=48_000, noise=2e-3)
    take = recorded_take(tmp_path / "stereo.wav", np.column_stack([left, -0.5 * left]), 48_000)
    own, new = (
        samples_of(take),
        samples_of(shaping.shift(by_hnm(take), Span(0.4, 0.7), Track.PITCH, 4)),
    )
    assert np.array_equal(new[:18_000], own[:18_000])
    assert np.array_equal(new[41_000:], own[41_000:])
    np.testing.assert_allclose(new[:, 1], -0.5 * new[:, 0], atol=1e-4)
    before, after = (
        level(np.abs(np.fft.rfft(each[21_000:33_000, 0] * np.hanning(12_000)))[3000:])
        for each in (own, new)
    )
    assert after == pytest.approx(before, abs=1.5)


@pytest.mark.parametrize("kind", ["sentence", "recording"])
def test_the_choice_is_heard_and_saved(kind, request, tmp_path):
    take = request.getfixturevalue(kind)
    raised = shaping.shift(take, take.span, Track.PITCH, 3)
    assert not np.array_equal(samples_of(by_hnm(raised)), samples_of(raised))
    save_project(Document((by_hnm(raised).sentence, raised.sentence)), tmp_path / "both.entona")
    opened = load_project(tmp_path / "both.entona").sentences
    assert [each.resynthesis for each in opened] == ["hnm", "psola"]
