"""Entona's pitch marks beside Praat's, with and without PMFA, against laryngographs.

python -m tests.benchmarks.pitch_marks DATA

DATA/pitch holds NAME.flac with NAME.f0 (rows of seconds and hertz; 0 is unvoiced, -1 not scored).
DATA/closures holds NAME.flac with NAME.gci (the seconds of the glottal closures).
"""

import sys
import time
from pathlib import Path

import numpy as np
import parselmouth
from parselmouth.praat import call

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.mark_errors import GROSS, f0_at, gross_errors, gross_mark_errors
from engine.analysis.pitch.pitch_ranges import PitchRange
from engine.analysis.pitch.pmfa import filter_marks, where_voiced
from engine.formats.audio import open_audio
from engine.speech.audio import Audio
from engine.speech.marks import LONGEST_PERIOD
from engine.speech.tiers import Span

PMFA_RANGE = PitchRange(50, 550)
COLUMNS = "GER men", "GER women", "GPMER", "Wrong frames", "One mark", "× real time"


def praat(audio):
    sound = parselmouth.Sound(audio.samples.T.astype(float), audio.rate)
    pitch = sound.to_pitch_ac(0.01, PMFA_RANGE.floor, pitch_ceiling=PMFA_RANGE.ceiling)
    return call(call([sound, pitch], "To PointProcess (cc)"), "To Matrix").values[0]


def entona(audio):
    return Acoustics(audio).marks(Span(0, audio.duration))


def with_pmfa(marker, voicing=True):
    def marks(audio):
        initial = marker(audio)
        filtered = filter_marks(audio, initial, PMFA_RANGE)
        return where_voiced(filtered, initial) if voicing else filtered

    return marks


MARKERS = {
    "Praat": praat,
    "Praat + PMFA, no voicing decision": with_pmfa(praat, voicing=False),
    "Praat + PMFA": with_pmfa(praat),
    "Entona + PMFA": with_pmfa(entona),
    "Entona": entona,
}


def wrong_frames(marks, times, hertz):
    """Frames with a voicing or gross F0 error."""
    return (np.abs(f0_at(marks, times) - hertz) > GROSS * hertz)[hertz >= 0]


def in_step(marks, closures):
    """The marks without their constant offset from the closures."""
    return marks - np.median(marks[np.abs(marks - closures[:, None]).argmin(1)] - closures)


def single_marks(marks, closures):
    """Cycles with exactly one mark."""
    counts = np.diff(np.searchsorted(marks, (closures[1:] + closures[:-1]) / 2))
    periods = np.diff(closures)
    return counts[np.maximum(periods[1:], periods[:-1]) <= LONGEST_PERIOD] == 1


def figures(marker, data):
    """A value for each of `COLUMNS`."""
    men, women, gpmer, wrong, single = [], [], [], [], []
    seconds = spent = 0
    for path in sorted([*data.glob("pitch/*.flac"), *data.glob("closures/*.flac")]):
        audio = Audio.of(open_audio(path))
        start = time.process_time()
        marks = marker(audio)
        spent += time.process_time() - start
        seconds += audio.duration
        if path.parent.name == "pitch":
            times, hertz = np.loadtxt(path.with_suffix(".f0")).T
            # Alías (2006) takes Keele's values under these limits to be spurious.
            speakers, lowest = (men, 70) if path.stem[0] == "m" else (women, 120)
            speakers.append(gross_errors(marks, times, hertz * (hertz >= lowest)).mean())
            wrong.extend(wrong_frames(marks, times, hertz))
        else:
            closures = np.loadtxt(path.with_suffix(".gci"))
            marks = in_step(marks, closures)
            gpmer.extend(gross_mark_errors(marks, closures))
            single.extend(single_marks(marks, closures))
    return *(100 * np.mean(each) for each in (men, women, gpmer, wrong, single)), seconds / spent


def two_speakers(data, seconds, decibels):
    """Wrong frames in percent, when a woman and a man take turns and the second is quieter."""
    wrong = []
    for pair in (("f1", "m1"), ("m2", "f2"), ("f3", "m3"), ("m4", "f4"), ("f5", "m5")):
        paths = [data / "pitch" / f"{name}.flac" for name in pair]
        first, second = (Audio.of(open_audio(path)) for path in paths)
        rate, length = first.rate, 24 * first.rate
        gain = 10 ** (decibels / 20) * first.samples.std() / second.samples.std()
        turns = (np.arange(length) / rate // seconds % 2)[:, None]
        mixed = np.where(turns, gain * second.samples[:length], first.samples[:length])
        marks = entona(Audio(mixed.astype(np.float32), rate))
        for speaker, path in enumerate(paths):
            times, hertz = np.loadtxt(path.with_suffix(".f0")).T
            own = (times < 24) & (times // seconds % 2 == speaker)
            wrong.extend(wrong_frames(marks, times[own], hertz[own]))
    return 100 * np.mean(wrong)


if __name__ == "__main__":
    print("| Marker |", " | ".join(COLUMNS), "|")
    for name, marker in MARKERS.items():
        *percents, speed = figures(marker, Path(sys.argv[1]))
        print(f"| {name} |", *(f"{each:.2f} |" for each in percents), f"{speed:.0f} |", flush=True)
    for seconds, decibels in ((4, 0), (0.5, 0), (4, -24)):
        wrong = two_speakers(Path(sys.argv[1]), seconds, decibels)
        print(f"Turns of {seconds} s, the second speaker at {decibels} dB: {wrong:.2f}% wrong")
