"""What the harmonic plus noise model does to speech, as Praat measures it, and how fast.

python -m tests.benchmarks.hnm TIMIT [FOLDER]

FOLDER gets a subfolder of sounds for each condition, to be rated by listeners or by a model.
"""

import sys
import time
import warnings
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import numpy as np
import parselmouth
import soundfile
from parselmouth.praat import call

from engine.analysis.cepstra import cepstra_at
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.edits.prosody import pacing, shaping
from engine.edits.prosody.morph import Shares, morph
from engine.edits.prosody.transplant import Reference
from engine.edits.units.joins import heard_joins
from engine.edits.units.units import set_join_options
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.synthesis.unit_selection.join_options import JoinOptions
from tests.support import cents, praat_pitch, samples_of, typed_take

AMOUNTS = {
    Track.BREATHINESS: (0, 0.25, 0.5, 0.75, 1),
    Track.CREAK: (0.25, 0.5, 0.75, 1),
    Track.HUM: (1,),
}
CHANGES = ((-12, 1), (-5, 1), (5, 1), (12, 1), (0, 0.5), (0, 2))  # semitones and rate


def opened(path):
    take = EditedSentence(Sentence(open_recording(path, ignore)))
    take.speech.acoustics.marks(take.span)
    return take


def sound_of(take):
    return parselmouth.Sound(samples_of(take)[:, 0].astype(float), take.rate)


def keep(name, takes):
    for folder in (Path(each, name) for each in sys.argv[2:]):
        folder.mkdir(parents=True, exist_ok=True)
        for number, take in enumerate(takes):
            soundfile.write(folder / f"{number}.wav", samples_of(take), take.rate, "FLOAT")


def speed(takes):
    """Return how many times faster than real time the takes are first rendered, in CPU time."""
    start = time.process_time()
    frames = sum(len(samples_of(take)) for take in takes)
    return frames / takes[0].rate / (time.process_time() - start)


def voiced_times(sound):
    pitch = sound.to_pitch(0.01, 60, 500)
    return pitch.xs()[pitch.selected_array["frequency"] > 0]


def formants(sound, times):
    found = sound.to_formant_burg(0.01, 5, 5250)
    return np.array([[found.get_value_at_time(n, time) for n in (1, 2)] for time in times])


def first_minus_second(sound, time, f0):
    part = sound.extract_part(time - 2 / f0, time + 2 / f0, parselmouth.WindowShape.HANNING)
    turns = np.exp(-2j * np.pi * f0 * part.xs())
    return 20 * np.log10(abs(part.values[0] @ turns) / abs(part.values[0] @ turns**2))


def phonation(own, sound):
    """Measure `sound` at the times at which `own`, its source, is voiced."""
    times, pitch = voiced_times(own), sound.to_pitch(0.01, 40, 500)
    f0 = np.array([pitch.get_value_at_time(time) for time in times])
    harmonicity = sound.to_harmonicity_cc(0.01, 40, 0)
    pulses = call([sound, pitch], "To PointProcess (cc)")
    before, after = (each.to_intensity(60) for each in (own, sound))
    return (
        np.median(np.interp(times, harmonicity.xs(), harmonicity.values[0].clip(-10))),
        np.median(
            [first_minus_second(sound, *at) for at in zip(times, f0, strict=True) if at[1] > 0]
        ),
        100 * call(pulses, "Get jitter (local)", 0, 0, 1e-4, 0.025, 1.6),
        100 * np.mean(f0 > 0),
        np.nanmedian(f0),
        np.nanmedian([after.get_value(time) - before.get_value(time) for time in times]),
        *np.nanmedian(formants(sound, times) - formants(own, times), 0),
    )


def voice_quality(takes):
    print("HNR, H1-H2, jitter %, voiced %, F0; change in level, F1 and F2; times real time")
    for track, amounts in AMOUNTS.items():
        for amount in amounts:
            changed = [shaping.shift(take, take.span, track, amount) for take in takes]
            fast = speed(changed)
            rows = [phonation(*map(sound_of, pair)) for pair in zip(takes, changed, strict=True)]
            print(track.value, amount, np.nanmean(rows, 0).round(1), round(fast))


