"""Finding the language of a corpus, and asking the user only the first time."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.state.corpus import Contents, is_writable
from editor.ui import ask
from editor.ui.names import language_title
from editor.ui.settings import Settings
from editor.ui.translation import tr
from engine.corpus.layouts.corpus_language import read_language, save_language
from engine.corpus.training.adaptation import language_at
from engine.speech.errors import EntonaError, Notify, shorten
from engine.synthesis.unit_selection.voice.origins import voices_built_from
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.text.language import Language, list_languages, load_language


def language_for(
    folder: Path, contents: Contents, settings: Settings, parent: QWidget, notify: Notify
) -> Language | None:
    """Return the corpus's language, with its dictionary and models. Return None on cancel."""
    if not (language := _known_or_asked(folder, contents, settings, parent, notify)):
        return None
    try:
        title = tr("Reading the dictionary")  # a large one takes seconds
        return ask.wait_for(parent, title, lambda _: language_at(folder, language))
    except EntonaError as error:
        notify(error.message)
        return language


def _known_or_asked(
    folder: Path, contents: Contents, settings: Settings, parent: QWidget, notify: Notify
) -> Language | None:
    try:
        if code := settings.corpus_languages.get(str(folder)) or read_language(folder):
            return load_language(code)
        for voice in voices_built_from(folder):
            return load_voice(voice).language
    except EntonaError as error:
        notify(error.message)
    found = ask.wait_for(parent, tr("Reading"), lambda _: _likeliest(contents, settings.language))
    return ask_language(folder, settings, parent, found or settings.language)


def _likeliest(contents: Contents, usual: str) -> str:
    """Return the language that the transcripts are plainly in, or else the usual one."""
    from engine.alignment.language_detection import detect_language

    found = detect_language(" ".join(file.entry.text for file in contents.files.values()))
    return found if found and found != usual.partition("-")[0] else usual


def ask_language(folder: Path, settings: Settings, parent: QWidget, code: str) -> Language | None:
    """Ask for the language, and store it in the folder or, if read-only, in the settings."""
    languages = sorted(list_languages(), key=lambda each: each.is_basic)
    codes = [each.code for each in languages]
    note = tr(
        "Which language is spoken in “{name}”? Its files are aligned by it.",
        name=shorten(folder.name),
    )
    form = ask.Form(parent, tr("Language of the Corpus"), note=note)
    names = [language_title(each) for each in languages]
    menu = form.add_menu(tr("Language"), names, codes.index(code) if code in codes else 0)
    if not form.ask():
        return None
    language = load_language(codes[menu.currentIndex()])
    if is_writable(folder):
        save_language(folder, language.code)
        settings.corpus_languages.pop(str(folder), None)
    else:
        settings.corpus_languages[str(folder)] = language.code
    return language
