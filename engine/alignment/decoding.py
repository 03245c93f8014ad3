"""Assigning each frame of a recording to a phone of the text, a pause or a gap.

The sound is searched in sections of about 20 s, so that time and memory grow with its length
alone. Anchors and time hints choose the words that each section may hold.
"""

from collections.abc import Sequence
from enum import Enum
from itertools import groupby
from typing import NamedTuple

import numpy as np

from engine.alignment.acoustic_model.normalisation import running_mean
from engine.alignment.acoustic_model.phone_features import FRAME, Features, Frames
from engine.alignment.acoustic_model.phone_graph import IN_GAP, PhoneGraph, Slot
from engine.alignment.acoustic_model.phone_models import (
    ANY_SPEECH_FIT,
    SILENCE,
    STATES,
    Scores,
    phone_models,
)
from engine.alignment.acoustic_model.phone_search import SkipCosts, best_path
from engine.alignment.acoustic_model.trained_states import blend
from engine.alignment.anchors import Anchors, find_anchors
from engine.formats.trained_models import TrainedModels
from engine.speech.arrays import Bools, Floats, Ints, runs_of
from engine.speech.errors import Progress, part_of
from engine.speech.phones import Phones
from engine.speech.tiers import Span
from engine.text.dictionary_phones import ANY_SPEECH
from engine.text.language import Language

GAP_FIT = -3.0
"""The score of a frame in a gap. The right phone has about −1, and a wrong one −5."""

_SECTION, _LOOKAHEAD = 2000, 300  # frames that are decided at once, and heard beyond those
_MOST_WORDS = 130  # that anyone says in a section
_BEFORE_ANCHOR, _AFTER_ANCHOR = 30, 20  # words
_CLEAR_PAUSE = 15  # frames
_ANCHORING_SHARE = 0.2  # of the time

_WORST_FIT = -12.0  # so that a click or a cough cannot outweigh the word around it
_HELD_EDGES, _HELD_WEIGHT = 41, 0.02  # frames at both ends together, and the weight between
_LONG_PHONE, _LONG_PHONE_FIT = 51, -2.0  # frames, and their mean fit: a held note or vowel

# Costs are log likelihoods, as are the scores.
_SKIP_COST, _WORD_SKIP_COST, _REQUIRED_SKIP_COST = 25.0, 2.0, 150.0
_HINT_COST = 0.6  # for a frame that is `_HINT_SLACK` or further outside its word's hint
_TURN_COST = 80.0  # for a turn that begins so far outside; none up to half as far
_HINT_SLACK = 2.0  # seconds


class Boundary(Enum):
    """What lies between two words of a text. Its value is the cost of a gap there."""

    NOTE = 0.0
    SENTENCE = 30.0
    PHRASE = 50.0
    WORD = 70.0


class ExpectedWord(NamedTuple):
    """A word to look for, with its pronunciations and the kind of boundary before it.

    `hint` is the time of its turn in the transcript. A `required` word is kept even if it fits
    badly, as one does when someone else talks over it.
    """

    variants: Sequence[Phones]
    boundary: Boundary = Boundary.WORD
    hint: Span | None = None
    required: bool = False


class Decoded(NamedTuple):
    """The result of the search.

    For each frame it has the slot, how well that fits, and how well silence would.
    """

    slots: list[Slot]
    fits: Floats
    silence: Floats

    @property
    def words(self) -> Ints:
        """The word of each frame, or `IN_PAUSE` or `IN_GAP`."""
        return np.array([slot.word for slot in self.slots])


