"""Forced alignment: where each phone of a transcript lies, and whether it was said at all."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from engine.alignment.boundaries import refined
from engine.alignment.label_fit import frame_fits
from engine.alignment.phone_features import FRAME, phone_features
from engine.alignment.phone_graph import PhoneGraph, Slot
from engine.alignment.phone_models import phone_models
from engine.alignment.phone_search import best_path
from engine.alignment.speaker_models import SpeakerModels
from engine.speech.arrays import Bools, Floats, Ints
from engine.speech.audio import Excerpt, Sound
from engine.speech.errors import EntonaError
from engine.speech.phones import Manner, Phone, Phones, manner_of
from engine.speech.utterance import Segment

_SHORTEST_PAUSE = 7  # frames; less is the closure of a stop
_LONGEST_CLOSURE = 12  # frames
_BRIEF = 20  # frames
_SPEAKER_SHARE = 0.5

# A fit is a log likelihood ratio for one frame: about 0 if the text is right, and −5 if not.
_EVEN_FIT, _FIT_SCALE = -4.0, 1.5  # where confidence is ½, and how slowly it changes there
_WORST_FIT = -12.0  # so that a click or a cough cannot outweigh the words around it
_LEAST_MEAN_FIT, _BENEFIT_OF_DOUBT = -2.8, 40  # the second is frames that count as right
_LEAST_STRETCH_FIT, _STRETCH = -6.5, 100  # the second is frames
_LEAST_CONTRAST = 6.0  # in the first cepstrum, about 5 dB: more than steady noise varies by


class AlignedPhone(NamedTuple):
    """`word` is −1 for a pause.

    `fit` is the mean log ratio, by frame, of the phone's likelihood to that of its best rival.
    """

    start: float
    end: float
    phone: Phone
    word: int
    fit: float

    @property
    def confidence(self) -> float:
        """From 0 to 1."""
        return float(0.5 + 0.5 * np.tanh((self.fit - _EVEN_FIT) / (2 * _FIT_SCALE)))


def align(
    sound: Sound,
    words: Sequence[Sequence[Phones]],
    model_phones: Mapping[str, str],
    speaker: SpeakerModels | None = None,
) -> list[AlignedPhone]:
    """Chooses among each word's pronunciations, and covers the sound with phones and pauses."""
    graph, features = PhoneGraph(words, model_phones), phone_features(sound)
    if len(features) > _STRETCH and np.ptp(features[2:-2, 0]) < _LEAST_CONTRAST:
        raise _mismatch(", which holds no speech")
    # A short word on its own may have fewer frames than its models have states.
    repeats = 2 if len(features) < _BRIEF else 1
    features = features.repeat(repeats, 0)
    path, fits, complete = _search(graph, features, speaker)
    slots = [graph.slots[state] for state in path]
    speech = np.array([slot.word >= 0 for slot in slots])
    _check(fits[::repeats], speech[::repeats], complete)
    slots, frames = _segments(slots)
    if isinstance(sound, Excerpt) and _opens_with_closure(slots, frames):
        del slots[0], frames[1]
    edges = np.append(np.array(frames[:-1]) * FRAME / repeats, sound.frames / sound.rate)
    times = refined(sound, edges, [slot.phone for slot in slots]).tolist()
    return [
        AlignedPhone(*span, slot.phone, slot.word, _fit(fits[first:stop], slot.word))
        for slot, span, (first, stop) in zip(slots, pairwise(times), pairwise(frames), strict=True)
    ]


def judged(
    sound: Sound, phones: Sequence[AlignedPhone], model_phones: Mapping[str, str]
) -> list[AlignedPhone]:
    """Phones that were placed by someone else, with the fit of each where it lies."""
    edges = np.array([phones[0].start, *(each.end for each in phones)])
    segments = [Segment(each.phone, each.word) for each in phones]
    fits = frame_fits(phone_features(sound), segments, edges, model_phones)
    frames = np.minimum(np.rint(edges / FRAME).astype(int), len(fits) - 1)
    return [
        each._replace(fit=_fit(fits[first : max(stop, first + 1)], each.word))
        for each, (first, stop) in zip(phones, pairwise(frames), strict=True)
    ]


def _search(
    graph: PhoneGraph, features: Floats, speaker: SpeakerModels | None
) -> tuple[Ints, Floats, bool]:
    senones = np.array(graph.senones)

    def general(frames: slice, states: slice) -> Floats:
        return phone_models().scores(features[frames], senones[states])

    if speaker is None:
        return best_path(graph, len(features), general)
    own = speaker.states([slot.phone for slot in graph.slots])

    def both(frames: slice, states: slice) -> Floats:
        personal = speaker.scores(features[frames], own[states])
        return _SPEAKER_SHARE * personal + (1 - _SPEAKER_SHARE) * general(frames, states)

    return best_path(graph, len(features), both)


def _check(fits: Floats, speech: Bools, complete: bool) -> None:
    """Raises if the words as a whole, or any stretch of the sound, fit far worse than rivals do."""
    fits = np.maximum(fits, _WORST_FIT)
    sums = np.cumsum(np.r_[0, fits])
    bad = np.flatnonzero(sums[_STRETCH:] - sums[:-_STRETCH] < _STRETCH * _LEAST_STRETCH_FIT)
    if len(bad):
        raise _mismatch(f" near {(bad[0] + _STRETCH / 2) * FRAME:.1f} s")
    if not complete:
        raise _mismatch(", which ends before the text does")
    if fits[speech].sum() / (speech.sum() + _BENEFIT_OF_DOUBT) < _LEAST_MEAN_FIT:
        raise _mismatch("")


def _mismatch(place: str) -> EntonaError:
    return EntonaError(f"The transcript does not match the sound{place}; correct the text.")


def _segments(frames: list[Slot]) -> tuple[list[Slot], list[int]]:
    """The phones and their edges in frames. A very short pause goes to the phone after it."""
    slots, edges, end = [], [0], 0
    for slot, run in groupby(frames):
        end += len(list(run))
        inner = edges[-1] > 0 and end < len(frames)
        if slot.word >= 0 or end - edges[-1] >= _SHORTEST_PAUSE or not inner:
            slots.append(slot)
            edges.append(end)
    return slots, edges


def _opens_with_closure(slots: list[Slot], edges: list[int]) -> bool:
    """Whether the silence at the start of a cut is likelier to be part of a stop than a pause."""
    brief = slots[0].word < 0 and edges[1] <= _LONGEST_CLOSURE
    return brief and manner_of(slots[1].phone.symbol) is Manner.STOP


def _fit(fits: Floats, word: int) -> float:
    """A pause is judged by its worst part, where a word that the text lacks would be."""
    size = min(_BRIEF, len(fits)) if word < 0 else len(fits)
    return float(np.convolve(fits, np.full(size, 1 / size), "valid").min())
