"""Sounds to test with, and measurements of them by Praat."""

from pathlib import Path

import numpy as np
import parselmouth
import soundfile
from parselmouth.praat import call
from scipy.signal import lfilter

from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.document.sources import synthesize
from engine.edits.labels.opening import open_recording
from engine.export.mix import Mix
from engine.speech.audio import Audio
from engine.synthesis.unit_selection.voice.store import load_voice

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "tests" / "fixtures"
SHARED = ROOT.parent / "shared" / "data"
RATE = 16_000
TALK = (
    "Mary rolled the yellow barrel, and Bobby took it home.",
    "Dr. Brown was waiting at the gate.",
    "Did anyone see them leave?",
    "The morning was cold and very clear.",
)


def fail(message):
    raise AssertionError(f"unexpected notice: {message}")


def typed_take(text):
    return EditedSentence(Sentence(synthesize(text, load_voice(), fail)))


def recorded_take(path, samples, rate=RATE):
    return EditedSentence(Sentence(open_recording(write(path, samples, rate), fail)))


def write(path, samples, rate=RATE, subtype="FLOAT"):
    soundfile.write(path, samples, rate, subtype)
    return path


def voiced(hertz=120.0, seconds=2.0, pause=0.4, rate=RATE, noise=2e-4):
    """Pulses through three formants. `hertz` may be a pair, for a glide."""
    frames = round(seconds * rate)
    phase = 2 * np.pi * np.cumsum(np.linspace(*np.broadcast_to(hertz, 2), frames)) / rate
    harmonics = np.arange(1, int(min(rate / 2, 5000) / np.max(hertz)))
    samples = sum(np.cos(number * phase) / number for number in harmonics)
    for formant, width in ((600, 90), (1200, 110), (2500, 170)):
        radius = np.exp(-np.pi * width / rate)
        samples = lfilter(
            [1], [1, -2 * radius * np.cos(2 * np.pi * formant / rate), radius**2], samples
        )
    fade = np.minimum(np.minimum(np.arange(frames), np.arange(frames)[::-1]) / (0.01 * rate), 1)
    samples = np.pad(0.25 * fade * samples / np.abs(samples).max(), round(pause * rate))
    return samples + np.random.default_rng(1).normal(0, noise, len(samples))


def samples_of(take):
    return Audio.of(take.sound).samples


def mixed(document):
    """The samples that playing or exporting the whole document gives."""
    return np.concatenate([block for *_, block in Mix.of(document.sentences).blocks()])


def texts_of(document):
    return [each.text for each in document.sentences if not each.source.is_cut]


def word(take, text):
    return next(each.span for each in take.labels.words if each.label == text)


def praat_pitch(samples, rate, times, floor=60, ceiling=600):
    sound = parselmouth.Sound(np.asarray(samples, float).T, rate)
    pitch = sound.to_pitch_ac(0.005, floor, pitch_ceiling=ceiling)
    return np.array([pitch.get_value_at_time(time) for time in np.atleast_1d(times)])


def praat_peak(take, near):
    """The time and the hertz of the highest F0 that Praat finds within 50 ms of `near`."""
    sound = parselmouth.Sound(samples_of(take).T.astype(float), take.rate)
    pitch = sound.extract_part(near - 0.2, near + 0.2, preserve_times=True).to_pitch_ac(0.001)
    where = near - 0.05, near + 0.05, "Hertz", "Parabolic"
    return call(pitch, "Get time of maximum", *where), call(pitch, "Get maximum", *where)


def heard_pitch(take, times, **limits):
    return praat_pitch(samples_of(take), take.rate, times, **limits)


def cents(found, wanted):
    return np.abs(1200 * np.log2(found / wanted))


def level(samples, rate=RATE, span=None):
    part = samples[round(span[0] * rate) : round(span[1] * rate)] if span else samples
    return 10 * np.log10(np.mean(np.square(part, dtype=float)) + 1e-20)


def praat_tiers(path):
    """A TextGrid as Praat reads it: for each tier, its name and rows."""
    grid, tiers = parselmouth.read(str(path)), []
    for tier in range(1, call(grid, "Get number of tiers") + 1):
        if call(grid, "Is interval tier", tier):
            count = call(grid, "Get number of intervals", tier)
            fields = (
                "Get start time of interval",
                "Get end time of interval",
                "Get label of interval",
            )
        else:
            count = call(grid, "Get number of points", tier)
            fields = "Get time of point", "Get label of point"
        rows = [tuple(call(grid, field, tier, i + 1) for field in fields) for i in range(count)]
        tiers.append((call(grid, "Get tier name", tier), rows))
    return tiers
