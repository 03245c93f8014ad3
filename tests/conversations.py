"""Conversations with known speakers, made by cutting single speakers' recordings into turns."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.signal import fftconvolve

from engine.speech.audio import Audio
from engine.speech.tiers import Interval, IntervalTier, Span
from tests.support import RATE

LEVEL = 0.05  # the root mean square of every speaker's words


class Monologue(NamedTuple):
    samples: np.ndarray
    words: list[Interval]
    phones: list[Interval]


class Conversation(NamedTuple):
    tracks: np.ndarray  # a column for each speaker
    words: list[Interval]
    phones: IntervalTier
    speakers: list[int]

    @property
    def sound(self):
        return Audio(self.tracks.sum(1, keepdims=True), RATE)


def frames_of(interval):
    return slice(round(interval.start * RATE), round(interval.end * RATE))


def moved(intervals, seconds=0.0, factor=1.0):
    return [Interval(a * factor + seconds, b * factor + seconds, text) for a, b, text in intervals]


def monologue(sentences):
    """Join (samples, words, phones) triples, and bring their speech to the common level."""
    starts = np.cumsum([0, *(len(samples) / RATE for samples, _, _ in sentences[:-1])]).tolist()
    samples = np.concatenate([samples for samples, _, _ in sentences])
    words, phones = (
        [each for s, start in zip(sentences, starts, strict=True) for each in moved(s[tier], start)]
        for tier in (1, 2)
    )
    level = np.concatenate([samples[frames_of(word)] for word in words]).std()
    return Monologue((samples * LEVEL / level).astype(np.float32), words, phones)


def conversation(voices, seed=0, turn_words=(1, 20), pauses=(-0.2, 0.6), most_words=None):
    """Let the voices take turns until one has no words left.

    `turn_words` is the least and most words in a turn, or such a pair for each voice. A pause that
    is drawn below zero becomes none, so by default a quarter of the changes have no pause.
    """
    random = np.random.default_rng(seed)
    lengths = np.broadcast_to(turn_words, (len(voices), 2))
    said, parts, words, phones, speakers = [0] * len(voices), [], [], [], []
    speaker, time = 0, 0.0
    while said[speaker] < len(voices[speaker].words) and len(words) < (most_words or np.inf):
        voice = voices[speaker]
        turn = voice.words[said[speaker] :][: random.integers(*lengths[speaker], endpoint=True)]
        span = Span(turn[0].start, turn[-1].end)
        samples, pause = voice.samples[frames_of(span)], round(random.uniform(*pauses) * RATE)
        parts.append(np.zeros((len(samples) + max(pause, 0), len(voices)), np.float32))
        parts[-1][: len(samples), speaker] = samples
        inside = [phone for phone in voice.phones if span.start < phone.span.middle < span.end]
        words += moved(turn, time - span.start)
        phones += moved(inside, time - span.start)
        speakers += [speaker] * len(turn)
        said[speaker] += len(turn)
        time += len(parts[-1]) / RATE
        # Everyone speaks once before the order becomes random.
        speaker = (speaker + (random.integers(1, len(voices)) if all(said) else 1)) % len(voices)
    tier = IntervalTier.of("phones", phones, Span(0, time))
    return Conversation(np.concatenate(parts), words, tier, speakers)


def with_noise(samples, below, seed=0):
    """Add white noise, `below` decibels under the speech."""
    noise = np.random.default_rng(seed).standard_normal(samples.shape, np.float32)
    return samples + noise * np.float32(LEVEL * 10 ** (-below / 20))


def microphones(tracks, bleed, delay=0.005, gains=0.0, reverberation=0.0, noise=45):
    """Give each track a microphone, which hears the others `bleed` decibels down.

    With a `reverberation` time in seconds, half of the bleed's power comes from the room.
    """
    random, channels = np.random.default_rng(0), tracks.copy()
    for source, target in np.argwhere(~np.eye(tracks.shape[1], dtype=bool)):
        size = round(reverberation * RATE)
        room = random.normal(size=size) * np.logspace(0, -3, size)
        response = np.r_[np.zeros(round(delay * RATE)), 1, room / (np.linalg.norm(room) or 1)]
        response *= 10 ** (-bleed / 20) / np.linalg.norm(response)
        channels[:, target] += fftconvolve(tracks[:, source], response)[: len(tracks)]
    channels = with_noise(channels, noise) * 10 ** (np.asarray(gains) / 20)
    return Audio(channels.astype(np.float32), RATE)


def accuracy(found, speakers):
    """Return the share of words with the right speaker, under the best matching of numbers."""
    confusion = np.zeros((max(found) + 1, max(speakers) + 1))
    np.add.at(confusion, (found, speakers), 1)
    return confusion[linear_sum_assignment(-confusion)].sum() / len(speakers)


def kept_shares(talk, recorded, isolated, speaker):
    """Return the shares of a speaker's words that are whole, and of the others' that are silent."""
    shares = np.array(
        [
            np.square(isolated[frames_of(word)]).sum() / np.square(recorded[frames_of(word)]).sum()
            for word in talk.words
        ]
    )
    own = np.equal(talk.speakers, speaker)
    return np.mean(shares[own] > 0.95), np.mean(shares[~own] < 0.25)
