import shutil

import numpy as np
import pytest
from PySide6.QtTest import QTest

from editor.features.script.panel import ScriptPanel
from engine.document.clips import ClipSource
from engine.project.project_file import load_project
from tests.editor.user import enter, press
from tests.support import praat_tiers


@pytest.fixture
def producer(open_window, recording_file, tmp_path):
    shutil.copytree(recording_file.parent, tmp_path, dirs_exist_ok=True)
    user = open_window(tmp_path / recording_file.name)
    user.select("yellow")
    return user


def retype(user, answer):
    with user.answering(answer):
        user.keys("F7")


def words(user):
    return user.edited.labels.words.labels


def test_a_word_is_replaced_marked_changed_and_restored(producer):
    before = producer.samples()
    retype(producer, enter("green"))
    assert producer.steps == ["Replace Words"]
    assert producer.session.span == pytest.approx(producer.word("green"))
    assert "green" in producer.context.part(ScriptPanel).transcript.row(0).paragraph.text
    producer.keys("Esc")
    point, lane = producer.point("Words", producer.word("green").middle), producer.lane("Words")
    bottom = lane.grab().toImage().pixelColor(point.x(), round(lane.area.height()) - 2)
    assert bottom.name() == producer.context.view.theme.reference
    producer.select("green")
    producer.command("Replace Words", enter("very old"))
    assert "green" not in words(producer)
    producer.select("old")
    producer.keys("Shift+F7")
    assert np.array_equal(producer.samples(), before)
    producer.keys("Ctrl+Z")
    assert "very" in words(producer)


def test_listening_changes_nothing_until_it_is_accepted(producer, sound_device):
    def listen(form):
        QTest.keyClicks(form.text, "green")
        press("&Listen")(form)
        producer.qtbot.waitUntil(lambda: producer.context.player.playing, timeout=20_000)
        assert "green" in words(producer)
        press("Cancel")(form)

    retype(producer, listen)
    assert "yellow" in words(producer)
    assert not producer.steps


def test_what_was_heard_is_what_is_drawn(producer):
    view = producer.context.view

    def listen(form):
        QTest.keyClicks(form.text, "green")
        press("&Listen")(form)
        producer.qtbot.waitUntil(
            lambda: isinstance(view.closeup.edited.sentence.source, ClipSource)
        )
        press("Replace")(form)

    retype(producer, listen)
    assert view.closeup.edited.sentence is producer.session.document.sentences[0]


def test_the_form_stays_open_when_there_is_nothing_to_say(producer):
    def stumble(form):
        enter("...")(form)
        producer.qtbot.waitUntil(lambda: "type some words" in form.status.text(), timeout=20_000)
        enter("red")(form)

    retype(producer, stumble)
    assert "red" in words(producer)


def test_labels_mode_shows_and_saves_the_file_as_it_was_recorded(producer, tmp_path):
    before, files = producer.samples(), {p: p.read_bytes() for p in tmp_path.glob("barrel.*")}
    retype(producer, enter("enormous"))
    heard = producer.samples()
    with producer.answering(enter(tmp_path / "work.entona")):
        producer.keys("Ctrl+S")
    assert {path: path.read_bytes() for path in tmp_path.glob("barrel.*")} == files
    producer.select("Bobby")
    producer.keys("F6")
    assert np.array_equal(producer.samples(), before)
    assert producer.session.span == pytest.approx(producer.word("Bobby"))
    producer.click("Words", producer.word("Bobby").middle, double=True)
    producer.type("Robbie")
    producer.keys("Ctrl+S", "F5")
    saved = {row[2] for row in praat_tiers(tmp_path / "barrel.TextGrid")[0][1]}
    assert saved & {"yellow", "enormous", "Robbie"} == {"yellow", "Robbie"}
    assert np.array_equal(producer.samples(), heard)
    assert "enormous barrel and Robbie" in load_project(tmp_path / "work.entona").sentences[0].text
