"""Long compressed sound is decoded once, and nothing that befalls the cache changes the sound."""

import errno
import os
from pathlib import Path

import numpy as np
import pytest

from engine.analysis.envelope import Envelope
from engine.edits.labels.opening import open_recording
from engine.formats.audio import AudioSelection, decoded_cache, open_audio, reading
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError, ignore
from tests.media import encode, encoded, sweep
from tests.support import fail

STEREO = np.column_stack([sweep(10), sweep(10)[::-1]])


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """An empty cache, for which any sound is long."""
    monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path / "cache")
    monkeypatch.setattr(reading, "_MOST_IN_MEMORY", 1000)
    return tmp_path / "cache" / "audio"


def lossless(name="a.mkv", samples=STEREO):
    return encode(Path(name), samples, "pcm_f32le")


def read(path, progress=ignore):
    return Audio.of(open_audio(path, fail, progress)).samples


def test_a_second_opening_neither_decodes_nor_measures():
    path, reports = lossless(), []
    first = open_recording(path, fail, reports.append).speech
    assert reports == sorted(reports)
    assert (len(reports) > 3, reports[-1]) == (True, 1)
    again = open_recording(path, fail, fail).speech
    assert np.array_equal(again.sound.read(70_000, 70_100), STEREO[70_000:70_100])
    assert np.array_equal(again.acoustics.envelope.power, first.acoustics.envelope.power)


def test_channels_share_the_decoded_sound_but_not_their_envelopes():
    read(path := lossless())
    for channel in (1, 2):
        sound = open_audio(path, fail, fail, AudioSelection(channel=channel))
        expected = Audio(STEREO[:, channel - 1, None].copy(), sound.rate)
        assert np.array_equal(sound.read(-5, 99), expected.read(-5, 99))
        assert np.array_equal(Envelope.of(sound).high, Envelope.of(expected).high)


def test_warnings_are_given_again():
    (path := Path("a.mkv")).write_bytes(encoded("matroska", [STEREO, STEREO], "flac"))
    notices = []
    open_audio(path, notices.append)
    open_audio(path, notices.append, fail)
    assert notices == 2 * notices[:1] != []


def test_a_changed_file_replaces_its_entry_even_with_the_same_size_and_date(cache):
    read(path := lossless())
    before = path.stat()
    lossless(samples=-STEREO)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert np.array_equal(read(path), -STEREO)
    assert len(list(cache.iterdir())) == 1


def test_cancelling_leaves_nothing(cache):
    def cancel(_):
        if list(cache.glob("*.tmp")):
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        read(encode(Path("a.m4a"), STEREO, "alac"), cancel)
    assert not list(cache.iterdir())


@pytest.mark.parametrize("keep", [slice(0), slice(5000), slice(-2), slice(8, None)])
def test_a_damaged_entry_is_made_again(cache, keep):
    read(path := lossless())
    [entry] = cache.iterdir()
    entry.write_bytes(entry.read_bytes()[keep])
    assert np.array_equal(read(path), STEREO)


def test_the_least_recently_used_entries_and_abandoned_files_make_room(cache, monkeypatch):
    monkeypatch.setattr(decoded_cache, "MAX_BYTES", int(2.5 * STEREO.nbytes))
    first, second, third = map(lossless, ("a.mkv", "b.mkv", "c.mkv"))
    read(first), read(second)
    (cache / ".entona-0123456789ab.tmp").write_bytes(STEREO.tobytes())
    for entry in cache.iterdir():
        os.utime(entry, (1, 1))
    read(first, fail), read(third)
    assert len(list(cache.iterdir())) == 2
    read(first, fail), read(third, fail)


@pytest.mark.skipif(os.name == "nt", reason="Windows deletes an entry only once it is closed")
def test_a_sound_larger_than_the_cache_is_read_but_not_kept(cache, monkeypatch):
    monkeypatch.setattr(decoded_cache, "MAX_BYTES", 1000)
    assert np.array_equal(read(lossless()), STEREO)
    assert not list(cache.iterdir())


def test_a_full_disk_falls_back_on_the_temporary_folder_and_then_is_named(cache, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    path = lossless()
    assert np.array_equal(read(path), STEREO)
    assert not list(cache.iterdir())
    monkeypatch.setattr("tempfile.TemporaryFile", full)
    with pytest.raises(EntonaError, match=r"Cannot decode a\.mkv into .*no space left"):
        read(path)
