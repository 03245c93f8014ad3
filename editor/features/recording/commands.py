"""The commands that record a single file or a whole corpus."""

from contextlib import closing
from functools import partial
from pathlib import Path

import platformdirs

from editor.commands.command import Command, always
from editor.commands.context import Context
from editor.features.recording.controller import RecordingController
from editor.features.recording.design_dialog import DesignForm
from editor.features.recording.prompter import Prompter
from editor.features.recording.record_dialog import RecordForm
from editor.playback.devices import find_device
from editor.ui import ask
from editor.ui.translation import tr
from engine.corpus.design.takes import read_prompts, take_lengths


def record(ctx: Context) -> None:
    ctx.player.stop(wait=True)
    folder = (
        ctx.project.folder if ctx.project.path else platformdirs.user_documents_path() / "Entona"
    )
    form = RecordForm(ctx.window, ctx.settings, folder)
    if form.ask() and form.path:
        ctx.project.add_files([form.path])


def record_corpus(ctx: Context) -> None:
    find_device("input", ctx.settings.input_device)  # with no microphone, say so before the form
    form = DesignForm(ctx.window, _usual_folder(ctx), ctx.settings.language, ctx.session.notify)
    # A corpus's file is left first, so that its labels are never saved beside a later take.
    if form.ask() and ctx.project.documents.close_corpus_file():
        ctx.settings.prompter_folder = str(form.destination)
        ctx.save_settings()
        _prompt(ctx, form.destination)


def _usual_folder(ctx: Context) -> Path:
    if ctx.project.corpus and ctx.project.corpus.is_writable:
        return ctx.project.corpus.folder
    first = platformdirs.user_documents_path() / "Entona" / "my-voice"
    return Path(ctx.settings.prompter_folder or first)


def _prompt(ctx: Context, folder: Path) -> None:
    ctx.player.stop(wait=True)
    prompts = read_prompts(folder, ctx.session.notify)
    work = partial(take_lengths, folder, prompts, ctx.session.notify)
    if (lengths := ask.wait_for(ctx.window, tr("Reading the takes"), work)) is None:
        return
    with closing(RecordingController(ctx.settings, folder, prompts, lengths)) as controller:
        prompter = Prompter(ctx.window, controller)
        prompter.exec()
        prompter.deleteLater()
    if controller.lengths:
        ctx.project.open(folder)


RECORD = Command("file.record", tr("Record…"), record, "Ctrl+R", always, "microphone-outline")
RECORD_CORPUS = Command(
    "corpus.record", tr("Record a Corpus…"), record_corpus, "Ctrl+Shift+R", always
)
