"""Stylise Pitch beside Praat's Stylize, and typed targets as Praat measures them, on TIMIT.

python -m tests.benchmarks.stylising
"""

from dataclasses import replace

import numpy as np
import parselmouth
from parselmouth.praat import call

from engine.analysis.speech import Speech
from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.shaping import stylise
from engine.edits.prosody.target_table import pitch_targets
from engine.edits.prosody.targets import set_target, target_at
from engine.speech.alphabets import alphabet_of
from engine.speech.arrays import runs_of
from engine.speech.curve import Curve, semitones
from engine.speech.errors import ignore
from engine.speech.phones import Manner
from engine.speech.tiers import Labels
from tests.support import SHARED, praat_peak, samples_of

TOLERANCE = 2.0  # semitones, the default of both programs


def praat_points(pitch):
    tier = call(pitch, "Down to PitchTier")
    call(tier, "Stylize", TOLERANCE, "Semitones")
    numbers = range(1, call(tier, "Get number of points") + 1)
    times = [call(tier, "Get time from index", each) for each in numbers]
    values = [call(tier, "Get value at index", each) for each in numbers]
    return Curve(np.array(times), semitones(values))


def own_points(take, tolerance=TOLERANCE):
    return pitch_targets(stylise(take, take.span, Track.PITCH, tolerance), take.span)


def unlabelled(take):
    source = take.sentence.source
    labels = Labels(take.span, (take.speech.acoustics.envelope.speech_tier(),))
    speech = Speech(take.speech.acoustics, labels)
    return EditedSentence(Sentence(replace(source, speech=speech)))


def score(points, phones, pitch):
    """Count the points, those in obstruents and the steep lines; list errors in mid-vowel."""
    manners = [alphabet_of(phones).manner(label) for label in phones.labels]
    inner = [manners[phones.index_at(time)] for time in points.times[1:-1]]
    steep = (np.diff(points.times) < 0.05) & (np.abs(np.diff(points.values)) > TOLERANCE)
    middles = [p.span.middle for p, m in zip(phones, manners, strict=True) if m is Manner.VOWEL]
    errors = points.at(middles) - semitones([pitch.get_value_at_time(t) for t in middles])
    obstruent = sum(each in (Manner.STOP, Manner.FRICATIVE) for each in inner)
    return (len(points), obstruent, steep.sum()), np.abs(errors[np.isfinite(errors)])


def peak_errors(take):
    """Type peaks into each voiced stretch of 250 ms; yield Praat's errors in ms and semitones."""
    trace = take.trace(Track.PITCH, take.span)
    for first, last in runs_of(trace.joined).tolist():
        span = trace.times[[first, last]]
        for rise, later in ((2, 0), (5, 0), (5, 0.06)) if np.ptp(span) > 0.25 else ():
            time, value = span.mean() + later, trace.shape[first:last].max() + rise
            typed, _ = set_target(take, target_at(take, Track.PITCH, span.mean()), time, value)
            found_time, found_hertz = praat_peak(typed, time)
            yield 1000 * (found_time - time), float(semitones(found_hertz)) - value


def main():
    files = sorted((SHARED / "timit").rglob("*.wav"))
    scores, peaks = {name: [] for name in ("Praat", "Entona", "No labels", "At 1 st")}, []
    for file in files:
        take = EditedSentence(Sentence(open_recording(file, ignore)))
        pitch = parselmouth.Sound(samples_of(take).T.astype(float), take.rate).to_pitch_ac(0.01)
        curves = (
            praat_points(pitch),
            own_points(take),
            own_points(unlabelled(take)),
            own_points(take, 1),
        )
        for rows, points in zip(scores.values(), curves, strict=True):
            rows.append(score(points, take.labels.phones, pitch))
        peaks += peak_errors(take)
    print(f"{len(files)} files. Points, in obstruents, steep lines; error at vowels' middles (st)")
    for name, rows in scores.items():
        counts, errors = zip(*rows, strict=True)
        median, high = np.percentile(np.concatenate(errors), [50, 90])
        print(f"{name:18} {np.mean(counts, 0).round(2)}  median {median:.2f}, 90% {high:.2f}")
    off = np.abs(peaks)
    print(f"{len(off)} typed peaks: median error {np.nanmedian(off, 0).round(2)} (ms, st);")
    print(f"{(off <= [5, 0.2]).all(1).mean():.0%} within 5 ms and 0.2 st")


if __name__ == "__main__":
    main()
