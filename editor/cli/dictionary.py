"""`dictionary list`, `add`, `remove`, `import` and `export`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option, Typer, echo

from editor.cli.console import notify
from engine.speech.errors import EntonaError, shorten

app = Typer(help="Your own pronunciations, which come before all others.", rich_markup_mode=None)

Lang = Annotated[str, Option(help="The dictionary's language.")]
Alphabet = Annotated[str, Option(help="ipa, xsampa or arpabet.")]
File = Annotated[Path, Argument(metavar="FILE")]
Written = Annotated[str, Argument(metavar="WORD")]


@app.command("list")
def list_entries(lang: Lang = "en", alphabet: Alphabet = "ipa") -> None:
    """Print each entry's word, phones and alias, with tabs between."""
    from engine.speech.alphabets import ALPHABETS, alphabet_named
    from engine.text.language import load_language
    from engine.text.user_dictionary import user_dictionary

    language, wanted = load_language(lang), alphabet_named(alphabet, ALPHABETS)
    dictionary = user_dictionary(language)
    for word, phones, alias in dictionary.entries:
        echo(f"{word}\t{language.phones.spell(phones, wanted)}\t{alias}".rstrip())
    if dictionary.fault:
        raise EntonaError(dictionary.fault)


@app.command()
def add(
    word: Written,
    phones: Annotated[str, Argument(metavar="[PHONES]")] = "",
    alias: Annotated[str, Option(help="Other words to say, in place of phones.")] = "",
    lang: Lang = "en",
) -> None:
    """Say how a word is read, in IPA, X-SAMPA or ARPAbet."""
    from engine.formats.word_tables import DictionaryRow
    from engine.text.language import load_language
    from engine.text.user_dictionary import define, entry_from

    language = load_language(lang)
    define(entry_from(DictionaryRow(word, phones, alias), language), language)


@app.command()
def remove(word: Written, lang: Lang = "en") -> None:
    """Take a word out of the dictionary."""
    from engine.text.language import load_language
    from engine.text.user_dictionary import change_entries, whole_dictionary

    language = load_language(lang)
    if not (entries := whole_dictionary(language).lookup(word)):
        raise EntonaError(f"The dictionary has no “{shorten(word)}”; see `dictionary list`.")
    change_entries(language, [], entries)


@app.command("import")
def import_file(file: File, lang: Lang = "en") -> None:
    """Add the entries of a table or a W3C PLS lexicon."""
    from engine.text.dictionary_files import import_entries
    from engine.text.language import load_language
    from engine.text.user_dictionary import dictionary_file

    language = load_language(lang)
    count = len(import_entries(file, language, notify))
    echo(f"Imported {count} {'entry' if count == 1 else 'entries'} to {dictionary_file(language)}.")


@app.command("export")
def export_file(file: File, lang: Lang = "en", alphabet: Alphabet = "ipa") -> None:
    """Write the dictionary as .tsv, .csv or .pls."""
    from engine.speech.alphabets import ALPHABETS, alphabet_named
    from engine.text.dictionary_files import export_entries
    from engine.text.language import load_language

    export_entries(file, load_language(lang), alphabet_named(alphabet, ALPHABETS))
