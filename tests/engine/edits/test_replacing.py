import json
import shutil
from dataclasses import replace

import numpy as np
import pytest
import soundfile
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.analysis.acoustics import Acoustics
from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.clips import clips_of
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips.recording_times import heard_span
from engine.edits.clips.recordings import with_recordings
from engine.edits.labels import tiers
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.pacing import cut, insert_pause, set_rate
from engine.edits.prosody.shaping import shift
from engine.edits.prosody.transplant import Reference
from engine.edits.words.replacing import replace_words, restore_words
from engine.edits.words.stored_voices import voice_for
from engine.export.mix import Mix
from engine.export.mix_timing import MixTiming
from engine.project.project_file import load_project, save_project
from engine.signal.inlay import inlay
from engine.signal.resample import resample
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Interval, IntervalTier, Labels, PointTier, Span
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import (
    FIXTURES,
    RATE,
    cents,
    fail,
    heard_pitch,
    level,
    praat_tiers,
    samples_of,
    voiced,
    word,
    write,
)

TEXT = "Mary rolled the yellow barrel, and Bobby took it home."


def said(take, old, new):
    return replace_words(take, word(take, old), new, load_voice(), fail)


def remade(take, samples, rate):
    """The same words and labels, with other sound."""
    acoustics = Acoustics(Audio(np.asarray(samples, np.float32), rate))
    labels = take.labels.within(Span(0, acoustics.duration))
    return EditedSentence(Sentence(replace(take.sentence.source, speech=Speech(acoustics, labels))))


def replacements_of(take):
    return [clip.replacement for clip in clips_of(take.sentence.source) if clip.replacement]


def assert_the_rest_is_exact(take):
    old, new = Audio.of(take.sentence.source.recordings[0].speech.sound).samples, samples_of(take)
    done = shift = 0
    for each in replacements_of(take):
        gone = each.recipe.frames
        assert np.array_equal(new[done + shift : gone.start + shift], old[done : gone.start])
        done, shift = gone.stop, shift + each.growth
    assert np.array_equal(new[done + shift :], old[done:])


@pytest.fixture(scope="module")
def original(recording):
    return EditedSentence(Sentence(replace(recording.sentence.source, text=TEXT)))


@pytest.fixture(scope="module")
def wooden(original):
    return said(original, "yellow", "old wooden")


def test_nothing_changes_outside_the_word(original, wooden):
    old, new = samples_of(original), samples_of(wooden)
    start, end = (round(time * original.rate) for time in word(original, "yellow"))
    assert np.array_equal(new[:start], old[:start])
    assert np.array_equal(new[end - len(old) :], old[end:])
    assert len(new) > len(old)
    assert wooden.sentence.source.recordings == (original.sentence.source,)


def test_labels_transcript_and_subtitles_follow(original, wooden):
    assert wooden.sentence.text == TEXT.replace("yellow", "old wooden")
    assert (
        " ".join(cue.label for cue in MixTiming.of(Mix.of([wooden.sentence])).cues())
        == wooden.sentence.text
    )
    assert wooden.segments.labels[wooden.segments.index_at(word(wooden, "wooden").start)] == "w"
    growth = wooden.span.end - original.span.end
    assert word(wooden, "Bobby") == pytest.approx(np.add(word(original, "Bobby"), growth))
    assert said(original, "barrel", "$20").sentence.text.startswith(
        "Mary rolled the yellow twenty dollars, and"
    )
    assert said(original, "home", "away!").sentence.text.endswith("took it away!")


def test_other_tiers_move_with_their_sound(original):
    source, bobby = original.sentence.source, word(original, "Bobby")
    people = IntervalTier.of("people", [Interval(*bobby, "boy")], original.span)
    tones = PointTier("tones", np.array([0.2, bobby.middle]), ("H*", "L*"))
    take = EditedSentence(Sentence(source.corrected(tiers=[*source.tiers, people, tones])))
    take = said(take, "yellow", "enormous")
    assert take.labels.tiers[2][1].span == pytest.approx(word(take, "Bobby"))
    assert take.labels.tiers[3].times == pytest.approx([0.2, word(take, "Bobby").middle])


@pytest.mark.parametrize(("hertz", "gain"), [((95, 110), 0.1), ((240, 200), 1.0)])
@pytest.mark.parametrize("text", ["long", "alone in my own mill and"])
def test_pitch_and_level_meet_both_neighbours(tmp_path, hertz, gain, text):
    source = open_recording(write(tmp_path / "v.wav", gain * voiced(hertz, 1.2)), fail)
    spoken = map(Interval, (0.4, 0.9, 1.2), (0.9, 1.2, 1.6), ("no", "low", "mow"))
    words = IntervalTier.of("words", spoken, source.speech.span)
    take = said(EditedSentence(Sentence(source.corrected(tiers=[words]))), "low", text)
    samples = samples_of(take)
    for join in heard_span(take, *take.sentence.source.recordings, Span(0.9, 1.2)):
        assert cents(*heard_pitch(take, [join - 0.015, join + 0.015])) < 100
        before, after = (level(samples, span=(t, t + 0.02)) for t in (join - 0.02, join))
        assert after == pytest.approx(before, abs=6)


