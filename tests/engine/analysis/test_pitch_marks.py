"""Is there one mark in each cycle of the voice, and none elsewhere?"""

import numpy as np
import pytest
from scipy.signal import butter, lfilter, sosfilt

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.mark_errors import f0_at, gross_errors, gross_mark_errors
from engine.analysis.pitch.pitch_marks import find_marks, marks_along
from engine.analysis.pitch.pitch_ranges import AUTOMATIC, PitchRange
from engine.analysis.pitch.pmfa import filter_marks, where_voiced
from engine.analysis.pitch.polarity import polarity
from engine.formats.audio import open_audio
from engine.speech.audio import Audio
from engine.speech.curve import Curve
from engine.speech.errors import EntonaError
from engine.speech.tiers import Span
from tests.benchmarks.pitch_marks import entona, figures
from tests.support import RATE, cents, praat_pitch, voiced

TIMES = np.linspace(0.45, 2.35, 96)
STEADY = np.arange(0.2, 0.8, 0.008)
SPEAKER = PitchRange(60, 400)


def audio_of(samples, rate=RATE):
    return Audio(np.asarray(samples, np.float32)[:, None], rate)


def marks_of(samples, rate=RATE):
    return Acoustics(audio_of(samples, rate)).marks(Span(0, len(samples) / rate))


def resonated(samples, width=160):
    """A vowel made from this excitation. `width` is that of the first formant, in hertz."""
    for formant, bandwidth in ((600, width), (1400, 200)):
        radius = np.exp(-np.pi * bandwidth / RATE)
        poles = [1, -2 * radius * np.cos(2 * np.pi * formant / RATE), radius**2]
        samples = lfilter([1], poles, samples)
    return 0.3 * samples / samples.max() + noise(len(samples), 1e-4)


def pulses(times, seconds=1.0, width=160):
    """A vowel with a glottal pulse at each of `times`."""
    samples = np.zeros(round(seconds * RATE))
    samples[np.rint(times * RATE).astype(int)] = 1
    return resonated(samples, width)


def noise(frames, size):
    return np.random.default_rng(0).normal(0, size, frames)


def level_f0(start, end, hertz):
    return Curve(np.array([start, end]), np.full(2, float(hertz)))


@pytest.mark.parametrize("rate", [8000, 44_100])
@pytest.mark.parametrize("hertz", [55, 123, 310, 587, 880])
def test_periods_are_exact_in_any_voice(hertz, rate):
    marks = marks_of(voiced(hertz, rate=rate), rate)
    assert cents(f0_at(marks, TIMES), hertz).max() < 5
    assert marks[[0, -1]] == pytest.approx([0.4, 2.4], abs=0.025)


def test_a_glide_is_followed():
    found = f0_at(marks_of(voiced((90, 260))), TIMES)
    assert cents(found, np.interp(TIMES, [0.4, 2.4], [90, 260])).max() < 25


@pytest.mark.parametrize("harm", ["noise", "telephone", "hum", "offset", "clipping", "faint"])
def test_a_poor_recording_keeps_its_pitch_and_pauses(harm):
    clean = voiced(110)
    samples = {
        "noise": clean + noise(len(clean), clean.std() / 3),
        "telephone": sosfilt(butter(6, [300, 3400], "band", fs=RATE, output="sos"), clean),
        "hum": clean + 0.002 * np.sin(2 * np.pi * 100 * np.arange(len(clean)) / RATE),
        "offset": clean + 0.4,
        "clipping": np.clip(clean, -0.05, 0.05),
        "faint": clean / 1000,
    }[harm]
    marks = marks_of(samples)
    assert cents(f0_at(marks, TIMES), 110).max() < 30
    assert marks[[0, -1]] == pytest.approx([0.4, 2.4], abs=0.025)


@pytest.mark.parametrize(
    "samples",
    [np.zeros(RATE), np.full(RATE, 0.3), noise(5 * RATE, 0.1), np.ones(1), voiced()[8000:8160]],
    ids=["silence", "offset", "noise", "one frame", "10 ms"],
)
def test_no_marks_without_a_voice(samples):
    assert len(marks_of(samples)) == 0


