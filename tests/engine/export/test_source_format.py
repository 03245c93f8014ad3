"""An export keeps the depth, tags and time reference of its source."""

import struct

import av
import numpy as np
import pytest
import soundfile
from scipy.signal import correlate

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.clips.dividing import assembled, divided
from engine.edits.labels.opening import open_recording
from engine.edits.prosody import pacing
from engine.export.files import ExportSettings, export_all
from engine.export.mix import Mix, Part
from engine.formats.audio import open_audio, wav_writing, write_sound
from engine.formats.audio.metadata import Metadata
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from tests.support import TALK, fail, mixed, voiced

RATE = 16_000
TEN_O_CLOCK = 36_000
TAGS = {"title": "Señor 雨", "artist": "Zoë", "album": "Takes", "date": "2024", "track": "3"}


def opened(path):
    return Sentence(open_recording(path, fail))


def take(path, subtype):
    samples = np.column_stack([voiced(), voiced()[::-1]])
    samples[[100, 200]] = [[1, -1], [-1, 1]]
    soundfile.write(path, samples, RATE, subtype)
    return opened(path)


def thirds(sentence):
    return [assembled(clips, sentence) for clips in divided(EditedSentence(sentence), [0.7, 1.5])]


def export(path, *parts, notify=fail, **settings):
    mix = Mix.of_parts(each if isinstance(each, Part) else Part(each) for each in parts)
    export_all([(path, mix)], ExportSettings(**settings), notify)
    return path


def by_ffmpeg(path):
    """The tags, the chapters that it makes of markers, and the samples of the first channel."""
    with av.open(path) as file:
        stream = file.streams.audio[0]
        chapters = [(each["start"], each["metadata"]["title"]) for each in file.chapters()]
        samples = np.concatenate([frame.to_ndarray()[0] for frame in file.decode(stream)])
        return stream.metadata | file.metadata, chapters, samples


def bext_of(path):
    data = path.read_bytes()
    at = data.index(b"bext") + 8
    return data[at : at + int.from_bytes(data[at - 4 : at], "little")]


@pytest.fixture
def broadcast(tmp_path):
    """A take that began at ten o'clock. Its `bext` chunk follows the samples, as it may."""
    path = tmp_path / "take.wav"
    soundfile.write(path, voiced(), RATE, "PCM_24")
    fields = b"Scene 4", b"Recorder", b"ref", b"2024-05-06", b"10:00:00", TEN_O_CLOCK * RATE, 2
    body = (
        struct.pack("<256s32s32s10s8sQH64s5h180x", *fields, b"umid", *[-2300] * 5) + b"A=PCM,\r\n"
    )
    data = path.read_bytes()[8:] + b"bext" + struct.pack("<I", len(body)) + body
    path.write_bytes(b"RIFF" + struct.pack("<I", len(data)) + data)
    return opened(path)


@pytest.mark.parametrize("subtype", ["PCM_16", "PCM_24", "FLOAT"])
@pytest.mark.parametrize("divide", [lambda each: [each], thirds], ids=["whole", "divided"])
def test_an_unedited_recording_comes_out_sample_for_sample(tmp_path, subtype, divide):
    out = export(tmp_path / "out.wav", *divide(take(tmp_path / "a.wav", subtype)))
    assert (soundfile.info(out).subtype, soundfile.info(out).samplerate) == (subtype, RATE)
    assert np.array_equal(soundfile.read(out)[0], soundfile.read(tmp_path / "a.wav")[0])


@pytest.mark.parametrize(
    ("sources", "suffix", "subtype"),
    [
        (["PCM_16", "PCM_24", "PCM_U8"], ".wav", "PCM_24"),
        (["PCM_32"], ".wav", "PCM_32"),
        (["DOUBLE", "PCM_32"], ".wav", "FLOAT"),
        (["FLOAT"], ".flac", "PCM_24"),
        (["ULAW"], ".flac", "PCM_16"),
    ],
)
def test_the_highest_depth_that_the_format_has_is_kept(tmp_path, sources, suffix, subtype):
    takes = [take(tmp_path / f"{each}.wav", each) for each in sources]
    out = export(tmp_path / f"out{suffix}", *takes)
    assert soundfile.info(out).subtype == subtype
    expected = np.concatenate([soundfile.read(each.source.path)[0] for each in takes])
    assert np.abs(soundfile.read(out)[0] - expected).max() < 2e-7


def test_a_recording_that_has_gone_loses_no_bits(tmp_path):
    sentence = take(tmp_path / "a.wav", "PCM_24")
    sentence.source.path.unlink()
    assert soundfile.info(export(tmp_path / "out.wav", sentence)).subtype == "PCM_24"


def test_an_unedited_recording_keeps_its_whole_bext_chunk(tmp_path, broadcast):
    out = export(tmp_path / "out.wav", *thirds(broadcast))
    assert bext_of(out) == bext_of(broadcast.source.path)


