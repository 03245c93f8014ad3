import numpy as np
import pytest

from engine.analysis.trace import PROSODY, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.levels import Level, item_at
from engine.document.measures import measure
from engine.document.model import Document
from engine.edits.labels.realign import retranscribe
from engine.edits.prosody import pacing, points, shaping
from engine.edits.prosody.melody import melody_of
from engine.edits.reanchor import follow_times
from engine.edits.tidying.pauses import shorten_pauses
from engine.edits.words import wording
from engine.formats.labels.textgrid import write_textgrid
from engine.speech.curve import Curve, hertz, semitones
from engine.speech.errors import EntonaError
from engine.speech.phones import spell
from engine.speech.tiers import IntervalTier, Labels, Span
from engine.text.language import load_language
from tests.support import cents, fail, heard_pitch, level, recorded_take, samples_of, voiced, word

PITCH, ENERGY = Track.PITCH, Track.ENERGY


def labels(tier):
    return [interval.label for interval in tier.spoken()]


def change(take, span, track=PITCH):
    original, edited = take.traces(track, span)
    return edited.values - original.values


def inner(span, margin=0.03):
    return Span(span.start + margin, span.end - margin)


@pytest.fixture(params=["sentence", "recording"])
def take(request):
    return request.getfixturevalue(request.param)


def test_levels(take):
    time = word(take, "yellow").end - 0.01
    items = [item_at(take, level, time) for level in list(Level)[1:]]
    assert [len(take.segments.indices_in(item)) for item in items[:3]] == [1, 2, 4]
    assert items[3] == (word(take, "Mary").start, word(take, "barrel").end)
    assert items[4] == take.span


def test_gain_is_exact(take):
    span = word(take, "yellow")
    before, after = (samples_of(t) for t in (take, shaping.shift(take, span, ENERGY, -6)))
    gain = level(after, take.rate, inner(span)) - level(before, take.rate, inner(span))
    assert gain == pytest.approx(-6, abs=0.01)


def test_neighbouring_shifts_leave_no_dip(take):
    first, second = word(take, "Mary"), word(take, "rolled")
    shifted = shaping.shift(shaping.shift(take, first, PITCH, 2), second, PITCH, 2)
    assert change(shifted, inner(Span(first.start, second.end))) == pytest.approx(2, abs=1e-4)


def test_flatten_is_heard_and_erase_undoes_it(take):
    flat = shaping.flatten(take, take.span, PITCH)
    heard = heard_pitch(flat, np.arange(*inner(word(take, "yellow")), 0.01))
    assert np.nanmedian(cents(heard, measure(flat, flat.span)[1].pitch)) < 10
    assert np.array_equal(samples_of(shaping.erase(flat, flat.span, PITCH)), samples_of(take))


@pytest.mark.parametrize("track", PROSODY)
def test_range_smooth_and_stylise(take, track):
    def shape(edited):
        return edited.trace(track, take.span).shape

    assert shape(shaping.scale_range(take, take.span, track, 1.5)).std() == pytest.approx(
        1.5 * shape(take).std()
    )
    smooth = shaping.smooth(take, take.span, track)
    assert np.abs(np.diff(shape(smooth))).sum() < 0.85 * np.abs(np.diff(shape(take))).sum()
    coarse, fine = (shaping.stylise(take, take.span, track, tolerance) for tolerance in (4, 1))
    assert len(coarse.contour(track)) < len(fine.contour(track)) < len(shape(take)) / 3
    trace = take.trace(track, take.span)
    followed = (
        melody_of(take, take.span) if track is Track.PITCH else Curve(trace.times, trace.shape)
    )
    assert len(followed) > len(trace.times) / 2
    errors = np.interp(followed.times, trace.times, shape(fine)) - followed.values
    assert np.abs(errors).max() <= 1.001


