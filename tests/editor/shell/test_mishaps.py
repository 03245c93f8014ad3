"""Kills, full disks, lost devices and other writers: nothing that was saved is lost."""

import os
import shutil
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import numpy as np
import pytest
from PySide6.QtCore import QTimer

from editor.playback import devices
from editor.shell.launch import _report_bug
from editor.state.mark_process import MarkProcess
from editor.state.recovery import RecoveryCopy, recovery_folder
from editor.ui.settings import Settings, settings_file
from engine.document.model import Document
from engine.document.sources import synthesize
from engine.formats import files
from engine.formats.audio import CONTAINERS, write_audio
from engine.formats.cache import cache_root
from engine.formats.json_files import JsonFormat
from engine.project.project_file import load_project, save_project
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.voice.build import build_voice
from engine.synthesis.unit_selection.voice.store import MANIFEST, load_voice
from tests.editor.user import enter, press
from tests.support import FIXTURES, ROOT, fail, voiced, write

posix = pytest.mark.skipif(sys.platform == "win32", reason="uses SIGKILL or a file size limit")

# Dies at the worst moment: when the new file is written, and about to take the old one's place.
DOOMED = """
import os, signal, sys
from pathlib import Path
import platformdirs
platformdirs.user_cache_path = lambda *_, **__: Path(sys.argv[1])
target = Path(sys.argv[2])
sys.addaudithook(
    lambda event, names: event == "os.rename"
    and Path(names[1]) == target
    and os.kill(os.getpid(), signal.SIGKILL)
)
"""


def killed_writing(target, code):
    arguments = sys.executable, "-c", DOOMED + code, cache_root().parent, target.resolve()
    assert subprocess.run(arguments, cwd=ROOT, timeout=120).returncode == -signal.SIGKILL


def leftovers(folder):
    return list(folder.glob(".entona-*"))


@contextmanager
def disk_full_at(size):
    """The system itself fails the writes, also those of libsndfile."""
    import resource

    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def make_read_only(folder, monkeypatch):
    """Permissions would not stop root."""
    touch = Path.touch

    def refuse(path):
        if path.is_relative_to(folder):
            raise PermissionError(13, "Permission denied")
        touch(path)

    monkeypatch.setattr(Path, "touch", refuse)


@pytest.fixture
def project(sentence, tmp_path):
    save_project(Document((sentence.sentence,)), path := tmp_path / "work" / "p.entona")
    return path


@pytest.fixture
def edited(open_window, project):
    user = open_window(project)
    user.keys("Ctrl+Up")
    return user


@pytest.fixture
def corrected(open_window, recording_file, tmp_path):
    for suffix in (".wav", ".TextGrid"):
        shutil.copy(recording_file.with_suffix(suffix), tmp_path / f"a{suffix}")
    user = open_window(tmp_path / "a.wav")
    user.session.set_mode(labels=True)
    user.settle()
    user.drag_by("Words", user.word("rolled").end, right=8)
    assert user.steps
    return user


def edits_in(path):
    edits = load_project(path).sentences[0].edits
    return [name for name in ("pitch", "energy", "timing") if getattr(edits, name)]


@posix
def test_a_kill_while_saving_leaves_the_old_project_and_no_pile(project):
    before = project.read_bytes()
    code = "from engine.document.model import Document\n"
    code += "from engine.project.project_file import *; save_project(Document(), target)"
    killed_writing(project, code)
    assert project.read_bytes() == before
    [old] = leftovers(project.parent)
    os.utime(old, (0, 0))
    killed_writing(project, code)
    [recent] = leftovers(project.parent)
    assert recent != old
    files._sweep.cache_clear()
    save_project(Document(), project)
    assert leftovers(project.parent) == [recent], "it could be another program's, still in use"


@posix
def test_a_kill_while_autosaving_leaves_the_last_copy(project, open_window):
    recovery_folder().mkdir(parents=True)
    copy = shutil.copy(project, recovery_folder() / "a.entona")
    code = """from editor.state.recovery import *
(first := RecoveryCopy.at(target.with_stem("first"))).lock.tryLock(0)
RecoveryCopy.at(target).write(Draft(Document(), None, ""))"""
    killed_writing(copy, code)
    user = open_window(answer=[press("Recover")])
    assert user.edited.sentence.title.startswith("Mary")
    assert [path.name for path in recovery_folder().glob("*.lock")] == ["a.lock"]


@posix
def test_a_kill_while_exporting_leaves_the_old_sound(project, tmp_path):
    before = write(sound := tmp_path / "out.wav", voiced()).read_bytes()
    command = ["render", str(project), "-o", str(sound)]
    killed_writing(sound, f"from editor.cli import run; run({command!r})")
    assert sound.read_bytes() == before


