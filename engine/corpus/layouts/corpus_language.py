"""The language of a corpus and the alphabet of its phones, kept in a file in its folder."""

from pathlib import Path

from msgspec import Struct

from engine.formats.json_files import JsonFormat
from engine.speech.alphabets import Alphabet, alphabet_named
from engine.speech.errors import EntonaError

CORPUS_FILE = "entona-corpus.json"


class StoredCorpus(Struct, omit_defaults=True):
    language: str
    alphabet: str = ""


_FORMAT = JsonFormat("corpus", 1, StoredCorpus)


def read_language(corpus: Path) -> str:
    """Return the code of the corpus's language, or an empty string if none is saved."""
    return _read(corpus).language


def save_language(corpus: Path, code: str) -> None:
    try:
        alphabet = _read(corpus).alphabet
    except EntonaError:  # the user was told of the damage, and asked for the language again
        alphabet = ""
    _FORMAT.write(corpus / CORPUS_FILE, StoredCorpus(code, alphabet))


def read_alphabet(corpus: Path) -> Alphabet | None:
    """Return the alphabet that the user chose for the corpus, if any."""
    name = _read(corpus).alphabet
    try:
        return alphabet_named(name) if name else None
    except EntonaError as error:
        raise EntonaError("{path}: {error}", path=corpus / CORPUS_FILE, error=error) from error


def save_alphabet(corpus: Path, alphabet: Alphabet | None) -> None:
    stored = StoredCorpus(read_language(corpus), alphabet.name if alphabet else "")
    _FORMAT.write(corpus / CORPUS_FILE, stored)


def _read(corpus: Path) -> StoredCorpus:
    path = corpus / CORPUS_FILE
    return _FORMAT.read(path) if path.is_file() else StoredCorpus("")
