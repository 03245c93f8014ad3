"""In the window: refused exports, replacing another corpus's voice, and datasets of clips."""

import shutil
from pathlib import Path

import pytest

from engine.corpus.layouts.corpus_language import save_language
from engine.synthesis.unit_selection.voice.store import load_voice, user_voices
from tests.editor.user import enter, press
from tests.support import FIXTURES, TALK


def test_no_export_replaces_a_file_of_another_kind_or_an_input(open_window, recording_file):
    Path("script.ssml").write_text("<speak>Hello.</speak>")
    user = open_window(Path("script.ssml").absolute())
    targets = {
        "Save As": "take.entona",
        "Export Cut List": "take.rpp",
        "Export Phone Table": "take.csv",
        "Export Figure": "take.pdf",
        "Export Voice": "take.entona-voice",
        "Export SSML": "script.ssml",
    }
    for title, name in targets.items():
        path = Path(name if Path(name).exists() else shutil.copy(recording_file, name)).absolute()
        before, notices = path.read_bytes(), []
        user.context.session.noticed.connect(notices.append)
        user.command(title, enter(path.with_suffix("")))
        assert ("stays as it is" in str(notices), path.read_bytes()) == (True, before), title


@pytest.fixture
def corpus(tmp_path):
    unwanted = shutil.ignore_patterns("*.npy", "*.json")
    folder = shutil.copytree(FIXTURES / "voice-1", tmp_path / "recordings", ignore=unwanted)
    save_language(folder, "en")
    return folder


def test_building_asks_before_it_replaces_another_corpuss_voice(open_window, corpus):
    voice = shutil.copytree(FIXTURES / "voice-1", user_voices() / "recordings")
    shutil.move(voice / "1.opus", voice / "first.opus")  # so that its sounds are not the corpus's
    shutil.move(voice / "2.opus", voice / "1.opus")
    user = open_window(corpus)
    user.command("Build Voice", press("Build"), press("Replace"))
    assert len(load_voice(voice).recordings) == 3
    assert not (voice / "first.opus").exists()
    user.command("Build Voice", press("Build"))  # now it is this corpus's own


def test_a_dataset_of_the_open_document(open_window, talk_file, tmp_path):
    user = open_window(talk_file)

    def fill_in(form):
        assert not form.what.isVisible()
        enter(talk_file.parent)(form)
        assert "holds other files" in form.problem.text()
        form.longest.setValue(3)
        enter(tmp_path / "out")(form)

    user.command("Export Dataset", fill_in)
    texts = [row.split("|")[1] for row in (tmp_path / "out/metadata.csv").read_text().splitlines()]
    assert (len(texts), " ".join(texts)) == (len(TALK) + 1, " ".join(TALK))


def test_a_dataset_of_the_corpus(open_window, corpus, tmp_path):
    (corpus / "entona-status.csv").write_text("file,status\n2.opus,checked\n")
    user = open_window(corpus)

    def fill_in(form):
        form.what.setCurrentText("The corpus’s checked files")
        press("Export")(form)

    user.command("Export Dataset", fill_in)
    assert {path.name[0] for path in (tmp_path / "recordings-dataset/wavs").iterdir()} == {"2"}
