"""The options of `render` that change timbre, and the same arguments in Python."""

import numpy as np
import pytest
import soundfile

import engine
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.edits.timbre.adjust import TimbreChange, adjust_timbre
from tests.engine.edits.test_timbre import made_vowel, praat_formants
from tests.support import RATE, cents, praat_pitch, recorded_take, write


@pytest.fixture
def path(tmp_path):
    return write(tmp_path / "in.wav", made_vowel(RATE))


def test_formants_and_pitch_go_where_they_are_sent(entona, path, tmp_path):
    flags = "--formants=1.1", "--f1=+100Hz", "--f2=−200 hz", "--f3=150", "--pitch-median=100Hz"
    entona("render", path, "-o", tmp_path / "out.wav", *flags)
    samples = soundfile.read(tmp_path / "out.wav")[0]
    found = praat_formants(recorded_take(tmp_path / "copy.wav", samples), ceiling=5500)
    assert found == pytest.approx([650, 1450, 2900], abs=35)
    assert cents(praat_pitch(samples, RATE, [0.5]), 100) < 5


@pytest.mark.parametrize(
    ("flag", "argument"),
    [
        ("--formants=0.9", {"formants": 0.9}),
        ("--f1=50", {"f1": 50}),
        ("--f2=50", {"f2": 50}),
        ("--f3=50", {"f3": 50}),
        ("--tilt=-3dB", {"tilt": -3}),
        ("--breathiness=0.5", {"breathiness": 0.5}),
        ("--creak=0.5", {"creak": 0.5}),
        ("--low-pass=400Hz", {"low_pass": 400}),
        ("--hum", {"hum": True}),
        ("--pitch-median=150", {"pitch_median": 150}),
    ],
)
def test_an_option_is_the_same_as_its_argument(entona, path, tmp_path, flag, argument):
    entona("render", path, "-o", tmp_path / "out.wav", flag)
    samples = soundfile.read(tmp_path / "out.wav")[0]
    assert np.allclose(samples, engine.render(path, **argument).samples[:, 0], atol=1e-6)
    assert np.abs(samples - soundfile.read(path)[0]).max() > 0.005


def test_the_range_is_scaled_about_the_median_of_all_sentences(talk):
    def melody(document):
        takes = [EditedSentence(each) for each in document.sentences]
        return np.hstack([take.trace(Track.PITCH, take.span).shape for take in takes])

    before, after = melody(talk), melody(adjust_timbre(talk, TimbreChange(pitch_range=0.5)))
    assert after == pytest.approx((before + np.median(before)) / 2, abs=0.2)


@pytest.mark.parametrize(
    ("argument", "cause"),
    [
        ({"formants": 0}, "formant scale from 0.5 to 2, not 0"),
        ({"f2": float("nan")}, "formant change from -2000 to 2000 Hz"),
        ({"breathiness": 50}, "breathiness from 0 to 1"),
        ({"low_pass": 0}, "cutoff from 250 to 8000 Hz"),
        ({"pitch_median": 200}, "no voiced sound"),
    ],
)
def test_what_cannot_be_done_is_refused(tmp_path, argument, cause):
    with pytest.raises(engine.EntonaError, match=cause):
        engine.render(write(tmp_path / "silence.wav", np.zeros(4000)), **argument)
