"""A trie of the corpus's words, to find the longest phrases that it has already said."""

from collections.abc import Sequence

import numpy as np

from engine.speech.arrays import Ints
from engine.synthesis.unit_selection.voice.contexts import Contexts


class Node:
    """A node of the trie. `places` are the corpus's word indices at which its phrase begins."""

    def __init__(self, places: Ints) -> None:
        self.places = places
        self.children: dict[int, Node] = {}


class PhraseTrie:
    """A trie of a corpus's phrases. Branches grow on first use, so any voice opens at once."""

    def __init__(self, contexts: Contexts, recordings: Ints) -> None:
        self.starts, self.stops = word_rows(contexts)
        self._words = contexts["word"][self.starts]
        self._order = np.argsort(self._words, kind="stable")
        self._sorted = self._words[self._order]
        self._goes_on = np.append(np.diff(recordings[self.starts]) == 0, False)
        self._roots: dict[int, Node] = {}

    def longest(self, words: Sequence[int]) -> tuple[int, Ints]:
        """Return how many of the first `words` the corpus says in a row, and where it does."""
        node = self._root(words[0])
        for depth in range(1, len(words)):
            if words[depth] not in node.children:
                places = node.places[self._goes_on[node.places + depth - 1]]
                if not len(places := places[self._words[places + depth] == words[depth]]):
                    return (depth if len(node.places) else 0), node.places
                node.children[words[depth]] = Node(places)
            node = node.children[words[depth]]
        return (len(words) if len(node.places) else 0), node.places

    def _root(self, word: int) -> Node:
        if word not in self._roots:
            key = np.uint16(word)
            first, stop = self._sorted.searchsorted(key), self._sorted.searchsorted(key, "right")
            self._roots[word] = Node(self._order[first:stop])
        return self._roots[word]


def word_rows(contexts: Contexts) -> tuple[Ints, Ints]:
    """Return the row of each word's first half-phone, and the row after its last."""
    places = contexts["in_word"][::2]
    return 2 * np.flatnonzero(places & 1), 2 * np.flatnonzero(places & 2) + 2
