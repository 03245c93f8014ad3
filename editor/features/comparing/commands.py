"""The Compare submenu of the Labels menu."""

from editor.commands.command import Command, Menu, Run, recorded_sentence
from editor.commands.context import Context
from editor.features.comparing.controller import KEEP_STEP, TAKE_STEP, ComparisonController
from editor.features.comparing.navigator import DifferenceNavigator
from editor.ui import ask
from editor.ui.translation import tr


def compare_with_file(ctx: Context) -> None:
    source = ctx.session.state.recording
    title = tr("Compare with Label File")
    if source and (path := ask.label_file_to_open(ctx.window, title, source.path.parent)):
        ctx.part(ComparisonController).compare_with_file(path, source)


def compare_with_folder(ctx: Context) -> None:
    corpus, title = ctx.project.corpus, tr("Compare with Folder")
    if corpus and (folder := ask.directory(ctx.window, title, corpus.folder.parent)):
        ctx.part(ComparisonController).compare_with_folder(folder, corpus)


def is_comparing(ctx: Context) -> bool:
    return ctx.part(ComparisonController).is_active


def _step(direction: int) -> Run:
    return lambda ctx: ctx.part(DifferenceNavigator).step(direction)


def _settle(*, theirs: bool) -> Run:
    return lambda ctx: ctx.part(DifferenceNavigator).settle(theirs=theirs)


MENU = Menu(
    tr("Compare"),
    [
        Command(
            "compare.file", tr("Compare with Label File…"), compare_with_file, "", recorded_sentence
        ),
        Command(
            "compare.folder",
            tr("Compare with Folder…"),
            compare_with_folder,
            needs=lambda ctx: ctx.project.in_corpus,
        ),
        None,
        Command("compare.next", tr("Next Difference"), _step(1), "Ctrl+]", is_comparing),
        Command("compare.previous", tr("Previous Difference"), _step(-1), "Ctrl+[", is_comparing),
        Command(
            "compare.keep", KEEP_STEP, _settle(theirs=False), "Ctrl+1", is_comparing, mode="labels"
        ),
        Command(
            "compare.take", TAKE_STEP, _settle(theirs=True), "Ctrl+2", is_comparing, mode="labels"
        ),
        None,
        Command(
            "compare.stop",
            tr("Stop Comparing"),
            lambda ctx: ctx.part(ComparisonController).stop(),
            needs=is_comparing,
        ),
    ],
)
