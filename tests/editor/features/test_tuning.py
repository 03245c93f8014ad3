from types import SimpleNamespace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from editor.features.tuning import trial_widget
from editor.features.tuning.new_test import CONTINUUM
from editor.playback.audition import Audition
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.synthesis.unit_selection.weights import NAMES
from engine.tuning import from_data
from engine.tuning.by_ear.run import load_run, runs_folder
from engine.tuning.listening.design import load_test
from engine.tuning.listening.results import all_responses
from tests.editor.user import enter, press
from tests.support import voiced, write


@pytest.fixture
def played(monkeypatch):
    heard = []
    monkeypatch.setattr(Audition, "play", lambda _, sentences: heard.append(list(sentences)))
    return heard


def key(user, dialog, keys):
    dialog.activateWindow()
    user.qtbot.waitUntil(dialog.isActiveWindow)
    QTest.keySequence(dialog, QKeySequence(keys))


def units(user):
    return user.edited.sentence.source.units


def waited_for(monkeypatch):
    """No progress dialog comes between the answers, however slow the machine is."""
    monkeypatch.setattr("editor.ui.ask._PATIENCE", 60)


def test_sliders_make_a_new_set_that_can_be_left_again(user, voice, played):
    before = units(user)

    def slide(form):
        for cluster in range(5):
            form.cluster.setCurrentIndex(cluster)
            form.cluster.activated.emit(cluster)
            QTest.keyClick(form.sliders[NAMES.index("pitch")], Qt.Key.Key_End)
        press("▶ &Listen")(form)
        press("Use Them")(form)

    def go_back(form):
        QTest.keyClick(form.set, Qt.Key.Key_Up)
        press("Use Them")(form)

    user.command("Weights", slide)
    assert weight_sets(voice).in_use == "my weights"
    assert units(user) == played[0][0].source.units != before
    user.command("Weights", go_back)
    assert (list(weight_sets(voice).sets), units(user)) == (["default", "my weights"], before)


def test_tuning_by_ear_from_the_keyboard_saves_each_answer_and_resumes(
    user, voice, played, monkeypatch
):
    waited_for(monkeypatch)

    def listen(keys, leave):
        def answer(panel):
            for each in keys:
                user.qtbot.waitUntil(lambda: len(panel.ahead) == 3, timeout=30_000)
                key(user, panel, each)
                assert panel.step  # the next pair was ready
                assert load_run(next(runs_folder(voice).iterdir())).asked == panel.run.asked
            counts.append(panel.run.asked)
            press(leave)(panel)

        return answer

    counts = []
    user.command(
        "Tune by Ear", enter("Ana"), listen(["1", "B", "2", "3", "Backspace"], "Stop for Now")
    )
    assert [len(each) for each in played] == [2, 2, 1, 2, 2, 2]
    assert played[2][0] is played[1][1]
    user.command(
        "Tune by Ear", enter("Ana"), listen("121212", "See the &Weights…"), press("Use Them")
    )
    assert (counts, weight_sets(voice).in_use) == ([2, 8], "by ear, Ana")


def test_learning_from_pins_shows_its_effect_before_it_applies(user, voice, played, monkeypatch):
    waited_for(monkeypatch)
    user.command("Learn from My Choices")
    assert "no pins" in user.notices[-1]
    user.select("rain")
    user.keys("Down", "Down", "Return")

    def look(form):
        assert form.summary.text().startswith("Pins: 1.")
        press("▶ &Before")(form)
        press("▶ &After")(form)
        press("Cancel")(form)

    user.command("Learn from My Choices", look)
    assert played[0][0].source.units != played[1][0].source.units
    assert weight_sets(voice).in_use == "default"
    user.command("Learn from My Choices", enter("pinned"))
    assert weight_sets(voice).in_use == "pinned"
    assert any(unit.pinned for unit in units(user))


def test_tuning_from_data(user, voice, monkeypatch):
    waited_for(monkeypatch)
    monkeypatch.setattr(from_data, "_LEARNED_FROM", 2000)
    monkeypatch.setattr(from_data, "_HELD_OUT", 300)
    user.command("Tune by Genetic", press("Use Them"))
    assert weight_sets(voice).in_use == "genetic"