def decode(
    frames: Frames,
    words: Sequence[ExpectedWord],
    language: Language,
    progress: Progress,
) -> Decoded:
    """Assign each frame to a phone, a pause or a gap. A word that was not said gets no frames."""
    features, anchors = frames.features, Anchors(np.empty(0, int), np.empty(0, int))
    model_phones = language.phones.arpabet
    if len(features) > _SECTION + 2 * _LOOKAHEAD or len(words) > _MOST_WORDS:
        variants = [word.variants for word in words]
        anchors = find_anchors(
            features, variants, model_phones, part_of(progress, 0, _ANCHORING_SHARE)
        )
    hints = _credible_hints(words, anchors, len(features))
    slots: list[Slot] = []
    fits, silence = np.empty(len(features)), np.empty(len(features))
    next_word = 0
    while (start := len(slots)) < len(features):
        progress(_ANCHORING_SHARE + (1 - _ANCHORING_SHARE) * start / len(features))
        is_last = start + _SECTION + 2 * _LOOKAHEAD >= len(features)
        stop = len(features) if is_last else start + _SECTION + _LOOKAHEAD
        chosen = _candidates(next_word, start, stop, anchors, hints)
        boundaries = _boundaries(words, chosen, in_gap=bool(slots) and slots[-1].word == IN_GAP)
        graph = PhoneGraph([words[i].variants for i in chosen], model_phones, boundaries.tolist())
        scores, is_long = _state_scores(graph, features[start:stop], language.models)
        skips = _skip_costs(boundaries, [words[i].required for i in chosen])
        totals = scores.copy()
        _allow_holding(totals, graph, frames.is_held[start:stop] | is_long)
        _apply_hints(totals, graph, hints[chosen] - start * FRAME)
        path = best_path(graph, totals, skips, to_end=is_last)
        if not is_last:
            path = path[: _cut(np.array([graph.slots[state].word for state in path]))]
        fits[start:][: len(path)] = scores[np.arange(len(path)), path]
        silence[start:][: len(path)] = scores[: len(path), 0]
        for slot, run in groupby(graph.slots[state] for state in path):
            if slot.word >= 0:
                slot = slot._replace(word=int(chosen[slot.word]))
                next_word = slot.word + 1
            slots += [slot] * len(list(run))
    return Decoded(slots, fits, silence)


def _credible_hints(words: Sequence[ExpectedWord], anchors: Anchors, frames: int) -> Floats:
    """Return each word's start and end: infinite if it has no hint, or the anchors disagree."""
    hints = np.array([word.hint or (-np.inf, np.inf) for word in words])
    times, indices = FRAME * np.r_[0, anchors.frames, frames], np.arange(len(words))
    earliest = times[np.searchsorted(anchors.words, indices - 3)]
    latest = times[np.searchsorted(anchors.words, indices + 3, "right") + 1]
    hints[(hints[:, 1] < earliest) | (hints[:, 0] > latest)] = -np.inf, np.inf
    return hints


def _candidates(next_word: int, start: int, stop: int, anchors: Anchors, hints: Floats) -> Ints:
    """Return the words that may be said between two frames: the next, and those near anchors."""
    first, last = np.searchsorted(anchors.frames, [start, stop])
    lowest = max(next_word, anchors.words[first - 1] - _BEFORE_ANCHOR if first else 0)
    limit = anchors.words[last] + _AFTER_ANCHOR if last < len(anchors.words) else len(hints)
    starts, ends = hints.T
    hinted = (ends > start * FRAME) & (starts < stop * FRAME) & np.isfinite(starts)
    chosen = np.unique(
        np.r_[
            lowest + np.arange(_MOST_WORDS),
            np.add.outer(
                anchors.words[first : last + 1], np.arange(-_BEFORE_ANCHOR, _AFTER_ANCHOR)
            ).ravel(),
            lowest + np.flatnonzero(hinted[lowest:])[:_MOST_WORDS],
        ]
    )
    return chosen[(chosen >= lowest) & (chosen < min(limit, len(hints)))]


def _boundaries(words: Sequence[ExpectedWord], chosen: Ints, *, in_gap: bool) -> Floats:
    """Return the cost of a gap before each chosen word, and after the last."""
    costs = np.array([*(words[i].boundary.value for i in chosen), Boundary.SENTENCE.value])
    if in_gap:
        costs[0] = 0
    return costs


