import os
import re
import subprocess
import sys

import numpy as np
import pytest
import soundfile
from parselmouth.praat import call

import engine
from tests.support import RATE, ROOT, cents, level, praat_pitch, praat_tiers, voiced, write


def process(*arguments, **environment):
    inherited = {
        k: v
        for k, v in os.environ.items()
        if k not in ("QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY")
    }
    command = [sys.executable, *arguments]
    return subprocess.run(
        command, env=inherited | environment, capture_output=True, text=True, timeout=60
    )


def test_say_is_the_same_as_the_api(entona):
    assert entona("say", "Good morning.", "-o", "new/x.wav", "--depth", "float") == (0, "", "")
    assert np.array_equal(soundfile.read("new/x.wav")[0], engine.say("Good morning.").samples[:, 0])


def test_say_splits_a_file_by_lines(entona, tmp_path):
    (tmp_path / "s.txt").write_bytes("One. Two.\r\n\r\nThree\r\n".encode("utf-16"))
    assert entona("say", "--file", "s.txt", "--split", "-o", "out", "--also", "TextGrid")[0] == 0
    assert sorted(p.name for p in (tmp_path / "out").glob("*.wav")) == ["001.wav", "002.wav"]
    assert [row[2] for row in praat_tiers("out/001.TextGrid")[0][1] if row[2]] == ["One", "Two"]


def test_lines_without_words_get_no_file_and_a_warning(entona, tmp_path):
    (tmp_path / "s.txt").write_text("One.\n* * *\n\u200b\n😀\nTwo.\n", "utf-8")
    status, _, errors = entona("say", "--file", "s.txt", "--split", "-o", "out")
    assert (status, errors.count("no file"), "line 2: “* * *”" in errors) == (0, 3, True)
    assert sorted(p.name for p in (tmp_path / "out").iterdir()) == ["001.wav", "002.wav"]


def test_render_changes_pitch_rate_and_gain(entona, tmp_path):
    write(tmp_path / "v.wav", voiced())
    assert (
        entona("render", "v.wav", "-o", "o.wav", "--pitch=+4st", "--rate=2", "--gain=-3dB")[0] == 0
    )
    samples, rate = soundfile.read("o.wav")
    assert (rate, len(samples)) == (RATE, len(voiced()) // 2)
    assert cents(praat_pitch(samples, rate, 0.7), 120 * 2 ** (4 / 12)) < 2
    assert level(samples) == pytest.approx(level(voiced()) - 3, abs=0.3)


def test_a_long_render_on_two_cores_is_the_same_as_on_one(entona, tmp_path):
    write(tmp_path / "long.wav", np.tile(voiced((100, 160)), 25))
    assert entona("render", "long.wav", "-o", "o.wav", "--pitch=3", "--depth=float")[0] == 0
    assert np.array_equal(
        soundfile.read("o.wav")[0], engine.render("long.wav", pitch=3).samples[:, 0]
    )


def test_render_follows_praats_tiers(entona, tmp_path):
    write(tmp_path / "v.wav", voiced())
    pitch, duration = (
        call("Create PitchTier", "p", 0, 2.8),
        call("Create DurationTier", "d", 0, 2.8),
    )
    for tier, values, name in ((pitch, (90, 250), "p"), (duration, (1, 3), "d")):
        for time, value in zip((0.5, 2.3), values, strict=True):
            call(tier, "Add point", time, value)
        tier.save(name)
    assert (
        entona("render", "v.wav", "-o", "o.wav", "--pitch-tier", "p", "--duration-tier", "d")[0]
        == 0
    )
    samples, rate = soundfile.read("o.wav")
    assert len(samples) / rate == pytest.approx(
        call(duration, "Get target duration", 0, 2.8), abs=1e-3
    )
    for time in (0.7, 1.4, 2.1):
        found = praat_pitch(samples, rate, call(duration, "Get target duration", 0, time))
        assert cents(found, call(pitch, "Get value at time", time)) < 10


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["say", ""], "text is empty"),
        (["say", "😀"], "nothing to say in “😀”"),
        (["say", "Hi", "--file", "lines.txt"], "either the text"),
        (["say", "--file", "gone.txt"], "gone.txt: no such file"),
        (["say", "--file", "good.wav"], "not a text file"),
        (["say", "--file", "lines.txt", "--split"], "lines.txt, line 3"),
        (["say", "Hi", "--voice", "nobody"], "no voice “nobody”"),
        (["say", "Hi", "--also", "xml"], "choose from textgrid"),
        (["say", "Hi", "--depth", "8"], "16, 24, 32, float"),
        (["say", "Hi", "--loudness", "16"], "such as -16"),
        (["render", "gone.wav"], "gone.wav: no such file"),
        (["render", "empty.wav"], "empty.wav is empty"),
        (["render", "corrupt.wav"], "corrupt.wav is damaged"),
        (["render", "."], "directory"),
        (["render", "good.wav", "--pitch=high"], "like --pitch="),
        (["render", "good.wav", "--rate=0"], "from 0.1 to 4"),
        (["render", "good.wav", "--rate=nan"], "from 0.1 to 4"),
        (["render", "good.wav", "--rate=fast"], "--rate"),
        (["render", "good.wav", "--pitch-tier", "lines.txt"], "not a Praat file"),
        (["voice", "build", "gone"], "no folder gone"),
        (["voice", "build", ".", "--lang", "xx"], "no language “xx”"),
        (["speak"], "No such command"),
    ],
)
def test_bad_input_gets_one_line_and_loses_nothing(entona, tmp_path, arguments, cause):
    write(tmp_path / "good.wav", voiced())
    (tmp_path / "empty.wav").touch()
    (tmp_path / "corrupt.wav").write_bytes(b"RIFF\0\0\0\0WAVEjunk")
    (tmp_path / "lines.txt").write_text("Hi\n\n東京\n", "utf-8")
    (tmp_path / "old.wav").write_text("precious")
    status, output, errors = entona(*arguments, "-o", "old.wav")
    assert (status != 0, output, errors.count("\n")) == (True, "", 1)
    assert cause in errors
    assert (tmp_path / "old.wav").read_text() == "precious"


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("environment", [{}, {"DISPLAY": ":4321"}], ids=["none", "unreachable"])
def test_no_display_gets_one_sentence(environment):
    done = process("-m", "editor", **environment)
    assert (done.returncode, done.stderr.count("\n"), "display" in done.stderr) == (1, 1, True)


def test_say_loads_nothing_heavy():
    done = process("-X", "importtime", "-m", "editor", "say", "Hi.", "-o", "x.wav")
    loaded = set(re.findall(r"\| +(\w+)$", done.stderr, re.M))
    assert "soundfile" in loaded
    assert not loaded & {"PySide6", "scipy", "parselmouth", "pocketsphinx", "joblib", "av"}


def test_the_documented_python_example_runs():
    (example,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs/reference/python.md").read_text("utf-8"), re.S
    )
    exec(example, {})
    assert soundfile.info("higher.flac").duration > soundfile.info("hello.wav").duration
