"""Targets, Stylise, Praat tiers and named versions, by mouse and keyboard."""

import csv

import numpy as np
import pytest
from parselmouth.praat import call
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from editor.features.measuring.inspector import Inspector
from editor.features.measuring.target_panel import TargetPanel
from editor.features.versions.panel import VersionsPanel
from editor.state.versions import versions_of
from editor.ui.relative_numbers import typed_number
from engine.analysis.trace import Track
from engine.edits.prosody.targets import targets_of, time_of, value_of
from engine.speech.curve import hertz
from tests.editor.user import LEFT, PLAIN, SHIFT, enter, press


@pytest.fixture
def reader(open_window, recording_file):
    return open_window(recording_file)


def selected(user):
    target = user.session.state.target
    return time_of(user.edited, target), float(hertz(value_of(user.edited, target)))


def type_into(user, box, text):
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    box.setFocus()
    user.type(text)


@pytest.mark.parametrize(
    ("text", "number"),
    [("30", 30), ("+30", 130), ("- 30,5 ms", 69.5), ("=-30", -30), ("−30", -30), ("3-0", np.nan)],
)
def test_a_sign_makes_a_number_relative(text, number):
    assert typed_number(text, 100, "ms") == pytest.approx(number, nan_ok=True)


def test_the_inspector_adds_what_has_a_sign(reader):
    reader.select("yellow")
    fields, before = reader.context.part(Inspector).fields, reader.word("yellow").length
    type_into(reader, fields["duration"], "+30")
    assert reader.word("yellow").length == pytest.approx(before + 0.03, abs=1e-3)
    level = fields["energy"].value()
    type_into(reader, fields["energy"], "-3")
    assert fields["energy"].value() == pytest.approx(level - 3, abs=0.11)
    type_into(reader, fields["energy"], "=-30")
    type_into(reader, fields["duration"], "-9000")
    assert fields["energy"].value() == -30
    assert reader.steps == ["Set Duration", "Set Energy", "Set Energy"]
    assert "Type a number from" in reader.notices[-1]


def test_a_clicked_point_is_typed_over_and_stays_selected(reader):
    fields, word = reader.context.part(Inspector).target, reader.word("yellow")
    assert not fields.isVisible()
    reader.click("Pitch", word.middle)
    type_into(reader, fields.value, "271")
    fields.origin.setCurrentText("Word start")
    type_into(reader, fields.time, "=-20")
    type_into(reader, fields.time, "+100")  # still from “yellow”, which it had left
    assert selected(reader) == pytest.approx((word.start + 0.08, 271), abs=1e-3)
    fields.time_unit.setCurrentText("%")
    fields.value_unit.setCurrentText("st")
    type_into(reader, fields.time, "50")
    type_into(reader, fields.value, "-12")
    assert selected(reader) == pytest.approx((word.middle, 135.5), rel=1e-3)
    reader.select("Mary")
    reader.keys("Ctrl+Right")
    assert selected(reader)[0] == pytest.approx(reader.word("yellow").middle, abs=1e-3)
    reader.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert selected(reader) == pytest.approx((word.start + 0.08, 271), abs=1e-3)
    reader.keys("Alt+Right", "Alt+Left", "Shift+Backspace")
    assert len(targets_of(reader.edited, Track.PITCH)) == 2
    assert not fields.isVisible()


def test_shift_holds_a_drag_to_one_axis(reader):
    def drag(right, up):
        viewport = reader.lane("Pitch").viewport()
        start = reader.point("Pitch", selected(reader)[0])
        QTest.mousePress(viewport, LEFT, PLAIN, start)
        end = start + QPoint(right, -up)
        QTest.mouseEvent(QTest.MouseAction.MouseMove, viewport, LEFT, SHIFT, end)
        QTest.mouseRelease(viewport, LEFT, SHIFT, end)
        reader.settle()
        return selected(reader)

    reader.click("Pitch", reader.word("yellow").middle)
    type_into(reader, reader.context.part(Inspector).target.value, "230")
    time, f0 = selected(reader)
    raised = drag(10, 20)
    assert raised[0] == pytest.approx(time)
    assert raised[1] > f0 + 5
    moved = drag(20, 10)
    assert moved[0] > time + 0.02
    assert moved[1] == pytest.approx(raised[1])


