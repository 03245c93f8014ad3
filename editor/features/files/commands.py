"""The File menu."""

import shutil
from collections.abc import Callable
from functools import partial
from pathlib import Path

import platformdirs

from editor.commands.command import Command, Menu, always
from editor.features.corpus import commands as corpus
from editor.features.files import audio_source
from editor.features.recording.record_dialog import RecordForm
from editor.features.stimuli.continuum_dialog import ContinuumForm
from editor.shell.workspace import Workspace
from editor.timeline.figure import export_figure
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from engine.export.continuum import continuum, export_continuum
from engine.export.files import ExportSettings, export_all
from engine.export.phone_table import export_phone_table
from engine.formats.files import replacing
from engine.formats.resources import WEATHER
from engine.speech.errors import Progress


def open_file(w: Workspace) -> None:
    for path in ask.files_to_open(w.window, tr("Open"), w.project.folder, many=False):
        w.project.open(path)


def import_script(w: Workspace) -> None:
    kind = tr("Scripts ({patterns})", patterns=ask.SCRIPTS)
    if path := ask.file_to_open(w.window, tr("Import Script"), w.project.folder, kind):
        w.project.open(path, as_script=True)


def open_example(w: Workspace) -> None:
    """From a copy, as a project made of it must not point into the installation."""
    folder = platformdirs.user_documents_path() / "Entona" / WEATHER.stem
    for file in WEATHER.parent.iterdir():
        if not (folder / file.name).exists():
            with replacing(folder / file.name) as copy:
                shutil.copyfile(file, copy)
    w.project.open(folder / WEATHER.name)


def save(w: Workspace) -> None:
    w.timeline.label_editor.commit()
    w.bench.desk.after_edits(w.project.save) if w.project.in_corpus else w.project.save()


def add_files(w: Workspace) -> None:
    if paths := ask.files_to_open(w.window, tr("Add to Script"), w.project.folder, many=True):
        w.project.add_files(paths)


def recent_files(w: Workspace) -> list[Command]:
    def reopen(path: Path, w: Workspace) -> None:
        w.project.open(path, as_script=True)  # for a transcript, its recording is listed

    paths = map(Path, w.settings.recent_files)
    return [
        Command(f"recent.{p}", f"{p.name}  ({p.parent})", partial(reopen, p), needs=always)
        for p in paths
    ]


def record(w: Workspace) -> None:
    w.player.stop(wait=True)
    folder = w.project.folder if w.project.path else platformdirs.user_documents_path() / "Entona"
    form = RecordForm(w.window, w.settings, folder)
    if form.ask() and form.path:
        w.project.add_files([form.path])


def export_audio(w: Workspace) -> None:
    form = w.export_form
    if form.ask_about(w.session.state, w.project.name, w.project.folder):
        files, settings = form.mixes(), form.settings()
        _export(
            w, [path for path, _ in files], partial(export_all, files, settings, w.session.notify)
        )


def export_steps(w: Workspace) -> None:
    take, selected = w.take, w.session.span
    form = ContinuumForm(w.window, w.session, take.sentence, w.project.name, w.project.folder)
    if form.ask():
        paths = form.files()
        takes = continuum(*form.ends, len(paths) - 1)
        measured = take.source_span(selected if selected.length else take.span)
        settings = ExportSettings(companions=(".TextGrid", ".PitchTier") * form.labels.isChecked())
        _export(
            w, paths, partial(export_continuum, takes, measured, paths, settings, w.session.notify)
        )


def export_table(w: Workspace) -> None:
    stem = w.project.folder / f"{w.project.name}-phones"
    if path := ask.file_to_save(
        w.window, tr("Export Phone Table"), stem, {tr("CSV table"): ".csv"}
    ):
        _export(w, [path], partial(export_phone_table, path, w.session.document.sentences))


def export_ssml(w: Workspace) -> None:
    from engine.script.to_ssml import write_ssml

    stem = w.project.folder / f"{w.project.name}-edited"
    if path := ask.file_to_save(w.window, tr("Export SSML"), stem, {"SSML": ".ssml"}):
        sentences = w.session.document.sentences
        _export(w, [path], partial(write_ssml, path, sentences, w.session.notify))


def export_view(w: Workspace) -> None:
    kinds = {"PDF": ".pdf", "SVG": ".svg", "PNG": ".png"}
    if path := ask.file_to_save(
        w.window, tr("Export Figure"), w.project.folder / w.project.name, kinds
    ):
        export_figure(w.view, path)
        _announce(w, [path])


def _export(w: Workspace, paths: list[Path], work: Callable[[Progress], None]) -> None:
    w.exports.add(Job(tr("Exporting"), work, lambda _: _announce(w, paths)))


def _announce(w: Workspace, paths: list[Path]) -> None:
    folder = paths[0].parent
    w.session.notify(
        tr("Exported {count} files to {folder}.", count=len(paths), folder=folder)
        if paths[1:]
        else tr("Exported {name} to {folder}.", name=paths[0].name, folder=folder)
    )


MENU = Menu(
    tr("&File"),
    [
        Command("file.new", tr("New"), lambda w: w.project.new(), "Ctrl+N", always),
        Command("file.open", tr("Open…"), open_file, "Ctrl+O", always, "folder-open-outline"),
        corpus.OPEN,
        Command("file.import", tr("Import Script…"), import_script, needs=always),
        Menu(tr("Open Recent"), recent_files),
        Command(
            "file.weather",
            tr("Open Weather Example"),
            open_example,
            needs=always,
        ),
        Command("file.add", tr("Add Files to Script…"), add_files, "Ctrl+Shift+O", always),
        Command("file.record", tr("Record…"), record, "Ctrl+R", always, "microphone-outline"),
        audio_source.COMMAND,
        None,
        Command(
            "file.save",
            tr("Save"),
            save,
            "Ctrl+S",
            always,
            "content-save-outline",
        ),
        Command(
            "file.save-as", tr("Save As…"), lambda w: w.project.save_as(), "Ctrl+Shift+S", always
        ),
        None,
        Command("file.export", tr("Export Audio…"), export_audio, "Ctrl+E", icon="export-variant"),
        Command("file.continuum", tr("Export Continuum…"), export_steps),
        Command("file.ssml", tr("Export SSML…"), export_ssml),
        Command("file.table", tr("Export Phone Table…"), export_table),
        Command("file.figure", tr("Export Figure…"), export_view),
        None,
        Command("file.quit", tr("Quit"), lambda w: w.window.close(), "Ctrl+Q", always),
    ],
)
