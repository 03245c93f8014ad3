"""Recordings in any format are read whole and on time, or refused with their cause."""

import os
import struct
from pathlib import Path

import av
import numpy as np
import pytest
import soundfile

from engine.formats.audio import (
    open_audio,
    sample_rate,
    seconds_in,
)
from engine.project.opening import open_document
from engine.speech.errors import EntonaError, ignore
from tests.media import (
    RATE,
    delay_of,
    encode,
    encoded,
    m4a,
    muxer_of,
    opened,
    saved,
    seconds,
    sweep,
)
from tests.support import FIXTURES, ROOT, fail, write

SWEEP = sweep()
STEREO = np.column_stack([SWEEP, SWEEP[::-1]])
LIST = b"LIST" + struct.pack("<I", 14) + b"INFOISFT\2\0\0\0a\0"
ID3V1 = b"TAG" + bytes(125)


@pytest.mark.parametrize(
    ("suffix", "codec", "video", "tolerance"),
    [
        (".m4a", "aac", False, 0.001),
        (".m4a", "alac", False, 0),
        (".mp4", "aac", True, 0.001),
        (".mov", "pcm_s24le", True, 0),
        (".mkv", "flac", True, 0),
        (".mkv", "pcm_u8", False, 0),
        (".webm", "libopus", False, 0.005),
        (".ogg", "flac", False, 0),
        (".mp3", "libmp3lame", False, 0.001),
        (".wma", "wmav2", False, 0.04),  # these two formats do not state the encoder's delay
        (".aac", "aac", False, 0.07),
    ],
)
def test_a_file_is_read_by_its_content_whole_and_on_time(suffix, codec, video, tolerance):
    data = encoded(muxer_of(suffix), [SWEEP], codec, video=video)
    for name in (f"a{suffix}", "bare", "wrong.wav", "wrong.raw"):
        sound = open_audio(path := saved(data, name), fail)
        assert seconds(sound) == pytest.approx(3, abs=2 * tolerance)
    assert delay_of(sound, 1, 2) == pytest.approx(0, abs=tolerance)
    assert sound.read(sound.rate, 2 * sound.rate).std() == pytest.approx(SWEEP.std(), rel=0.1)
    assert sample_rate(path) == sound.rate
    assert seconds_in(path) == pytest.approx(seconds(sound), abs=0.1)


def test_a_recording_that_is_named_as_a_script_opens_as_a_recording():
    path = saved(encoded("ipod", [SWEEP], "aac"), "memo.csv")
    assert open_document(path, ignore).sentences[0].source.speech.span.end == 3


@pytest.mark.parametrize(
    ("muxer", "codec"),
    [
        *[("mp3", "libmp3lame"), ("flac", "flac"), ("webm", "libopus"), ("wav", "pcm_s24le")],
        *[("wav", "adpcm_ms"), ("w64", "pcm_s16le"), ("aiff", "pcm_s16be"), ("au", "pcm_s16be")],
    ],
)
def test_a_file_that_was_written_to_a_pipe_is_read_whole(muxer, codec):
    sound, notices = opened(path := saved(encoded(muxer, [SWEEP], codec, piped=True)))
    assert 3 <= seconds(sound) < 3.15
    assert seconds_in(path) == pytest.approx(seconds(sound), abs=0.01)
    assert not any("cut short" in notice or "damaged" in notice for notice in notices)


def test_a_variable_bitrate_without_a_xing_header_is_read_whole():
    path = FIXTURES / "project-2-cut-by-header" / "piped.mp3"
    assert soundfile.info(path).duration < 2
    assert seconds(open_audio(path, fail)) == pytest.approx(4.15, abs=0.05)


@pytest.mark.parametrize(
    ("muxer", "codec", "second_rate", "between"),
    [
        ("mp3", "libmp3lame", RATE, b""),
        ("mp3", "libmp3lame", 44_100, ID3V1),
        ("mp3", "libmp3lame", RATE, np.random.default_rng(1).bytes(9000)),
        ("ogg", "libopus", 48_000, b""),
        ("flac", "flac", 22_050, b""),
        ("ipod", "aac", RATE, b""),
        ("wav", "pcm_s16le", 8000, b""),
    ],
    ids=["mp3", "mp3-rates", "mp3-junk", "opus", "flac", "m4a", "wav"],
)
def test_joined_files_are_read_whole_without_a_seam(muxer, codec, second_rate, between):
    second = np.column_stack([sweep(3, second_rate)[second_rate:]] * 2)
    data = (
        encoded(muxer, [SWEEP[:RATE]], codec)
        + between
        + encoded(muxer, [second], codec, second_rate)
    )
    sound, notices = opened(path := saved(data))
    assert (sound.rate, sound.channels) == (sample_rate(path), 1)
    assert seconds(sound) == pytest.approx(3, abs=0.002)
    assert delay_of(sound, 2, 3) == pytest.approx(0, abs=0.002)
    assert len(notices) == (muxer == "wav")


