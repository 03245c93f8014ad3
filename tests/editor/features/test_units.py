import shutil

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from editor.features.units import voice_cache
from editor.features.units.panel import UnitsPanel
from editor.features.units.source_recording_bar import SourceRecordingBar
from editor.state.recovery import recovery_folder
from engine.document.measures import measure
from engine.edits.units.joins import heard_joins
from engine.edits.units.units import units_in
from engine.formats.cache import cache_of
from engine.formats.resources import VOICES
from engine.project.project_file import load_project
from engine.synthesis.unit_selection.method import method_of
from engine.synthesis.unit_selection.voice.bans import voice_bans
from tests.editor.user import LEFT, PLAIN, enter, press
from tests.support import FIXTURES, cents, samples_of


def source(user):
    return user.edited.sentence.source


def selected(user):
    return tuple(source(user).units[i] for i in units_in(user.edited, user.session.span))


def listed(user):
    return [
        each.alternative.units for each in user.context.part(UnitsPanel).list.listing.candidates
    ]


def use_small_voice(user, folder):
    shutil.copytree(FIXTURES / "voice-1", folder)
    user.command("Voice in a Folder", enter(folder))


def correct_a_label(user):
    user.click("Phones", user.session.span.middle)
    user.keys("Return")
    user.type("zz")


@pytest.fixture
def played(user, monkeypatch):
    """The takes that are played, without a sound device."""
    takes = []
    user.context.settings.play_on_release = True
    monkeypatch.setattr(user.context.player, "play_around", lambda take, _: takes.append(take))
    return takes


def test_what_is_auditioned_is_what_pinning_gives(user, played):
    before = user.samples()
    user.select("rain")
    user.keys("Down", "Down", "Down", "Up")
    assert len(played) == 4
    assert np.array_equal(user.samples(), before)
    auditioned, chosen = samples_of(played[-1]), listed(user)[2]
    user.keys("Return", "Return")
    assert np.array_equal(user.samples(), auditioned)
    assert selected(user) == tuple(unit._replace(pinned=True) for unit in chosen)
    QTest.mouseClick(user.context.part(UnitsPanel).buttons["Unpin"], LEFT)
    user.settle()
    assert (selected(user), user.steps[1:]) == (chosen, ["Pin", "Unpin"])
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert np.array_equal(user.samples(), before)


def test_the_list_takes_clicks_and_keys(user, played):
    user.click("Units", user.word("rain").middle)
    view = user.context.part(UnitsPanel).list
    for _ in range(2):
        QTest.mouseClick(view.viewport(), LEFT, PLAIN, view.visualItemRect(view.item(2)).center())
        user.settle()
    user.keys("Down")
    chosen = listed(user)[3]
    assert len(played) == 3
    assert "Target" in user.context.part(UnitsPanel).costs.accessibleDescription()
    user.keys("Return")
    assert [unit[:3] for unit in selected(user)] == [unit[:3] for unit in chosen]


def test_keys_go_through_joins_and_half_phones(user, played):
    joins = heard_joins(user.edited)
    for key, rank in (("J", 0), ("J", 1), ("Shift+J", 0)):
        user.keys(key)
        assert units_in(user.edited, user.session.span) == joins[rank].place
    user.keys(".", ",")
    assert units_in(user.edited, user.session.span) == joins[0].place[1:]
    QTest.mouseMove(user.lane("Units").viewport(), user.point("Units", user.session.span.start))
    assert f"cost {joins[0].cost:.1f}" in user.window.status.values.text()
    user.click("Units", user.session.span.start)
    assert units_in(user.edited, user.session.span) == joins[0].place


def test_the_cost_of_a_join_is_not_shown_once_its_units_change(user, played):
    user.keys("J")
    assert "Join 1 of" in user.window.status.values.text()
    user.keys("T")
    assert not user.window.status.values.text()


def test_an_arrow_pressed_before_the_list_is_ready_counts(user, played):
    for key in (Qt.Key.Key_J, Qt.Key.Key_Down):
        QTest.keyClick(user.context.timeline, key)
    user.settle()
    assert (user.context.part(UnitsPanel).list.currentRow(), len(played)) == (1, 2)


def test_bans_are_made_seen_and_lifted(user, played):
    user.select("rain")
    before, (present, first, *_) = user.samples(), listed(user)
    user.keys("Down", "X")
    assert first not in listed(user)
    assert user.context.part(UnitsPanel).list.currentRow() == 1
    assert np.array_equal(user.samples(), before)
    user.keys("Up", "Shift+X")
    assert voice_bans(source(user).voice) == set(present)
    assert not set(present) & set(source(user).units)

    def lift_all(form):
        scopes = {
            form.list.topLevelItem(row).text(3) for row in (0, form.list.topLevelItemCount() - 1)
        }
        assert scopes == {"This sentence", "The voice “john”"}
        form.list.selectAll()
        press("Lift")(form)

    user.command("Bans", lift_all)
    assert not source(user).bans | voice_bans(source(user).voice)


