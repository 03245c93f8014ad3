"""The dialog that lists banned units and lifts their bans."""

from collections.abc import Sequence

from PySide6.QtWidgets import QAbstractItemView, QTreeWidgetItem, QWidget

from editor.ui.ask import Form
from editor.ui.translation import tr
from editor.ui.widgets import flat_tree, named
from engine.document.model import SynthesizedSource
from engine.synthesis.unit_selection.voice.bans import voice_bans
from engine.synthesis.unit_selection.voice.sources import excerpt, runs_in
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice


class BansForm(Form):
    """A form that lists the units banned from a sentence or its voice, to lift bans."""

    def __init__(self, parent: QWidget, source: SynthesizedSource) -> None:
        voice = source.voice
        self._rows = [
            (of_voice, run)
            for of_voice, bans in ((False, source.bans), (True, voice_bans(voice)))
            for run in runs_in(sorted(bans))
        ]
        note = tr("Select the bans to lift.") if self._rows else tr("No unit is banned.")
        super().__init__(parent, tr("Bans"), tr("Lift"), note)
        self.list = named(flat_tree(4, stretching=1), tr("Bans"))
        self.list.setHeaderLabels([tr("Phones"), tr("From"), tr("Recording"), tr("Banned from")])
        self.list.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.list.setMinimumSize(560, 240)
        for of_voice, run in self._rows:
            scope = tr("The voice “{name}”", name=voice.name) if of_voice else tr("This sentence")
            QTreeWidgetItem(self.list, [*_described(voice, run), run[0].recording, scope])
        self.list.itemSelectionChanged.connect(
            lambda: self.confirm.setEnabled(bool(self.list.selectedItems()))
        )
        self.confirm.setEnabled(False)
        self.list.setCurrentIndex(self.list.model().index(0, 0))
        self.rows.addRow(self.list)
        self.list.setFocus()

    def lifted(self, *, of_voice: bool) -> set[Unit]:
        chosen = (self._rows[index.row()] for index in self.list.selectionModel().selectedRows())
        return {unit for scope, run in chosen if scope == of_voice for unit in run}


def _described(voice: UnitVoice, run: Sequence[Unit]) -> tuple[str, str]:
    """Return the phones of a run of units, and the words around it."""
    if not voice.has_recording(run[0].recording):
        return "", tr("No longer in the voice")
    rows = sorted({voice.row_of(unit) // 2 * 2 for unit in run})
    symbols = (voice.language.phones.symbols[phone] for phone in voice.contexts["phone"][rows])
    words = excerpt(voice, run[0]._replace(end=run[-1].end), context=1)
    return " ".join(symbols), " ".join(words[:3]).strip()
