"""The designer of stimulus sets, by keys and clicks. The first two tests are the tutorial's."""

import numpy as np
import pytest
import soundfile
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.playback.audition import Audition
from engine.document.edited_sentence import EditedSentence
from engine.project.project_file import load_project
from engine.speech.curve import semitones
from tests.editor.user import enter, press
from tests.praat_checks import column, praat_formant, praat_peak, rows_of
from tests.support import cents, heard_pitch


@pytest.fixture
def linguist(open_window):
    user = open_window()
    user.type_text("Mary found a bad one.")
    return user


def add(form, title):
    next(
        each for each in form.factors.add_button.menu().actions() if each.text() == title
    ).trigger()
    return form.factors.rows[-1]


def type_in(box, text):
    box.setFocus()
    box.selectAll()
    QTest.keyClicks(box, text)
    QTest.keyClick(box, Qt.Key.Key_Return)


def click(box):
    QTest.keyClick(box, Qt.Key.Key_Space)


def drawn(user, form):
    user.qtbot.waitUntil(lambda: not any(each.busy for each in form.preview.queues), timeout=60_000)


def exported(folder, name):
    rows = rows_of(folder / f"{name}.csv")
    return rows, [soundfile.read(folder / row["file"]) for row in rows]


def test_five_peak_times_by_three_heights(linguist, tmp_path):
    def design(form):
        add(form, "F0 Target's Time")
        add(form, "F0 Target's Height")
        press("Export")(form)

    linguist.select("Mary")
    with linguist.answering(design):
        linguist.keys("Ctrl+Shift+D")
    rows, sounds = exported(tmp_path, "Untitled-set")
    mary = linguist.word("Mary")
    times, hertz = np.array([praat_peak(*sound, mary) for sound in sounds]).T
    late, high = 1000 * times.reshape(5, 3), semitones(hertz).reshape(5, 3)
    assert late - late.mean() == pytest.approx(
        np.repeat([[-40], [-20], [0], [20], [40]], 3, 1), abs=5
    )
    assert high - high.mean() == pytest.approx(np.tile([-2, 0, 2], (5, 1)), abs=0.2)
    assert column(rows, "time_absolute_ms") == pytest.approx(1000 * (times - mary.start), abs=3)
    assert not any(row["warning"] for row in rows)


def test_seven_steps_from_bad_to_bed(linguist, tmp_path):
    def design(form):
        for title, first, last in (("F1", "720", "540"), ("F2", "1600", "1840")):
            row = add(form, title)
            click(row.relative)
            type_in(row.first, first)
            type_in(row.last, last)
        click(row.linked)
        click(form.only_part)
        click(form.matches)
        press("Export")(form)

    linguist.select("bad")
    linguist.command("Stimulus Set", design)
    rows, sounds = exported(tmp_path, "Untitled-set")
    bad = linguist.word("bad")
    vowel = linguist.edited.segments[linguist.edited.segments.indices_in(bad)[1]].span
    for number, ends in ((1, (720, 540)), (2, (1600, 1840))):
        found = [praat_formant(*s, number, vowel.middle - bad.start + 0.05) for s in sounds]
        assert found == pytest.approx(np.linspace(*ends, 7), abs=30)
    assert column(rows, "total_ms") == pytest.approx(1000 * bad.length + 100, abs=0.1)


def test_a_design_is_previewed_played_saved_and_undone(linguist, tmp_path, monkeypatch):
    user, heard = linguist, []
    monkeypatch.setattr(Audition, "play", lambda _, sentences: heard.extend(sentences))

    def design(form):
        row = add(form, "F0")
        type_in(row.steps, "2")
        drawn(user, form)
        assert len(form.preview.plot.curves) == 2
        click(row.relative)
        row.unit.setCurrentText("Hz")
        assert row.last.value() / row.first.value() == pytest.approx(2 ** (4 / 12), abs=0.002)
        type_in(row.last, "150")
        for key in (Qt.Key.Key_Down, Qt.Key.Key_Space):
            QTest.keyClick(form.preview.list, key)
        press("&Measure")(form)
        drawn(user, form)
        assert form.preview.summary.text() == "2 of 2 as asked"
        row.place.setCurrentText("<b>rain")
        drawn(user, form)
        press("Export")(form)
        assert "There is no “<b>rain”" in form.problem.text()
        row.place.setCurrentText("#1")
        press("&Save Design")(form)

    user.select("Mary")
    user.command("Stimulus Set", design)
    times = np.linspace(*user.word("Mary"), 20)[1:-1]
    assert cents(np.nanmean(heard_pitch(EditedSentence(heard[0]), times)), 150) < 25
    user.type_text("Take a coat.")
    with user.answering(enter(tmp_path / "p.entona")):
        user.keys("Ctrl+S")
    [saved] = load_project(tmp_path / "p.entona").designs
    assert (saved.factors[0].place, saved.factors[0].last) == ("#1", 150)

    def delete(form):
        assert form.design == saved
        press("Delete Set")(form)

    user.command("Stimulus Set", delete)
    assert (user.session.document.designs, list(tmp_path.glob("*.wav"))) == ((), [])
    user.keys("Ctrl+Z")
    assert user.session.document.designs == (saved,)


def test_an_end_from_the_history_is_kept_as_a_named_version(linguist):
    def design(form):
        form.factors.rows[0].versions[0].setCurrentIndex(2)
        press("&Save Design")(form)

    linguist.keys("Ctrl+Up", "Ctrl+Up")
    linguist.command("Export Continuum", design)
    [name] = linguist.edited.sentence.versions
    assert linguist.session.document.designs[0].factors[0].versions == (name, "(current)")