def test_microprosody_is_kept_or_dropped(take):
    def detail(edited):
        trace = edited.trace(PITCH, take.span)
        return trace.values - trace.shape

    dropped = shaping.set_microprosody(take, take.span, keep=False)
    assert detail(dropped) == pytest.approx(0, abs=1e-9)
    assert detail(shaping.flatten(take, take.span, PITCH, detail=True)) == pytest.approx(
        detail(take)
    )
    assert not shaping.set_microprosody(dropped, take.span, keep=True).sentence.edits


def test_a_line_is_straight_in_the_result_whatever_the_stretch(vowel):
    slow = pacing.set_rate(vowel, Span(1, 1.3), 0.3)
    line = Curve(np.array([0.6, 2.8]), semitones([100, 200]))
    times = np.linspace(0.7, 2.7, 11)
    assert (
        cents(heard_pitch(shaping.draw(slow, PITCH, line), times), hertz(line.at(times))).max() < 10
    )


def test_a_point_pulls_its_surroundings_only(vowel):
    held, index = points.add_point(vowel, PITCH, 1.4)
    moved = points.move_point(held, PITCH, index, 0, 3)
    assert change(moved, moved.span).max() == pytest.approx(3, abs=0.1)
    assert not change(moved, Span(0, 1.2)).any()
    assert not points.remove_point(moved, PITCH, index).sentence.edits


@pytest.mark.parametrize("track", PROSODY)
def test_a_typed_mean_is_reached(take, track):
    span, value = item_at(take, Level.PHONE, word(take, "rolled").middle), [8, -30][track is ENERGY]
    measures = measure(shaping.set_mean(take, span, track, value), span)[1]
    assert (measures.energy if track is ENERGY else semitones(measures.pitch)) == pytest.approx(
        value, abs=0.05
    )


def test_fit_is_exact_and_vowels_and_pauses_take_most(take):
    fitted = pacing.fit(take, take.span, 6.0)
    assert len(samples_of(fitted)) == 6 * take.rate
    assert fitted.segments.labels == take.segments.labels
    factors = dict(
        zip(
            take.segments.labels,
            np.diff(fitted.segments.edges) / np.diff(take.segments.edges),
            strict=True,
        )
    )
    assert factors[""] > factors["ˈoʊ"] > factors["m"] > factors["b"] > 1


def test_edits_follow_their_word_through_a_stretch(take):
    raised = shaping.shift(take, word(take, "barrel"), PITCH, 4)
    slower = pacing.set_rate(raised, word(take, "Mary"), 0.4)
    assert change(slower, inner(word(slower, "barrel"))) == pytest.approx(4)
    assert not change(slower, inner(word(slower, "yellow"))).any()


def without_pauses(edited, span):
    document, _ = shorten_pauses(Document((edited.sentence,)), 0, [(0, span)])
    return EditedSentence(document.sentences[0])


def test_pauses_are_inserted_resized_and_removed(take):
    time = word(take, "rolled").end
    paused = pacing.insert_pause(take, time, 0.3)
    pause = item_at(paused, Level.WORD, time + 0.1)
    assert (pause.length, word(paused, "the").start) == pytest.approx((0.3, time + 0.3), abs=1e-4)
    longer = pacing.fit(paused, pause, 0.9)
    assert item_at(longer, Level.PHONE, time + 0.1).length == pytest.approx(0.9, abs=1e-4)
    assert np.array_equal(samples_of(without_pauses(paused, pause)), samples_of(take))
    shorter = without_pauses(longer, Span(time, time + 0.9))
    assert shorter.segments.labels == take.segments.labels


def test_a_cut_word_loses_its_labels_and_can_be_restored(take):
    shorter = pacing.cut(take, word(take, "yellow"))
    assert labels(shorter.labels.words) == [w for w in labels(take.labels.words) if w != "yellow"]
    assert np.array_equal(samples_of(pacing.reset_timing(shorter, shorter.span)), samples_of(take))


def test_speech_under_a_blank_label_is_no_pause(tmp_path):
    blank = IntervalTier.of("words", [], Span(0, 2.8))
    write_textgrid(tmp_path / "v.TextGrid", Labels(Span(0, 2.8), (blank,)))
    take = recorded_take(tmp_path / "v.wav", voiced())
    slow = pacing.set_rate(take, take.span, 0.5)
    assert cents(heard_pitch(slow, np.linspace(1, 4.6, 10)), 120).max() < 5
    assert without_pauses(take, Span(0.6, 2.2)).sentence is take.sentence


