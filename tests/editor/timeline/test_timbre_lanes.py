import threading

import numpy as np
import parselmouth
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QColor, QImage
from PySide6.QtTest import QTest

from editor.features.measuring.target_fields import TargetFields
from editor.timeline.figure import export_figure
from editor.ui.theme import PAPER
from engine.analysis.acoustics import Acoustics
from engine.analysis.spectrogram import TOP
from engine.analysis.trace import Track
from tests.editor.user import LEFT, PLAIN, enter, press
from tests.support import RATE, cents, heard_pitch, level, voiced, write

SECONDS = 1.2  # of a vowel with formants at 600, 1200 and 2500 Hz, which begins at 0.4 s


@pytest.fixture
def vowel(open_window, tmp_path):
    radiated = 4 * np.diff(voiced(seconds=SECONDS), prepend=0)
    return open_window(write(tmp_path / "vowel.wav", radiated))


def heard_formants(user, time):
    sound = parselmouth.Sound(user.samples().T.astype(float), RATE)
    found = sound.to_formant_burg(0.01, 3, 3600, 0.04)
    return np.array([found.get_value_at_time(number, time) for number in (1, 2, 3)])


def at(user, time, hertz):
    return user.point("Spectrogram", time, hertz / 1000)


def on(user, track, time):
    return at(user, time, user.lane("Spectrogram").curves[track].value_at(time))


def select(user, start, end):
    user.drag("Waveform", user.point("Waveform", start), user.point("Waveform", end))


def shown_timbre_lanes(user):
    return [
        name
        for name in map(str, Track)
        if name in user.context.timeline.lanes and user.lane(name).isVisible()
    ]


def count_of(colour, image):
    pixels = np.frombuffer(image.convertToFormat(QImage.Format.Format_RGB32).bits().tobytes(), "u4")
    return np.count_nonzero(pixels == QColor(colour).rgb())


def test_formants_take_the_gestures_of_pitch(vowel, monkeypatch):
    threads, measure = set(), Acoustics.formants

    def spy(acoustics, phrase):
        if not acoustics.has_formants(phrase):
            threads.add(threading.current_thread())
        return measure(acoustics, phrase)

    monkeypatch.setattr(Acoustics, "formants", spy)
    lane, before, old = vowel.lane("Spectrogram"), vowel.samples(), heard_formants(vowel, 1)
    low = lane.height()
    vowel.keys("F")
    assert lane.height() > 2 * low

    vowel.drag("Spectrogram", on(vowel, Track.F2, 1), at(vowel, 1, 1700))
    assert heard_formants(vowel, 1) == pytest.approx([old[0], 1700, old[2]], abs=70)
    closeup = vowel.context.view.closeup
    column = round((1 - closeup.span.start) / closeup.span.length * len(closeup.spectrogram))
    spectrum = closeup.spectrogram[column - 5 : column + 5].max(0)
    hertz = np.linspace(0, TOP, len(spectrum))
    band = (hertz > 1000) & (hertz < 2100)
    assert hertz[band][spectrum[band].argmax()] == pytest.approx(1700, abs=100)
    QTest.mouseDClick(lane.viewport(), LEFT, PLAIN, at(vowel, 1, 1700))
    assert np.array_equal(vowel.samples(), before)

    vowel.drag("Spectrogram", at(vowel, 0.6, 3600), at(vowel, 1.4, 3600))
    assert vowel.session.span == pytest.approx((0.6, 1.4), abs=0.01)
    vowel.drag("Spectrogram", on(vowel, Track.F1, 1), at(vowel, 1, 400))
    assert [heard_formants(vowel, t)[0] for t in (0.7, 1.3)] == pytest.approx([400, 400], abs=50)

    vowel.keys("Ctrl+Z", "L")
    vowel.drag("Spectrogram", at(vowel, 0.6, 2400), at(vowel, 1.4, 3200))
    assert heard_formants(vowel, 1)[2] == pytest.approx(2800, abs=70)
    vowel.keys("E")
    vowel.drag("Spectrogram", on(vowel, Track.F3, 0.5), on(vowel, Track.F3, 1.5))
    assert np.array_equal(vowel.samples(), before)
    assert vowel.steps == ["Drag F2", "Remove F2 Point", "Draw F3", "Erase F3"]
    assert threads
    assert threading.main_thread() not in threads


