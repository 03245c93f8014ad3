"""Unusual and damaged recordings, odd paths and another locale, through the commands."""

import locale
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pyloudnorm
import pytest
import soundfile
from scipy.linalg import solve_toeplitz
from scipy.signal import lfilter, resample_poly

from engine.document.edited_sentence import EditedSentence
from engine.formats.audio import open_audio, stream_wav
from engine.formats.labels.annotations import read_annotation
from engine.formats.labels.label_formats import LABEL_FORMATS
from engine.project.opening import open_document
from engine.speech.errors import EntonaError
from tests.fuzz_targets import label_file
from tests.support import (
    RATE,
    cents,
    fail,
    praat_pitch,
    praat_tiers,
    samples_of,
    typed_take,
    voiced,
    write,
)

TEXT = "She took the best room."
EDITS = ("--pitch=+3st", "--rate=1.25", "--loudness=-23")
UP = 2 ** (3 / 12)


@pytest.fixture(scope="module")
def spoken():
    return typed_take(TEXT)


@pytest.fixture(scope="module")
def speech(spoken):
    return resample_poly(samples_of(spoken)[:, 0].astype(float), RATE, spoken.rate)


def with_holes(samples):
    samples = samples.copy()
    samples[[5000, 5001, 9000]] = np.nan, -np.inf, np.inf
    return samples


