"""The Corpus menu's command for recording a corpus."""

from contextlib import closing
from functools import partial
from pathlib import Path

import platformdirs

from editor.commands.command import Command, always
from editor.dialogs import ask
from editor.dialogs.design import DesignForm
from editor.dialogs.prompter import Prompter
from editor.sound.booth import Booth
from editor.sound.devices import find_device
from editor.workspace import Workspace
from engine.corpus.takes import read_prompts, take_lengths


def record_corpus(w: Workspace) -> None:
    find_device("input", w.settings.input_device)  # with no microphone, say so before the form
    w.player.stop(wait=True)
    usual = w.settings.prompter_folder or platformdirs.user_documents_path() / "Entona" / "my-voice"
    form = DesignForm(w.window, Path(usual), w.settings.language, w.session.notify)
    if not form.ask():
        return
    folder = form.destination
    w.settings.prompter_folder = str(folder)
    w.save_settings()
    prompts = read_prompts(folder, w.session.notify)
    lengths = ask.wait_for(
        w.window, "Reading the takes", partial(take_lengths, folder, prompts, w.session.notify)
    )
    if lengths is None:
        return
    with closing(Booth(w.settings, folder, prompts, lengths)) as booth:
        prompter = Prompter(w.window, booth)
        prompter.exec()
        prompter.deleteLater()
    if lengths:
        w.project.open(folder)


ITEMS = [Command("corpus.record", "Record a Corpus…", record_corpus, "Ctrl+Shift+R", always)]
