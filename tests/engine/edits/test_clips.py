"""Dividing, cutting, restoring, pasting and moving the sound of a recording."""

from dataclasses import replace

import numpy as np
import pytest

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.document.model import Document, Sentence
from engine.document.selection import Place, Selection, duration_of
from engine.document.whole_script import WholeScript
from engine.edits.clips import clipboard, cutting
from engine.edits.clips.recordings import with_recordings
from engine.edits.clips.sentences import sentences_of
from engine.edits.prosody import pacing, shaping
from engine.export.mix import Mix
from engine.export.mix_timing import MixTiming
from engine.script import arranging
from engine.signal.resample import resample
from engine.speech.audio import Audio
from engine.speech.tiers import Interval, IntervalTier, Span
from tests.support import (
    TALK,
    cents,
    fail,
    heard_pitch,
    level,
    mixed,
    recorded_take,
    samples_of,
    texts_of,
    voiced,
    word,
)


def part(document, index, first, last=None):
    edited = EditedSentence(document.sentences[index])
    return index, Span(word(edited, first).start, word(edited, last or first).end)


def struck(sentence):
    return [each.text for each in sentence.source.words if each.removed_in is not None]


def click_level(samples, rate):
    """The level of the worst millisecond above 6 kHz, where the test's vowel has only noise."""
    spectrum = np.fft.rfft(samples[:, 0] * np.hanning(len(samples)) ** 0.1)
    high = np.fft.irfft(spectrum * (np.fft.rfftfreq(len(samples), 1 / rate) > 6000), len(samples))
    return 20 * np.log10(np.abs(high[800:-800]).max())


@pytest.fixture
def first(talk):
    return EditedSentence(talk.sentences[0])


def test_a_recording_divides_into_sentences_that_play_as_the_file(talk):
    assert texts_of(talk) == list(TALK)
    assert np.array_equal(mixed(talk), Audio.of(talk.recordings[0].speech.sound).samples)


def test_turns_and_pauses_divide_labels_with_no_punctuation(tmp_path):
    source = recorded_take(tmp_path / "a.wav", voiced(seconds=6)).sentence.source

    def tier(name, *rows):
        return IntervalTier.of(name, [Interval(*row) for row in rows], source.speech.span)

    ann = tier("Ann - words", (0.4, 1, "so"), (1, 2, "then"), (4, 4.5, "well"), (5.5, 6, "now"))
    bob = tier("Bob - words", (0.8, 1.2, "hm"), (2.1, 3, "yes"))
    parts = sentences_of(Sentence(replace(source.corrected(tiers=[ann, bob]), text="")))
    assert [each.text for each in parts] == ["so hm then", "yes", "well", "now"]


def test_unlabelled_sound_that_runs_into_a_sentence_stays_with_it(tmp_path):
    source = recorded_take(tmp_path / "a.wav", np.tile(voiced(seconds=1), 2)).sentence.source
    rows = Interval(0.4, 1.4, "one"), Interval(2.6, 3.2, "two")  # the sound resumes at 2.2 s
    words = IntervalTier.of("words", rows, source.speech.span)
    first, _ = sentences_of(Sentence(source.corrected(tiers=[words])))
    assert 2 < duration_of(first) < 2.2


def test_joining_the_sentences_gives_the_recording_back(talk):
    whole = talk.sentences[0]
    for sentence in talk.sentences[1:]:
        whole = arranging.joined(whole, sentence)
    assert whole.source is talk.recordings[0]


def test_a_pause_and_a_reset_stay_within_their_sentence(first):
    paused = pacing.set_closing_pause(first, 0.5)
    assert pacing.closing_pause(paused).length == pytest.approx(0.5, abs=1e-3)
    assert word(paused, "home") == pytest.approx(word(first, "home"), abs=1e-4)
    assert pacing.reset_timing(paused, paused.span).span == first.span


def test_a_cut_word_is_struck_out_and_is_no_change_of_speed(first):
    shorter = cutting.cut(first, word(first, "yellow"))
    assert shorter.sentence.text == TALK[0].replace("yellow ", "")
    assert struck(shorter.sentence) == ["yellow"]
    assert first.span.end - shorter.span.end == pytest.approx(
        word(first, "yellow").length, abs=0.03
    )
    before, after = measure(shorter, shorter.span)
    assert before.seconds == after.seconds


