import csv

import numpy as np
import parselmouth
import pyloudnorm
import pytest
import soundfile
from parselmouth.praat import call
from scipy.signal import resample_poly

from engine.analysis.trace import Track
from engine.edits.prosody import pacing, shaping
from engine.export.files import ExportSettings, export_all, file_names
from engine.export.mix import Line, Mix, Part
from engine.export.phone_table import export_phone_table
from engine.export.timing_files import COMPANIONS
from engine.formats.subtitles import write_srt, write_vtt
from engine.formats.tables import write_csv
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval
from tests.support import (
    cents,
    fail,
    level,
    praat_pitch,
    praat_tiers,
    recorded_take,
    samples_of,
    typed_take,
    voiced,
    word,
)


def export(path, *parts, notify=fail, **settings):
    mix = Mix(tuple(part if isinstance(part, Part) else Part(part.sentence) for part in parts))
    export_all([(path, mix)], ExportSettings(**settings), notify)
    return soundfile.read(path)


@pytest.mark.parametrize(
    ("suffix", "depth", "subtype"),
    [
        (".wav", "", "PCM_16"),
        (".wav", "24", "PCM_24"),
        (".wav", "float", "FLOAT"),
        (".flac", "24", "PCM_24"),
        (".ogg", "", "VORBIS"),
        (".mp3", "", "MPEG_LAYER_III"),
    ],
)
def test_formats(sentence, tmp_path, suffix, depth, subtype):
    samples, rate = export(tmp_path / f"new/a{suffix}", sentence, depth=depth, rate=44_100)
    assert (soundfile.info(tmp_path / f"new/a{suffix}").subtype, rate) == (subtype, 44_100)
    assert len(samples) == round(sentence.span.end * 44_100)
    assert level(samples) == pytest.approx(level(samples_of(sentence)), abs=0.5)


@pytest.mark.parametrize(("target", "ceiling"), [(-23, -1), (-16, -1), (-18, -3)])
def test_loudness_under_a_true_peak_ceiling(sentence, tmp_path, target, ceiling):
    samples, rate = export(
        tmp_path / "a.wav", sentence, sentence, loudness=target, ceiling=ceiling, rate=48_000
    )
    assert pyloudnorm.Meter(rate).integrated_loudness(samples) == pytest.approx(target, abs=0.15)
    assert 20 * np.log10(np.abs(resample_poly(samples, 8, 1)).max()) <= ceiling


def test_a_loudness_out_of_reach_is_reported(sentence, tmp_path):
    notices = []
    samples, rate = export(tmp_path / "a.wav", sentence, loudness=-6, notify=notices.append)
    reached = pyloudnorm.Meter(rate).integrated_loudness(samples)
    assert float(notices[0].split()[3]) == pytest.approx(reached, abs=0.2)
    assert np.abs(samples).max() < 10 ** (-1 / 20)


def test_clipping_is_avoided_and_reported(sentence, tmp_path):
    notices, loud = [], shaping.shift(sentence, sentence.span, Track.ENERGY, 20)
    samples, _ = export(tmp_path / "a.wav", loud, notify=notices.append)
    assert np.abs(samples).max() == pytest.approx(0.99, abs=1e-3)
    assert "would have clipped" in notices[0]


def test_companions_match_the_audio_of_a_mixed_script(sentence, tmp_path):
    stereo = recorded_take(tmp_path / "s.wav", np.column_stack([voiced(rate=44_100)] * 2), 44_100)
    edited = pacing.insert_pause(pacing.set_rate(sentence, sentence.span, 0.7), 0, 0.5)
    edited = shaping.shift(edited, edited.span, Track.PITCH, 3)
    samples, rate = export(tmp_path / "a.wav", stereo, edited, companions=tuple(COMPANIONS))
    assert (samples.shape[1], rate) == (2, 44_100)
    tiers = dict(praat_tiers(tmp_path / "a.TextGrid"))
    assert {rows[-1][1] for rows in tiers.values()} == {len(samples) / rate}
    start, end, _ = next(row for row in tiers["words"] if row[2] == "Mary")
    assert start == pytest.approx(stereo.span.end + word(edited, "Mary").start, abs=1e-4)
    assert (
        level(samples, rate, (start, end)) > level(samples, rate, (start - 0.3, start - 0.1)) + 30
    )
    pitch, times = parselmouth.read(str(tmp_path / "a.PitchTier")), np.linspace(start, end, 20)
    written = np.array([call(pitch, "Get value at time", time) for time in times])
    assert np.nanmedian(cents(praat_pitch(samples, rate, times), written)) < 20
    assert f"00:00:0{start:.3f} --> ".replace(".", ",") in (tmp_path / "a.srt").read_text()


