"""Tuning by ear and from pins, with simulated listeners.

python -m tests.benchmarks.listening [ear|pins]
"""

import sys
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
from joblib import Parallel, delayed

from engine.synthesis.unit_selection.voice.store import load_voice
from engine.synthesis.unit_selection.weights import WEIGHTS
from engine.tuning.by_ear.questions import begin
from engine.tuning.by_ear.strategies import STRATEGIES
from engine.tuning.from_pins import learn_from_pins
from tests.listener import Listener

TEXTS = Path(__file__).with_name("sentences.txt").read_text("utf-8").splitlines()
UNSEEN = TEXTS[:12]
SEEDS, PINS = 20, 30
ANSWERS = (0, 28, 42, 56, 112)


def by_ear(strategy, seed):
    """How much dearer unseen sentences are, to the listener, than with its own weights."""
    voice, listener = load_voice(), Listener(seed)
    run = replace(begin(voice, "simulated", None, strategy), seed=seed)
    least, excess = listener.total(listener.weights, UNSEEN, voice), []
    for count in ANSWERS:
        run = listener.listen(run, voice, count)
        excess.append(listener.total(run.weights(run.best()), UNSEEN, voice) / least - 1)
    return excess


def from_pins(seed):
    voice, listener = load_voice(), Listener(seed)
    pinned = filter(None, (listener.pinned(text, voice) for text in TEXTS[len(UNSEEN) :]))
    learned = learn_from_pins(list(islice(pinned, PINS))).weights
    return [listener.agreement(weights, UNSEEN, voice) for weights in (WEIGHTS, learned)]


def main(only=""):
    seeds, each = range(100, 100 + SEEDS), Parallel(-1)
    if only != "pins":
        print(f"| Answers | {' | '.join(map(str, ANSWERS))} |")
        for strategy in STRATEGIES:
            excess = 100 * np.array(each(delayed(by_ear)(strategy, seed) for seed in seeds))
            errors = excess.std(0, ddof=1) / np.sqrt(SEEDS)
            cells = (f"{a:.1f} ± {b:.1f}" for a, b in zip(excess.mean(0), errors, strict=True))
            print(f"| `{strategy}` | {' | '.join(cells)} |", flush=True)
    if only != "ear":
        before, after = np.transpose(each(delayed(from_pins)(seed) for seed in seeds))
        print(f"{PINS} pins: {before.mean():.1%} of the listener's units, then {after.mean():.1%}")
        print(f"Higher for {np.sum(after > before)} of {SEEDS} listeners")


if __name__ == "__main__":
    main(*sys.argv[1:])
