"""Finding the pitch marks of long recordings in the background, those in view first."""

import time

from PySide6.QtCore import QObject, Signal

from editor.state.mark_process import SHORT, MarkProcess
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_marks import find_marks
from engine.speech.errors import ignore
from engine.speech.tiers import Span

_REST = 0.25  # seconds after a drag or a scroll before what is out of view goes on


class BackgroundAnalyser(QObject):
    """Finds the pitch marks of the watched sound a phrase at a time, starting at the view."""

    analysed = Signal()  # a phrase in view now has its pitch marks

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self)
        self._acoustics: Acoustics | None = None
        self._view = Span(0, 0)
        self._moved_at = 0.0
        self.process = MarkProcess()

    def watch(self, acoustics: Acoustics | None, view: Span) -> None:
        self._acoustics, self._view, self._moved_at = acoustics, view, time.monotonic()
        if not self.jobs.busy:
            self._continue()

    def close(self) -> None:
        self.process.close()

    def _continue(self) -> None:
        acoustics = self._acoustics
        if acoustics is None:
            return
        visible, count = acoustics.phrases_in(self._view), len(acoustics.phrases) - 1
        order = (*range(visible.start, count), *reversed(range(visible.start)))
        phrase = next((index for index in order if not acoustics.is_analysed(index)), None)
        if phrase is None:
            return
        finder = find_marks if acoustics.duration < SHORT else self.process.find_marks

        def done(_: object) -> None:
            if phrase in acoustics.phrases_in(self._view):
                self.analysed.emit()
            self._continue()

        if phrase not in visible and time.monotonic() < self._moved_at + _REST:
            self.jobs.add(Job("Resting", ignore, lambda _: self._continue(), delay=_REST / 4))
        else:
            self.jobs.add(Job(tr("Analysing"), lambda _: acoustics.voicing(phrase, finder), done))
