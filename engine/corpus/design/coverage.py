"""Counting the phonetic units that a voice needs examples of in a set of sentences."""

from collections import Counter
from collections.abc import Iterable, Iterator
from enum import StrEnum
from functools import lru_cache
from itertools import pairwise

from engine.speech.phones import Phones
from engine.speech.syllables import syllable_starts
from engine.speech.utterance import Utterance
from engine.text.groups import group_type, intonation_groups


class Kind(StrEnum):
    """The kinds of unit whose coverage is counted."""

    DIPHONE = "Diphones"
    STRESS = "Diphones by stress"
    POSITION = "Phones by position"


Unit = tuple[Kind, str, str]
"""A unit's kind, with either two phones or a phone and its position in the phrase."""


def units_in(utterance: Utterance) -> list[Unit]:
    phones = [phone for phone, _ in utterance.segments]
    return [
        *((Kind.DIPHONE, *pair) for pair in pairwise(phone.symbol for phone in phones)),
        *((Kind.STRESS, *pair) for pair in pairwise(phone.label for phone in phones)),
        *_positions(utterance),
    ]


def count_units(utterances: Iterable[Utterance]) -> Counter[Unit]:
    return Counter(unit for utterance in utterances for unit in units_in(utterance))


def of_kind(units: Counter[Unit], kind: Kind) -> Counter[Unit]:
    return Counter({unit: count for unit, count in units.items() if unit[0] is kind})


def missing(wanted: Counter[Unit], held: Counter[Unit]) -> Counter[Unit]:
    return Counter({unit: count for unit, count in wanted.items() if not held[unit]})


def _positions(utterance: Utterance) -> Iterator[Unit]:
    """Yield each phone's position in its phrase: first syllable, middle, or last (by its tune)."""
    for phrase in intonation_groups(utterance.words):
        phones = [phone for word in phrase for phone in word.phones]
        opening = next(iter(_syllable_starts(phrase[0].phones)[1:]), len(phrase[0].phones))
        closing = len(phones) - len(phrase[-1].phones) + _syllable_starts(phrase[-1].phones)[-1]
        end = group_type(phrase)
        for index, phone in enumerate(phones):
            position = end if index >= closing else "start" if index < opening else "middle"
            yield Kind.POSITION, phone.label, position


@lru_cache(20_000)
def _syllable_starts(phones: Phones) -> list[int]:
    return syllable_starts([phone.symbol for phone in phones])
