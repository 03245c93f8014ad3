"""The phone set of a user's dictionary, which takes its features from the nearest known phones."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, cached_property

from engine.formats.resources import LANGUAGES
from engine.speech.alphabets import ARPABET, OWN, XSAMPA, Alphabet, bare_label, detect_alphabet
from engine.speech.arrays import Floats
from engine.speech.errors import EntonaError, shorten
from engine.speech.phones import PAUSE, Manner, Phone, Phones, is_ipa, manner_of
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.phone_set import FEATURES, PhoneSet
from engine.text.phone_table import read_phones

ANY_SPEECH = "+SPN+"
"""The English model's stand-in for a phone of which nothing is known."""

GUESSED = f"{SPOKEN_NOISE.symbol} "
"""Begins the symbol of a guessed phone, which is searched for but labelled as spoken noise."""

_UNKNOWN = {"arpabet": ANY_SPEECH, "voiced": "0", "place": "0.5", "open": "0.5", "round": "0"}
_FROM_NOISE = 0.25
_TONE = re.compile(r"(?<=[^\W\d])[0-6]$")
_OFFGLIDES = str.maketrans("jw", "ɪʊ")


class DictionaryPhones(PhoneSet):
    """A dictionary's phones as it writes them, and `SPOKEN_NOISE`.

    A phone is aligned as its stand-in among the English model's phones: one that was learned, or
    else that of the phone which its name means. `unknown` lists those that have neither.
    """

    def __init__(self, symbols: Iterable[str], usual: PhoneSet, stand_ins: Mapping[str, str]):
        symbols, self.usual = tuple(symbols), usual
        named = _named_rows(symbols, usual)
        rows = {symbol: _learned_row(name) for symbol, name in stand_ins.items()}
        rows = named | {symbol: row for symbol, row in rows.items() if row}
        self.unknown = tuple(symbol for symbol in symbols if symbol not in rows)
        self._needs_training = not stand_ins and 2 * len(self.unknown) > len(symbols)
        self._nearest = {symbol: row["ipa"] for symbol, row in rows.items()}
        super().__init__(
            [
                rows.get(symbol, _UNKNOWN) | {"ipa": symbol, "also": "-", "variant": "-"}
                for symbol in (*symbols, SPOKEN_NOISE.symbol)
            ]
        )
        self.arpabet |= {GUESSED + symbol: name for symbol, name in usual.arpabet.items()}

    @property
    def needs_training(self) -> bool:
        return self._needs_training

    def manner(self, symbol: str) -> Manner:
        return manner_of(self._nearest.get(symbol, "?") if symbol else "")

    @cached_property
    def distances(self) -> Floats:
        """As for any set, but `SPOKEN_NOISE`, which is last, is near to every phone."""
        distances = super().distances.copy()
        distances[-1, 1:-1] = _FROM_NOISE
        return distances

    def own_phone(self, phone: Phone) -> Phone:
        """Return the dictionary's phone that is most like one of the `usual` set."""
        if phone == PAUSE:
            return phone
        same = [symbol for symbol, ipa in self._nearest.items() if ipa == phone.symbol]
        same.sort(key=lambda symbol: Phone.from_label(symbol).stress != phone.stress)
        return Phone(same[0] if same else self.most_like(self.usual.rows[phone.symbol]))

    def spell(self, phones: Phones, alphabet: Alphabet) -> str:
        return " ".join(phone.label for phone in phones)

    def parse(self, text: str) -> Phones:
        """Parse the dictionary's own names, with spaces between them."""
        for name in text.split() or [""]:
            if name not in self.arpabet:
                raise EntonaError(
                    "“{name}” is not a phone of the dictionary; use {symbols}.",
                    name=shorten(name),
                    symbols=" ".join(self.symbols[1:]),
                )
        return tuple(map(Phone, text.split()))


def ipa_of(name: str, alphabet: Alphabet) -> str:
    """Return the IPA of a phone's name in `alphabet`, or else in any other; "" if it has none."""
    name = bare_label(name)
    for each in dict.fromkeys([name, _TONE.sub("", name)]):
        for ipa in (alphabet.to_ipa(each), ARPABET.to_ipa(each), XSAMPA.to_ipa(each)):
            if is_ipa(ipa):
                return ipa
    return ""


def nearest_phone(ipa: str, phones: PhoneSet) -> Phone | None:
    """Return the one phone of a set that is most like a phone in IPA, with its stress."""
    symbol, stress = Phone.from_label(ipa)
    signs = unicodedata.normalize("NFD", symbol)
    bare = "".join(c for c in signs if unicodedata.category(c) not in ("Mn", "Lm", "Sk"))
    spellings = symbol, bare, bare[:1] + bare[1:].translate(_OFFGLIDES), bare.lstrip("ə")[:1]
    for spelling in spellings:
        for each in (phones, general_phones()):
            if len(found := each.exactly(spelling)) == 1:
                best = found[0].symbol
                best = best if each is phones else phones.most_like(each.rows[best])
                return Phone(best, stress * (manner_of(best) is Manner.VOWEL))
    return None


@cache
def general_phones() -> PhoneSet:
    """Return the phones of a language that has no table of its own."""
    return read_phones(LANGUAGES / "phones.tsv")


def _named_rows(symbols: tuple[str, ...], usual: PhoneSet) -> dict[str, dict[str, str]]:
    """Return a row of features for each phone whose name is familiar, unless few are."""
    alphabet = detect_alphabet(frozenset(symbols))
    if alphabet == OWN:
        alphabet = detect_alphabet(frozenset(_TONE.sub("", symbol) for symbol in symbols))
    rows = {}
    for symbol in symbols if alphabet != OWN else ():
        ipa = Phone.from_label(ipa_of(symbol, alphabet)).symbol
        if ipa in usual.rows:
            rows[symbol] = usual.rows[ipa]
        elif ipa and (nearest := nearest_phone(ipa, general_phones())):
            rows[symbol] = general_phones().rows[nearest.symbol]
    return rows


def _learned_row(stand_in: str) -> dict[str, str]:
    """Return the features of a stand-in such as `T|D`, or none if the model lacks it."""
    rows = {row["arpabet"]: row for row in reversed(_english_phones().rows.values())}
    names = stand_in.split("|")
    if not set(names) <= rows.keys():
        return {}
    return {name: rows[names[0]][name] for name in ("ipa", *FEATURES)} | {"arpabet": stand_in}


@cache
def _english_phones() -> PhoneSet:
    return read_phones(LANGUAGES / "en" / "phones.tsv")
