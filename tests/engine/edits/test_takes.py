"""Finding other takes of some words, swapping one in, and the speaker's own voice."""

import shutil
from dataclasses import replace

import numpy as np
import pytest

from engine.analysis.trace import Track
from engine.document.audio_source import stand_in
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, Sentence
from engine.edits.clips import cutting
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.shaping import shift
from engine.edits.words import own_voice as building
from engine.edits.words.finding_takes import find_takes
from engine.edits.words.matching import missing_sounds
from engine.edits.words.old_words import selected_words
from engine.edits.words.own_voice import own_voice
from engine.edits.words.replacing import replace_words, restore_words
from engine.edits.words.speakers import Speaker
from engine.edits.words.swapping import swap_take
from engine.formats.audio.embedded import embedded, extracted, storable
from engine.project.project_file import load_project, save_project
from engine.signal.resample import resample
from engine.speech.errors import EntonaError
from engine.speech.mismatches import Mismatch, MismatchKind, with_mismatches
from engine.speech.missing_sound import AudioProblem, MissingSound
from engine.speech.tiers import Interval, IntervalTier, Span
from tests.support import TALK, cents, fail, heard_pitch, level, samples_of, voiced, word, write


def between(edited, first, last):
    return Span(word(edited, first).start, word(edited, last).end)


def labelled(path, hertz=120, **speakers):
    """A long vowel, labelled with each speaker's words at four a second. “_” is a pause."""
    recording = open_recording(write(path, voiced(hertz, seconds=8)), fail)
    tiers = [
        IntervalTier.of(
            f"{name} - words",
            [Interval(0.5 + i / 4, 0.75 + i / 4, w) for i, w in enumerate(text.split())],
            recording.speech.span,
        )
        for name, text in speakers.items()
    ]
    return recording.corrected(tiers=tiers)


@pytest.fixture
def first(talk):
    return EditedSentence(talk.sentences[0])


@pytest.fixture(scope="module")
def retake(talk, tmp_path_factory):
    """The first sentence again: 2 semitones higher, 9 dB quieter, and in stereo at 44.1 kHz."""
    edited = EditedSentence(talk.sentences[0])
    edited = shift(shift(edited, edited.span, Track.PITCH, 2), edited.span, Track.ENERGY, -9)
    samples = resample(samples_of(edited), edited.rate, 44_100).repeat(2, 1)
    path = write(tmp_path_factory.mktemp("retake") / "retake.wav", samples, 44_100)
    recording = open_recording(path, fail)
    return recording.corrected(tiers=edited.labels.within(recording.speech.span).tiers)


def test_takes_ignore_case_and_punctuation_and_show_small_differences(tmp_path):
    said = "we go to town _ so We went to town, _ we _ WE GO TO TOWN! now _ go to town"
    recording = labelled(tmp_path / "a.wav", Ann=said)
    edited = EditedSentence(Sentence(recording))
    takes = find_takes(edited, Span(0.5, 1.5), [recording])
    assert [(take.text, take.differences) for take in takes] == [
        ("WE GO TO TOWN!", ()),
        ("We went to town,", (("go", "went"),)),
        ("go to town", (("we", ""),)),
    ]
    assert (takes[0].before, takes[0].after) == ("to town, we", "now go to")
    assert [take.text for take in find_takes(edited, Span(0.5, 1.25), [])] == ["WE GO TO"]


def test_the_same_speaker_comes_first_and_overlapped_words_are_left_out(tmp_path):
    own = labelled(tmp_path / "a.wav", Ann="yes _ _ yes _ yes", Bo="_ yes _ hm")
    high = labelled(tmp_path / "b.wav", 200, **{"Speaker 1": "yes"})
    low = labelled(tmp_path / "c.wav", 125, **{"Speaker 2": "yes"})
    takes = find_takes(EditedSentence(Sentence(own)), Span(0.5, 0.75), [high, low, replace(low)])
    assert [(take.speaker.name, take.is_same_speaker) for take in takes] == [
        ("Ann", True),
        ("Speaker 2", True),
        ("Bo", False),
        ("Speaker 1", False),
    ]


@pytest.mark.parametrize("words", [("yellow", "yellow"), ("rolled", "Bobby"), ("Mary", "home")])
def test_a_swapped_take_is_matched_and_can_be_restored(first, retake, words):
    span = between(first, *words)
    [take] = find_takes(first, span, [retake])
    times, old = np.linspace(*span, 60), samples_of(first)
    for matched, semitones, decibels in ((False, 2, -9), (True, 0, 0)):
        swapped, place = swap_take(first, span, take, matched=matched)
        assert (swapped.sentence.text, swapped.sound.channels) == (TALK[0], 1)
        assert place == pytest.approx(span, abs=0.02)
        change = np.nanmedian(cents(heard_pitch(swapped, times), heard_pitch(first, times)))
        assert change == pytest.approx(100 * semitones, abs=35)
        gain = level(samples_of(swapped), first.rate, place) - level(old, first.rate, span)
        assert gain == pytest.approx(decibels, abs=1)
        assert bool(swapped.sentence.edits) == matched
        assert np.array_equal(samples_of(restore_words(swapped, place)), old)


