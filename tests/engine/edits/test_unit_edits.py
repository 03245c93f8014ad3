import shutil
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.measures import measure
from engine.document.model import Document, Sentence
from engine.document.sources import synthesize
from engine.edits.prosody import pacing, shaping
from engine.edits.units import units
from engine.edits.units.candidates import RankedCandidates, prepare
from engine.edits.units.joins import heard_joins
from engine.edits.units.refit import refit
from engine.formats.cache import cache_of
from engine.project.project_file import load_project, save_project
from engine.speech.curve import hertz
from engine.speech.errors import EntonaError, ignore
from engine.synthesis.unit_selection.join_options import JoinOptions
from engine.synthesis.unit_selection.voice.bans import save_bans, voice_bans
from engine.synthesis.unit_selection.voice.sources import excerpt, pieces
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.voice.voice import Unit
from tests.support import FIXTURES, cents, heard_pitch, level, samples_of, typed_take, word


def units_of(take):
    return take.sentence.source.units


def place_of(take, text):
    return units.units_in(take, word(take, text))


def everywhere(take):
    return range(len(units_of(take)))


def changed(before, after):
    pairs = enumerate(zip(units_of(before), units_of(after), strict=True))
    return {position for position, (old, new) in pairs if old[:3] != new[:3]}


def other_units(take, place):
    return RankedCandidates.of(take.sentence.source, place).candidates[1].alternative.units


@pytest.fixture
def small_voice(tmp_path):
    return load_voice(shutil.copytree(FIXTURES / "voice-1", tmp_path / "small"))


def test_a_pin_changes_only_its_place_and_neighbours_and_keeps_edits(sentence):
    take = shaping.shift(sentence, word(sentence, "Bobby"), Track.PITCH, 2)
    place = place_of(take, "yellow")
    chosen = other_units(take, place)
    pinned = units.pin(take, place, chosen)
    assert [unit[:3] for unit in units_of(pinned) if unit.pinned] == [unit[:3] for unit in chosen]
    assert changed(take, pinned) <= set(range(place.start - 4, place.stop + 4))
    before, after = measure(pinned, word(pinned, "Bobby"))
    assert cents(after.pitch, before.pitch) == pytest.approx(200, abs=15)


def test_pinning_and_unpinning_what_is_heard_changes_no_sample(sentence):
    place = place_of(sentence, "barrel")
    pinned = units.pin(sentence, place, units_of(sentence)[place.start : place.stop])
    assert np.array_equal(samples_of(pinned), samples_of(sentence))
    assert units_of(units.unpin(pinned, place)) == units_of(sentence)


@settings(max_examples=8)
@given(st.data())
def test_any_candidate_can_be_pinned_beside_an_earlier_pin(sentence, data):
    count = len(units_of(sentence))
    start = data.draw(st.integers(0, count - 1))
    place = range(start, min(start + data.draw(st.integers(1, 7)), count))
    beside = range(start - 1, start) if start else range(place.stop, place.stop + 1)
    take = units.pin(sentence, beside, [units_of(sentence)[beside.start]])
    listing = RankedCandidates.of(take.sentence.source, place)
    costs = [each.alternative.cost for each in listing.candidates[1:]]
    assert costs == sorted(costs)
    chosen = data.draw(st.sampled_from(listing.candidates)).alternative.units
    pinned = units.pin(take, place, chosen)
    assert units_of(pinned)[beside.start] == units_of(take)[beside.start]
    assert units.units_in(pinned, units.span_of(pinned, place)) == place


def test_a_ban_replaces_a_pin_is_saved_and_can_be_lifted(sentence, tmp_path):
    place = place_of(sentence, "took")
    unwanted = other_units(sentence, place)
    take = units.ban(units.pin(sentence, place, unwanted), unwanted)
    assert not {unit[:3] for unit in unwanted} & {unit[:3] for unit in units_of(take)}
    assert not any(unit.pinned for unit in units_of(take))
    save_project(Document((take.sentence,)), tmp_path / "banned.entona")
    source = load_project(tmp_path / "banned.entona").sentences[0].source
    listed = {
        u for each in RankedCandidates.of(source, place).candidates for u in each.alternative.units
    }
    assert source.bans == set(unwanted)
    assert not listed & source.bans
    assert not units.lift_bans(take, unwanted).sentence.source.bans


def test_a_released_file_of_bans_opens_and_is_obeyed(small_voice):
    text = small_voice.recordings[0].text
    before = synthesize(text, small_voice, ignore)
    shutil.copy(FIXTURES / "bans-1.json", small_voice.folder / "bans.json")
    bans = voice_bans(small_voice)
    assert bans == set(small_voice.units_at([4, 5]))
    assert units.banned_in_use(before).sum() == 2
    assert not bans & set(synthesize(text, small_voice, ignore).units)


def test_bans_outlive_their_recording_and_a_damaged_file_is_named(small_voice):
    save_bans(small_voice, [Unit("gone", 1, 2, pinned=True)])
    assert voice_bans(small_voice) == {Unit("gone", 1, 2)}
    assert synthesize("Hello.", small_voice, ignore).units
    (small_voice.folder / "bans.json").write_text('{"format": "entona-bans", "version": 1}')
    with pytest.raises(EntonaError, match=r"bans\.json is damaged"):
        synthesize("Hello.", small_voice, ignore)


def test_takes_differ_keep_pins_and_stay_in_their_place(sentence):
    place = place_of(sentence, "barrel")
    kept = range(place.start, place.start + 1)
    take, heard = units.pin(sentence, kept, [units_of(sentence)[kept.start]]), set()
    for _ in range(3):
        heard |= set(units_of(take)[place.start : place.stop])
        old, take = take, units.another_take(take, place, heard)
        assert changed(old, take) == set(place[1:])
        assert not heard & set(units_of(take)[place.start + 1 : place.stop])
    with pytest.raises(EntonaError, match="pinned"):
        units.another_take(take, kept)


