"""Formants, tilt and low-pass, measured by Praat on made vowels and on the bundled voice."""

import numpy as np
import parselmouth
import pytest
from scipy.signal import lfilter, welch

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.prosody import pacing, points, shaping
from engine.edits.timbre.formants import formant_at_middle, scale_formants, set_formant
from engine.edits.timbre.quality import cutoff_for, low_pass, set_amount
from engine.edits.timbre.speaker import change_speaker
from engine.project.project_file import load_project, save_project
from engine.script.to_ssml import write_ssml
from engine.signal.resample import resample
from engine.speech.curve import Curve
from engine.speech.tiers import Span
from tests.support import cents, heard_pitch, level, recorded_take, samples_of, voiced, word

TRUE = np.array([500, 1500, 2500])
MIDDLE = Span(0.35, 0.65)


def made_vowel(rate=16000, f0=110.0, seconds=0.6):
    """Pulses through five resonances, between pauses of 0.2 s, which sound alike at any rate."""
    harmonics = np.arange(f0, min(rate / 2, 5000) - 50, f0)
    delays, response = np.exp(-2j * np.pi * harmonics / 10000), f0 / harmonics
    for centre, width in ((500, 70), (1500, 90), (2500, 120), (3500, 150), (4500, 200)):
        pole = np.exp(np.pi * (2j * centre - width) / 10000)
        response = response / (1 - pole * delays) / (1 - pole.conjugate() * delays)
    times = np.arange(round(seconds * rate)) / rate
    samples = sum(
        abs(gain) * np.cos(2 * np.pi * hertz * times + np.angle(gain))
        for hertz, gain in zip(harmonics, response, strict=True)
    )
    samples = np.pad(0.2 * samples / np.abs(samples).max(), round(0.2 * rate))
    return samples + np.random.default_rng(1).normal(0, 1e-4, len(samples))


def praat_formants(take, time=0.5, ceiling=5000):
    sound = parselmouth.Sound(samples_of(take)[:, 0].astype(float), take.rate)
    count = 5 if ceiling <= take.rate / 2 else 4
    found = sound.extract_part(time - 0.05, time + 0.05, preserve_times=True).to_formant_burg(
        0.005, count, min(ceiling, take.rate / 2)
    )
    return np.array([found.get_value_at_time(number, time) for number in (1, 2, 3)])


def band_level(take, low, high):
    hertz, power = welch(samples_of(take)[:, 0], take.rate, nperseg=2048)
    return 10 * np.log10(power[(hertz >= low) & (hertz < high)].sum())


@pytest.fixture(scope="module")
def schwa(tmp_path_factory):
    return recorded_take(tmp_path_factory.mktemp("schwa") / "schwa.wav", made_vowel())


def test_formants_are_traced_in_the_vowel_only(schwa):
    for track, hertz in zip(FORMANTS, TRUE, strict=True):
        trace = schwa.trace(track, schwa.span)
        assert trace.times[[0, -1]] == pytest.approx([0.2, 0.8], abs=0.025)
        assert trace.within(MIDDLE).values == pytest.approx(hertz, abs=35)


def test_formants_are_measured_only_when_waited_for(tmp_path):
    take = recorded_take(tmp_path / "new.wav", made_vowel())
    assert not len(take.traces(Track.F1, take.span, wait=False)[0].times)
    count = len(take.trace(Track.F2, take.span).times)
    assert len(take.traces(Track.F1, take.span, wait=False)[0].times) == count > 100


def test_a_whisper_has_formants_and_takes_their_edits(tmp_path):
    noise = np.random.default_rng(2).normal(0, 0.002, 16000)
    for centre in (700, 1400, 2600, 3600, 4500):
        pole = np.exp(np.pi * (2j * centre - 100) / 16000)
        noise = lfilter([1], np.poly([pole, pole.conjugate()]).real, noise)
    take = recorded_take(tmp_path / "whisper.wav", 0.2 * noise / np.abs(noise).max())
    assert np.median(take.trace(Track.F2, take.span).values) == pytest.approx(1400, abs=50)
    moved = shaping.shift(take, take.span, Track.F2, 400)
    assert band_level(moved, 1700, 1900) - band_level(take, 1700, 1900) > 10


@pytest.mark.parametrize("rate", [8000, 22050, 96000])
def test_one_formant_moves_and_the_rest_stays(tmp_path, rate):
    mono = made_vowel(rate)
    take = recorded_take(tmp_path / "stereo.wav", np.column_stack([mono, -0.5 * mono]), rate)
    moved = shaping.shift(take, MIDDLE, Track.F2, -250)
    assert praat_formants(moved) - praat_formants(take) == pytest.approx([0, -250, 0], abs=15)
    before, after = samples_of(take), samples_of(moved)
    assert np.allclose(after[:, 1], -0.5 * after[:, 0], atol=1e-6)
    assert level(after, rate, MIDDLE) == pytest.approx(level(before, rate, MIDDLE), abs=0.3)
    changed = np.flatnonzero((before != after).any(1))[[0, -1]] / rate
    assert changed == pytest.approx(MIDDLE, abs=0.018)