@posix
def test_a_kill_at_the_end_of_a_rebuild_leaves_the_old_voice(tmp_path):
    unwanted = shutil.ignore_patterns("*.npy", "*.json")
    corpus = shutil.copytree(FIXTURES / "voice-1", tmp_path / "corpus", ignore=unwanted)
    voice = build_voice(corpus, folder := tmp_path / "v", "en", "", fail)
    text, before = voice.recordings[0].text, (folder / MANIFEST).read_bytes()
    grid = corpus / "1.TextGrid"
    files.write_text(grid, grid.read_text("utf-8").replace("0.362\n", "0.35\n"))
    build = f"build_voice(Path({str(corpus)!r}), target.parent, 'en', '', print)"
    killed_writing(
        folder / MANIFEST,
        f"from engine.synthesis.unit_selection.voice.build import build_voice; {build}",
    )
    assert (folder / MANIFEST).read_bytes() == before
    as_left = load_voice(shutil.copytree(folder, tmp_path / "as left"))
    assert synthesize(text, as_left, ignore).units == synthesize(text, voice, ignore).units
    build_voice(corpus, folder, "en", "", fail)
    assert (leftovers(folder), len(list(folder.glob("index-*")))) == ([], 1)


@posix
@pytest.mark.parametrize("suffix", CONTAINERS)
@pytest.mark.parametrize("share", [0.5, 0.99])
def test_a_full_disk_never_leaves_part_of_a_sound(tmp_path, suffix, share):
    path, samples = tmp_path / f"a{suffix}", voiced(seconds=4).astype(np.float32)[:, None]
    write_audio(path, [samples], 16_000, 1)
    before = path.read_bytes()
    with pytest.raises(EntonaError, match="Cannot write"), disk_full_at(int(share * len(before))):
        write_audio(path, [samples], 16_000, 1)
    assert (path.read_bytes(), leftovers(tmp_path)) == (before, [])


