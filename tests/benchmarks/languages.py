"""Whisper-small's word errors on a Spanish or Catalan voice, beside eSpeak NG's own speech.

    python tests/benchmarks/languages.py LANGUAGE VOICE

Needs torch, transformers, scipy and soundfile, with `entona` and `espeak-ng` on the path.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import soundfile
import torch
from intelligibility import word_errors
from scipy.signal import resample_poly
from transformers import AutoProcessor, WhisperForConditionalGeneration

MODEL = "openai/whisper-small"
TOGETHER = 4  # sentences in a clip: Whisper takes as long over one as over thirty seconds of them


def words(text):
    return re.findall(r"[\w·]+", text.lower())


def main(language, voice, scratch):
    base = language.partition("-")[0]
    lines = Path(__file__).with_name(f"sentences-{base}.txt").read_text("utf-8").splitlines()
    texts = [" ".join(lines[i : i + TOGETHER]) for i in range(0, len(lines), TOGETHER)]
    processor = AutoProcessor.from_pretrained(MODEL)
    model = WhisperForConditionalGeneration.from_pretrained(MODEL)
    speakers = {
        "Entona": ("entona", "say", "--voice", voice, "-o"),
        "eSpeak NG": ("espeak-ng", "-v", language, "-w"),
    }
    for name, command in speakers.items():
        errors = []
        for text in texts:
            subprocess.run([*command, scratch, text], check=True)
            samples, rate = soundfile.read(scratch)
            heard = processor(
                resample_poly(samples, 16_000, rate), sampling_rate=16_000, return_tensors="pt"
            )
            with torch.no_grad():
                tokens = model.generate(heard.input_features, language=base, max_new_tokens=120)
            written = processor.decode(tokens[0], skip_special_tokens=True)
            errors.append((word_errors(words(text), words(written)), len(words(text))))
        wrong, said = np.sum(errors, 0)
        print(f"{name}: {100 * wrong / said:.1f}% of {said} words", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(*sys.argv[1:], Path(folder) / "clip.wav")