@pytest.mark.parametrize("factor", [0.85, 1.2])
def test_a_scale_moves_every_formant_and_keeps_the_pitch(schwa, factor):
    scaled = scale_formants(schwa, schwa.span, factor)
    found = praat_formants(scaled, ceiling=5000 * factor)
    assert found == pytest.approx(factor * praat_formants(schwa), rel=0.015)
    assert formant_at_middle(scaled, MIDDLE, Track.F2) == pytest.approx(found[1], abs=25)
    assert cents(heard_pitch(scaled, [0.5]), 110) < 2


@pytest.mark.parametrize("factor", [0.85, 1.18])
def test_a_scale_does_not_make_a_low_voice_rough(tmp_path, factor):
    take = recorded_take(tmp_path / "low.wav", made_vowel(f0=85))
    samples = samples_of(scale_formants(take, take.span, factor))[6400:9600, 0]
    power = np.abs(np.fft.rfft(samples)[:800]) ** 2  # up to 4 kHz, as the vowel ends at 5
    harmonics = power[::17].sum()  # the samples hold 17 periods
    assert 10 * np.log10(harmonics / (power.sum() - harmonics)) > 35


def test_a_formant_is_set_and_drawn_in_the_hertz_that_a_scale_gives(schwa):
    scaled = scale_formants(schwa, schwa.span, 1.15)
    edited = set_formant(scaled, MIDDLE, Track.F1, 700)
    edited = shaping.draw(edited, Track.F2, Curve(np.array(MIDDLE), np.array([1200, 1600])))
    assert praat_formants(edited, ceiling=5750)[:2] == pytest.approx([700, 1400], abs=25)
    added, index = points.add_point(edited, Track.F3, 0.5)
    shown = points.points_in(added, Track.F3, MIDDLE)
    assert shown.values[shown.indices == index] == pytest.approx(1.15 * 2500, abs=40)
    again = scale_formants(edited, edited.span, 1 / 1.15)
    assert formant_at_middle(again, MIDDLE, Track.F2) == pytest.approx(1400 / 1.15, abs=1)


def test_a_vowel_continuum_lands_on_its_targets(sentence):
    phones = sentence.segments
    vowel = next(
        phones[i].span for i in range(len(phones)) if phones[i].label.lstrip("ˈˌ")[:1] == "ɑ"
    )
    for f1, f2 in np.linspace([650, 1200], [480, 1750], 7):
        edited = set_formant(set_formant(sentence, vowel, Track.F1, f1), vowel, Track.F2, f2)
        assert praat_formants(edited, vowel.middle)[:2] == pytest.approx([f1, f2], abs=30)


@pytest.mark.parametrize(
    ("track", "amount"), [(Track.F2, 1300), (Track.F2, -1040), (Track.F3, -1290)]
)
def test_a_formant_pushes_its_neighbour_instead_of_crossing_it(schwa, track, amount):
    edited = shaping.shift(schwa, MIDDLE, track, amount)
    values = np.array([edited.trace(each, edited.span).values for each in FORMANTS])
    assert np.diff(values, axis=0).min() >= 149
    wanted = formant_at_middle(schwa, MIDDLE, track) + amount
    assert formant_at_middle(edited, MIDDLE, track) == pytest.approx(wanted, abs=1)
    assert level(samples_of(edited)) == pytest.approx(level(samples_of(schwa)), abs=1)


def test_formants_go_with_pitch_timing_gain_and_cuts(schwa):
    edited = shaping.shift(schwa, schwa.span, Track.F2, 300)
    edited = shaping.shift(edited, edited.span, Track.PITCH, -2)
    edited = pacing.set_rate(pacing.cut(edited, Span(0.25, 0.3)), Span(0, 0.95), 0.8, even=True)
    edited = shaping.shift(edited, edited.span, Track.ENERGY, -6)
    assert praat_formants(edited, 0.6)[:2] == pytest.approx([500, 1800], abs=35)
    assert cents(heard_pitch(edited, [0.6]), 110 * 2 ** (-2 / 12)) < 5