@pytest.mark.parametrize("polarity", [1, -1])
def test_joins_are_in_phase(polarity):
    old = voiced(125, noise=0).astype(np.float32)[:, None]
    new, gone = Audio(polarity * old, RATE), range(12_000, 15_000)
    samples = inlay(Audio(old, RATE), gone, new, range(20_031, 24_077), np.zeros_like(old))
    whole = np.r_[old[: gone.start], samples, old[gone.stop :]][11_000:17_000, 0]
    assert np.abs(whole[128:] - whole[:-128]).max() < 0.01  # every cycle is like the last


def test_rate_channels_and_room_tone_are_the_recordings(original):
    speech = resample(samples_of(original), original.rate, 44_100)
    noise = np.random.default_rng(0).normal(0, 0.02, (len(speech), 2))
    take = said(remade(original, speech * [1, 0] + noise, 44_100), "yellow", "stopped")
    assert_the_rest_is_exact(take)
    start, end = (round(time * 44_100) for time in word(take, "stopped"))
    left, right = samples_of(take)[start:end].T
    assert level(right) == pytest.approx(level(noise), abs=2)
    assert level(left) > level(right) + 6


def test_a_loud_recording_does_not_come_to_clip(original):
    loud = remade(original, np.clip(20 * samples_of(original), -0.99, 0.99), original.rate)
    assert np.abs(samples_of(said(loud, "yellow", "large"))).max() < 1


def test_digital_silence_and_words_at_the_very_ends(original):
    words = IntervalTier("words", np.array([0, 0.3, 0.6]), ("one", "two"))
    speech = Speech(
        Acoustics(Audio(np.zeros((9600, 1), np.float32), RATE)), Labels(Span(0, 0.6), (words,))
    )
    take = EditedSentence(Sentence(replace(original.sentence.source, text="", speech=speech)))
    take = said(said(take, "one", "seven"), "two", "eight")
    assert take.labels.words.labels == ("seven", "eight")
    assert take.labels.words.edges[[0, -1]].tolist() == list(take.span)
    assert np.abs(samples_of(take)).max() < 1e-3


@settings(max_examples=12)
@given(
    st.lists(
        st.tuples(st.floats(0, 1), st.floats(0, 0.2), st.sampled_from(["", "a", "new, big"])),
        max_size=4,
    )
)
def test_any_replacements_leave_the_rest_and_can_be_restored(original, steps):
    take = original
    for start, length, text in steps:
        span = Span(start * take.span.end, min(start + length, 1) * take.span.end)
        try:
            take = (
                replace_words(take, span, text, load_voice(), fail)
                if text
                else restore_words(take, span)
            )
        except EntonaError as error:
            assert "elect" in str(error)  # noqa: PT017
    assert_the_rest_is_exact(take)
    for tier in take.labels.tiers:
        assert np.diff(tier.edges).min() > 1e-4
        assert tier.edges[[0, -1]].tolist() == list(take.span)
    assert len(take.sentence.text.split()) == len(take.labels.words.spoken())
    if replacements_of(take):
        assert restore_words(take, take.span).sentence.source is original.sentence.source


def test_changing_it_again_takes_the_whole_replacement(original, wooden):
    again = said(wooden, "old", "green")
    assert np.array_equal(samples_of(again), samples_of(said(original, "yellow", "green")))


def test_prosody_edits_survive_and_the_new_word_takes_them(original):
    edited = shift(original, word(original, "Bobby"), Track.PITCH, 4)
    edited = set_rate(edited, word(edited, "home"), 0.5)
    edited = insert_pause(cut(edited, word(edited, "Mary")), 0.05, 0.2)
    take = said(edited, "yellow", "enormous")
    for name in ("Bobby", "home"):
        assert word(take, name).length == pytest.approx(word(edited, name).length, abs=1e-3)
        now, then = (t.trace(Track.PITCH, word(t, name)).shape.mean() for t in (take, edited))
        assert now == pytest.approx(then, abs=0.01)
    back = restore_words(take, word(take, "enormous"))
    assert samples_of(back) == pytest.approx(samples_of(edited), abs=1e-3)
    span = word(take, "enormous")
    raised, times = shift(take, span, Track.PITCH, 3), np.linspace(*span, 20)
    change = cents(heard_pitch(raised, times), heard_pitch(take, times))
    assert np.nanmedian(change) == pytest.approx(300, abs=30)


def test_correcting_labels_keeps_the_new_sound(original, wooden):
    edge = word(original, "yellow").end
    moved, _ = tiers.move(original.sentence.source, 0, edge, edge + 0.01)
    document = with_recordings(Document((wooden.sentence,)), {original.sentence.source: moved})
    take = EditedSentence(*document.sentences)
    assert np.array_equal(samples_of(take), samples_of(wooden))
    assert take.labels.words.labels == wooden.labels.words.labels
    (again,) = replacements_of(said(take, "old", "red"))
    assert again.recipe.span.end == pytest.approx(edge + 0.01)


