"""Finding the boundaries in a label file that lie far from the aligner's.

Every labeller, human or not, has habits of its own. These are learned from the corpus, and a
boundary is judged by how far it departs from them, and by what the sound says of it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.alignment.acoustic_model.boundaries import change_at
from engine.alignment.acoustic_model.label_fit import frame_fits
from engine.alignment.acoustic_model.phone_features import FRAME, phone_features
from engine.corpus.checks.problems import Finding, Kind, Severity
from engine.corpus.checks.thresholds import Thresholds
from engine.corpus.recording_analysis import RecordingAnalysis
from engine.speech.arrays import Floats, Ints
from engine.speech.audio import Sound
from engine.speech.errors import Message
from engine.speech.phones import Manner
from engine.speech.tiers import Span
from engine.text.language import Language

_MANNERS = {manner: number for number, manner in enumerate(Manner)}
_KINDS = len(Manner) ** 2
_CLOSE = 0.01  # seconds
_USUAL_BIAS = 0.015  # seconds by which a labeller may be early or late throughout
_PRIOR = 5  # weight, in boundaries, of the corpus-wide value in each kind's estimate
_LEAST_SPREAD = 0.004  # seconds
_FEWEST_FOR_TIER = 4
_WORST_FIT = -12.0  # so that a click cannot outweigh the sound around it
_CONTEXT = 0.05  # seconds on each side of a boundary

# The log odds that a boundary was moved, by logistic regression on boundaries moved on purpose.
_PRIOR_ODDS = -7.75
_BY_DEVIATION, _MOST_DEVIATIONS = 0.56, 5  # from the labeller's habit
_BY_SECOND, _MOST_SECONDS = 65.0, 0.05
_BY_LOSS = 0.67  # for the log of the likelihood that the sound loses
_BY_SHARPNESS = -0.43  # of the spectrum's change there, over that at the aligner's boundary
_IF_SQUEEZED, _SQUEEZED = 0.95, 0.02  # seconds of a phone beside it
_IF_AT_PAUSE = -0.68

# Suspicion is log(1 + odds). It is summed over about a sentence, as one boundary seldom tells.
_WINDOW = 40  # boundaries
_STRICT, _LOOSE = 0.15, 2.5  # the most for the aligner's own labels, and for another labeller's
_WORTH_A_LOOK, _UNUSUAL = 0.5, 1.5  # for a warning, and for one that scores 1


class Shifts(NamedTuple):
    """The offsets of a file's boundaries from the aligner's, for each boundary that both have.

    `kinds` number the manners on its two sides. `offsets` are seconds after the aligner's time,
    and `signs` the log odds that the sound itself gives for the boundary being wrong. `is_ours` if
    Entona aligned the file.
    """

    times: Floats
    kinds: Ints
    offsets: Floats
    signs: Floats
    is_ours: bool = False


class Labeller(NamedTuple):
    """A labeller's habits: the usual offset and its spread for each kind of boundary.

    `looseness` runs from 0, for labels that the aligner made, to 1 for another labeller's.
    """

    biases: Floats
    spreads: Floats
    looseness: float

    @property
    def is_aligner(self) -> bool:
        return self.looseness < 0.5

    @classmethod
    def of(cls, files: Sequence[Shifts]) -> "Labeller":
        usual = [f for f in files if len(f.times) and abs(np.median(f.offsets)) < _USUAL_BIAS]
        if not usual:
            return cls(np.zeros(_KINDS), np.full(_KINDS, _LEAST_SPREAD), 1)
        kinds = np.concatenate([each.kinds for each in usual])
        offsets = np.concatenate([each.offsets for each in usual])
        biases = _by_kind(offsets, kinds, 50)
        spreads = _by_kind(np.abs(offsets - biases[kinds]), kinds, 80) / 1.28
        apart = [np.minimum(np.abs(each.offsets) / _CLOSE, 1).mean() for each in usual]
        return cls(biases, np.maximum(spreads, _LEAST_SPREAD), min(2 * float(np.median(apart)), 1))


def shifts(
    sound: Sound, given: RecordingAnalysis, heard: RecordingAnalysis, language: Language
) -> Shifts:
    """Compare the boundaries of the label files, `given`, with those of the aligner, `heard`."""
    own, other = np.array(list(_same_boundaries(given, heard, language)), int).reshape(-1, 2).T
    times, wanted = given.edges[own], heard.edges[other]
    manners = np.array(
        [_MANNERS[language.phones.manner(each.phone.symbol)] for each in given.phones]
    )
    before, after, lengths = manners[own - 1], manners[own], np.diff(given.edges)
    signs = _IF_SQUEEZED * (np.minimum(lengths[own - 1], lengths[own]) < _SQUEEZED)
    signs += _IF_AT_PAUSE * ((before == _MANNERS[Manner.PAUSE]) | (after == _MANNERS[Manner.PAUSE]))
    if np.abs(times - wanted).max(initial=0) >= FRAME / 2:
        lost = _likelihood_lost(sound, given, heard, language)
        first, last = np.interp(np.sort([times, wanted], 0), FRAME * np.arange(len(lost)), lost)
        signs += _BY_LOSS * np.log1p(np.maximum(last - first, 0))
        signs += _BY_SHARPNESS * np.subtract(*change_at(sound, np.array([times, wanted])))
    return Shifts(times, before * len(Manner) + after, times - wanted, signs, given.has_own_doubts)


def check_shifts(found: Shifts, labeller: Labeller, limits: Thresholds) -> Iterator[Finding]:
    if not len(found.times):
        return
    offsets = found.offsets - labeller.biases[found.kinds]
    whole = 1000 * float(np.median(offsets))
    if len(offsets) >= _FEWEST_FOR_TIER and abs(whole) > limits.tier_shift:
        span = Span(float(found.times[0]), float(found.times[-1]))
        message = Message(
            "The boundaries are {offset} throughout; align the file again.",
            offset=_describe_offset(whole),
        )
        yield Finding(span, Kind.BOUNDARIES, message, 1000 + abs(whole), Severity.ERROR)
        return
    distances = np.abs(offsets)
    odds = _PRIOR_ODDS + found.signs + _BY_SECOND * np.minimum(distances, _MOST_SECONDS)
    odds += _BY_DEVIATION * np.minimum(distances / labeller.spreads[found.kinds], _MOST_DEVIATIONS)
    suspicion = np.logaddexp(0, odds) * (1000 * distances > limits.boundary_shift)
    sums = sliding_window_view(suspicion, min(_WINDOW, len(suspicion))).sum(1)
    chances = np.log(max(len(suspicion) / _WINDOW, 1))  # a long file has more of them
    sure = sums.max() > _STRICT + labeller.looseness * (_LOOSE + chances)
    for index in np.flatnonzero(suspicion >= (suspicion.max() / 4 if sure else _WORTH_A_LOOK)):
        time, off = float(found.times[index]), _describe_offset(1000 * found.offsets[index])
        yield Finding(
            Span(max(time - _CONTEXT, 0), time + _CONTEXT),
            Kind.BOUNDARIES,
            Message(
                "A boundary is {offset} for its sound."
                if sure
                else "A boundary may be {offset} for its sound.",
                offset=off,
            ),
            float(suspicion[index]) / _UNUSUAL,
            Severity.ERROR if sure else Severity.WARNING,
        )


def _likelihood_lost(
    sound: Sound, given: RecordingAnalysis, heard: RecordingAnalysis, language: Language
) -> Floats:
    """Return the log likelihood that the given labels lose to the aligner's, up to each frame."""
    features = phone_features(sound)
    ours, best = (
        frame_fits(features, each.utterance.segments, each.edges, language.phones.arpabet)
        for each in (given, heard)
    )
    return np.cumsum(np.append(0, np.maximum(best, _WORST_FIT) - np.maximum(ours, _WORST_FIT)))


