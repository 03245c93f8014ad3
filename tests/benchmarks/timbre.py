"""How nearly formants go where they are sent, by Praat's measure, and how soon they are heard.

python -m tests.benchmarks.timbre TIMIT-FOLDER [LONG-RECORDING]
"""

import sys
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
import parselmouth
from parselmouth.praat import call

from engine.analysis.trace import FORMANTS, Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Sentence
from engine.edits.labels.opening import open_recording
from engine.edits.prosody.shaping import shift
from engine.edits.timbre.formants import scale_formants, set_formant
from engine.speech.errors import ignore
from engine.speech.tiers import Span
from tests.support import samples_of

VOWELS = {"iy", "ih", "eh", "ae", "aa", "ah", "ao", "uh", "ey"}
# F1 and F2 of /ɪ/ and /ɛ/, near American means, by the ceiling for men and for women.
CONTINUA = {5000: ([400, 1950], [560, 1750]), 5500: ([460, 2300], [680, 2000])}


def opened(path):
    return EditedSentence(Sentence(open_recording(path, ignore)))


def sound_of(take):
    return parselmouth.Sound(samples_of(take)[:, 0].astype(float), take.rate)


def formants(sound, spans, ceiling):
    found = sound.to_formant_burg(0.005, 5, ceiling)
    rows = [[found.get_value_at_time(n, span.middle) for n in (1, 2, 3)] for span in spans]
    return np.reshape(rows, (-1, 3))


def errors_of(path):
    """Yield the name of each measure, and its errors in one sentence."""
    take, ceiling = opened(path), 5500 if "-f" in path.parent.name else 5000
    rows = [line.split() for line in path.with_suffix(".phn").read_text().splitlines()]
    phones = [(Span(int(a) / take.rate, int(b) / take.rate), label) for a, b, label in rows]
    phones = [(span, label) for span, label in phones if label in VOWELS and span.length > 0.07]
    spans, sound = [span for span, _ in phones], sound_of(take)
    before = formants(sound, spans, ceiling)
    for column, (track, hertz) in enumerate(zip(FORMANTS, (100, -200, -300), strict=True)):
        trace = take.trace(track, take.span)
        traced = np.interp([span.middle for span in spans], trace.times, trace.values)
        yield f"{track.name} as traced, Hz", traced - before[:, column]
        moves = formants(sound_of(shift(take, take.span, track, hertz)), spans, ceiling) - before
        yield f"{track.name} moved by {hertz}, Hz", moves[:, column] - hertz
        yield "The two formants that should stay, Hz", np.delete(moves, column, 1).ravel()
    for factor in (0.85, 1.18):
        ours = sound_of(scale_formants(take, take.span, factor))
        praats = call(sound, "Change gender", 60, 600, factor, 0, 1, 1)
        for name, result in (("", ours), (" in Praat", praats)):
            ratios = formants(result, spans, ceiling * factor) / before / factor
            yield f"F1 and F2 scaled by {factor}{name}, %", 100 * (ratios[:, :2] - 1).ravel()
    for span in (span for span, label in phones if label == "ih"):
        for f1, f2 in np.linspace(*CONTINUA[ceiling], 7):
            step = set_formant(set_formant(take, span, Track.F1, f1), span, Track.F2, f2)
            misses = formants(sound_of(step), [span], ceiling)[0, :2] - [f1, f2]
            yield "F1 and F2 in a 7-step continuum, Hz", misses


def speed(path):
    """Print the CPU time from an edit to its sound, in phrases all through a recording."""
    take, times = opened(path), defaultdict(list)

    def timed(name, function, *arguments):
        start = time.process_time()
        function(*arguments)
        times[name].append(1000 * (time.process_time() - start))

    def hear(edit, span, *arguments):
        edit(take, span, *arguments).sound.read(*(round(each * take.rate) for each in span))

    acoustics = take.speech.acoustics
    for phrase in np.linspace(0, len(acoustics.phrases) - 2, 30).astype(int).tolist():
        whole = Span(*acoustics.phrases[phrase : phrase + 2] + np.array([0.1, -0.1]))
        acoustics.voicing(phrase)
        timed("Tracing a phrase's formants", acoustics.formants, phrase)
        middle = np.median(np.r_[take.trace(Track.F2, whole).times, whole.middle])
        timed("Moving F2 in 0.3 s", hear, shift, Span(middle - 0.15, middle + 0.15), Track.F2, -200)
        timed("Moving F2 in a phrase", hear, shift, whole, Track.F2, -200)
        timed("Scaling a phrase", hear, scale_formants, whole, 1.18)
    for name, found in times.items():
        print(f"{name}: {np.median(found):.0f} ms, {max(found):.0f} at worst")


def main(timit, recording=None):
    errors = defaultdict(list)
    for path in sorted(Path(timit).glob("*/*.wav")):
        for name, found in errors_of(path):
            errors[name].extend(np.nan_to_num(np.abs(found), nan=1e4))
    for name, found in sorted(errors.items()):
        median, high = np.percentile(found, [50, 90])
        within = f", {np.mean(np.less_equal(found, 30)):.1%} within 30" * name.endswith("Hz")
        print(f"{name}: median {median:.1f}, 90th percentile {high:.1f}{within}, of {len(found)}")
    if recording:
        speed(Path(recording))


if __name__ == "__main__":
    main(*sys.argv[1:])
