"""Typing into labels, points and their closed lists, nudging, and tiers' names."""

import shutil

import numpy as np
import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFontMetrics, QInputMethodEvent, QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from editor.features.labels.closed_lists import ClosedListForm
from editor.timeline.timeline import OPTIONAL_LANES
from editor.timeline.typing_state import TypingState
from editor.ui.settings import Settings
from engine.corpus.layouts.corpus_language import save_language
from engine.edits.labels.tier_settings import TIER_SETTINGS_FILE
from engine.formats.labels.annotations import write_annotation
from engine.speech.alphabets import ARPABET, convert_tier
from engine.speech.tiers import IntervalTier, Labels, PointTier, Span
from tests.editor.user import LEFT, PLAIN, enter, press
from tests.support import fail, praat_tiers

ALT = Qt.KeyboardModifier.AltModifier


@pytest.fixture(autouse=True)
def few_lanes(own_folders):
    Settings(hidden_lanes=[*OPTIONAL_LANES], play_on_arrival=False).save()


@pytest.fixture
def open_with(open_window, recording_file, recording, tmp_path):
    """Opens the recording in Labels mode, with the tiers that a function makes of its own."""

    def open_labelled(change=lambda words, phones: (words, phones)):
        audio, labels = shutil.copy(recording_file, tmp_path / "a.wav"), recording.labels
        tiers = tuple(change(*labels.tiers))
        write_annotation(audio.with_suffix(".TextGrid"), Labels(labels.span, tiers), fail)
        user = open_window(audio)
        user.keys("F6")
        return user

    return open_labelled


def with_tones(words, phones):
    return words, phones, PointTier("tones", np.empty(0), ())


def write(user, text):
    """Key by key, each to whatever has the focus by then."""
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    for character in text:
        QTest.keyClicks(QApplication.focusWidget(), character)
    user.settle()


def tier(user, name):
    return next(each for each in user.context.view.source.tiers if each.name == name)


def state(user):
    return user.window.findChild(TypingState).text()


def click_row(user, row, time):
    lane = user.context.timeline.tiers[row]
    QTest.mouseClick(lane.viewport(), LEFT, PLAIN, user.point("Words", time))


def test_every_character_is_typed_into_a_selected_label(open_with):
    user = open_with()
    user.select("yellow")
    assert state(user) == "Typing edits the label"
    write(user, "hut")
    user.keys("Return")
    assert (user.steps, user.notices) == (["Relabel"], [])
    assert "hut" in tier(user, "words").labels
    field = user.context.timeline.label_editor
    for character in map(chr, range(33, 127)):
        QTest.keyClicks(QApplication.focusWidget(), character)
        assert (field.isVisible(), field.text()) == (True, character)
        QTest.keyClick(field, Qt.Key.Key_Escape)
    assert user.steps == ["Relabel"]

    alt_gr = Qt.KeyboardModifier.ControlModifier | ALT
    for modifiers in (alt_gr, Qt.KeyboardModifier.GroupSwitchModifier):
        event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_E, modifiers, "€")
        QApplication.sendEvent(QApplication.focusWidget(), event)
        assert field.text() == "€"
        user.keys("Esc")
    timeline, composed = user.context.timeline, QInputMethodEvent()
    assert timeline.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    composed.setCommitString("é")
    for event in (QInputMethodEvent("´", []), composed):
        assert timeline.hasFocus()
        QApplication.sendEvent(timeline, event)
    write(user, "l")
    user.keys("Ctrl+Right")  # a key of the field's own
    user.keys("Down")  # a command keeps what was typed
    assert "él" in tier(user, "words").labels
    assert user.context.view.selected_label is not None


