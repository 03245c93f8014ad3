import shutil

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox

from editor.features.labels.symbols_panel import SymbolsPanel
from engine.analysis.pitch.mark_errors import f0_at
from engine.edits.labels.marks import marks_in
from engine.formats.labels.annotations import write_annotation
from engine.speech.curve import hertz
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from tests.editor.user import LEFT, enter, press
from tests.support import fail, praat_tiers, voiced, write


@pytest.fixture
def annotator(open_window, recording_file, tmp_path):
    shutil.copytree(recording_file.parent, tmp_path, dirs_exist_ok=True)
    user = open_window(tmp_path / recording_file.name)
    user.keys("F6")
    return user


@pytest.fixture
def marker(open_window, tmp_path):
    user = open_window(write(tmp_path / "v.wav", voiced()))
    user.keys("F6")
    user.context.view.show(Span(1, 1.2))
    user.settle()
    return user


def source(user):
    return user.edited.sentence.source


def f0(user):
    return hertz(user.lane("Pitch").trace.values)


def test_typed_speech_has_no_labels_mode(user):
    user.keys("F6")
    assert "is typed" in user.notices[0]
    assert user.window.commands.actions["mode.prosody"].isChecked()


def test_a_drag_corrects_the_label_and_leaves_the_sound_and_its_edits(annotator):
    annotator.keys("F5")
    annotator.select("Mary")
    annotator.keys("Ctrl+Right", "Ctrl+Up")
    edited = annotator.samples()
    annotator.keys("F6")
    assert annotator.session.span == pytest.approx(annotator.word("Mary"), abs=1e-4)
    original, old = annotator.samples(), annotator.word("yellow").end
    annotator.drag(
        "Spectrogram", annotator.point("Words", old), annotator.point("Words", old - 0.03)
    )
    assert annotator.word("barrel").start == pytest.approx(old - 0.03, abs=0.006)
    assert annotator.word("barrel").start in annotator.edited.segments.edges
    assert np.array_equal(annotator.samples(), original)
    annotator.keys("F5")
    assert np.array_equal(annotator.samples(), edited)


def test_boundaries_by_keyboard(annotator):
    annotator.select("yellow")
    old = annotator.word("yellow").end
    annotator.keys("Alt+Right", "Ctrl+Right", "Ctrl+Shift+Left")
    assert annotator.word("yellow").end == pytest.approx(old - 0.009)
    annotator.keys("K")
    assert len(marks_in(source(annotator), annotator.session.span)) == 1
    annotator.keys("Del")
    assert "yellow barrel" in annotator.edited.labels.words.labels
    annotator.keys("Left", "Ctrl+Alt+R")
    assert annotator.word("yellow").end == pytest.approx(old, abs=0.04)
    annotator.click("Waveform", annotator.word("home").middle)
    annotator.keys("A")
    assert annotator.steps[-3:] == [
        "Delete Boundary",
        "Realign, Replacing Manual Labels",
        "Add Boundary",
    ]


def test_relabelling_in_place_with_xsampa_and_the_picker(annotator):
    annotator.click("Phones", annotator.edited.segments[1].span.middle, double=True)
    symbols = annotator.context.part(SymbolsPanel)
    QTest.mouseClick(symbols.xsampa, LEFT, pos=QPoint(8, 8))
    QTest.keyClicks(annotator.context.timeline.label_editor, "N_h")
    annotator.keys("Tab")
    QTest.mouseClick(symbols.buttons["ø"], LEFT)
    annotator.keys("Return", "Right", "Return", "X", "Esc")
    assert annotator.edited.segments.labels[1:4] == ("ŋʰ", "ø", "ɹ")


def test_tiers_and_points_and_find_and_replace(annotator):
    annotator.command("Add Point Tier", enter("tone"))
    annotator.click("Waveform", 0.5)
    annotator.keys("A")
    annotator.type("H*")
    annotator.command("Rename Tier", enter("tones"))
    annotator.keys("Ctrl+Up", "Down")
    assert [(tier.name, len(tier.labels) == 1) for tier in source(annotator).tiers][1] == (
        "tones",
        True,
    )

    def replace(form):
        enter("b")(form)
        assert form.status.text() == "Match 1 of 3."
        form.new.setText("β")
        press("Replace All")(form)
        press("Close")(form)

    annotator.command("Labels Find and Replace", replace)
    assert annotator.edited.segments.labels.count("β") == 3
    annotator.command("Remove Tier")
    assert [tier.name for tier in source(annotator).tiers] == ["words", "tones"]


def test_the_f0_curve_follows_a_dragged_mark(marker):
    mark = marks_in(source(marker), Span(1.1, 1.2))[0]
    marker.drag_by("Marks", mark, right=6, release=False)
    assert f0(marker).max() > 135
    marker.keys("Esc")
    assert f0(marker).max() < 121
    marker.click("Marks", mark)
    marker.keys("Del")
    marker.click("Marks", mark, double=True)
    marker.keys("X")
    assert marker.steps == ["Delete Mark", "Add Mark", "Snap to Peaks"]


def test_marks_of_a_selection(marker):
    marker.drag("Waveform", marker.point("Waveform", 1.02), marker.point("Waveform", 1.18))
    marker.keys("Up")
    for keys, wanted in (("D", 240), ("H", 120), ("H", 60)):
        marker.keys(keys)
        assert hertz(np.interp(1.1, *marker.lane("Pitch").trace[:2])) == pytest.approx(
            wanted, rel=0.02
        )
    marker.keys("L")
    marker.drag("Pitch", marker.point("Pitch", 1.01, 117), marker.point("Pitch", 1.19, 123))
    assert np.median(f0(marker)) == pytest.approx(120, abs=1)
    marker.keys("U")
    assert not len(marks_in(source(marker), marker.session.span))
    marker.keys("Shift+V")
    marker.command("Shift Phase", enter(25))
    marker.command("Unlock")
    marker.command("Set F0 Range", press("Set Range"))
    assert f0(marker) == pytest.approx(120, abs=2)
    assert marker.notices == []


