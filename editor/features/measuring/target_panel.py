"""The Targets tab: the table, with buttons to copy and export it."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from editor.commands.context import Context
from editor.features.measuring.target_commands import current_sentence
from editor.features.measuring.target_table import TargetTable
from editor.ui import ask
from editor.ui.jobs import Job
from editor.ui.translation import tr
from editor.ui.widgets import push_button, row_of
from engine.edits.prosody.target_table import write_targets


class TargetPanel(QWidget):
    """The table of the current sentence's targets."""

    def __init__(self, ctx: Context) -> None:
        super().__init__()
        self.table = TargetTable(ctx.view)
        copy = push_button(tr("Copy"), self.table.copy)
        export = push_button(tr("Export…"), lambda: ctx.command_wanted.emit("targets.export"))
        buttons = row_of(None, copy, export)
        buttons.setContentsMargins(6, 0, 6, 6)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.table)
        column.addLayout(buttons)


def has_targets(ctx: Context) -> bool:
    sentence = None if ctx.session.state.labelling else ctx.session.state.sentence
    return sentence is not None and any(sentence.edits.contours.values())


def export_targets(ctx: Context) -> None:
    edited = current_sentence(ctx.session)
    kinds = {tr("Table of all targets"): ".csv", tr("PitchTier of the F0 targets"): ".PitchTier"}
    stem = ctx.project.folder / f"{ctx.session.active.name}-targets"
    if edited and (path := ask.file_to_save(ctx.window, tr("Export Targets"), stem, kinds)):
        ctx.exports.add(
            Job(
                tr("Export Targets"),
                lambda _: write_targets(path, edited),
                lambda _: ctx.session.notify(tr("Exported {name}.", name=path.name)),
            )
        )
