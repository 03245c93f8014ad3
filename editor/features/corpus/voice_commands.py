"""The Voice menu."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from editor.commands.command import Command, Menu, always, typed_sentence
from editor.commands.context import Context
from editor.features.corpus.build_dialog import VoiceForm
from editor.features.corpus.controller import CorpusController
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.document.edited_sentence import synthesized_source
from engine.edits.words.wording import change_voice
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice


def use_voice(name: str, ctx: Context) -> None:
    """Use the voice for new text and for the selected synthesized sentences."""
    voice = load_voice(name)
    ctx.settings.voice = name
    ctx.apply_settings()
    sources = [edited.sentence.source for _, edited, _ in ctx.session.state.targets()]
    others = [source for source in sources if source.voice not in (None, voice)]
    if others:
        ctx.session.edit(
            tr("Change Voice"),
            lambda edited, _: (
                change_voice(edited, voice, ctx.session.notify)
                if edited.sentence.source in others
                else edited
            ),
        )


def choosing(name: str, title: str) -> Command:
    return Command(f"voice.{name}", title, partial(use_voice, name), needs=always)


def choose_folder(ctx: Context) -> None:
    if folder := ask.directory(ctx.window, tr("Choose a Voice’s Folder"), ctx.project.folder):
        use_voice(str(folder), ctx)


def export(ctx: Context) -> None:
    from engine.synthesis.unit_selection.voice.archive import SUFFIX, export_voice

    voice = ctx.voice
    title, stem = tr("Export the Voice “{name}”", name=voice.name), ctx.project.folder / voice.name
    if path := ask.file_to_save(ctx.window, title, stem, {tr("Entona voice"): SUFFIX}):
        ctx.part(CorpusController).voices.jobs.add(  # after any build that is under way
            Job(
                tr("Exporting “{name}”", name=voice.name),
                lambda progress: export_voice(load_voice(voice.folder), path, progress),
                lambda _: ctx.session.notify(
                    tr("Exported {name} to {folder}.", name=path.name, folder=path.parent)
                ),
            )
        )


def install(ctx: Context) -> None:
    from engine.synthesis.unit_selection.voice.archive import SUFFIX, install_voice

    path = ask.file_to_open(
        ctx.window,
        tr("Install Voice"),
        ctx.project.folder,
        tr("Voices ({patterns})", patterns=f"*{SUFFIX}"),
    )
    form = path and VoiceForm(ctx.window, tr("Install Voice"), tr("Install"), path.stem)
    if not (path and form and form.ask()):
        return
    name, builder = form.output.name, ctx.part(CorpusController).voices

    def done(voice: UnitVoice) -> None:
        builder.adopt(voice)
        ctx.session.notify(
            tr("Installed “{name}”. New sentences are in this voice.", name=voice.name)
        )

    builder.jobs.add(
        Job(
            tr("Installing “{name}”", name=name),
            lambda p: install_voice(path, name, replace=True, progress=p),
            done,
        )
    )


def voices(ctx: Context) -> list[Command]:
    folders = {**installed_voices()}
    folders.setdefault(ctx.settings.voice, Path(ctx.settings.voice))
    current = (
        synthesized_source(ctx.edited).voice.folder
        if typed_sentence(ctx)
        else folders[ctx.settings.voice].resolve()
    )
    commands = []
    for name, folder in folders.items():
        command = choosing(name, folder.name)
        commands.append(
            replace(command, checked=always if folder.resolve() == current else lambda _: False)
        )
    return [
        *commands,
        Command("voice.folder", tr("Voice in a Folder…"), choose_folder, needs=always),
        Command("voice.install", tr("Install Voice…"), install, needs=always),
        Command("voice.export", tr("Export Voice…"), export, needs=always),
    ]


MENU = Menu(tr("V&oice"), voices)
