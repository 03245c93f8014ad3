"""Swapping takes and replacing words in a recording that is divided into sentences."""

import shutil

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.document.edited_sentence import EditedSentence
from engine.document.selection import Selection
from tests.editor.user import enter, press
from tests.support import TALK, mixed, texts_of, word


@pytest.fixture(params=["sentence", "script"])
def producer(request, open_window, talk_file, tmp_path):
    shutil.copytree(talk_file.parent, tmp_path, dirs_exist_ok=True)
    user = open_window(tmp_path / talk_file.name)
    if request.param == "script":
        user.keys("Ctrl+9")
    return user


def select(user, index, text):
    edited = EditedSentence(user.session.document.sentences[index])
    user.session.seek(Selection(index, word(edited, text)))


def test_a_take_is_heard_in_place_swapped_in_one_step_and_restored(producer, sound_device):
    document, view = producer.session.document, producer.session.state.whole_script
    select(producer, 1, "the")

    def choose(form):
        assert form.list.topLevelItemCount() == 2
        assert "rolled [the] yellow" in form.list.topLevelItem(0).text(3)
        QTest.keyClick(form.list, Qt.Key.Key_Down)
        producer.qtbot.waitUntil(lambda: producer.context.player.playing, timeout=20_000)
        assert producer.session.document is document
        QTest.keyClick(form.list, Qt.Key.Key_Return)

    with producer.answering(choose):
        producer.keys("Ctrl+F7")
    assert producer.steps == ["Swap Take"]
    assert producer.session.state.whole_script == view
    assert texts_of(producer.session.document) == list(TALK)
    assert not np.array_equal(mixed(producer.session.document), mixed(document))
    producer.keys("Shift+F7")
    assert np.array_equal(mixed(producer.session.document), mixed(document))


def test_cancelling_leaves_the_selection_and_a_word_said_once_has_no_takes(producer):
    select(producer, 3, "was")
    span = producer.session.span
    with producer.answering(press("Cancel")):
        producer.keys("Ctrl+F7")
    assert (producer.steps, producer.session.span) == ([], span)
    select(producer, 3, "cold")
    producer.keys("Ctrl+F7")
    assert producer.notices[-1] == "No open recording says “cold” anywhere else."


def test_the_own_voice_comes_first_and_its_lacks_and_other_voices_are_named(producer):
    before = mixed(producer.session.document)
    select(producer, 3, "cold")

    def answer(form):
        assert "talk.wav" in form.about_voice.text()
        QTest.keyClicks(form.text, "sharp")
        assert "/ʃ" in form.missing.text()
        QTest.keyClick(form.voice, Qt.Key.Key_Down)
        assert "not made from this speaker" in form.about_voice.text()
        assert not form.missing.text()
        QTest.keyClick(form.voice, Qt.Key.Key_Up)
        enter("mild")(form)

    with producer.answering(answer):
        producer.keys("F7")
    assert texts_of(producer.session.document)[3] == TALK[3].replace("cold", "mild")
    assert producer.session.span == pytest.approx(producer.word("mild"), abs=1e-4)
    producer.keys("Shift+F7")
    assert np.array_equal(mixed(producer.session.document), before)
