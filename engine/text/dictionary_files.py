"""Importing and exporting the entries of the user's dictionary."""

from pathlib import Path

from engine.formats import kinds
from engine.formats.files import decode, read_bytes
from engine.formats.outputs import check_outputs
from engine.formats.pls import read_pls, write_pls
from engine.formats.word_tables import COLUMNS, DictionaryRow, read_table, write_table
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Message, Notify, shorten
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
    """Import all of a table or PLS lexicon, or none of it. It replaces entries for its words."""
    text = decode(read_bytes(path), path, notify)
    if (text.lstrip().startswith("<") and text.rstrip().endswith(">")) or _is_pls(path):
        code, rows = read_pls(path, text, notify)
        if code and code.lower().replace("_", "-").partition("-")[0] != language.base:
            raise EntonaError(
                "{path} is for the language “{code}”, not {expected}; "
                "import it into that language’s "
                "dictionary.",
                path=path,
                code=shorten(code),
                expected=language.code,
            )
    else:
        rows = read_table(path, text, notify)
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
    if not _is_pls(path) and path.suffix.lower() not in (".tsv", ".csv", ".txt"):
        raise EntonaError(
            "Cannot tell what to write in {path}; end it in .tsv, .csv or .pls.", path=path
        )
    kind = kinds.LEXICON if _is_pls(path) else kinds.TABLE.of(COLUMNS[0])
    check_outputs({path: kind}, [dictionary_file(language)])
    spell, alphabet = language.phones.spell, IPA if _is_pls(path) else alphabet
    rows = (DictionaryRow(word, spell(phones, alphabet), alias) for word, phones, alias in entries)
    if _is_pls(path):
        write_pls(path, language.code, rows)
    else:
        write_table(path, rows)


def _is_pls(path: Path) -> bool:
    return path.suffix.lower() in (".pls", ".xml")


def _refuse(fault: str) -> None:
    raise EntonaError(fault)
