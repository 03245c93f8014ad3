"""Finding pitch marks in a second process, as much of that work holds Python's lock."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager, suppress

from engine.analysis.acoustics import Acoustics
from engine.analysis.pitch_marks import PitchRange, find_marks
from engine.speech.arrays import Floats
from engine.speech.audio import Audio
from engine.speech.errors import EntonaError

SHORT = 20.0
"""Seconds of sound. For less, starting a process takes longer than the analysis."""


class MarkProcess:
    def __init__(self) -> None:
        self._process: ProcessPoolExecutor | None = None

    def find_marks(self, audio: Audio, speaker: PitchRange, peak: float) -> Floats:
        try:
            if self._process is None:
                context = multiprocessing.get_context("spawn")
                self._process = ProcessPoolExecutor(1, context, _end_with_parent)
            return self._process.submit(find_marks, audio, speaker, peak).result()
        except (BrokenExecutor, OSError):  # it was killed, or the system cannot start one
            return find_marks(audio, speaker, peak)

    def close(self) -> None:
        if self._process:
            self._process.shutdown()


@contextmanager
def analysing_backwards(recordings: list[Acoustics]) -> Iterator[None]:
    """While the caller works through them from the start, another core comes to meet it."""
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


def _end_with_parent() -> None:
    """If the editor is killed, nothing else would tell this process to stop."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches both, and the editor may go on

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(0)

    threading.Thread(target=wait, daemon=True).start()
