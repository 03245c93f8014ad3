"""Importing and exporting the entries of the user's dictionary."""

from pathlib import Path

from engine.formats import kinds
from engine.formats.files import read_text
from engine.formats.outputs import check_outputs
from engine.formats.pls import has_pls_suffix, read_dictionary, write_pls
from engine.formats.word_tables import COLUMNS, DictionaryRow, write_table
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Message, Notify, shorten
from engine.text.foreign_entries import in_language_phones
from engine.text.language import Language
from engine.text.user_dictionary import (
    Entry,
    change_entries,
    dictionary_file,
    entries_from,
    whole_dictionary,
)

KINDS = {"Table": ".tsv", "W3C lexicon": ".pls", "Comma-separated table": ".csv"}


def import_entries(path: Path, language: Language, notify: Notify) -> list[Entry]:
    """Import a table, an aligner's dictionary or a PLS lexicon, replacing entries for its words.

    Other tools' phones become the nearest of the language's. A damaged entry refuses the file.
    """
    code, rows = read_dictionary(path, read_text(path, notify), notify)
    if code and code.lower().replace("_", "-").partition("-")[0] != language.base:
        raise EntonaError(
            "{path} is for the language “{code}”, not {expected}; import it into that language’s "
            "dictionary.",
            path=path,
            code=shorten(code),
            expected=language.code,
        )
    rows = in_language_phones(path, rows, language, notify)
    entries = list(dict.fromkeys(entries_from(path, rows, language, _refuse)))
    if not entries:
        raise EntonaError(
            "{path} has no entries; give a word and its phones on each line.", path=path
        )
    words = {entry.word for entry in entries}
    replaced = [entry for entry in whole_dictionary(language).entries if entry.word in words]
    change_entries(language, entries, replaced)
    if lost := sorted({entry.word for entry in set(replaced) - set(entries)}):
        notify(
            Message("Replaced what the dictionary had for “{lost}”.", lost=shorten(", ".join(lost)))
        )
    return entries


def export_entries(path: Path, language: Language, alphabet: Alphabet = IPA) -> None:
    """Write the dictionary in the format of the file's suffix. PLS is always written in IPA."""
    entries = sorted(whole_dictionary(language).entries, key=lambda entry: entry.word)
    if not has_pls_suffix(path) and path.suffix.lower() not in (".tsv", ".csv", ".txt"):
        raise EntonaError(
            "Cannot tell what to write in {path}; end it in .tsv, .csv or .pls.", path=path
        )
    kind = kinds.LEXICON if has_pls_suffix(path) else kinds.TABLE.of(COLUMNS[0])
    check_outputs({path: kind}, [dictionary_file(language)])
    spell, alphabet = language.phones.spell, IPA if has_pls_suffix(path) else alphabet
    rows = (DictionaryRow(word, spell(phones, alphabet), alias) for word, phones, alias in entries)
    if has_pls_suffix(path):
        write_pls(path, language.code, rows)
    else:
        write_table(path, rows)


def _refuse(fault: str) -> None:
    raise EntonaError(fault)