def test_speech_agrees_with_praat(recording):
    sound = recording.speech.sound
    times = np.arange(0, sound.duration, 0.01)
    wanted = np.nan_to_num(praat_pitch(sound.samples, sound.rate, times, ceiling=300))
    assert gross_errors(entona(sound), times, wanted).mean() < 0.06


def test_every_stretch_has_the_same_phase_either_way_up():
    truth = np.r_[np.arange(0.1, 0.4, 0.008), np.arange(0.6013, 0.9, 0.006)]
    marks = marks_of(pulses(truth))
    assert marks == pytest.approx(truth + 0.0008, abs=0.0005)
    assert marks_of(-pulses(truth)) == pytest.approx(marks)


def test_creak_is_marked_pulse_by_pulse():
    creak = np.cumsum([11, 16, 12, 18, 13, 19, 10, 17]) / 1000
    truth = np.r_[STEADY, STEADY[-1] + creak]
    assert marks_of(pulses(truth, 1.2)) == pytest.approx(truth + 0.0008, abs=0.001)


@pytest.mark.parametrize("before", [0, 110, 230])
@pytest.mark.parametrize("width", [70, 110])
def test_the_ringing_of_slow_creak_is_not_marked(width, before):
    truth = 0.1 + np.cumsum(np.random.default_rng(2).uniform(0.014, 0.035, 60))
    voice = voiced(before, 1, 0.05) if before else np.empty(0)
    marks = marks_of(np.r_[voice, pulses(truth, 2, width)]) - len(voice) / RATE
    marks = marks[marks > 0]
    nearest = np.abs(marks[:, None] - truth).argmin(1)
    assert marks == pytest.approx(truth[nearest] + 0.001, abs=0.002)
    assert len(set(nearest)) == len(marks)


