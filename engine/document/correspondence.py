"""Matching the segments of two readings of a text, by their words and phones."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise

import numpy as np

from engine.analysis.speech import Speech
from engine.speech.alphabets import alphabet_of
from engine.speech.arrays import Ints
from engine.speech.phones import Phone, manner_of
from engine.speech.utterance import Utterance

Group = tuple[str, Sequence[str]]
"""A word and the IPA of its segments; a pause is a word with no text."""


def groups_of_utterance(utterance: Utterance) -> list[Group]:
    owners = [word for _, word in utterance.segments]
    texts = [*(word.text for word in utterance.words), ""]
    return _grouped(owners, texts, [phone.label for phone, _ in utterance.segments])


def groups_of_speech(speech: Speech) -> list[Group]:
    segments = speech.segments
    words = speech.labels.words or segments
    middles = (segments.edges[1:] + segments.edges[:-1]) / 2
    owners = np.searchsorted(words.edges[1:-1], middles, "right").tolist()
    texts = ["" if pause else text for text, pause in zip(words.labels, words.pauses, strict=True)]
    return _grouped(owners, texts, list(map(alphabet_of(segments).to_ipa, segments.labels)))


def _grouped(owners: list[int], texts: list[str], labels: Sequence[str]) -> list[Group]:
    starts = [i for i, owner in enumerate(owners) if not i or owner != owners[i - 1]]
    return [
        (texts[owners[start]].lower().strip(" .,;:!?"), labels[start:stop])
        for start, stop in pairwise([*starts, len(owners)])
    ]


def matched_segments(old: list[Group], new: list[Group]) -> Ints:
    """Return rising rows of (old, new) segment indices for the same phone of the same word."""
    old_starts, new_starts = (np.cumsum([0, *(len(g[1]) for g in groups)]) for groups in (old, new))
    pairs = []
    for i, j in matched([text for text, _ in old], [text for text, _ in new]):
        old_kinds, new_kinds = (
            [manner_of(p).value for p in group[1]] for group in (old[i], new[j])
        )
        old_phones, new_phones = (
            [Phone.from_label(p).symbol for p in g[1]] for g in (old[i], new[j])
        )
        # Labels from different sources differ in symbols, but seldom in manner of articulation.
        inner = max(matched(old_phones, new_phones), matched(old_kinds, new_kinds), key=len)
        pairs += [(old_starts[i] + a, new_starts[j] + b) for a, b in inner]
    return np.array(pairs, int).reshape(-1, 2)


def matched(old: Sequence[str], new: Sequence[str]) -> list[tuple[int, int]]:
    return list(_pairs(SequenceMatcher(None, old, new, autojunk=False)))


def _pairs(matcher: "SequenceMatcher[str]") -> Iterator[tuple[int, int]]:
    for old, new, size in matcher.get_matching_blocks():
        yield from zip(range(old, old + size), range(new, new + size), strict=True)
