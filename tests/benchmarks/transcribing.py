"""Word errors and speed of `recognize`, beside plain faster-whisper with the same model.

    python tests/benchmarks/transcribing.py TIMIT-FOLDER [--model M] [--sentences N] [--case C]

TIMIT's speakers take turns, around 12 s of music. In the case `quiet`, every other turn is 30 dB
softer; in `rapid`, the pauses between turns are cut out; `noisy` has noise 10 dB below the speech.
Times are wall-clock, and include loading the model. Plain faster-whisper has its default
settings with `vad_filter=True`, in int8 on all cores.
"""

import argparse
import os
import re
import sys
import time
from pathlib import Path

import numpy as np
import soundfile

sys.path.insert(0, str(Path(__file__).parents[2]))

from engine.alignment.recognition.models import DEFAULT_MODEL, find_model, prepare_model
from engine.alignment.recognition.recognizer import recognize, unload_model
from engine.speech.audio import Audio
from tests.recognition_support import RATE, music, word_errors, words_of

CASES = ("plain", "quiet", "rapid", "noisy")


def make_talk(folder, count, case):
    """Return the samples and the words. The two sentences that every speaker says are left out."""
    paths = [path for path in folder.rglob("*.wrd") if not re.match(r"sa\d", path.stem)]
    random, parts, words = np.random.default_rng(1), [], []
    for number, path in enumerate(sorted(paths, key=lambda path: path.stem[::-1])[-count:]):
        rows = [line.split() for line in path.read_text().splitlines()]
        audio = next(each for s in (".wav", ".flac") if (each := path.with_suffix(s)).exists())
        samples = soundfile.read(audio)[0]
        samples *= 0.04 / samples.std() * (0.03 if case == "quiet" and number % 2 else 1)
        if case == "rapid":
            parts.append(samples[int(rows[0][0]) : int(rows[-1][1])])
        else:
            parts += [samples, np.zeros(int(random.uniform(0.2, 0.9) * RATE))]
        if number == count // 2:
            parts.append(music(12))
        words += [row[2] for row in rows]
    samples = np.concatenate(parts)
    noise = random.normal(0, 0.04 * 10 ** (-10 / 20) if case == "noisy" else 4e-5, len(samples))
    return (samples + noise).astype(np.float32), words


def with_entona(model, samples):
    unload_model()
    return recognize(Audio(samples[:, None], RATE), model, "en").text


def with_faster_whisper(model, samples):
    from faster_whisper import WhisperModel

    threads = int(os.environ.get("OMP_NUM_THREADS", os.cpu_count()))
    whisper = WhisperModel(str(model.folder), "cpu", compute_type="int8", cpu_threads=threads)
    return " ".join(each.text for each in whisper.transcribe(samples, "en", vad_filter=True)[0])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("timit", type=Path)
    parser.add_argument("--model", default=DEFAULT_MODEL)
    parser.add_argument("--sentences", type=int, default=32)
    parser.add_argument("--case", choices=CASES, action="append")
    options = parser.parse_args()
    model = find_model(options.model)
    prepare_model(model)
    for case in options.case or CASES:
        samples, words = make_talk(options.timit, options.sentences, case)
        for name, transcribe in (("Entona", with_entona), ("faster-whisper", with_faster_whisper)):
            began = time.perf_counter()
            heard = words_of(transcribe(model, samples))
            speed = len(samples) / RATE / (time.perf_counter() - began)
            errors = 100 * word_errors(words, heard) / len(words)
            print(
                f"{case:6} {name:15} {errors:5.1f}% of {len(words)} words, {speed:.1f} × real time",
                flush=True,
            )


if __name__ == "__main__":
    main()
