"""Deciding which of a speaker's words a new alignment replaces, and which stay as they are."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from engine.corpus.search.words import LETTERS, bare
from engine.document.correspondence import matched
from engine.document.locks import Locks
from engine.edits.labels.manual import is_note, manual_phones, manual_words, words_holding
from engine.speech.arrays import Bools
from engine.speech.tiers import Interval, IntervalTier, Span

_SAME_PLACE = 0.02  # seconds by which two alignments of an edge may differ, and still agree
_CROWDING = 0.05  # seconds of a label that a new word must cover before the label gives way


class MergePlan:
    """One speaker's `old` and `new` words in a span, and what is to become of each.

    At first every new word is `added`, and an old one is `kept` only if it is a manual note or has
    a lock inside it. `partners` maps the index of a new word to that of the same old one. The word
    that replaces an old one takes over its `pinned` edges. No new word may cover a `fixed` span.
    """

    def __init__(
        self,
        words: IntervalTier,
        phones: IntervalTier,
        new: Sequence[Interval],
        span: Span,
        locks: Locks,
    ) -> None:
        inside = [
            index
            for index in words.indices_in(span)
            if not words.pauses[index] and span.start <= words[index].span.middle <= span.end
        ]
        self.old, self.new = [words[index] for index in inside], new
        self.manual = manual_words(words, phones)[inside]
        self._has_phones = words_holding(words, phones, ~phones.pauses)[inside]
        self._locks = locks
        self.partners = self._same_words(range(len(self.old)), range(len(new)))
        self.kept = self._protected()
        self.added = np.ones(len(new), bool)
        self.pinned = locks.holds(np.reshape([word.span for word in self.old], (-1, 2)))
        self._others = _manual_labels_between_words(words, phones, span)
        # The aligner may take a whole pause for the closure of a stop.
        self.fixed = [x.span for x in self._others if is_note(x.label) or _is_inside(x.span, new)]

    def keep_manual(self) -> None:
        """Keep the manual labels, and the words that the new alignment lacks.

        A word that has no phones gains some, if both its edges are pinned.
        """
        self.kept |= self.manual & (self._has_phones | ~self.pinned.all(1))
        for old, new in self._differences():
            self.kept[old] = True
            spoken = [self.old[i].span for i in old if not is_note(self.old[i].label)]
            for j in new:
                self.added[j] = not any(a < self.new[j].span.middle < b for a, b in spoken)
        self.fixed = [each.span for each in self._others]

    def keep_unedited(self, old_text: str, new_text: str) -> None:
        """Keep all but the words in which two transcripts differ, and neighbours in their way."""
        removed, inserted = _edited_words(self.old, self.new, old_text, new_text)
        if old_text.split() == new_text.split():  # the labels are to follow the text, if they may
            removed, inserted = ~self.manual, np.ones(len(self.new), bool)
        else:
            self._pair_unedited_first(removed, inserted)
        protected, self.kept = self._protected(), np.ones(len(self.old), bool)
        self.added[:] = False
        for j, i in self.partners.items():  # the aligner's labels follow the text's capitals
            if inserted[j] and not self.manual[i] and self.old[i].label != self.new[j].label:
                self.kept[i], self.added[j], self.pinned[i] = protected[i], True, True
        needing_room = []
        for old, new in list(self._differences()):
            gone = [i for i in old if removed[i] and not protected[i]]
            come = [j for j in new if inserted[j] and not self._is_covered(j, set(old) - {*gone})]
            self.kept[gone], self.added[come] = False, True
            if len(gone) == len(come):
                self.partners |= zip(come, gone, strict=True)
                self.pinned[gone] |= self.manual[gone, None]
            extra = [self.new[j].span for j in come] if len(come) > len(gone) else []
            needing_room += extra
            if gone or come:
                self._make_way(old.start - 1, new.start - 1, -1, extra, protected)
                self._make_way(old.stop, new.stop, 1, extra, protected)
        self.fixed = [
            each.span
            for each in self._others
            if is_note(each.label) or not _is_crowded(each.span, needing_room)
        ]

    def label_of(self, new: int) -> str:
        """Return a new word's label. A person's spelling stays, such as TIMIT's small letters."""
        label, old = self.new[new].label, self.partners.get(new)
        if old is not None and self.manual[old]:
            own = self.old[old].label
            return own if comparable([own]) == comparable([label]) else label
        return label

    def _same_words(self, old: Sequence[int], new: Sequence[int]) -> dict[int, int]:
        """Map some of the indices `new` to those in `old` that have the same words, in order."""
        keys = _keys_of([self.old[i] for i in old]), _keys_of([self.new[j] for j in new])
        return {new[j]: old[i] for i, j in matched(*keys)}

    def _pair_unedited_first(self, removed: Bools, inserted: Bools) -> None:
        """Pair words as the edit did. If two changed places, either might count as the same."""
        self.partners = self._same_words(
            *(np.flatnonzero(~x).tolist() for x in (removed, inserted))
        )
        for old, new in list(self._differences()):
            self.partners |= self._same_words(old, new)

    def _protected(self) -> Bools:
        """Return which old words are manual notes, or are still there and have a lock inside."""
        protected: Bools = self.manual & np.array([is_note(word.label) for word in self.old], bool)
        for index in self.partners.values():
            protected[index] |= self._locks.holds_inside(self.old[index].span)
        return protected

    def _is_covered(self, new: int, kept: set[int]) -> bool:
        """Return whether a new word lies in a kept one that is written another way."""
        words = (self.old[i] for i in kept if not is_note(self.old[i].label))
        return any(word.start < self.new[new].span.middle < word.end for word in words)

    def _make_way(self, i: int, j: int, step: int, extra: list[Span], protected: Bools) -> None:
        """Free the neighbours from old word `i` and new word `j` outwards, as far as they moved.

        A manual word gives way only to `extra` words that it covers, and keeps its far edge. It
        moves whole only if they lie beyond it, as when two words have changed places.
        """
        near = int(step < 0)  # the index of the edge that faces the change
        while self.partners.get(j) == i and not protected[i]:
            old, new = self.old[i].span, self.new[j].span
            if self.manual[i]:
                if _is_crowded(old, extra):
                    self.kept[i], self.added[j], self.pinned[i, 1 - near] = False, True, True
                elif extra and step * (new[near] - old[1 - near]) >= 0:
                    self.kept[i], self.added[j] = False, True
                return
            if abs(old[near] - new[near]) < _SAME_PLACE:
                return
            self.kept[i], self.added[j] = False, True
            i, j = i + step, j + step

    def _differences(self) -> Iterator[tuple[range, range]]:
        """Yield each run of old words and the run of new ones that have no partners."""
        pairs = [(i, j) for j, i in sorted(self.partners.items())]
        for (i, j), (next_i, next_j) in pairwise(
            [(-1, -1), *pairs, (len(self.old), len(self.new))]
        ):
            if next_i > i + 1 or next_j > j + 1:
                yield range(i + 1, next_i), range(j + 1, next_j)


