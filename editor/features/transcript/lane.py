"""The lane in which words appear while a recording is being transcribed."""

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter

from editor.features.transcript.controller import TranscriptController
from editor.timeline.label_drawing import draw_fitted_text
from editor.timeline.lane import Lane
from editor.timeline.view import View
from editor.ui.theme import faded
from editor.ui.translation import tr
from engine.document.edited_sentence import EditedSentence
from engine.edits.clips.recording_times import heard_span, recording_span
from engine.speech.tiers import Span


class RecognisedLane(Lane):
    """A timeline lane that shows the words recognised so far during transcription."""

    title = tr("Heard")

    def __init__(self, view: View, controller: TranscriptController) -> None:
        super().__init__(view)
        self._controller = controller
        self.hide()
        controller.changed.connect(self._follow)
        view.changed.connect(self._follow)

    def _follow(self) -> None:
        recording, controller = self.session.state.recording, self._controller
        is_shown = recording and recording.speech.sound is controller.sound
        self.setVisible(bool(is_shown and controller.recognised))
        if self.isVisible():
            self.refresh()

    def sketch(self, painter: QPainter, edited: EditedSentence) -> None:
        if not edited.sentence.source.recordings:  # the whole script is shown
            return
        recording, visible = recording_span(edited, self.span)
        painter.setPen(self.pen(self.view.theme.text))
        for turn in self._controller.recognised:
            span = Span(turn.start or 0, turn.end or 0)
            if span.start < visible.end and span.end > visible.start:
                left, right = self.x_of(heard_span(edited, recording, span)).clip(
                    self.gutter, self.width()
                )
                box = QRectF(left, 2, max(right - left - 2, 1), self.area.height() - 4)
                painter.fillRect(box, faded(self.view.theme.accent, 0.12))
                draw_fitted_text(painter, box, turn.text)
