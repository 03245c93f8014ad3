import shutil
import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from editor.state.recovery import RecoveryCopy, recovery_folder
from tests.editor.user import LEFT, PLAIN, enter, press

BARREL = "Mary rolled the yellow barrel, and Bobby took it home."
# Edits the example, waits for the autosave, and dies as if the power had gone.
KILLED = """
import os, signal
from editor.shell.launch import start_qt
application = start_qt()
from editor.state import recovery
from editor.shell.window import Window
import platformdirs, pathlib
platformdirs.user_state_path = lambda *_, **__: pathlib.Path(os.environ["XDG_STATE_HOME"])
window = Window()
window.context.project.add_text("This must not be lost.", print)
while not list(recovery.recovery_folder().glob("*.entona")):
    application.processEvents()
os.kill(os.getpid(), signal.SIGKILL)
"""


def drop(user, *paths):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    details = Qt.DropAction.CopyAction, data, LEFT, PLAIN
    target = user.window.windowHandle()
    QApplication.sendEvent(target, QDragEnterEvent(QPointF(600, 300), *details))
    QApplication.sendEvent(target, QDropEvent(QPointF(600, 300), *details))
    user.settle()


def test_save_quit_and_reopen_sounds_the_same(editor, open_window, tmp_path):
    editor.drag_by("Pitch", editor.word("rolled").middle, up=30)
    editor.select("barrel")
    editor.keys("Ctrl+Right", "Ctrl+Shift+Down")
    assert editor.window.isWindowModified()
    with editor.answering(enter(tmp_path / "my work")):
        editor.keys("Ctrl+S")
    assert not editor.window.isWindowModified()
    assert editor.window.close()
    again = open_window()
    again.command("my work.entona")
    assert np.array_equal(again.samples(), editor.samples())
    assert not list(recovery_folder().glob("*"))


def test_it_asks_before_losing_work(user, tmp_path):
    with user.answering(press("Cancel")):
        assert not user.window.close()
    with user.answering(press("Save"), enter("kept")):
        user.keys("Ctrl+N")
    assert ((tmp_path / "kept.entona").is_file(), user.edited) == (True, None)
    user.type_text("Again.")
    with user.answering(press("Don’t Save")):
        assert user.window.close()


def test_a_save_that_fails_keeps_the_window_open(user, tmp_path):
    user.session.active.path = tmp_path / "file" / "p.entona"
    (tmp_path / "file").touch()
    with user.answering(press("Save")):
        assert not user.window.close()
    assert "Cannot write" in user.notices[-1]


@pytest.mark.skipif(sys.platform == "win32", reason="uses SIGKILL")
def test_work_is_recovered_after_a_kill(open_window):
    assert subprocess.run([sys.executable, "-c", KILLED], timeout=60).returncode == -9
    user = open_window(answer=[press("Recover")])
    assert user.edited.sentence.title == "This must not be lost."
    assert user.window.isWindowModified()
    assert RecoveryCopy.abandoned() is None, "a running editor's copy is not offered to another"


def test_moved_audio_is_asked_for(open_window, recording_file, tmp_path):
    user = open_window(shutil.copy(recording_file, tmp_path / "a.wav"))
    user.keys("Ctrl+Up")
    with user.answering(enter("p")):
        user.keys("Ctrl+S")
    (tmp_path / "a.wav").rename(tmp_path / "b.wav")
    again = open_window(tmp_path / "p.entona")
    again.command("Find Missing Recording", enter("b.wav"))
    assert np.array_equal(again.samples(), user.samples())
    assert again.window.isWindowModified()


def test_dropped_files_open_or_join_the_script(open_window, recording_file, tmp_path):
    user = open_window()
    drop(user, recording_file, recording_file.with_suffix(".TextGrid"))
    (tmp_path / "more.txt").write_text("One more.")
    drop(user, tmp_path / "more.txt")
    assert [s.title[:8] for s in user.session.document.sentences] == ["Mary rol", "One more"]


def paths_in(user):
    """Of each sentence's recording, or None for typed text."""
    return [getattr(each.source, "path", None) for each in user.session.document.sentences]


def test_subtitles_open_their_recording_and_are_otherwise_a_script(
    open_window, recording_file, tmp_path
):
    user, subtitles = open_window(), tmp_path / "talk.srt"
    subtitles.write_text(f"1\n00:00:00,000 --> 00:00:04,000\n{BARREL}\n")
    user.command("Open", enter(subtitles))
    assert paths_in(user) == [None]
    audio = shutil.copy(recording_file, tmp_path / "talk.wav")
    user.command("Import Script", enter(subtitles))
    assert paths_in(user) == [None]
    user.command("Open", enter(subtitles))
    assert paths_in(user) == [audio]
    assert user.edited.labels.transcript().startswith("Mary rolled the yellow")
    drop(user, subtitles, audio)
    assert paths_in(user) == [audio, audio]


def test_prose_beside_a_recording_may_be_its_transcript_or_a_script(
    open_window, recording_file, tmp_path
):
    user, audio = open_window(), shutil.copy(recording_file, tmp_path / "talk.wav")
    (text := tmp_path / "talk.txt").write_text(BARREL)
    for answer, paths in (
        ("Open Recording", [audio]),
        ("Cancel", [audio]),
        ("Open as Script", [None]),
    ):
        user.command("Open", enter(text), press(answer))
        assert paths_in(user) == paths
    text.write_text(f"SPEAKER 1: {BARREL}")
    user.command("Open", enter(text))
    assert paths_in(user) == [audio]


def test_a_bad_file_is_explained_and_the_work_stays(open_window, recording_file, tmp_path):
    user = open_window(recording_file)
    document = user.session.document
    (tmp_path / "bad.wav").write_text("no")
    with user.answering(enter(tmp_path / "bad.wav")):
        user.keys("Ctrl+O")
    assert "bad.wav is not audio: it is a text file" in user.window.toast.text()
    assert user.session.document is document


def test_a_damaged_textgrid_does_not_keep_its_recording_from_opening(
    open_window, recording_file, tmp_path
):
    (tmp_path / "a.TextGrid").write_text('"ooTextFile" "TextGrid" 0')
    user = open_window(shutil.copy(recording_file, tmp_path / "a.wav"))
    assert "cut short" in user.notices[0]
    assert user.edited.segments.name == "speech"
