"""Going to the recording that a unit is cut from, and the bar that leads back to the script."""

from functools import partial
from weakref import WeakKeyDictionary

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton

from editor.state.editing_state import State
from editor.state.loading import Loaded
from editor.state.open_document import OpenDocument, Role
from editor.state.project import Project
from editor.timeline.view import Tool, View
from editor.ui.translation import tr
from editor.ui.widgets import plain_label
from engine.speech.tiers import Span
from engine.synthesis.unit_selection.voice.sources import source_of
from engine.synthesis.unit_selection.voice.store import is_bundled
from engine.synthesis.unit_selection.voice.voice import Unit, UnitVoice

_AROUND = 0.7  # seconds that are shown on each side of the unit


class SourceRecordingBar(QFrame):
    """The banner shown over a unit's source recording, with a button back to the script."""

    moved = Signal()  # to the recording, or back

    def __init__(self, project: Project, view: View) -> None:
        super().__init__()
        self._project, self._view = project, view
        self._tool = view.tool
        self._notes: WeakKeyDictionary[OpenDocument, str] = WeakKeyDictionary()
        self.note = plain_label(wrap=True)
        self.back = QPushButton(tr("Back to Script"))
        self.back.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.back.clicked.connect(self.go_back)
        self.setProperty("role", "banner")
        row = QHBoxLayout(self)
        row.setContentsMargins(10, 4, 6, 4)
        row.addWidget(self.note, 1)
        row.addWidget(self.back)
        self.hide()
        view.session.committed.connect(self._follow_document)

    def go_to(self, voice: UnitVoice, piece: Unit) -> None:
        """Open the unit's recording in a tab, or switch to it, and select the unit."""
        view, documents = self._view, self._project.documents
        path, span = source_of(voice, piece)

        def select() -> None:
            view.session.set_mode(labels=True)
            view.session.select(span)
            view.show(Span(span.start - _AROUND, span.end + _AROUND))

        def done(loaded: Loaded) -> None:
            step = tr("Open {name}", name=path.name)
            state = State(loaded.document, labels_mode=True)
            document = OpenDocument(step, state, path, Role.UNIT_SOURCE)
            place = tr(
                "{recording} in the voice “{name}”.", recording=piece.recording, name=voice.name
            )
            self._notes[document] = f"{place} {_caution(voice)}"
            documents.add(document, select)

        if (found := documents.find(path)) and found in self._notes:
            documents.switch_to(found, select)
        else:
            self._project.loader.load(path, done, language=voice.language.code)

    def go_back(self) -> None:
        """Return to the script, and close the tab that is left if it is a source recording."""
        session = self._view.session
        if session.active in self._notes:
            session.after_edits(partial(self._project.documents.close, session.active))
        else:
            self._project.show_script()

    def _follow_document(self) -> None:
        """Show the bar, and use the Select tool, for as long as a source recording is active."""
        view, note = self._view, self._notes.get(self._view.session.active, "")
        self.note.setText(note)
        if bool(note) == self.isHidden():
            self._tool, view.tool = view.tool, Tool.SELECT if note else self._tool
            self.setVisible(bool(note))
            self.moved.emit()


def _caution(voice: UnitVoice) -> str:
    if is_bundled(voice.folder):
        return tr("It came with Entona, so its files stay as they are.")
    return tr("Saved corrections count when the voice is next built.")
