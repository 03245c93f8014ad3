"""A short run of the monkey. tests/benchmarks/monkey.py makes it a long one."""

import os

import numpy as np

from engine.document.edited_sentence import EditedSentence
from engine.project.project_file import save_project
from tests.monkey import Monkey
from tests.support import samples_of

SEED, STEPS, HASTE = os.environ.get("ENTONA_MONKEY", "1 80 0").split()


def test_random_use_raises_nothing_and_is_undone(
    open_window, recording_file, talk_file, null_sink, tmp_path, monkeypatch
):
    if not null_sink:  # it must not get at a real microphone
        monkeypatch.setattr("editor.playback.devices._devices", lambda _: [])
    user = open_window()
    monkey = Monkey(user, tmp_path, SEED, float(HASTE))
    monkey.prepare(recording_file, talk_file)
    first = user.session.document
    stored = (tmp_path / "start.entona").read_bytes()  # the monkey may open it, and save over it
    sounds = [samples_of(EditedSentence(sentence)).copy() for sentence in first.sentences]
    monkey.listen(monkeypatch)
    monkey.confine(monkeypatch)
    monkey.run(int(STEPS))
    print(f"Seed {SEED}, {STEPS} steps, {len(monkey.done)} kinds of move:", dict(monkey.done))
    assert not list(monkey.faults.values())
    assert user.session.history.can_redo
    assert user.session.document is first
    save_project(first, tmp_path / "end.entona")
    assert (tmp_path / "end.entona").read_bytes() == stored
    for sentence, sound in zip(first.sentences, sounds, strict=True):
        assert np.array_equal(samples_of(EditedSentence(sentence)), sound)
