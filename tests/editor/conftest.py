import gc

import pytest
from PySide6.QtWidgets import QApplication

from editor.shell.window import Window
from tests.editor.user import User


@pytest.fixture
def open_window(qtbot, monkeypatch):
    """Starts the editor as `entona [PATH]` does, and gives someone to use it."""
    users = []
    # Or each selection would wait for thirty recordings to be decoded.
    monkeypatch.setattr("editor.features.units.panel.prepare", lambda *_: None)

    def start(path=None, *, answer=None):
        QApplication.setStyle("Fusion")
        users.append(user := User(qtbot, Window()))
        user.context.settings.play_on_release = False
        user.window.show()
        with user.answering(*answer or ()):
            user.context.project.begin(path)
            user.settle()
        return user

    gc.disable()  # as in the editor, only the window's thread collects
    yield start
    for user in users:
        user.context.close()
        user.window.hide()
        user.window.deleteLater()
    qtbot.wait(1)
    gc.collect()
    gc.enable()


@pytest.fixture
def user(open_window):
    user = open_window()
    user.type_text("Will it rain today? Take a coat.")
    return user


@pytest.fixture(params=["typed", "recorded"])
def editor(request, open_window, sentence, recording_file):
    """The same sentence on show, once typed and once from a file."""
    if request.param == "recorded":
        return open_window(recording_file)
    user = open_window()
    user.type_text(sentence.sentence.title)
    return user
