"""The bar above a recording that tells how it got its words, or offers to find them."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QHBoxLayout, QPushButton, QSizePolicy

from editor.features.transcript.controller import TranscriptController
from editor.features.transcript.doubts_panel import DoubtsPanel
from editor.state.project import Project
from editor.state.session import Session
from editor.ui.clock import clock_time
from editor.ui.translation import counted, tr
from editor.ui.widgets import plain_label, push_button
from engine.document.model import RecordedSource
from engine.edits.labels.realign import is_aligned
from engine.speech.errors import EntonaError
from engine.text.language import load_language


class AlignmentBar(QFrame):
    """Shows a recording's alignment state. Its buttons emit `command_wanted` with a command id."""

    command_wanted = Signal(str)

    def __init__(
        self,
        session: Session,
        project: Project,
        controller: TranscriptController,
        doubts: DoubtsPanel,
    ) -> None:
        super().__init__()
        self._session, self._project = session, project
        self._controller, self._doubts = controller, doubts
        self.setProperty("role", "banner")
        self.note = plain_label()
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(10, 2, 6, 2)
        self._row.addWidget(self.note, 1)
        self.align = self._add_button(tr("Align"), "transcript.align")
        self.discard = self._add_button(tr("Discard"), "transcript.discard")
        self.choose = self._add_button(tr("Choose Transcript…"), "transcript.choose")
        self.transcribe = self._add_button(tr("Transcribe…"), "transcript.transcribe")
        self.check = self._add_button("", "transcript.doubts")
        self.cancel = self._add_button(tr("Cancel"), "transcript.cancel")
        self.hide()
        doubts.changed.connect(self._refresh)
        controller.changed.connect(self._refresh)

    def _add_button(self, text: str, command: str) -> QPushButton:
        button = push_button(text, lambda: self.command_wanted.emit(command))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._row.addWidget(button)
        return button

    def _refresh(self) -> None:
        source = self._session.state.recording if self._session.active.is_script else None
        note, buttons = self._state(source) if source else ("", [])
        self.note.setText(note)
        for button in self.findChildren(QPushButton):
            button.setVisible(button in buttons)
        self.setVisible(bool(note))

    def _state(self, source: RecordedSource) -> tuple[str, list[QPushButton]]:
        """Return the message and the buttons to show for the recording."""
        controller, labels = self._controller, source.speech.labels
        if source.speech.sound is controller.sound and (job := controller.jobs.running):
            heard = (f"{clock_time(t.start or 0)}  {t.text}" for t in controller.recognised[-1:])
            return next(heard, f"{job.title}…"), [self.cancel]
        if source.is_missing:
            return "", []
        if source.pending_transcript and is_aligned(labels):
            return tr("Its new transcript is not aligned."), [self.align, self.discard]
        if not is_aligned(labels):
            if source.transcript:
                buttons = [self.align, self.choose, self.transcribe]
                return tr("Its transcript is not aligned."), buttons
            return tr("This recording has no transcript."), [self.choose, self.transcribe]
        facts = [tr("Aligned as {language}", language=_name(source.language))] * bool(
            source.language
        )
        count, speakers = len(self._doubts.findings), len(labels.word_tiers)
        if speakers > 1 and (facts or count):
            facts.append(tr("{count} speakers", count=speakers))
        self.check.setText(
            counted(count, tr("{count:,} Place to Check"), tr("{count:,} Places to Check"))
        )
        return " · ".join(facts) or " " * bool(count), [self.check] * bool(count)


def _name(code: str) -> str:
    try:
        return tr(load_language(code).name)
    except EntonaError:  # a language of the user's own that is no longer there
        return code