def test_replacing_and_swapping_keep_the_cuts_among_the_words(first, retake, voice):
    shorter = cutting.cut(first, word(first, "yellow"))
    shorter = cutting.cut(shorter, word(shorter, "Mary"))
    span = between(shorter, "rolled", "and")
    [take] = find_takes(shorter, span, [retake])
    assert take.differences == (("", "yellow"),)
    for new in (
        swap_take(shorter, span, take).edited,
        replace_words(shorter, span, "a", voice, fail),
    ):
        back = restore_words(new, new.span)
        assert back.sentence.text == shorter.sentence.text
        assert np.array_equal(samples_of(back), samples_of(shorter))


def test_words_of_two_sentences_are_refused_but_a_neighbours_pause_is_not(talk, first):
    second = EditedSentence(talk.sentences[1])
    pause, opening = Span(word(first, "home").end, first.span.end), Span(0, word(second, "was").end)
    assert selected_words(talk, [(0, pause), (1, opening)]) == (1, opening)
    with pytest.raises(EntonaError, match="one sentence"):
        selected_words(talk, [(0, first.span), (1, opening)])


def test_the_own_voice_is_reused_and_names_the_sounds_that_it_lacks(talk, voice):
    [recording] = talk.recordings
    own = own_voice(Speaker(recording, ""), [], voice.language)
    assert own is own_voice(Speaker(recording, ""), talk.recordings, voice.language)
    assert not missing_sounds("red", own)
    assert missing_sounds("red shoe", own).endswith("/ʃ, u/ (shoe).")


def test_the_own_voice_leaves_out_doubts_and_other_speakers(talk, first, voice):
    [recording] = talk.recordings
    labels = recording.speech.labels
    doubt = Mismatch(word(first, "yellow"), MismatchKind.DIFFERENT, "“yellow”")
    words, phones, *doubts = with_mismatches(labels, [doubt]).tiers
    over = IntervalTier.of("Bo - words", [Interval(*word(first, "home"), "hm")], labels.span)
    named = [replace(tier, name=f"Ann - {tier.name}") for tier in (words, phones)]
    shared = recording.corrected(tiers=[*named, over, *doubts])
    assert not missing_sounds("yet hat", own_voice(Speaker(recording, ""), [], voice.language))
    own = own_voice(Speaker(shared, "Ann"), [], voice.language)
    assert missing_sounds("yet hat", own).endswith("/j/ (yet), /h/ (hat).")
    with pytest.raises(EntonaError, match="too few labelled phones"):
        own_voice(Speaker(shared, "Bo"), [], voice.language)


def test_the_own_voice_of_a_long_recording_takes_a_part_of_it(talk, voice, monkeypatch):
    monkeypatch.setattr(building, "_MOST_SPEECH", 3)
    own = own_voice(Speaker(replace(talk.recordings[0]), ""), [], voice.language)
    assert 2 < 60 * own.minutes < 6


def test_new_words_move_with_the_project_and_need_no_voice_or_take(
    talk_file, retake, voice, tmp_path
):
    here = shutil.copytree(talk_file.parent, tmp_path / "here")
    recording = open_recording(here / talk_file.name, fail)
    edited, own = (
        EditedSentence(Sentence(recording)),
        own_voice(Speaker(recording, ""), [], voice.language),
    )
    edited = replace_words(edited, word(edited, "yellow"), "red", own, fail)
    span = word(edited, "Bobby")
    edited = swap_take(edited, span, *find_takes(edited, span, [retake])).edited
    save_project(Document((edited.sentence,)), here / "p.entona")
    assert "retake" not in (here / "p.entona").read_text("utf-8")
    again = EditedSentence(*load_project(here.rename(tmp_path / "there") / "p.entona").sentences)
    assert again.sentence.text == edited.sentence.text
    assert np.array_equal(samples_of(again), samples_of(edited))
    assert not restore_words(again, again.span).sentence.edits


def test_a_missing_recording_offers_no_takes_and_takes_none(first, retake):
    sound = MissingSound(*retake.format, retake.speech.sound.frames, AudioProblem.MISSING)
    gone = replace(retake, speech=replace(retake.speech, acoustics=stand_in(sound)))
    assert not find_takes(first, word(first, "yellow"), [gone])
    with pytest.raises(EntonaError, match="is missing"):
        find_takes(EditedSentence(Sentence(gone)), word(first, "yellow"), [])


@pytest.mark.parametrize(("channels", "gain"), [(1, 0), (2, 0.1), (10, 3)])
def test_embedded_sound_comes_back_unchanged(channels, gain):
    samples = np.random.default_rng(0).normal(0, gain, (500, channels)).astype(np.float32)
    assert storable(samples) == pytest.approx(samples, abs=1e-5)
    assert np.array_equal(extracted(*embedded(storable(samples)), channels), storable(samples))
