"""A corpus's language, alphabet and dictionary, kept in a file in its folder."""

from pathlib import Path

from msgspec import Struct
from msgspec.structs import replace

from engine.formats.files import relative
from engine.formats.json_files import JsonFormat
from engine.speech.alphabets import Alphabet, alphabet_named
from engine.speech.errors import EntonaError

CORPUS_FILE = "entona-corpus.json"


class StoredCorpus(Struct, omit_defaults=True):
    language: str
    alphabet: str = ""
    dictionary: str | None = None


_FORMAT = JsonFormat("corpus", 1, StoredCorpus)


def read_language(corpus: Path) -> str:
    """Return the code of the corpus's language, or an empty string if none is saved."""
    return _read(corpus).language


def save_language(corpus: Path, code: str) -> None:
    try:
        stored = _read(corpus)
    except EntonaError:  # the user was told of the damage, and asked for the language again
        stored = StoredCorpus("")
    _FORMAT.write(corpus / CORPUS_FILE, replace(stored, language=code))


def read_alphabet(corpus: Path) -> Alphabet | None:
    """Return the alphabet that the user chose for the corpus, if any."""
    name = _read(corpus).alphabet
    try:
        return alphabet_named(name) if name else None
    except EntonaError as error:
        raise EntonaError("{path}: {error}", path=corpus / CORPUS_FILE, error=error) from error


def save_alphabet(corpus: Path, alphabet: Alphabet | None) -> None:
    name = alphabet.name if alphabet else ""
    _FORMAT.write(corpus / CORPUS_FILE, replace(_read(corpus), alphabet=name))


def read_dictionary_path(corpus: Path) -> Path | None:
    """Return the pronunciation dictionary that the corpus is aligned with, if it has one."""
    name = _read(corpus).dictionary
    return corpus / name if name else None


def save_dictionary_path(corpus: Path, dictionary: Path | None) -> None:
    """Remember a dictionary by a relative path, so that the two can be moved together."""
    name = relative(dictionary.resolve(), corpus.resolve()) if dictionary else None
    _FORMAT.write(corpus / CORPUS_FILE, replace(_read(corpus), dictionary=name))


def _read(corpus: Path) -> StoredCorpus:
    path = corpus / CORPUS_FILE
    return _FORMAT.read(path) if path.is_file() else StoredCorpus("")
