import numpy as np
import parselmouth
import pytest
from parselmouth.praat import call

from engine.analysis.trace import Track
from engine.document.model import Document
from engine.edits.prosody import pacing, shaping
from engine.edits.prosody.points import points_in
from engine.edits.prosody.target_table import pitch_targets
from engine.edits.prosody.targets import (
    remove_target,
    set_target,
    target_at,
    targets_of,
    time_of,
    value_of,
)
from engine.project.project_file import save_project
from engine.speech.curve import Curve, hertz, semitones
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from tests.support import cents, praat_peak, recorded_take, samples_of, voiced, word


def with_peak(take, time, f0):
    return set_target(take, target_at(take, Track.PITCH, time), value=float(semitones(f0)))


def times_of(take):
    return [time_of(take, each) for each in targets_of(take, Track.PITCH)]


@pytest.mark.parametrize("rate", [1, 0.7])
@pytest.mark.parametrize("later", [-0.05, 0, 0.07])
def test_praat_finds_a_peak_where_it_was_typed(recording, rate, later):
    take = pacing.set_rate(recording, word(recording, "yellow"), rate)
    start = word(take, "yellow").middle
    take, target = with_peak(take, start, 271)
    take, target = set_target(take, target, time=start + later)
    time, f0 = praat_peak(take, start + later)
    assert time == pytest.approx(start + later, abs=0.005)
    assert cents(f0, 271) < 20
    assert times_of(take) == pytest.approx(
        [times_of(take)[0], start + later, times_of(take)[-1]], abs=1e-4
    )


def test_a_target_changes_only_the_sound_between_its_feet(vowel):
    take, target = with_peak(vowel, 1.2, 160)
    before = round(0.98 * vowel.rate)
    assert np.array_equal(samples_of(take)[:before], samples_of(vowel)[:before])
    assert times_of(take) == pytest.approx([1.02, 1.2, 1.38])
    assert len(points_in(take, Track.PITCH, take.span).times) == 5  # and a ramp at each end
    assert times_of(remove_target(take, target)) == pytest.approx([1.02, 1.38])


def test_a_target_removes_the_points_that_it_passes(vowel):
    line = Curve(np.array([0.6, 0.9, 1.2, 1.5, 1.8]), np.array([3.0, 8, 2, 5, 1]))
    take = shaping.draw(vowel, Track.PITCH, line)
    take, target = set_target(take, target_at(take, Track.PITCH, 0.9), time=1.3)
    assert times_of(take) == pytest.approx([0.6, 1.3, 1.5, 1.8])
    assert value_of(take, target) == pytest.approx(8)


@pytest.mark.parametrize(
    ("track", "value"), [(Track.ENERGY, -30), (Track.F2, 1400), (Track.HUM, 1)]
)
def test_any_track_takes_a_target(vowel, track, value):
    take, _ = set_target(vowel, target_at(vowel, track, 1.2), 1.25, value)
    trace = take.trace(track, take.span)
    assert np.interp(1.25, trace.times, trace.values) == pytest.approx(value, rel=0.02)


def test_a_target_needs_sound(vowel):
    take = pacing.insert_pause(vowel, 1.0, 0.3)
    for time, reason in ((1.1, "added pause"), (9, "lasts 3.1")):
        with pytest.raises(EntonaError, match=reason):
            set_target(take, target_at(take, Track.PITCH, 0.8), time)


def test_stylising_leaves_out_the_spike_after_a_voiceless_sound(tmp_path):
    syllable = np.r_[voiced((190, 150), 0.025, 0), voiced(140, 0.2, 0), np.zeros(1600)]
    take = recorded_take(tmp_path / "a.wav", np.r_[np.zeros(4000), np.tile(syllable, 4)])
    assert hertz(take.trace(Track.PITCH, take.span).shape).max() > 150
    points = pitch_targets(shaping.stylise(take, take.span, Track.PITCH, 0.5), take.span)
    assert len(points) == 2
    assert cents(hertz(points.values), 140).max() < 30


def test_a_pitchtier_can_hold_just_the_targets(vowel, entona, tmp_path):
    take, _ = with_peak(pacing.fit(vowel, Span(0.4, 0.8), 0.6), 1.2, 160)
    save_project(Document((take.sentence,)), tmp_path / "a.entona")
    assert entona("render", "a.entona", "-o", "b.wav", "--pitch-targets")[0] == 0
    tier = parselmouth.read("b.PitchTier")
    assert call(tier, "Get number of points") == 3
    assert call(tier, "Get time from index", 2) == pytest.approx(1.2, abs=1e-4)
    assert call(tier, "Get value at index", 2) == pytest.approx(160)
