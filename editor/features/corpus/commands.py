"""The Corpus menu."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QLineEdit, QWidget

from editor.commands.command import Command, Condition, Menu, Run, always, setting
from editor.commands.context import Context
from editor.features.corpus.alphabet import ask_alphabet
from editor.features.corpus.build_dialog import BuildForm
from editor.features.corpus.controller import CorpusController
from editor.features.corpus.language import ask_language
from editor.features.corpus.lists import Page
from editor.features.corpus.panel import CorpusPanel
from editor.features.corpus.replace_commands import replace, undo_replace
from editor.features.corpus.thresholds_dialog import ThresholdsForm
from editor.features.corpus.training import choose_dictionary, train
from editor.features.corpus.worker_lock import in_turn
from editor.ui import ask
from editor.ui.translation import counted, tr
from engine.corpus.layouts.status import Status
from engine.corpus.stats import corpus_stats
from engine.speech.errors import ignore


def has_corpus(ctx: Context) -> bool:
    return ctx.project.corpus is not None


def has_file(ctx: Context) -> bool:
    return ctx.project.in_corpus


def open_folder(ctx: Context) -> None:
    near = ctx.project.corpus.folder.parent if ctx.project.corpus else ctx.project.folder
    if folder := ask.directory(ctx.window, tr("Open Corpus Folder"), near):
        ctx.part(CorpusController).open(folder)


def switch(ctx: Context) -> None:
    ctx.project.show_script() if ctx.project.in_corpus else ctx.part(CorpusController).show_corpus()


def step(name: str, direction: int, ctx: Context) -> None:
    """Step through the named list, or through the visible list if `name` is empty."""
    panel = ctx.part(CorpusPanel)
    ctx.part(CorpusController).navigator.step(panel.pages[name] if name else panel.page, direction)
    ctx.timeline.setFocus()


def go_to(name: str, field: Callable[[Page], QWidget], ctx: Context) -> None:
    page = ctx.part(CorpusPanel).pages[name] if name else ctx.part(CorpusPanel).page

    def focus() -> None:
        ctx.part(CorpusPanel).tabs.setCurrentWidget(page)
        widget = field(page)
        widget.setFocus()
        if isinstance(widget, QLineEdit):
            widget.selectAll()

    focus() if ctx.project.in_corpus else ctx.part(CorpusController).show_corpus(focus)


def flag(ctx: Context) -> None:
    """Flag the current file and stay on it, so that the user can note what is wrong."""
    set_status(Status.FLAGGED, ctx)
    write_note(ctx)


def set_status(status: Status, ctx: Context) -> None:
    ctx.part(CorpusPanel).submit()
    if file := ctx.part(CorpusController).file_controller.file:
        ctx.part(CorpusController).review(file, file.review._replace(status=status))


def write_note(ctx: Context) -> None:
    ctx.part(CorpusPanel).note.setFocus()
    ctx.part(CorpusPanel).note.end(False)


def set_thresholds(ctx: Context) -> None:
    corpus = ctx.part(CorpusController).opened
    form = ThresholdsForm(ctx.window, corpus.thresholds)
    if form.ask():
        corpus.thresholds = form.thresholds
        ctx.part(CorpusController).check()
        if corpus.is_writable:
            corpus.thresholds.save(corpus.folder)


def set_alphabet(ctx: Context) -> None:
    corpus = ctx.part(CorpusController).opened
    if ask_alphabet(corpus, ctx.window):
        ctx.part(CorpusController).open(corpus.folder)


def set_language(ctx: Context) -> None:
    corpus = ctx.part(CorpusController).opened
    language = ask_language(corpus.folder, ctx.settings, ctx.window, corpus.language.code)
    if language and language.code != corpus.language.code:
        ctx.part(CorpusController).open(corpus.folder)


def show_statistics(ctx: Context) -> None:
    from editor.features.corpus.stats_dialog import StatsDialog

    corpus = ctx.part(CorpusController).opened
    alphabet = corpus.shown_alphabet(ctx.settings.phone_alphabet)
    work = partial(
        corpus_stats, corpus.wanted_entries(), corpus.language, ignore, alphabet=alphabet
    )
    if stats := ask.wait_for(ctx.window, tr("Measuring the corpus"), in_turn(work)):
        dialog = StatsDialog(ctx.window, stats, corpus.folder, ctx.view.theme)
        dialog.exec()
        dialog.deleteLater()


def build(ctx: Context) -> None:
    corpus = ctx.part(CorpusController).opened
    files = [file for file in corpus.files.values() if file.entry.text]
    wanted = [file for file in files if file.review.status is not Status.EXCLUDED]
    faulty = sum(bool(f.errors) and f.review.status is not Status.CHECKED for f in wanted)
    note = _build_note(len(wanted), len(files) - len(wanted), faulty)
    form = BuildForm(ctx.window, corpus, note)
    if form.ask():
        description = form.description.text().strip()
        ctx.part(CorpusController).build(form.output, description, replace=form.replaces)


def _build_note(wanted: int, excluded: int, faulty: int) -> str:
    first = {
        (False, False): tr("From {recordings}."),
        (True, False): tr("From {recordings}, leaving out {excluded:,} excluded."),
        (False, True): tr("From {recordings}; the check finds errors in {faulty:,}."),
        (True, True): tr(
            "From {recordings}, leaving out {excluded:,} excluded; the check finds "
            "errors in {faulty:,}."
        ),
    }[excluded > 0, faulty > 0]
    recordings = counted(wanted, tr("{count:,} recording"), tr("{count:,} recordings"))
    rest = tr("You can go on working, and what you save later reaches the voice by itself.")
    return f"{first.format(recordings=recordings, excluded=excluded, faulty=faulty)} {rest}"


def _command(
    id: str, title: str, run: Run, keys: str = "", needs: Condition = has_corpus
) -> Command:
    return Command(f"corpus.{id}", title, run, keys, needs)


def _on_file(id: str, title: str, run: Run, keys: str = "") -> Command:
    return _command(id, title, run, keys, has_file)


def _sorting(column: int, title: str) -> Command:
    return _command(
        f"sort.{column}", title, lambda ctx: ctx.part(CorpusPanel).files.sort_by(column)
    )


_SORTINGS = tr("Sort by Name"), tr("Sort by Length"), tr("Sort by Problems"), tr("Sort by Status")
OPEN = _command("open", tr("Open Corpus Folder…"), open_folder, "Ctrl+Alt+C", always)
LANGUAGE = _command("language", tr("Language of the Corpus…"), set_language)
_GO = [
    _command("next-file", tr("Next File"), partial(step, "files", 1), "Alt+PgDown"),
    _command("previous-file", tr("Previous File"), partial(step, "files", -1), "Alt+PgUp"),
    _command("next-problem", tr("Next Problem"), partial(step, "problems", 1), "F8"),
    _command("previous-problem", tr("Previous Problem"), partial(step, "problems", -1), "Shift+F8"),
    _on_file(
        "place",
        tr("Next Place of This Problem"),
        lambda ctx: ctx.part(CorpusController).navigator.to_next_place(),
        "Ctrl+F8",
    ),
    _command("next-hit", tr("Next Hit"), partial(step, "search", 1), "Ctrl+G"),
    _command("previous-hit", tr("Previous Hit"), partial(step, "search", -1), "Ctrl+Shift+G"),
    None,
    _command("list", tr("Go to the Corpus’s List"), partial(go_to, "", lambda p: p.list), "Alt+7"),
]
MENU = Menu(
    tr("&Corpus"),
    [
        _command("switch", tr("Switch Between Script and Corpus"), switch, "F12"),
        None,
        _command("next", tr("Next in the List"), partial(step, "", 1), "Alt+Down"),
        _command("previous", tr("Previous in the List"), partial(step, "", -1), "Alt+Up"),
        Menu(tr("Go To"), _GO),
        _command(
            "filter", tr("Filter Files"), partial(go_to, "files", lambda p: p.field), "Ctrl+Shift+L"
        ),
        Menu(tr("Sort Files"), [_sorting(*x) for x in enumerate(_SORTINGS)]),
        _command(
            "search",
            tr("Search the Corpus"),
            partial(go_to, "search", lambda p: p.field),
            "Ctrl+Shift+F",
        ),
        _command("replace", tr("Replace in the Corpus…"), replace, "Ctrl+Shift+H"),
        _command("undo-replace", tr("Undo Replace…"), undo_replace),
        setting("corpus.play", tr("Play on Arrival"), "play_on_arrival"),
        None,
        _on_file(
            "checked",
            tr("Mark Checked and Go On"),
            lambda ctx: ctx.part(CorpusController).mark_and_go_on(Status.CHECKED),
            "Ctrl+Return",
        ),
        _on_file(
            "exclude",
            tr("Exclude and Go On"),
            lambda ctx: ctx.part(CorpusController).mark_and_go_on(Status.EXCLUDED),
            "Ctrl+Shift+X",
        ),
        _on_file("flag", tr("Flag with a Note"), flag, "Ctrl+Shift+M"),
        _on_file("note", tr("Write a Note"), write_note, "Ctrl+M"),
        _on_file("new", tr("Mark as New"), partial(set_status, Status.NEW)),
        None,
        _command(
            "all-warnings",
            tr("Show or Hide Slight Warnings"),
            lambda ctx: ctx.part(CorpusPanel).problems.every.click(),
        ),
        _command("thresholds", tr("Thresholds of the Check…"), set_thresholds),
        _command("pruned", tr("Review Pruned Phones"), partial(go_to, "pruned", lambda p: p.list)),
        _on_file(
            "restore",
            tr("Restore Phone or Leave It Out"),
            lambda ctx: ctx.part(CorpusPanel).pruned.toggle(),
            "Ctrl+Shift+P",
        ),
        _command("train", tr("Train the Aligner…"), train),
        _command("statistics", tr("Statistics…"), show_statistics),
        _command("build", tr("Build Voice…"), build, "F9"),
        None,
        LANGUAGE,
        _command("alphabet", tr("Alphabet of the Corpus…"), set_alphabet),
        _command("dictionary", tr("Dictionary of the Corpus…"), choose_dictionary),
        _command(
            "reload",
            tr("Read and Check Again"),
            lambda ctx: ctx.part(CorpusController).open(ctx.part(CorpusController).opened.folder),
        ),
        _command(
            "close", tr("Close Corpus"), lambda ctx: ctx.part(CorpusController).close_corpus()
        ),
    ],
)
