"""Every way to say some words, as HMM states: each variant of each word, with pauses and gaps.

A gap is one state between two words that accepts any sound, such as speech that the text lacks.
"""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

from engine.alignment.acoustic_model.phone_models import SILENCE, phone_models
from engine.speech.phones import PAUSE, Phone, Phones

IN_PAUSE, IN_GAP = -1, -2
"""Stand for the word of a state that belongs to none."""

_PAUSE_COST = 6.0  # log likelihood


class Slot(NamedTuple):
    """A phone at one `place` in a word. The place of a pause or a gap is the next word."""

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
    """The HMM states for saying some words in order, and the transitions between them.

    The lists `senones`, `slots`, `sources` and `costs` have an item for each state.

    `gaps` holds the state of the gap before each word, and of the one after the last. A path begins
    in one of `firsts`, and has said or skipped all the words if it ends in one of `lasts`.
    """

    def __init__(
        self,
        words: Sequence[Sequence[Phones]],
        model_phones: Mapping[str, str],
        gap_costs: Sequence[float],
    ) -> None:
        self.senones: list[int] = []
        self.slots: list[Slot] = []
        self.sources: list[list[int]] = []
        self.costs: list[float] = []  # of entering
        self.gaps: list[int] = []
        spelled = [_spellings(word, index, model_phones) for index, word in enumerate(words)]
        exits = self._add_pause_and_gap([], 0, gap_costs[0])
        for index, variants in enumerate(spelled):
            following = [each[0].name for word in spelled[index + 1 : index + 2] for each in word]
            rights = sorted({SILENCE, *following})
            exits = [end for each in variants for end in self._add_word(each, exits, rights)]
            exits += self._add_pause_and_gap(exits, index + 1, gap_costs[index + 1])
        self.lasts = [end.state for end in exits]
        opening = self.gaps[0]
        self.firsts = [0, opening, *(i for i, each in enumerate(self.sources) if opening in each)]

    def _add_pause_and_gap(self, exits: list[_Exit], place: int, gap_cost: float) -> list[_Exit]:
        senones = phone_models().senones(SILENCE, SILENCE, SILENCE, False, False)
        sources = [end.state for end in exits if end.following == SILENCE]
        pause = self._add(senones, Slot(PAUSE, IN_PAUSE, place), sources, _PAUSE_COST)
        self.gaps.append(self._add(senones[:1], Slot(PAUSE, IN_GAP, place), sources, gap_cost))
        return [_Exit(pause, SILENCE, ""), _Exit(self.gaps[-1], SILENCE, "")]

    def _add_word(self, spelling: _Spelling, exits: list[_Exit], rights: list[str]) -> list[_Exit]:
        """Add one pronunciation of a word, and return its exits.

        Its first and last phones are added once for each neighbour that they may have.
        """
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
        first, count = len(self.senones), len(senones)
        self.senones += senones
        self.slots += [slot] * count
        self.sources += [sources, *([first + i] for i in range(count - 1))]
        self.costs += [cost] + [0] * (count - 1)
        return first + count - 1


def _spellings(variants: Sequence[Phones], word: int, names: Mapping[str, str]) -> list[_Spelling]:
    # The model cannot hear stress, so of variants that differ only in that, the first stands.
    distinct: dict[tuple[str, ...], _Spelling] = {}
    for phones in variants:
        slots = [Slot(phone, word, place) for place, phone in enumerate(phones)]
        parts = [(p.split("|"), slot) for slot in slots for p in names[slot.phone.symbol].split()]
        spelling = [_Part(choices[0], choices, slot) for choices, slot in parts]
        distinct.setdefault(tuple(part.name for part in spelling), spelling)
    return list(distinct.values())
