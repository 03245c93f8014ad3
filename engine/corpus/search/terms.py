"""The terms of a query. Each says which labels it finds, and how it replaces them."""

import re
from collections.abc import Callable
from enum import IntEnum
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Protocol

import regex

from engine.corpus.search.tiers import Kind, SearchTier
from engine.corpus.search.words import LETTERS, bare, folded
from engine.speech import arpabet
from engine.speech.alphabets import OWN, Alphabet, bare_label
from engine.speech.errors import EntonaError
from engine.speech.label_patterns import LabelPattern
from engine.speech.phones import Manner, Phone
from engine.text.phone_set import PhoneSet

CLASSES: dict[str, set[Manner]] = {
    "*": set(Manner),
    **{manner.value: {manner} for manner in Manner if manner is not Manner.UNKNOWN},
    "consonant": {Manner.STOP, Manner.FRICATIVE, Manner.NASAL, Manner.APPROXIMANT},
}
_STRESS = re.compile('^[ˈˌ"%]|[A-Za-z]{2}[012]$')
_WORD_IN_TEXT = regex.compile(r"""(?<![^\s¿¡“"(—…])\w+(?:['’-]\w+)*(?=[.,;!?”")]*(?:[\s—…]|$))""")


class Fit(IntEnum):
    """How a term fits a label. A label that a search passes over is found only by name."""

    NONE = 0
    BY_CLASS = 1
    BY_NAME = 2


class Term(Protocol):
    """One place in a query. With `needs_stress`, it names a stressed vowel."""

    needs_stress: bool

    def fit(self, label: str, tier: SearchTier) -> Fit:
        """Return how a label fits. Of its tier, only the kind and the alphabet may matter."""

    def replaced(self, label: str, tier: SearchTier, new: str) -> str:
        """Return what a label that fits becomes, when the user replaces it with `new`."""


class PatternTerm:
    """`=text`, which is a whole label exactly as written, or `~regex`, which may be part of one."""

    def __init__(self, text: str, *, is_regex: bool) -> None:
        self._pattern = LabelPattern(text, whole=not is_regex, is_regex=is_regex)
        self._finds_blanks, self.needs_stress = not is_regex, False

    def fit(self, label: str, tier: SearchTier) -> Fit:
        fits = (label or self._finds_blanks) and self._pattern.matches(label)
        return Fit.BY_NAME if fits else Fit.NONE

    def replaced(self, label: str, tier: SearchTier, new: str) -> str:
        return self._pattern.replaced(label, new)


class PlainTerm:
    """Alternatives with | between them, which are read as words, phones or other labels."""

    def __init__(self, text: str, phones: PhoneSet) -> None:
        self.options, self._phones = [*filter(None, text.split("|"))], phones
        self._words = [o.casefold().strip('.,;:!?¿¡“”"').replace("’", "'") for o in self.options]
        self.needs_stress = any(_STRESS.search(o) for o in self.options)

    def fit(self, label: str, tier: SearchTier) -> Fit:
        if tier.kind is Kind.PHONES:
            fits = (self._phone_fit(option, label, tier.alphabet) for option in self.options)
            return max(fits, default=Fit.NONE)
        if label.strip() in self.options:
            return Fit.BY_NAME
        if tier.kind is Kind.WORDS:
            return Fit(self._is_word(bare(label), fnmatchcase))
        words = _WORD_IN_TEXT.findall(label)
        return Fit("*" in self.options or any(self._is_word(bare(w), str.__eq__) for w in words))

    def replaced(self, label: str, tier: SearchTier, new: str) -> str:
        if tier.kind is Kind.PHONES:
            return _replaced_phone(label, tier.alphabet, new)
        if label.strip() in self.options or (not new.strip() and tier.kind is Kind.WORDS):
            return new
        if tier.kind is Kind.WORDS:
            return LETTERS.sub(lambda word: self._in_case_of(word[0], new), label)
        if "*" in self.options:
            return new

        def replaced_word(word: "regex.Match[str]") -> str:
            fits = self._is_word(bare(word[0]), str.__eq__)
            return self._in_case_of(word[0], new) if fits else word[0]

        return _WORD_IN_TEXT.sub(replaced_word, label)

    def phone_in(self, option: str) -> Phone:
        """Return the language's phone that an option spells in IPA, X-SAMPA or ARPAbet."""
        phone, *others = self._phones.parse(option)
        if others:
            raise EntonaError("Put a space between the phones of “{option}”.", option=option)
        return phone

    def _is_word(self, word: str, same: Callable[[str, str], bool]) -> bool:
        """Return whether a bare word fits. A term without accents ignores accents."""
        return any(same(form, option) for form in {word, folded(word)} for option in self._words)

    def _in_case_of(self, old: str, new: str) -> str:
        """Give `new` the capitals of the word that it replaces, unless the user typed any."""
        if not new.islower() or any(option != option.lower() for option in self.options):
            return new
        if old.isupper() and old[1:]:
            return new.upper()
        return new[0].upper() + new[1:] if old[0].isupper() else new

    def _phone_fit(self, option: str, label: str, alphabet: Alphabet) -> Fit:
        """Compare by the tier's own names if the option is one, and otherwise as IPA."""
        if is_named(option, label, alphabet):
            return Fit.BY_NAME
        if option.lower() in CLASSES:
            return Fit(alphabet.manner(label) in CLASSES[option.lower()])
        if not bare_label(label) or alphabet.name == OWN.name:
            return Fit.NONE
        if alphabet.is_arpabet and arpabet.to_ipa(option):  # so /ih/ does not find ix
            return Fit.NONE
        try:
            wanted = self.phone_in(option)
        except EntonaError:  # it is a name from another file's alphabet
            return Fit.NONE
        ipa = alphabet.to_ipa(label)
        nearest = self._phones.known_phones_in(ipa)
        for phone in (Phone.from_label(ipa), *nearest[: len(nearest) == 1]):
            if wanted in (phone, Phone(phone.symbol)):  # an unmarked vowel has any stress
                return Fit.BY_CLASS
        return Fit(not alphabet.marks_stress and alphabet.from_ipa(wanted.label) == label)


def _replaced_phone(label: str, alphabet: Alphabet, new: str) -> str:
    """Write `new` in the tier's alphabet. A vowel keeps its stress, unless `new` has one."""
    phone, stress = alphabet.phone(new), alphabet.phone(label).stress
    is_plain_vowel = alphabet.manner(new) is Manner.VOWEL and not _STRESS.search(new)
    if alphabet.is_arpabet and new.isascii():
        new += str(stress) * (is_plain_vowel and alphabet.marks_stress)
    elif is_plain_vowel and stress:
        new = alphabet.from_ipa(Phone(phone.symbol, stress).label)
    elif alphabet.is_arpabet or (alphabet.is_sampa and not new.isascii()):
        new = alphabet.from_ipa(new)
    if (name := bare_label(label)) in ("", label.strip()):
        return new
    # It has HTS's context around it, or Kaldi's position after it.
    name = re.escape(name)
    return re.sub(rf"(?<=-){name}(?=\+)|^{name}(?=_)", lambda _: new, label, count=1)


@lru_cache(4096)
def is_named(option: str, label: str, alphabet: Alphabet) -> bool:
    """Return whether an option is a phone's label in its tier's own alphabet, with any stress."""
    name = bare_label(label)
    names = {label.strip(), name, Phone.from_label(name).symbol}
    if alphabet.is_sampa:
        names.add(name.lstrip("\"'%"))
    return option.lower() in map(str.lower, names) if alphabet.is_arpabet else option in names