def test_each_cut_is_restored_alone_with_its_edits(first):
    raised = shaping.shift(first, first.span, Track.PITCH, 3)
    slow = pacing.set_rate(raised, word(raised, "yellow"), 0.5)
    shorter = cutting.cut(slow, word(slow, "yellow"))
    shorter = cutting.cut(shorter, word(shorter, "barrel"))
    earlier, later = cutting.removed_spans(shorter)
    one = cutting.restore_clips(shorter, [earlier])
    assert struck(one.sentence) == ["barrel,"]
    both = cutting.restore_clips(shorter, [earlier, later])
    assert both.sound.frames == slow.sound.frames
    assert word(both, "yellow") == pytest.approx(word(slow, "yellow"), abs=1e-3)
    now, then = (e.trace(Track.PITCH, word(e, "yellow")).values for e in (both, slow))
    assert now == pytest.approx(then, abs=0.01)
    plain = cutting.cut(first, word(first, "yellow"))
    assert np.array_equal(samples_of(cutting.restore(plain, plain.span)), samples_of(first))


def test_subtitles_keep_the_capital_and_the_stop_of_words_that_are_cut(talk):
    edited = EditedSentence(talk.sentences[2])
    for text in ("Did", "leave"):
        edited = cutting.cut(edited, word(edited, text))
    assert [cue.label for cue in MixTiming.of(Mix.of([edited.sentence])).cues()] == [
        "Anyone see them?"
    ]


def test_a_word_whose_middle_is_cut_out_stays(first):
    middle = word(first, "yellow").middle
    shorter = cutting.cut(first, Span(middle - 0.02, middle + 0.02))
    assert (shorter.sentence.text, struck(shorter.sentence)) == (TALK[0], [])


@pytest.mark.parametrize("start", [0.8013, 1.0047, 1.2071])
def test_a_cut_in_a_vowel_is_in_phase_and_does_not_click(vowel, start):
    shorter = cutting.cut(vowel, Span(start, start + 0.3037))
    samples = samples_of(shorter)
    assert cents(heard_pitch(shorter, start + np.linspace(-0.02, 0.02, 9)), 120).max() < 15
    assert click_level(samples, vowel.rate) < click_level(samples_of(vowel), vowel.rate) + 3


def test_sentences_that_were_moved_in_mid_vowel_do_not_click(vowel):
    one, rest = arranging.split(vowel, 1.0031, fail)
    two, three = arranging.split(EditedSentence(rest), 0.5017, fail)
    usual = click_level(samples_of(vowel), vowel.rate)
    louder = shaping.shift(EditedSentence(three), Span(0, duration_of(three)), Track.ENERGY, -12)
    assert np.array_equal(mixed(Document((one, two, three))), samples_of(vowel))
    assert click_level(mixed(Document((one, louder.sentence))), vowel.rate) < usual + 20
    butted = np.concatenate([samples_of(EditedSentence(one)), samples_of(louder)])
    assert (
        click_level(mixed(Document((one, louder.sentence))), vowel.rate)
        < click_level(butted, vowel.rate) - 6
    )


def test_silencing_leaves_room_tone_of_the_same_length(first):
    span = word(first, "yellow")
    quiet = cutting.silence(first, span)
    assert quiet.span == first.span
    inside = span.start + 0.03, span.end - 0.03
    assert level(samples_of(quiet), first.rate, inside) == pytest.approx(-66, abs=4)
    assert struck(quiet.sentence) == ["yellow"]
    assert np.array_equal(samples_of(cutting.restore(quiet, span)), samples_of(first))


def test_a_deleted_sentence_stays_but_is_not_heard(talk):
    shorter = clipboard.deleted(talk, Selection.of_sentences(talk, 1, 1).parts(talk))
    assert texts_of(shorter) == [TALK[0], *TALK[2:]]
    assert " ".join(struck(shorter.sentences[1])) == TALK[1]
    back = cutting.restore_clips(EditedSentence(shorter.sentences[1]), [0]).sentence
    assert np.array_equal(mixed(shorter.spliced(1, 2, back)), mixed(talk))


