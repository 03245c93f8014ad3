"""Every way to say a transcript, as HMM states: each variant of each word, and optional pauses."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

from engine.alignment.phone_models import SILENCE, STATES, phone_models
from engine.speech.phones import PAUSE, Phone, Phones

_PAUSE_COST = 6.0  # log likelihood


class Slot(NamedTuple):
    """A phone at one `place` in a word. A pause has the word −1, and the next word as its place."""

    phone: Phone
    word: int
    place: int


class _Exit(NamedTuple):
    """The last state of a word, which ends in `last` and expects `following` to come next."""

    state: int
    last: str
    following: str


class _Part(NamedTuple):
    """A phone or a part of one: any of the model's `choices`, and `name` to its neighbours."""

    name: str
    choices: list[str]
    slot: Slot


_Spelling = list[_Part]


class PhoneGraph:
    """The lists have an item for each state. Every state comes after those that lead to it."""

    def __init__(self, words: Sequence[Sequence[Phones]], model_phones: Mapping[str, str]) -> None:
        self.senones: list[int] = []
        self.slots: list[Slot] = []
        self.sources: list[list[int]] = []
        self.costs: list[float] = []  # of entering
        spelled = [_spellings(word, index, model_phones) for index, word in enumerate(words)]
        exits = [self._add_pause([], 0)]
        for index, variants in enumerate(spelled):
            following = [each[0].name for word in spelled[index + 1 : index + 2] for each in word]
            rights = sorted({SILENCE, *following})
            exits = [end for each in variants for end in self._add_word(each, exits, rights)]
            exits.append(self._add_pause(exits, index + 1))
        self.lasts = [end.state for end in exits]
        self.firsts = [0, *(i for i, sources in enumerate(self.sources) if STATES - 1 in sources)]

    def _add_pause(self, exits: list[_Exit], place: int) -> _Exit:
        senones = phone_models().senones(SILENCE, SILENCE, SILENCE, False, False)
        sources = [end.state for end in exits if end.following == SILENCE]
        return _Exit(self._add(senones, Slot(PAUSE, -1, place), sources, _PAUSE_COST), SILENCE, "")

    def _add_word(self, spelling: _Spelling, exits: list[_Exit], rights: list[str]) -> list[_Exit]:
        """The first and last phones come once for each neighbour that they may have."""
        exits = [end for end in exits if end.following in ("", spelling[0].name)]
        for index, (name, choices, slot) in enumerate(spelling):
            last = index == len(spelling) - 1
            lefts = sorted({end.last for end in exits})
            before, exits = exits, []
            nexts = rights if last else [spelling[index + 1].name]
            for left, choice, right in product(lefts, choices, nexts):
                senones = phone_models().senones(left, choice, right, index == 0, last)
                sources = [end.state for end in before if end.last == left]
                exits.append(_Exit(self._add(senones, slot, sources, 0), name, right))
        return exits

    def _add(self, senones: list[int], slot: Slot, sources: list[int], cost: float) -> int:
        first = len(self.senones)
        self.senones += senones
        self.slots += [slot] * STATES
        self.sources += [sources, *([first + i] for i in range(STATES - 1))]
        self.costs += [cost] + [0] * (STATES - 1)
        return first + STATES - 1


def _spellings(variants: Sequence[Phones], word: int, names: Mapping[str, str]) -> list[_Spelling]:
    # The model cannot hear stress, so of variants that differ only in that, the first stands.
    distinct: dict[tuple[str, ...], _Spelling] = {}
    for phones in variants:
        slots = [Slot(phone, word, place) for place, phone in enumerate(phones)]
        parts = [(p.split("|"), slot) for slot in slots for p in names[slot.phone.symbol].split()]
        spelling = [_Part(choices[0], choices, slot) for choices, slot in parts]
        distinct.setdefault(tuple(part.name for part in spelling), spelling)
    return list(distinct.values())
