"""What each part of the engine gains or costs, on sentences that are left out of the voice.

python -m tests.benchmarks.selection [VOICE]
"""

import sys
import time
from dataclasses import replace

import numpy as np

from engine.analysis.cepstra import cepstra_at
from engine.document.sources import synthesize
from engine.speech.errors import ignore
from engine.speech.phones import Manner, manner_of
from engine.synthesis.unit_selection.join import join, runs
from engine.synthesis.unit_selection.join_options import DEFAULT_JOIN_OPTIONS, JoinOptions
from engine.synthesis.unit_selection.method import METHOD
from engine.synthesis.unit_selection.select import select_units
from engine.synthesis.unit_selection.subcosts import JOIN_SUBCOSTS, TARGET_SUBCOSTS
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.weights import NAMES, WEIGHTS
from tests.benchmarks.voices import without
from tests.support import praat_pitch

SENTENCES = 60
ACROSS = 0.0125  # seconds on each side of a join
COLUMNS = (
    "Joins/s",
    "F0 jump",
    "Spectral jump",
    "F0 error",
    "Duration error",
    "Spectral error",
    "ms",
)


def lacking(*names):
    return METHOD.weighted(WEIGHTS.scaled(dict.fromkeys(names, 0)))


ALIKE = replace(WEIGHTS, table=np.tile(WEIGHTS.table[:5].mean(0), (len(WEIGHTS.table), 1)))
FOURTEEN = [*TARGET_SUBCOSTS][:11] + [*JOIN_SUBCOSTS][:3]
PROSODY = [*TARGET_SUBCOSTS][:4]
VARIANTS = {
    "The defaults": (METHOD, DEFAULT_JOIN_OPTIONS),
    "No case-based targets": (lacking(*PROSODY), DEFAULT_JOIN_OPTIONS),
    "Half predicted prosody": (METHOD, JoinOptions(predicted=0.5)),
    "All predicted prosody": (METHOD, JoinOptions(predicted=1)),
    "The 14 subcosts alone": (lacking(*set(NAMES) - set(FOURTEEN)), DEFAULT_JOIN_OPTIONS),
    "One weight for all clusters": (METHOD.weighted(ALIKE), DEFAULT_JOIN_OPTIONS),
    "Joins not smoothed": (METHOD, JoinOptions(smooth=False)),
    **{
        f"`{name}`": (METHOD.using([name]), DEFAULT_JOIN_OPTIONS)
        for name in ("z-score", "max-min", "sigmoid", "rms", "hmm", "every-unit", "no-phrases")
    },
}


class Heard:
    """A reading, measured by Praat's pitch and our cepstra at places given in units."""

    def __init__(self, spoken):
        self.sound, self.edges = spoken.speech.sound, spoken.unit_edges

    def pitch(self, times):
        return 12 * np.log2(praat_pitch(self.sound.samples, self.sound.rate, times, ceiling=400))

    def jumps(self, positions):
        times = self.edges[positions] + np.array([[-ACROSS], [ACROSS]])
        pitch = self.pitch(times.ravel()).reshape(2, -1)
        before, after = (cepstra_at(self.sound, side)[:, 1:] for side in times)
        return np.abs(pitch[1] - pitch[0]), np.linalg.norm(after - before, axis=1)

    def phones(self, chosen):
        centres = self.edges[1::2][chosen]
        lengths = 1000 * np.diff(self.edges[::2])[chosen]
        return self.pitch(centres), lengths, cepstra_at(self.sound, centres)[:, 1:]


def measured(voice, real, method, join_options):
    """The columns, and the jumps of the real take at the same places."""
    start = time.process_time()
    units = select_units(targets_for(real.utterance, voice, ignore), {}, method=method)
    spoken = join(real.utterance, units, voice, join_options)
    spent = 1000 * (time.process_time() - start)
    ours, theirs = Heard(spoken), Heard(real)
    manners = np.array([manner_of(phone.symbol) for phone, _ in real.utterance.segments])
    said = manners != Manner.PAUSE
    joins = [run[0] for run in runs(units, real.utterance) if said[run[0] // 2]]
    pitch, lengths, spectra = (
        a - b for a, b in zip(ours.phones(said), theirs.phones(said), strict=True)
    )
    return (
        [len(joins) / ours.sound.duration],
        *ours.jumps(joins),
        np.abs(pitch[manners[said] == Manner.VOWEL]),
        np.abs(lengths),
        np.linalg.norm(spectra, axis=1),
        [spent],
        *theirs.jumps(joins),
    )


def held_out(whole):
    """The voice without some recordings, and those recordings as sentences."""
    numbers = np.linspace(0, len(whole.recordings) - 1, SENTENCES).astype(int)
    reals = [synthesize(whole.recordings[number].text, whole, ignore) for number in numbers]
    return without(whole, numbers), [r for r in reals if len({u.recording for u in r.units}) == 1]


def row(title, voice, reals, method, join_options):
    for real in reals:  # so that no row pays for decoding
        units = select_units(targets_for(real.utterance, voice, ignore), {}, method=method)
        voice.sounds.prepare(voice.recording(unit.recording).file for unit in units)
    columns = zip(*(measured(voice, real, method, join_options) for real in reals), strict=True)
    means = [np.nanmean(np.concatenate(column)) for column in columns]
    print(f"| {title} | " + " | ".join(f"{mean:.3g}" for mean in means[:-2]) + " |", flush=True)
    return means[-2:]


if __name__ == "__main__":
    voice, reals = held_out(load_voice(*sys.argv[1:]))
    print(f"{len(reals)} sentences\n| | {' | '.join(COLUMNS)} |")
    natural, *_ = (row(title, voice, reals, *variant) for title, variant in VARIANTS.items())
    print(f"| The real takes, at the defaults' joins | | {natural[0]:.3g} | {natural[1]:.3g} |")