def test_stylise_is_previewed_and_its_targets_are_listed(reader, tmp_path):
    counts = []

    def try_out(dialog):
        for tolerance in (0.5, 3):
            dialog.tolerance.setValue(tolerance)
            reader.qtbot.waitUntil(lambda: not dialog.jobs.busy)
            counts.append(len(targets_of(reader.edited, Track.PITCH)))
        press("Cancel")(dialog)

    reader.command("Stylise Pitch", try_out)
    assert counts[0] > counts[1] > 1
    assert not reader.edited.sentence.edits
    reader.command("Stylise Pitch", enter(3))
    reader.command("Go to Target Table")
    table = reader.context.part(TargetPanel).table
    assert table.model().rowCount() == counts[1]
    table.setCurrentIndex(table.model().index(1, 3))
    reader.keys("2")
    reader.type("250")
    assert selected(reader)[1] == pytest.approx(250)
    table.setFocus()
    reader.keys("Ctrl+C")
    reader.command("Export Targets", enter(tmp_path / "t.csv"))
    rows = list(csv.reader((tmp_path / "t.csv").read_text("utf-8-sig").splitlines()))
    assert rows[2][2:4] == ["250.0", "Hz"]
    assert [line.split("\t") for line in QApplication.clipboard().text().splitlines()] == rows


def test_praat_tiers_are_applied(reader, tmp_path):
    length = reader.edited.span.end
    pitch, duration = (call(f"Create {k}Tier", "t", 0, length) for k in ("Pitch", "Duration"))
    for tier, time, value in ((pitch, 0.5, 150), (pitch, 1.5, 250), (duration, 1, 1.5)):
        call(tier, "Add point", time, value)
    for tier in (pitch, duration):
        tier.save(str(path := tmp_path / f"a.{tier.class_name}"))
        reader.command(f"Apply {tier.class_name}", enter(path), press("Apply"))
    assert reader.edited.span.end == pytest.approx(1.5 * length, abs=1e-3)
    reader.keys("Alt+2", "Alt+Right", "Alt+Right", "Alt+Right")
    assert selected(reader) == pytest.approx((2.25, 250), abs=1e-3)


def test_versions_are_named_overlaid_switched_to_and_undone(reader):
    def names():
        return list(reader.session.state.sentence.versions)

    panel = reader.context.part(VersionsPanel)
    for name in ("early", "late"):
        reader.drag_by("Pitch", reader.word("yellow").middle, up=15)
        with reader.answering(enter(name)):
            reader.keys("Ctrl+Alt+V")
    offered = [name for name, _ in versions_of(reader.session, reader.session.state.sentence)]
    assert offered[:3] == ["Original", "early", "late"]
    assert len({name.partition(":")[2] for name in offered[3:] if "“yellow”" in name}) == 2
    late, plain = reader.samples(), reader.lane("Pitch").grab().toImage()
    panel.list.setCurrentRow(0)
    panel.list.item(0).setCheckState(Qt.CheckState.Checked)
    assert reader.lane("Pitch").grab().toImage() != plain
    reader.command("Switch to Version")
    assert not np.array_equal(reader.samples(), late)
    reader.command("Rename Version", enter("first"))
    assert names() == ["first", "late"]
    assert panel.list.item(0).checkState() == Qt.CheckState.Checked
    reader.command("Delete Version")
    assert names() == ["late"]
    reader.keys(*["Ctrl+Z"] * 4)
    assert names() == ["early", "late"]
    assert np.array_equal(reader.samples(), late)
    assert reader.lane("Pitch").grab().toImage() == plain


def test_a_target_of_a_later_sentence_is_typed_in_the_whole_script(open_window, talk_file):
    user = open_window(talk_file)
    user.session.set_whole_script(whole=True)
    word = user.word("waiting")
    user.context.view.show(word)
    user.settle()
    user.drag_by("Pitch", word.start + 0.1, up=15)
    fields = user.context.part(Inspector).target
    type_into(user, fields.value, "250")
    type_into(user, fields.time, "+0.02")
    state = user.session.state
    assert state.current == 1
    assert state.target_time == pytest.approx(word.start + 0.12, abs=2e-3)
    assert hertz(user.edited.trace(Track.PITCH, word).values.max()) == pytest.approx(250, rel=0.01)
