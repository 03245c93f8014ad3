"""Finding pitch marks in a second process, as much of that work holds Python's lock."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch.pitch_marks import find_marks
from engine.analysis.pitch.pitch_ranges import PitchRanges
from engine.formats.worker_process import WorkerProcess, WorkerStoppedError
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError

SHORT = 20.0
"""Seconds of sound. For less, starting a process takes longer than the analysis."""


class MarkProcess:
    """Finds pitch marks in a worker process, or in this one if the worker is unavailable."""

    def __init__(self) -> None:
        self._process = WorkerProcess()

    def find_marks(self, audio: Audio, ranges: PitchRanges, peak: float) -> Floats:
        try:
            return self._process.call(find_marks, audio, ranges, peak)
        except WorkerStoppedError:  # it was killed, or the system cannot start one
            return find_marks(audio, ranges, peak)

    def close(self) -> None:
        self._process.close()


@contextmanager
def analysing_backwards(recordings: list[Acoustics]) -> Iterator[None]:
    """Find pitch marks from the end in a second process, while the caller works from the start."""
    process, stop = MarkProcess(), threading.Event()

    def work() -> None:
        for acoustics in reversed([each for each in recordings if each.duration > SHORT]):
            for phrase in reversed(range(len(acoustics.phrases) - 1)):
                if stop.is_set() or acoustics.is_analysed(phrase):
                    break
                with suppress(EntonaError):  # the caller will meet it too, and report it
                    acoustics.voicing(phrase, process.find_marks)

    thread = threading.Thread(target=work)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()
        process.close()
