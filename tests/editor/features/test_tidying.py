"""Reviewing fillers, shortening pauses, fading and matching a text in the window."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.script.panel import ScriptPanel
from editor.features.tidying.panel import TidyPanel
from tests.editor.user import LEFT, enter
from tests.support import TALK, mixed, texts_of
from tests.untidy import RATE, untidy_recording

SCRIPT = "So 0.4 um 0.3 we go. 1.0 Uh, 0.2 the the end."


@pytest.mark.parametrize("view", ["sentence", "script", "labels"])
def test_the_list_is_reviewed_by_key_and_follows_edits_and_undo(open_window, tmp_path, view):
    user = open_window(untidy_recording(tmp_path, SCRIPT))
    user.session.set_whole_script(whole=view == "script")
    user.session.set_mode(labels=view == "labels")
    user.command("Find Fillers and Repeats")
    panel = user.context.part(TidyPanel)
    assert [each.text for each in panel.found] == ["um", "Uh,", "the"]
    panel.list.setCurrentRow(0)
    user.keys("Down")
    assert user.session.state.current == 1
    assert user.session.span == pytest.approx(user.word("Uh,"), abs=1e-3)
    user.keys("Shift+Return", "Space", "Up", "Del")
    assert texts_of(user.session.document) == ["So we go.", "Uh, the the end."]
    assert panel.list.item(0).checkState() == Qt.CheckState.Unchecked
    user.keys("Ctrl+Z")
    assert panel.list.count() == 3
    QTest.mouseClick(panel.remove_all, LEFT)
    user.settle()
    assert texts_of(user.session.document) == ["So we go.", "Uh, the end."]
    assert user.steps == ["Remove Fillers and Repeats"]


def test_pauses_shorten_in_the_whole_script_or_say_that_none_is_long(open_window, tmp_path):
    user = open_window(untidy_recording(tmp_path, SCRIPT))
    before = len(mixed(user.session.document))
    user.command("Shorten Pauses", enter(500))
    assert (before - len(mixed(user.session.document))) / RATE == pytest.approx(0.5, abs=0.01)
    user.command("Shorten Pauses", enter(500))
    assert "no pause longer than 500 ms" in user.notices[-1]


def test_a_word_is_silenced_and_a_sentence_faded(open_window, tmp_path):
    user = open_window(untidy_recording(tmp_path, SCRIPT))
    before = user.samples()
    user.command("Fade In")
    assert user.samples()[: RATE * 4 // 10].std() < before[: RATE * 4 // 10].std() / 2
    user.select("um")
    user.command("Silence to Room Tone")
    assert len(user.samples()) == len(before)
    assert 0 < np.abs(user.samples()[RATE * 9 // 10 : RATE * 12 // 10]).max() < 0.005


def test_the_script_is_edited_to_match_a_text_file(open_window, talk_file, tmp_path):
    user = open_window(talk_file)
    (path := tmp_path / "new.txt").write_text(f"{TALK[3]} {TALK[0]}")
    user.command("Edit to Match a Text File", enter(path))
    assert list(filter(None, texts_of(user.session.document))) == [TALK[3], TALK[0]]
    assert user.steps == ["Edit to Match a Text File"]


def test_the_focus_coming_back_to_the_list_leaves_the_selection_alone(open_window, tmp_path):
    user = open_window(untidy_recording(tmp_path, SCRIPT))
    user.command("Find Fillers and Repeats")
    panel = user.context.part(TidyPanel)
    user.select("go.")
    user.context.timeline.setFocus()
    panel.list.setFocus(Qt.FocusReason.ActiveWindowFocusReason)
    assert user.session.span == user.word("go.")
    user.keys("Down")
    assert user.session.span == pytest.approx(user.word("um"), abs=1e-3)


def test_the_transcript_offers_tidying_and_shows_the_length(open_window, tmp_path):
    user = open_window(untidy_recording(tmp_path, "So 5.0 we go."))
    script = user.context.part(ScriptPanel)
    assert script.tidy.isVisible()
    assert script.length.text() == "0:06"
    with user.answering(enter(400)):
        next(a for a in script.tidy.menu().actions() if a.text() == "Shorten Pauses…").trigger()
    user.settle()
    assert script.length.text() == "0:01, from 0:06"
