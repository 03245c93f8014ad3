"""Morphing towards another reading."""

import numpy as np
import parselmouth
import pytest
from scipy.signal import lfilter

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document
from engine.edits.clips import cutting
from engine.edits.prosody import shaping
from engine.edits.prosody.morph import Shares, morph
from engine.edits.prosody.target_table import all_targets
from engine.edits.prosody.transplant import Reference
from engine.edits.timbre.formants import scale_formants
from engine.edits.words.replacing import replace_words
from engine.edits.words.wording import retype
from engine.project.project_file import load_project, save_project
from engine.script.to_ssml import write_ssml
from engine.speech.errors import EntonaError, ignore
from engine.speech.tiers import Span
from engine.speech.timemap import TimeMap
from engine.synthesis.unit_selection.voice.store import load_voice
from tests.support import cents, heard_pitch, level, recorded_take, samples_of, word

OPEN, FRONT = (700, 1200, 2500, 3500, 4500), (400, 1900, 2600, 3500, 4500)


def vowel_take(path, formants, period, seconds, rate):
    samples = np.zeros(round(seconds * rate))
    samples[:: round(period * rate)] = 1
    samples = lfilter([1], [1, -np.exp(-2 * np.pi * 100 / rate)], samples - samples.mean())
    for formant in (*formants, *range(5500, rate // 2, 1000)):
        radius = np.exp(-np.pi * (60 + formant / 30) / rate)
        poles = [1, -2 * radius * np.cos(2 * np.pi * formant / rate), radius**2]
        samples = lfilter([1], poles, samples)
    return recorded_take(path, 0.3 * samples / np.abs(samples).max(), rate)


@pytest.fixture(scope="module")
def readings(tmp_path_factory):
    """An open vowel at 100 Hz, and as its reference a longer front one at 160 Hz."""
    folder = tmp_path_factory.mktemp("readings")
    own = vowel_take(folder / "own.wav", OPEN, 1 / 100, 1, 16_000)
    other = vowel_take(folder / "other.wav", FRONT, 1 / 160, 1.5, 24_000)
    return own, Reference(own.speech, other.speech, TimeMap(np.array([0, 1.0]), np.array([0, 1.5])))


def formants(edited, time=0.5):
    sound = parselmouth.Sound(samples_of(edited)[:, 0].astype(float), edited.rate)
    found = sound.extract_part(time - 0.05, time + 0.05).to_formant_burg(maximum_formant=5000)
    return [found.get_value_at_time(number, 0.05) for number in (1, 2)]


@pytest.mark.parametrize("share", [0.25, 0.5, 1])
def test_spectral_peaks_move_and_nothing_else_does(readings, share):
    own, reference = readings
    morphed = morph(own, own.span, reference, Shares(spectrum=share))
    between = np.add(OPEN[:2], share * np.subtract(FRONT[:2], OPEN[:2]))
    assert formants(morphed) == pytest.approx(between, rel=0.08)
    assert cents(heard_pitch(morphed, 0.5), 100) < 5
    assert level(samples_of(morphed)) == pytest.approx(level(samples_of(own)), abs=0.5)


def test_pitch_and_timing_have_their_own_shares(readings):
    own, reference = readings
    morphed = morph(own, own.span, reference, Shares(pitch=0.5, timing=0.2))
    assert cents(heard_pitch(morphed, 0.5), np.sqrt(100 * 160)) < 10
    assert morphed.span.end == pytest.approx(1.1, abs=0.001)
    assert formants(morphed) == pytest.approx(OPEN[:2], rel=0.05)


def test_energy_follows_the_contour_but_not_the_gain(sentence, tmp_path):
    place = word(sentence, "yellow")
    softer = shaping.shift(sentence, place, Track.ENERGY, -10)
    other = recorded_take(tmp_path / "other.wav", samples_of(softer) / 4, sentence.rate).speech
    same_times = TimeMap(np.array(sentence.span), np.array(sentence.span))
    reference = Reference(sentence.speech, other, same_times)
    morphed = morph(sentence, sentence.span, reference, Shares(energy=0.5))
    changes = [
        level(samples_of(morphed), sentence.rate, span)
        - level(samples_of(sentence), sentence.rate, span)
        for span in (place, word(sentence, "Bobby"))
    ]
    assert changes == pytest.approx([-5, 0], abs=1)


def test_a_morph_stays_in_its_span_and_can_be_erased(readings):
    own, reference = readings
    morphed = morph(own, Span(0.3, 0.7), reference, Shares(spectrum=1))
    differing = np.flatnonzero(samples_of(morphed) != samples_of(own)) / own.rate
    assert differing[[0, -1]] == pytest.approx([0.3, 0.7], abs=0.03)
    half = shaping.erase(morphed, Span(0, 0.5), Track.MORPH)
    assert formants(half, 0.4) == pytest.approx(formants(own), rel=0.01)
    assert formants(half, 0.6) == pytest.approx(formants(morphed), rel=0.01)
    assert not shaping.erase(half, half.span, Track.MORPH).sentence.edits


def test_a_morph_survives_a_cut_and_is_saved_without_its_reference(readings, tmp_path):
    own, reference = readings
    morphed = morph(own, Span(0.5, 0.9), reference, Shares(spectrum=0.7))
    shorter = cutting.cut(morphed, Span(0.1, 0.3))
    assert formants(shorter, 0.5) == pytest.approx(formants(morphed, 0.7), rel=0.01)
    save_project(Document((shorter.sentence,)), tmp_path / "morph.entona")
    [opened] = load_project(tmp_path / "morph.entona").sentences
    np.testing.assert_allclose(samples_of(EditedSentence(opened)), samples_of(shorter), atol=1e-5)


def test_a_share_lies_between_0_and_1():
    with pytest.raises(EntonaError, match="from 0 to 1"):
        Shares(pitch=50)


def test_formant_edits_are_heard_on_top_of_a_full_morph(readings):
    own, reference = readings
    morphed = morph(own, own.span, reference, Shares(spectrum=1))
    before = np.array(formants(morphed))
    moved = formants(shaping.shift(morphed, own.span, Track.F2, 200))
    assert moved - before == pytest.approx([0, 200], abs=80)
    assert formants(scale_formants(morphed, own.span, 1.15)) / before == pytest.approx(
        1.15, abs=0.05
    )


def morphed_to_itself(take):
    return morph(take, take.span, Reference.between(take.speech, take.speech), Shares(spectrum=1))


def test_a_new_word_does_not_take_the_old_words_spectrum(sentence, recording):
    [retyped] = retype(
        morphed_to_itself(sentence), sentence.sentence.text.replace("yellow", "green"), ignore
    )
    replaced = replace_words(
        morphed_to_itself(recording), word(recording, "yellow"), "green", load_voice(), ignore
    )
    for take in (retyped, replaced):
        assert not take.trace(Track.MORPH, word(take, "green")).values.round(3).any()
        assert take.trace(Track.MORPH, word(take, "Bobby")).values == pytest.approx(1)


def test_a_morphed_spectrum_has_no_targets_to_type(sentence):
    assert all_targets(morphed_to_itself(sentence)) == []


def test_ssml_says_that_it_cannot_hold_a_morph(sentence, tmp_path):
    notices = []
    write_ssml(tmp_path / "a.ssml", [morphed_to_itself(sentence).sentence], notices.append)
    assert "cannot hold changes of timbre" in str(*notices)


def test_a_morph_stored_among_the_tracks_of_timbre_is_damage(recording, tmp_path):
    tilted = shaping.shift(recording, recording.span, Track.TILT, 1)
    save_project(Document((tilted.sentence,)), path := tmp_path / "a.entona")
    path.write_text(path.read_text("utf-8").replace('"tilt"', '"morph"'), "utf-8")
    with pytest.raises(EntonaError, match="a track of another kind"):
        load_project(path)
