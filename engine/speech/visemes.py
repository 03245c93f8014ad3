"""Mouth shapes (visemes) for phones, named by the letters that Rhubarb Lip Sync uses."""

from collections.abc import Iterable
from functools import lru_cache

from engine.speech.arpabet import ARPABET_NAMES
from engine.speech.phones import Manner, Phone, manner_of
from engine.speech.tiers import Interval

REST = "X"
_LETTERS = {
    "A": "pbmβɸ",  # closed
    "B": "iɪɨ",  # teeth together, as for most consonants
    "C": "eɛæəʌɐhœ",  # open
    "D": "aɑ",  # wide open
    "E": "oɔɒɝɚɜɹøʃʒ",  # slightly rounded
    "F": "uʊwyʏɥ",  # puckered
    "G": "fvʋɱ",  # teeth on the lip
    "H": "lɫʎθð",  # the tongue shows
}
_SHAPES = {letter: shape for shape, letters in _LETTERS.items() for letter in letters}
_FROM_ARPABET = {name: symbol for symbol, name in reversed(ARPABET_NAMES.items())}
_GLIDE = 0.6  # of a diphthong, after which the mouth takes its second shape


def symbol_of(label: str) -> str:
    """Return the IPA symbol of an IPA or ARPAbet label, without stress; "" for a pause."""
    symbol = Phone.from_label(label).symbol
    if manner_of(label) is Manner.PAUSE:
        return ""
    is_arpabet = symbol.isupper() or (len(symbol) == 2 and symbol.isascii())
    return _FROM_ARPABET.get(symbol.upper(), symbol) if is_arpabet else symbol


def visemes(phones: Iterable[Interval]) -> list[Interval]:
    """Return the mouth shapes of timed phones, merging neighbours that have the same shape."""
    found: list[Interval] = []
    for start, end, label in phones:
        shapes, turn = _shapes(label), start + _GLIDE * (end - start)
        for each in (Interval(start, turn, shapes[0]), Interval(turn, end, shapes[-1])):
            if found and found[-1].label == each.label:
                each = each._replace(start=found.pop().start)
            found.append(each)
    return found


@lru_cache(512)
def _shapes(label: str) -> str:
    if not (symbol := symbol_of(label)):
        return REST
    shapes = "".join(_SHAPES.get(letter, "") for letter in symbol)
    return shapes or ("C" if manner_of(symbol) is Manner.VOWEL else "B")