def test_an_f0_range_is_set_for_a_speaker_undone_and_cleared(open_window, tmp_path):
    audio = write(tmp_path / "two.wav", np.r_[voiced(), voiced()])
    turns = [Interval(0.3, 2.5, "ah")], [Interval(3.1, 5.3, "oh")]
    whole = Span(0, 5.6)
    tiers = (
        IntervalTier.of(name, own, whole) for name, own in zip(("Ann", "<b>Bo"), turns, strict=True)
    )
    write_annotation(audio.with_suffix(".TextGrid"), Labels(whole, tuple(tiers)), fail)
    user = open_window(audio)
    user.keys("F6")

    def each_speakers_f0():
        found = source(user).speech.acoustics.marks(whole)
        return f0_at(found, np.array([1.4, 4.2])).round().tolist()

    def low_for_bo(dialog):
        QTest.keyClick(dialog.findChild(QComboBox), Qt.Key.Key_End)
        assert dialog.findChild(QComboBox).currentText() == "Speaker: <b>Bo"
        for box, value in zip(dialog.findChildren(QDoubleSpinBox), ("50", "80"), strict=True):
            box.selectAll()
            QTest.keyClicks(box, value)
        press("Set Range")(dialog)

    def automatic(dialog):
        QTest.keyClick(dialog.findChild(QCheckBox), Qt.Key.Key_Space)
        press("Set Range")(dialog)

    user.command("Set F0 Range", low_for_bo)
    assert each_speakers_f0() == [120, 60]
    user.keys("Ctrl+Z")
    assert each_speakers_f0() == [120, 120]
    user.keys("Ctrl+Shift+Z", "Ctrl+S")
    assert audio.with_suffix(".f0-ranges.json").exists()
    user.command("Set F0 Range", automatic)
    assert each_speakers_f0() == [120, 120]


def test_one_key_goes_to_the_next_doubt_and_plays_it(annotator, monkeypatch):
    played = []
    monkeypatch.setattr(
        annotator.context.player, "_start", lambda cues, *_, **__: played.extend(cues)
    )
    phone = annotator.edited.segments[
        annotator.edited.segments.index_at(annotator.word("Bobby").start)
    ]
    annotator.click("Phones", phone.end)
    annotator.drag(
        "Phones",
        annotator.point("Phones", phone.end),
        annotator.point("Phones", phone.start + 0.008),
    )
    annotator.command("Select Sentence")
    annotator.command("Unlock")
    annotator.session.select(Span(phone.start, phone.start))
    annotator.keys("N")
    assert annotator.session.span.start == phone.start
    assert "lasts only" in annotator.window.status.hint.text()
    assert played[-1].part.span.start < phone.start < played[-1].part.span.end
    annotator.keys("C", "Left", "F7")
    assert annotator.session.span.start != phone.start


def test_narrow_band_and_formants(marker):
    wide = marker.context.view.closeup.spectrogram
    marker.keys("W", "F")
    closeup = marker.context.view.closeup
    assert (
        np.abs(np.diff(closeup.spectrogram[700, :80])).mean()
        > 2 * np.abs(np.diff(wide[700, :40])).mean()
    )
    assert np.percentile(closeup.formants[:, 1], 10) == pytest.approx(600, abs=70)


def test_save_writes_the_label_files_and_asks_about_outside_changes(annotator, tmp_path):
    grid = tmp_path / "barrel.TextGrid"
    annotator.click("Words", annotator.word("Mary").middle, double=True)
    annotator.type("Marie")
    annotator.keys("Ctrl+S")
    assert (praat_tiers(grid)[0][1][1][2], annotator.window.isWindowModified()) == ("Marie", False)
    annotator.keys("Ctrl+Z")
    grid.write_text(grid.read_text("utf-8").replace("Marie", "Someone else's"), "utf-8")
    with annotator.answering(press("Cancel")):
        annotator.keys("Ctrl+S")
    assert praat_tiers(grid)[0][1][1][2] == "Someone else's"
    with annotator.answering(press("Replace")):
        annotator.keys("Ctrl+S")
    assert praat_tiers(grid)[0][1][1][2] == "Mary"


def choose(option):
    def answer(form):
        form.findChild(QComboBox).setCurrentText(option)
        QTest.mouseClick(form.confirm, LEFT)

    return answer


def test_a_converted_tier_keeps_its_alphabet_until_that_is_undone(annotator):
    before, symbols = annotator.edited.segments.labels, annotator.context.part(SymbolsPanel)
    annotator.click("Phones", annotator.edited.segments[1].span.middle)
    annotator.command("Convert Phones", choose("ARPAbet"))
    converted = annotator.edited.segments.labels
    assert converted[1:3] == ("M", "EH1")
    assert "ø" not in symbols.buttons
    QTest.mouseClick(symbols.buttons["NG"], LEFT)
    annotator.keys("Return")
    assert annotator.edited.segments.labels[1] == "NG"
    annotator.command("Alphabet of the Tier", choose("Own set"))
    assert source(annotator).tiers[1].name == "phones (Own set)"
    assert set(symbols.buttons) == annotator.edited.segments.label_set - {""}
    annotator.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert annotator.edited.segments.labels == before
