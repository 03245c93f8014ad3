"""Telling speakers apart. The voices are the bundled one, played at several speeds."""

from itertools import pairwise

import numpy as np
import pytest

from engine.alignment.speakers.by_channel import SpeakerChannels
from engine.alignment.speakers.by_voice import speakers_by_voice
from engine.formats.audio import open_audio
from engine.formats.labels.textgrid import read_textgrid
from engine.signal.resample import resample
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError
from engine.speech.tiers import Interval, IntervalTier, Span
from tests.conversations import (
    LEVEL,
    accuracy,
    conversation,
    frames_of,
    kept_shares,
    microphones,
    monologue,
    moved,
    with_noise,
)
from tests.support import RATE, ROOT, level, voiced

SPEEDS = (1.0, 1.12, 0.88, 1.27)


@pytest.fixture(scope="module")
def voices():
    paths = sorted((ROOT / "resources" / "voices" / "john" / "general").glob("*.opus"))

    def sentence(path, speed):
        audio, labels = Audio.of(open_audio(path)), read_textgrid(path.with_suffix(".TextGrid"))
        tiers = (moved(tier.spoken(), factor=1 / speed) for tier in (labels.words, labels.phones))
        return resample(audio.samples[:, 0], round(audio.rate * speed), RATE), *tiers

    return [
        monologue([sentence(path, speed) for path in paths[12 * index :][:12]])
        for index, speed in enumerate(SPEEDS)
    ]


@pytest.fixture(scope="module")
def talk(voices):
    return conversation(voices[:2], pauses=(0, 0.6))


def found_in(talk, count=2, sound=None, **options):
    return speakers_by_voice(sound or talk.sound, talk.words, talk.phones, count, **options)


@pytest.mark.parametrize(
    ("count", "turns"),
    [
        (2, {}),
        (3, {}),
        (4, {}),
        (2, {"pauses": (0, 0)}),
        (2, {"turn_words": (1, 6)}),
        (2, {"turn_words": [(2, 6), (15, 30)]}),
        (2, {"most_words": 50}),
    ],
    ids=str,
)
def test_words_get_their_speakers(voices, count, turns):
    talk = conversation(voices[:count], **turns)
    found = found_in(talk, count)
    assert accuracy(found, talk.speakers) > 0.93
    assert list(dict.fromkeys(found)) == list(range(count))


@pytest.mark.parametrize(("rate", "channels"), [(8000, 1), (11_025, 1), (44_100, 2)])
def test_voices_are_told_apart_in_noise_at_any_rate(talk, rate, channels):
    samples = resample(with_noise(talk.sound.samples, 15), RATE, rate).repeat(channels, 1)
    assert accuracy(found_in(talk, sound=Audio(samples, rate)), talk.speakers) > 0.93


def test_the_recording_level_does_not_matter(talk):
    assert found_in(talk, sound=Audio(talk.sound.samples / 1024, RATE)) == found_in(talk)


def test_music_between_turns_is_not_a_speaker(voices):
    talk = conversation(voices[:2], pauses=(2, 3))
    samples = talk.sound.samples
    music = np.resize(4 * voiced((220, 440), pause=0), len(samples))
    for word in talk.words:
        music[frames_of(word)] = 0
    sound = Audio(samples + music[:, None].astype(np.float32), RATE)
    assert accuracy(found_in(talk, sound=sound), talk.speakers) > 0.97


def test_sentence_starts_place_changes_that_have_no_pause(voices):
    talk = conversation(voices[:2], turn_words=(1, 6), pauses=(0, 0))
    starts = [i for i, (a, b) in enumerate(pairwise(talk.speakers), 1) if a != b]
    with_starts = accuracy(found_in(talk, sentence_starts=starts), talk.speakers)
    assert with_starts > max(accuracy(found_in(talk), talk.speakers), 0.93)


def test_a_word_without_phones_goes_with_its_neighbours(talk):
    index = next(i for i in range(len(talk.words)) if talk.speakers[i - 2 : i + 3] == [1] * 5)
    start, end, _ = talk.words[index]
    rest = [phone for phone in talk.phones if not start < phone.span.middle < end]
    phones = IntervalTier.of("phones", rest, Span(0, rest[-1].end))
    assert found_in(talk._replace(phones=phones))[index] == 1


@pytest.mark.parametrize("words", [0, 1, 2, 3, 7])
@pytest.mark.parametrize("count", [1, 2, 100])
def test_a_few_words_each_get_a_speaker(talk, words, count):
    found = found_in(talk._replace(words=talk.words[:words]), count)
    assert len(found) == words
    assert set(found) <= set(range(min(count, words)))


def test_silence_and_words_beyond_the_sound_have_one_speaker(talk):
    assert set(found_in(talk, sound=Audio(0 * talk.sound.samples, RATE))) == {0}
    assert found_in(talk._replace(words=[Interval(900, 901, "a"), Interval(901, 902, "b")])) == [
        0,
        0,
    ]


