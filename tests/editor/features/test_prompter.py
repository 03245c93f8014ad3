"""The prompter, with a null device's monitor or a scripted device as its microphone."""

from types import SimpleNamespace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from editor.features.corpus.controller import CorpusController
from editor.features.recording.controller import RecordingController
from editor.features.recording.prompter import Prompter
from editor.playback.devices import portaudio
from editor.ui.settings import Settings
from engine.corpus.design import takes
from engine.corpus.design.trimming import Fault
from engine.corpus.layouts.discovery import read_corpus
from tests.editor.user import press
from tests.support import fail, voiced, write

pytestmark = pytest.mark.usefixtures("sound_device")

PROMPTS = ["Will it <b>rain</b> today?", "Take a coat with you.", "It is cold outside."]
SPACE = Qt.Key.Key_Space


class Device:
    """Stands in for PortAudio's stream, and hears what a test gives it."""

    def __init__(self, rate, *_, callback):
        self.rate, self.callback, self.active = rate, callback, True
        Device.latest = self

    def start(self):
        pass

    def close(self):
        self.active = False

    def hear(self, gain=1.0, overflow=False):
        samples = np.clip(gain * voiced(seconds=1, pause=0.7, rate=self.rate), -1, 1)
        status = SimpleNamespace(input_overflow=overflow)
        self.callback(samples.astype(np.float32)[:, None], len(samples), None, status)


@pytest.fixture
def prompter(qtbot, tmp_path, monkeypatch):
    monkeypatch.setattr(portaudio(), "InputStream", Device)
    qtbot.addWidget(
        dialog := Prompter(None, RecordingController(Settings(), tmp_path, PROMPTS, {}))
    )
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(dialog.isActiveWindow)
    yield dialog
    dialog.controller.close()


def key(dialog, *keys):
    for each in keys:
        QTest.keyClick(dialog.focusWidget() or dialog, each)


def read(dialog, **how):
    key(dialog, SPACE)
    Device.latest.hear(**how)
    key(dialog, SPACE)


def set_aside(folder):
    return list((folder / takes.RETAKES).rglob("*.wav"))


def test_one_key_goes_through_the_prompts_and_skipped_ones_come_round(prompter, tmp_path):
    key(prompter, Qt.Key.Key_Right)
    read(prompter)
    read(prompter)
    assert prompter.prompt.text() == PROMPTS[0]
    read(prompter)
    assert "Every prompt" in prompter.state.text()
    assert prompter.totals.text() == "3 recorded · 0.1 minutes"
    assert {entry.text for entry in read_corpus(tmp_path, fail)} == set(PROMPTS)


@pytest.mark.parametrize(
    ("how", "fault"), [({"gain": 6}, Fault.CLIPPED), ({"overflow": True}, Fault.DROPOUT)]
)
def test_a_faulty_take_is_kept_and_its_prompt_stays(prompter, tmp_path, how, fault):
    read(prompter, **how)
    assert (prompter.warning.text(), prompter.prompt.text()) == (fault, PROMPTS[0])
    read(prompter)
    assert (prompter.warning.text(), prompter.prompt.text()) == ("", PROMPTS[1])
    assert len(set_aside(tmp_path)) == 1


def test_silence_or_a_cancelled_take_does_not_replace_a_good_one(prompter, tmp_path):
    read(prompter)
    good = takes.take_path(tmp_path, PROMPTS[0]).read_bytes()
    key(prompter, Qt.Key.Key_R)
    read(prompter, gain=0)
    assert prompter.warning.text() == Fault.EMPTY
    key(prompter, SPACE)
    Device.latest.hear(0.5)
    key(prompter, Qt.Key.Key_Escape)
    assert prompter.isVisible()
    assert takes.take_path(tmp_path, PROMPTS[0]).read_bytes() == good
    assert len(set_aside(tmp_path)) == 2


def test_a_lost_device_loses_nothing(prompter, tmp_path, qtbot):
    key(prompter, SPACE)
    Device.latest.hear()
    Device.latest.active = False
    qtbot.waitUntil(lambda: "microphone has stopped" in prompter.warning.text())
    assert (len(set_aside(tmp_path)), prompter.controller.lengths) == (1, {})
    read(prompter)
    assert list(prompter.controller.lengths) == PROMPTS[:1]


def test_a_take_waits_until_the_disk_accepts_it(prompter, tmp_path):
    (obstacle := tmp_path / takes.RETAKES).touch()
    read(prompter)
    key(prompter, Qt.Key.Key_Right)
    assert "Cannot write" in prompter.warning.text()
    obstacle.unlink()
    key(prompter, SPACE)
    assert [entry.text for entry in read_corpus(tmp_path, fail)] == PROMPTS[:1]


def test_from_a_text_to_a_take_and_back_to_the_next_prompt(open_window, tmp_path):
    sounddevice = portaudio()  # not before the null device exists
    user = open_window(write(tmp_path / "a.wav", voiced()))
    folder, shown = tmp_path / "mine", []
    (text := tmp_path / "b.txt").write_text("Take a warm coat with you. It is very cold outside.")

    def fill(form):
        for field, path in ((form.folder, folder), (form.text, text)):
            field.selectAll()
            QTest.keyClicks(field, str(path))
        QTest.keyClick(form.text, Qt.Key.Key_Return)

    def speak(dialog):
        user.qtbot.waitUntil(lambda: dialog.controller.microphone.frames > 0, timeout=10_000)
        press("Record (Space)")(dialog)
        sounddevice.play(voiced(seconds=1.2, pause=0.7, rate=24_000), 24_000, latency=0.3)
        user.qtbot.waitUntil(lambda: dialog.meter.level > -20, timeout=10_000)
        user.qtbot.waitUntil(lambda: not sounddevice.get_stream().active, timeout=10_000)
        sounddevice.stop()
        press("Stop and Next (Space)")(dialog)
        QTest.mouseClick(dialog.play, Qt.MouseButton.LeftButton)
        user.qtbot.waitUntil(lambda: dialog.meter.level > -20, timeout=10_000)
        press("Close (Esc)")(dialog)

    def look(dialog):
        shown.append(dialog.prompt.text())
        press("Close (Esc)")(dialog)

    user.command("Record a Corpus", fill, speak)
    user.command("Record a Corpus", press("Start"), look)
    (entry,) = read_corpus(folder, fail)
    assert takes.read_prompts(folder, fail) == [entry.text, *shown]
    assert [file.entry for file in user.context.part(CorpusController).corpus.files.values()] == [
        entry
    ]
