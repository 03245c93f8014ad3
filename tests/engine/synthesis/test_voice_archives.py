import stat
import zipfile

import numpy as np
import pytest

import engine
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.archive import export_voice, install_voice
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from tests.support import FIXTURES

VOICE = FIXTURES / "voice-2"
LINK = zipfile.ZipInfo("voice-2/link")
LINK.external_attr = (stat.S_IFLNK | 0o777) << 16


@pytest.fixture
def exported(tmp_path):
    export_voice(load_voice(VOICE), path := tmp_path / "mine.entona-voice")
    return path


def changed(path, changes):
    """A member whose content is None is left out."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()} | changes
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            if content is not None:
                archive.writestr(name, content)
    return path


@pytest.mark.parametrize("name", ["voice-1", "voice-2"])
def test_an_installed_voice_speaks_as_the_exported_one(name, entona):
    assert entona("voice", "export", FIXTURES / name)[0] == 0
    assert entona("voice", "install", f"{name}.entona-voice")[1].startswith(f"Installed {name}: 3 ")
    first, second = (engine.say("A blue key.", voice=each) for each in (name, FIXTURES / name))
    assert np.array_equal(first.samples, second.samples)


def test_an_installed_voice_is_replaced_only_when_asked(exported, entona):
    (notes := install_voice(exported).folder / "notes.txt").write_text("Mine")
    assert "--replace" in entona("voice", "install", exported)[2]
    assert "bundled" in entona("voice", "install", exported, "--name", "john", "--replace")[2]
    assert "cannot be" in entona("voice", "install", exported, "--name", "../up")[2]
    assert entona("voice", "install", exported, "--name", "other")[0] == 0
    assert notes.exists()
    assert entona("voice", "install", exported, "--replace")[0] == 0
    assert not notes.exists()


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"voice-2/../../up": "x"}, "leads outside"),
        ({"voice-2\\..\\..\\up": "x"}, "leads outside"),
        ({"/up": "x"}, "leads outside"),
        ({"C:up": "x"}, "leads outside"),
        ({LINK: ".."}, "is a link"),
        ({"voice-2/zeros": bytes(11_000_000)}, "would unpack to 11 MB"),
        ({f"voice-2/{number}": "" for number in range(100)}, "over 99 files"),
        ({"voice-2/voice.json": None}, "not a voice"),
        ({"voice-2/voice.json": "{}"}, "not an Entona voice"),
        ({"voice-2/2.opus": None}, "2.opus"),
    ],
)
def test_a_bad_archive_is_refused_and_changes_nothing(exported, changes, reason, monkeypatch):
    monkeypatch.setattr("engine.synthesis.unit_selection.voice.archive.MOST_FILES", 99)
    install_voice(exported)
    before = sorted(user_voices().parent.rglob("*"))
    with pytest.raises(EntonaError, match=reason):
        install_voice(changed(exported, changes), replace=True)
    assert sorted(user_voices().parent.rglob("*")) == before


def test_a_cut_or_garbled_archive_is_named(exported):
    data = exported.read_bytes()
    for damaged in (data[:-100], data[:5000] + bytes(50) + data[5050:], b""):
        exported.write_bytes(damaged)
        with pytest.raises(EntonaError, match="damaged"):
            install_voice(exported)
