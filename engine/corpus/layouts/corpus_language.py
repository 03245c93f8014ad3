"""The language that is spoken in a corpus, kept in a file in its folder."""

from pathlib import Path

from msgspec import Struct

from engine.formats.json_files import JsonFormat

CORPUS_FILE = "entona-corpus.json"


class StoredCorpus(Struct):
    language: str


_FORMAT = JsonFormat("corpus", 1, StoredCorpus)


def read_language(corpus: Path) -> str:
    """Return the code of the corpus's language, or an empty string if none is saved."""
    path = corpus / CORPUS_FILE
    return _FORMAT.read(path).language if path.is_file() else ""


def save_language(corpus: Path, code: str) -> None:
    _FORMAT.write(corpus / CORPUS_FILE, StoredCorpus(code))
