"""Editing a recording through its transcript, with the mouse and the keys."""

import shutil

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from editor.features.script.panel import ScriptPanel
from editor.shell.document_tabs import DocumentTabs
from engine.document.selection import duration_of
from engine.document.sources import is_pending
from engine.script.tokens import Position
from tests.editor.user import CONTROL, LEFT, PLAIN, SHIFT, enter, press
from tests.support import TALK, mixed, praat_tiers


class Reader:
    """Points at the transcript's words."""

    def __init__(self, user):
        self.user, self.panel = user, user.context.part(ScriptPanel)
        self.view = self.panel.transcript

    @property
    def texts(self):
        return [each.text for each in self.user.session.document.sentences]

    def words(self, keep):
        return " ".join(
            word
            for i in range(len(self.texts))
            for j, word in enumerate(self.view.row(i).paragraph.words)
            if keep(i, j, self.view.row(i).paragraph.tokens)
        )

    @property
    def struck(self):
        return self.words(lambda _, j, tokens: tokens[j].removed_in is not None)

    @property
    def selected(self):
        return self.words(lambda i, j, tokens: j in self.view.caret.selected_in(i, len(tokens)))

    def point(self, word):
        rows = [self.view.row(i).paragraph.words for i in range(len(self.texts))]
        at = next(Position(i, row.index(word)) for i, row in enumerate(rows) if word in row)
        return self.view.caret_rect(at).center().toPoint() + QPoint(2, 0)

    def click(self, word, modifiers=PLAIN, *, double=False):
        QTest.mouseClick(self.view.viewport(), LEFT, modifiers, point := self.point(word))
        if double:
            QTest.mouseDClick(self.view.viewport(), LEFT, modifiers, point)
        self.user.settle()

    def drag(self, first, last, modifiers=PLAIN):
        QTest.mousePress(self.view.viewport(), LEFT, PLAIN, self.point(first))
        QTest.mouseMove(self.view.viewport(), self.point(last))
        QTest.mouseRelease(self.view.viewport(), LEFT, modifiers, self.point(last))
        self.user.settle()


@pytest.fixture
def path(talk_file, tmp_path):
    return shutil.copytree(talk_file.parent, tmp_path / "talk") / talk_file.name


@pytest.fixture
def text(open_window, path):
    return Reader(open_window(path))


@pytest.fixture(params=["F5", "Ctrl+9", "F6"])
def any_view(request, text):
    text.user.keys(request.param)
    return text


def test_text_and_sound_are_selected_together(any_view):
    text, user = any_view, any_view.user
    text.click("waiting")
    assert user.session.span == pytest.approx([user.word("waiting").start] * 2, abs=1e-4)
    user.keys("Shift+Right", "Shift+Right")
    assert text.selected == "waiting at"
    assert user.session.span.end == pytest.approx(user.word("at").end, abs=1e-4)
    user.session.select(user.word("Brown"))
    assert text.selected == "Brown"
    text.click("Bobby")
    text.click("Brown", SHIFT)
    assert text.selected == "Bobby took it home. Dr. Brown"
    assert [i for i, _ in user.session.state.selection.parts(user.session.document)] == [0, 1]


def test_deleted_words_are_struck_through_and_restored_alone(any_view):
    text, user, before = any_view, any_view.user, mixed(any_view.user.session.document)
    text.click("yellow")
    user.keys("Del")
    text.click("gate.")
    user.keys("Backspace", "Backspace")
    assert (text.struck, text.texts[1]) == ("yellow at the", "Dr. Brown was waiting gate.")
    text.click("yellow", double=True)
    assert (text.struck, text.texts[0]) == ("at the", TALK[0])
    text.drag("waiting", "gate.")
    user.keys("Ctrl+U")
    assert np.array_equal(mixed(user.session.document), before)
    assert user.notices == []


def test_a_sentence_is_restored_when_all_are_cut(text):
    length = duration_of(text.user.session.document.sentences[2])
    text.user.keys("Alt+1", "Ctrl+A", "Del")
    assert (text.user.edited, text.struck) == (None, " ".join(TALK))
    text.click("anyone", double=True)
    assert text.texts == ["", "", TALK[2], ""]
    assert text.user.edited.span.end == length


