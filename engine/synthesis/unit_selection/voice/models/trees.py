"""Regression trees that ask about a half-phone's context (Breiman and others, 1984).

A question is a set of values of one field, as in "is the next phone a nasal?", and a tree is grown
from sums alone. Each half of each phone has its own tree.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.speech.arrays import Bools, Floats, Ints
from engine.synthesis.unit_selection.voice.contexts import CONTEXT, Contexts, kinds_of

_DEEPEST = 24
_LIKENESS = (0.0, 0.3, 0.45, 0.6, 0.8)  # the classes around each phone, by distance from it
_ORDERED = ("stress", "in_syllable", "in_word", "from_start", "to_end", "ending", "word_class")


class Questions(NamedTuple):
    """The trees' questions: the byte of a context that each reads, and its answer to each value.

    The first question is always answered no.
    """

    fields: NDArray[np.uint8]
    answers: Bools

    @classmethod
    def about(cls, contexts: Contexts, distances: Floats) -> "Questions":
        values = np.arange(256)
        near = np.pad(distances, ((0, 0), (0, 256 - len(distances))), constant_values=2)
        classes = np.unique(
            [near[p] <= d for p in set(contexts["phone"]) for d in _LIKENESS], axis=0
        )
        asked = [("phone", values < 0), ("beyond", values == 0)]
        asked += [(name, members) for name in ("near", "far") for members in classes]
        for name in _ORDERED:
            for value in np.unique(contexts[name]):
                asked += [(name, values == value), (name, values > value)]
        offsets = [CONTEXT.fields[name][1] for name, _ in asked]  # type: ignore[index]
        return cls(np.array(offsets, np.uint8), np.array([answers for _, answers in asked]))

    def put_to(self, contexts: Contexts) -> Bools:
        """Return the answers, with a row for each context and a column for each question."""
        return self.answers[np.arange(len(self.fields)), _bytes(contexts)[:, self.fields]]


class Forest(NamedTuple):
    """Trees as arrays. Node `i` leads to `no[i]`, or `no[i] + 1` on a yes; a leaf, to itself.

    `leaves` numbers the leaves depth first, so that those under one node are consecutive.
    """

    questions: Questions
    roots: NDArray[np.int32]
    asks: NDArray[np.uint16]
    no: NDArray[np.int32]
    leaves: NDArray[np.int32]

    def leaves_of(self, contexts: Contexts) -> Ints:
        """Return the leaf that each context (row) reaches in the tree of each stream (column)."""
        codes, each = _bytes(contexts), np.arange(len(contexts))[:, None]
        nodes = self.roots[kinds_of(contexts)]
        for _ in range(_DEEPEST):
            if not (asked := self.asks.take(nodes)).any():
                break
            values = codes[each, self.questions.fields.take(asked)]
            nodes = self.no.take(nodes) + self.questions.answers[asked, values]
        return self.leaves.take(nodes).astype(int)

    def first_leaves(self) -> Ints:
        """Return the number of each tree's first leaf, in the shape of `roots`."""
        nodes = self.roots
        for _ in range(_DEEPEST):
            nodes = self.no[nodes]
        return self.leaves[nodes].astype(int)

    def is_valid(self, kinds: int, leaves: int) -> bool:
        fields, answers = self.questions
        return bool(
            len(self.roots) == kinds
            and answers.shape == (len(fields), 256)
            and fields.max() < CONTEXT.itemsize
            and self.asks.max() < len(fields)
            and len(self.asks) == len(self.no) == len(self.leaves)
            and max(self.roots.max(), (self.no + (self.asks > 0)).max()) < len(self.no)
            and self.leaves.max() < leaves
        )


def grow(
    contexts: Contexts,
    streams: list[Floats],
    questions: Questions,
    kinds: int,
    smallest: Callable[[int, int], int],
) -> Forest:
    """Grow a tree for each kind and stream. `smallest(stream, units)` is a leaf's least size."""
    nodes: list[tuple[int, int]] = []
    roots, leaves = np.zeros((kinds, len(streams)), np.int32), list[int]()
    for kind, rows in enumerate(rows_by_kind(contexts, kinds)):
        answers = questions.put_to(contexts[rows]).astype(np.float32)
        for stream, values in enumerate(streams):
            roots[kind, stream] = len(nodes)
            if len(rows):
                least = smallest(stream, len(rows))
                leaves += _grow_tree(nodes, answers, values[rows].astype(np.float32), least)
            else:
                nodes.append((0, len(nodes)))
    numbers = np.zeros(len(nodes), np.int32)
    numbers[leaves] = np.arange(len(leaves))
    asks, no = np.array(nodes).T
    return Forest(questions, roots, asks.astype(np.uint16), no.astype(np.int32), numbers)


def rows_by_kind(contexts: Contexts, kinds: int) -> list[Ints]:
    found = kinds_of(contexts).astype(np.uint16)  # numpy sorts 16 bits in linear time
    order = np.argsort(found, kind="stable")
    return np.split(order, np.searchsorted(found[order], np.arange(1, kinds)))


def _grow_tree(
    nodes: list[tuple[int, int]],
    answers: NDArray[np.float32],
    values: NDArray[np.float32],
    least: int,
) -> Iterator[int]:
    """Append a tree to `nodes`, and yield its leaves."""
    waiting = [(len(nodes), np.arange(len(values)), 0)]
    nodes.append((0, len(nodes)))
    while waiting:
        node, rows, depth = waiting.pop()
        divisible = len(rows) >= 2 * least and depth < _DEEPEST
        if question := divisible and _best_question(answers[rows], values[rows], least):
            first, yes = len(nodes), answers[rows, question] > 0
            nodes[node] = (question, first)
            nodes += [(0, first), (0, first + 1)]
            waiting += [(first + 1, rows[yes], depth + 1), (first, rows[~yes], depth + 1)]
        else:
            yield node


def _best_question(answers: NDArray[np.float32], values: NDArray[np.float32], least: int) -> int:
    """Return the question that most reduces squared error, or 0 if none leaves `least` a side."""
    sums = np.column_stack([np.ones(len(values), np.float32), values - values.mean(0)]).T @ answers
    yes, no = sums[0], len(values) - sums[0]
    gains = (sums[1:] ** 2).sum(0) / np.maximum(yes * no, 1)
    return int(np.argmax(np.where(np.minimum(yes, no) >= least, gains, 0)))


def _bytes(contexts: Contexts) -> NDArray[np.uint8]:
    return np.ascontiguousarray(contexts).view(np.uint8).reshape(len(contexts), CONTEXT.itemsize)
