"""Matching many patterns in one pass, in linear time whatever the patterns.

The patterns become one automaton with a position for each of their symbols (Glushkov, 1961). Its
deterministic states are made when a word first needs them. A set of positions, or of patterns, is
an integer with a bit for each.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import or_
from typing import NamedTuple

from engine.speech.phones import Phone
from engine.text.rules.patterns import Item, OneOf, Row

_MOST_STATES = 10_000  # more are forgotten, and made again when they are needed


class _Part(NamedTuple):
    """The positions at which part of a pattern may begin and end."""

    first: int = 0
    last: int = 0
    optional: bool = True


@dataclass(slots=True)
class _State:
    reachable: int
    matched: int
    after: dict[Phone, "_State"] = field(default_factory=dict)


class Matcher:
    """An automaton that finds where each of several patterns matches in a list of sounds."""

    def __init__(self, patterns: Sequence[Row], *, backwards: bool = False) -> None:
        self._direction = -1 if backwards else 1
        self._tests: defaultdict[OneOf, int] = defaultdict(int)
        self._follow: list[int] = []
        parts = [self._row(pattern) for pattern in patterns]
        self._first = _union(part.first for part in parts)
        self._ends = {end: 1 << n for n, part in enumerate(parts) for end in _members(part.last)}
        self._always = _union(1 << n for n, part in enumerate(parts) if part.optional)
        self._accepting: dict[Phone, int] = {}
        self._forget_states()

    def scan(self, sounds: list[Phone]) -> list[int]:
        """Return for each gap between sounds the patterns that end there (backwards: begin)."""
        state = self._start
        found = [state.matched]
        for sound in sounds[:: self._direction]:
            try:
                state = state.after[sound]
            except KeyError:
                state = self._advance(state, sound)
            found.append(state.matched)
        return found[:: self._direction]

    def _advance(self, before: _State, sound: Phone) -> _State:
        if sound not in self._accepting:
            found = (positions for test, positions in self._tests.items() if test.accepts(sound))
            self._accepting[sound] = _union(found)
        positions = before.reachable & self._accepting[sound]
        if (state := self._states.get(positions)) is None:
            if len(self._states) > _MOST_STATES:
                self._forget_states()
            state = self._states[positions] = self._state(positions)
        before.after[sound] = state
        return state

    def _forget_states(self) -> None:
        self._start = self._state(0)
        self._states = {0: self._start}

    def _state(self, positions: int) -> _State:
        reachable, matched = self._first, self._always
        for position in _members(positions):
            reachable |= self._follow[position]
            matched |= self._ends.get(position, 0)
        return _State(reachable, matched)

    def _row(self, row: Row) -> _Part:
        rest = _Part()
        for part in map(self._item, reversed(row[:: self._direction])):
            self._link(part.last, rest.first)
            rest = _Part(
                part.first | rest.first if part.optional else part.first,
                part.last | rest.last if rest.optional else rest.last,
                part.optional and rest.optional,
            )
        return rest

    def _item(self, item: Item) -> _Part:
        if isinstance(item, OneOf):
            position = 1 << len(self._follow)
            self._tests[item] |= position
            self._follow.append(0)
            return _Part(position, position, False)
        firsts, lasts, optional = zip(*map(self._row, item.rows), strict=True)
        first, last = _union(firsts), _union(lasts)
        if item.repeats:
            self._link(last, first)
        return _Part(first, last, item.optional or any(optional))

    def _link(self, earlier: int, later: int) -> None:
        for position in _members(earlier):
            self._follow[position] |= later


def _union(sets: Iterable[int]) -> int:
    return reduce(or_, sets, 0)


def _members(bits: int) -> Iterator[int]:
    while bits:
        yield (highest := bits.bit_length() - 1)
        bits ^= 1 << highest
