"""Phone inventories."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from engine.speech.alphabets import Alphabet
from engine.speech.arpabet import ARPABET_NAMES
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import PAUSE, Manner, Phone, Phones, manner_of
from engine.speech.xsampa import from_ipa

_IPA_STRESS = {"ˈ": 1, "ˌ": 2}
_STRESS = _IPA_STRESS | {"'": 1, '"': 1, "%": 2, ",": 2}
_IGNORED = "./[]-ː:͡"
FEATURES = {"voiced": 0.15, "place": 0.7, "open": 0.6, "round": 0.15}  # and their weights
_OTHER_PHONE, _OTHER_MANNER = 0.2, 0.15


class PhoneSet:
    """The phones of one language: how they are typed, and how alike they are."""

    def __init__(self, rows: list[dict[str, str]]) -> None:
        self.symbols = (PAUSE.symbol, *(row["ipa"] for row in rows))
        self.arpabet = {row["ipa"]: row["arpabet"] for row in rows}
        self.variants = {r["ipa"]: r["variant"] for r in rows if r.get("variant", "-") != "-"}
        self.voiced = frozenset(row["ipa"] for row in rows if float(row["voiced"]) > 0.5)
        self.rows = {row["ipa"]: row for row in rows}
        # Where two phones share an ARPAbet name, the first is stressed and the last is not.
        named = [(ARPABET_NAMES.get(symbol, symbol), symbol) for symbol in self.symbols[1:]]
        self._unstressed, self._stressed = dict(named), dict(reversed(named))

    def spell(self, phones: Phones, alphabet: Alphabet) -> str:
        """Write phones in one of the `ALPHABETS`, in a form that `parse` reads."""
        return " ".join(alphabet.from_ipa(phone.label) for phone in phones)

    def parse(self, text: str) -> Phones:
        """Parse phones as a person types them: IPA or X-SAMPA, or ARPAbet with spaces."""
        if self._is_arpabet(text):
            return self.from_arpabet(text.split())
        if self._is_lower_arpabet(text):
            return self.from_arpabet(text.upper().split())
        signs = self._typed.divide(text)
        for sign in signs:
            if not (sign in self._typed.meanings or sign in _STRESS or sign in _IGNORED):
                raise EntonaError(
                    "“{sign}” in “{text}” is not a phone of this language; use {symbols}.",
                    sign=sign,
                    text=shorten(text),
                    symbols=" ".join(self.symbols[1:]),
                )
        phones = tuple(_phones(signs, self._typed.meanings, _STRESS))
        if not phones:
            raise EntonaError("Type at least one phone, for example ɹ ˈeɪ n.")
        return phones

    def known_phones_in(self, ipa: str) -> Phones:
        """Return the phones of this set found in another system's IPA, skipping other signs."""
        return tuple(_phones(self._ipa.divide(ipa), self._ipa.meanings, _IPA_STRESS))

    def exactly(self, ipa: str) -> Phones:
        """Return the phones in `ipa`, or () unless every sign is part of a phone."""
        return (
            self.known_phones_in(ipa)
            if set(self._ipa.divide(ipa)) <= self._ipa.meanings.keys()
            else ()
        )

    def from_arpabet(self, names: list[str]) -> Phones:
        phones = map(Phone.from_label, names)
        return tuple(
            Phone((self._stressed if stress else self._unstressed)[name], stress)
            for name, stress in phones
        )

    @property
    def needs_training(self) -> bool:
        """Whether the aligner knows too few of the phones to find any."""
        return False

    def manner(self, symbol: str) -> Manner:
        return manner_of(symbol)

    def most_like(self, row: dict[str, str]) -> str:
        """Return the symbol that is nearest to a phone of another set, given its row there."""
        features = np.array([_features(own) for own in self.rows.values()])
        apart = np.abs(features - _features(row)) @ list(FEATURES.values())
        apart += [self.manner(symbol) is not manner_of(row["ipa"]) for symbol in self.rows]
        return self.symbols[1 + int(apart.argmin())]

    @cached_property
    def distances(self) -> Floats:
        """The distance between each two `symbols`: 0 if the same, 1 if nothing is in common."""
        features = np.array([_features(row) for row in self.rows.values()])
        manners = np.array([self.manner(symbol).value for symbol in self.rows])
        apart = np.abs(features[:, None] - features) @ list(FEATURES.values())
        apart += _OTHER_PHONE + _OTHER_MANNER * (manners[:, None] != manners)
        distances = np.pad(np.minimum(apart, 1), (1, 0), constant_values=1)
        np.fill_diagonal(distances, 0)
        return distances

    @cached_property
    def _ipa(self) -> "_Signs":
        others = {sign: row["ipa"] for row in self.rows.values() for sign in row["also"].split(",")}
        others.pop("-", None)
        return _Signs(others | {symbol: symbol for symbol in self.symbols[1:]})

    @cached_property
    def _typed(self) -> "_Signs":
        xsampa = {from_ipa(symbol): symbol for symbol in self.symbols[1:]}
        return _Signs(xsampa | self._ipa.meanings)

    def _is_arpabet(self, text: str) -> bool:
        """Tell ARPAbet from X-SAMPA, which has capitals too, but never two and a digit."""
        known = all(Phone.from_label(name).symbol in self._stressed for name in text.split())
        return known and (text.isupper() or bool(re.search("[A-Z]{2}[012]", text)))

    def _is_lower_arpabet(self, text: str) -> bool:
        """Recognise lower-case ARPAbet by a name such as `eh`, which is no phone otherwise."""
        shows = any(len(name) > 1 and name not in self._typed.meanings for name in text.split())
        return shows and text.isascii() and text.islower() and self._is_arpabet(text.upper())


class _Signs:
    """Ways to write phones, with the phone that each means."""

    def __init__(self, meanings: dict[str, str]) -> None:
        self.meanings = {unicodedata.normalize("NFD", s): phone for s, phone in meanings.items()}
        longest_first = sorted(self.meanings, key=len, reverse=True)
        self._pattern = re.compile("|".join([*map(re.escape, longest_first), r"\S"]))

    def divide(self, text: str) -> list[str]:
        return self._pattern.findall(unicodedata.normalize("NFD", text))


def _features(row: dict[str, str]) -> list[float]:
    return [float(row[name]) for name in FEATURES]


def _phones(signs: list[str], meanings: dict[str, str], marks: dict[str, int]) -> Iterator[Phone]:
    """Turn signs into phones, putting each stress mark on the next vowel."""
    stress = 0
    for sign in signs:
        if sign in marks:
            stress = marks[sign]
        elif symbol := meanings.get(sign):
            if manner_of(symbol) is Manner.VOWEL:
                yield Phone(symbol, stress)
                stress = 0
            else:
                yield Phone(symbol)
