"""Choosing the two ends of a continuum from the history of a sentence."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from editor.state.session import Session
from editor.state.versions import versions_of
from editor.ui.destination import DestinationForm
from editor.ui.translation import tr
from editor.ui.widgets import number_box
from engine.document.model import Sentence
from engine.export.continuum import STEPS, continuum_files
from engine.export.files import safe_name
from engine.speech.errors import EntonaError

_NOTE = tr(
    "Equal steps from one version of this sentence to another, as numbered WAV "
    "files with a table of their values. The table measures the selection, or "
    "else the whole sentence."
)


class ContinuumForm(DestinationForm):
    """A form that exports a continuum between two versions of a sentence."""

    def __init__(
        self, parent: QWidget, session: Session, sentence: Sentence, name: str, folder: Path
    ) -> None:
        super().__init__(parent, tr("Export Continuum"), folder, _NOTE)
        names, self._versions = zip(*versions_of(session, sentence), strict=True)
        if len(names) < 2:
            raise EntonaError(tr("A continuum needs two versions; edit the sentence first."))
        now = self._versions.index(sentence) if sentence in self._versions else len(names) - 1
        self.first = self.add_menu(tr("From"), names)
        self.last = self.add_menu(tr("To"), names, now)
        self.steps = number_box(STEPS[0], STEPS[-1], "", decimals=0)
        self.steps.setValue(7)
        self.rows.addRow(tr("Steps"), self.steps)
        self.name = self.add_text(tr("Name"), f"{name}-step")
        self.add_folder()
        self.labels = self.add_check(tr("A TextGrid and a PitchTier beside each"), False)

    @property
    def ends(self) -> tuple[Sentence, Sentence]:
        return self._versions[self.first.currentIndex()], self._versions[self.last.currentIndex()]

    def files(self) -> list[Path]:
        if self.first.currentIndex() == self.last.currentIndex():
            raise EntonaError(tr("Choose two different versions."))
        name = safe_name(self.name.text().strip() or "step")
        return continuum_files(self.destination, name, round(self.steps.value()))
