"""Missing and changed recordings, transcripts that wait for alignment, and saving divided ones."""

import os
import shutil
import threading

import numpy as np
import pytest
import soundfile
from PySide6.QtTest import QTest

from editor.features.transcript import controller
from editor.features.transcript.bar import AlignmentBar
from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.missing_bar import MissingRecordingBar
from editor.state.recovery import recovery_folder
from engine.document.model import Document, Sentence
from engine.edits.clips.cutting import cut
from engine.edits.labels.opening import open_recording
from engine.edits.labels.realign import is_aligned
from engine.project.project_file import load_project, save_project
from engine.speech.transcript import Turn
from tests.editor.user import LEFT, enter, press
from tests.support import TALK, fail, mixed, voiced, write


@pytest.fixture
def take(talk_file, tmp_path):
    return shutil.copytree(talk_file.parent, tmp_path / "audio") / talk_file.name


@pytest.fixture
def saved(open_window, take, tmp_path):
    """A window with a project in which a word is cut."""
    user = open_window(take)
    cut_a_word(user)
    with user.answering(enter(tmp_path / "p")):
        user.keys("Ctrl+S")
    return user


def without_labels(take):
    return shutil.copy(take, take.with_stem("bare"))


def cut_a_word(user):
    user.session.edit("Cut", cut, user.edited.labels.words.spoken()[1].span)
    user.settle()


def click(user, button):
    assert button.isVisible()
    QTest.mouseClick(button, LEFT)
    user.settle()


def look_at_files(user):
    for _ in range(2):
        user.context.project.files.look()
        user.settle()
    return user.context.part(MissingRecordingBar)


def halve(path, to):
    samples, rate = soundfile.read(path)
    soundfile.write(to, samples / 2, rate, "PCM_24")


def test_a_missing_recording_is_found_and_stays_found_on_undo(saved, open_window, take, tmp_path):
    moved = take.parent.rename(tmp_path / "moved") / take.name
    user = open_window(tmp_path / "p.entona")
    bar = user.context.part(MissingRecordingBar)
    assert "“talk.wav” is missing" in bar.note.text()
    assert not mixed(user.session.document).any()
    cut_a_word(user)

    def choose_another(dialog):
        assert dialog.directory().path() == tmp_path.as_posix()
        enter(write(tmp_path / "other.wav", voiced()))(dialog)

    with user.answering(choose_another):
        click(user, bar.find_it)
    assert "is not “talk.wav”" in user.notices[-1]
    with user.answering(enter(moved)):
        click(user, bar.find_it)
    user.keys("Ctrl+Z")
    assert not bar.isVisible()
    assert np.array_equal(mixed(user.session.document), mixed(saved.session.document))
    assert user.window.isWindowModified()


def test_other_missing_recordings_are_found_in_the_same_folder(open_window, tmp_path):
    (folder := tmp_path / "old").mkdir()
    paths = [write(folder / f"{n}.wav", voiced() / n) for n in (1, 2)]
    document = Document(tuple(Sentence(open_recording(path, fail)) for path in paths))
    save_project(document, tmp_path / "p.entona")
    folder.rename(tmp_path / "new")
    user = open_window(tmp_path / "p.entona")
    user.command("Find Missing Recording", enter(tmp_path / "new" / "1.wav"))
    assert np.array_equal(mixed(user.session.document), mixed(document))


def test_a_recording_changed_at_equal_length_is_used_only_if_asked(
    saved, open_window, take, tmp_path
):
    halve(take, take)
    user = open_window(tmp_path / "p.entona")
    bar = user.context.part(MissingRecordingBar)
    assert "has been changed" in bar.note.text()
    click(user, bar.use)
    assert np.allclose(mixed(user.session.document), mixed(saved.session.document) / 2, atol=1e-5)
    user.keys("Ctrl+S")
    assert load_project(tmp_path / "p.entona").sentences[0].text == saved.edited.sentence.text


@pytest.mark.parametrize("in_place", [False, True])
@pytest.mark.parametrize("on_disk", [False, True])
def test_a_change_while_open_is_noticed_and_never_heard_unasked(
    open_window, take, tmp_path, monkeypatch, in_place, on_disk
):
    if os.name == "nt" and on_disk and not in_place:
        pytest.skip("Windows does not replace an open file")
    if on_disk:
        monkeypatch.setattr("engine.formats.audio.reading._MOST_IN_MEMORY", 1000)
    user = open_window(take)
    before, original = mixed(user.session.document), take.read_bytes()
    os.utime(take, (0, 0))
    assert not look_at_files(user).isVisible()
    halve(take, new := take if in_place else tmp_path / "new.wav")
    new.replace(take)
    bar = look_at_files(user)
    assert bar.use.isVisible()
    assert "has been changed" in user.notices[-1]
    assert np.array_equal(mixed(user.session.document), before * (not (in_place and on_disk)))
    take.write_bytes(original)
    assert not look_at_files(user).isVisible()
    assert np.array_equal(mixed(user.session.document), before)
    assert not user.window.isWindowModified()


