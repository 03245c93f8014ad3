"""A person's labels in the window: the question before they go, and the ways back."""

import shutil

import pytest

from editor.features.comparing.controller import ComparisonController
from editor.playback.player import Player
from editor.shell.dropping import receive_drop
from editor.timeline.timeline import OPTIONAL_LANES
from editor.ui.settings import Settings
from engine.corpus.layouts.corpus_language import read_language, save_language
from engine.formats.labels.annotations import read_annotation
from engine.formats.versions import versions_of
from tests.editor.user import enter, press
from tests.own_labels import TEXT, festvox_copy, labelled_copy
from tests.support import fail


@pytest.fixture(autouse=True)
def quiet(own_folders, monkeypatch):
    Settings(hidden_lanes=[*OPTIONAL_LANES, "Time", "Marks"]).save()
    monkeypatch.setattr(Player, "play_around", lambda *_: None)


@pytest.fixture
def corpus(recording_file, tmp_path):
    for name in "ab":
        labelled_copy(recording_file, tmp_path / "corpus" / f"{name}.wav")
    save_language(tmp_path / "corpus", "en")
    return tmp_path / "corpus"


def intervals(user):
    return [list(tier) for tier in user.recording_labels.tiers]


def test_punctuation_changes_the_transcript_and_no_label(open_window, corpus):
    user, before = open_window(corpus), (corpus / "a.TextGrid").read_bytes()
    user.keys("F2")
    user.type(TEXT.replace(".", "!"))
    user.keys("Ctrl+S")
    assert (corpus / "a.txt").read_text().strip().endswith("home!")
    assert (corpus / "a.TextGrid").read_bytes() == before


def test_realigning_asks_first_and_undo_and_restore_both_go_back(open_window, corpus):
    user, grid = open_window(corpus), corpus / "a.TextGrid"
    before, first_bytes = intervals(user), grid.read_bytes()
    for answer in ("Cancel", "Keep Them"):
        with user.answering(press(answer)):
            user.keys("R")
        assert (intervals(user), user.steps) == (before, [])
    with user.answering(press("Replace")):
        user.keys("R")
    replaced = intervals(user)
    user.keys("Ctrl+Return", "Alt+PgUp")
    assert [each.reason for each in versions_of(grid)] == ["Realign, Replacing Manual Labels"]
    user.keys("Ctrl+Z")
    assert intervals(user) == before != replaced
    user.keys("Ctrl+Shift+Z")
    user.command("Restore Earlier Version", press("Compare"))
    assert [
        list(tier) for tier in user.context.part(ComparisonController).version.labels().tiers
    ] == before
    user.command("Restore Earlier Version", press("Restore"))
    assert (intervals(user), grid.read_bytes()) == (before, first_bytes)
    user.keys("Alt+PgDown")
    assert grid.read_bytes() == first_bytes


def test_the_language_that_is_offered_is_that_of_the_transcripts(open_window, corpus):
    (corpus / "entona-corpus.json").unlink()
    for name in "ab":
        (corpus / f"{name}.txt").write_text("Por favor, pulse la tecla y diga su nombre.")
    open_window().command("Open Corpus Folder", enter(corpus), press("OK"))
    assert read_language(corpus) == "es"


def test_checking_the_last_file_leaves_nothing_unsaved(open_window, corpus):
    user = open_window(corpus)
    user.keys("Alt+PgDown", "]", "Ctrl+Shift+Right")
    assert user.window.isWindowModified()
    user.keys("Ctrl+Return")
    assert not user.window.isWindowModified()


def test_a_festvox_corpus_is_corrected_in_its_lab_files(open_window, recording_file, tmp_path):
    lab = festvox_copy(recording_file, tmp_path / "festvox")
    save_language(tmp_path / "festvox", "en")
    user, before = open_window(tmp_path / "festvox"), read_annotation(lab, fail).content.segments
    assert user.recording_labels.transcript().startswith("Mary rolled")
    assert user.recording_labels.phones.labels == before.labels
    user.keys("]", "Ctrl+Shift+Right", "Ctrl+S")
    after = read_annotation(lab, fail).content.segments
    assert after.labels == before.labels
    assert abs(after.edges - before.edges).max() == pytest.approx(0.01, abs=1e-5)
    assert not list(tmp_path.rglob("*.TextGrid"))


def test_any_label_file_opens_on_a_recording(open_window, corpus, tmp_path):
    other = shutil.move(corpus / "b.TextGrid", tmp_path / "second opinion.TextGrid")
    user, own = open_window(corpus / "a.wav"), (corpus / "a.TextGrid").read_bytes()
    user.keys("F6")
    user.command("Open Label File", enter(other), press("Add Its Tiers"))
    assert [tier.name for tier in user.recording_labels.tiers] == [
        "words",
        "phones",
        "words 2",
        "phones 2",
    ]
    user.keys("Ctrl+Z")
    with user.answering(press("Work on This File")):
        receive_drop(user.context, [other])
    user.keys("]", "Ctrl+Shift+Right", "Ctrl+S")
    assert (len(versions_of(other)), (corpus / "a.TextGrid").read_bytes()) == (1, own)
    with user.answering(enter(other), enter(corpus / "b.wav")):
        user.keys("Ctrl+O")
    source = user.session.state.recording
    assert (source.path.name, source.chosen_labels) == ("b.wav", other)