def test_impossible_lengths_are_refused(take):
    with pytest.raises(EntonaError, match="leave nothing"):
        pacing.cut(take, take.span)
    with pytest.raises(EntonaError, match="50 times"):
        pacing.fit(take, word(take, "the"), 1000)
    with pytest.raises(EntonaError, match="no voice"):
        shaping.flatten(take, Span(0, 0.03), PITCH)


def test_new_text_keeps_the_edits_and_units_of_unchanged_words(sentence):
    edited = shaping.shift(sentence, word(sentence, "barrel"), PITCH, 4)
    edited = shaping.shift(edited, word(edited, "rolled"), ENERGY, -5)
    edited = pacing.insert_pause(edited, word(edited, "Bobby").end, 0.25)
    edited = pacing.set_rate(edited, word(edited, "home"), 0.5, even=True)
    (new,) = wording.retype(
        edited, "Then Mary rolled the heavy old barrel, and Bobby took it home.", fail
    )
    assert change(new, inner(word(new, "barrel"))) == pytest.approx(4)
    assert change(new, inner(word(new, "rolled")), ENERGY) == pytest.approx(-5)
    assert not change(new, inner(word(new, "heavy"))).any()
    assert word(new, "took").start - word(new, "Bobby").end == pytest.approx(0.25, abs=1e-3)
    assert np.array_equal(samples_of(new)[-30_000:], samples_of(edited)[-30_000:])


def test_deleting_a_word_leaves_its_neighbours_edits(sentence):
    both = Span(word(sentence, "yellow").start, word(sentence, "barrel").end)
    edited = shaping.shift(sentence, both, PITCH, 4)
    first, second = wording.retype(edited, "Mary rolled the barrel. Bobby took it home.", fail)
    assert change(first, inner(word(first, "barrel"))) == pytest.approx(4)
    assert not change(first, inner(word(first, "rolled"))).any()
    assert not change(second, second.span).any()


def test_a_word_that_replaces_a_cut_one_is_heard(sentence):
    cut = pacing.cut(sentence, word(sentence, "yellow"))
    (new,) = wording.retype(cut, sentence.sentence.title.replace("yellow", "green"), fail)
    assert word(new, "green").length > 0.15


def test_retyped_phones_are_said_and_outlast_new_text(sentence, voice):
    changed = wording.respell(sentence, 0, voice.language.phones.parse("m ˈɑ ɹ i ə"), fail)
    assert labels(changed.segments)[:5] == ["m", "ˈɑ", "ɹ", "i", "ə"]
    (new,) = wording.retype(changed, "Ask Mary.", fail)
    assert spell(new.sentence.source.utterance.words[1].phones) == "m ˈɑ ɹ i ə"


def test_a_transcript_labels_a_recording_and_moves_no_edit(sentence, tmp_path):
    bare = recorded_take(tmp_path / "bare.wav", samples_of(sentence), sentence.rate)
    assert labels(bare.segments) == ["speech", "speech"]
    edited = shaping.shift(bare, Span(0.5, 0.9), PITCH, 3)
    aligned = retranscribe(
        edited.sentence.source, sentence.sentence.title, load_language("en"), fail
    )
    labelled = follow_times(edited, aligned)
    assert np.array_equal(samples_of(labelled), samples_of(edited))
    for text in ("rolled", "barrel", "Bobby"):
        assert word(labelled, text).start == pytest.approx(word(sentence, text).start, abs=0.04)


def test_a_transcript_that_cannot_fit_is_refused(tmp_path):
    short = recorded_take(tmp_path / "short.wav", voiced(seconds=0.2, pause=0.1))
    with pytest.raises(EntonaError, match="does not match"):
        retranscribe(
            short.sentence.source,
            "These are far too many words for so short a sound.",
            load_language("en"),
            fail,
        )
