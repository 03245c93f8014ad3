"""The Text menu."""

from editor.commands.command import Command, Menu, always, typed_sentence
from editor.features.pronunciation import commands as languages
from editor.features.pronunciation.dictionary_dialog import DictionaryDialog
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.model import Document
from engine.edits.words.pronouncing import following_dictionary
from engine.speech.errors import Progress


def edit_dictionary(w: Workspace) -> None:
    """When it is closed, the open sentences follow its changes, as one step."""
    dialog = DictionaryDialog(w.window, w.voice.language, w.settings.alphabet, w.project.folder)
    dialog.exec()
    dialog.deleteLater()
    before, changed = w.session.document, dialog.changed

    def follow(progress: Progress) -> Document:
        document = before
        for language, entries in changed.items():
            document = following_dictionary(document, entries, language, w.session.notify, progress)
        return document

    after = ask.wait_for(w.window, tr("Applying the dictionary"), follow)
    if after and after.sentences != before.sentences and w.session.document is before:
        w.session.commit(tr("Apply Dictionary"), w.session.state._replace(document=after))


MENU = Menu(
    tr("&Text"),
    [
        Command(
            "script.phones", tr("Pronounce Word…"), Workspace.pronounce_word, "F3", typed_sentence
        ),
        Command("text.dictionary", tr("Dictionary…"), edit_dictionary, "Shift+F3", always),
        None,
        *languages.ITEMS,
    ],
)
