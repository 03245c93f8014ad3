"""Adding syllable and ToBI tiers to the label files of a recording or a corpus."""

from collections.abc import Sequence
from pathlib import Path

from engine.corpus.corpus_alphabet import corpus_alphabet
from engine.corpus.layouts.corpus_language import read_language
from engine.corpus.layouts.discovery import Entry, read_corpus
from engine.edits.labels.closed_lists import tobi_named
from engine.edits.labels.files import save_label_files, save_warning
from engine.edits.labels.standard_tiers import SYLLABLE_RECIPE, TOBI_RECIPES, TierRecipe, with_tiers
from engine.edits.labels.tier_settings import find_settings, remember
from engine.project.for_editing import open_for_editing
from engine.speech.alphabets import IPA, Alphabet
from engine.speech.errors import EntonaError, Message, Notify, Progress, ignore, with_progress
from engine.synthesis.unit_selection.voice.store import DEFAULT_VOICE
from engine.text.language import load_language
from engine.text.syllabify import require_vowels


def add_tiers(
    path: Path,
    notify: Notify,
    progress: Progress = ignore,
    *,
    syllables: bool,
    tobi: str,
    language: str,
) -> list[Path]:
    """Add the tiers that each recording lacks, and return the files that changed.

    `tobi` names a ToBI system, or is empty. In a corpus, a file that fails is only a warning.
    """
    lists = tobi_named(tobi) if tobi else None
    recipes = [SYLLABLE_RECIPE] * syllables + [*TOBI_RECIPES] * bool(lists)
    if not recipes:
        raise EntonaError("Ask for syllables, ToBI tiers or both.")
    corpus = path.resolve() if path.is_dir() else None
    code = load_language(language or (corpus and read_language(corpus)) or "en").code
    written: list[Path] = []
    if corpus is None:
        written = _add_to(path, recipes, code, notify)
    entries = read_corpus(corpus, notify) if corpus else []
    alphabet = corpus_alphabet(corpus, entries, notify) if corpus else IPA
    for entry in with_progress(entries, progress):
        try:
            written += _add_to(entry, recipes, code, notify, alphabet)
        except EntonaError as error:
            notify(Message("Left out {name}. {error}", name=entry.name, error=error))
    if lists:
        folder = corpus or path.resolve().parent
        remember(folder, corpus, lists=lists.missing_from(find_settings(folder, notify)[1].lists))
    return written


def _add_to(
    file: Path | Entry,
    recipes: Sequence[TierRecipe],
    language: str,
    notify: Notify,
    alphabet: Alphabet = IPA,
) -> list[Path]:
    opened = open_for_editing(
        file, notify, ignore, voice=DEFAULT_VOICE, language=language, alphabet=alphabet
    )
    if len(opened.document.recordings) != 1:
        raise EntonaError("{path} is neither a recording nor a corpus.", path=file)
    [source] = opened.document.recordings
    if SYLLABLE_RECIPE in recipes and not source.speech.labels.phone_tiers:
        raise EntonaError(
            "{path} has no phones to make syllables from; give it a transcript.", path=source.path
        )
    for phones in source.speech.labels.phone_tiers.values() if SYLLABLE_RECIPE in recipes else ():
        require_vowels(phones)
    added = with_tiers(source, recipes, load_language(source.language or language))
    if loss := save_warning(added, source.label_files):
        raise EntonaError("{path} keeps its labels. {reason}", path=source.path, reason=loss)
    return save_label_files(added, notify, text_is_stored=isinstance(file, Entry))
