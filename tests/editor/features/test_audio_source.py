"""Choosing a recording's stream and channel in the window."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.editor.user import enter, press
from tests.media import encoded, sweep


def test_a_stream_and_channel_are_chosen_saved_and_undone(open_window, tmp_path):
    stereo = np.column_stack([sweep(), sweep()[::-1]])
    (path := tmp_path / "a.mkv").write_bytes(encoded("matroska", [sweep(2), stereo], "pcm_f32le"))
    user = open_window(path)
    assert "has 2 audio streams; stream 1" in user.notices[0]

    def second_stream_right_channel(form):
        assert not form.channel.isEnabled()
        QTest.keyClick(form.stream, Qt.Key.Key_Down)
        QTest.keyClick(form.channel, Qt.Key.Key_End)
        press("OK")(form)

    user.command("Stream and Channel", second_stream_right_channel)
    assert np.array_equal(user.samples(), stereo[:, 1:])
    with user.answering(enter(tmp_path / "a.entona")):
        user.keys("Ctrl+S")
    user.keys("Ctrl+Z")
    assert np.array_equal(user.samples()[:, 0], sweep(2))
    assert np.array_equal(open_window(tmp_path / "a.entona").samples(), stereo[:, 1:])