def test_no_click_where_two_phrases_meet_in_a_vowel(tmp_path):
    take = recorded_take(tmp_path / "long.wav", voiced(hertz=(110, 210), seconds=6.5, pause=0))
    edge = round(take.speech.acoustics.phrases[1] * take.rate)
    near = Span(edge / take.rate - 0.3, edge / take.rate + 0.3)
    edited = shaping.shift(scale_formants(take, near, 1.1), near, Track.F1, -150)
    samples = edited.sound.read(edge - 3000, edge + 3000)[:, 0]
    clicks = np.abs(np.diff(samples, 8))  # the vowel has nothing in the highest frequencies
    assert clicks[2900:3100].max() < 1.5 * clicks[:2800].max()


def test_a_tilt_changes_the_slope_and_not_the_level(schwa):
    dull = set_amount(schwa, schwa.span, Track.TILT, -4)
    low, high = (
        band_level(dull, a, b) - band_level(schwa, a, b) for a, b in ((500, 600), (2000, 2400))
    )
    assert high - low == pytest.approx(-8, abs=0.6)
    assert level(samples_of(dull)) == pytest.approx(level(samples_of(schwa)), abs=0.2)


def test_the_top_of_a_wide_band_is_kept(tmp_path):
    hiss = np.random.default_rng(3).normal(0, 1e-3, 48000)
    take = recorded_take(tmp_path / "wide.wav", made_vowel(48000) + hiss, 48000)
    edited = shaping.shift(scale_formants(take, take.span, 0.85), take.span, Track.F2, 200)
    assert band_level(edited, 14000, 23000) == pytest.approx(band_level(take, 14000, 23000), abs=2)


def test_low_pass_removes_the_formants_and_keeps_the_pitch(schwa, tmp_path):
    muffled = low_pass(schwa, schwa.span)
    assert band_level(muffled, 1000, 8000) < band_level(schwa, 1000, 8000) - 45
    assert band_level(muffled, 80, 300) == pytest.approx(band_level(schwa, 80, 300), abs=0.2)
    assert cents(heard_pitch(muffled, [0.5]), 110) < 2
    high = shaping.shift(schwa, schwa.span, Track.PITCH, 24)
    assert cutoff_for(schwa, schwa.span) == 400 < 440 < cutoff_for(high, high.span)


def test_another_speaker_has_the_asked_median_and_range(tmp_path):
    take = recorded_take(tmp_path / "glide.wav", voiced(hertz=(100, 140), seconds=0.8, pause=0.1))
    other = change_speaker(take, take.span, formants=1.15, median=210, pitch_range=2)
    old, new = (heard_pitch(each, [0.25, 0.5, 0.75]) for each in (take, other))
    assert cents(new[1], 210) < 20
    assert np.log(new[2] / new[0]) == pytest.approx(2 * np.log(old[2] / old[0]), rel=0.05)
    assert formant_at_middle(other, take.span, Track.F2) == pytest.approx(1.15 * 1200, abs=60)


@pytest.mark.parametrize("samples", [np.zeros(8000), np.full(40, 0.1)])
def test_sound_with_no_formants_renders(tmp_path, samples):
    take = recorded_take(tmp_path / "odd.wav", samples)
    edited = shaping.shift(scale_formants(take, take.span, 1.2), take.span, Track.F1, 100)
    assert np.abs(samples_of(edited)).max() <= 3 * np.abs(samples).max()


def test_timbre_is_saved_in_a_project_and_ssml_says_that_it_is_not(sentence, tmp_path):
    edited = shaping.shift(sentence, word(sentence, "yellow"), Track.F2, -200)
    save_project(Document((edited.sentence,)), tmp_path / "a.entona")
    [saved] = load_project(tmp_path / "a.entona").sentences
    assert np.array_equal(samples_of(EditedSentence(saved)), samples_of(edited))
    assert not np.array_equal(samples_of(edited), samples_of(sentence))
    notices = []
    write_ssml(tmp_path / "a.ssml", [saved], notices.append)
    assert "cannot hold changes of timbre" in str(*notices)


def test_a_constant_offset_is_neither_measured_nor_filtered(schwa, tmp_path):
    offset = recorded_take(tmp_path / "offset.wav", made_vowel() + 0.3)
    plain, raised = (
        samples_of(set_amount(shaping.shift(each, MIDDLE, Track.F1, 150), MIDDLE, Track.TILT, 6))
        for each in (schwa, offset)
    )
    assert level(raised - 0.3 - plain) < level(plain) - 30


def test_a_telephones_band_is_traced_alike_at_a_higher_rate(tmp_path):
    samples = resample(made_vowel(8000).astype(np.float32), 8000, 44100)
    take = recorded_take(tmp_path / "call.wav", samples, 44100)
    assert [formant_at_middle(take, MIDDLE, t) for t in FORMANTS] == pytest.approx(TRUE, abs=50)