@pytest.mark.parametrize("suffix", [".ogg", ".flac"])
def test_a_file_that_is_joined_to_itself_is_read_twice(suffix):
    soundfile.write(path := Path(f"a{suffix}"), SWEEP, RATE)
    once = open_audio(path).samples
    assert np.array_equal(open_audio(saved(path.read_bytes() * 2), fail).samples, np.r_[once, once])


def test_a_flac_header_with_too_small_a_length_is_not_believed():
    data = bytearray(write(Path("a.flac"), SWEEP, RATE, "PCM_16").read_bytes())
    data[22:26] = RATE.to_bytes(4)
    assert np.array_equal(open_audio(saved(data)).samples, open_audio(Path("a.flac")).samples)


@pytest.mark.parametrize("trailer", [b"", LIST])
@pytest.mark.parametrize("stated", [0, 6000])
@pytest.mark.parametrize("subtype", ["PCM_U8", "PCM_16", "PCM_24", "FLOAT"])
@pytest.mark.parametrize("container", ["WAV", "RF64"])
def test_a_wav_with_more_than_its_header_says_is_whole_with_a_warning(
    container, subtype, stated, trailer
):
    soundfile.write(whole := Path("whole.wav"), STEREO, RATE, subtype, format=container)
    data = bytearray(whole.read_bytes())
    size = data.index(b"data") + 4 if container == "WAV" else data.index(b"ds64") + 16
    data[4:8] = data[size : size + 4] = struct.pack("<I", stated)
    sound, notices = opened(saved(data + trailer))
    assert np.array_equal(sound.samples, open_audio(whole, fail).samples)
    assert notices == ["recording holds more sound than its header says; all 3.00 s were read."]


def test_a_long_wav_with_a_size_of_0_is_read_in_place(monkeypatch):
    monkeypatch.setattr("engine.formats.audio.reading._MOST_IN_MEMORY", 0)
    data = write(Path("a.wav"), STEREO, RATE, "PCM_16").read_bytes()
    notices = []
    sound = open_audio(saved(data[:40] + bytes(4) + data[44:]), notices.append, fail)
    assert sound.read(40_000, sound.frames) == pytest.approx(STEREO[40_000:], abs=1e-4)
    assert "holds more sound" in notices[0]


def test_sound_past_the_limit_is_refused_before_it_is_decoded(monkeypatch):
    monkeypatch.setattr("engine.formats.audio.limits.MAX_HOURS", 1 / 3600)
    for data in (m4a(), encoded("mp3", [SWEEP], "libmp3lame")):
        with pytest.raises(EntonaError, match="over the limit"):
            open_audio(saved(data), fail, fail)


@pytest.mark.parametrize("frames", [1000, 1001], ids=["even", "odd"])
@pytest.mark.parametrize(
    "trailer",
    [
        *[LIST, LIST[:-3], LIST + LIST, b"id3 \3\0\0\0abc", b"priv\0\x20\0\0" + bytes(0x2000)],
        *[ID3V1, LIST + ID3V1, b"ID3\3\0\0\0\0\0\x20" + bytes(32), bytes(300)],
    ],
    ids=range(9),
)
def test_metadata_after_the_samples_is_neither_sound_nor_a_fault(trailer, frames):
    data = write(Path("a.wav"), SWEEP[:frames], RATE, "PCM_24").read_bytes()
    assert open_audio(saved(data + trailer), fail).frames == frames


@pytest.mark.parametrize(("muxer", "codec"), [("matroska", "flac"), ("webm", "libopus")])
def test_a_gap_in_the_timestamps_becomes_silence(muxer, codec):
    pieces = [(0, SWEEP[:RATE]), (2, SWEEP[2 * RATE :])]
    sound, notices = opened(saved(encoded(muxer, [pieces], codec)))
    assert delay_of(sound, 2.3, 3) == pytest.approx(0, abs=0.01)
    assert "has gaps; they were filled with 1.0" in notices[0]