def test_words_are_cut_pasted_and_dragged(any_view):
    text, user = any_view, any_view.user
    text.click("yellow", double=True)
    user.keys("Ctrl+X")
    assert QApplication.clipboard().text() == "yellow"
    text.click("gate.")
    user.keys("Ctrl+V")
    assert (text.texts[1], text.struck) == ("Dr. Brown was waiting at the yellow gate.", "")
    text.drag("Did", "leave?")
    text.drag("anyone", "Mary")
    assert text.texts[0] == TALK[2]
    text.click("very", double=True)
    text.drag("very", "cold", CONTROL)
    assert text.texts[-1] == "The morning was very cold and very clear."
    assert user.steps == ["Cut", "Paste", "Move Speech", "Copy Speech"]


def test_words_are_dragged_to_another_tab(text):
    user, viewport = text.user, text.view.viewport()
    user.keys("Ctrl+Alt+N", "Ctrl+Tab")
    text.drag("anyone", "them")
    tabs = user.context.part(DocumentTabs)
    QTest.mousePress(viewport, LEFT, PLAIN, text.point("see"))
    QTest.mouseMove(viewport, text.point("Mary"))
    QTest.mouseMove(viewport, viewport.mapFromGlobal(tabs.mapToGlobal(tabs.tabRect(1).center())))
    QTest.mouseRelease(viewport, LEFT, PLAIN, QPoint(90, 20))
    user.settle()
    assert text.texts == ["anyone see them"]
    user.keys("Ctrl+Tab")
    assert text.texts == list(TALK)


def test_a_time_range_without_words_leaves_a_mark_and_plays_from_the_cut(text):
    user, heard = text.user, []
    user.session.span_edited.connect(heard.append)
    end, middle = user.word("home").end, user.word("yellow").middle
    user.session.select((end + 0.08, end + 0.18))
    user.keys("Alt+2", "Backspace")
    assert (text.struck, len(user.steps)) == ("", 1)  # a shorter pause is not worth a mark
    assert heard[0].start == pytest.approx(end + 0.08, abs=0.02)
    user.session.select((middle - 0.03, middle + 0.03))
    user.keys("Backspace")
    assert (text.struck, text.texts[0]) == ("¦", TALK[0])
    user.keys("Ctrl+U")
    assert text.struck == ""


def test_foreign_text_is_not_pasted_into_a_recording(text):
    text.click("yellow", double=True)
    text.user.keys("Ctrl+C")
    QApplication.clipboard().setText("green")
    text.user.keys("Ctrl+V")
    assert (text.user.steps, "F7" in text.user.notices[0]) == ([], True)


def test_correcting_a_word_reaches_the_label_file_and_leaves_the_sound(text, path):
    user, before = text.user, mixed(text.user.session.document)
    text.click("gate.")
    user.keys("F2")
    assert "sound stays" in text.panel.hint.text()
    QTest.keyClicks(text.panel.box, "gait!")
    user.keys("Return")
    assert (text.texts[1], user.steps) == (
        "Dr. Brown was waiting at the gait!",
        ["Correct Transcript"],
    )
    assert np.array_equal(mixed(user.session.document), before)
    assert text.view.hasFocus()
    user.command("Save Label")
    assert "gait" in [row[2] for row in praat_tiers(path.with_suffix(".TextGrid"))[0][1]]


def test_the_whole_transcript_can_be_edited(text):
    text.user.keys("Shift+F2")
    assert text.panel.box.toPlainText() == " ".join(TALK)
    text.user.type(" ".join(TALK).replace("cold", "gold"))
    assert text.texts[3] == TALK[3].replace("cold", "gold")


def test_find_selects_each_match_and_its_field_keeps_its_keys(text):
    user = text.user
    user.keys("Ctrl+F")
    QTest.keyClicks(QApplication.focusWidget(), "was x")
    user.keys("Backspace", "Backspace")
    assert (text.selected, user.session.span) == ("was", user.word("was"))
    user.keys("Return")
    assert (user.session.state.current, text.panel.find_bar.count.text()) == (3, "2 of 2")
    user.keys("Esc", "Del")
    assert text.texts[3] == "The morning cold and very clear."


