"""Sounds that are not speech, and the scoring of transcripts."""

import re

import numpy as np
from scipy import signal

RATE = 16_000


def music(seconds):
    """A melody with vibrato over struck chords, two notes a second."""
    random, time = np.random.default_rng(0), np.arange(RATE // 2) / RATE
    notes = []
    for root in 165 * 2 ** (random.choice([0, 3, 5, 7, 10], 2 * seconds) / 12):
        phase = 2 * np.pi * root * time
        wavering = 2 * phase + 1.2 * np.sin(2 * np.pi * 6 * time)
        chord = sum(np.sin(k * step * phase) / k**2 for step in (1, 1.2, 1.5) for k in range(1, 7))
        melody = sum(np.sin(k * wavering) / k for k in range(1, 12))
        notes.append(chord * np.exp(-5 * time) + 0.5 * melody * signal.windows.tukey(len(time)))
    return 0.04 * np.concatenate(notes) / np.std(notes)


def applause(seconds):
    random = np.random.default_rng(0)
    clap = random.normal(size=800) * np.exp(-np.arange(800) / 120)
    claps = signal.fftconvolve(random.random(seconds * RATE) < 30 / RATE, clap, "same")
    claps = signal.lfilter(*signal.butter(2, (600, 4000), "band", fs=RATE), claps)
    return 0.04 * claps / claps.std()


def words_of(text):
    return re.findall(r"[\w']+", text.lower())


def word_errors(said, heard):
    """Count the substitutions, insertions and deletions between two lists of words."""
    costs = np.add.outer(np.arange(len(said) + 1), np.arange(len(heard) + 1))
    for i, j in np.ndindex(len(said), len(heard)):
        swap = costs[i, j] + (said[i] != heard[j])
        costs[i + 1, j + 1] = min(swap, costs[i, j + 1] + 1, costs[i + 1, j] + 1)
    return costs[-1, -1]
