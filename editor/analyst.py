"""Finding the pitch marks of long recordings in the background, those in view first."""

import multiprocessing
import os
import threading
import time
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

from PySide6.QtCore import QObject, Signal

from editor.jobs import Job, Jobs
from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch_marks import PitchRange, find_marks
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.errors import ignore
from engine.speech.tiers import Span

_SHORT = 20.0  # seconds; for less, starting a process takes longer than the analysis
_REST = 0.25  # seconds after a drag or a scroll before what is out of view goes on


class Analyst(QObject):
    """Praat holds Python's lock while it works, so it runs in a process of its own."""

    analysed = Signal()  # a phrase in view

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs = Jobs(self)
        self._acoustics: Acoustics | None = None
        self._view = Span(0, 0)
        self._moved_at = 0.0
        self._process: ProcessPoolExecutor | None = None

    def watch(self, acoustics: Acoustics | None, view: Span) -> None:
        self._acoustics, self._view, self._moved_at = acoustics, view, time.monotonic()
        if not self.jobs.busy:
            self._continue()

    def close(self) -> None:
        self.jobs.close()
        if self._process:
            self._process.shutdown()

    def _continue(self) -> None:
        acoustics = self._acoustics
        if acoustics is None:
            return
        visible, count = acoustics.phrases_in(self._view), len(acoustics.phrases) - 1
        order = (*range(visible.start, count), *reversed(range(visible.start)))
        phrase = next((index for index in order if not acoustics.is_analysed(index)), None)
        if phrase is None:
            return
        finder = find_marks if acoustics.duration < _SHORT else self._find_apart

        def done(_: object) -> None:
            if phrase in acoustics.phrases_in(self._view):
                self.analysed.emit()
            self._continue()

        if phrase not in visible and time.monotonic() < self._moved_at + _REST:
            self.jobs.add(Job("Resting", ignore, lambda _: self._continue(), delay=_REST / 4))
        else:
            self.jobs.add(Job("Analysing", lambda _: acoustics.voicing(phrase, finder), done))

    def _find_apart(self, audio: Audio, speaker: PitchRange, peak: float) -> Floats:
        if self._process is None:
            context = multiprocessing.get_context("spawn")
            self._process = ProcessPoolExecutor(1, context, _end_with_parent)
        try:
            return self._process.submit(find_marks, audio, speaker, peak).result()
        except BrokenExecutor:
            return find_marks(audio, speaker, peak)


def _end_with_parent() -> None:
    """If the editor is killed, nothing else would tell this process to stop."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(0)

    threading.Thread(target=wait, daemon=True).start()
