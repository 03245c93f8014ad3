"""A continuum moves points, as Praat measures them."""

import numpy as np
import pytest

from engine.analysis.trace import PROSODY, TIMBRE, Track
from engine.edits.prosody import points, shaping
from engine.edits.prosody.targets import set_target, target_at
from engine.export.continuum import continuum
from engine.speech.curve import Curve, semitones
from engine.speech.tiers import Span
from tests.praat_checks import praat_peak
from tests.support import recorded_take, samples_of, voiced

PEAK = float(semitones(271))


@pytest.fixture(scope="module")
def voice(tmp_path_factory):
    return recorded_take(tmp_path_factory.mktemp("voice") / "a.wav", voiced(200, 1, pause=0.1))


def drawn(voice, *corners):
    times, hertz = np.array(corners, float).T
    return shaping.draw(voice, Track.PITCH, Curve(times, semitones(hertz)))


def peaks(first, last):
    steps = continuum(first.sentence, last.sentence, 5)
    return np.array([praat_peak(samples_of(each), each.rate, Span(0.2, 0.9)) for each in steps]).T


def dragged(voice):
    first = drawn(voice, (0.2, 200), (0.42, 271), (0.8, 200))
    index = int(np.searchsorted(first.contour(Track.PITCH).places, 0.41))
    return first, points.move_point(first, Track.PITCH, index, 0.13, 0)


def typed(voice):
    first, peak = set_target(voice, target_at(voice, Track.PITCH, 0.42), value=PEAK)
    return first, set_target(first, peak, time=0.55)[0]


def with_more_points(voice):
    first = drawn(voice, (0.2, 200), (0.42, 271), (0.55, 230), (0.8, 200))
    more = (0.2, 200), (0.3, 205), (0.36, 203), (0.42, 225), (0.55, 271), (0.7, 212), (0.8, 200)
    return first, drawn(voice, *more)


def offsets(voice):
    bumps = (Curve(np.add([-0.18, 0, 0.18], t), np.array([0, PEAK - 12, 0])) for t in (0.42, 0.55))
    return [shaping.bend(voice, Track.PITCH, bump) for bump in bumps]


@pytest.mark.parametrize("ends", [dragged, typed, with_more_points, offsets])
def test_a_peak_moves_in_equal_steps_and_keeps_its_height(voice, ends):
    times, hertz = peaks(*ends(voice))
    assert times == pytest.approx(np.linspace(0.42, 0.55, 5), abs=0.005)
    assert semitones(hertz) == pytest.approx(PEAK, abs=0.2)


def test_a_natural_peak_moves_to_the_one_that_was_drawn(voice, tmp_path):
    first, _ = dragged(voice)
    natural = recorded_take(tmp_path / "natural.wav", samples_of(first))
    times, hertz = peaks(natural, drawn(natural, (0.2, 200), (0.55, 271), (0.8, 200)))
    assert times == pytest.approx(np.linspace(0.42, 0.55, 5), abs=0.01)
    assert semitones(hertz) == pytest.approx(PEAK, abs=0.3)  # its tip is detail, which stays behind


@pytest.mark.parametrize("track", [*PROSODY, *TIMBRE])
def test_a_point_of_any_track_moves_however_far(voice, track):
    ends = (Curve(np.array([0.15, time, 1.05]), np.array([0.0, 1, 0])) for time in (0.3, 0.9))
    middle = continuum(*(shaping.draw(voice, track, each).sentence for each in ends), 3)[1]
    assert middle.contour(track).at([0.375, 0.6, 0.825])[:, 2] == pytest.approx([0.5, 1, 0.5])


def test_changes_to_different_words_fade_and_the_rest_is_the_source(voice):
    spans = Span(0.2, 0.35), Span(0.8, 0.95)
    ends = (shaping.shift(voice, span, Track.ENERGY, 6).sentence for span in spans)
    middle = continuum(*ends, 3)[1]
    assert middle.contour(Track.ENERGY).at([0.3, 0.9])[:, 2] == pytest.approx([3, 3])
    between = slice(round(0.37 * voice.rate), round(0.78 * voice.rate))
    assert np.array_equal(samples_of(middle)[between], samples_of(voice)[between])
