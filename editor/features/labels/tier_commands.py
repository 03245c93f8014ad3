"""Commands for whole tiers."""

from functools import partial

from editor.commands.command import Command, Menu
from editor.commands.context import Context
from editor.features.labels import alphabet_commands
from editor.features.labels.correction import commit, recording
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.labels import tiers


def add(points: bool, ctx: Context) -> None:
    title = tr("Add Point Tier") if points else tr("Add Interval Tier")
    if name := ask.text(ctx.window, title, tr("Name")):
        commit(ctx, title, tiers.add_tier(recording(ctx), name, points=points))
        ctx.view.row = len(recording(ctx).tiers) - 1


def rename(ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    if name := ask.text(ctx.window, tr("Rename Tier"), tr("Name"), source.tiers[row].name):
        commit(ctx, tr("Rename Tier"), tiers.rename_tier(source, row, name))


def reorder(direction: int, ctx: Context) -> None:
    source, row = recording(ctx), ctx.view.row or 0
    if 0 <= row + direction < len(source.tiers):
        commit(ctx, tr("Move Tier"), tiers.reorder_tier(source, row, row + direction))
        ctx.view.row = row + direction


def remove(ctx: Context) -> None:
    commit(ctx, tr("Remove Tier"), tiers.remove_tier(recording(ctx), ctx.view.row or 0))


def on_a_tier(ctx: Context) -> bool:
    return ctx.view.row is not None


MENU = Menu(
    tr("Tiers"),
    [
        Command("tier.intervals", tr("Add Interval Tier…"), partial(add, False)),
        Command("tier.points", tr("Add Point Tier…"), partial(add, True)),
        Command("tier.rename", tr("Rename Tier…"), rename, needs=on_a_tier),
        Command("tier.up", tr("Move Tier Up"), partial(reorder, -1), "Ctrl+Up", on_a_tier),
        Command("tier.down", tr("Move Tier Down"), partial(reorder, 1), "Ctrl+Down", on_a_tier),
        Command("tier.remove", tr("Remove Tier"), remove, needs=on_a_tier),
        None,
        Command(
            "tier.alphabet", tr("Alphabet of the Tier…"), alphabet_commands.state, needs=on_a_tier
        ),
        Command("tier.convert", tr("Convert Phones…"), alphabet_commands.convert, needs=on_a_tier),
    ],
)