@pytest.mark.parametrize("count", [0, -1, 13])
def test_an_impossible_number_of_speakers_is_refused(talk, count):
    with pytest.raises(EntonaError, match=f"from 1 to 12, not {count}"):
        found_in(talk, count)


def test_progress_rises_to_the_end(talk):
    shares = []
    found_in(talk, progress=shares.append)
    assert shares == sorted(shares)
    assert len(shares) > 10
    assert shares[-1] == 1


@pytest.mark.parametrize(
    "room",
    [
        {"bleed": 200, "noise": 200},
        {"bleed": 20, "noise": 20},
        {"bleed": 6, "gains": (0, -20)},
        {"bleed": 10, "gains": (-15, 0), "delay": 0.02, "reverberation": 0.5},
        {"bleed": 15, "delay": 0.1},
    ],
    ids=str,
)
def test_each_channel_keeps_only_its_own_speaker(talk, room):
    sound = microphones(talk.tracks, **room)
    assert SpeakerChannels(sound).numbers == [0, 1]
    for channel in (0, 1):
        isolated = Audio.of(SpeakerChannels(sound).isolated(channel)).samples
        whole, silenced = kept_shares(talk, sound.samples[:, channel], isolated, channel)
        assert whole > 0.98
        assert silenced > 0.93


@pytest.mark.parametrize("bleed", [6, 20])
def test_overlapping_speech_is_kept_in_both_channels(talk, voices, bleed):
    both = np.column_stack([voice.samples[-4 * RATE :] for voice in voices[:2]])
    sound = microphones(np.vstack([both, talk.tracks]), bleed)
    for channel in (0, 1):
        gains = SpeakerChannels(sound).isolated(channel).read(0, len(both))[:, 0]
        gains /= sound.samples[: len(both), channel]
        assert level(gains * both[:, channel]) > level(both[:, channel]) - 0.1


def test_a_speaker_who_says_little_has_a_channel(voices):
    talk = conversation(voices[:2], turn_words=[(3, 4), (40, 50)], pauses=(0.1, 0.5))
    assert SpeakerChannels(microphones(talk.tracks, 10)).numbers == [0, 1]


def test_mixes_copies_and_dead_channels_are_left_out(voices):
    a, b, c = microphones(conversation(voices[:3]).tracks, 15).samples.T
    sound = Audio(np.column_stack([a + b + c, a, 0 * a, b, b, c]), RATE)
    assert SpeakerChannels(sound).numbers == [1, 3, 5]


def test_channels_without_speakers_of_their_own_are_not_found(talk):
    mixed = talk.sound.samples
    knock = with_noise(0 * mixed, 30)
    knock[RATE : RATE + 800] += with_noise(np.zeros((800, 1), np.float32), -10)
    one_source = np.c_[mixed, 0 * mixed]
    sounds = {
        "mono": mixed,
        "dual mono": np.c_[mixed, mixed],
        "opposite polarity": np.c_[mixed, -0.3 * mixed],
        "a dead channel": one_source,
        "hiss and a knock": np.c_[mixed, knock],
        "hum": np.c_[mixed, LEVEL * np.sin(np.arange(len(mixed)) * 2 * np.pi * 50 / RATE)],
        "spaced microphones": microphones(one_source, 3, 0.02, reverberation=0.6).samples,
        "faint bleed": microphones(one_source, 30).samples,
        "silence": 0 * one_source,
        "a few frames": one_source[:5],
    }
    found = {
        name: SpeakerChannels(Audio(s.astype("f"), RATE)).numbers for name, s in sounds.items()
    }
    assert not {name: channels for name, channels in found.items() if channels}


def test_a_studio_take_in_stereo_has_no_speaker_channels(shared):
    assert (
        SpeakerChannels(open_audio(shared / "recordings" / "studio-48k-stereo.wav")).numbers == []
    )


def test_an_isolated_channel_fades_smoothly_and_reads_alike_in_any_blocks(talk):
    sound = Audio(resample(microphones(talk.tracks, 12).samples, RATE, 44_100), 44_100)
    isolated = SpeakerChannels(sound).isolated(1)
    whole = Audio.of(isolated).samples
    assert whole.shape == (sound.frames, 1)
    edges = [-100, 7, 50_001, sound.frames + 100]
    parts = np.vstack([isolated.read(start, stop) for start, stop in pairwise(edges)])
    assert np.array_equal(parts, np.pad(whole, ((100, 100), (0, 0))))
    gains = whole[:, 0] / sound.samples[:, 1]
    assert (gains.min(), gains.max()) == pytest.approx((0, 1))
    assert np.abs(np.diff(gains)).max() < 1 / (0.02 * sound.rate)


def test_a_channel_with_no_speaker_of_its_own_is_returned_whole(talk):
    sound = Audio(talk.sound.samples.repeat(2, 1), RATE)
    assert np.array_equal(Audio.of(SpeakerChannels(sound).isolated(1)).samples, talk.sound.samples)
    with pytest.raises(EntonaError, match="no channel 3, only 2"):
        SpeakerChannels(sound).isolated(2)
