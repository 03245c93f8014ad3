"""How much of an edit is left to PSOLA before and after Refit Units, and at what cost in joins.

python -m tests.benchmarks.refit
"""

from pathlib import Path

import numpy as np

from engine.analysis.trace import Track
from engine.edits.prosody import pacing, shaping
from engine.edits.units.joins import heard_joins
from engine.edits.units.refit import refit
from engine.edits.units.units import units_in
from engine.speech.errors import EntonaError
from tests.support import typed_take

EDITS = {
    "3 st up": lambda take: shaping.shift(take, take.span, Track.PITCH, 3),
    "2 st down": lambda take: shaping.shift(take, take.span, Track.PITCH, -2),
    "75% rate": lambda take: pacing.set_rate(take, take.span, 0.75),
}


def figures(take):
    original, edited = take.traces(Track.PITCH, take.span)
    starts, ends, factors = take.sentence.edits.timing.stretches.T
    heard = factors > 0
    stretch = np.abs(np.log(factors[heard])) @ (ends - starts)[heard] / len(take.speech.segments)
    return (
        np.abs(edited.values - original.values).mean(),
        100 * np.expm1(stretch),
        len(heard_joins(take)),
    )


def refitted(take):
    try:
        return refit(take, units_in(take, take.span))
    except EntonaError:  # nothing fits better
        return take


if __name__ == "__main__":
    lines = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()[::10]
    takes = list(map(typed_take, lines))
    print(f"Means over {len(takes)} sentences, before and after")
    for name, edit in EDITS.items():
        edited = list(map(edit, takes))
        before, after = (np.mean(list(map(figures, t)), 0) for t in (edited, map(refitted, edited)))
        changes = zip(("semitones", "% stretch", "joins"), before, after, strict=True)
        print(f"{name}: " + "; ".join(f"{a:.1f} to {b:.1f} {unit}" for unit, a, b in changes))
