"""Commands that replace words of a recording, and bring them back."""

from pathlib import Path

from editor.commands.command import Command, sentence
from editor.features.transcript.replace_dialog import ReplaceForm
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.translation import tr
from engine.document.model import RecordedSource
from engine.edits.words.replacing import replacements_in, restore_words, voice_for
from engine.speech.errors import EntonaError, Progress
from engine.synthesis.unit_selection.voice.store import installed_voices


def replace(w: Workspace) -> None:
    take, span, document = w.take, w.session.span, w.session.document

    def likeliest_first(_: Progress) -> list[Path]:
        own, installed, current = voice_for(take, span), installed_voices(), w.settings.voice
        folders = own and own.folder, installed.get(current, Path(current)), *installed.values()
        return list(dict.fromkeys(folder.resolve() for folder in folders if folder))

    voices = ask.wait_for(w.window, tr("Looking for this speaker’s voice"), likeliest_first)
    if voices is None:
        return
    form = ReplaceForm(w, voices)
    if form.ask() and (trial := form.trial):
        if w.session.document is not document:
            raise EntonaError(tr("The words were not replaced, as the script changed meanwhile."))
        w.session.commit_take(tr("Replace Words"), trial.take, trial.span, trial.span)
        for notice in trial.notices:
            w.session.notify(notice)


def restore(w: Workspace) -> None:
    span = w.session.span  # a cursor stands for its own word here, and not for the sentence
    w.session.edit(tr("Restore Words"), lambda take, _: restore_words(take, span), span)


def recording(w: Workspace) -> bool:
    return sentence(w) and isinstance(w.take.sentence.source, RecordedSource)


def replaced(w: Workspace) -> bool:
    return recording(w) and bool(replacements_in(w.take, w.session.span))


ITEMS = [
    Command("words.replace", tr("Replace Words…"), replace, "F7", recording, mode="prosody"),
    Command(
        "words.restore", tr("Restore Recorded Words"), restore, "Shift+F7", replaced, mode="prosody"
    ),
]
