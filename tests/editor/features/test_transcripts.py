"""Giving a recording its words in the window, and working through the places to check."""

import shutil
import threading

import numpy as np
import pytest
from parselmouth.praat import call
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QMessageBox

from editor.features.transcript import controller
from editor.features.transcript.bar import AlignmentBar
from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.features.transcript.lane import RecognisedLane
from engine.edits.labels.realign import is_aligned
from tests.editor.features.test_files import drop
from tests.editor.user import CONTROL, LEFT, enter, press
from tests.interviews import LINES, assert_placed, spoken, take_of
from tests.support import RATE, mixed, praat_tiers, write

TEXT = f"Ann: {LINES[0]}\nBo: {LINES[1]}\nAnn: {LINES[2]} {LINES[9]}\n"


@pytest.fixture
def take(tmp_path):
    take = take_of(LINES[0], spoken(LINES[1], 1.2), LINES[8], LINES[2])
    write(tmp_path / "talk.wav", take.sound.samples)
    return take


@pytest.fixture
def interview(take, tmp_path):
    (tmp_path / "talk.txt").write_text(TEXT)
    return tmp_path / "talk.wav"


@pytest.fixture
def gate(monkeypatch):
    """Every recording counts as long, and its alignment waits until this is set."""
    gate, align = threading.Event(), controller.align_recording

    def waiting(sound, transcript, notify, progress, **options):
        while not gate.wait(0.01):
            progress(0)
        return align(sound, transcript, notify, progress, **options)

    monkeypatch.setattr("engine.edits.labels.opening._LONG_RECORDING", 1)
    monkeypatch.setattr(controller, "align_recording", waiting)
    return gate


def click_doubt(user, row):
    user.command("Show Places to Check")
    doubts = user.context.part(DoubtsPanel).list
    QTest.mouseClick(doubts.viewport(), LEFT, pos=doubts.visualItemRect(doubts.item(row)).center())
    user.settle()


def open_slowly(open_window, path):
    user = open_window()
    user.context.project.open(path)
    user.qtbot.waitUntil(lambda: user.context.part(AlignmentBar).cancel.isVisible())
    return user


def test_the_places_to_check_are_listed_visited_dismissed_and_saved(open_window, interview, take):
    user = open_window(interview)
    bar, doubts = user.context.part(AlignmentBar), user.context.part(DoubtsPanel).list
    assert bar.note.text() == "Aligned as English (American) · 2 speakers"
    assert bar.check.text() == "2 Places to Check"
    assert (
        "not in the transcript, after “…under the blue flower pot”, line 2" in doubts.item(0).text()
    )
    assert "not heard: “The library closes" in doubts.item(1).text()
    click_doubt(user, 0)
    assert user.session.state.labelling
    assert tuple(user.session.span) == pytest.approx(tuple(take.spans[2]), abs=0.45)
    user.keys("C", "Ctrl+S")
    assert doubts.count() == 1
    [left] = [text for *_, text in praat_tiers("talk.TextGrid")[-1][1] if text]
    assert left.startswith("[unsaid: “The library")
    assert open_window(interview).context.part(DoubtsPanel).list.count() == 1
    user.keys("Ctrl+Z")
    assert doubts.count() == 2


def test_a_place_that_is_cut_needs_no_checking(open_window, interview):
    user = open_window(interview)
    click_doubt(user, 0)
    user.keys("F5", "Del")
    assert user.context.part(DoubtsPanel).list.count() == 1
    user.keys("Ctrl+Z")
    assert user.context.part(DoubtsPanel).list.count() == 2


def test_the_second_speakers_words_are_selected_and_edited_like_the_first(open_window, interview):
    user = open_window(interview)
    user.keys("PgDown")
    word = user.word("brother")
    user.command("Select by Word")
    user.click("Waveform", word.middle)
    assert tuple(user.session.span) == pytest.approx(tuple(word))


def test_a_long_recording_is_usable_while_it_is_aligned(open_window, interview, take, gate):
    user = open_slowly(open_window, interview)
    assert not is_aligned(user.edited.labels)
    user.session.select(take.spans[1])
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    QTest.keyClick(user.context.timeline, Qt.Key.Key_Up, CONTROL)
    user.qtbot.waitUntil(lambda: len(user.steps) == 1)
    raised = user.samples()
    gate.set()
    user.settle()
    assert user.steps[-1] == "Align"
    assert_placed(user.recording_labels.words, [take.words[i] for i in (0, 1, 3)])
    assert np.abs(mixed(user.session.document) - raised).max() < 1e-4


def test_cancelling_leaves_the_transcript_to_be_aligned_later(open_window, interview, gate):
    user = open_slowly(open_window, interview)
    bar = user.context.part(AlignmentBar)
    QTest.mouseClick(bar.cancel, LEFT)
    user.settle()
    assert (bar.note.text(), user.steps) == ("Its transcript is not aligned.", [])
    gate.set()
    QTest.mouseClick(bar.align, LEFT)
    user.settle()
    assert list(user.recording_labels.word_tiers) == ["Ann", "Bo"]