def test_a_selection_is_those_samples_and_their_labels(sentence, tmp_path):
    span = word(sentence, "yellow")
    samples, rate = export(
        tmp_path / "a.wav", Part(sentence.sentence, span), depth="float", companions=(".TextGrid",)
    )
    assert np.array_equal(
        samples, samples_of(sentence)[round(span.start * rate) : round(span.end * rate), 0]
    )
    assert praat_tiers(tmp_path / "a.TextGrid")[0] == (
        "words",
        [(0, len(samples) / rate, "yellow")],
    )


def test_subtitles_have_the_written_text_less_what_was_cut(tmp_path):
    take = typed_take("“Pay Dr. Lee $20, quickly, now!”")
    export(tmp_path / "a.wav", pacing.cut(take, word(take, "quickly")), companions=(".vtt",))
    assert (tmp_path / "a.vtt").read_text("utf-8").splitlines()[-1] == "“Pay Dr. Lee $20, now!”"


def test_users_text_stays_text(tmp_path):
    cue = [Interval(3601.5, 3602, "<b>a & b</b>\n\n-->")]
    write_vtt(tmp_path / "v", cue)
    write_srt(tmp_path / "s", cue)
    write_csv(tmp_path / "c", [["=1+1", "@", "a", -2.5, float("nan")]])
    assert (
        (tmp_path / "v").read_text()
        == "WEBVTT\n\n01:00:01.500 --> 01:00:02.000\n&lt;b&gt;a &amp; b&lt;/b&gt; --&gt;\n"
    )
    assert [(tmp_path / "s").read_text("utf-8").count(sign) for sign in ("<b>", "-->")] == [0, 1]
    assert (tmp_path / "c").read_text("utf-8-sig") == "'=1+1,'@,a,-2.5,\n"


def test_file_names():
    def names(template, titles, name):
        return file_names(template, [Mix((Line(t, None, (8000, 1), t),)) for t in titles], name)

    assert names("{id}", ["../a.wav", ""], "") == ["_._a.wav", "002.wav"]
    assert names("{name}_{n}-{text}.flac", ["../Hi, you!"], "a/b") == ["a_b_001-hi-you.flac"]
    assert names("{text}", ["con"], "") == ["_con.wav"]
    with pytest.raises(EntonaError, match="same name"):
        names("{text}", ["Hi", "hi"], "")
    with pytest.raises(EntonaError, match=r"has \{who\}"):
        names("{who}", ["Hi"], "")


@pytest.mark.parametrize("suffix", [".wav", ".flac"], ids=["audio", "its TextGrid"])
def test_a_source_is_never_written(recording, recording_file, suffix):
    before = {path: path.read_bytes() for path in recording_file.parent.iterdir()}
    with pytest.raises(EntonaError, match="is a source"):
        export(recording_file.with_suffix(suffix), recording, companions=(".TextGrid",))
    assert {path: path.read_bytes() for path in recording_file.parent.iterdir()} == before


def test_phone_table(sentence, tmp_path):
    export_phone_table(tmp_path / "t.csv", [sentence.sentence])
    rows = list(csv.DictReader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines()))
    assert [row["phone"] for row in rows] == list(sentence.segments.labels)
    assert rows[2]["word"] == "Mary"
    assert {row["phone"] for row in rows if not row["f0_hz"]} & {"", "t", "k"}
    times = np.linspace(float(rows[2]["start_s"]), float(rows[2]["end_s"]))
    heard = np.nanmean(praat_pitch(samples_of(sentence), sentence.rate, times))
    assert cents(float(rows[2]["f0_hz"]), heard) < 30
