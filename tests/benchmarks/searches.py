"""Viterbi beside A* with each heuristic, after Formiga and Alías.

python -m tests.benchmarks.searches [VOICE]
"""

import sys
import time
from pathlib import Path

import numpy as np
from scipy.optimize import brentq

from engine.speech.errors import ignore
from engine.synthesis.unit_selection.costs import Costs
from engine.synthesis.unit_selection.lattice import Constraints, UnitLattice
from engine.synthesis.unit_selection.method import METHOD
from engine.synthesis.unit_selection.search import SEARCHES
from engine.synthesis.unit_selection.targets import targets_for
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.text.transcribe import transcribe

SENTENCES = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()[:60]


def branching(nodes, depth):
    """The b for which 1 + b + b² + … + b^depth is `nodes`."""
    return brentq(lambda b: (b ** np.arange(depth + 1)).sum() - nodes, 0.5, 3)


def measured(search, targets):
    lattice = UnitLattice.of(Costs(targets, METHOD.pricing), METHOD.shortlist, Constraints())
    start = time.process_time()
    path = search(lattice)
    spent = time.process_time() - start
    return path.expanded, branching(path.expanded + 1, len(targets) - 1), 1000 * spent, path.cost


if __name__ == "__main__":
    voice = load_voice(*sys.argv[1:])
    utterances = (transcribe(text, voice.language, voice.preferences, ignore) for text in SENTENCES)
    sentences = [targets_for(utterance, voice, ignore) for utterance in utterances]
    print("| Search | Nodes expanded | Branching factor | ms | Excess cost |")
    least = None
    for name, search in SEARCHES.items():
        nodes, factor, spent, cost = np.mean([measured(search, each) for each in sentences], 0)
        least = least or cost
        print(f"| `{name}` | {nodes:,.0f} | {factor:.3f} | {spent:.1f} | {cost / least - 1:.1%} |")
