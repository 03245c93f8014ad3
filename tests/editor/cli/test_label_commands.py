import shutil
from pathlib import Path

import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call

from engine.corpus import workers
from tests.support import praat_tiers, voiced, write

GRID = """File type = "ooTextFile"
Object class = "TextGrid"
0 1 <exists> 3
"IntervalTier" "words" 0 1 1 0 1 "so"
"IntervalTier" "phones" 0 1 2 0 {} "s" 0.25 1 "o"
"TextTier" "tones" 0 1 1 0.5 "H*"
"""


@pytest.fixture
def grid():
    Path("a.TextGrid").write_text(GRID.format(0.25))
    return "a.TextGrid"


def names_in(folder):
    return sorted(path.name for path in Path(folder).iterdir())


def test_converting_a_textgrid_divides_a_real_overlap(entona):
    Path("a.TextGrid").write_text(GRID.format(0.35))
    status, _, errors = entona("convert", "a.TextGrid", "b.TextGrid")
    assert (status, "tier “phones”: divided the overlap at 0.25 s" in errors) == (0, True)
    assert praat_tiers("b.TextGrid")[1] == ("phones", [(0, 0.3, "s"), (0.3, 1, "o")])


def test_a_textgrid_changes_its_form_and_none_of_its_times(entona):
    end = 0.2500001
    Path("a.txt").write_text(GRID.format(end), "utf-16")
    status, _, errors = entona("convert", "a.txt", "new/b.TEXTGRID", "--form", "textgrid-binary")
    assert (status, "tier “phones”: kept the overlap" in errors) == (0, True)
    assert praat_tiers("new/b.TEXTGRID")[1] == ("phones", [(0, end, "s"), (0.25, 1, "o")])


@pytest.mark.parametrize(
    ("name", "text", "left_out"),
    [
        ("a.lab", "0 2500000 s\n2500000 10000000 o\n", "“words”, “tones”"),
        ("a.phn", "0 2000 s\n2000 8000 o\n", "“words”, “tones”"),
        ("a.wrd", "0 8000 so\n", "“phones”, “tones”"),
        ("a.pho", "s 250\no 750\n", "“words”, “tones”"),
    ],
)
def test_a_format_of_one_tier_gets_the_fitting_one(entona, grid, name, text, left_out):
    write("a.flac", np.zeros(8000), 8000, "PCM_16")
    status, _, errors = entona("convert", grid, name)
    assert (status, Path(name).read_text(), left_out in errors) == (0, text, True)


def test_a_tier_and_a_rate_can_be_chosen(entona, grid):
    assert entona("convert", grid, "b.phn", "--tier", "1", "--sample-rate", 100) == (0, "", "")
    assert Path("b.phn").read_text() == "0 100 so\n"


def test_through_elan_and_back(entona, grid):
    assert "left out “tones”" in entona("convert", grid, "a.eaf")[2]
    assert entona("convert", "a.eaf", "b.TextGrid")[0] == 0
    assert praat_tiers("b.TextGrid") == praat_tiers(grid)[:2]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["a.TextGrid", "b.wav"], "end its name in .TextGrid, .eaf"),
        (["a.TextGrid", "b.PitchTier"], "Cannot write labels to b.PitchTier"),
        (["a.TextGrid", "b.lab", "--form", "x"], "choose textgrid"),
        (["a.TextGrid", "b.lab", "--tier", "x"], "it has “words”, “phones”, “tones”"),
        (["words.lab", "b.TextGrid"], "words.lab holds a transcript without times"),
        (["missing.lab", "b.TextGrid"], "Cannot read missing.lab"),
    ],
)
def test_convert_refuses_in_one_line(entona, grid, arguments, message):
    Path("words.lab").write_text("Just words.")
    status, _, errors = entona("convert", *arguments)
    assert (status, errors.count("\n"), message in errors) == (1, 1, True)
    assert not Path(arguments[1]).exists()


def test_annotate_writes_marks_and_pitch_of_voiced_sound_only(entona):
    write("v.1.wav", voiced())
    assert entona("annotate", "v.1.wav", "./v.1.wav", "-o", "new/out") == (0, "", "")
    assert names_in("new/out") == ["v.1.PitchTier", "v.1.PointProcess"]
    marks = call(parselmouth.read("new/out/v.1.PointProcess"), "To Matrix").values[0]
    assert (marks[0], marks[-1]) == pytest.approx((0.4, 2.4), abs=0.04)
    pitch = parselmouth.read("new/out/v.1.PitchTier")
    assert call(pitch, "Get value at time", 1.0) == pytest.approx(120, abs=1)


