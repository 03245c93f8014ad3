"""The user's own pronunciations: a plain table for each language, consulted before all else."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

import platformdirs

from engine.formats.files import read_text
from engine.formats.inputs import untracked
from engine.formats.word_tables import DictionaryRow, read_table, write_table
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.speech.phones import Phones, spell
from engine.text.language import Language

MOST_ENTRIES = 200_000
_MOST_LETTERS, _MOST_PHONES, _MOST_ALIAS = 100, 100, 500
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")  # XML cannot hold these
_TIDIED = str.maketrans("’", "'", "\u00ad\u200b\ufeff")


class Entry(NamedTuple):
    """A written word or phrase, and either its `phones` or an `alias`: words to say for it."""

    word: str
    phones: Phones = ()
    alias: str = ""


@dataclass(frozen=True)
class Dictionary:
    """The user's entries, of which a word's first is spoken. `fault` says what was unreadable."""

    entries: tuple[Entry, ...] = ()
    fault: str = ""

    def lookup(self, written: str) -> list[Entry]:
        """Find a word's entries. One in lower case matches any case; capitals must match."""
        if not self.entries:
            return []
        key = _tidy(written)
        spellings = (key, key.title(), key.lower()) if key.isupper() else (key, key.lower())
        return next((self._by_word[each] for each in spellings if each in self._by_word), [])

    def variants(self, written: str) -> tuple[Phones, ...]:
        return tuple(entry.phones for entry in self.lookup(written) if entry.phones)

    def entries_affecting(self, text: str) -> list[Entry]:
        """Return the entries that may change how `text` is said, and a few that do not."""
        stems = dict.fromkeys(
            ["", *(run[:3] for run in _letter_runs(text))] if self.entries else ()
        )
        folded = _tidy(text).casefold()
        near = (entry for stem in stems for entry in self._by_stem.get(stem, ()))
        return [entry for entry in near if entry.word.casefold() in folded]

    @cached_property
    def _by_stem(self) -> dict[str, list[Entry]]:
        by_stem: dict[str, list[Entry]] = {}
        for entry in self.entries:
            run = next(iter(_letter_runs(entry.word)), "")
            by_stem.setdefault(run[:3] if len(run) >= 3 else "", []).append(entry)
        return by_stem

    @cached_property
    def longest(self) -> int:
        """The most characters in any entry's word."""
        return max(map(len, self._by_word), default=0)

    @cached_property
    def _by_word(self) -> dict[str, list[Entry]]:
        by_word: dict[str, list[Entry]] = {}
        for entry in self.entries:
            by_word.setdefault(entry.word, []).append(entry)
        return by_word


def dictionary_file(language: Language) -> Path:
    folder = platformdirs.user_data_path("entona", appauthor=False)
    return folder.joinpath("dictionaries", f"{language.code}.tsv")


def user_dictionary(language: Language) -> Dictionary:
    """Return the dictionary as its file is now. If that is damaged, return what can be read."""
    path = dictionary_file(language)
    try:
        status = path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return Dictionary()
    except OSError as error:
        return Dictionary(
            fault=Message("Cannot read {path}: {reason}.", path=path, reason=error.strerror)
        )
    return _read(path, language, (status.st_ino, status.st_mtime_ns, status.st_size))


def whole_dictionary(language: Language) -> Dictionary:
    """Return the dictionary, or raise if it is damaged, as saving it would then lose entries."""
    dictionary = user_dictionary(language)
    if dictionary.fault:
        raise EntonaError("Mend your dictionary first: {fault}", fault=dictionary.fault)
    return dictionary


def is_defined(word: str, language: Language) -> bool:
    """Tell whether the user's dictionary has an entry for this written text."""
    return bool(user_dictionary(language).lookup(word))


def define(entry: Entry, language: Language) -> None:
    """Add an entry, replacing all those with exactly the same spelling."""
    old = user_dictionary(language).lookup(entry.word)
    change_entries(language, [entry], [each for each in old if each.word == entry.word])


def change_entries(language: Language, add: Iterable[Entry], remove: Iterable[Entry] = ()) -> None:
    """Add and remove entries, and save. An added entry goes first, and so is the one spoken."""
    old, removed = whole_dictionary(language), set(remove)
    entries = dict.fromkeys([*add, *(entry for entry in old.entries if entry not in removed)])
    if len(entries) > MOST_ENTRIES:
        raise EntonaError(
            "A dictionary may have up to {most_entries:,} entries.", most_entries=MOST_ENTRIES
        )
    in_order = sorted(entries, key=lambda entry: (entry.word.casefold(), entry.word))
    rows = (DictionaryRow(word, spell(phones), alias) for word, phones, alias in in_order)
    with untracked():
        write_table(dictionary_file(language), rows)
    _read.cache_clear()


def entry_from(row: DictionaryRow, language: Language) -> Entry:
    word, alias = _tidy(row.word), _tidy(row.alias)
    if not word:
        raise EntonaError("The word is missing; type it as it is written.")
    if bool(row.phones.strip()) == bool(alias):
        raise EntonaError("Give “{word}” either phones or an alias.", word=shorten(word))
    phones = () if alias else language.phones.parse(row.phones)
    if len(word) > _MOST_LETTERS or len(phones) > _MOST_PHONES or len(alias) > _MOST_ALIAS:
        raise EntonaError(
            "The entry for “{word}” is too long; keep to {most_letters} letters, {most_phones} "
            "phones and an alias of {most_alias} letters.",
            word=shorten(word),
            most_letters=_MOST_LETTERS,
            most_phones=_MOST_PHONES,
            most_alias=_MOST_ALIAS,
        )
    if _CONTROL.search(word + alias):
        shown = shorten(_CONTROL.sub("", word))
        raise EntonaError(
            "The entry for “{shown}” has an invisible character; type it again.", shown=shown
        )
    return Entry(word, phones, alias)


def entries_from(
    path: Path, rows: list[DictionaryRow], language: Language, on_fault: Notify
) -> list[Entry]:
    if len(rows) > MOST_ENTRIES:
        raise EntonaError(
            "{path} has over {most_entries:,} entries; keep the ones you need.",
            path=path,
            most_entries=MOST_ENTRIES,
        )
    entries = []
    for row in rows:
        try:
            entries.append(entry_from(row, language))
        except EntonaError as error:
            on_fault(
                Message(
                    "{path}, {place}: {error:lower}",
                    path=path,
                    place=row.place,
                    error=error.message,
                )
            )
    return entries


@lru_cache(8)
def _read(path: Path, language: Language, _version: tuple[int, ...]) -> Dictionary:
    faults: list[str] = []
    try:
        rows = read_table(path, read_text(path), faults.append)
        entries = entries_from(path, rows, language, faults.append)
    except EntonaError as error:
        return Dictionary(fault=error.message)
    return Dictionary(tuple(entries), faults[0] if faults else "")


def _letter_runs(text: str) -> list[str]:
    return re.findall(r"[^\W\d]+", _tidy(text).casefold())


def _tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).translate(_TIDIED).split())