def test_letters_stay_commands_after_a_letter_and_never_change_marks_from_a_tier(open_with):
    user = open_with(lambda words, phones: (words, phones, points("misc", [0.5, 0.7, 0.9])))
    click_row(user, 2, 0.2)
    write(user, "]]")
    assert (user.session.span, state(user)) == ((0.7, 0.7), "Letters are commands: Next Boundary")
    assert not user.context.timeline.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    user.keys("Tab")
    write(user, "]")
    user.keys("Return")
    assert tier(user, "misc").labels == ("", "", "]")

    click_row(user, 0, user.word("Mary").middle)
    user.keys("Shift+Right")
    write(user, "hu")
    assert user.steps == ["Relabel"]
    assert ["Halve F0" in user.notices[0], "Set Unvoiced" in user.notices[1]] == [True, True]
    user.select("Mary")
    user.keys("Ctrl+Alt+H", "Shift+Return")
    assert user.steps[1:] == ["Halve F0", "Lock"]


def points(name, times):
    return PointTier(name, np.array(times), ("",) * len(times))


def test_xsampa_is_converted_only_among_ipa_phones(open_with):
    def tiers(words, phones):
        other = convert_tier(phones, ARPABET)
        return (
            words,
            phones,
            IntervalTier("Bo - phones", other.edges, other.labels),
            points("t", [1]),
        )

    user = open_with(tiers)
    user.context.settings.xsampa = True
    for row in range(4):
        click_row(user, row, 1.0 if row == 3 else user.edited.segments[2].span.middle)
        write(user, "H*")
        user.keys("Return")
    found = [{"H*", "ɥ*"} & set(each.labels) for each in user.context.view.source.tiers]
    assert found == [{"H*"}, {"ɥ*"}, {"H*"}, {"H*"}]


def test_points_snap_follow_their_boundary_and_are_one_step(open_with):
    user = open_with(with_tones)
    end, pixel = user.word("yellow").end, user.context.view.span.length / user.lane("Words").width()
    click_row(user, 2, end - 3 * pixel)
    write(user, "aH-")
    user.keys("Return")
    assert (tier(user, "tones").times.tolist(), tier(user, "tones").labels) == ([end], ("H-",))
    assert user.steps == ["Add Point"]
    user.keys("Ctrl+Z")
    click_row(user, 2, end - 3 * pixel)
    user.keys("A", "Esc")
    assert (user.steps, tier(user, "tones").labels) == ([], ())
    click_row(user, 2, end - 3 * pixel)
    user.keys("Shift+A", "Return")
    [exact] = tier(user, "tones").times
    assert exact == pytest.approx(end - 3 * pixel, abs=pixel)

    viewport, target = user.context.timeline.tiers[2].viewport(), user.word("Bobby").end
    for modifier, snaps in ((ALT, False), (PLAIN, True)):
        start = user.point("Words", tier(user, "tones").times[0])
        stop = user.point("Words", target + (3 - 6 * snaps) * pixel)
        QTest.mousePress(viewport, LEFT, modifier, start)
        QTest.mouseEvent(
            QTest.MouseAction.MouseMove, viewport, Qt.MouseButton.NoButton, modifier, stop
        )
        QTest.mouseRelease(viewport, LEFT, modifier, stop)
        assert (tier(user, "tones").times[0] == target) == snaps

    user.keys("Up", "Ctrl+Right", "Ctrl+Right", "Ctrl+Shift+Left")
    assert tier(user, "tones").times[0] == user.word("Bobby").end == pytest.approx(target - 0.008)
    assert user.window.status.values.text() == f"{target - 0.008:.3f} s · moved −8 ms"
    user.keys("Alt+Right", "Ctrl+Right")
    assert user.window.status.values.text().endswith("moved +1 ms")


