"""Choosing a recording's stream and channel, and finding the same sound again from a project."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile

import engine
from engine.document.audio_source import with_selection
from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels.files import is_as_opened
from engine.edits.prosody.adjust import Adjustment, adjust
from engine.formats.audio import (
    AudioSelection,
    audio_streams,
    reopen_audio,
)
from engine.project.opening import open_document
from engine.project.project_file import MissingAudioError, load_project, save_project
from engine.speech.errors import EntonaError, ignore
from tests.media import RATE, encode, encoded, m4a, opened, saved, seconds, sweep
from tests.support import FIXTURES, fail, samples_of, write

SWEEP = sweep()
STEREO = np.column_stack([SWEEP, SWEEP[::-1]])


@pytest.fixture
def two_streams():
    """The first stream is 2 s of mono. The second, which is the default, is `STEREO`."""
    return saved(encoded("matroska", [SWEEP[: 2 * RATE], STEREO], "pcm_f32le", default=2), "a.mkv")


def test_the_default_stream_is_read_and_the_others_are_mentioned(two_streams):
    sound, [notice] = opened(two_streams)
    assert np.array_equal(sound.samples, STEREO)
    assert "has 2 audio streams; stream 2 (Track 2, pcm_f32le, 16000 Hz) was read" in notice
    assert [each.channels for each in audio_streams(two_streams)] == [1, 2]
    sound, notices = opened(two_streams, stream=1)
    assert (seconds(sound), notices) == (2, [])


def test_render_takes_a_stream_and_a_channel(entona, two_streams):
    command = "render", two_streams, "-o", "out.wav", "--depth", "float"
    assert entona(*command, "--stream", 2, "--channel", 2) == (0, "", "")
    assert np.array_equal(soundfile.read("out.wav", dtype="float32")[0], STEREO[:, 1])
    assert np.array_equal(engine.render(two_streams, stream=2, channel=1).samples[:, 0], SWEEP)
    assert "has 2 audio streams, so there is no audio stream 3" in entona(*command, "--stream=3")[2]
    assert "has only one channel" in entona(*command, "--stream=1", "--channel=2")[2]
    with pytest.raises(EntonaError, match="only one audio stream"):
        engine.render("out.wav", stream=2)
    with pytest.raises(EntonaError, match="counted from 1"):
        engine.render(two_streams, channel=0)
    with pytest.raises(EntonaError, match="is not a recording"):
        engine.render(saved(b"Hello.", "a.txt"), channel=1)


def test_a_project_keeps_the_stream_and_channel(two_streams):
    save_project(open_document(two_streams, fail, selection=AudioSelection(2, 2)), Path("a.entona"))
    source = load_project(Path("a.entona")).sentences[0].source
    assert np.array_equal(source.speech.sound.samples[:, 0], STEREO[:, 1])
    assert is_as_opened(source)


@pytest.mark.parametrize(("first", "then", "length"), [(1, 2, 3), (2, 1, 2)])
def test_edits_survive_a_change_to_a_stream_of_another_length(two_streams, first, then, length):
    document = open_document(two_streams, fail, selection=AudioSelection(first))
    edited, (old,) = adjust(document, Adjustment(0, 1, -6)), document.recordings
    changed = with_selection(old, edited, AudioSelection(then, 1), fail, ignore)
    save_project(with_recordings(edited, {old: changed}), Path("a.entona"))
    samples = samples_of(EditedSentence(load_project(Path("a.entona")).sentences[0]))
    assert len(samples) == length * RATE
    assert samples[:RATE].std() == pytest.approx(SWEEP.std() / 2, rel=0.02)


def test_a_project_made_when_files_were_read_only_as_far_as_their_headers_opens_whole(tmp_path):
    folder = shutil.copytree(FIXTURES / "project-2-cut-by-header", tmp_path / "copy")
    document = load_project(folder / "project.entona")
    for sentence, then in zip(document.sentences, (29_232, 27_200), strict=True):
        sound, heard = sentence.source.speech.sound, samples_of(EditedSentence(sentence))
        assert seconds(sound) > 3.9
        assert sentence.source.speech.labels.segments.edges[-2] == then / RATE
        # The edit lowered 0.3 to 0.8 s by 6 dB.
        for start, end, gain in ((0.4, 0.7, 0.5), (1, 1.6, 1), (2, 3.9, 1)):
            span = round(start * RATE), round(end * RATE)
            assert heard[slice(*span)] == pytest.approx(gain * sound.read(*span), abs=0.005)
    assert document.sentences[1].source.speech.labels.words.labels[1:3] == ("Mary", "rolled")
    save_project(document, folder / "again.entona")
    assert len(load_project(folder / "again.entona").sentences) == 2
    encode(folder / "piped.mp3", SWEEP, "libmp3lame")
    with pytest.raises(MissingAudioError, match="another length"):
        load_project(folder / "project.entona")


def test_a_project_outlives_a_decoder_that_ends_a_little_earlier_or_later():
    path = saved(m4a())
    assert reopen_audio(path, RATE, len(SWEEP) + 500).frames == len(SWEEP) + 500
    assert reopen_audio(path, RATE, len(SWEEP) + 5000) is None
    assert reopen_audio(write(Path("a.wav"), SWEEP, RATE), RATE, len(SWEEP) + 1) is None
