"""A voice is replaced by one from another corpus only on request, and then wholly."""

import shutil
import zipfile
from pathlib import Path

import pytest
import soundfile

import engine
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from tests.support import FIXTURES, write

SMALL = FIXTURES / "voice-1"


def corpus_in(folder, *, another_speaker=False):
    """Two recordings. Another speaker says the same sentences, in files of the same names."""
    Path(folder).mkdir(parents=True)
    rows = (SMALL / "transcripts.tsv").read_text().splitlines()[:2]
    for number, row in enumerate(rows, 1):
        samples, rate = soundfile.read(SMALL / f"{number}.opus")
        write(f"{folder}/{number}.wav", samples, 22_050 if another_speaker else rate, "PCM_16")
        Path(f"{folder}/{number}.txt").write_text(row.split("\t")[1])
    return folder


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_two_folders_of_one_name(entona):
    ann, bob = corpus_in("ann/recordings"), corpus_in("bob/recordings", another_speaker=True)
    voice = user_voices() / "recordings"
    assert entona("voice", "build", ann, "--description", "Ann")[0] == 0
    (voice / "LICENSE").write_text("Ann's")
    anns = contents(voice)

    status, _, errors = entona("voice", "build", bob)
    assert (status, "add --replace" in errors, contents(voice)) == (1, True, anns)
    with pytest.raises(EntonaError, match="built from other recordings"):
        engine.build_voice(bob, voice)

    moved = shutil.move("ann", "moved") + "/recordings"
    Path(moved, "2.wav").unlink()
    assert entona("voice", "build", moved)[0] == 0
    assert [each.name for each in load_voice(voice).retired] == ["2"]

    assert entona("voice", "build", bob, "--replace")[0] == 0
    assert entona("voice", "export", "recordings", "-o", "bob.zip")[0] == 0
    with zipfile.ZipFile("bob.zip") as archive:
        shipped = {archive.read(name) for name in archive.namelist()}
    assert (shipped | set(contents(voice).values())) & {
        data for path, data in anns.items() if path.suffix in (".flac", "")
    } == set()
    assert (load_voice(voice).description, load_voice(voice).retired) == ("", ())

    assert "installed already" in entona("voice", "install", "bob.zip")[2]
    inner = shutil.copy("bob.zip", voice)
    assert "would be deleted" in entona("voice", "install", inner, "--replace")[2]
    inner = shutil.copytree(moved, voice / "more")
    assert "would be deleted" in entona("voice", "build", inner, "-o", voice, "--replace")[2]


def test_replace_does_not_delete_another_programs_folder(entona):
    (folder := Path("game")).mkdir()
    (folder / "voice.json").write_text('{"volume": 3}')
    assert "holds other files" in entona("voice", "build", SMALL, "-o", folder, "--replace")[2]
    assert list(contents(folder)) == [Path("voice.json")]
