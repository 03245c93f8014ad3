"""Matching many patterns in one pass, in a time that no pattern can make worse than linear.

The patterns become one automaton with a position for each of their symbols (Glushkov, 1961).
Its deterministic states are made when a word first needs them.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate
from operator import getitem
from typing import NamedTuple

from engine.speech.phones import Phone
from engine.text.rules.patterns import Item, OneOf, Row

_MOST_STATES = 20_000


class _Part(NamedTuple):
    """The positions at which part of a pattern may begin and end."""

    first: frozenset[int] = frozenset()
    last: frozenset[int] = frozenset()
    optional: bool = True


class _State(dict[Phone, "_State"]):
    """Gives the state that follows each sound."""

    def __init__(self, matcher: "Matcher", positions: frozenset[int], matched: int) -> None:
        self._matcher, self._positions, self.matched = matcher, positions, matched

    def __missing__(self, sound: Phone) -> "_State":
        state = self[sound] = self._matcher.after(self._positions, sound)
        return state


class Matcher:
    def __init__(self, patterns: Sequence[Row], *, backwards: bool = False) -> None:
        self._direction = -1 if backwards else 1
        self._tests: list[OneOf] = []
        self._follow: list[set[int]] = []
        parts = [self._row(pattern) for pattern in patterns]
        self._first = [position for part in parts for position in part.first]
        self._ends = {position: 1 << n for n, part in enumerate(parts) for position in part.last}
        self._always = sum(1 << n for n, part in enumerate(parts) if part.optional)
        self._begun_by: dict[Phone, frozenset[int]] = {}
        self._states: dict[frozenset[int], _State] = {}

    def scan(self, sounds: list[Phone]) -> list[int]:
        """For each gap among the sounds, a bit for each pattern that ends there.

        Backwards, it is for each pattern that begins there.
        """
        if len(self._states) > _MOST_STATES:
            self._states = {}
        states = accumulate(sounds[:: self._direction], getitem, initial=self._state(frozenset()))
        return [state.matched for state in states][:: self._direction]

    def after(self, positions: frozenset[int], sound: Phone) -> _State:
        if sound not in self._begun_by:
            self._begun_by[sound] = self._accepting(self._first, sound)
        following = set().union(*(self._follow[position] for position in positions))
        return self._state(self._begun_by[sound] | self._accepting(following, sound))

    def _accepting(self, positions: Iterable[int], sound: Phone) -> frozenset[int]:
        return frozenset(p for p in positions if self._tests[p].accepts(sound))

    def _state(self, positions: frozenset[int]) -> _State:
        state = self._states.get(positions)
        if state is None:
            matched = self._always
            for position in positions:
                matched |= self._ends.get(position, 0)
            state = self._states[positions] = _State(self, positions, matched)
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
            position = frozenset([len(self._tests)])
            self._tests.append(item)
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