def _describe_offset(milliseconds: float) -> str:
    return Message(
        "{size:.0f} ms late" if milliseconds > 0 else "{size:.0f} ms early", size=abs(milliseconds)
    )


def _same_boundaries(
    given: RecordingAnalysis, heard: RecordingAnalysis, language: Language
) -> Iterator[tuple[int, int]]:
    """Yield the index in each analysis of every shared phone that follows a shared phone."""
    theirs = _by_word(heard, language)
    # Either may lack words that the other has.
    texts = [[word.text for word in each.utterance.words] for each in (given, heard)]
    blocks = SequenceMatcher(None, texts[0], texts[1], autojunk=False).get_matching_blocks()
    partners = {-1: -1} | {a + i: b + i for a, b, size in blocks for i in range(size)}
    same = [
        pair
        for (word, is_pause), own in _by_word(given, language).items()
        if word in partners
        for pair in _same_phones(own, theirs.get((partners[word], is_pause), {}))
    ]
    return (now for before, now in pairwise(same) if now == (before[0] + 1, before[1] + 1))


def _by_word(
    found: RecordingAnalysis, language: Language
) -> dict[tuple[int, bool], dict[int, Manner]]:
    """Return the manners of phones by index, grouped by (word, whether they are its next pause)."""
    groups, word = defaultdict[tuple[int, bool], dict[int, Manner]](dict), -1
    for index, each in enumerate(found.phones):
        word = max(word, each.word)
        if each.end > each.start:
            groups[word, each.word < 0][index] = language.phones.manner(each.phone.symbol)
    return groups


def _same_phones(ours: dict[int, Manner], theirs: dict[int, Manner]) -> Iterator[tuple[int, int]]:
    matcher = SequenceMatcher(None, list(ours.values()), list(theirs.values()), autojunk=False)
    for first, other, size in matcher.get_matching_blocks():
        yield from zip([*ours][first : first + size], [*theirs][other : other + size], strict=True)


def _by_kind(values: Floats, kinds: Ints, percentile: float) -> Floats:
    """Return a percentile of each kind's values, shrunk towards the overall one for rare kinds."""
    found = np.full(_KINDS, np.percentile(values, percentile))
    for kind in np.unique(kinds):
        own = values[kinds == kind]
        found[kind] += (
            (np.percentile(own, percentile) - found[kind]) * len(own) / (len(own) + _PRIOR)
        )
    return found