def test_annotate_aligns_the_transcript_beside_the_audio(entona, recording_file):
    text = "Mary rolled the yellow barrel and Bobby took it home"
    shutil.copy(recording_file, "a.wav")
    Path("a.TXT").write_text(f"0 48000 {text}\r\n", "utf-16")
    assert entona("annotate", "a.wav", "-o", "out")[0] == 0
    tiers = dict(praat_tiers("out/a.TextGrid"))
    assert [word for *_, word in tiers["words"] if word] == text.split()
    assert len(tiers["phones"]) > 30


def test_annotate_takes_a_corpus_with_its_subfolders_and_its_table(entona, recording_file):
    text = "Mary rolled the yellow barrel and Bobby took it home"
    for speaker in ("ann", "bob"):
        Path("corpus", speaker).mkdir(parents=True)
        shutil.copy(recording_file, f"corpus/{speaker}/a.wav")
    Path("corpus/ann/a.lab").write_text(text)
    Path("corpus/transcripts.tsv").write_text(f"bob/a.wav\t{text.lower()}\n")
    assert entona("annotate", "corpus", "-o", "out") == (0, "", "")
    for speaker, said in (("ann", text), ("bob", text.lower())):
        words = dict(praat_tiers(f"out/{speaker}/a.TextGrid"))["words"]
        assert [word for *_, word in words if word] == said.split()


def test_one_bad_file_does_not_stop_the_workers(entona, tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "_BYTES_FOR_WORKERS", 0)
    (folder := tmp_path / "in").mkdir()
    (folder / "a.wav").write_text("not audio")
    write(folder / "b.wav", voiced(seconds=0.3))
    (folder / "b.txt").write_bytes(b"\0\0\0\1" * 9)
    write(folder / "silent.wav", np.zeros(4000))
    status, _, errors = entona("annotate", folder, "-o", tmp_path / "out")
    assert status == 1
    assert ["a.wav" in errors, "b.txt" in errors, "2 of 3" in errors] == [True] * 3
    assert names_in("out")[1::2] == ["b.PointProcess", "silent.PointProcess"]


def test_annotate_replaces_nothing_unless_forced(entona):
    write("v.wav", voiced(seconds=0.3))
    Path("v.pitchtier").write_text("mine")
    status, _, errors = entona("annotate", "v.wav", "-o", ".")
    assert (status, "--force" in errors, Path("v.pitchtier").read_text()) == (1, True, "mine")
    assert entona("annotate", "v.wav", "-o", ".", "--force")[0] == 0
    assert parselmouth.read("v.pitchtier").class_name == "PitchTier"


def test_two_recordings_of_one_name_do_not_share_files(entona):
    write("v.wav", voiced(120, 0.3))
    write("v.aiff", voiced(200, 0.3))
    status, _, errors = entona("annotate", "v.wav", "v.aiff", "-o", "out", "--force")
    assert (status, "v.aiff: Its files would replace those of v.wav" in errors) == (1, True)
    pitch = parselmouth.read("out/v.PitchTier")
    assert call(pitch, "Get value at time", 0.55) == pytest.approx(120, abs=2)


def test_one_speaker_trains_and_aligns_again(entona, voice, tmp_path):
    for number, recording in enumerate(voice.recordings[200:206]):
        (tmp_path / f"{number}.opus").write_bytes((voice.folder / recording.file).read_bytes())
        (tmp_path / f"{number}.txt").write_text(recording.text)
    assert entona("annotate", tmp_path, "-o", "plain")[0] == 0
    assert entona("annotate", tmp_path, "-o", "trained", "--one-speaker")[0] == 0
    plain, trained = (
        [praat_tiers(f"{folder}/{n}.TextGrid")[0][1] for n in range(6)]
        for folder in ("plain", "trained")
    )
    assert [[r[2] for r in rows if r[2]] for rows in plain] == [
        [r[2] for r in rows if r[2]] for rows in trained
    ]
    assert plain != trained
