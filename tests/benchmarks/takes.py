"""How often the prompter warns of faults that are planted in real sentences.

    python tests/benchmarks/takes.py CORPUS

Each recording gets noise like its own room's on both sides, and a key's clicks at the ends.
"""

import sys
from collections import Counter
from pathlib import Path

import numpy as np

from engine.corpus.design.trimming import Fault, trim
from engine.corpus.layouts.discovery import read_corpus
from engine.formats.audio import open_audio
from engine.speech.audio import Audio, mono
from engine.speech.errors import ignore

FILES = 60
RANDOM = np.random.default_rng(0)


def takes_of(audio):
    """For each fault a take that has it, and under None a clean one."""
    speech, rate = mono(audio.samples), audio.rate
    speech = 0.4 * speech / np.abs(speech).max()
    noise = np.percentile(speech[: len(speech) // 160 * 160].reshape(-1, 160).std(1), 3)
    room = RANDOM.normal(0, noise, round(0.7 * rate))
    clean = np.r_[room, speech, room[: rate // 2]]
    for start in (rate // 30, rate // 7, -rate // 20):
        clean[start:][:200] += RANDOM.normal(0, 0.3, 200)
    return {
        None: clean,
        Fault.CLIPPED: 4 * clean,
        Fault.QUIET: clean / 10,
        Fault.EARLY: clean[len(room) + len(speech) // 4 :],
        Fault.LATE: clean[: len(room) + 3 * len(speech) // 4],
        Fault.EMPTY: np.tile(room, 4),
    }


def main():
    entries = read_corpus(Path(sys.argv[1]), ignore)
    entries, right = entries[:: max(len(entries) // FILES, 1)], Counter()
    for entry in entries:
        audio = Audio.of(open_audio(entry.audio))
        for fault, samples in takes_of(audio).items():
            heard = Audio(np.clip(samples, -1, 1).astype(np.float32)[:, None], audio.rate)
            faults = trim(heard, entry.text).faults
            right[fault.name if fault else "no warning"] += fault in faults if fault else not faults
    for name, count in right.items():
        print(f"{name.lower()}: {count} of {len(entries)}")


if __name__ == "__main__":
    main()
