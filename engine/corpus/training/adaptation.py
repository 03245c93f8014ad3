"""The dictionary and the trained models of a corpus, as they are kept in its folder."""

import os
from collections import Counter
from functools import lru_cache
from pathlib import Path

from engine.corpus.layouts.corpus_language import CORPUS_FILE, read_dictionary_path, read_language
from engine.formats.cache import stamp
from engine.formats.files import explain_os_errors
from engine.formats.trained_models import MODELS_FILE, TrainedModels, read_models
from engine.speech.errors import EntonaError, Message, and_more, shorten
from engine.text.aligner_dictionary import load_dictionary
from engine.text.language import Adaptation, Language, load_language

_MOST_LISTED = 30


def corpus_of(path: Path) -> Path | None:
    """Return the nearest folder at or above `path` that has a corpus's settings."""
    path = Path(os.path.abspath(path))  # noqa: PTH100 (a recording may be a link to another place)
    return next((f for f in (path, *path.parents) if os.path.isfile(f / CORPUS_FILE)), None)  # noqa: PTH113 (never raises)


def adaptation_for(path: Path, dictionary: Path | None = None) -> Adaptation:
    """Return the dictionary and the models of the corpus that a recording or a folder is in.

    A `dictionary` that is given replaces the corpus's.
    """
    corpus = corpus_of(path)
    file = dictionary or (corpus and read_dictionary_path(corpus))
    if file and not (dictionary or file.is_file()):
        raise EntonaError(
            "The corpus's dictionary {path} is missing; put it back, or choose another.", path=file
        )
    return Adaptation(
        load_dictionary(file) if file else None, _models_of(corpus) if corpus else None
    )


def language_at(path: Path, language: Language) -> Language:
    """Return the language with the dictionary and the models of the corpus that `path` is in."""
    return language.adapted(adaptation_for(path))


def settled_language(corpus: Path, code: str = "", dictionary: Path | None = None) -> Language:
    """Return a corpus's language, dictionary and models. A `code` or a `dictionary` overrides."""
    found = adaptation_for(corpus, dictionary)
    code = code or read_language(corpus_of(corpus) or corpus)
    load = language_for_dictionary if found.dictionary else load_language
    return load(code or "en").adapted(found)


def language_for_dictionary(code: str) -> Language:
    """Return the language that reads numbers beside a dictionary: English, if Entona lacks it."""
    try:
        return load_language(code or "en")
    except EntonaError:
        return load_language("en")


def _models_of(corpus: Path) -> TrainedModels | None:
    if not (path := corpus / MODELS_FILE).is_file():
        return None
    with explain_os_errors(path, "read"):
        return _models_in(path, stamp(path))


def missing_words_notice(missing: Counter[str]) -> str:
    """Name the commonest words that a dictionary lacks, each with its count."""
    listed = (f"{shorten(word, 25)} ({count})" for word, count in missing.most_common(_MOST_LISTED))
    return Message(
        "The dictionary lacks these words, which get the phone spn: {words}{more}.",
        words=", ".join(listed),
        more=and_more(len(missing) - _MOST_LISTED),
    )


@lru_cache(4)
def _models_in(path: Path, _stamp: str) -> TrainedModels:
    return read_models(path)
