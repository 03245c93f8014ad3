"""Finding the recordings in a folder, or beside a label file."""

import shutil
from pathlib import Path

import pytest

from engine.corpus.layouts.audio_paths import recordings_in
from engine.corpus.layouts.discovery import survey
from engine.project.opening import open_document
from engine.speech.errors import ignore
from tests.media import RATE, encoded, m4a, saved, sweep
from tests.support import fail, write

SWEEP = sweep()


@pytest.fixture
def folder(tmp_path):
    (folder := tmp_path / "v1.0").mkdir()
    for name in ("bare", "memo.M4A", "odd.dat"):
        (folder / name).write_bytes(m4a())
    (folder / "broken.mp4").write_bytes(m4a()[:5000])
    (folder / "notes").write_text("ID3 tags are next.")
    (folder / "photo.heic").write_bytes(b"\0\0\0\x18ftypheic" + bytes(99))
    return folder


def test_a_folder_stands_for_its_recordings_by_suffix_or_content(entona, folder):
    names = [each.audio.name for each in recordings_in([folder])]
    assert names == ["bare", "broken.mp4", "memo.M4A", "odd.dat"]
    status, _, errors = entona("annotate", folder, "-o", "out")
    assert (status, len(list(Path("out").glob("*.PitchTier")))) == (1, 3)
    assert "broken.mp4 is unfinished" in errors


def test_of_a_video_and_its_wav_the_wav_is_annotated_and_the_video_named(entona):
    write(Path("talk.wav"), SWEEP, RATE)
    saved(encoded("mp4", [SWEEP], "aac", video=True), "talk.mp4")
    status, _, errors = entona("annotate", ".", "-o", "out")
    assert (status, "Skipped talk.mp4: talk.wav has the same name" in errors) == (0, True)


def test_a_corpus_has_the_same_recordings_and_names_the_unreadable(entona, folder):
    (folder / "metadata.csv").write_text("bare|Oh.\nbroken.mp4|Oh.\nmemo|Oh.\nodd.dat|Oh.\n")
    entries, skipped = survey(folder, fail)
    assert ([entry.audio for entry in entries], skipped) == (
        [each.audio for each in recordings_in([folder])],
        [],
    )
    assert "broken.mp4 is unfinished" in entona("corpus", "check", folder)[1]
    assert "broken.mp4 is unfinished" in entona("voice", "build", folder, "-o", "voice")[2]


@pytest.mark.parametrize("name", ["a.m4a", "a"])
def test_labels_open_the_recording_beside_them(recording_file, name):
    path = saved(encoded("ipod", [sweep(5)], "aac"), name)
    shutil.copy(recording_file.with_suffix(".TextGrid"), "a.TextGrid")
    source = open_document(Path("a.TextGrid"), ignore).sentences[0].source
    assert (source.path, source.text[:4]) == (path.resolve(), "Mary")
