"""Matching many patterns in one pass, in a time that no pattern can make worse than linear.

The patterns become one automaton with a position for each of their symbols (Glushkov, 1961).
Its deterministic states are made when a word first needs them.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate
from operator import getitem
from typing import NamedTuple

from engine.speech.phones import Phone
from engine.text.rules.patterns import Item, OneOf, Row

_MOST_STATES = 10_000  # more are forgotten, and made again when they are needed


class _Part(NamedTuple):
    """The positions at which part of a pattern may begin and end."""

    first: frozenset[int] = frozenset()
    last: frozenset[int] = frozenset()
    optional: bool = True


class _State(dict[Phone, "_State"]):
    """Gives the state that follows each sound."""

    __slots__ = ("_matcher", "_reachable", "matched")

    def __init__(self, matcher: "Matcher", reachable: set[int], matched: int) -> None:
        self._matcher, self._reachable, self.matched = matcher, reachable, matched

    def __missing__(self, sound: Phone) -> "_State":
        state = self[sound] = self._matcher.after(self._reachable, sound)
        return state


class Matcher:
    def __init__(self, patterns: Sequence[Row], *, backwards: bool = False) -> None:
        self._direction = -1 if backwards else 1
        self._tests: defaultdict[OneOf, list[int]] = defaultdict(list)
        self._follow: list[set[int]] = []
        parts = [self._row(pattern) for pattern in patterns]
        self._first = frozenset().union(*(part.first for part in parts))
        self._ends = {position: 1 << n for n, part in enumerate(parts) for position in part.last}
        self._always = sum(1 << n for n, part in enumerate(parts) if part.optional)
        self._accepting: dict[Phone, tuple[frozenset[int], frozenset[int]]] = {}
        self._states: dict[frozenset[int], _State] = {}
        self._start = self._state(frozenset())

    def scan(self, sounds: list[Phone]) -> list[int]:
        """For each gap among the sounds, a bit for each pattern that ends there.

        Backwards, it is for each pattern that begins there.
        """
        states = accumulate(sounds[:: self._direction], getitem, initial=self._start)
        return [state.matched for state in states][:: self._direction]

    def after(self, reachable: set[int], sound: Phone) -> _State:
        if sound not in self._accepting:
            found = (positions for test, positions in self._tests.items() if test.accepts(sound))
            accepting = frozenset().union(*found)
            self._accepting[sound] = accepting, accepting & self._first
        accepting, beginning = self._accepting[sound]
        return self._state(beginning | (accepting & reachable))

    def _state(self, positions: frozenset[int]) -> _State:
        if (state := self._states.get(positions)) is not None:
            return state
        if len(self._states) > _MOST_STATES:
            self._states = {}
            self._start = self._state(frozenset())
        reachable = set[int]().union(*(self._follow[position] for position in positions))
        ends = {self._ends[position] for position in self._ends.keys() & positions}
        state = self._states[positions] = _State(self, reachable, self._always | sum(ends))
        return state

    def _row(self, row: Row) -> _Part:
        whole = _Part()
        for part in map(self._item, row[:: self._direction]):
            self._link(whole.last, part.first)
            whole = _Part(
                whole.first | part.first if whole.optional else whole.first,
                whole.last | part.last if part.optional else part.last,
                whole.optional and part.optional,
            )
        return whole

    def _item(self, item: Item) -> _Part:
        if isinstance(item, OneOf):
            position = frozenset([len(self._follow)])
            self._tests[item] += position
            self._follow.append(set())
            return _Part(position, position, False)
        firsts, lasts, optional = zip(*map(self._row, item.rows), strict=True)
        first, last = frozenset().union(*firsts), frozenset().union(*lasts)
        if item.repeats:
            self._link(last, first)
        return _Part(first, last, item.optional or any(optional))

    def _link(self, earlier: frozenset[int], later: frozenset[int]) -> None:
        for position in earlier:
            self._follow[position] |= later
