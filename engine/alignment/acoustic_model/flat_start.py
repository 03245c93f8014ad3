"""Learning how phones sound from nothing but recordings and the phones of their words.

Each unknown phone is a mixture of the English model's phones, which serve as a codebook of speech
sounds, as in a semi-continuous HMM. All mixtures start alike, and Baum-Welch re-estimation makes
them differ. A phone's heaviest components then stand in for it in the aligner.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.phone_features import FRAME, Features
from engine.alignment.acoustic_model.phone_models import SILENCE, STATES, phone_models
from engine.alignment.acoustic_model.trained_states import Segmentation
from engine.speech.arrays import Floats, Ints
from engine.speech.errors import Progress, with_progress
from engine.speech.utterance import Word

_STRIDE = 3  # frames in a step; a phone has one state, and lasts at least a step
_BLOCK = 1000  # steps that are scored at once
_SHARPNESS = 0.5  # the power of a likelihood, as neighbouring steps are not independent
_WORST = -12.0  # log likelihood ratio of one step
_ROUNDS = 20
_STAYING, _STAYING_IN_PAUSE = 0.62, 0.9  # the chance of a further step
_PAUSE_AT_PUNCTUATION, _PAUSE_ELSEWHERE = 0.6, 0.03
_PRIOR = 2.0  # steps of the average phone that each mixture starts with
_STEPS_OF_HINT = 2.0
_FEWEST_STEPS = 2.0  # for a phone to get a stand-in
_RUNNER_UP = 0.5  # of the heaviest component's weight, from which the next is an alternative


class Example(NamedTuple):
    """A recording's `likelihoods` and its words. Unless `is_whole`, the words go on after it."""

    likelihoods: Floats
    words: Sequence[Word]
    is_whole: bool = True

    @property
    def seconds(self) -> float:
        return len(self.likelihoods) * _STRIDE * FRAME


def codebook() -> list[str]:
    """Return the English model's phones, with silence last."""
    return [*(name for name in phone_models().names if name.isalpha() and name != SILENCE), SILENCE]


def likelihoods(features: Features) -> Floats:
    """Return the likelihood of each phone of the `codebook` at each step."""
    models, heard = phone_models(), features[_STRIDE // 2 :: _STRIDE]
    senones = np.ravel([models.plain_senones(name) for name in codebook()])
    blocks = (models.scores(heard[i : i + _BLOCK], senones) for i in range(0, len(heard), _BLOCK))
    scores = np.vstack([np.empty((0, len(senones))), *blocks])
    best = scores.reshape(len(heard), len(senones) // STATES, STATES).max(2)
    return np.asarray(np.exp(_SHARPNESS * np.maximum(best, _WORST)))


def flat_start(
    examples: Sequence[Example],
    symbols: Sequence[str],
    progress: Progress,
    hints: Iterable[tuple[str, str]] = (),
) -> Floats:
    """Return how many steps of each of the `symbols` sound like each phone of the `codebook`.

    The first symbol is the pause. A phone that is not among them may sound like anything. Each of
    the `hints` pairs a symbol with an English phone, and counts as a few such steps.
    """
    numbers = {symbol: number for number, symbol in enumerate(symbols)}
    chains = [_Chain.of(each.words, numbers) for each in examples]
    names = {name: number for number, name in enumerate(codebook())}
    counts = hinted = np.zeros((len(symbols) + 1, len(names)))
    for symbol, name in hints:
        hinted[numbers.get(symbol, -1), names[name]] += _STEPS_OF_HINT
    for _ in with_progress(range(_ROUNDS), progress):
        counts[-1] = 0
        weights = counts + _PRIOR / counts.shape[1]
        weights[0] = np.eye(counts.shape[1])[-1]
        weights /= weights.sum(1, keepdims=True)
        counts = hinted.copy()
        for (heard, _, is_whole), chain in zip(examples, chains, strict=True):
            mixed = heard @ weights.T
            occupied = _occupancy(mixed[:, chain.phones], chain, is_whole)
            by_phone = occupied @ np.eye(len(counts))[chain.phones]
            counts += weights * ((by_phone / mixed).T @ heard)
    return counts[:-1]


def counted(heard: Floats, phones: Segmentation, symbols: Sequence[str]) -> Floats:
    """Return the counts that `flat_start` does, for a recording whose phones have been placed."""
    index, _ = phones.places((np.arange(len(heard)) + 0.5) * _STRIDE * FRAME)
    counts = np.zeros((len(symbols) + 1, heard.shape[1]))
    shares = heard ** (1 / _SHARPNESS)
    np.add.at(counts, phones.numbers_in(symbols)[index], shares / shares.sum(1, keepdims=True))
    return counts[:-1]


def stand_ins(counts: Floats, symbols: Sequence[str]) -> dict[str, str]:
    """Return the one or two English phones that each phone sounds most like, as `T` or `T|D`."""
    names, found = codebook()[:-1], {}
    for symbol, row in zip(symbols[1:], counts[1:, :-1], strict=True):
        best = np.argsort(-row)[:2]
        if row.sum() >= _FEWEST_STEPS:
            found[symbol] = "|".join(names[i] for i in best if row[i] >= _RUNNER_UP * row.max())
    return found


class _Chain(NamedTuple):
    """The states of some words, with a pause that may be skipped before and after each.

    The others are the chances of staying in a state, of going on to the next, and of skipping that.
    """

    phones: Ints
    staying: Floats
    going_on: Floats
    skipping: Floats

    @classmethod
    def of(cls, words: Sequence[Word], numbers: dict[str, int]) -> "_Chain":
        phones, skips = [0], [0.0]
        for word in words:
            phones += [*(numbers.get(phone.symbol, -1) for phone in word.phones), 0]
            pausing = _PAUSE_AT_PUNCTUATION if word.ending else _PAUSE_ELSEWHERE
            skips += [*[0] * (len(word.phones) - 1), 1 - pausing, 0]
        staying = np.where(np.array(phones) == 0, _STAYING_IN_PAUSE, _STAYING)
        skipping = (1 - staying) * skips
        return cls(np.array(phones), staying, 1 - staying - skipping, skipping)


def _occupancy(emitted: Floats, chain: _Chain, is_whole: bool) -> Floats:
    """Return the chance of each state at each step, by the forward-backward algorithm.

    It is all zero if the sound is too short for the words.
    """
    _, staying, going_on, skipping = chain
    forward, backward = np.zeros_like(emitted), np.zeros_like(emitted)
    now = np.zeros(len(staying))
    now[:2] = 1
    for step, row in enumerate(emitted):
        now *= row
        before = forward[step] = now / now.sum()
        now = before * staying
        now[1:] += (before * going_on)[:-1]
        now[2:] += (before * skipping)[:-2]
    now = np.zeros(len(staying))
    now[-2 if is_whole else 0 :] = 1
    for step in range(len(emitted) - 1, -1, -1):
        now *= forward[step] > 0  # or states that no path reaches would set the scale
        backward[step] = now / (now.max() or 1)
        after = backward[step] * emitted[step]
        now = after * staying
        now[:-1] += going_on[:-1] * after[1:]
        now[:-2] += skipping[:-2] * after[2:]
    both = forward * backward
    return np.asarray(both / np.maximum(both.sum(1, keepdims=True), 1e-300))