def test_enter_finds_in_find_and_replace(user):
    def find(form):
        enter("coat")(form)
        assert form.isVisible()
        form.reject()

    with user.answering(find):
        user.keys("Ctrl+H")
    assert (Reader(user).selected, user.steps) == ("coat.", ["Type Text"])


def test_splitting_joining_and_moving_step_over_cut_sentences(any_view):
    text, user = any_view, any_view.user
    text.click("and")
    user.keys("Ctrl+D")
    assert text.texts[:2] == ["Mary rolled the yellow barrel,", "and Bobby took it home."]
    text.drag("and", "home.")
    user.keys("Del")
    text.click("Brown")
    user.keys("Shift+PgUp")
    assert text.texts[:3] == [TALK[1], "", "Mary rolled the yellow barrel,"]
    user.keys("Ctrl+Shift+J")
    assert text.texts[0] == f"{TALK[1]} Mary rolled the yellow barrel,"


def test_typed_words_leave_and_enter_the_text(user):
    text = Reader(user)
    text.click("it", double=True)
    user.keys("Ctrl+X")
    text.click("a", double=True)
    user.keys("Ctrl+V")
    assert text.texts == ["Will rain today?", "Take it coat."]


def test_a_long_script_is_read_without_being_synthesized(open_window, tmp_path):
    (tmp_path / "long.txt").write_text("Take a warm coat.\n" * 2000)
    user = open_window(tmp_path / "long.txt")
    user.keys("Alt+1", "Ctrl+End")
    assert user.session.state.current == 1999
    assert sum(is_pending(each.source) for each in user.session.document.sentences) > 1990


def test_a_sentence_is_typed_after_a_recording(text):
    assert not text.panel.box.isVisible()
    text.click("Mary")
    text.user.type_text("Take a coat.")
    assert "Take a coat." in text.texts
    assert not text.panel.box.isVisible()


def test_the_context_menu_restores_the_word_that_is_pointed_at(text):
    text.click("yellow")
    text.user.keys("Del")
    text.click("gate.")
    viewport, point = text.view.viewport(), text.point("yellow")
    QTest.mouseClick(viewport, Qt.MouseButton.RightButton, PLAIN, point)
    QApplication.sendEvent(
        viewport, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point)
    )
    menu = QApplication.activePopupWidget()
    actions = {action.text(): action for action in menu.actions()}
    assert "Correct Transcript" in actions
    QTest.mouseClick(menu, LEFT, PLAIN, menu.actionGeometry(actions["Restore Cut"]).center())
    text.user.settle()
    assert text.texts == list(TALK)


def test_a_word_dropped_at_the_start_of_a_sentence_goes_after_its_opening_pause(text):
    text.click("Dr.")
    opening = text.user.word("Dr").start
    text.click("yellow", double=True)
    text.drag("yellow", "Dr.")
    assert text.texts[1].startswith("yellow Dr.")
    moved, first = text.user.word("yellow"), text.user.word("Dr")
    assert first.start - moved.end < 0.07 < opening
    assert moved.start > opening - 0.07


def test_a_swapped_word_is_marked_until_it_is_restored(text):
    def marked():
        return text.words(lambda _, j, tokens: tokens[j].is_replaced)

    text.click("the", double=True)
    with text.user.answering(press("Swap")):
        text.user.keys("Ctrl+F7")
    assert marked() == "the"
    text.user.keys("Shift+F7")
    assert marked() == ""


@pytest.mark.parametrize("typed", ["", "mellow"])
def test_a_correction_stays_open_in_another_tab_only_if_it_was_begun(text, typed):
    text.click("yellow")
    text.user.keys("F2")
    QTest.keyClicks(text.panel.box, typed)
    text.user.keys("Ctrl+Alt+N")
    assert text.panel.box.toPlainText() == (TALK[0].replace("yellow", typed) if typed else "")


def test_the_arrows_move_through_an_open_menu_and_not_the_selection(text):
    user, bar = text.user, text.user.window.menuBar()
    user.select("yellow")
    user.context.timeline.setFocus()
    bar.setActiveAction(bar.actions()[1])
    QTest.keyClick(user.window.windowHandle(), Qt.Key.Key_Right)
    opened = QApplication.activePopupWidget()
    opened.close()
    assert user.session.span == user.word("yellow")
    assert opened.title() == "&View"
