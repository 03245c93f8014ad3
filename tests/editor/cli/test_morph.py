"""`--morph`, `--resynthesis` and `--smooth-spectrum`, and the same from Python."""

import numpy as np
import pytest
import soundfile

import engine
from engine.document.model import Document
from engine.edits.prosody.morph import Shares
from engine.project.morphing import morphed_towards
from tests.support import cents, fail, mixed, praat_pitch, voiced, write


@pytest.fixture
def vowels(tmp_path):
    return [write(tmp_path / f"{hertz}.wav", voiced(hertz, 0.6, 0.2)) for hertz in (100, 200)]


@pytest.mark.parametrize(
    ("flags", "hertz"),
    [([], 141.4), (["--morph-shares=1"], 200), (["--morph-shares", "Spectrum=1, pitch=.25"], 119)],
)
def test_render_morphs_by_the_shares(entona, vowels, flags, hertz):
    assert entona("render", vowels[0], "--morph", vowels[1], "-o", "out.wav", *flags)[0] == 0
    assert cents(praat_pitch(*soundfile.read("out.wav"), 0.5), hertz) < 10


def test_python_gives_what_the_command_gives(entona, vowels):
    flags = "--morph", vowels[1], "--morph-shares=pitch=0.5", "--depth=float"
    entona("render", vowels[0], "-o", "hnm.wav", *flags, "--resynthesis=HNM")
    entona("render", vowels[0], "-o", "psola.wav", *flags)
    audio = engine.render(
        vowels[0], morph=vowels[1], morph_shares={"pitch": 0.5}, resynthesis="hnm"
    )
    hnm, psola = (soundfile.read(name, dtype="float32")[0] for name in ("hnm.wav", "psola.wav"))
    assert np.array_equal(audio.samples[:, 0], hnm)
    assert not np.array_equal(hnm, psola)


def test_every_sentence_of_a_project_is_morphed(talk, tmp_path):
    two = Document(talk.sentences[:2])
    other = write(tmp_path / "other.wav", mixed(two), two.sentences[0].source.format.rate)
    morphed = morphed_towards(two, other, Shares(pitch=0.5, spectrum=0.5), "en", fail)
    assert all(len(each.edits.contours) == 2 for each in morphed.sentences)
    assert np.corrcoef(np.abs(np.fft.rfft([mixed(d)[:, 0] for d in (two, morphed)])))[0, 1] > 0.7


@pytest.mark.parametrize(
    ("flag", "options"),
    [
        ("--resynthesis=hnm", {"resynthesis": "hnm"}),
        ("--smooth-spectrum", {"smooth_spectrum": True}),
    ],
)
def test_say_takes_both_options(entona, flag, options):
    text = '<speak><prosody pitch="+3st">A yellow lion.</prosody></speak>'
    entona("say", text, "-o", "out.wav", "--depth=float", flag)
    said = soundfile.read("out.wav", dtype="float32", always_2d=True)[0]
    assert np.array_equal(said, engine.say(text, **options).samples)
    assert not np.array_equal(said, engine.say(text).samples)


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--resynthesis=world", "choose psola or hnm"),
        ("--morph=gone.wav", "gone.wav: no such file"),
        ("--morph-shares=1", "need a recording"),
        ("--morph=200.wav --morph-shares=50", "from 0 to 1"),
        ("--morph=200.wav --morph-shares=nan", "from 0 to 1"),
        ("--morph=200.wav --morph-shares=colour=1", "pitch, timing, energy, spectrum"),
        ("--morph=200.wav -o 200.wav", "200.wav"),
    ],
)
def test_bad_input_gets_one_line(entona, vowels, flags, cause):
    before = vowels[1].read_bytes()
    status, _, errors = entona("render", vowels[0], "-o", "out.wav", *flags.split())
    assert (status != 0, errors.count("\n"), vowels[1].read_bytes()) == (True, 1, before)
    assert cause in errors
