"""The Versions menu. Its commands act on the version that is highlighted in the Versions tab."""

from collections.abc import Callable

from editor.commands.command import Command, Menu, in_mode
from editor.commands.context import Context
from editor.features.versions import actions
from editor.features.versions.panel import VersionsPanel
from editor.ui.translation import tr


def save(ctx: Context) -> None:
    def then() -> None:
        actions.save(ctx)
        if has_version(ctx):
            ctx.tabs.setCurrentWidget(ctx.part(VersionsPanel))

    ctx.session.after_edits(then)


def play(name: str, ctx: Context) -> None:
    ctx.part(VersionsPanel).play(name)


def has_version(ctx: Context) -> bool:
    return bool((sentence := actions.current(ctx.session)) and sentence.versions)


def on_chosen(id: str, title: str, action: Callable[[str, Context], None]) -> Command:
    def run(ctx: Context) -> None:
        if (name := ctx.part(VersionsPanel).chosen) is not None:
            action(name, ctx)

    return Command(id, title, run, needs=has_version)


def show_list(ctx: Context) -> None:
    ctx.show_panel(ctx.part(VersionsPanel), ctx.part(VersionsPanel).list)


MENU = in_mode(
    "prosody",
    Menu(
        tr("Versions"),
        [
            Command("versions.save", tr("Save as Version…"), save, "Ctrl+Alt+V"),
            Command("versions.list", tr("Go to Versions"), show_list, needs=has_version),
            None,
            on_chosen("versions.play", tr("Play Version"), play),
            on_chosen("versions.switch", tr("Switch to Version"), actions.switch_to),
            on_chosen("versions.overlay", tr("Overlay or Hide Version"), actions.toggle_overlay),
            on_chosen("versions.rename", tr("Rename Version…"), actions.rename),
            on_chosen("versions.delete", tr("Delete Version"), actions.delete),
        ],
    ),
)