def test_each_take_is_new_and_heard_and_undoes(user, played):
    user.select("today")
    before, heard = user.samples(), [selected(user)]
    for _ in range(3):
        user.keys("T")
        heard.append(selected(user))
        assert user.session.span == pytest.approx(user.word("today"))
    assert (len(set(heard)), len(played)) == (4, 3)
    user.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert np.array_equal(user.samples(), before)


def test_refit_keeps_what_was_drawn(user):
    user.keys("R")
    assert "no edited prosody" in user.notices.pop()
    user.select("rain")
    user.keys(*["Ctrl+Up"] * 3)
    before = measure(user.edited, user.word("rain"))[1]
    user.keys("R")
    assert user.steps[-1] == "Refit Units"
    assert cents(measure(user.edited, user.word("rain"))[1].pitch, before.pitch) < 50


def test_the_finish_is_set_for_the_chosen_sentences(user, recording_file):
    user.context.project.add_files([recording_file])
    user.settle()
    user.session.choose(0, (0, 1, 2))
    controls = user.context.part(UnitsPanel).join_options
    QTest.mouseClick(controls.smooth, LEFT, PLAIN, QPoint(6, controls.smooth.height() // 2))
    QTest.keyClick(controls.predicted, Qt.Key.Key_End)
    user.settle()
    finishes = {each.source.join_options for each in user.session.document.sentences[:2]}
    assert [(join_options.smooth, join_options.predicted) for join_options in finishes] == [
        (False, 1)
    ]
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert (controls.smooth.isChecked(), controls.predicted.value()) == (True, 0)
    assert user.notices == []


def test_going_to_a_bundled_source_and_back_changes_nothing(user, tmp_path):
    user.click("Units", user.word("rain").middle)
    user.keys("Ctrl+Up", "Ctrl+=")
    state, steps, shown = user.session.state, user.steps, user.context.view.span
    unit, voice = selected(user)[0], source(user).voice
    stamps = {path: path.stat().st_mtime_ns for path in VOICES.rglob("*")}
    user.keys("G")
    assert user.session.state.labelling
    assert source(user).path == voice.folder / voice.recording(unit.recording).file
    assert user.session.span == pytest.approx((unit.start / voice.rate, unit.end / voice.rate))
    correct_a_label(user)
    with user.answering(enter("mine")):
        user.keys("Ctrl+S")
    assert (tmp_path / "mine.entona").exists()
    QTest.mouseClick(user.context.part(SourceRecordingBar).back, LEFT)
    assert (user.session.state, user.steps) == (state, steps)
    assert user.context.view.span == pytest.approx(shown)
    assert (user.context.project.path, user.context.project.unsaved) == (None, True)
    assert {path: path.stat().st_mtime_ns for path in VOICES.rglob("*")} == stamps


def test_a_visit_loses_neither_corrections_nor_the_script(user, tmp_path):
    use_small_voice(user, tmp_path / "small")
    user.click("Units", user.word("rain").middle)
    user.keys("G")
    labels = source(user).path.with_suffix(".TextGrid")
    correct_a_label(user)
    user.context.project.autosaver.save()
    user.settle()
    copies = [load_project(path) for path in recovery_folder().glob("*.entona")]
    assert sorted(len(copy.sentences) for copy in copies) == [1, 2]
    with user.answering(press("Cancel")):
        user.keys("Ctrl+Alt+Shift+G")  # a letter alone would be typed into the selected label
    assert user.context.part(SourceRecordingBar).isVisible()
    with user.answering(press("Save"), press("Cancel")):  # the labels, and then the script
        user.window.close()
    assert '"zz"' in labels.read_text()
    assert (
        len(user.session.document.sentences),
        user.context.part(SourceRecordingBar).isVisible(),
    ) == (2, False)


def test_text_typed_during_a_visit_joins_the_script(user):
    user.select("rain")
    user.keys("G")
    user.type_text("Good night.")
    assert [s.title for s in user.session.document.sentences][1:] == ["Take a coat.", "Good night."]


def test_the_cache_fills_while_nothing_happens(user, tmp_path, monkeypatch):
    use_small_voice(user, tmp_path / "small")
    cache = cache_of(source(user).voice.folder)
    for path in cache.glob("??/*"):
        path.unlink()
    monkeypatch.setattr(voice_cache, "_REST", 1)
    filler = voice_cache.CacheFiller(user.context)
    user.qtbot.waitUntil(lambda: len(list(cache.glob("??/*"))) == 3)
    filler.jobs.close()


def test_another_method_chooses_again_and_stays_with_the_voice(user):
    before = source(user).units
    user.command("max-min")
    assert source(user).units != before
    assert method_of(source(user).voice).names["normalisation"] == "max-min"