def _skip_costs(boundaries: Floats, required: Sequence[bool]) -> SkipCosts:
    """Return the costs of skipping words.

    It is cheapest to skip few, and to go on at the start of a sentence.
    """
    so_far = np.cumsum([0, *np.where(required, _REQUIRED_SKIP_COST, _WORD_SKIP_COST)])
    return SkipCosts(so_far, so_far + _SKIP_COST + boundaries - Boundary.SENTENCE.value / 2)


def _state_scores(
    graph: PhoneGraph, features: Features, trained: TrainedModels | None
) -> tuple[Scores, Bools]:
    """Return each state's score in each frame, and which frames lie in one very long phone."""
    models = phone_models()
    senones, columns = np.unique(graph.senones, return_inverse=True)
    plain = [models.plain_senones(name) for name in models.names if name != SILENCE]
    found = np.maximum(models.scores(features, np.r_[senones, np.ravel(plain)]), _WORST_FIT)
    scores = found.take(columns, 1)
    by_phone = found[:, len(senones) :].reshape(len(features), -1, STATES).max(2)
    is_one_phone = running_mean(by_phone, _LONG_PHONE).max(1) > _LONG_PHONE_FIT
    is_long = (running_mean(is_one_phone, _LONG_PHONE) > 0) & (scores[:, 0] < GAP_FIT)
    if trained and trained.phones:
        blend(scores, features, graph.slots, trained)
    scores[:, models.owners[graph.senones] == models.names[ANY_SPEECH]] = ANY_SPEECH_FIT
    scores[:, graph.gaps] = np.maximum(scores[:, :1], GAP_FIT)
    return scores, is_long


def _allow_holding(scores: Scores, graph: PhoneGraph, is_held: Bools) -> None:
    """Let the middle of a phone go on through a steady sound, as it does in a drawn-out word.

    Only the two ends of the sound count in full, or it would outweigh the words around it.
    """
    middles = np.flatnonzero([slot.word >= 0 for slot in graph.slots])[1::STATES]
    cells = np.ix_(is_held, np.r_[middles, graph.gaps])
    weights = np.clip(2 - 2 * running_mean(is_held, _HELD_EDGES)[is_held, None], _HELD_WEIGHT, 1)
    scores[cells] = weights * np.maximum(scores[cells], GAP_FIT * (1 + weights))


def _apply_hints(scores: Scores, graph: PhoneGraph, hints: Floats) -> None:
    """Lower each word's scores in the frames outside its hint, by more the further they are."""
    times = (np.arange(len(scores)) + 0.5) * FRAME
    owners = np.array([slot.word for slot in graph.slots])
    for first, stop in runs_of(owners >= 0):
        start, end = hints[owners[first]]
        if start > 0 or end < times[-1]:
            outside = np.clip(np.maximum(start - times, times - end) / _HINT_SLACK, 0, 1)
            scores[:, first:stop] -= (_HINT_COST * outside).astype(np.float32)[:, None]
            if owners[first] == 0 or start != hints[owners[first] - 1, 0]:
                # Or a turn of one word could be squeezed in anywhere at almost no cost.
                onsets = [i for i in range(first, stop, STATES) if graph.slots[i].place == 0]
                scores[:, onsets] -= _TURN_COST * np.clip(2 * outside - 1, 0, 1)[:, None]


def _cut(words: Ints) -> int:
    """Return the frame at which a section ends: in a pause, or else between two words."""
    pauses = runs_of(words[:_SECTION] < 0)
    for shortest in (_CLEAR_PAUSE, 1):
        found = pauses[(np.diff(pauses)[:, 0] >= shortest) & (pauses[:, 1] > _SECTION // 2)]
        if len(found):
            first, stop = found[-1]
            return int(max(stop - _CLEAR_PAUSE, (first + stop + 1) // 2))
    changes = np.flatnonzero(np.diff(words[:_SECTION])) + 1
    return int(changes[-1]) if len(changes) else _SECTION
