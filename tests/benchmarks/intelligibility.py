"""Word errors of a recogniser with no language model, on sentences that are in no corpus.

    python tests/benchmarks/intelligibility.py [FLAGS OF SAY]

Needs torch, transformers, scipy and soundfile, and `entona` on the path.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import soundfile
import torch
from scipy.signal import resample_poly
from transformers import AutoModelForCTC, AutoProcessor

MODEL = "facebook/wav2vec2-base-960h"
SENTENCES = Path(__file__).with_name("sentences.txt")


def word_errors(said, heard):
    costs = np.add.outer(np.arange(len(said) + 1), np.arange(len(heard) + 1))
    for i, j in np.ndindex(len(said), len(heard)):
        swap = costs[i, j] + (said[i] != heard[j])
        costs[i + 1, j + 1] = min(swap, costs[i, j + 1] + 1, costs[i + 1, j] + 1)
    return costs[-1, -1]


def main(flags, folder):
    subprocess.run(
        ["entona", "say", "--file", SENTENCES, "--split", *flags, "-o", folder],
        check=True,
    )
    processor, model = AutoProcessor.from_pretrained(MODEL), AutoModelForCTC.from_pretrained(MODEL)
    errors = words = 0
    for line, path in zip(
        SENTENCES.read_text().splitlines(), sorted(folder.iterdir()), strict=True
    ):
        samples, rate = soundfile.read(path)
        inputs = processor(
            resample_poly(samples, 16_000, rate), sampling_rate=16_000, return_tensors="pt"
        )
        with torch.no_grad():
            heard = (
                processor.decode(model(inputs.input_values).logits[0].argmax(-1)).lower().split()
            )
        said = re.findall(r"[a-z']+", line.lower())
        errors, words = errors + word_errors(said, heard), words + len(said)
    print(f"{100 * errors / words:.1f}% of {words} words")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1:], Path(scratch))
