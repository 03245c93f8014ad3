"""Choosing what a listening test compares, and what it asks."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from editor.state.session import Session
from editor.state.versions import versions_of
from editor.ui.destination import DestinationForm
from editor.ui.translation import tr
from editor.ui.widgets import named, number_box
from engine.export.continuum import STEPS, continuum
from engine.speech.errors import EntonaError
from engine.synthesis.unit_selection.voice.store import installed_voices, load_voice
from engine.synthesis.unit_selection.voice.voice import UnitVoice
from engine.synthesis.unit_selection.weight_sets import weight_sets
from engine.tuning.listening.conditions import of_versions, of_voices
from engine.tuning.listening.design import KINDS, MANIFEST, Conditions, Design

WEIGHTS, VOICES, VERSIONS, CONTINUUM = SOURCES = (
    tr("Weight sets, saying the script"),
    tr("Voices, saying the script"),
    tr("Versions of this sentence"),
    tr("A continuum between two versions of this sentence"),
)


class NewTestForm(DestinationForm):
    """A form that designs a listening test: what it compares, and what it asks."""

    def __init__(self, parent: QWidget, session: Session, voice: UnitVoice, folder: Path) -> None:
        super().__init__(parent, tr("New Listening Test"), folder)
        self.confirm.setText(tr("Create"))
        self._session, self._voice = session, voice
        self._versions = versions_of(session, session.document.sentences[session.state.current])
        self.title = self.add_text(tr("Title"), tr("Listening test"))
        self.source = self.add_menu(tr("Compare"), SOURCES, 2 * (len(self._versions) > 1))
        self.options = named(QListWidget(), tr("What to compare"))
        self.options.setFixedHeight(130)
        self.rows.addRow("", self.options)
        self.steps, self.repeats = number_box(STEPS[0], 20, "", 0), number_box(1, 20, "", 0)
        self.steps.setValue(7)
        self.rows.addRow(tr("Steps"), self.steps)
        self.kind = self.add_menu(tr("Test"), [tr(kind.title) for kind in KINDS.values()])
        self.question = self.add_text(tr("Question"), "")
        self.choices = self.add_text(tr("Answers"), tr("statement, question"))
        self.rows.addRow(tr("Repeats"), self.repeats)
        self.even = self.add_check(tr("Make all the sounds equally loud"), False)
        self.add_folder()
        self.source.currentIndexChanged.connect(self._list_options)
        self.kind.currentIndexChanged.connect(self._show_kind)
        self._list_options()
        self._show_kind()

    def design(self) -> Design:
        kind, choices = list(KINDS)[self.kind.currentIndex()], self.choices.text().split(",")
        repeats = round(self.repeats.value())
        return Design(kind, self.title.text(), self.question.text(), tuple(choices), repeats)

    def conditions(self) -> Conditions:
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

    def files(self) -> list[Path]:
        self.design().completed()
        self.conditions()
        if (self.destination / MANIFEST).exists():
            raise EntonaError(tr("That folder already holds a test; choose a new one."))
        return []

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

    def _show_kind(self) -> None:
        kind = list(KINDS.values())[self.kind.currentIndex()]
        self.question.setPlaceholderText(tr(kind.question))
        self.rows.setRowVisible(self.choices, not kind.choices)
