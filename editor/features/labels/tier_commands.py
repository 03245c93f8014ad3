"""Commands for whole tiers."""

from functools import partial

from editor.commands.command import Command, Menu
from editor.features.labels.correction import commit, recording
from editor.shell.workspace import Workspace
from editor.ui import ask
from editor.ui.translation import tr
from engine.edits.labels import tiers


def add(points: bool, w: Workspace) -> None:
    title = tr("Add Point Tier") if points else tr("Add Interval Tier")
    if name := ask.text(w.window, title, tr("Name")):
        commit(w, title, tiers.add_tier(recording(w), name, points=points))
        w.view.row = len(recording(w).tiers) - 1


def rename(w: Workspace) -> None:
    source, row = recording(w), w.view.row or 0
    if name := ask.text(w.window, tr("Rename Tier"), tr("Name"), source.tiers[row].name):
        commit(w, tr("Rename Tier"), tiers.rename_tier(source, row, name))


def reorder(direction: int, w: Workspace) -> None:
    source, row = recording(w), w.view.row or 0
    if 0 <= row + direction < len(source.tiers):
        commit(w, tr("Move Tier"), tiers.reorder_tier(source, row, row + direction))
        w.view.row = row + direction


def remove(w: Workspace) -> None:
    commit(w, tr("Remove Tier"), tiers.remove_tier(recording(w), w.view.row or 0))


def on_a_tier(w: Workspace) -> bool:
    return w.view.row is not None


MENU = Menu(
    tr("Tiers"),
    [
        Command("tier.intervals", tr("Add Interval Tier…"), partial(add, False)),
        Command("tier.points", tr("Add Point Tier…"), partial(add, True)),
        Command("tier.rename", tr("Rename Tier…"), rename, needs=on_a_tier),
        Command("tier.up", tr("Move Tier Up"), partial(reorder, -1), "Ctrl+Up", on_a_tier),
        Command("tier.down", tr("Move Tier Down"), partial(reorder, 1), "Ctrl+Down", on_a_tier),
        Command("tier.remove", tr("Remove Tier"), remove, needs=on_a_tier),
    ],
)