def test_formants_that_are_off_show_only_their_changes_and_take_no_drags(vowel):
    lane = vowel.lane("Spectrogram")
    assert lane.shown == []
    select(vowel, 0.8, 1.2)
    vowel.command("Set F2", enter(1600))
    assert heard_formants(vowel, 1)[1] == pytest.approx(1600, abs=40)
    (curve,) = lane.shown
    assert curve.trace.times[[0, -1]] == pytest.approx([0.8, 1.2], abs=0.03)
    vowel.drag("Spectrogram", at(vowel, 1, 1600), at(vowel, 1.4, 2000))
    assert vowel.session.span == pytest.approx((1, 1.4), abs=0.01)

    vowel.keys("F")
    vowel.session.set_mode(labels=True)
    vowel.settle()
    vowel.drag("Spectrogram", at(vowel, 0.7, 1200), at(vowel, 0.9, 2000))
    assert vowel.session.span == pytest.approx((0.7, 0.9), abs=0.01)
    assert vowel.steps == ["Set F2"]


def test_a_lane_shows_while_it_is_wanted_or_edited(vowel, tmp_path):
    before = vowel.samples()
    assert shown_timbre_lanes(vowel) == []
    vowel.command("Show Breathiness Lane")
    select(vowel, 0.6, 1.4)
    start = vowel.point("breathiness", 1)
    vowel.drag("breathiness", start, start - QPoint(0, 300))
    assert vowel.lane("breathiness").curves[Track.BREATHINESS].points.values.max() == pytest.approx(
        1, abs=0.03
    )
    assert np.isnan(heard_pitch(vowel.edited, 1))
    vowel.command("Show Breathiness Lane")
    vowel.command("Shift Tilt", enter(-3))
    assert shown_timbre_lanes(vowel) == ["tilt", "breathiness"]

    vowel.command("Shift F2", enter(300))
    export_figure(vowel.context.view, tmp_path / "figure.png")
    image = QImage(str(tmp_path / "figure.png"))
    assert min(count_of(PAPER.timbre, image), count_of(PAPER.f2, image)) > 1000
    assert count_of(PAPER.f3, image) == 0

    select(vowel, 0.4, 1.6)
    vowel.command("Reset Timbre")
    assert shown_timbre_lanes(vowel) == []
    assert np.array_equal(vowel.samples(), before)


def test_changing_the_speaker_and_removing_the_words(vowel):
    def as_a_woman(form):
        form.preset.setCurrentText("A man as a woman")
        form.median.setValue(150)
        press("Change")(form)

    heard, before, old = [], vowel.samples(), heard_formants(vowel, 1)
    vowel.session.span_edited.connect(heard.append)
    vowel.command("Change Speaker", press("Change"))
    assert vowel.steps == []
    vowel.command("Change Speaker", as_a_woman)
    assert cents(heard_pitch(vowel.edited, 1), 150) < 10
    assert heard_formants(vowel, 1)[:2] == pytest.approx(1.18 * old[:2], rel=0.05)
    assert heard == [vowel.edited.span]
    vowel.keys("F")
    vowel.drag("Spectrogram", on(vowel, Track.F2, 1), at(vowel, 1, 1900))
    points = vowel.lane("Spectrogram").curves[Track.F2].points
    assert [points.values.max(), heard_formants(vowel, 1)[1]] == pytest.approx([1900, 1900], abs=70)
    vowel.keys("Ctrl+Z")

    def above_1000_hz(samples):
        return level(np.abs(np.fft.rfft(samples[:, 0]))[round(1000 * len(samples) / RATE) :])

    for title, *answers in (("Low-Pass Filter", enter(400)), ("Replace with a Hum",)):
        vowel.keys("Ctrl+Z")
        vowel.command(title, *answers)
        assert vowel.steps == [title]
        assert above_1000_hz(vowel.samples()) < above_1000_hz(before) - 10
        assert cents(heard_pitch(vowel.edited, 1), 120) < 10
    assert vowel.notices == []


def test_a_formant_is_typed_as_a_target_in_the_whole_script(user):
    user.keys("Ctrl+9", "Ctrl+0", "F")
    time = user.word("coat").middle
    QTest.mouseClick(user.lane("Spectrogram").viewport(), LEFT, PLAIN, on(user, Track.F2, time))
    user.settle()
    curve, fields = user.lane("Spectrogram").curves[Track.F2], user.window.findChild(TargetFields)
    old = curve.value_at(time)
    assert fields.value.value() == pytest.approx(old, abs=40)
    user.keys("Alt+Return", "Tab")
    user.type("+300")
    assert curve.value_at(time) == pytest.approx(old + 300, abs=40)
    assert [bool(each.edits) for each in user.session.document.sentences] == [False, True]