def test_a_closed_list_completes_refuses_and_grows(open_with, open_window, tmp_path, monkeypatch):
    user = open_with(lambda *own: (*own, PointTier("Tones", np.array([0.2]), ("H+",))))
    click_row(user, 2, 0.9)

    def choose_tobi(form: ClosedListForm):
        form.preset.setCurrentText("ToBI tones")
        press("OK")(form)

    user.command("Closed List", choose_tobi)
    assert "outside the list: 1" in user.notices[0]
    for time, typed, keys in ((0.9, "ll", ()), (1.6, "lh", ("Down",)), (2.3, "h", ())):
        click_row(user, 2, time)
        write(user, typed)
        user.keys(*keys, "Return")
    assert tier(user, "Tones").labels == ("H+", "L-L%", "L*+H", "H*")
    played = []
    monkeypatch.setattr(user.context.player, "play_selection", lambda: played.append(True))
    user.keys("Shift+Tab", "L", "Space", "Tab")
    assert (played, tier(user, "Tones").labels[2]) == ([True], "L*")
    user.keys("Ctrl+Z")  # while the next label is open
    assert tier(user, "Tones").labels[2] == "L*+H"
    user.keys("Ctrl+F7")
    assert user.session.span == (0.2, 0.2)
    write(user, "H*+L")
    user.keys("Return")
    assert "is not in the list" in user.notices[-1]
    assert tier(user, "Tones").labels[0] == "H+"
    user.keys("Down", "Return", "Ctrl+S")
    assert praat_tiers(tmp_path / "a.TextGrid")[2][1][0][-1] == "H*+L"
    again = open_window(tmp_path / "a.wav")
    again.keys("F6")
    assert again.context.view.closed_list(tier(again, "Tones"))[-2:] == ("X%?", "H*+L")


def test_tobi_tiers_reach_every_file_of_a_corpus(open_window, recording_file, tmp_path):
    corpus = tmp_path / "corpus"
    for name in ("ann/1", "bo/2"):
        (corpus / name).parent.mkdir(parents=True)
        for suffix in (".wav", ".TextGrid"):
            shutil.copy(recording_file.with_suffix(suffix), (corpus / name).with_suffix(suffix))
    save_language(corpus, "en")
    user = open_window(corpus)
    user.command("Add ToBI", press("Add"))
    user.keys("Alt+2", "Ctrl+Return")
    assert user.edited.sentence.source.path.name == "2.wav"
    assert (user.context.view.tier.name, user.window.isWindowModified()) == ("tones", False)

    user.session.select(user.word("yellow"))
    user.keys("Right")
    write(user, "h")
    user.keys("Return", "Esc", "Ctrl+F7")
    for index in "1113410114":
        write(user, index)
        user.keys("Tab")
    user.keys("Ctrl+S")
    saved = dict(praat_tiers(corpus / "bo/2.TextGrid"))
    ends = [end for _, end, label in saved["words"] if label]
    assert [(row[0], row[-1]) for row in saved["breaks"]] == [*zip(ends, "1113410114", strict=True)]
    [(time, *_, tone)] = saved["tones"]
    phones, barrel = user.edited.segments, user.word("barrel")
    assert (tone, phones[phones.index_at(time)].label[0]) == ("H*", "ˈ")
    assert barrel.start < time < barrel.end

    user.keys("Down")
    user.command("Remove Tier")
    assert "misc" not in (corpus / TIER_SETTINGS_FILE).read_text()
    user.command("Add Interval Tier", enter("notes"))
    assert "notes" in (corpus / TIER_SETTINGS_FILE).read_text()
    user.keys("Ctrl+S")


def test_long_names_fit_and_every_tier_of_many_can_be_clicked(open_with):
    def tiers(words, phones):
        named = IntervalTier("Interviewer 2 - phones", phones.edges, phones.labels)
        return words, named, *(IntervalTier.of(f"t{n}", [], Span(0, 1)) for n in range(10))

    user = open_with(tiers)
    timeline, view = user.context.timeline, user.context.view
    font = timeline.font()
    font.setPixelSize(11)
    assert view.gutter > QFontMetrics(font).horizontalAdvance("Interviewer 2") + 8
    assert timeline.tiers[-1].out_of_view == (0, 4)
    for _ in range(5):
        last = timeline.tiers[-1]
        QTest.mouseClick(last.viewport(), LEFT, pos=last.rect().center() / 20)
        user.settle()
    assert (view.tier.name, timeline.tiers[0].out_of_view) == ("t9", (4, 0))
