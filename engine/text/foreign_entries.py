"""Rewriting the entries of another tool's dictionary in the phones of a language."""

import re
from collections.abc import Iterable
from pathlib import Path

from engine.formats.word_tables import DictionaryRow
from engine.speech.alphabets import OWN, Alphabet, bare_label, detect_alphabet
from engine.speech.errors import EntonaError, Message, Notify, and_more, joined, shorten
from engine.speech.phones import Phone, Phones, spell
from engine.text.aligner_dictionary import SPOKEN_NOISE
from engine.text.dictionary_phones import ipa_of, nearest_phone
from engine.text.language import Language
from engine.text.phone_set import PhoneSet

_NOISES = (SPOKEN_NOISE.symbol, "nsn", "lau", "noise")
_NO_WORD = re.compile(r"<.*>|\[.*\]|\{.*\}|!SIL|SENT-(START|END)")
_MARKS = "ˈˌ'\"%.-/[]"  # of stress and syllables, when they stand between spaces
_LONGEST_NAME = 4  # characters of a usual phone's name, with its stress
_MOST_LISTED = 20


def in_language_phones(
    path: Path, rows: list[DictionaryRow], language: Language, notify: Notify
) -> list[DictionaryRow]:
    """Return the rows with phones that the language can parse, the likeliest pronunciation first.

    Where spaces divide the phones, each name is one phone. One that the language lacks becomes the
    nearest that it has, or else its words are left out. There is a notice of both.
    """
    rows = sorted(filter(_is_speech, rows), key=lambda row: -row.probability)
    written = [row.phones.split() for row in rows if row.phones]
    short = sum(len(each) > 1 and max(map(len, each)) <= _LONGEST_NAME for each in written)
    if 2 * short < len(written) or not short:
        return rows
    names = {name for each in written for name in each if name.strip(_MARKS)}
    reader = _NameReader(names, language.phones)
    read = [new for row in rows if (new := reader.rewritten(row))]
    if not read:
        raise EntonaError(
            "{path} has phones that Entona cannot identify in this language: {names}. To align "
            "with them, give the file to `annotate --dictionary`.",
            path=path,
            names=_listed(reader.unknown),
        )
    if reader.nearest:
        notify(
            Message(
                "These phones were read as the language's nearest: {pairs}. To keep a "
                "dictionary's own phones, align with it instead.",
                pairs=_listed(f"{name} as {phones}" for name, phones in reader.nearest.items()),
            )
        )
    if reader.unknown:
        notify(
            Message(
                "Left out the entries with these unknown phones ({count:,} in all): {names}.",
                count=len(rows) - len(read),
                names=_listed(reader.unknown),
            )
        )
    return _without_capitals(read, notify) if reader.alphabet.is_arpabet else read


class _NameReader:
    """Reads the names of one dictionary's phones, and notes those that are not the language's."""

    def __init__(self, names: set[str], phones: PhoneSet) -> None:
        self._phones = phones
        self.alphabet: Alphabet = detect_alphabet(frozenset(names))
        self.nearest: dict[str, str] = {}
        self.unknown: set[str] = set()
        self._known = {name: self._read(name) for name in sorted(names)}

    def rewritten(self, row: DictionaryRow) -> DictionaryRow | None:
        """Return the row in the language's phones, or None if it has an unknown one."""
        names = row.phones.split()
        if any(name in self.unknown for name in names):
            return None
        parts = (spell(self._known[name]) if name in self._known else name for name in names)
        return row._replace(phones=" ".join(parts))

    def _read(self, name: str) -> Phones:
        plain = name.strip("/[].")
        ipa = ipa_of(plain, self.alphabet)
        symbol = Phone.from_label(ipa).symbol
        is_own = symbol.rstrip("ː") in self._phones.symbols[1:]
        if is_own and ipa == self.alphabet.to_ipa(plain):
            return (Phone.from_label(ipa if symbol in self._phones.symbols else ipa.rstrip("ː")),)
        if "\u0329" in symbol:  # a syllabic consonant
            found = self._phones.known_phones_in(f"ə {symbol[0]}")
        elif nearest := nearest_phone(ipa, self._phones):
            found = (nearest,)
        else:
            found = self._as_typed(name)
            if len(name) > _LONGEST_NAME - 1 and found:  # a word whose phones have no spaces
                return found
        if found:
            self.nearest[name] = spell(found)
        else:
            self.unknown.add(name)
        return found

    def _as_typed(self, name: str) -> Phones:
        """Read several phones, unless the name is one phone of a set that Entona does not know."""
        if self.alphabet == OWN and name.isascii():
            return ()
        try:
            return self._phones.parse(name)
        except EntonaError:
            return ()


def _is_speech(row: DictionaryRow) -> bool:
    """Tell an entry from an aligner's line for a pause or a noise, such as “<unk> spn”."""
    names = row.phones.lower().split()
    is_noise = all(name in _NOISES or not bare_label(name) for name in names)
    return not (names and (is_noise or (len(names) == 1 and _NO_WORD.fullmatch(row.word))))


def _without_capitals(rows: list[DictionaryRow], notify: Notify) -> list[DictionaryRow]:
    """Lower the words if all are in capitals, as CMU's are, or they would match only capitals."""
    if len(rows) < 3 or any(row.word != row.word.upper() for row in rows):
        return rows
    notify(Message("The words are all in capitals, so they are stored in small letters."))
    return [row._replace(word=row.word.lower()) for row in rows]


def _listed(items: Iterable[str]) -> str:
    found = sorted(items)
    shown = ", ".join(map(shorten, found[:_MOST_LISTED]))
    return joined([shown, and_more(len(found) - _MOST_LISTED)], "")