def test_the_time_reference_is_that_of_the_first_sound(tmp_path, broadcast):
    def start(*parts, rate=RATE):
        tags = by_ffmpeg(export(tmp_path / "out.wav", *parts, rate=rate))[0]
        return int(tags["time_reference"]) / rate - TEN_O_CLOCK

    first, second, third = thirds(broadcast)
    assert start(third, first) == pytest.approx(1.5, abs=1e-6)
    assert start(Part(second, Span(0.1, 0.5)), rate=48_000) == pytest.approx(0.8, abs=1e-6)
    late = pacing.insert_pause(EditedSentence(third), 0, 0.25).sentence
    assert start(late) == pytest.approx(1.25, abs=1e-6)
    kept, own = bext_of(tmp_path / "out.wav"), bext_of(broadcast.source.path)
    assert (kept[:338], kept[346:412]) == (own[:338], own[346:412])
    assert kept[412:422] == 5 * b"\xff\x7f"  # the loudness is no longer known
    assert kept[602:] == b"A=PCM,\r\nA=PCM,F=16000,T=Entona\r\n"


def test_tags_pass_through_every_format(tmp_path):
    path = tmp_path / "first.flac"
    write_sound(path, Audio(voiced()[:, None], RATE), metadata=Metadata(TAGS))
    for suffix in (".wav", ".mp3", ".ogg", ".m4a", ".flac"):
        path = export(tmp_path / f"next{suffix}", opened(path))
        tags = {name.lower(): text for name, text in by_ffmpeg(path)[0].items()}
        assert {name: tags.get(name) for name in TAGS} == TAGS, suffix


def test_tags_in_the_western_code_page_are_read(tmp_path):
    path = tmp_path / "a.wav"
    write_sound(path, Audio(voiced()[:, None], RATE), metadata=Metadata({"title": "caf#"}))
    path.write_bytes(path.read_bytes().replace(b"caf#", b"caf\xe9"))
    assert by_ffmpeg(export(tmp_path / "b.flac", opened(path)))[0]["title"] == "café"


@pytest.mark.parametrize("limit", [wav_writing.RIFF_LIMIT, 1000], ids=["RIFF", "RF64"])
def test_markers_and_a_file_too_long_for_riff(tmp_path, talk, monkeypatch, limit):
    monkeypatch.setattr(wav_writing, "RIFF_LIMIT", limit)
    out = export(tmp_path / "out.wav", *talk.sentences, markers=True)
    assert soundfile.info(out).format == ("RF64" if limit == 1000 else "WAV")
    _, chapters, samples = by_ffmpeg(out)
    starts = [sentence.source.clips[0].start for sentence in talk.sentences]
    assert chapters == list(zip(starts, TALK, strict=True))
    assert np.array_equal(samples / 2**31, mixed(talk)[:, 0])
    assert np.array_equal(open_audio(out, fail).samples, mixed(talk))


@pytest.mark.parametrize("suffix", [".m4a", ".mp3", ".ogg"])
@pytest.mark.parametrize("bit_rate", [32, 48])
def test_lossy_files_have_their_bit_rate_and_no_delay(tmp_path, talk, suffix, bit_rate):
    out, own = export(tmp_path / f"a{suffix}", *talk.sentences, bit_rate=bit_rate), mixed(talk)
    with av.open(out) as file:
        size = sum(packet.size for packet in file.demux())
    sound = open_audio(out, fail)
    assert size / sound.duration / 125 == pytest.approx(bit_rate, rel=0.1)
    assert sound.frames == len(own)
    assert correlate(sound.samples[:, 0], own[:, 0]).argmax() == len(own) - 1


@pytest.mark.parametrize(("rate", "frames"), [(48_000, 9217), (16_000, 9793), (44_100, 9000)])
def test_an_mp3_has_its_length_when_its_padding_fills_two_packets(tmp_path, rate, frames):
    write_sound(tmp_path / "a.mp3", Audio(voiced()[:frames, None], rate))
    assert soundfile.info(tmp_path / "a.mp3").frames == frames
    assert len(by_ffmpeg(tmp_path / "a.mp3")[2]) == frames


@pytest.mark.parametrize(
    ("suffix", "settings", "complaint"),
    [
        (".mp3", {"bit_rate": 320}, "MP3 takes 8, 16"),
        (".m4a", {"bit_rate": 320}, "can have from"),
        (".ogg", {"bit_rate": 320}, "can have from"),
        (".ogg", {"bit_rate": 0}, "whole kbit/s"),
        (".flac", {"bit_rate": 128}, "only Ogg, MP3 and M4A"),
        (".m4a", {"depth": "24"}, "has a bit rate instead"),
        (".m4a", {"rate": 20_000}, "choose one of"),
        (".flac", {"markers": True}, "only WAV"),
    ],
)
def test_impossible_settings_are_refused(tmp_path, talk, suffix, settings, complaint):
    with pytest.raises(EntonaError, match=complaint):
        export(tmp_path / f"a{suffix}", talk.sentences[0], **settings)
    assert not list(tmp_path.iterdir())
