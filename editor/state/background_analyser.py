"""Finding the pitch marks of long recordings in the background, those in view first."""

import time
from collections.abc import Iterator, Sequence

from PySide6.QtCore import QObject, Signal

from editor.state.mark_process import SHORT, MarkProcess
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_marks import find_marks
from engine.speech.errors import ignore
from engine.speech.tiers import Span

_WIDEST_VIEW = 130.0  # seconds; no more than this is drawn with its F0
_REST = 0.25  # seconds after a drag or a scroll before what is out of view goes on


class BackgroundAnalyser(QObject):
    """Finds the pitch marks of the watched sound a phrase at a time, starting at the view."""

    analysed = Signal()  # a phrase in view now has its pitch marks

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self)
        self._shown: Acoustics | None = None
        self._later: Sequence[tuple[Acoustics, float]] = ()
        self._view = Span(0, 0)
        self._moved_at = 0.0
        self.process = MarkProcess()

    def watch(self, shown: Acoustics, view: Span, later: Sequence[tuple[Acoustics, float]]) -> None:
        """Analyse `view` of the shown sound, and then each `later` one, from a given time."""
        self._shown, self._later, self._moved_at = shown, later, time.monotonic()
        self._view = Span(view.start, min(view.end, view.start + _WIDEST_VIEW))
        if not self.jobs.busy:
            self._continue()

    def close(self) -> None:
        self.process.close()

    def _continue(self) -> None:
        found = next((each for each in self._in_order() if not each[0].is_analysed(each[1])), None)
        if found is None:
            return
        acoustics, phrase, is_visible = found
        finder = find_marks if acoustics.duration < SHORT else self.process.find_marks

        moved_at = self._moved_at

        def done(_: object) -> None:
            if is_visible or self._moved_at != moved_at:  # it may have come into view meanwhile
                self.analysed.emit()
            self._continue()

        if not is_visible and time.monotonic() < self._moved_at + _REST:
            self.jobs.add(Job("Resting", ignore, lambda _: self._continue(), delay=_REST / 4))
        else:
            self.jobs.add(Job(tr("Analysing"), lambda _: acoustics.voicing(phrase, finder), done))

    def _in_order(self) -> Iterator[tuple[Acoustics, int, bool]]:
        """Yield each sound and phrase to analyse, and whether it is in view."""
        if self._shown:
            yield from ((self._shown, index, True) for index in self._shown.phrases_in(self._view))
        for acoustics, start in self._later:
            first = acoustics.phrases_in(Span(start, start)).start
            order = *range(first, len(acoustics.phrases) - 1), *reversed(range(first))
            yield from ((acoustics, index, False) for index in order)
