"""Rules, and the steps that apply them. A step passes over a word once, so none can loop."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import compress, pairwise
from operator import and_
from typing import NamedTuple

from engine.speech.phones import Manner, Phone, Phones, manner_of
from engine.speech.syllables import syllable_starts
from engine.text.rules.matching import Matcher
from engine.text.rules.patterns import OneOf, Row
from engine.text.rules.tokens import Place, RuleError

EDGE, SYLLABLE_EDGE = Phone("#"), Phone(".")
Trail = tuple[Place, ...]
"""The places of the rules that produced a sound, in the order in which they applied."""


class Tape(NamedTuple):
    """The symbols that rules rewrite from letters to phones, with an `EDGE` around each word."""

    sounds: list[Phone]
    trails: list[Trail]

    @classmethod
    def of(cls, sounds: list[Phone], trail: Trail = ()) -> "Tape":
        return cls([EDGE, *sounds, EDGE], [trail] * (len(sounds) + 2))

    @classmethod
    def joined(cls, words: list["Tape"]) -> "Tape":
        """Join the tapes of words, so that neighbours share one edge."""
        return cls(
            [EDGE, *(sound for word in words for sound in word.sounds[1:])],
            [(), *(trail for word in words for trail in word.trails[1:])],
        )

    @property
    def phones(self) -> Phones:
        return tuple(self.sounds[1:-1])

    def words(self) -> list["Tape"]:
        edges = [index for index, sound in enumerate(self.sounds) if sound == EDGE]
        return [Tape(self.sounds[a : b + 1], self.trails[a : b + 1]) for a, b in pairwise(edges)]

    def without(self, unwanted: set[Phone]) -> "Tape":
        kept = [index for index, sound in enumerate(self.sounds) if sound not in unwanted]
        return Tape([self.sounds[i] for i in kept], [self.trails[i] for i in kept])


@dataclass(frozen=True)
class Rule:
    """A rewrite rule: `target` becomes `result` between the contexts `before` and `after`."""

    place: Place
    target: tuple[OneOf, ...]
    result: tuple[OneOf, ...]
    before: Row = ()
    after: Row = ()

    @cached_property
    def rewritten(self) -> Callable[..., list[Phone]]:
        """A cached function from the sounds that the rule matched to their replacement."""
        return lru_cache(1024)(self._rewritten)

    def _rewritten(self, *old: Phone) -> list[Phone]:
        symbols = list(self._symbols(old))
        stresses = _kept_stresses(old, symbols)
        return [
            Phone(symbol, kept if item.stress is None else item.stress)
            for symbol, kept, item in zip(symbols, stresses, self.result, strict=True)
        ]

    def _symbols(self, old: tuple[Phone, ...]) -> Iterator[str]:
        """Yield the result's symbols. A class gives the member at the target's matched index."""
        matches = (
            item.symbols.index(sound.symbol)
            for item, sound in zip(self.target, old, strict=True)
            if len(item.symbols) > 1
        )
        for item in self.result:
            yield item.symbols[next(matches) if len(item.symbols) > 1 else 0]


def _kept_stresses(old: tuple[Phone, ...], symbols: list[str]) -> list[int]:
    """Return the new stresses: unmoved, or on the first vowel if the symbol count changes."""
    if len(old) == len(symbols):
        return [sound.stress for sound in old]
    stress = min((sound.stress for sound in old if sound.stress), default=0)
    vowel = next((i for i, symbol in enumerate(symbols) if manner_of(symbol) is Manner.VOWEL), -1)
    return [stress * (index == vowel) for index in range(len(symbols))]


@dataclass
class Step:
    """One pass of rules: the first to fit at each place applies. Contexts see the step's input."""

    place: Place
    in_syllables: bool = False
    across_words: bool = False
    rules: list[Rule] = field(default_factory=list)

    def apply(self, tape: Tape, longest: int) -> Tape:
        if self.in_syllables:
            tape = self._rewrite(_in_syllables(tape)).without({SYLLABLE_EDGE})
        else:
            tape = self._rewrite(tape)
        if len(tape.sounds) > longest:
            raise RuleError(
                self.place, "by the end of this step a word is many times its length; insert less."
            )
        return tape

    @cached_property
    def _behind(self) -> Matcher:
        return Matcher([rule.before for rule in self.rules])

    @cached_property
    def _ahead(self) -> Matcher:
        return Matcher([rule.target + rule.after for rule in self.rules], backwards=True)

    def _rewrite(self, tape: Tape) -> Tape:
        old = tape.sounds
        fits = list(map(and_, self._behind.scan(old), self._ahead.scan(old)))
        if not any(fits):
            return tape
        sounds, trails = old.copy(), tape.trails.copy()
        done = 1  # nothing goes before the first edge
        for start in compress(range(len(old)), fits):
            for rule in self._chosen(fits[start]) if start >= done else ():
                done = start + len(rule.target)
                new = rule.rewritten(*old[start:done])
                trail = (*tape.trails[start], rule.place) if rule.target else (rule.place,)
                # Counted from the end, places are not moved by the changes before them.
                changed = slice(start - len(old), done - len(old))
                sounds[changed], trails[changed] = new, [trail] * len(new)
        return Tape(sounds, trails)

    @cached_property
    def _chosen(self) -> Callable[[int], list[Rule]]:
        """A function that picks from a bit set of rules the first insertion and first rewrite."""
        insertions = sum(1 << number for number, rule in enumerate(self.rules) if not rule.target)

        @lru_cache(4096)
        def chosen(fitting: int) -> list[Rule]:
            kinds = fitting & insertions, fitting & ~insertions
            return [self.rules[(bits & -bits).bit_length() - 1] for bits in kinds if bits]

        return chosen


def _in_syllables(tape: Tape) -> Tape:
    words = tape.words()
    for sounds, trails in words:
        for start in reversed(syllable_starts([sound.symbol for sound in sounds[1:-1]])[1:]):
            sounds.insert(start + 1, SYLLABLE_EDGE)
            trails.insert(start + 1, ())
    return Tape.joined(words)