@posix
def test_a_full_disk_keeps_the_project_and_its_recovery_copy(edited, project):
    assert edited.context.project.rescue()
    [copy], before = recovery_folder().glob("*.entona"), project.read_bytes()
    with disk_full_at(len(before) // 2):
        edited.keys("Ctrl+Shift+Down", "Ctrl+S")
        edited.context.project.autosaver.save()
        edited.settle()
    assert any(notice.startswith(f"Cannot write {project}") for notice in edited.notices)
    assert edited.notices[-1].startswith("Autosave failed")
    assert (project.read_bytes(), edits_in(copy)) == (before, ["pitch"])
    assert edited.window.isWindowModified()
    edited.keys("Ctrl+S")
    assert (edits_in(project), leftovers(project.parent)) == (["pitch", "energy"], [])


def test_from_a_read_only_folder_work_is_saved_elsewhere(edited, project, monkeypatch, tmp_path):
    make_read_only(project.parent, monkeypatch)
    with edited.answering(press("Save")):
        assert not edited.window.close()
    assert edited.notices[-1] == f"Cannot write {project}: permission denied."
    with edited.answering(enter(tmp_path / "q")):
        edited.keys("Ctrl+Shift+S")
    assert (edits_in(project), edits_in(tmp_path / "q.entona")) == ([], ["pitch"])


def test_a_read_only_file_is_not_replaced(project, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, _: path != project)
    with pytest.raises(EntonaError, match="read-only"):
        save_project(Document(), project)
    assert load_project(project).sentences


def test_a_rename_is_tried_again_as_windows_needs(project, monkeypatch):
    replace, refusals = Path.replace, [PermissionError(13, "In use")] * 2

    def busy(path, target):
        if refusals:
            raise refusals.pop()
        replace(path, target)

    monkeypatch.setattr(files, "_RETRIES", (0, 0))
    monkeypatch.setattr(Path, "replace", busy)
    save_project(Document(), project)
    assert not load_project(project).sentences


def test_a_file_name_that_is_not_utf8_is_stored_whole(tmp_path):
    stored = JsonFormat("test", 1, dict[str, str])
    stored.write(tmp_path / "a", {"audio": (name := "caf\udce9.wav")})
    assert stored.read(tmp_path / "a")["audio"] == name


def test_of_two_windows_the_second_to_save_is_asked(edited, open_window, project, tmp_path):
    other = open_window(project)
    other.keys("Ctrl+Shift+Down")
    os.utime(project, (0, 0))  # only its content counts
    other.keys("Ctrl+S")
    with edited.answering(press("Cancel")):
        edited.keys("Ctrl+S")
    assert (edits_in(project), edited.window.isWindowModified()) == (["energy"], True)
    with edited.answering(press("Replace")):
        edited.keys("Ctrl+S")
    edited.keys("Ctrl+Up", "Ctrl+S")
    with other.answering(press("Save As…"), enter(tmp_path / "q")):
        other.keys("Ctrl+S")
    assert (edits_in(project), edits_in(tmp_path / "q.entona")) == (["pitch"], ["energy"])


@pytest.mark.parametrize("changed", [False, True])
def test_recovered_work_does_not_replace_a_later_save_unasked(
    edited, open_window, project, changed
):
    edited.context.project.rescue()
    for path in list(recovery_folder().iterdir()):  # as a killed editor leaves them
        if path.suffix != ".lock":
            shutil.copy(path, path.with_stem("left"))
    if changed:
        save_project(Document(), project)
    user = open_window(answer=[press("Recover")])
    with user.answering(*[press("Replace")] * changed):
        user.keys("Ctrl+S")
    assert (edits_in(project), list(recovery_folder().glob("left.*"))) == (["pitch"], [])


def test_two_windows_keep_each_others_settings():
    first, second = Settings.load(fail), Settings.load(fail)
    first.keys["file.save"] = "F9"
    first.save()
    second.theme = "Dark"
    second.save()
    first.save()
    assert Settings.load(fail) == Settings(theme="Dark", keys={"file.save": "F9"})


def test_unreadable_settings_that_cannot_be_set_aside_stay(monkeypatch):
    def refuse(*_):
        raise PermissionError

    files.write_text(settings_file(), "{")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", refuse)
        settings = Settings.load(ignore)
    with pytest.raises(EntonaError, match="damaged"):
        settings.save()


@pytest.mark.parametrize("changed", [".TextGrid", ".wav"])
def test_labels_ask_if_they_or_their_sound_changed_from_outside(corrected, tmp_path, changed):
    grid = tmp_path / "a.TextGrid"
    if changed == ".wav":
        write(tmp_path / "a.wav", voiced())
    else:
        grid.write_bytes(grid.read_bytes().replace(b"Mary", b"Mara"))
    theirs = grid.read_bytes()
    with corrected.answering(press("Cancel")):
        corrected.keys("Ctrl+S")
    assert (grid.read_bytes(), corrected.window.isWindowModified()) == (theirs, True)


def test_saving_says_that_a_recording_has_gone(corrected, tmp_path):
    heard = corrected.samples()
    (tmp_path / "a.wav").unlink()
    with corrected.answering(enter(tmp_path / "p")):
        corrected.keys("Ctrl+Shift+S")
    assert "a.wav has gone or changed" in corrected.notices[-1]
    assert np.array_equal(corrected.samples(), heard)


def meet_a_fault(user, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "excepthook", lambda *error: _report_bug(user.window, *error))
        QTimer.singleShot(0, lambda: 1 / 0)
        user.qtbot.waitUntil(lambda: any("ZeroDivisionError" in each for each in user.notices))
    return next(each for each in user.notices if "ZeroDivisionError" in each)


def test_a_fault_saves_a_recovery_copy_and_says_so(edited, monkeypatch):
    # So that only the fault can have written it.
    monkeypatch.setattr(edited.context.project.autosaver.jobs, "add", ignore)
    edited.keys("Ctrl+Shift+Down")
    assert "A recovery copy of your work was saved" in meet_a_fault(edited, monkeypatch)
    assert [edits_in(path) for path in recovery_folder().glob("*.entona")] == [["pitch", "energy"]]
    assert RecoveryCopy.abandoned() is None


def test_a_fault_claims_no_copy_that_it_could_not_save(open_window, project, monkeypatch):
    make_read_only(recovery_folder(), monkeypatch)
    user = open_window(project)
    user.keys("Ctrl+Up")
    assert "No recovery copy could be saved" in meet_a_fault(user, monkeypatch)


def test_marks_are_found_where_no_process_can_be_started(monkeypatch):
    monkeypatch.setattr("sys.executable", "no-such-python")
    monkeypatch.setattr("editor.state.mark_process.find_marks", max)
    assert MarkProcess().find_marks(1, 3, 2) == 3


class Unpluggable:
    """Stands in for PortAudio, which lists devices only when it starts. Its streams never play."""

    PortAudioError, _initialized = ConnectionError, 1
    default = SimpleNamespace(device={"output": 0})

    def __init__(self, stays_active):
        self.plugged = self.listed = "Headphones"
        self.stays_active, self.opened = stays_active, []

    def _terminate(self):
        self.listed = None

    def _initialize(self):
        self.listed = self.plugged

    def query_devices(self):
        return [{"name": self.listed, "index": 0, "max_output_channels": 2}]

    def OutputStream(self, rate, *_, **__):  # noqa: N802
        self.opened.append(self.listed)
        stream = Mock(samplerate=rate, channels=2, latency=0, active=self.stays_active)
        stream.start = lambda: setattr(self, "plugged", "Speakers")
        return stream


@pytest.mark.parametrize("stays_active", [False, True])
def test_when_the_device_goes_playing_stops_and_the_next_is_found(
    edited, monkeypatch, stays_active
):
    monkeypatch.setitem(sys.modules, "sounddevice", library := Unpluggable(stays_active))
    monkeypatch.setattr(devices, "_outdated", threading.Event())
    monkeypatch.setattr(devices, "_streams", set())
    monkeypatch.setattr("editor.playback.stream.STALL", 0.05)
    for _ in range(2):
        edited.keys("Space")
        edited.qtbot.waitUntil(lambda: not edited.context.player.playing, timeout=20_000)
        assert edited.notices.pop().startswith("The sound device has stopped")
    assert library.opened == ["Headphones", "Speakers"]