def test_takes_end_rather_than_use_a_banned_unit(small_voice):
    take = EditedSentence(Sentence(synthesize(small_voice.recordings[0].text, small_voice, ignore)))
    place, source = range(4, 6), take.sentence.source
    kinds = units.choice_of(source).targets.kinds[place]
    others = {u for kind in kinds for u in small_voice.units_at(small_voice.rows_of(kind))}
    take = EditedSentence(
        Sentence(replace(source, bans=frozenset(others - set(source.units[4:6]))))
    )
    with pytest.raises(units.NoMoreTakesError):
        units.another_take(take, place)


def test_joins_are_ranked_and_lie_between_pieces(sentence):
    joins, found = heard_joins(sentence), units_of(sentence)
    assert [join.cost for join in joins] == sorted((join.cost for join in joins), reverse=True)
    assert all(len(pieces([found[i] for i in join.place])) == 2 for join in joins)
    assert 0 < np.median([join.share for join in joins]) < 1
    shorter = pacing.cut(sentence, units.span_of(sentence, joins[0].place))
    assert joins[0] not in heard_joins(shorter)


def test_an_excerpt_marks_the_stretch_in_its_words(small_voice):
    take = EditedSentence(Sentence(synthesize(small_voice.recordings[0].text, small_voice, ignore)))
    first, second, third = (each.label for each in take.labels.words.spoken()[:3])
    place = place_of(take, second)
    whole = excerpt(small_voice, pieces(units_of(take)[place.start : place.stop])[0], context=1)
    assert whole[:3] == (first, second, third)
    assert whole[3:] == pytest.approx((0, len(second)), abs=0.01)
    assert excerpt(small_voice, units_of(take)[place.start]).end < len(second) / 2 + 0.01
    (small_voice.folder / "2.TextGrid").write_text("not labels")
    assert excerpt(small_voice, Unit("2", 0, 99)).words == "2"


def test_a_candidates_plot_is_the_pitch_that_is_heard(small_voice):
    take = EditedSentence(Sentence(synthesize(small_voice.recordings[0].text, small_voice, ignore)))
    span = word(take, "yellow")
    plotted = (
        RankedCandidates.of(take.sentence.source, place_of(take, "yellow")).candidates[0].pitch
    )
    times = span.start + span.length * (np.arange(len(plotted)) + 0.5) / len(plotted)
    assert np.nanmedian(cents(hertz(plotted), heard_pitch(take, times))) < 40


def test_the_recordings_of_listed_candidates_are_decoded(small_voice):
    listing = RankedCandidates.of(synthesize("The key.", small_voice, ignore), range(4, 5))
    prepare(listing, ignore)
    names = {piece.recording for each in listing.candidates for piece in each.pieces}
    assert len(list(cache_of(small_voice.folder).glob("??/*"))) == len(names)


def pitch_change(take):
    original, edited = take.traces(Track.PITCH, take.span)
    return np.abs(edited.values - original.values).mean()


def test_refitting_keeps_the_melody_with_less_correction(sentence):
    take = shaping.shift(sentence, sentence.span, Track.PITCH, 3)
    fitted = refit(take, everywhere(take))
    assert pitch_change(fitted) < 0.8 * pitch_change(take)
    vowels = [i for i, label in enumerate(take.segments.labels) if "ˈ" in label]
    before, after = (
        heard_pitch(each, [each.segments[i].span.middle for i in vowels]) for each in (take, fitted)
    )
    assert np.nanmedian(cents(after, before)) < 50


def test_refitting_keeps_lengths_cuts_pauses_and_levels_with_less_stretching(sentence):
    take = pacing.set_rate(sentence, sentence.span, 0.7)
    take = pacing.insert_pause(take, word(take, "yellow").start, 0.3)
    take = pacing.cut(take, word(take, "it"))
    take = shaping.shift(take, word(take, "Bobby"), Track.ENERGY, 6)
    fitted = refit(take, everywhere(take))
    assert fitted.segments.labels == take.segments.labels
    assert np.diff(fitted.segments.edges) == pytest.approx(np.diff(take.segments.edges), abs=0.02)
    assert fitted.speech.span.end > take.speech.span.end
    before, after = (level(samples_of(t), t.rate, word(t, "Bobby")) for t in (take, fitted))
    assert after == pytest.approx(before, abs=0.5)
    assert not fitted.sentence.edits.pitch


def test_refitting_leaves_pins_drawn_points_and_far_units(sentence):
    span, place = word(sentence, "yellow"), place_of(sentence, "yellow")
    take = shaping.shift(shaping.flatten(sentence, span, Track.PITCH), span, Track.PITCH, 4)
    take = units.pin(take, place[:2], units_of(take)[place.start : place.start + 2])
    fitted = refit(take, everywhere(take))
    assert changed(take, fitted)
    assert changed(take, fitted) <= set(range(place.start - 6, place.stop + 6)) - set(place[:2])
    assert np.array_equal(fitted.sentence.edits.pitch.terms, take.sentence.edits.pitch.terms)
    with pytest.raises(EntonaError, match="no edited prosody"):
        refit(take, place_of(take, "home"))


def test_the_finish_changes_the_sound_but_no_unit():
    take = typed_take("Will Bobby juggle oranges?")
    for join_options in (JoinOptions(smooth=False), JoinOptions(predicted=1)):
        other = units.set_join_options(take, join_options)
        assert units_of(other) == units_of(take)
        assert not np.array_equal(samples_of(other), samples_of(take))
