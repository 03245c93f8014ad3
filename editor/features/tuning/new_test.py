"""Choosing what a listening test compares, and what it asks."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from editor.features.tuning.design_form import DesignForm
from editor.state.session import Session
from editor.state.versions import versions_of
from editor.ui.translation import tr
from editor.ui.widgets import named, number_box
from engine.export.continuum import STEPS, continuum
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.tuning.listening.conditions import of_versions, of_voices
from engine.tuning.listening.design import Material

WEIGHTS, VOICES, VERSIONS, CONTINUUM = SOURCES = (
    tr("Weight sets, saying the script"),
    tr("Voices, saying the script"),
    tr("Versions of this sentence"),
    tr("A continuum between two versions of this sentence"),
)


class NewTestForm(DesignForm):
    """A form that makes a listening test from voices, weights or versions of a sentence."""

    def __init__(self, parent: QWidget, session: Session, voice: UnitVoice, folder: Path) -> None:
        super().__init__(parent, folder)
        self._session, self._voice = session, voice
        self._versions = versions_of(session, session.document.sentences[session.state.current])
        self.source = self.add_menu(tr("Compare"), SOURCES, 2 * (len(self._versions) > 1))
        self.options = named(QListWidget(), tr("What to compare"))
        self.options.setFixedHeight(130)
        self.rows.addRow("", self.options)
        self.steps = number_box(STEPS[0], 20, "", 0)
        self.steps.setValue(7)
        self.rows.addRow(tr("Steps"), self.steps)
        self.add_design("mos")
        self.source.currentIndexChanged.connect(self._list_options)
        self._list_options()

    def material(self) -> Material:
        items = [self.options.item(row) for row in range(self.options.count())]
        ticked = [
            row for row, item in enumerate(items) if item.checkState() == Qt.CheckState.Checked
        ]
        names, source = [items[row].text() for row in ticked], SOURCES[self.source.currentIndex()]
        if len(ticked) < 2 or (source == CONTINUUM and len(ticked) > 2):
            raise EntonaError(tr("Tick two.") if source == CONTINUUM else tr("Tick at least two."))
        if source == VERSIONS:
            return of_versions([self._versions[row] for row in ticked])
        if source == CONTINUUM:
            first, last = (self._versions[row][1] for row in ticked)
            sentences = continuum(first, last, round(self.steps.value()))
            return of_versions(
                [(tr("step {n}", n=n), t.sentence) for n, t in enumerate(sentences, 1)]
            )
        speakers = [(self._voice, n) if source == WEIGHTS else (load_voice(n), "") for n in names]
        texts = [each.text for each in self._session.document.sentences if each.text]
        return of_voices(speakers, texts, self._session.notify)

    def _list_options(self) -> None:
        source = SOURCES[self.source.currentIndex()]
        names = [name for name, _ in self._versions]
        if source in (WEIGHTS, VOICES):
            names = list(weight_sets(self._voice).sets if source == WEIGHTS else installed_voices())
        self.options.clear()
        for name in names:
            ticked = name in (names[0], names[-1])
            item = QListWidgetItem(name, self.options)
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.rows.setRowVisible(self.steps, source == CONTINUUM)
        self.even.setChecked(source == VOICES)
