"""Recordings of several sentences by the bundled voice, whose word times are known."""

from functools import cache
from typing import NamedTuple

import numpy as np

from engine.signal.resample import resample
from engine.speech.audio import Audio
from engine.speech.tiers import Interval, Span
from tests.support import RATE, samples_of, typed_take

LINES = (
    "We painted the kitchen yellow while the children were at camp.",
    "My brother keeps a spare key under the blue flower pot.",
    "She finally found her glasses in the pocket of an old robe.",
    "The morning train was late because of heavy snow.",
    "Nobody expected the garden to grow so quickly.",
    "Please bring three bottles of water and a map.",
    "His uncle repairs wooden boats near the harbour.",
    "They watched the fireworks from the top of the hill.",
    "A small dog followed us all the way to school.",
    "The library closes early on winter evenings.",
    "Our neighbours moved to the mountains last spring.",
    "I never learned how to whistle properly.",
)


class Spoken(NamedTuple):
    samples: np.ndarray
    words: list[Interval]


class KnownRecording(NamedTuple):
    """`words` and `spans` have an item for each part that it was made of."""

    sound: Audio
    words: list[list[Interval]]
    spans: list[Span]


@cache
def spoken(text, speed=1.0):
    """A `speed` above 1 gives a higher, smaller voice."""
    take = typed_take(text)
    samples = resample(samples_of(take)[:, 0], round(take.rate * speed), RATE)
    words = [Interval(a / speed, b / speed, w.lower()) for a, b, w in take.labels.words.spoken()]
    return Spoken(0.05 * samples / samples.std(), words)


def take_of(*parts, pause=0.3, noise=2e-4):
    """Each part is a text, a `Spoken`, or the samples of some other sound."""
    pieces, words, spans, now = [], [], [], 0.0
    for part in parts:
        part = spoken(part) if isinstance(part, str) else part
        samples, said = part if isinstance(part, Spoken) else (part, [])
        words.append([Interval(now + a, now + b, text) for a, b, text in said])
        spans.append(Span(now, now + len(samples) / RATE))
        pieces += [samples, np.zeros(round(pause * RATE))]
        now = sum(map(len, pieces)) / RATE
    samples = np.concatenate(pieces)
    samples += np.random.default_rng(0).normal(0, noise, len(samples))
    return KnownRecording(Audio(samples.astype(np.float32)[:, None], RATE), words, spans)


def words_in(tier):
    """Those that were spoken, in lower case."""
    return [w._replace(label=w.label.lower()) for w in tier.spoken() if w.label[0] not in "[(<{"]


def assert_placed(tier, sentences, within=0.1, worst=0.4):
    """The tier has just these sentences' words, and nine in ten are this near their true times."""
    found, truth = words_in(tier), [word for words in sentences for word in words]
    assert [word.label for word in found] == [word.label for word in truth]
    errors = np.abs(np.subtract([w.span for w in found], [w.span for w in truth])).max(1)
    assert np.percentile(errors, 90) < within
    assert errors.max() < worst
