"""Morphing, the choice of resynthesis and smoothing the spectrum, in the window."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.analysis.trace import Track
from engine.document.measures import measure
from tests.editor.user import enter, press
from tests.support import cents


def test_morphing_asks_for_a_recording_and_four_shares(
    open_window, entona, recording_file, tmp_path
):
    entona("render", recording_file, "-o", "other.wav", "--pitch=+6st", "--rate=0.8")
    user = open_window(recording_file)
    own = user.samples()

    def fill_in(form):
        for share in ("50", "100", "0", "30"):
            QTest.keyClicks(form.focusWidget(), share)
            QTest.keyClick(form.focusWidget(), Qt.Key.Key_Tab)
        press("Morph")(form)

    with user.answering(enter("Morph Towards"), enter(tmp_path / "other.wav"), fill_in):
        user.keys("Ctrl+K")
        user.qtbot.waitUntil(lambda: bool(user.edited.sentence.edits))
    before, after = measure(user.edited, user.edited.span)
    assert after.seconds == pytest.approx(before.seconds / 0.8, abs=0.02)
    assert cents(after.pitch, before.pitch) == pytest.approx(300, abs=40)
    assert not user.edited.sentence.edits.energy
    assert np.median(user.edited.trace(Track.MORPH, user.edited.span).values) == pytest.approx(0.3)
    user.command("Reset Morphed Spectrum")
    assert not user.edited.contour(Track.MORPH)
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert np.array_equal(user.samples(), own)


def test_transplant_asks_for_a_reference_if_there_is_none(
    open_window, entona, recording_file, tmp_path
):
    entona("render", recording_file, "-o", "other.wav", "--rate=0.8")
    user = open_window(recording_file)
    with user.answering(enter("Transplant"), enter(tmp_path / "other.wav"), press("Transplant")):
        user.keys("Ctrl+K")
        user.qtbot.waitUntil(lambda: bool(user.edited.sentence.edits))
    before, after = measure(user.edited, user.edited.span)
    assert after.seconds == pytest.approx(before.seconds / 0.8, abs=0.02)


@pytest.mark.parametrize("title", ["Harmonic Plus Noise", "Smooth Spectrum at Joins"])
def test_a_way_of_rendering_is_heard_and_undone(user, title):
    user.keys("Ctrl+Up")
    before = user.samples()
    user.command(title)
    assert user.samples().shape == before.shape
    assert not np.array_equal(user.samples(), before)
    user.keys("Ctrl+Z")
    assert np.array_equal(user.samples(), before)
