"""The language that is spoken in a corpus, kept in a file in its folder."""

from pathlib import Path

from engine.formats.files import explain_damage, read_versioned, write_versioned

CORPUS_FILE = "entona-corpus.json"
_KIND, _VERSION = "corpus", 1


def read_language(corpus: Path) -> str:
    """Return the code of the corpus's language, or an empty string if none is saved."""
    path = corpus / CORPUS_FILE
    with explain_damage(path):
        return str(read_versioned(path, _KIND, _VERSION)["language"]) if path.is_file() else ""


def save_language(corpus: Path, code: str) -> None:
    write_versioned(corpus / CORPUS_FILE, _KIND, _VERSION, {"language": code})