def bare_words(text: str) -> list[str]:
    """Return the words of a text without the punctuation or brackets around them."""
    return [word[0] for token in text.split() if (word := LETTERS.search(token))]


def comparable(words: Sequence[str]) -> list[str]:
    return list(map(bare, words))


def _keys_of(words: Sequence[Interval]) -> list[str]:
    return comparable([word.label for word in words])


def _is_inside(span: Span, words: Sequence[Interval]) -> bool:
    """Return whether one of some ordered words covers a span, or very nearly."""
    index = bisect_right(words, span.start + _SAME_PLACE, key=lambda word: word.start) - 1
    return index >= 0 and words[index].end > span.end - _SAME_PLACE and span.length > _CROWDING


def _is_crowded(span: Span, others: Sequence[Span]) -> bool:
    """Return whether a span is in the way of any of the others, however short that is."""
    return any(
        min(span.end, each.end) - max(span.start, each.start)
        > min(_CROWDING, span.length / 2, each.length / 2)
        for each in others
    )


def _manual_labels_between_words(
    words: IntervalTier, phones: IntervalTier, span: Span
) -> list[Interval]:
    """Return the manual labels of both tiers that are in no word, such as sil, epi and spn."""
    manual = manual_phones(phones)
    pauses = [words[i] for i in words.indices_in(span) if words.pauses[i] and words.labels[i]]
    found = (phones[index] for index in phones.indices_in(span) if manual[index])
    return pauses + [each for each in found if words.pauses[words.index_at(each.span.middle)]]


def _edited_words(
    old: Sequence[Interval], new: Sequence[Interval], old_text: str, new_text: str
) -> tuple[Bools, Bools]:
    """Return which old words an edit of the transcript removed, and which new ones it added."""
    before, after = bare_words(old_text), bare_words(new_text)
    same = np.array(matched(before, after), int).reshape(-1, 2)
    removed, added = (~np.isin(range(len(t)), same[:, n]) for n, t in enumerate((before, after)))
    return _standing_for(old, before, removed), _standing_for(new, after, added)


def _standing_for(words: Sequence[Interval], tokens: list[str], wanted: Bools) -> Bools:
    """Return which labels stand for the `wanted` tokens of a text. “twenty” may stand for “20”."""
    found = np.zeros(len(words), bool)
    pairs = matched(_keys_of(words), comparable(tokens))
    for (i, j), (next_i, next_j) in pairwise([(-1, -1), *pairs, (len(words), len(tokens))]):
        found[i + 1 : next_i] = wanted[j + 1 : next_j].any()
    for i, j in pairs:
        found[i] = wanted[j]
    return found