@pytest.fixture
def device(monkeypatch):
    """A sound device that notes each mix, and has been playing it for `elapsed` seconds."""
    state = SimpleNamespace(mixes=[], elapsed=60.0)
    monkeypatch.setattr(Audition, "play_mix", lambda _, mix: state.mixes.append(mix))
    monkeypatch.setattr(Audition, "origin", property(lambda _: 100 - state.elapsed))
    monkeypatch.setattr(trial_widget, "time", SimpleNamespace(monotonic=lambda: 100))
    return state


def test_a_continuum_is_made_into_a_test_and_taken(user, device, tmp_path, monkeypatch):
    waited_for(monkeypatch)
    user.command("Raise Pitch")
    rows = []

    def design(form):
        form.source.setCurrentText(CONTINUUM)
        form.kind.setCurrentText("Identification")
        form.steps.setValue(3)
        press("Create")(form)

    def home(dialog):
        press("&Take the Test…")(dialog)
        rows.append(dialog.table.topLevelItemCount())
        press("Export &Page…")(dialog)
        press("Close")(dialog)

    def take(dialog):
        for each in "122":
            key(user, dialog, each)

    user.command("New Listening Test", design, home, enter("Ana"), take, enter(tmp_path / "page"))
    (sitting,) = all_responses(load_test(tmp_path / "Untitled-test"))
    assert ([reply.choice for reply in sitting.replies], rows) == ([0, 1, 1], [7])
    assert len({mix.recordings[0].path for mix in device.mixes}) == 3
    assert (tmp_path / "page.html").stat().st_size > 100_000


def test_a_folder_becomes_a_timed_abx_test(user, device, tmp_path, monkeypatch):
    waited_for(monkeypatch)
    (tmp_path / "set").mkdir()
    for step in (1, 2):
        write(tmp_path / "set" / f"s{step}.wav", voiced(100 * step, 0.2, 0))
    counts = []

    def design(form):
        form.kind.setCurrentText("ABX discrimination")
        QTest.keyClicks(form.keys, "a, l")
        for box, value in ((form.practice, 1), (form.replays, 1), (form.interval, 300)):
            box.setValue(value)
        press("Create")(form)

    def home(dialog):
        device.elapsed = 1.6  # the third sound lasts from 1.5 to 1.7 s
        press("&Take the Test…")(dialog)
        press("Close")(dialog)

    def take(dialog):
        for each in ("A", "Space"):  # too soon
            key(user, dialog, each)
        counts.append(len(device.mixes))
        device.elapsed = 2.0
        user.qtbot.waitUntil(dialog.question.choices[0].isEnabled)
        for each in ("A", "Space", "Space"):  # the practice, one replay, and one too many
            key(user, dialog, each)
        counts.append(len(device.mixes))
        for each in "LALA":
            key(user, dialog, each)

    user.command("Test from Sounds", enter(tmp_path / "set"), design, home, enter("Ana"), take)
    (sitting,) = all_responses(load_test(tmp_path / "set-test"))
    assert (counts, [reply.choice for reply in sitting.replies]) == ([1, 3], [1, 0, 1, 0])
    timings = np.array([reply.timing for reply in sitting.replies])
    assert timings == pytest.approx(np.array([[0.5, 0.3, 1]] + [[0.5, 0.3, 0]] * 3))
    starts = [placed.start / device.mixes[0].rate for placed in device.mixes[0].placed()]
    assert starts == pytest.approx([0.5, 1.0, 1.5])


def test_the_stimulus_designer_leads_to_a_test(user, tmp_path, monkeypatch):
    waited_for(monkeypatch)
    user.command("Raise Pitch")
    manifest = tmp_path / "Untitled-step-test" / "test.json"

    def design(form):
        form.factors.rows[0].steps.setValue(2)
        press("Export and Make &Test…")(form)

    with user.answering(design, press("Create"), press("Close")):
        user.window.context.command_wanted.emit("file.continuum")
        user.qtbot.waitUntil(manifest.exists, timeout=60_000)
    test = load_test(manifest.parent)
    assert (test.design.kind, len(test.conditions), "file" in test.layout.columns) == (
        "identify",
        2,
        True,
    )
