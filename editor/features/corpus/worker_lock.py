"""A lock that gives corpus jobs turns, as each starts a worker process for every core."""

import threading
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from editor.ui.jobs import Result
from engine.speech.errors import Progress

_POLL = 0.05  # seconds
_queue, _workers = threading.Lock(), threading.Lock()


@contextmanager
def turn(progress: Progress) -> Iterator[None]:
    """Hold the workers. A waiting job goes before a returning one, and can be cancelled."""
    _acquire(_queue, progress)
    try:
        _acquire(_workers, progress)
    finally:
        _queue.release()
    try:
        yield
    except Exception as error:
        traceback.clear_frames(error.__traceback__)  # stops its workers now, not in the next turn
        raise
    finally:
        _workers.release()


def in_turn(work: Callable[[Progress], Result]) -> Callable[[Progress], Result]:
    def run(progress: Progress) -> Result:
        with turn(progress):
            return work(progress)

    return run


def _acquire(lock: threading.Lock, progress: Progress) -> None:
    while not lock.acquire(timeout=_POLL):
        progress(0)