@pytest.fixture
def gate(monkeypatch):
    """Alignment waits until this is set."""
    gate, align = threading.Event(), controller.align_recording

    def waiting(sound, transcript, notify, progress, **options):
        while not gate.wait(0.01):
            progress(0)
        return align(sound, transcript, notify, progress, **options)

    monkeypatch.setattr(controller, "align_recording", waiting)
    return gate


@pytest.mark.parametrize("has_words", [False, True])
def test_a_pasted_transcript_survives_cancel_undo_and_quitting(open_window, take, gate, has_words):
    user = open_window(take if has_words else without_labels(take))
    bar, text = user.context.part(AlignmentBar), " ".join(TALK).replace("cold", "old")

    def is_waiting():
        return user.session.state.recording.pending_transcript.text == text

    user.context.transcript_typed.emit(user.session.state.recording, text)
    click(user, bar.cancel)
    assert is_waiting()
    with user.answering(*[press("Replace")] * has_words):
        QTest.mouseClick(bar.align, LEFT)
    user.keys("Ctrl+Z")
    assert is_waiting()
    with user.answering(press("Cancel")):
        assert not user.window.close()
    user.context.project.rescue()
    [copy] = recovery_folder().glob("*.entona")
    assert load_project(copy).recordings[0].pending_transcript.text == text
    gate.set()
    with user.answering(*[press("Replace")] * has_words):
        click(user, bar.align)
    assert (user.steps, is_waiting()) == (["Add Transcript", "Align"], False)
    assert user.session.state.recording.text == text
    user.keys("Ctrl+S")  # and no project is asked for
    assert open_recording(user.session.state.recording.path, fail).text == text
    user.keys("Ctrl+Z")
    assert is_waiting()
    assert bar.align.isVisible()


def test_a_result_for_a_background_tab_is_asked_about(open_window, take, gate):
    user = open_window(without_labels(take))
    tab = user.session.active
    user.context.transcript_typed.emit(user.session.state.recording, " ".join(TALK))
    tab.saved = tab.document
    user.window.commands.actions["file.new-tab"].trigger()
    gate.set()
    user.settle()
    with user.answering(press("Cancel")):
        assert not user.context.project.documents.close(tab)
    assert is_aligned(user.recording_labels)


def test_a_stopped_transcription_keeps_its_words(open_window, take, monkeypatch):
    def endless(sound, model, notify, progress, *, on_turn, **_):
        on_turn(Turn("So far, so good.", "", 0, 1))
        while not threading.Event().wait(0.01):
            progress(0)

    monkeypatch.setattr(controller, "transcribe_recording", endless)
    monkeypatch.setattr("engine.alignment.recognition.models.prepare_model", lambda *_: None)
    user = open_window(without_labels(take))
    jobs, bar = user.context.part(TranscriptController), user.context.part(AlignmentBar)
    jobs.transcribe(user.session.state.recording, "tiny", "", 0)
    user.qtbot.waitUntil(lambda: bool(jobs.recognised), timeout=60_000)
    click(user, bar.cancel)
    assert user.session.state.recording.text == "So far, so good."
    assert bar.align.isVisible()


def test_a_label_of_any_sentence_is_saved_without_a_project(open_window, take):
    user = open_window(take)
    for _ in TALK[1:]:
        word = user.edited.labels.words.spoken()[0]
        user.keys("F6")
        user.click("Words", user.session.span.start + word.span.middle, double=True)
        user.type("corrected")
        user.keys("F5", "Ctrl+S", "PgDown")
        assert user.notices[-1].startswith("Saved talk.TextGrid")
    assert take.with_suffix(".TextGrid").read_text("utf-8").count("corrected") == len(TALK) - 1
    assert not user.window.isWindowModified()


def test_recovered_cuts_still_need_a_project(open_window, take, tmp_path):
    first = open_window(take)
    cut_a_word(first)
    first.context.project.rescue()
    [copy] = recovery_folder().glob("*.entona")
    shutil.copy(copy, copy.with_stem("left"))
    user = open_window(answer=[press("Recover")])
    assert np.array_equal(mixed(user.session.document), mixed(first.session.document))
    user.keys("F6")
    with user.answering(enter(tmp_path / "p")):
        user.keys("Ctrl+S")
    assert load_project(tmp_path / "p.entona").sentences[0].text == first.edited.sentence.text


def test_a_split_of_ones_own_needs_a_project(open_window, take, tmp_path):
    user = open_window(take)
    user.keys("F6")
    user.click("Waveform", user.edited.labels.words.spoken()[2].start)
    user.command("Split Sentence")
    with user.answering(enter(tmp_path / "p")):
        user.keys("Ctrl+S")
    assert len(load_project(tmp_path / "p.entona").sentences) == len(TALK) + 1
