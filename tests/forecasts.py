"""New forecasts from the bundled voice's phrases, and ways to judge its domains."""

import itertools
import random

import numpy as np

from engine.synthesis.unit_selection.join import runs
from engine.synthesis.unit_selection.voice.domains.network import Network

WHEN = (
    "This morning|This afternoon|This evening|Tonight|Overnight|Tomorrow morning|On Monday|"
    "On Friday|On Sunday"
)
WHAT = (
    "expect patchy fog|expect scattered showers|expect light snow|expect heavy rain|"
    "expect sunny skies|expect strong winds|it will be mostly sunny|it will be partly cloudy|"
    "it will be cold and windy|it will be warm and dry|dense fog is likely|"
    "thunderstorms are possible"
)
WHERE = (
    "along the coast|in the north|in the south|in the valleys|near the lakes|across the plains|"
    "in the city"
)
DEGREES = "seventy two|fifty four|eighty six|sixty three|thirty eight|forty seven|twenty nine"


def forecasts(voice, count):
    """None is in the corpus."""
    when, what, where, degrees = (each.split("|") for each in (WHEN, WHAT, WHERE, DEGREES))
    texts = [f"{a}, {b} {c}." for a, b, c in itertools.product(when, what, where)]
    texts += [
        f"{a}, {b}, with a high of {c} degrees."
        for a, b, c in itertools.product(when, what, degrees)
    ]
    recorded = {recording.text for recording in voice.recordings}
    return random.Random(0).sample([text for text in texts if text not in recorded], count)


def joins(source):
    """Those in speech, and those in a pause between two phrases."""
    segments = source.utterance.segments
    starts = [run[0] for run in runs(source.units, source.utterance)][2:-1]
    in_pause = sum(start % 2 and segments[start // 2].word < 0 for start in starts)
    return len(starts) - in_pause, in_pause


def left_out_guesses(tokens, texts, domains, folds=10, **options):
    """For each text, the domain that a network of the other folds finds most like it."""
    each, fold = np.split(tokens, np.flatnonzero(np.diff(texts)) + 1), folds_of(domains, folds)
    networks = [
        Network.of(tokens[fold[texts] != k], texts[fold[texts] != k], domains) for k in range(folds)
    ]
    return [
        networks[k].similarities(own, **options).argmax() for k, own in zip(fold, each, strict=True)
    ]


def folds_of(domains, folds=10):
    return np.random.default_rng(0).permutation(len(domains)) % folds