def test_corrected_marks_and_a_reference_move_with_their_sound(original):
    source, bobby = original.sentence.source, word(original, "Bobby")
    marks = np.arange(0.1, original.span.end, 0.01)
    corrected = source.corrected(acoustics=source.speech.acoustics.with_marks(original.span, marks))
    take = said(EditedSentence(Sentence(corrected)), "yellow", "enormous")
    assert take.trace(Track.PITCH, word(take, "Bobby")).values == pytest.approx(0, abs=1e-3)
    theirs = Reference.between(take.speech, source.speech).trace(
        take, Track.PITCH, word(take, "Bobby")
    )
    assert theirs.values == pytest.approx(original.trace(Track.PITCH, bobby).values)


class Repeated:
    """A long sound that counts the frames that are read."""

    channels = 1

    def __init__(self, samples, rate, times):
        self.samples, self.rate, self.frames = samples, rate, times * len(samples)
        self.frames_read = 0

    def read(self, start, stop):
        self.frames_read += stop - start
        return self.samples[np.arange(start, stop) % len(self.samples)]


def test_a_long_recording_is_neither_read_nor_analysed_again(original):
    sound = Repeated(samples_of(original), original.rate, 100)
    acoustics = Acoustics(sound)
    labels = original.labels.within(Span(0, acoustics.duration))
    long = EditedSentence(
        Sentence(replace(original.sentence.source, speech=Speech(acoustics, labels)))
    )
    marks = acoustics.marks(Span(200, 210))
    sound.frames_read = 0
    take = said(long, "yellow", "enormous")
    growth = take.span.end - long.span.end
    found = take.speech.acoustics.marks(Span(200 + growth, 210 + growth), wait=False)
    assert found == pytest.approx(marks + growth)
    assert sound.frames_read < 20 * sound.rate


def test_a_project_plays_what_was_heard(wooden, entona, tmp_path):
    take = said(shift(wooden, word(wooden, "wooden"), Track.PITCH, 2), "home", "away")
    save_project(Document((take.sentence,)), tmp_path / "p.entona")
    assert entona("render", "p.entona", "-o", "out.wav", "--depth=float", "--also=TextGrid")[0] == 0
    assert np.array_equal(soundfile.read("out.wav", dtype="float32")[0], samples_of(take)[:, 0])
    assert [row[2] for row in praat_tiers("out.TextGrid")[0][1]] == list(take.labels.words.labels)


def test_a_stored_replacement_opens():
    take = EditedSentence(load_project(FIXTURES / "project-2-replaced.entona").sentences[0])
    (replacement,) = replacements_of(take)
    assert replacement.recipe.text in take.labels.words.labels
    assert_the_rest_is_exact(take)


@pytest.mark.parametrize(
    "damage",
    [
        {"frames": [5, 10**9]},
        {"span": [2, 1]},
        {"words": [3, 99]},
        {"phones": {"name": "phones", "times": [], "labels": []}},
        {"sound": "AAAA"},
        {"sound": "é"},
    ],
)
def test_a_damaged_replacement_is_refused(wooden, tmp_path, damage):
    save_project(Document((wooden.sentence,)), path := tmp_path / "p.entona")
    data = json.loads(path.read_text("utf-8"))
    data["sentences"][0]["clips"][1]["replacement"] |= damage
    path.write_text(json.dumps(data))
    with pytest.raises(EntonaError, match="is damaged"):
        load_project(path)


@pytest.mark.parametrize("damage", [{"words": [3, 99]}, {"room": [0, 10**10]}, {"phrase": {}}])
def test_a_damaged_replacement_of_version_2_is_refused(tmp_path, damage):
    data = json.loads((FIXTURES / "project-2-replaced.entona").read_text("utf-8"))
    data["sentences"][0]["replacements"][0] |= damage
    shutil.copytree(FIXTURES / "voice-1", tmp_path / "voice-1")
    shutil.copy(FIXTURES / "recording.flac", tmp_path)
    (path := tmp_path / "p.entona").write_text(json.dumps(data))
    with pytest.raises(EntonaError, match="is damaged"):
        load_project(path)


def test_what_cannot_be_replaced_is_refused(original, sentence, vowel, voice):
    yellow = word(original, "yellow")
    for take, span, text, cure in (
        (sentence, yellow, "red", "works on recordings"),
        (vowel, yellow, "red", "give it a transcript"),
        (original, Span(0, 0.01), "red", "Select the words"),
        (original, yellow, " ", "type some words"),
        (original, yellow, "?!", "type some words"),
        (original, yellow, "red " * 100, "up to 200"),
    ):
        with pytest.raises(EntonaError, match=cure):
            replace_words(take, span, text, voice, ignore)


def test_the_voice_that_holds_a_recording_is_found(original, voice, tmp_path):
    inside = voice.folder / voice.recordings[0].file
    for file in (inside, inside.with_suffix(".TextGrid")):
        shutil.copy(file, tmp_path)
    for path in (inside, tmp_path / inside.name):
        take = EditedSentence(Sentence(open_recording(path, fail)))
        assert voice_for(take, take.span).folder == voice.folder
    assert voice_for(original, original.span) is None
