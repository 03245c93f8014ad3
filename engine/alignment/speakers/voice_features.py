"""Features of each word that depend on who said it, and little on what was said."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.alignment.speakers.band_power import band_power_blocks
from engine.signal.windows import smoothed
from engine.speech.alphabets import alphabet_of
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Sound
from engine.speech.errors import Progress
from engine.speech.phones import Manner, manner_of
from engine.speech.tiers import Interval, IntervalTier

_STEP = 0.01  # seconds
_BANDS, _CEPSTRA = 40, 28
_FLOOR = 1e-5  # of a frame's mean power
_FULL_WEIGHT = 0.1  # seconds; a longer phone tells no more about the voice
_NEARBY = 41  # phones
_RIDGE = 2.0  # phones; a rarer label than this is mostly predicted by its class
_CLASS_SCALE, _CONTEXT_SCALE = 5.0, 0.5  # of those predictors, which divides their ridge penalty
_POOLED_SHARE = 0.6  # of a class's covariance that is taken from all phones
_DIAGONAL_SHARE = 0.15  # of a covariance that is taken from its diagonal


class PhoneCepstra(NamedTuple):
    """The measurements of the phones that lie in words, with a row for each phone."""

    cepstra: Floats
    levels: Floats  # mean log power
    weights: Floats  # from 0 to 1, by length
    words: Ints
    classes: Ints
    predictors: Floats  # what is known of the phone and its neighbours, as indicator columns


class WordFeatures(NamedTuple):
    """Each word's phones, summed by group. Group 0 holds all phones, and the others a class."""

    sums: Floats  # of weighted, whitened residual cepstra, as (groups, words, cepstra)
    weights: Floats  # (groups, words)


def phone_cepstra(
    sound: Sound, words: Sequence[Interval], phones: IntervalTier, progress: Progress
) -> PhoneCepstra:
    """Measure the mean cepstrum of each phone. Pauses and all between words are left out."""
    from scipy.fft import dct

    middles = (phones.edges[:-1] + phones.edges[1:]) / 2
    starts, ends = np.array([word.span for word in words]).T
    owners = np.searchsorted(starts, middles, "right") - 1
    sums, counts = _log_spectrum_sums(sound, phones.edges, progress)
    kept = np.flatnonzero(~phones.pauses & (owners >= 0) & (middles < ends[owners]) & (counts > 0))
    spectra = sums[kept] / counts[kept, None]
    alphabet = alphabet_of(phones)
    symbols = np.array([alphabet.phone(label).symbol for label in phones.labels])[kept]
    classes = np.array([_phone_class(symbol) for symbol in symbols.tolist()])
    manners = np.array([alphabet.manner(label).value for label in ("", *phones.labels, "")])
    predictors = [
        _indicators(symbols),
        _CLASS_SCALE * _indicators(classes),
        _CONTEXT_SCALE * _indicators(manners[kept]),
        _CONTEXT_SCALE * _indicators(manners[kept + 2]),
    ]
    return PhoneCepstra(
        dct(spectra, norm="ortho")[:, 1 : _CEPSTRA + 1],
        spectra.mean(1),
        np.minimum(counts[kept] * _STEP / _FULL_WEIGHT, 1),
        owners[kept],
        np.unique(classes, return_inverse=True)[1],
        np.hstack(predictors),
    )


def word_features(phones: PhoneCepstra, word_count: int) -> WordFeatures:
    """Subtract what each phone's label and level predict, whiten the rest, and sum it by word."""
    # Stress and noise make a voice's loud phones unlike its quiet ones. Levels are relative to
    # those nearby, so that a difference between the speakers' levels explains nothing away.
    levels = _residuals(phones.levels[:, None], phones.predictors, phones.weights)[:, 0]
    predictors = np.column_stack([phones.predictors, levels - smoothed(levels, _NEARBY)])
    residuals = _residuals(phones.cepstra, predictors, phones.weights)
    pooled = _covariance(residuals, phones.weights)
    groups = [phones.classes >= 0, *(phones.classes == each for each in np.unique(phones.classes))]
    sums = np.zeros((len(groups), word_count, _CEPSTRA))
    totals = np.zeros((len(groups), word_count))
    for index, group in enumerate(groups):
        weights, words = phones.weights[group], phones.words[group]
        own = _covariance(residuals[group], weights)
        whitened = residuals[group] @ _whitening(own + _POOLED_SHARE * (pooled - own))
        np.add.at(sums[index], words, whitened * weights[:, None])
        np.add.at(totals[index], words, weights)
    return WordFeatures(sums, totals)


def _log_spectrum_sums(sound: Sound, edges: Floats, progress: Progress) -> tuple[Floats, Ints]:
    """Sum the log mel spectra between each two edges, and count them. Digital silence has none."""
    sums, counts = np.zeros((len(edges) + 1, _BANDS)), np.zeros(len(edges) + 1, np.int64)
    first = 0
    for block in band_power_blocks(sound, _BANDS, _STEP, progress, mixed=True):
        levels = block[:, 0].mean(1, dtype=float, keepdims=True)
        frames = np.flatnonzero(levels > 0)
        rows = np.searchsorted(edges, (first + frames + 0.5) * _STEP)
        np.add.at(sums, rows, np.log(block[frames, 0] + _FLOOR * levels[frames]))
        np.add.at(counts, rows, 1)
        first += len(block)
    return sums[1:-1], counts[1:-1]


def _phone_class(symbol: str) -> str:
    """Name the group of phones in which a voice shows itself in much the same way."""
    manner = manner_of(symbol)
    if manner in (Manner.STOP, Manner.FRICATIVE):
        return "sibilant" if set(symbol.lower()) & set("szʃʒʧʤʂʐɕʑ") else "obstruent"
    if manner in (Manner.VOWEL, Manner.APPROXIMANT):
        return "front" if symbol[0].lower() in "iɪyʏeøɛœæj" else "back"
    return str(manner.value)


def _indicators(values: NDArray[np.str_]) -> Floats:
    return np.asarray(values[:, None] == np.unique(values), float)


def _residuals(values: Floats, predictors: Floats, weights: Floats) -> Floats:
    """Return what a weighted ridge regression on `predictors` leaves unexplained."""
    centred = values - np.average(values, 0, weights)
    weighted = predictors.T * weights
    gram = weighted @ predictors + _RIDGE * np.eye(len(weighted))
    return np.asarray(centred - predictors @ np.linalg.solve(gram, weighted @ centred))


def _covariance(residuals: Floats, weights: Floats) -> Floats:
    """Estimate the covariance of a phone of full weight."""
    return np.asarray((residuals.T * weights) @ residuals / len(residuals))


def _whitening(covariance: Floats) -> Floats:
    diagonal = np.diag(np.diag(covariance) + 1e-6)
    variances, axes = np.linalg.eigh(covariance + _DIAGONAL_SHARE * (diagonal - covariance))
    return np.asarray((axes / np.sqrt(variances)) @ axes.T)
