"""Finding pitch marks and formants in the background, those in view first."""

import time
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal

from editor.state.mark_process import SHORT, MarkProcess
from editor.ui.jobs import Job, JobQueue
from editor.ui.translation import tr
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_marks import find_marks
from engine.speech.errors import Progress, ignore
from engine.speech.tiers import Span

_WIDEST_VIEW = 130.0  # seconds; no more than this is drawn with its F0
_REST = 0.25  # seconds after a drag or a scroll before what is out of view goes on


class _Task(NamedTuple):
    """One phrase whose pitch marks are wanted, and perhaps its formants too."""

    acoustics: Acoustics
    phrase: int
    is_visible: bool = False
    with_formants: bool = False

    @property
    def is_done(self) -> bool:
        check = self.acoustics.has_formants if self.with_formants else self.acoustics.is_analysed
        return check(self.phrase)


class BackgroundAnalyser(QObject):
    """Finds the pitch marks of the watched sound a phrase at a time, starting at the view.

    Formants are found only in and around the view, and only while they are shown.
    """

    analysed = Signal()  # a phrase in view now has its pitch marks or formants

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs = JobQueue(self)
        self._shown: Acoustics | None = None
        self._later: Sequence[tuple[Acoustics, float]] = ()
        self._view = Span(0, 0)
        self._wants_formants = False
        self._moved_at = 0.0
        self.process = MarkProcess()

    def watch(
        self,
        shown: Acoustics,
        view: Span,
        later: Sequence[tuple[Acoustics, float]],
        *,
        formants: bool,
    ) -> None:
        """Analyse `view` of the shown sound, and then each `later` one, from a given time."""
        self._shown, self._later, self._moved_at = shown, later, time.monotonic()
        self._wants_formants = formants
        self._view = Span(view.start, min(view.end, view.start + _WIDEST_VIEW))
        if not self.jobs.busy:
            self._continue()

    def close(self) -> None:
        self.process.close()

    def _continue(self) -> None:
        if (task := next((each for each in self._in_order() if not each.is_done), None)) is None:
            return
        acoustics, phrase, is_visible, with_formants = task
        finder = find_marks if acoustics.duration < SHORT else self.process.find_marks
        moved_at = self._moved_at

        def analyse(_: Progress) -> None:
            acoustics.voicing(phrase, finder)
            if with_formants:
                acoustics.formants(phrase)

        def done(_: object) -> None:
            if is_visible or self._moved_at != moved_at:  # it may have come into view meanwhile
                self.analysed.emit()
            self._continue()

        if not is_visible and time.monotonic() < self._moved_at + _REST:
            self.jobs.add(Job("Resting", ignore, lambda _: self._continue(), delay=_REST / 4))
        else:
            self.jobs.add(Job(tr("Analysing"), analyse, done))

    def _in_order(self) -> Iterator[_Task]:
        if shown := self._shown:
            view, margin = self._view, self._view.length / 2
            yield from (_Task(shown, index, is_visible=True) for index in shown.phrases_in(view))
            if self._wants_formants:
                yield from (_Task(shown, index, True, True) for index in shown.phrases_in(view))
                around = shown.phrases_in(Span(view.start - margin, view.end + margin))
                yield from (_Task(shown, index, with_formants=True) for index in around)
        for acoustics, start in self._later:
            first = acoustics.phrases_in(Span(start, start)).start
            order = *range(first, len(acoustics.phrases) - 1), *reversed(range(first))
            yield from (_Task(acoustics, index) for index in order)
