"""The File menu."""

import shutil
from functools import partial
from pathlib import Path

import platformdirs

from editor.commands.command import Command, Menu, always
from editor.commands.context import Context
from editor.commands.exporting import announce_export, export_in_background
from editor.features.files import audio_source, dataset_dialog
from editor.features.files.export_dialog import ExportForm
from editor.state.open_document import OpenDocument
from editor.timeline.figure import export_figure
from editor.ui import ask
from editor.ui.translation import tr
from engine.export.cut_list import DEFAULT_FRAME_RATE, export_cut_list
from engine.export.files import export_all
from engine.export.mix import Mix
from engine.export.phone_table import export_phone_table
from engine.formats.cut_lists import FRAME_RATES
from engine.formats.files import replacing
from engine.formats.resources import WEATHER


def open_file(ctx: Context, *, new_tab: bool = False) -> None:
    for path in ask.files_to_open(ctx.window, tr("Open"), ctx.project.folder, many=False):
        ctx.project.open(path, new_tab=new_tab)


def import_script(ctx: Context) -> None:
    kind = tr("Scripts ({patterns})", patterns=ask.SCRIPTS)
    if path := ask.file_to_open(ctx.window, tr("Import Script"), ctx.project.folder, kind):
        ctx.project.open(path, as_script=True)


def open_example(ctx: Context) -> None:
    """Open a copy of the example, so that no project points into the installation."""
    folder = platformdirs.user_documents_path() / "Entona" / WEATHER.stem
    for file in WEATHER.parent.iterdir():
        if not (folder / file.name).exists():
            with replacing(folder / file.name) as copy:
                shutil.copyfile(file, copy)
    ctx.project.open(folder / WEATHER.name)


def save(ctx: Context) -> None:
    ctx.timeline.label_editor.commit()
    saver = ctx.project.saver
    ctx.session.after_edits(saver.save) if ctx.project.in_corpus else saver.save()


def new_tab(ctx: Context) -> None:
    ctx.project.documents.add(OpenDocument.empty())


def close_tab(ctx: Context) -> None:
    ctx.session.after_edits(partial(ctx.project.documents.close, ctx.session.active))


def step_tab(direction: int, ctx: Context) -> None:
    ctx.project.documents.step(direction)


def several_tabs(ctx: Context) -> bool:
    return len(ctx.project.documents.tabs) > 1


def add_files(ctx: Context) -> None:
    if paths := ask.files_to_open(ctx.window, tr("Add to Script"), ctx.project.folder, many=True):
        ctx.project.add_files(paths)


def recent_files(ctx: Context) -> list[Command]:
    def reopen(path: Path, ctx: Context) -> None:
        ctx.project.open(path, as_script=True)  # for a transcript, its recording is listed

    paths = map(Path, ctx.settings.recent_files)
    return [
        Command(f"recent.{p}", f"{p.name}  ({p.parent})", partial(reopen, p), needs=always)
        for p in paths
    ]


def export_audio(ctx: Context) -> None:
    if ExportForm not in ctx.parts:  # made on first use, and kept so that it remembers its choices
        ctx.add_part(ExportForm(ctx.window))
    form = ctx.part(ExportForm)
    if form.ask_about(ctx.session.state, ctx.project.name, ctx.project.folder):
        files, settings = form.mixes(), form.settings()
        export_in_background(
            ctx,
            [path for path, _ in files],
            partial(export_all, files, settings, ctx.session.notify),
        )


def export_table(ctx: Context) -> None:
    stem = ctx.project.folder / f"{ctx.project.name}-phones"
    if path := ask.file_to_save(
        ctx.window, tr("Export Phone Table"), stem, {tr("CSV table"): ".csv"}
    ):
        export_in_background(
            ctx, [path], partial(export_phone_table, path, ctx.session.document.sentences)
        )


def export_ssml(ctx: Context) -> None:
    from engine.script.to_ssml import write_ssml

    stem = ctx.project.folder / f"{ctx.project.name}-edited"
    if path := ask.file_to_save(ctx.window, tr("Export SSML"), stem, {"SSML": ".ssml"}):
        sentences = ctx.session.document.sentences
        export_in_background(ctx, [path], partial(write_ssml, path, sentences, ctx.session.notify))


def export_cuts(ctx: Context) -> None:
    kinds = {tr("Reaper project"): ".rpp", "EDL": ".edl"}
    stem = ctx.project.folder / f"{ctx.project.name}-edited"
    mix = Mix.of(ctx.session.document.sentences, timed=True)
    if not (path := ask.file_to_save(ctx.window, tr("Export Cut List"), stem, kinds)):
        return
    work = partial(export_cut_list, path, mix, ctx.session.notify)
    if path.suffix.lower() == ".edl":
        form = ask.Form(ctx.window, tr("Export Cut List"), tr("Export"))
        usual = FRAME_RATES.index(DEFAULT_FRAME_RATE)
        rates = form.add_menu(tr("Frames a second"), list(map(str, FRAME_RATES)), usual)
        if not form.ask():
            return
        work = partial(work, frame_rate=FRAME_RATES[rates.currentIndex()])
    export_in_background(ctx, [path], work)


def export_view(ctx: Context) -> None:
    kinds = {"PDF": ".pdf", "SVG": ".svg", "PNG": ".png"}
    if path := ask.file_to_save(
        ctx.window, tr("Export Figure"), ctx.project.folder / ctx.project.name, kinds
    ):
        export_figure(ctx.view, path)
        announce_export(ctx, [path])


MENU = Menu(
    tr("&File"),
    [
        Command("file.new", tr("New"), lambda ctx: ctx.project.new(), "Ctrl+N", always),
        Command("file.open", tr("Open…"), open_file, "Ctrl+O", always, "folder-open-outline"),
        Command("file.new-tab", tr("New Tab"), new_tab, "Ctrl+Alt+N", always),
        Command(
            "file.open-tab",
            tr("Open in New Tab…"),
            partial(open_file, new_tab=True),
            "Ctrl+Alt+Shift+O",
            always,
        ),
        Command("file.import", tr("Import Script…"), import_script, needs=always),
        Menu(tr("Open Recent"), recent_files),
        Command("file.weather", tr("Open Weather Example"), open_example, needs=always),
        Command("file.add", tr("Add Files to Script…"), add_files, "Ctrl+Shift+O", always),
        audio_source.COMMAND,
        None,
        Command("file.save", tr("Save"), save, "Ctrl+S", always, "content-save-outline"),
        Command(
            "file.save-as",
            tr("Save As…"),
            lambda ctx: ctx.project.saver.save_as(),
            "Ctrl+Shift+S",
            always,
        ),
        None,
        Command("file.export", tr("Export Audio…"), export_audio, "Ctrl+E", icon="export-variant"),
        Command("file.cuts", tr("Export Cut List…"), export_cuts),
        dataset_dialog.COMMAND,
        Command("file.ssml", tr("Export SSML…"), export_ssml),
        Command("file.table", tr("Export Phone Table…"), export_table),
        Command("file.figure", tr("Export Figure…"), export_view),
        None,
        Command("file.next-tab", tr("Next Tab"), partial(step_tab, 1), "Ctrl+Tab", several_tabs),
        Command(
            "file.previous-tab",
            tr("Previous Tab"),
            partial(step_tab, -1),
            "Ctrl+Shift+Tab",
            several_tabs,
        ),
        Command("file.close", tr("Close Tab"), close_tab, "Ctrl+W", always),
        Command("file.quit", tr("Quit"), lambda ctx: ctx.window.close(), "Ctrl+Q", always),
    ],
)
