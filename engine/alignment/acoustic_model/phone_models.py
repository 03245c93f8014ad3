"""PocketSphinx's English triphone HMMs, read from its files and scored here.

Its own decoder tells nothing of a phone's rivals, takes no second model and needs memory that
grows with the square of the length.
"""

import struct
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from engine.alignment.acoustic_model.phone_features import Features
from engine.speech.arrays import Floats, Ints
from engine.speech.errors import EntonaError

SILENCE = "SIL"
ANY_SPEECH_FIT = -3.0  # the score of a phone of which nothing is known, in any frame
STATES = 3  # in each phone
_STREAMS, _GAUSSIANS, _CEPSTRA = 3, 128, 13
_WEIGHT_STEP = 1024 * np.log(1.0001)  # mixture weights are stored as bytes, in this unit
_NOISE_COST = 2.0  # log likelihood, by frame
_LEAST_VARIANCE = 1e-4
_LEAST_DENSITY = -40.0  # log, below the frame's best; less would underflow, which is slow
_BLOCK = 120  # frames whose densities are held at once; more or fewer are slower

Scores = NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class PhoneModels:
    """PocketSphinx's triphone models of English.

    A senone is a state's mixture of the Gaussians that all forms of its phone share.

    The first senones are the states of the phones out of context, in the order of `names`.
    """

    names: dict[str, int]
    triphones: NDArray[np.int16]  # senones by place in the word, phone, left, right and state
    owners: Ints  # the phone of each senone
    gaussians: NDArray[np.float32]  # for each stream, log densities as factors of x², x and 1
    weights: NDArray[np.float32]  # by stream, senone and Gaussian

    def senones(self, left: str, phone: str, right: str, first: bool, last: bool) -> list[int]:
        """Return a phone's states between two others; it may be `first` or `last` in a word."""
        place = first + 2 * last
        found = self.triphones[place, self.names[phone], self.names[left], self.names[right]]
        return list(found.tolist())

    def scores(self, features: Features, senones: Ints) -> Scores:
        """Return log likelihoods by frame and senone, less that of the frame's best state."""
        plain = STATES * len(self.names)
        needed = np.union1d(np.arange(plain), senones)
        needed = needed[np.argsort(self.owners[needed], kind="stable")]
        rows = np.empty(len(self.owners), int)
        rows[needed] = np.arange(len(needed))
        firsts = np.searchsorted(self.owners[needed], np.arange(len(self.names) + 1)).tolist()
        weights = self.weights[:, needed]
        scores = np.empty((len(features), len(needed)), np.float32)
        for start in range(0, len(features), _BLOCK):
            densities = self._densities(features[start : start + _BLOCK])
            mixed = np.empty((_STREAMS, len(needed), densities.shape[-1]), np.float32)
            for phone, (first, stop) in enumerate(pairwise(firsts)):
                np.matmul(weights[:, first:stop], densities[:, phone], out=mixed[:, first:stop])
            scores[start : start + _BLOCK] = np.log(mixed, out=mixed).sum(0).T
        # A pause may hold breath and clicks, and its states may come in any order.
        pause, noise = (rows[self.plain_senones(name)] for name in (SILENCE, "+NSN+"))
        either = np.maximum(scores[:, pause].max(1), scores[:, noise].max(1) - _NOISE_COST)
        scores[:, pause] = either[:, None]
        scores -= scores[:, rows[:plain]].max(1, keepdims=True)
        return scores.take(rows[senones], 1)

    def plain_senones(self, phone: str) -> Ints:
        """Return the states of a phone out of context."""
        return STATES * self.names[phone] + np.arange(STATES)

    def _densities(self, features: Features) -> NDArray[np.float32]:
        streams = features.T.reshape(_STREAMS, _CEPSTRA, -1).astype(np.float32)
        logs = self.gaussians @ np.hstack([streams**2, streams, np.ones_like(streams[:, :1])])
        logs -= logs.max(1, keepdims=True)
        np.exp(np.maximum(logs, _LEAST_DENSITY, out=logs), out=logs)
        return np.asarray(logs.reshape(_STREAMS, len(self.names), _GAUSSIANS, -1))


@cache
def phone_models() -> PhoneModels:
    """Load the models from the pocketsphinx package, once."""
    package = find_spec("pocketsphinx")
    folder = Path((package and package.origin) or "").parent / "model" / "en-us" / "en-us"
    try:
        names, triphones, owners = _definition((folder / "mdef").read_bytes())
        means, variances = (_parameters(folder / name) for name in ("means", "variances"))
        stored = (folder / "sendump").read_bytes()[-_STREAMS * _GAUSSIANS * len(owners) :]
    except (OSError, ValueError) as error:
        raise EntonaError("PocketSphinx's model cannot be read; reinstall Entona.") from error
    steps = np.frombuffer(stored, np.uint8).reshape(_STREAMS, _GAUSSIANS, -1).transpose(0, 2, 1)
    weights = np.exp(-_WEIGHT_STEP * np.arange(256)).astype(np.float32)[steps.copy()]
    return PhoneModels(names, triphones, owners, _factors(means, variances), weights)


def _definition(data: bytes) -> tuple[dict[str, int], NDArray[np.int16], Ints]:
    """Read a binary mdef file, whose header describes its layout."""
    at = 12 + struct.unpack_from("<i", data, 8)[0]
    count, models, _, _, senones, _, sequences, _, nodes, _ = struct.unpack_from("<10i", data, at)
    names = data[at + 40 : at + 40 + 16 * count].split(b"\0")[:count]
    at += 40 + -(-sum(len(name) + 1 for name in names) // 4) * 4 + 8 * nodes
    layout = np.dtype([("sequence", "<i4"), ("transitions", "<i4"), ("key", "u1", 4)])
    rows = np.frombuffer(data, layout, models, at)
    states = np.frombuffer(data, "<i2", sequences * STATES, at + rows.nbytes + 4)
    states = states.reshape(-1, STATES)[rows["sequence"]]
    place, phone, left, right = rows["key"][count:].T
    # A triphone that is missing is taken from another place in the word, or else out of context.
    triphones = np.empty((4, count, count, count, STATES), np.int16)
    triphones[:] = states[:count, None, None]
    for other in (3, 2, 1, 0):
        these = place == other
        triphones[:, phone[these], left[these], right[these]] = states[count:][these]
    triphones[place, phone, left, right] = states[count:]
    owners = np.zeros(senones, int)
    owners[states] = np.r_[np.arange(count), phone][:, None]
    return {name.decode(): index for index, name in enumerate(names)}, triphones, owners


def _parameters(path: Path) -> Floats:
    """Read a file of means or variances, indexed by stream, Gaussian and coefficient."""
    body = path.read_bytes().partition(b"endhdr\n")[2]
    values = np.frombuffer(body[32:-4], "<f4")  # between the sizes and a checksum
    by_phone = values.astype(float).reshape(-1, _STREAMS, _GAUSSIANS, _CEPSTRA)
    return by_phone.transpose(1, 0, 2, 3).reshape(_STREAMS, -1, _CEPSTRA)


def _factors(means: Floats, variances: Floats) -> NDArray[np.float32]:
    # A Gaussian that collapsed in training would outscore all others on digital silence.
    collapsed = (variances < _LEAST_VARIANCE).any(2, keepdims=True)
    variances = np.where(collapsed, 1e6, variances)
    constant = -0.5 * (means**2 / variances + np.log(variances)).sum(2, keepdims=True)
    return np.dstack([-0.5 / variances, means / variances, constant]).astype(np.float32)
