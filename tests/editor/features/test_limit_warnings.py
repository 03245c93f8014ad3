"""An edit that is held at the limit of a track says so."""

import numpy as np
import pytest

import engine
from engine.analysis.trace import Track
from engine.document.limits_reached import limits_reached
from engine.edits.prosody.shaping import bend, shift
from engine.speech.curve import Curve
from engine.speech.tiers import Span
from tests.support import recorded_take, voiced, write


@pytest.mark.parametrize(
    ("track", "within", "beyond", "limit"),
    [
        (Track.PITCH, -20, -30, "30 Hz"),
        (Track.ENERGY, 48, 60, "48 dB"),
        (Track.ENERGY, -90, -120, "-90 dB"),
        (Track.TILT, -12, -13, "-12 dB/octave"),
        (Track.CREAK, 1, 1.5, "1"),
    ],
)
def test_only_an_edit_beyond_a_limit_is_reported(tmp_path, track, within, beyond, limit):
    take, span = recorded_take(tmp_path / "a.wav", voiced(120, 1, 0)), Span(0.2, 0.4)
    assert not limits_reached(shift(take, span, track, within), take.span)
    held = shift(take, span, track, beyond)
    (warning,) = limits_reached(held, take.span)
    assert f"limit of {limit}," in warning
    assert not limits_reached(shift(held, Span(0.6, 0.8), track, 0.5), take.span, before=held)


def test_the_silent_end_of_a_fade_is_no_news(tmp_path):
    take = recorded_take(tmp_path / "a.wav", voiced(120, 1, 0))
    faded = bend(take, Track.ENERGY, Curve(np.array([0.5, 1.0]), np.array([0.0, -90.0])))
    assert not limits_reached(shift(faded, take.span, Track.ENERGY, -6), take.span)


def test_every_track_is_checked(tmp_path):
    take = recorded_take(tmp_path / "a.wav", voiced(120, 0.3, 0))
    for track in Track:
        assert not limits_reached(take.with_contour(track, take.contour(track)), take.span)


def test_the_command_line_and_python_warn(entona, tmp_path):
    path = write(tmp_path / "a.wav", voiced(200, 0.3, 0))
    status, _, errors = entona("render", path, "--pitch=36", "-o", "out.wav")
    assert (status, errors.count("limit of 1000 Hz")) == (0, 1)
    with pytest.warns(engine.EntonaWarning, match="limit of 30 Hz"):
        engine.render(path, pitch=-40)


def test_the_window_warns(open_window, tmp_path):
    user, notices = open_window(write(tmp_path / "a.wav", voiced(200, 0.3, 0))), []
    user.session.noticed.connect(notices.append)
    user.session.edit("Shift", lambda edited, span: shift(edited, span, Track.PITCH, 36))
    user.qtbot.waitUntil(lambda: any("limit of 1000 Hz" in each for each in notices))
