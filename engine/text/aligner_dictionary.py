"""A pronunciation dictionary that a user aligns with, whose phones are kept as it writes them."""

import unicodedata
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from engine.formats.cache import digest, stamp
from engine.formats.files import explain_os_errors, read_text
from engine.formats.pls import read_dictionary
from engine.formats.word_tables import DictionaryRow
from engine.speech.errors import EntonaError, ignore, shorten
from engine.speech.phones import MOST_PHONES, Phone, Phones
from engine.speech.tiers import PAUSE_LABELS

SPOKEN_NOISE = Phone("spn")
"""The phone of a word that the dictionary lacks, as in the Montreal Forced Aligner."""

_MOST_VARIANTS = 8
_MOST_SYMBOLS = 1000
_TIDIED = str.maketrans("’‘`", "'''", "\u00ad\u200b\u200e\u200f\ufeff")


@dataclass(frozen=True, eq=False)
class AlignerDictionary:
    """The pronunciations of each word in a file, the likeliest first, and a digest of the file."""

    path: Path
    digest: str
    words: dict[str, tuple[Phones, ...]]

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle only the path, so that a worker reads the file once and not for each job."""
        return load_dictionary, (self.path,)

    def variants(self, written: str) -> tuple[Phones, ...]:
        """Return the pronunciations of a word in any case, those of its own spelling first."""
        word = tidy_word(written)
        spellings = sorted(self._spellings.get(_folded(word), ()), key=word.__ne__)
        found = dict.fromkeys(phones for each in spellings for phones in self.words[each])
        return tuple(found)[:_MOST_VARIANTS]

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        """The dictionary's phones in alphabetical order, without `SPOKEN_NOISE`."""
        found = {phone for variants in self.words.values() for each in variants for phone in each}
        return tuple(sorted(phone.symbol for phone in found - {SPOKEN_NOISE}))

    @cached_property
    def _spellings(self) -> dict[str, list[str]]:
        spellings = defaultdict(list)
        for word in self.words:
            spellings[_folded(word)].append(word)
        return spellings


def tidy_word(written: str) -> str:
    """Return a word with one form of each letter and apostrophe, and no invisible signs."""
    return unicodedata.normalize("NFC", written).translate(_TIDIED)


def load_dictionary(path: Path) -> AlignerDictionary:
    """Read a dictionary, or return the same object as before if its file has not changed."""
    with explain_os_errors(path, "read"):
        return _read(path.resolve(), stamp(path))


@lru_cache(4)
def _read(path: Path, _stamp: str) -> AlignerDictionary:
    text = read_text(path)
    rows = [row for row in read_dictionary(path, text, ignore)[1] if row.phones.strip()]
    words: dict[str, tuple[Phones, ...]] = {}
    for row in sorted(rows, key=lambda row: -row.probability):
        if phones := _phones(path, row):
            word = tidy_word(row.word)
            words[word] = (*words.get(word, ()), phones)
    found = AlignerDictionary(path, digest(text), words)
    if not found.symbols:
        raise EntonaError(
            "{path} has no entries; give a word and its phones on each line.", path=path
        )
    is_unspaced = all(len(each) == 1 for variants in words.values() for each in variants)
    if len(found.symbols) > _MOST_SYMBOLS or (is_unspaced and max(map(len, found.symbols)) > 3):
        raise EntonaError(
            "{path} does not look like a dictionary; give a word and its phones on each line, "
            "with a space between phones.",
            path=path,
        )
    return found


def _phones(path: Path, row: DictionaryRow) -> Phones:
    text = row.phones.strip()
    if text[0] + text[-1] in ("//", "[]") and " " in text:
        text = text[1:-1]
    names = [name for name in text.split() if name.lower() not in PAUSE_LABELS and name != "."]
    if len(names) > MOST_PHONES:
        raise EntonaError(
            "{path}, {place}: “{word}” has over {most_phones} phones; give one word on each line.",
            path=path,
            place=row.place,
            word=shorten(row.word),
            most_phones=MOST_PHONES,
        )
    return tuple(map(_phone, names))


_phone = lru_cache(_MOST_SYMBOLS)(Phone)  # a large dictionary has a million phones


def _folded(word: str) -> str:
    """Return a word without case. Turkish İ and I become the same as i and ı."""
    return word.replace("İ", "i").casefold().replace("ı", "i")
