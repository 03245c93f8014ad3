"""Several documents in one window."""

import shutil
import threading

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QTabBar

from editor.shell.document_tabs import DocumentTabs
from editor.state.recovery import recovery_folder
from tests.editor.user import CONTROL, LEFT, PLAIN, enter, press


def titles(user):
    tabs = user.context.part(DocumentTabs)
    return [tabs.tabText(index) for index in range(tabs.count())]


def click_tab(user, index):
    tabs = user.context.part(DocumentTabs)
    QTest.mouseClick(tabs, LEFT, PLAIN, tabs.tabRect(index).topLeft() + QPoint(15, 10))


@pytest.fixture
def two(user, recording_file, tmp_path):
    """An unsaved script, and in the active tab a recording."""
    assert not user.context.part(DocumentTabs).isVisible()
    for suffix in (".wav", ".TextGrid"):
        shutil.copy(recording_file.with_suffix(suffix), tmp_path / f"talk{suffix}")
    with user.answering(enter(tmp_path / "talk.wav")):
        user.keys("Ctrl+Alt+Shift+O")
    return user


def test_each_tab_keeps_its_history_selection_mode_and_zoom(two):
    user = two
    assert (titles(user), user.steps) == (["Untitled •", "talk"], [])
    user.select("barrel")
    user.keys("Ctrl+Up", "Ctrl+=")
    user.session.set_mode(labels=True)
    left = user.session.state, user.steps, user.context.view.span
    user.keys("Ctrl+Tab")
    assert (user.steps, user.session.state.labels_mode) == (["Type Text"], False)
    user.keys("Ctrl+Z")
    assert titles(user) == ["Untitled", "talk •"]
    user.keys("Ctrl+Shift+Tab")
    assert (user.session.state, user.steps) == left[:2]
    assert user.context.view.span == pytest.approx(left[2])


def test_a_file_that_is_open_is_shown_and_closing_asks(two, tmp_path):
    user, tabs = two, two.context.part(DocumentTabs)
    click_tab(user, 0)
    with user.answering(enter(tmp_path / "talk.wav")):
        user.keys("Ctrl+O")
    assert (titles(user), tabs.currentIndex()) == (["Untitled •", "talk"], 1)
    with user.answering(press("Don’t Save")):
        QTest.mouseClick(tabs.tabButton(0, QTabBar.ButtonPosition.RightSide), LEFT)
    assert (titles(user), tabs.isVisible()) == (["talk"], False)
    user.keys("Ctrl+W")
    assert (titles(user), user.edited) == (["Untitled"], None)


def test_a_slow_edit_reaches_the_document_that_it_was_made_in(two):
    user, gate, script = two, threading.Event(), two.context.project.documents.tabs[0]
    before = script.document
    user.window.activateWindow()
    user.qtbot.waitUntil(user.window.isActiveWindow)
    user.session.change("Wait", lambda state, _: gate.wait(20) and state)
    QTest.keyClick(user.context.timeline, Qt.Key.Key_Up, CONTROL)
    click_tab(user, 0)
    gate.set()
    user.settle()
    assert (user.session.document, titles(user)) == (before, ["Untitled •", "talk •"])


def test_a_drag_does_not_go_on_in_another_tab(two):
    user = two
    user.drag_by("Pitch", user.word("rolled").middle, up=30, release=False)
    user.keys("Ctrl+Tab")
    QTest.mouseRelease(user.lane("Pitch").viewport(), LEFT)
    assert (user.steps, titles(user)) == (["Type Text"], ["Untitled •", "talk"])


def test_quit_asks_about_each_document(two, tmp_path):
    two.keys("Ctrl+Up")
    with two.answering(press("Don’t Save"), press("Cancel")):
        assert not two.window.close()
    assert titles(two) == ["Untitled •", "talk •"]
    with two.answering(press("Save"), enter("one"), press("Save"), enter("two")):
        assert two.window.close()
    assert sorted(path.stem for path in tmp_path.glob("*.entona")) == ["one", "two"]


def test_every_unsaved_document_is_recovered(two, open_window):
    two.keys("Ctrl+Up")
    two.context.project.rescue()
    for path in list(recovery_folder().iterdir()):  # as a killed editor leaves them
        if path.suffix != ".lock":
            shutil.copy(path, path.with_stem(f"left-{path.stem}"))
    user = open_window(answer=[press("Recover")] * 2)
    documents = user.context.project.documents.tabs
    assert sorted(len(each.document.sentences) for each in documents) == [1, 2]
    with user.answering(press("Don’t Save")):
        user.keys("Ctrl+W")
    user.context.project.rescue()
    assert len(list(recovery_folder().glob("left-*.entona"))) == 1
