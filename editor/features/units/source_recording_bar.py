"""Going to the recording that a unit is cut from, and the bar that leads back to the script."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from editor.state.project import Project
from editor.timeline.view import Tool, View
from editor.ui.jobs import Job
from editor.ui.translation import tr
from editor.ui.widgets import plain_label
from engine.document.model import RecordedSource
from engine.edits.labels.opening import open_recording
from engine.speech.errors import Progress
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.sources import source_of
from engine.synthesis.unit_selection.voice.store import is_bundled
from engine.synthesis.unit_selection.voice.voice import Unit, Voice

_AROUND = 0.7  # seconds that are shown on each side of the unit


class SourceRecordingBar(QFrame):
    """The banner shown over a unit's source recording, with a button back to the script."""

    moved = Signal()  # to the recording, or back

    def __init__(self, project: Project, view: View) -> None:
        super().__init__()
        self._project, self._view = project, view
        self._tool = view.tool
        self.note = plain_label(wrap=True)
        self.back = QPushButton(tr("Back to Script"))
        self.back.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.back.clicked.connect(project.come_back)
        self.setProperty("role", "banner")
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 4, 6, 4)
        row.addWidget(self.note, 1)
        row.addWidget(self.back)
        self.hide()
        view.session.selected.connect(self._notice_return)

    def go_to(self, voice: Voice, piece: Unit) -> None:
        session, view = self._view.session, self._view
        (path, span), language = source_of(voice, piece), voice.language.code

        def work(progress: Progress) -> RecordedSource:
            return open_recording(path, session.notify, progress, language=language)

        def done(source: RecordedSource) -> None:
            self._tool, view.tool = view.tool, Tool.SELECT
            self._project.visit(source)
            session.select(span)
            view.show(Span(span.start - _AROUND, span.end + _AROUND))
            place = tr(
                "{recording} in the voice “{name}”.", recording=piece.recording, name=voice.name
            )
            self.note.setText(f"{place} {_caution(voice)}")
            self.show()
            self.moved.emit()

        session.jobs.add(Job(tr("Opening {name}", name=path.name), work, done))

    def _notice_return(self) -> None:
        """Hide the bar once the recording is left, as by opening a file or typing text."""
        if not self.isHidden() and (self._project.in_corpus or not self._project.visiting):
            self.hide()
            self._view.tool = self._tool
            self.moved.emit()


def _caution(voice: Voice) -> str:
    if is_bundled(voice.folder):
        return tr("It came with Entona, so its files stay as they are.")
    return tr("Saved corrections count when the voice is next built.")
