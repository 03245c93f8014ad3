"""Giving each word to one of a known number of speakers, by the sound of their voices.

The speakers are the states of a hidden Markov model that takes one step for each word. It is
fitted to the recording itself, from several starting points, and the likeliest fit is kept.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress

import numpy as np

from engine.alignment.speakers.voice_features import WordFeatures, phone_cepstra, word_features
from engine.speech.arrays import Floats
from engine.speech.audio import Sound
from engine.speech.errors import EntonaError, Progress, ignore, step_progress, with_progress
from engine.speech.tiers import Interval, IntervalTier

MOST_SPEAKERS = 12

_CHANGE_IN_SPEECH, _CHANGE_AT_PAUSE = 0.03, 0.4  # probabilities that the next word is another's
_FULL_PAUSE = 0.15  # seconds
# Log likelihoods are scaled down, as neighbouring phones are not independent. A low scale keeps the
# fit from following single words; once the voices are known, a higher one finds short turns.
_FITTING_SCALE, _DECODING_SCALE = 0.4, 0.8
_PRIOR_WEIGHT = 0.5  # phones that draw each speaker's mean toward the mean of all
_STARTS, _ITERATIONS, _DECODING_PASSES = 16, 10, 2
_SMOOTHING_DECAY = 0.9  # for each word, in the running mean that is clustered
_SEED_WORDS = 5


def speakers_by_voice(
    sound: Sound,
    words: Sequence[Interval],
    phones: IntervalTier,
    count: int,
    progress: Progress = ignore,
    sentence_starts: Iterable[int] = (),
) -> list[int]:
    """Return the speaker of each word, numbered from 0 in order of first appearance.

    `words` are in order of time. A change of speaker is likelier after a pause, and at the words
    whose indices are in `sentence_starts`. A word without phones goes with its neighbours.
    Fewer than `count` speakers are returned if the voices do not divide into that many.
    """
    if count < 1 or min(count, len(words)) > MOST_SPEAKERS:
        raise EntonaError(
            "The number of speakers must be from 1 to {most_speakers}, not {count}.",
            most_speakers=MOST_SPEAKERS,
            count=count,
        )
    count = min(count, len(words))
    if count < 2:
        return [0] * len(words)
    measured = phone_cepstra(sound, words, phones, step_progress(progress, 0, 2))
    if not len(measured.words):
        return [0] * len(words)
    features = word_features(measured, len(words))
    changes = _change_probabilities(words, sentence_starts)
    guesses = _clusterings(features, changes, count)
    posteriors = np.hstack([guesses, _with_rare_speaker(guesses)])
    for _ in with_progress(range(_ITERATIONS), step_progress(progress, 1, 2)):
        scores = _log_likelihoods(features, posteriors)
        posteriors, fits = _forward_backward(_FITTING_SCALE * scores, changes)
    posteriors = posteriors[:, [fits.argmax()]]
    for _ in range(_DECODING_PASSES):
        scores = _log_likelihoods(features, posteriors)
        posteriors = _forward_backward(_DECODING_SCALE * scores, changes)[0]
    speakers = posteriors[:, 0].argmax(1).tolist()
    numbers = {speaker: number for number, speaker in enumerate(dict.fromkeys(speakers))}
    progress(1)
    return [numbers[speaker] for speaker in speakers]


def _change_probabilities(words: Sequence[Interval], sentence_starts: Iterable[int]) -> Floats:
    """Return the prior probability that each word begins a turn."""
    starts, ends = np.array([word.span for word in words]).T
    pauses = np.append(_FULL_PAUSE, starts[1:] - ends[:-1])
    changes = np.interp(pauses, [0, _FULL_PAUSE], [_CHANGE_IN_SPEECH, _CHANGE_AT_PAUSE])
    changes[[index for index in sentence_starts if 0 <= index < len(words)]] = _CHANGE_AT_PAUSE
    return np.asarray(changes)


def _clusterings(features: WordFeatures, changes: Floats, count: int) -> Floats:
    """Cluster the words by k-means in several ways. The result is (words, starts, speakers)."""
    from scipy.cluster.vq import ClusterError, kmeans2

    points = _smoothed(np.hstack(list(features.sums)), _SMOOTHING_DECAY * (1 - changes))
    random = np.random.default_rng(0)
    points += random.normal(0, 1e-6, points.shape)  # k-means++ needs points that differ
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    components = points @ np.linalg.eigh(points.T @ points)[1][:, ::-1]
    guesses = np.full((len(points), _STARTS, count), 1 / count)
    for start in range(_STARTS):
        # A speaker who says little may show only in the lesser principal components.
        leading = components[:, : count - 1 + (0, 1, 3, 8)[start % 4]]
        with suppress(ClusterError):
            _, clusters = kmeans2(leading, count, minit="++", missing="raise", seed=random)
            guesses[:, start] = np.eye(count)[clusters]
    return guesses


def _with_rare_speaker(guesses: Floats) -> Floats:
    """Replace each guess's smallest cluster by a few words, from another place in each guess.

    k-means prefers clusters of like size, so it may miss a speaker who says little.
    """
    words, starts, count = guesses.shape
    changed = guesses.copy()
    for start, guess in enumerate(changed.swapaxes(0, 1)):
        smallest = guess.sum(0).argmin()
        guess += guess[:, [smallest]] / (count - 1)
        guess[:, smallest] = 0
        first = start * words // starts
        guess[first : first + _SEED_WORDS] = np.eye(count)[smallest]
    return changed


def _smoothed(rows: Floats, links: Floats) -> Floats:
    """Add its neighbours to each row. `links[i]` is the share that passes from row i − 1 to i."""
    forward, backward = rows.copy(), rows.copy()
    for index in range(1, len(rows)):
        forward[index] += links[index] * forward[index - 1]
        backward[-index - 1] += links[-index] * backward[-index]
    return forward + backward - rows


def _log_likelihoods(features: WordFeatures, posteriors: Floats) -> Floats:
    """Score each word against each speaker's Gaussians, which have unit variance.

    A word is left out of the means that it is scored against. Otherwise, with little speech,
    every word would stay with the speaker that it was first given to.
    """
    shares = posteriors.reshape(len(posteriors), -1)
    scores = np.zeros_like(shares)
    for sums, weights in zip(features.sums, features.weights, strict=True):
        speaker_sums = shares.T @ sums
        own = shares * np.vecdot(sums, sums)[:, None]
        products = sums @ speaker_sums.T - own
        squares = np.vecdot(speaker_sums, speaker_sums) - shares * (2 * products + own)
        others = weights @ shares - shares * weights[:, None] + _PRIOR_WEIGHT
        scores += (products - 0.5 * weights[:, None] * squares / others) / others
    return scores.reshape(posteriors.shape)


def _forward_backward(scores: Floats, changes: Floats) -> tuple[Floats, Floats]:
    """Return posteriors in the shape of `scores`, and the total log likelihood of each start."""
    count = scores.shape[2]
    best = scores.max(2, keepdims=True)
    likelihoods = np.exp(scores - best)
    moves = (changes / (count - 1))[:, None, None]
    transitions = moves + np.eye(count) * (1 - count * moves)
    posteriors, scales = np.empty_like(scores), np.empty_like(best)
    forward = np.full(scores.shape[1:], 1 / count)
    for index, transition in enumerate(transitions):
        forward = forward @ transition * likelihoods[index]
        scales[index] = forward.sum(1, keepdims=True)
        posteriors[index] = forward = forward / scales[index]
    likelihoods /= scales
    backward = np.ones_like(forward)
    for index in range(len(scores) - 1, 0, -1):
        backward = (backward * likelihoods[index]) @ transitions[index]
        posteriors[index - 1] *= backward
    return posteriors, (best + np.log(scales)).sum((0, 2))