def test_an_alignment_that_ends_in_another_tab_reaches_its_own(open_window, interview, gate):
    user = open_slowly(open_window, interview)
    user.window.commands.actions["file.new-tab"].trigger()
    gate.set()
    user.settle()
    assert (user.steps, user.edited) == ([], None)
    user.keys("Ctrl+Tab")
    assert user.steps == ["Align"]


def test_closing_a_recording_stops_its_alignment(open_window, interview, gate):
    user = open_slowly(open_window, interview)
    user.context.project.new()
    user.settle()
    assert not user.session.document.sentences


@pytest.mark.parametrize("together", [True, False])
def test_a_transcript_of_another_name_is_dropped_with_or_on_its_recording(
    open_window, take, tmp_path, together
):
    (tmp_path / "notes from Ann.txt").write_text(TEXT)
    user = open_window(None if together else tmp_path / "talk.wav")
    with user.answering(press("Align")):
        drop(user, *[tmp_path / "talk.wav"] * together, tmp_path / "notes from Ann.txt")
    user.settle()
    assert [bool(each.source.recordings) for each in user.session.document.sentences] == [True] * 3
    assert list(user.recording_labels.word_tiers) == ["Ann", "Bo"]


def test_speakers_are_told_apart_after_a_transcript_is_chosen(open_window, take, tmp_path):
    (tmp_path / "words.txt").write_text(" ".join(LINES[i] for i in (0, 1, 8, 2)))
    user = open_window(tmp_path / "talk.wav")
    with user.answering(enter(tmp_path / "words.txt")):
        QTest.mouseClick(user.context.part(AlignmentBar).choose, LEFT)
    user.settle()
    user.command("Tell Speakers Apart", press("OK"))
    assert_placed(user.recording_labels.word_tiers["Speaker 2"], take.words[1:2])


def test_the_language_is_shown_and_choosing_another_aligns_again(open_window, tmp_path):
    text = "L'home compra vint taronges i després torna al col·legi amb els seus fills."
    synthesizer = call("Create SpeechSynthesizer", "Catalan", "Female2")
    write("ca.wav", call(synthesizer, "To Sound", text, True)[1].resample(RATE).values[0] / 2)
    (tmp_path / "ca.txt").write_text(text, "utf-8")
    user = open_window(tmp_path / "ca.wav")
    assert user.context.part(AlignmentBar).note.text() == "Aligned as Catalan (Central)"
    assert "ʒ" in user.edited.segments.labels
    user.command("Align as Spanish (Castilian)")
    assert user.context.part(AlignmentBar).note.text() == "Aligned as Spanish (Castilian)"
    assert "ʒ" not in user.edited.segments.labels


def test_labels_from_a_file_are_not_aligned_again_unasked(open_window, recording_file):
    user = open_window(recording_file)
    user.command("Align Whole Recording", press("Cancel"))
    assert user.steps == []


def test_nothing_is_downloaded_without_leave(open_window, take, tmp_path):
    user = open_window(tmp_path / "talk.wav")

    def decline(box):
        assert isinstance(box, QMessageBox)
        assert "969 MB" in box.text()
        press("Cancel")(box)

    with user.answering(press("Transcribe"), decline):
        QTest.mouseClick(user.context.part(AlignmentBar).transcribe, LEFT)
    assert not user.context.part(TranscriptController).jobs.busy


def test_words_appear_as_they_are_recognised(open_window, take, tmp_path, whisper_tiny):
    user, shown = open_window(tmp_path / "talk.wav"), []
    w = user.context
    w.part(TranscriptController).changed.connect(
        lambda: shown.append((w.part(AlignmentBar).note.text(), w.part(RecognisedLane).isVisible()))
    )

    def choose_folder(form):
        models = form.findChild(QComboBox)
        models.setCurrentIndex(models.count() - 1)
        press("Transcribe")(form)

    with user.answering(choose_folder, enter(shutil.copytree(whisper_tiny, tmp_path / "model"))):
        QTest.mouseClick(w.part(AlignmentBar).transcribe, LEFT)
    user.settle()
    assert any("We painted the kitchen" in text and in_lane for text, in_lane in shown)
    assert not w.part(RecognisedLane).isVisible()
    assert user.steps == ["Transcribe"]
    assert user.word("kitchen").middle == pytest.approx(take.words[0][3].span.middle, abs=0.05)


def test_j_steps_through_the_list_and_a_speaker_is_renamed(open_window, interview):
    user = open_window(interview)
    user.keys("F6")
    for finding in user.context.part(DoubtsPanel).findings:
        user.keys("J")
        assert user.session.span.middle == pytest.approx(finding.span.middle, abs=0.05)
    user.command("Rename Speaker", enter("Mary"))
    assert list(user.edited.labels.phone_tiers) == ["Mary", "Bo"]
