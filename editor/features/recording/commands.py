"""The Corpus menu's command for recording a corpus."""

from contextlib import closing
from functools import partial
from pathlib import Path

import platformdirs

from editor.commands.command import Command, always
from editor.features.recording.controller import RecordingController
from editor.features.recording.design_dialog import DesignForm
from editor.features.recording.prompter import Prompter
from editor.playback.devices import find_device
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.translation import tr
from engine.corpus.design.takes import read_prompts, take_lengths


def record_corpus(w: Workspace) -> None:
    find_device("input", w.settings.input_device)  # with no microphone, say so before the form
    form = DesignForm(w.window, _usual_folder(w), w.settings.language, w.session.notify)
    # A corpus's file is left first, so that its labels are never saved beside a later take.
    if form.ask() and (not w.project.in_corpus or w.project.come_back()):
        w.settings.prompter_folder = str(form.destination)
        w.save_settings()
        _prompt(w, form.destination)


def _usual_folder(w: Workspace) -> Path:
    if w.bench.corpus and w.bench.corpus.is_writable:
        return w.bench.corpus.folder
    first = platformdirs.user_documents_path() / "Entona" / "my-voice"
    return Path(w.settings.prompter_folder or first)


def _prompt(w: Workspace, folder: Path) -> None:
    w.player.stop(wait=True)
    prompts = read_prompts(folder, w.session.notify)
    work = partial(take_lengths, folder, prompts, w.session.notify)
    if (lengths := ask.wait_for(w.window, tr("Reading the takes"), work)) is None:
        return
    with closing(RecordingController(w.settings, folder, prompts, lengths)) as booth:
        prompter = Prompter(w.window, booth)
        prompter.exec()
        prompter.deleteLater()
    if booth.lengths:
        w.bench.open(folder)


ITEMS = [Command("corpus.record", tr("Record a Corpus…"), record_corpus, "Ctrl+Shift+R", always)]
