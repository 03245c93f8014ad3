"""The Text menu."""

from editor.commands import languages
from editor.commands.command import Command, Menu, always, typed_sentence
from editor.dialogs import ask
from editor.dialogs.dictionary import DictionaryDialog
from editor.translation import tr
from editor.workspace import Workspace
from engine.document.edits.pronouncing import following_dictionary
from engine.document.model import Document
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
