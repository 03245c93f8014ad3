"""A recording with exactly known words, pauses and fillers."""

import numpy as np

from engine.formats.labels.textgrid import write_textgrid
from engine.speech.tiers import Interval, IntervalTier, Labels, Span
from tests.support import write

RATE = 16000


def untidy_recording(folder, script):
    """In `script`, a number is a pause, * a filler with no label, and all else a 0.3 s word."""
    times = np.arange(round(0.3 * RATE)) / RATE
    vowel = sum(np.sin(2 * np.pi * 125 * n * times) / n for n in range(1, 30)) * 0.1
    vowel *= np.minimum(np.minimum(times, times[::-1]) / 0.01, 1)
    parts, words, now = [], [], 0.0
    for item in ["0.2", *script.split(), "0.2"]:
        is_pause = item[0].isdigit()
        parts.append(np.zeros(round(float(item) * RATE)) if is_pause else vowel)
        start, now = now, now + len(parts[-1]) / RATE
        words += [] if is_pause or item == "*" else [Interval(start, now, item)]
    samples = np.concatenate(parts)
    path = folder / "untidy.wav"
    write(path, samples + np.random.default_rng(0).normal(0, 3e-4, len(samples)), RATE)
    tiers = (IntervalTier.of(name, words, Span(0, now)) for name in ("words", "phones"))
    write_textgrid(path.with_suffix(".TextGrid"), Labels(Span(0, now), tuple(tiers)))
    return path