def test_moved_words_take_their_labels_and_edits_along(talk, first):
    raised = shaping.shift(first, word(first, "yellow"), Track.PITCH, 4)
    talk = talk.spliced(0, 1, raised.sentence)
    place = Place(1, part(talk, 1, "gate")[1].start)
    document, selection = clipboard.moved(talk, [part(talk, 0, "yellow")], place)
    assert texts_of(document)[:2] == [
        "Mary rolled the barrel, and Bobby took it home.",
        "Dr. Brown was waiting at the yellow gate.",
    ]
    assert struck(document.sentences[0]) == []
    there = EditedSentence(document.sentences[1])
    assert selection.sentence == 1
    assert selection.span == pytest.approx(word(there, "yellow"), abs=0.02)
    now, then = (e.trace(Track.PITCH, word(e, "yellow")).values for e in (there, first))
    assert np.median(now) - np.median(then) == pytest.approx(4, abs=0.2)


def test_a_sentence_is_moved_and_copied(talk):
    last = Selection.of_sentences(talk, 3, 3).parts(talk)
    assert texts_of(clipboard.moved(talk, last, Place(0, 0))[0]) == [TALK[3], *TALK[:3]]
    assert len(clipboard.moved(talk, last, Place(0, 0))[0].sentences) == 4
    document, _ = clipboard.pasted(talk, Place(1, 0), clipboard.copied(talk, last))
    assert texts_of(document) == [TALK[0], TALK[3], *TALK[1:]]


def test_sound_is_pasted_from_a_recording_of_another_rate(talk, tmp_path):
    stereo = resample(voiced(200, 1).astype(np.float32)[:, None], 16_000, 44_100) * [1, 0.5]
    other = Document((recorded_take(tmp_path / "b.wav", stereo, 44_100).sentence,))
    place = Place(0, part(talk, 0, "yellow")[1].start)
    document, (_, span) = clipboard.pasted(
        talk, place, clipboard.copied(other, [(0, Span(0.6, 1))])
    )
    edited = EditedSentence(document.sentences[0])
    assert (edited.rate, edited.sound.channels, edited.sentence.text) == (44_100, 2, TALK[0])
    assert cents(heard_pitch(edited, span.middle), 200) < 10
    assert cents(2 ** (edited.trace(Track.PITCH, span).values / 12) * 100, 200)[3:-3].max() < 20


def test_a_corrected_label_reaches_every_sentence_and_keeps_their_edits(talk, first):
    talk = talk.spliced(0, 1, pacing.set_rate(first, word(first, "Bobby"), 0.7).sentence)
    (recording,) = talk.recordings
    words = recording.speech.labels.words
    labels = tuple("Robbie" if label == "Bobby" else label for label in words.labels)
    new = recording.corrected(tiers=[replace(words, labels=labels), *recording.tiers[1:]])
    document = with_recordings(talk, {recording: new})
    assert document.recordings == (new,)
    assert texts_of(document) == [TALK[0].replace("Bobby", "Robbie"), *TALK[1:]]
    assert np.array_equal(mixed(document), mixed(talk))


def test_an_edit_of_the_whole_script_reaches_only_its_sentences(talk):
    script = WholeScript(talk)
    whole = EditedSentence(script.sentence)
    assert np.array_equal(samples_of(whole), mixed(talk))
    span = Span(word(whole, "gate").start, word(whole, "anyone").end)
    document = script.with_edits_of(shaping.shift(whole, span, Track.PITCH, 3))
    assert [a is b for a, b in zip(document.sentences, talk.sentences, strict=True)] == [
        True,
        False,
        False,
        True,
    ]
    for index, text, rise in ((1, "gate", 3), (2, "anyone", 3), (2, "leave", 0), (1, "Brown", 0)):
        edited = EditedSentence(document.sentences[index])
        before, after = edited.traces(Track.PITCH, word(edited, text))
        assert np.median(after.values - before.values) == pytest.approx(rise, abs=0.01)