@pytest.mark.parametrize("width", [90, 200])
def test_whisper_has_no_marks(width):
    assert len(marks_of(np.pad(resonated(noise(2 * RATE, 1), width), RATE // 2))) == 0


@pytest.mark.parametrize(("usual", "other"), [(230, 85), (100, 280), (100, 620)])
def test_a_short_turn_by_another_voice_is_tracked(usual, other):
    talk = np.tile(voiced(usual, 2, 0.1), 7)
    marks = marks_of(np.r_[talk[: 3 * RATE], voiced(other, 0.4, 0), talk])
    assert cents(f0_at(marks, np.linspace(3.05, 3.35, 20)), other).max() < 20


def test_a_much_quieter_speaker_keeps_their_voicing(recording):
    sound = recording.speech.sound
    samples, times = sound.samples[:, 0], np.arange(0, sound.duration, 0.01)
    alone = f0_at(marks_of(samples, sound.rate), times)
    after = marks_of(np.r_[samples, samples / 16], sound.rate) - sound.duration
    assert gross_errors(after, times, alone).mean() < 0.05


def test_the_order_of_analysis_changes_no_mark():
    audio = audio_of(np.concatenate([voiced(hertz) for hertz in (100, 240, 90, 500, 130)]))
    forwards, backwards, whole = Acoustics(audio), Acoustics(audio), Span(0, audio.duration)
    backwards.voicing(backwards.phrases_in(whole)[-1])
    assert not backwards.is_analysed(0)
    assert backwards.marks(whole).tolist() == forwards.marks(whole).tolist()


def test_real_creak_whisper_and_falsetto(shared):
    def marks(name):
        return entona(Audio.of(open_audio(shared / "spontaneous" / f"{name}.flac")))

    assert len(marks("whisper")) == 0
    assert np.diff(marks("creaky")).min() > 0.006
    assert np.median(f0_at(marks("falsetto-at-the-end"), np.linspace(27.9, 28.7))) > 450


def test_polarity_is_that_of_the_pulses(recording):
    assert [polarity(audio_of(sign * pulses(STEADY))) for sign in (1, -1)] == [1, -1]
    sound = recording.speech.sound
    assert polarity(sound) == -polarity(Audio(-sound.samples, sound.rate))
    assert polarity(audio_of(np.zeros(RATE))) == polarity(audio_of([0.1])) == 1


@pytest.mark.parametrize("drawn", [108, 125, 145])
def test_a_rough_f0_gives_the_marks_that_are_found_unaided(drawn):
    audio = audio_of(pulses(STEADY))
    found = find_marks(audio, AUTOMATIC, 0.3)
    wanted = found[(found > 0.3) & (found < 0.7)]
    assert marks_along(audio, level_f0(0.3, 0.7, drawn)) == pytest.approx(wanted, abs=1e-4)


@pytest.mark.parametrize("drawn", [62.5, 250])
def test_a_drawn_octave_is_obeyed(drawn):
    marks = marks_along(audio_of(pulses(STEADY)), level_f0(0.3, 0.7, drawn))
    assert 1 / np.diff(marks) == pytest.approx(drawn, rel=0.25)
    assert len(marks) == pytest.approx(0.4 * drawn, abs=1)
    assert np.abs(marks - STEADY[:, None]).min(0).min() < 0.0015


@pytest.mark.parametrize("size", [0, 0.1])
def test_unvoiced_sound_takes_the_drawn_f0(size):
    f0 = Curve(np.array([-1.0, 2.0]), np.array([50.0, 290.0]))
    marks = marks_along(audio_of(noise(RATE, size)), f0)
    assert 0 <= marks[0] < 0.01
    assert 0.99 < marks[-1] <= 1
    assert 1 / np.diff(marks) == pytest.approx(f0.at(marks[1:]), rel=0.05)


def test_odd_drawings():
    audio = audio_of(pulses(STEADY))
    for f0 in (Curve(np.empty(0), np.empty(0)), level_f0(0.5, 0.5, 100), level_f0(3, 4, 100)):
        assert len(marks_along(audio, f0)) == 0
    assert 1 / np.diff(marks_along(audio, level_f0(0, 0.15, 5))) == pytest.approx(51, abs=1)
    assert np.diff(marks_along(audio, level_f0(0.1, 0.4, 1e6))).min() > 0
    with pytest.raises(EntonaError, match="0 Hz"):
        marks_along(audio, level_f0(0.3, 0.7, 0))


@pytest.mark.parametrize("sign", [1, -1])
def test_pmfa_mends_missing_and_extra_marks(sign):
    spoiled = np.sort(np.r_[np.delete(STEADY, [10, 30, 32, 34]), STEADY[50:54] + 0.004]) + 0.002
    filtered = filter_marks(audio_of(sign * pulses(STEADY)), spoiled, SPEAKER)
    assert np.diff(filtered).max() < 0.01
    assert filtered[0] < 0.03
    assert where_voiced(filtered, STEADY) == pytest.approx(STEADY + 0.0005, abs=0.0003)


def test_pmfa_needs_marks_to_start_from():
    assert len(filter_marks(audio_of(pulses(STEADY)), np.empty(0), SPEAKER)) == 0
    assert len(where_voiced(STEADY, np.empty(0))) == 0


def test_the_measures_count_gaps_and_extras_but_not_phase():
    assert not gross_mark_errors(STEADY + 0.003, STEADY).any()
    assert gross_mark_errors(np.empty(0), STEADY).all()
    spoiled = np.sort(np.r_[np.delete(STEADY, 10), STEADY[20] + 0.004])
    assert np.flatnonzero(gross_mark_errors(spoiled, STEADY)).tolist() == [9, 10, 20]
    times, hertz = np.array([0.1, 0.15, 0.3, 0.4]), np.array([0, 125, 110, 100])
    assert gross_errors(STEADY, times, hertz).tolist() == [True, False, True]


def test_against_laryngographs(shared):
    *_, wrong_frames, single_marks, _ = figures(entona, shared)
    assert wrong_frames < 4.5
    assert single_marks > 98.5
