"""Commands for languages: which one is spoken, its rules, and the alphabet of phones."""

from editor.commands.command import Command, Menu, always, setting
from editor.features.corpus.commands import LANGUAGE
from editor.features.pronunciation.rules_dialog import RulesEditor
from editor.features.transcript.commands import align_as
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.names import language_title
from editor.ui.translation import tr
from engine.document.model import SynthesizedSource
from engine.speech.alphabets import ALPHABETS
from engine.text.language import Listing, list_languages
from engine.text.rules.store import rule_files


def edit_rules(w: Workspace) -> None:
    """Opens on the sentence on show if its voice has rules, or else on the aligner's language."""
    source = w.take.sentence.source if w.session.take else None
    code, sample = w.language, ""
    if isinstance(source, SynthesizedSource) and rule_files(source.voice.language):
        code, sample = source.voice.language.code, source.utterance.text
    editor = RulesEditor(w.window, w.view.theme, code, sample)
    editor.exec()
    editor.deleteLater()


def transcript_languages(w: Workspace) -> list[Command]:
    """The basic ones are too many for a menu, so it holds only the one in use."""
    if w.project.in_corpus:
        return [LANGUAGE]
    shown = (x for x in list_languages() if not x.is_basic or x.code == w.language)
    return [
        *map(_align_command, shown),
        Command("language.basic", tr("Align as Another Language…"), _choose_basic, needs=always),
    ]


def _choose_basic(w: Workspace) -> None:
    basic = [each for each in list_languages() if each.is_basic]
    codes = [each.code for each in basic]
    note = tr(
        "These languages are basic: eSpeak NG reads them word by word, with no rules to edit."
    )
    form = ask.Form(w.window, tr("Another Language"), note=note)
    current = codes.index(w.settings.language) if w.settings.language in codes else 0
    menu = form.add_menu(tr("Language"), [each.name for each in basic], current)
    if form.ask():
        _use_language(w, codes[menu.currentIndex()])


def _align_command(language: Listing) -> Command:
    return Command(
        f"language.{language.code}",
        tr("Align as {language}", language=language_title(language)),
        lambda w: _use_language(w, language.code),
        needs=always,
        checked=lambda w: w.language == language.code,
    )


def _use_language(w: Workspace, code: str) -> None:
    """It is the usual language from now on, and the recording on show is aligned in it."""
    w.settings.language = code
    w.apply_settings()
    align_as(w, code)


ITEMS: list[Command | Menu | None] = [
    Command("text.rules", tr("Pronunciation Rules…"), edit_rules, needs=always),
    Menu(
        tr("Show Phones As"),
        [setting(f"alphabet.{name.lower()}", tr(name), "alphabet", name) for name in ALPHABETS],
    ),
]
