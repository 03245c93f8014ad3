"""The Text menu: a word's pronunciation, the dictionary, the rules and the phone alphabet."""

from editor.commands.command import Command, Menu, always, setting, typed_sentence
from editor.commands.context import Context
from editor.features.pronunciation.dictionary_dialog import DictionaryDialog
from editor.features.pronunciation.pronounce_dialog import PronounceForm
from editor.features.pronunciation.rules_dialog import RulesEditor
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.levels import Level, item_at
from engine.document.model import Document
from engine.edits.words.pronouncing import following_dictionary
from engine.edits.words.wording import word_in
from engine.speech.alphabets import ALPHABETS
from engine.speech.errors import Progress
from engine.text.rules.store import rule_files


def edit_rules(ctx: Context) -> None:
    """Open the rules of the current sentence's voice, or else those of the aligner's language."""
    source = ctx.edited.sentence.source.synthesized if ctx.session.edited else None
    code, sample = ctx.language, ""
    if source and rule_files(source.voice.language):
        code, sample = source.voice.language.code, source.utterance.text
    editor = RulesEditor(ctx.window, ctx.view.theme, code, sample)
    editor.exec()
    editor.deleteLater()


def pronounce_word(ctx: Context) -> None:
    span = item_at(ctx.edited, Level.WORD, ctx.session.span.middle)
    if (word := word_in(ctx.edited, span)) is None:
        ctx.session.notify(
            tr("Select a word of a typed sentence; a recording is relabelled in Labels mode.")
        )
        return
    ctx.session.select(span)
    PronounceForm(ctx.window, ctx.session, ctx.player, word, ctx.settings.phone_alphabet).ask()
    ctx.timeline.setFocus()


def edit_dictionary(ctx: Context) -> None:
    """Open the user's dictionary, then apply its changes to the script as one undo step."""
    dialog = DictionaryDialog(
        ctx.window, ctx.voice.language, ctx.settings.phone_alphabet, ctx.project.folder
    )
    dialog.exec()
    dialog.deleteLater()
    before, changed = ctx.session.document, dialog.changed

    def follow(progress: Progress) -> Document:
        document = before
        for language, entries in changed.items():
            document = following_dictionary(
                document, entries, language, ctx.session.notify, progress
            )
        return document

    after = ask.wait_for(ctx.window, tr("Applying the dictionary"), follow)
    if after and after.sentences != before.sentences and ctx.session.document is before:
        ctx.session.commit(tr("Apply Dictionary"), ctx.session.state._replace(document=after))


MENU = Menu(
    tr("&Text"),
    [
        Command("script.phones", tr("Pronounce Word…"), pronounce_word, "F3", typed_sentence),
        Command("text.dictionary", tr("Dictionary…"), edit_dictionary, "Shift+F3", always),
        None,
        Command("text.rules", tr("Pronunciation Rules…"), edit_rules, needs=always),
        Menu(
            tr("Show Phones As"),
            [
                setting(f"alphabet.{each.name.lower()}", tr(each.name), "alphabet", each.name)
                for each in ALPHABETS
            ],
        ),
    ],
)
