"""Real PortAudio, playing into a null device whose monitor is the microphone."""

import os
import subprocess
import sys

import numpy as np
import pytest
from PySide6.QtCore import QTimer
from scipy.signal import correlate

from editor.playback.microphone import Microphone
from engine.signal.resample import resample
from tests.editor.user import press

pytestmark = pytest.mark.usefixtures("sound_device")

NO_DEVICE = """
import sys
from editor.playback.stream import Stream
from engine.export.mix import Mix
from tests.support import typed_take
stream = Stream(Mix.of([typed_take("Hi.").sentence]), "", loop=False)
while stream.active:
    pass
print(stream.error)
"""


def listen(user, act):
    """What reaches the device from `act` until playing ends."""
    microphone = Microphone("default")
    user.qtbot.waitUntil(lambda: microphone.frames > 0, timeout=10_000)
    act()
    user.qtbot.waitUntil(lambda: not user.context.player.playing, timeout=20_000)
    user.qtbot.wait(400)
    audio = microphone.finish()
    return resample(audio.samples[:, 0], audio.rate, user.edited.rate)


def likeness(heard, samples, span, rate=24_000):
    """1 if this span of `samples` is somewhere in `heard`, and when that is."""
    part = samples[round(span[0] * rate) : round(span[1] * rate), 0]
    start = int(correlate(heard, part, "valid").argmax())
    return np.corrcoef(heard[start : start + len(part)], part)[0, 1], start / rate


def middle_of(span):
    """Short, so that one hiccup of a busy machine's device is unlikely to fall in it."""
    return span.middle - 0.04, span.middle + 0.04


def test_space_plays_with_a_moving_cursor(user):
    times, playhead = [], user.context.timeline.playhead
    user.context.player.moved.connect(
        lambda time: times.append((time, playhead.isVisible(), playhead.x()))
    )
    heard = listen(user, lambda: user.keys("Space"))
    assert likeness(heard, user.samples(), middle_of(user.word("rain")))[0] > 0.95
    *moving, stopped = times
    assert len({x for _, visible, x in moving if visible}) > 10
    assert moving[-1][0] == pytest.approx(user.edited.span.end, abs=0.2)
    assert stopped[:2] == (None, False)


def test_an_edit_is_heard_on_release_and_ab_plays_the_original_first(user):
    user.context.settings.play_on_release = True
    original, span = user.samples(), middle_of(user.word("rain"))
    user.select("rain")
    heard = listen(user, lambda: user.drag_by("Pitch", user.word("rain").middle, up=40))
    assert likeness(heard, user.samples(), span)[0] > 0.95 > likeness(heard, original, span)[0]
    heard = listen(user, lambda: user.keys("B"))
    (a, first), (b, second) = (likeness(heard, each, span) for each in (original, user.samples()))
    assert min(a, b) > 0.95
    assert first < second


def test_the_view_follows_playing_but_not_the_echo_of_an_edit(user):
    user.context.settings.play_on_release = True
    user.select("rain")
    user.keys("Ctrl+J")
    zoomed = user.context.view.span
    listen(user, lambda: user.keys("Ctrl+Up"))
    assert user.context.view.span == pytest.approx(zoomed)
    listen(user, lambda: user.keys("Esc", "Space"))
    assert user.context.view.span.start > zoomed.end


def test_a_loop_goes_round_until_stopped_on_the_chosen_device(user):
    user.command("spare")
    user.select("rain")
    times, span = [], user.session.span
    user.context.player.moved.connect(times.append)
    user.keys("Ctrl+L", "Space")
    user.qtbot.waitUntil(lambda: (np.diff(times) < -span.length / 3).sum() >= 2, timeout=20_000)
    assert span.start <= min(times) <= max(times) <= span.end + 1e-3
    user.keys("Space")
    assert (user.context.player.playing, user.context.settings.output_device) == (
        False,
        "spare",
    )


def test_the_whole_script_plays_through_its_sentences(user):
    heard = listen(user, lambda: user.keys("Ctrl+Space"))
    assert user.session.state.current == 1
    assert likeness(heard, user.samples(), middle_of(user.word("coat")))[0] > 0.95


def test_recording_from_the_microphone(user):
    said, span = user.samples(), middle_of(user.word("rain"))

    def speak(form):
        press("Start")(form)
        QTimer.singleShot(500, user.context.player.play_selection)
        QTimer.singleShot(3500, lambda: press("Stop and Keep")(form))

    with user.answering(speak):
        user.keys("Ctrl+R")
    assert user.edited.sentence.source.path.is_file()
    assert likeness(resample(user.samples()[:, 0], user.edited.rate, 24_000), said, span)[0] > 0.95


def test_no_device_gets_one_sentence(tmp_path, request):
    environment = os.environ | {"PULSE_SERVER": f"unix:{tmp_path}/none"}
    done = subprocess.run(
        [sys.executable, "-c", NO_DEVICE],
        env=environment,
        capture_output=True,
        text=True,
        cwd=request.config.rootpath,
    )
    assert done.stdout == "There is no sound device; editing and export still work.\n"
