"""Which of a word's pronunciations a speaker uses, learned from a labelled corpus.

It is the bigram model of Kammoun and Ben Hamida (2008): the likeliest path through the lattice of
every word's pronunciations. One speaker's corpus has few of the pairs that new text needs, so a
pronunciation is counted beside its neighbour's nearest phone, and not the whole neighbour.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

from engine.speech.phones import Phones, manner_of, spell
from engine.speech.utterance import Utterance, Word
from engine.text.language import Language
from engine.text.lexicon import pronunciations
from engine.text.user_dictionary import Dictionary

_PAUSE = "_"
_FIRST, _OTHER = 0.6, 0.3  # prior counts of a word's first pronunciation and of the others
_BACKOFF = 5  # the count at which a context weighs as much as the wider one that it backs off to
_BEFORE, _AFTER = 0, 1

Neighbours = tuple[Counter[str], Counter[str]]
"""How often a pronunciation had each phone just before it, and just after."""


class _Path(NamedTuple):
    cost: float
    phones: Phones = ()
    before: "_Path | None" = None


@dataclass(frozen=True, eq=False)
class PronunciationPreferences:
    """How often a speaker was `heard` to use each pronunciation of a word, and in what context.

    A version 1 voice has only `usual`: each word's one pronunciation inside a phrase.
    """

    heard: Mapping[str, Mapping[Phones, Neighbours]] = field(default_factory=dict)
    usual: Mapping[str, Phones] = field(default_factory=dict)

    @classmethod
    def learn(
        cls, utterances: Iterable[Utterance], language: Language
    ) -> "PronunciationPreferences":
        heard: defaultdict[str, dict[Phones, Neighbours]] = defaultdict(dict)
        for words in (utterance.words for utterance in utterances):
            for i, word in enumerate(words):
                variants = pronunciations(word.text, language, Dictionary())
                if len(variants) > 1 and word.phones in variants:
                    ways = heard[word.text.lower()]
                    before, after = ways.setdefault(word.phones, (Counter(), Counter()))
                    opens, closes = not i or words[i - 1].ending, word.ending or i + 1 == len(words)
                    before[_PAUSE if opens else words[i - 1].phones[-1].symbol] += 1
                    after[_PAUSE if closes else words[i + 1].phones[0].symbol] += 1
        return cls(dict(heard))

    def choose(self, words: Sequence[Word], variants: Sequence[Sequence[Phones]]) -> list[Word]:
        """Give each word one of its `variants`: the first, unless the speaker prefers another.

        A word that already has phones keeps them.
        """
        paths, last = [_Path(0)], None
        for word, options in zip(words, variants, strict=True):
            here = self._choice(word, tuple(options))
            paths = [_best_path_to(paths, last, here, phones) for phones in here.options]
            last = here
            if word.ending:
                paths, last = [_best_at_pause(paths, here)], None
        chosen, path = [], _best_at_pause(paths, last) if last else paths[0]
        while path.before:
            chosen.append(path.phones)
            path = path.before
        return [replace(w, phones=phones) for w, phones in zip(words, chosen[::-1], strict=True)]

    def _choice(self, word: Word, options: tuple[Phones, ...]) -> "_Choice":
        text = word.text.lower()
        if settled := word.phones or (not word.ending and self.usual.get(text)):
            return _Choice((settled,))
        return _choice_of(self, text, options) if text in self.heard else _Choice(options[:1])

    @classmethod
    def from_json(cls, data: Any, language: Language) -> "PronunciationPreferences":
        parse = language.phones.parse
        heard: defaultdict[str, dict[Phones, Neighbours]] = defaultdict(dict)
        if not isinstance(data, list):
            return cls(usual={word: parse(phones) for word, phones in data.items()})
        for word, phones, before, after in data:
            heard[str(word)][parse(phones)] = _parse_counts(before), _parse_counts(after)
        return cls(dict(heard))

    def as_json(self) -> Any:
        """Return rows of a word, its phones, and the counts before and after, as in `_ 2 n 5`."""
        if self.usual:
            return {word: spell(phones) for word, phones in sorted(self.usual.items())}
        return [
            [word, spell(phones), *map(_format_counts, neighbours)]
            for word, ways in sorted(self.heard.items())
            for phones, neighbours in sorted(ways.items())
        ]


@dataclass(frozen=True, eq=False)
class _Choice:
    """A word's candidate pronunciations and their counts. A single candidate needs no counts."""

    options: tuple[Phones, ...]
    heard: Mapping[Phones, Neighbours] = field(default_factory=dict)

    def cost(self, phones: Phones, side: int, neighbour: str) -> float:
        """Return the cost of `phones` beside a neighbour. Each side bears half the word's own."""
        return _costs(self, side, neighbour)[phones] if self.heard else 0


@lru_cache(5_000)
def _choice_of(
    preferences: PronunciationPreferences, text: str, options: tuple[Phones, ...]
) -> _Choice:
    heard = preferences.heard[text]
    return _Choice(options, {each: heard.get(each, (Counter(), Counter())) for each in options})


@lru_cache(50_000)
def _costs(choice: _Choice, side: int, neighbour: str) -> dict[Phones, float]:
    """Return each option's cost, from its chance beside the neighbour's manner and phone."""
    counts = [choice.heard[each][side] for each in choice.options]
    times = [each.total() + (_OTHER if rank else _FIRST) for rank, each in enumerate(counts)]
    chances = anywhere = [each / sum(times) for each in times]
    manner = manner_of(neighbour)
    alike = [sum(n for phone, n in each.items() if manner_of(phone) is manner) for each in counts]
    for seen in (alike, [each[neighbour] for each in counts]):
        pairs = zip(seen, chances, strict=True)
        chances = [(count + _BACKOFF * chance) / (sum(seen) + _BACKOFF) for count, chance in pairs]
    costs = (math.log(a) / 2 - math.log(b) for a, b in zip(anywhere, chances, strict=True))
    return dict(zip(choice.options, costs, strict=True))


def _best_path_to(paths: list[_Path], last: _Choice | None, here: _Choice, phones: Phones) -> _Path:
    def cost(path: _Path) -> float:
        if not last:
            return path.cost + here.cost(phones, _BEFORE, _PAUSE)
        leaving = last.cost(path.phones, _AFTER, phones[0].symbol)
        return path.cost + leaving + here.cost(phones, _BEFORE, path.phones[-1].symbol)

    best = min(paths, key=cost) if paths[1:] else paths[0]
    return _Path(cost(best), phones, best)


def _best_at_pause(paths: list[_Path], last: _Choice) -> _Path:
    return min(paths, key=lambda path: path.cost + last.cost(path.phones, _AFTER, _PAUSE))


def _format_counts(counts: Counter[str]) -> str:
    return " ".join(f"{symbol} {count}" for symbol, count in sorted(counts.items()))


def _parse_counts(text: str) -> Counter[str]:
    symbols, numbers = text.split()[::2], [int(number) for number in text.split()[1::2]]
    if not all(0 < number < 10**9 for number in numbers):
        raise ValueError("a count of its habits is out of range")
    return Counter(dict(zip(symbols, numbers, strict=True)))
