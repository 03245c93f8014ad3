"""Working on a whole script in the window."""

import json

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.script.face_panel import FacePanel
from editor.features.script.panel import ScriptPanel
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from tests.editor.user import enter, press


def texts(user):
    return [sentence.text for sentence in user.session.document.sentences]


def test_moving_splitting_and_joining(user):
    user.keys("Shift+PgDown", "Shift+PgDown")
    assert (texts(user), user.session.state.current) == (["Take a coat.", "Will it rain today?"], 1)
    user.select("rain")
    user.command("Split Sentence")
    assert texts(user) == ["Take a coat.", "Will it", "rain today?"]
    user.keys("PgUp")
    user.command("Join with Next")
    assert texts(user) == ["Take a coat.", "Will it rain today?"]
    user.keys(*["Ctrl+Z"] * 3)
    assert texts(user) == ["Will it rain today?", "Take a coat."]


def test_typed_ssml_is_markup(user):
    user.type_text('<speak>One <break time="1s"/> two.</speak>')
    assert user.word("two").start - user.word("One").end == pytest.approx(1, abs=0.001)


def test_finding_and_replacing(user):
    def replace(form):
        QTest.keyClicks(form.wanted, "COAT")
        assert form.count.text().endswith("1")
        press("Find &Next")(form)
        assert user.session.state.current == 1
        QTest.keyClicks(form.new, "hat")
        press("Replace All")(form)

    with user.answering(replace):
        user.keys("Ctrl+H")
    assert texts(user) == ["Will it rain today?", "Take a hat."]


def test_a_lines_id_pause_and_domain(user, tmp_path):
    user.type_text("On Friday, expect heavy snow along the coast.")
    line, before = user.context.part(ScriptPanel).line, user.edited.sentence.source.units
    assert line.domain.currentText() == "Auto: weather"
    for field, text in ((line.id, "friday"), (line.pause, "1.5")):
        field.setFocus()
        user.type(text)
    assert user.edited.span.end - user.word("coast").end == pytest.approx(1.5, abs=0.001)
    QTest.keyClick(line.domain, Qt.Key.Key_G)
    user.settle()
    assert (user.edited.sentence.source.domain, user.edited.sentence.id) == ("general", "friday")
    assert user.edited.sentence.source.units != before

    def each(form):
        form.what.setCurrentIndex(1)
        press("Export")(form)

    with user.answering(each):
        user.keys("Ctrl+E")
    assert {path.stem for path in tmp_path.glob("*.wav")} == {"001", "002", "friday"}


def test_a_changed_subtitle_is_fitted_to_its_slot_again(open_window, tmp_path):
    (tmp_path / "a.srt").write_text("1\n00:00:01,000 --> 00:00:02,500\nTake a warm coat.\n")
    user = open_window(tmp_path / "a.srt")
    user.keys("F2")
    user.type("Take a warm coat and a hat.")
    assert "runs over" in user.context.part(ScriptPanel).line.slot.text()
    user.command("Fit to Subtitle")
    assert user.edited.span.end == pytest.approx(1.5, abs=0.001)


def test_the_face_follows_the_pointer_and_the_playhead(user):
    user.type_text("Father moved.")
    user.command("Show Face")
    face, pictures = user.context.part(FacePanel), set()
    for phone, shape in (("f", "G"), ("ˈɑ", "D"), ("m", "A"), ("ˈu", "F"), ("", "X")):
        time = next(each for each in user.edited.segments if each.label == phone).span.middle
        QTest.mouseMove(user.lane("Words").viewport(), user.point("Words", time))
        assert face.shape == shape
        below_caption = face.grab().toImage().copy(0, 30, 999, 999)
        pictures.add(bytes(below_caption.constBits()))
    assert len(pictures) == 5
    user.context.player.moved.emit(user.word("Father").start + 0.02)
    assert face.shape == "G"


def test_the_weather_example_is_edited_and_exported(open_window, tmp_path):
    user = open_window()
    user.command("Open Weather Example")
    user.keys("PgDown", "PgDown")
    heavy = EditedSentence(user.edited.sentence).traces(Track.PITCH, user.word("heavy"))
    assert np.median(heavy[1].values - heavy[0].values) == pytest.approx(2)
    user.drag_by("Pitch", user.word("north").middle, up=20)
    user.command("Export SSML", enter(tmp_path / "out"))
    assert (tmp_path / "out.ssml").read_text("utf-8").count("contour=") == 1

    def timed(form):
        form.companions[".json"].click()
        press("Export")(form)

    with user.answering(timed):
        user.keys("Ctrl+E")
    marks = json.loads(next(tmp_path.rglob("weather-edited.json")).read_text("utf-8"))["marks"]
    assert [each["name"] for each in marks] == ["close-up", "north", "coast", "sun", "wide"]