def whispered(samples, size=400):
    """Noise through each frame's formants, made wider as an open glottis makes them."""
    noise, window = np.random.default_rng(0).normal(size=len(samples)), np.hanning(size)
    result = np.zeros(len(samples))
    for start in range(0, len(samples) - size, size // 2):
        part = slice(start, start + size)
        frame = np.diff(samples[part], prepend=samples[start]) * window
        lags = np.correlate(frame, frame, "full")[size - 1 : size + 16] + np.eye(17)[0] * 1e-9
        tract = np.r_[1, -solve_toeplitz(lags[:-1], lags[1:])] * 0.98 ** np.arange(17)
        shaped = lfilter([1], tract, noise[part])
        result[part] += window * shaped * frame.std() / shaped.std()
    return result


HARMS = {
    "clipped": (lambda s: np.clip(3 * s / np.abs(s).max(), -1, 1), RATE),
    "offset": (lambda s: s + 0.2, RATE),
    "NaN": (with_holes, RATE),
    "integer scale": (lambda s: s * 2**15, RATE),
    "8 kHz": (lambda s: resample_poly(s, 1, 2), 8000),
    "192 kHz": (lambda s: resample_poly(s, 12, 1), 192_000),
    "six channels": (lambda s: np.outer(s, [1, 0.5, 1, 0, 0.2, 0.3]), RATE),
}


def marks_of(name):
    return read_annotation(Path(f"{name}.PointProcess"), fail).content.times


def words_of(name):
    return [row for row in dict(praat_tiers(f"{name}.TextGrid"))["words"] if row[2]]


@pytest.mark.parametrize("name", HARMS)
def test_odd_speech_is_rendered_at_the_pitch_rate_and_loudness_asked(entona, speech, name):
    harm, rate = HARMS[name]
    given = harm(speech).reshape(round(len(speech) * rate / RATE + 0.1), -1)
    assert entona("render", write("a.wav", given, rate), "-o", "b.wav", *EDITS)[::2] == (0, "")
    result, found_rate = soundfile.read("b.wav", always_2d=True)
    assert (found_rate, result.shape[1]) == (rate, given.shape[1])
    assert len(result) == pytest.approx(len(given) / 1.25, abs=2)
    times = np.arange(0, len(speech) / RATE, 0.01)
    before, after = praat_pitch(speech, RATE, times), praat_pitch(result[:, 0], rate, times / 1.25)
    assert np.nanmedian(cents(after, before * UP)) < 25
    if result.shape[1] == 1:
        # BS.1770 drops a last block that is not whole, and pyloudnorm may count it.
        whole = result[: len(result) - len(result) % (rate // 10)]
        assert pyloudnorm.Meter(rate).integrated_loudness(whole) == pytest.approx(-23, abs=0.1)


@pytest.mark.parametrize("name", HARMS)
def test_odd_speech_is_marked_aligned_and_opened(entona, spoken, speech, name):
    harm, rate = HARMS[name]
    path = write(Path("a.wav"), harm(speech), rate)
    assert entona("annotate", path, "-o", "bare")[0] == 0
    marks = marks_of("bare/a")
    wanted = praat_pitch(speech, RATE, (marks[1:] + marks[:-1]) / 2)
    assert len(marks) > 40
    assert np.nanmedian(cents(1 / np.diff(marks), wanted)) < 25
    Path("a.txt").write_text(TEXT)
    assert entona("annotate", path, "-o", "told")[0] == 0
    starts = [word.start for word in spoken.labels.words.spoken()]
    assert [row[0] for row in words_of("told/a")] == pytest.approx(starts, abs=0.08)
    take = EditedSentence(*open_document(path, fail).sentences)
    assert len(take.labels.words.spoken()) == len(starts)
    assert np.isfinite(samples_of(take)).all()


def test_a_whisper_is_aligned_and_is_given_no_voice(entona, spoken, speech):
    write("a.wav", whispered(speech))
    Path("a.txt").write_text(TEXT)
    assert entona("annotate", "a.wav", "-o", "out")[0] == 0
    starts = [word.start for word in spoken.labels.words.spoken()]
    assert [row[0] for row in words_of("out/a")] == pytest.approx(starts, abs=0.08)
    assert len(marks_of("out/a")) < 10
    assert entona("render", "a.wav", "-o", "b.wav", *EDITS)[0] == 0
    result = soundfile.read("b.wav")[0]
    assert len(result) == pytest.approx(len(speech) / 1.25, abs=2)
    assert np.isnan(praat_pitch(result, RATE, np.arange(0, len(result) / RATE, 0.01))).mean() > 0.9


@pytest.mark.parametrize("samples", [voiced()[8000:8160], np.zeros(RATE)], ids=["10 ms", "silent"])
def test_a_sound_without_speech_renders_and_has_no_marks_or_words(entona, samples):
    path = write(Path("a.wav"), samples)
    assert entona("render", path, "-o", "b.wav", *EDITS)[0] == 0
    result = soundfile.read("b.wav")[0]
    assert (len(result), result.any()) == (len(samples) / 1.25, samples.any())
    assert entona("annotate", path, "-o", "bare")[0] == 0
    assert len(marks_of("bare/a")) == 0
    Path("a.txt").write_text(TEXT)
    status, _, errors = entona("annotate", path, "-o", "told")
    assert (status, errors.count("\n")) == (1, 1)
    assert "The transcript does not match the sound" in errors
    notices = []
    assert EditedSentence(*open_document(path, notices.append).sentences).sound.frames == len(
        samples
    )
    assert "without labels" in notices[0]


@pytest.mark.parametrize("hertz", [300, 450, 600, (300, 600)], ids=str)
def test_a_childs_pitch_is_marked_and_shifted(entona, hertz):
    samples, times = voiced(hertz, 0.6, 0.1), np.linspace(0.2, 0.6, 9)
    wanted = praat_pitch(samples, RATE, times, 150, 1000)
    assert entona("annotate", write("a.wav", samples), "-o", "out")[0] == 0
    marks = marks_of("out/a")
    assert len(marks) == pytest.approx(0.6 * np.mean(hertz), abs=4)
    assert cents(np.interp(times, marks[1:], 1 / np.diff(marks)), wanted).max() < 15
    for steps in (3, -4):
        assert entona("render", "a.wav", "-o", "b.wav", f"--pitch={steps}st")[0] == 0
        found = praat_pitch(soundfile.read("b.wav")[0], RATE, times, 150, 1000)
        assert cents(found, wanted * 2 ** (steps / 12)).max() < 10


@pytest.mark.parametrize("suffix", ["wav", "aiff", "ogg", "mp3", "flac"])
def test_a_file_that_is_cut_short_gives_its_start_and_a_warning(entona, speech, suffix):
    soundfile.write(path := Path(f"a.{suffix}"), np.tile(speech, 3), RATE)
    whole = open_audio(path, fail)
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    status, _, errors = entona("annotate", path, "-o", "out")
    assert status == 0
    assert f"{path} is cut short" in errors
    left = open_audio(path)
    assert 0.3 < left.frames / whole.frames < 0.7
    assert left.read(0, RATE) == pytest.approx(whole.read(0, RATE), abs=1e-4)
    assert f"{path} is cut short" in entona("render", path, "-o", "b.wav", *EDITS)[2]
    assert soundfile.info("b.wav").frames == pytest.approx(left.frames / 1.25, abs=2)


def test_a_stream_of_unknown_length_is_not_cut_short(speech):
    with Path("a.wav").open("wb") as file:
        file.seekable = lambda: False
        stream_wav(file, [speech[:, None]], RATE, 1)
    assert open_audio(Path("a.wav"), fail).frames == len(speech)


def test_audio_that_cannot_be_used_gets_one_line(entona, speech):
    write("spike.wav", np.r_[speech, 1e30])
    cut = write(Path("cut.flac"), speech, subtype="PCM_16")
    cut.write_bytes(cut.read_bytes()[:100])
    for name in ("spike.wav", "cut.flac"):
        for command in (("render", name, "-o", "b.wav", *EDITS), ("annotate", name, "-o", "out")):
            status, _, errors = entona(*command)
            assert (status, errors.count("\n")) == (1, 1)
            assert f"{name} is damaged" in errors
        with pytest.raises(EntonaError, match="is damaged"):
            open_document(Path(name), fail)


def written_under(folder, entona, speech):
    """Every kind of file that holds numbers, by its suffix or its form."""
    folder.mkdir()
    audio = write(folder / f"{folder.name}.wav", speech, subtype="PCM_16")
    audio.with_suffix(".txt").write_text(TEXT)
    assert entona("annotate", audio, "-o", folder)[0] == 0
    also = ("--also", "textgrid,pitchtier,srt,vtt", "--pitch-tier", audio.with_suffix(".PitchTier"))
    assert entona("render", audio, "-o", folder / "out" / audio.name, *EDITS, *also)[0] == 0
    paths = {(path.parent == folder, path.suffix): path for path in folder.rglob("*.*")}
    files = {key: path.read_bytes() for key, path in paths.items()}
    for form in LABEL_FORMATS.keys() - {"eaf"}:  # which holds its date
        target = label_file(form, folder / form)
        target.use()
        files[form] = target.path.read_bytes()
    return files


def test_spaces_and_accents_in_paths_change_nothing(entona, speech):
    plain = written_under(Path("plain"), entona, speech)
    assert written_under(Path("l'àvia Núria [1] 50% 日本"), entona, speech) == plain
    assert (False, ".srt") in plain


@pytest.fixture
def use_decimal_comma(tmp_path, monkeypatch):
    """As Qt does when it starts, for the whole process."""
    if shutil.which("localedef"):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", tmp_path / "de_DE"])
        monkeypatch.setenv("LOCPATH", str(tmp_path))

    def use():
        try:
            locale.setlocale(locale.LC_NUMERIC, "de_DE")
        except locale.Error:
            pytest.skip("needs a German locale, or its source")
        assert locale.localeconv()["decimal_point"] == ","

    before = locale.setlocale(locale.LC_NUMERIC)
    yield use
    locale.setlocale(locale.LC_NUMERIC, before)


def test_a_decimal_comma_changes_no_written_file(entona, speech, use_decimal_comma):
    plain = written_under(Path("point"), entona, speech)
    use_decimal_comma()
    found = written_under(Path("comma"), entona, speech)
    assert [name for name in plain if found[name] != plain[name]] == []