def test_a_gap_of_hours_is_closed_and_reported():
    pieces = [(0, SWEEP), (9 * 3600, SWEEP)]
    sound, notices = opened(saved(encoded("matroska", [pieces], "pcm_s16le")))
    assert seconds(sound) == 6
    assert "too long to fill" in notices[0]


@pytest.mark.parametrize(("muxer", "codec"), [("mp4", "aac"), ("matroska", "flac")])
def test_sound_that_starts_after_the_picture_keeps_its_time(muxer, codec):
    sound = open_audio(saved(encoded(muxer, [[(0.5, SWEEP)]], codec, video=True)), fail)
    assert delay_of(sound, 1, 2) == pytest.approx(0.5, abs=0.002)


@pytest.mark.parametrize(("muxer", "codec"), [("ipod", "aac"), ("flac", "flac")])
def test_damage_in_the_middle_is_reported_and_the_rest_keeps_its_time(muxer, codec):
    data = bytearray(encoded(muxer, [SWEEP], codec))
    data[len(data) // 2 : len(data) // 2 + 600] = np.random.default_rng(1).bytes(600)
    sound, notices = opened(saved(data))
    assert delay_of(sound, 2.3, 3) == pytest.approx(0, abs=0.001)
    assert len(notices) == 1


def test_a_webm_that_is_cut_short_gives_its_start_and_a_warning():
    data = encoded("webm", [SWEEP], "libopus")
    sound, notices = opened(saved(data[: len(data) // 2]))
    assert 1 < seconds(sound) < 2
    assert "is cut short" in notices[0]


UNREADABLE = {
    "is empty": lambda: b"",
    "has no audio stream, only video": lambda: encoded("mp4", [], "aac", video=True),
    "is unfinished: it has no index": lambda: m4a()[:5000],
    r"is encrypted \(DRM\)": lambda: m4a().replace(b"mp4a", b"drms"),
    "a codec that Entona cannot decode": lambda: encoded("matroska", [SWEEP], "flac").replace(
        b"A_FLAC", b"A_NONE"
    ),
    "holds no sound": lambda: write(Path("a.wav"), SWEEP[:0], RATE, "PCM_16").read_bytes(),
    "it is a text file": lambda: "Això no és so.\n".encode("utf-16"),
    "it is a web page": lambda: b"\n<!DOCTYPE html><title>404</title>",
    "it is a PDF document": lambda: b"%PDF-1.7\n\0\1",
    "it is a zip archive": lambda: b"PK\3\4" + bytes(99),
    "zeros where its header should be": lambda: bytes(5000),
    "is damaged: it begins as Ogg does": lambda: b"OggS\0\2" + bytes(99),
    "in a format that Entona knows": lambda: np.random.default_rng(1).bytes(5000),
}


@pytest.mark.parametrize("cause", UNREADABLE)
def test_an_unreadable_file_gets_its_cause(cause):
    with pytest.raises(EntonaError, match=rf"^memo\.m4a .*{cause}"):
        open_audio(saved(UNREADABLE[cause](), "memo.m4a"))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_refused_without_waiting_for_it():
    os.mkfifo("a.wav")
    with pytest.raises(EntonaError, match="it is a pipe"):
        open_document(Path("a.wav"), fail)


@pytest.mark.parametrize(
    "text",
    [
        "ffconcat version 1.0\nfile other.aac\n",
        "#EXTM3U\n#EXT-X-TARGETDURATION:3\n#EXTINF:3,\nother.aac\n#EXT-X-ENDLIST\n",
    ],
    ids=["concat", "hls"],
)
def test_a_playlist_is_not_followed(text):
    encode(Path("other.aac"), SWEEP, "aac")
    with av.open(str(path := saved(text.encode(), "list.m3u8"))) as unguarded:
        assert unguarded.streams.audio
    with pytest.raises(EntonaError, match="it is a playlist"):
        open_audio(path)


def test_the_bundled_voice_is_read_as_libsndfile_reads_it():
    for path in sorted((ROOT / "resources" / "voices").rglob("*.opus"))[::100]:
        samples, rate = soundfile.read(path, dtype="float32", always_2d=True)
        sound = open_audio(path, fail)
        assert sound.rate == rate
        assert np.array_equal(sound.samples, samples)
