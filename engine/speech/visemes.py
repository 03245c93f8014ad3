"""Mouth shapes (visemes) for phones, named by the letters that Rhubarb Lip Sync uses."""

from functools import lru_cache

from engine.speech.alphabets import alphabet_of
from engine.speech.phones import Manner, manner_of
from engine.speech.tiers import Interval, IntervalTier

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
_GLIDE = 0.6  # of a diphthong, after which the mouth takes its second shape


def visemes(phones: IntervalTier) -> list[Interval]:
    """Return the mouth shapes of timed phones, merging neighbours that have the same shape."""
    found: list[Interval] = []
    alphabet = alphabet_of(phones)
    for start, end, label in phones:
        shapes, turn = _shapes(alphabet.phone(label).symbol), start + _GLIDE * (end - start)
        for each in (Interval(start, turn, shapes[0]), Interval(turn, end, shapes[-1])):
            if found and found[-1].label == each.label:
                each = each._replace(start=found.pop().start)
            found.append(each)
    return found


@lru_cache(512)
def _shapes(symbol: str) -> str:
    if not symbol:
        return REST
    shapes = "".join(_SHAPES.get(letter, "") for letter in symbol)
    return shapes or ("C" if manner_of(symbol) is Manner.VOWEL else "B")