def resynthesis(takes):
    print("Median F0 error in cents; times real time")
    keep("source", takes)
    for semitones, rate in CHANGES:
        for name in ("psola", "hnm"):
            changed = [EditedSentence(replace(take.sentence, resynthesis=name)) for take in takes]
            changed = [shaping.shift(e, e.span, Track.PITCH, semitones) for e in changed]
            changed = [pacing.set_rate(e, e.span, rate, even=True) for e in changed]
            fast, ratio, errors = speed(changed), 2 ** (semitones / 12), []
            for own, new in zip(takes, changed, strict=True):
                times = voiced_times(sound_of(own))
                wanted = ratio * praat_pitch(samples_of(own), own.rate, times)
                found = praat_pitch(
                    samples_of(new), new.rate, times / rate, 60 * ratio, 600 * ratio
                )
                errors.extend(cents(found, wanted))
            print(f"{semitones:+} st, rate {rate}, {name}: {np.nanmedian(errors):.1f}; {fast:.0f}")
            keep(f"{semitones:+}st_{rate}_{name}", changed)


def morphs(takes):
    print("Share of the way that F1 and F2 go, in vowels where they differ by over 10%")
    pairs = [(a, Reference.between(a.speech, b.speech), b) for a, b in pairwise(takes)]
    for share in (0.25, 0.5, 0.75, 1):
        changed = [morph(own, own.span, to, Shares(spectrum=share)) for own, to, _ in pairs]
        fast, rows = speed(changed), []
        for (own, reference, other), new in zip(pairs, changed, strict=True):
            vowels = [s.span for s in own.segments if s.label[:1] in ("a", "e", "i", "o", "u")]
            times = np.array([span.middle for span in vowels])
            first, now = (formants(sound_of(each), times) for each in (own, new))
            last = formants(sound_of(other), reference.times.to_result(times))
            rows.extend(
                np.where(abs(last / first - 1) > 0.1, (now - first) / (last - first), np.nan)
            )
        print(share, np.nanmedian(rows, 0).round(2), round(fast))
        keep(f"morph_{share}", changed)


def joins():
    print("Cepstral distance over 20 ms: across voiced joins, and elsewhere in voiced sound")
    lines = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()[::10]
    plain = list(map(typed_take, lines))
    for smooth in (False, True):
        takes = [set_join_options(take, JoinOptions(smooth_spectrum=smooth)) for take in plain]
        across, elsewhere = [], []
        for take, unsmoothed in zip(takes, plain, strict=True):
            voiced, audio = voiced_times(sound_of(unsmoothed)), Audio.of(take.sound)
            edges = take.sentence.source.unit_edges[[join.position for join in heard_joins(take)]]
            gaps = np.abs(voiced[:, None] - edges)
            chosen = np.sort(edges[(gaps < 0.02).sum(0) >= 4]), voiced[gaps.min(1) > 0.05]
            for found, times in zip((across, elsewhere), chosen, strict=True):
                left, right = (cepstra_at(audio, times + side)[:, 1:] for side in (-0.01, 0.01))
                found.extend(np.linalg.norm(right - left, axis=1))
        print(
            f"Smoothed {smooth}: {np.mean(across):.2f} at {len(across)}; {np.mean(elsewhere):.2f}"
        )
        keep(f"joins_{smooth}", takes)


if __name__ == "__main__":
    warnings.simplefilter("ignore", RuntimeWarning)  # a whisper has no pitch to take a median of
    np.set_printoptions(suppress=True)
    paths = sorted(Path(sys.argv[1]).glob("*/*.wav"))
    resynthesis([opened(path) for path in paths[::10]])
    voice_quality([opened(path) for path in paths[5::10]])
    morphs([opened(path) for path in paths if path.stem == "sa1"])
    joins()
